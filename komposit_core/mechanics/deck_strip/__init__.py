"""A 1000 mm strip of slab on steel deck."""

from komposit_core.mechanics.deck_strip.loading import strip_loading
from komposit_core.mechanics.deck_strip.section import (
    CrackedStrip,
    Strip,
    cracked_axis_depth,
    cracked_inertia,
    first_yield_moment,
    strip_geometry,
)

__all__ = [
    "CrackedStrip",
    "Strip",
    "cracked_axis_depth",
    "cracked_inertia",
    "first_yield_moment",
    "strip_geometry",
    "strip_loading",
]
