"""The checks whose working is the same under every code that supplies `Rules`."""

from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

from komposit_core.calculation.outcome import Outcome
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress.rules import Rules, StressLimit

if TYPE_CHECKING:
    from komposit_core.model.precast_girder import PrecastGirder

Work = Callable[[Sheet, "PrecastGirder"], Outcome]

# Imported when first run, so that a project with no precast girder does not wait for them.
_SHARED = {
    "effective-width": "section.effective_width",
    "kern": "camber.kern",
    "balanced-load": "camber.balanced_load",
    "flexure": "flexure.flexure",
    "casting-flexure": "flexure.casting_flexure",
    "cracking-reserve": "flexure.cracking_reserve",
    "bonded-bars": "flexure.bonded_steel",
    "uplift": "flexure.uplift",
    "shear": "shear.shear",
    "web-crushing": "shear.web_crushing",
    "stirrup-area": "shear.stirrup_area",
    "stirrup-spacing": "shear.stirrup_spacing",
    "horizontal-shear": "interface.horizontal_shear",
    "tie-spacing": "interface.tie_spacing",
    "camber": "deflection.net_camber",
    "deflection-live": "deflection.live_deflection",
    "deflection-long-term": "deflection.long_term_deflection",
}


def girder_checks(rules: Rules, stress_limits: Mapping[str, StressLimit]) -> dict[str, Work]:
    """By check name: the shared checks, and one for each of the code's stress limits."""
    checks = {name: _bound(path, rules) for name, path in _SHARED.items()}
    for name, limit in stress_limits.items():
        checks[name] = _bound("stress_limits.stress_check", rules, limit)
    return checks


def _bound(path: str, *arguments: object) -> Work:
    return lambda sheet, girder: _function(path)(sheet, girder, *arguments)


@cache
def _function(path: str) -> Callable[..., Outcome]:
    module, name = path.split(".")
    function: Callable[..., Outcome] = getattr(import_module(f"{__package__}.{module}"), name)
    return function
