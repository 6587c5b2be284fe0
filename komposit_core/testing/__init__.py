"""Tests that any plugin can be put through. They need pint."""
