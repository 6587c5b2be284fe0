"""A 1000 mm strip of slab on steel deck. Call what is marked as a part through `sheet.part`."""

from komposit_core.mechanics.deck_strip.drawing import show_cracked_section
from komposit_core.mechanics.deck_strip.loading import (
    PERMANENT,
    TRANSIENT,
    concrete_area,
    strip_loading,
    transient_load,
)
from komposit_core.mechanics.deck_strip.reinforcement import layer_area, layer_depth
from komposit_core.mechanics.deck_strip.section import (
    CrackedStrip,
    Strip,
    cracked_axis_depth,
    cracked_inertia,
    first_yield_moment,
    strip_geometry,
    uncracked_section,
)
from komposit_core.mechanics.deck_strip.supports import (
    cantilever_moment,
    interior_moment,
    require_no_uplift,
    support_shear,
    uniform_load,
)

__all__ = [
    "PERMANENT",
    "TRANSIENT",
    "CrackedStrip",
    "Strip",
    "cantilever_moment",
    "concrete_area",
    "cracked_axis_depth",
    "cracked_inertia",
    "first_yield_moment",
    "interior_moment",
    "layer_area",
    "layer_depth",
    "require_no_uplift",
    "show_cracked_section",
    "strip_geometry",
    "strip_loading",
    "support_shear",
    "transient_load",
    "uncracked_section",
    "uniform_load",
]
