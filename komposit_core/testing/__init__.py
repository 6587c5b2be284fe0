"""The conformance kit for plugins. It needs pytest and pint: install Komposit's `testing` extra."""

from komposit_core.testing.kit import conformance

__all__ = ["conformance"]
