"""Structural mechanics that every code shares. No code's constants live here."""
