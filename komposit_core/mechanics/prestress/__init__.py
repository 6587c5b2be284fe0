"""A precast prestressed girder, alone or with a slab, under the rules that a code supplies."""

from importlib import import_module
from typing import TYPE_CHECKING

from komposit_core.mechanics.prestress.checks import girder_checks
from komposit_core.mechanics.prestress.rules import (
    DEAD_CASES,
    FlexureRules,
    InterfaceRules,
    Rules,
    ShearRules,
    Strain,
    StressLimit,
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

if TYPE_CHECKING:
    from komposit_core.mechanics.prestress.flexure import block_at_midspan
    from komposit_core.mechanics.prestress.stress_limits import service_tension, stress_check
    from komposit_core.mechanics.prestress.tendon_limits import tendon_check
    from komposit_core.mechanics.prestress.tendon_stress import at_anchorages, peak_after_transfer
else:
    # Imported on first use: the codes that need these also serve projects with no such girder.
    _HOME_OF = {
        "at_anchorages": "tendon_stress",
        "block_at_midspan": "flexure",
        "peak_after_transfer": "tendon_stress",
        "service_tension": "stress_limits",
        "stress_check": "stress_limits",
        "tendon_check": "tendon_limits",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOME_OF:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOME_OF[name]}"), name)
