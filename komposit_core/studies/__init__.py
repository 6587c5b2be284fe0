"""Questions that are answered by running the ordinary checks, often many times."""
