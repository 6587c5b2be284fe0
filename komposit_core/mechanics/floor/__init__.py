"""A simply supported composite floor beam, with any external tendon or cover plate."""

from komposit_core.mechanics.floor.along_span import Place
from komposit_core.mechanics.floor.common_rules import (
    flange_bracing,
    loads_before_strengthening,
    require_unshored,
    width_outcome,
    width_used,
    with_construction_load,
    with_stud_layout,
)
from komposit_core.mechanics.floor.connection import Connection, StudRule
from komposit_core.mechanics.floor.deflection import BeamStiffness, DeflectionLimits, Deflections
from komposit_core.mechanics.floor.detailing import Detailing
from komposit_core.mechanics.floor.loading import (
    SUPERIMPOSED_CASES,
    TRANSIENT_CASES,
    WET_CASES,
    ServiceLoads,
    at_section,
    beam_loading,
    beam_service_loads,
    beam_service_moments,
    concentrated_sections,
    has_uniform_loads,
    peak_section,
)
from komposit_core.mechanics.floor.sections import CompositeSection, plated_steel, with_slip
from komposit_core.mechanics.floor.stresses import ElasticBeam, beam_service_stresses
from komposit_core.mechanics.floor.tendon import (
    ExternalTendon,
    external_tendon,
    external_tendon_force,
)

__all__ = [
    "SUPERIMPOSED_CASES",
    "TRANSIENT_CASES",
    "WET_CASES",
    "BeamStiffness",
    "CompositeSection",
    "Connection",
    "DeflectionLimits",
    "Deflections",
    "Detailing",
    "ElasticBeam",
    "ExternalTendon",
    "Place",
    "ServiceLoads",
    "StudRule",
    "at_section",
    "beam_loading",
    "beam_service_loads",
    "beam_service_moments",
    "beam_service_stresses",
    "concentrated_sections",
    "external_tendon",
    "external_tendon_force",
    "flange_bracing",
    "has_uniform_loads",
    "loads_before_strengthening",
    "peak_section",
    "plated_steel",
    "require_unshored",
    "width_outcome",
    "width_used",
    "with_construction_load",
    "with_slip",
    "with_stud_layout",
]
