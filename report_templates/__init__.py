"""Report templates, their style sheet and their phrases."""
