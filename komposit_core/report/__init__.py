"""From results to text, JSON, Markdown and HTML."""
