"""Frozen descriptions of materials, sections, loads and members."""
