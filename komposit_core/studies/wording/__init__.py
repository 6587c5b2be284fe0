"""What each study found, as a document and as JSON."""
