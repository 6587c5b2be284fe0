"""A steel I-section acting with a concrete slab. Heights are above the section's soffit."""

from komposit_core.mechanics.composite_girder.buckling import (
    BucklingProperties,
    buckling_properties,
    clear_web_depth,
    plastic_section_modulus,
)
from komposit_core.mechanics.composite_girder.drawing import section_drawing
from komposit_core.mechanics.composite_girder.elastic import (
    ElasticSection,
    bare_section,
    transformed_section,
)
from komposit_core.mechanics.composite_girder.loading import (
    SELF_CONCRETE,
    SELF_STEEL,
    girder_loading,
    slab_overhang,
    tributary_width,
)
from komposit_core.mechanics.composite_girder.plastic import (
    PlasticStrength,
    plastic_strength,
    steel_yield_force,
)
from komposit_core.mechanics.composite_girder.slab import EffectiveSlab, bar_layers, effective_slab
from komposit_core.mechanics.composite_girder.steel import (
    Layer,
    SteelProperties,
    steel_properties,
    with_cover_plate,
)
from komposit_core.mechanics.composite_girder.stresses import (
    FibreStresses,
    Stage,
    staged_stresses,
    steel_stress,
)
from komposit_core.model.slab import Slab
from komposit_core.model.steel_girder import SteelGirder
from komposit_core.model.steel_section import Plates, SteelSection
from komposit_core.model.studs import Studs

__all__ = [
    "SELF_CONCRETE",
    "SELF_STEEL",
    "BucklingProperties",
    "EffectiveSlab",
    "ElasticSection",
    "FibreStresses",
    "Layer",
    "PlasticStrength",
    "Plates",
    "Slab",
    "Stage",
    "SteelGirder",
    "SteelProperties",
    "SteelSection",
    "Studs",
    "bar_layers",
    "bare_section",
    "buckling_properties",
    "clear_web_depth",
    "effective_slab",
    "girder_loading",
    "plastic_section_modulus",
    "plastic_strength",
    "section_drawing",
    "slab_overhang",
    "staged_stresses",
    "steel_properties",
    "steel_stress",
    "steel_yield_force",
    "transformed_section",
    "tributary_width",
    "with_cover_plate",
]
