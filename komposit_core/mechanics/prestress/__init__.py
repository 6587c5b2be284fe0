"""A precast prestressed girder, alone or with a slab, under the rules that a code supplies."""

from komposit_core.mechanics.prestress.checks import block_at_midspan, girder_checks
from komposit_core.mechanics.prestress.loading import DEAD_CASES
from komposit_core.mechanics.prestress.rules import (
    FlexureRules,
    InterfaceRules,
    Rules,
    ShearRules,
    Strain,
    StressLimit,
)
from komposit_core.mechanics.prestress.stress_limits import service_tension, stress_check
from komposit_core.mechanics.prestress.tendon_limits import (
    at_anchorages,
    peak_after_transfer,
    tendon_check,
)

__all__ = [
    "DEAD_CASES",
    "FlexureRules",
    "InterfaceRules",
    "Rules",
    "ShearRules",
    "Strain",
    "StressLimit",
    "at_anchorages",
    "block_at_midspan",
    "girder_checks",
    "peak_after_transfer",
    "service_tension",
    "stress_check",
    "tendon_check",
]
