"""Plugins, catalogues, and the running of checks."""
