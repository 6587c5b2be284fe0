"""The checks whose working is the same under every code that supplies `Rules`."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NoReturn

from komposit_core.calculation.dimensions import Length, exact
from komposit_core.calculation.outcome import NotApplicable, Outcome, at_most, for_information
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import statics
from komposit_core.mechanics.prestress import (
    camber,
    deflection,
    flexure,
    interface,
    loading,
    section,
    shear,
    strength,
)
from komposit_core.mechanics.prestress.rules import Rules, StressLimit
from komposit_core.mechanics.prestress.stress_limits import stress_check
from komposit_core.model.precast_girder import PrecastGirder

_Work = Callable[[Sheet, PrecastGirder, Rules], Outcome]


def effective_width(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Outcome:
    if girder.slab is None:
        raise NotApplicable(Phrase("precast_has_no_slab"))
    section.finished_section(sheet, girder, rules)  # first, so that b_eff is the width in use
    limit = sheet.part(section.topping_width, girder, girder.slab, rules)
    if girder.slab.effective_width is None:
        return for_information(limit, Length, "b_eff")
    return at_most(exact(girder.slab.effective_width), exact(limit), Length, ("b_eff", "b_max"))


def uplift(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> NoReturn:
    loads = sheet.part(loading.precast_loads, girder).spread
    statics.require_no_reversal(sheet, loads, rules.combinations)


_SHARED: Mapping[str, _Work] = {
    "effective-width": effective_width,
    "kern": camber.kern,
    "balanced-load": camber.balanced_load,
    "flexure": flexure.flexure,
    "casting-flexure": flexure.casting_flexure,
    "cracking-reserve": flexure.cracking_reserve,
    "bonded-bars": flexure.bonded_steel,
    "uplift": uplift,
    "shear": shear.shear,
    "web-crushing": shear.web_crushing,
    "stirrup-area": shear.stirrup_area,
    "stirrup-spacing": shear.stirrup_spacing,
    "horizontal-shear": interface.horizontal_shear,
    "tie-spacing": interface.tie_spacing,
    "camber": deflection.net_camber,
    "deflection-live": deflection.live_deflection,
    "deflection-long-term": deflection.long_term_deflection,
}


def girder_checks(
    rules: Rules, stress_limits: Mapping[str, StressLimit]
) -> dict[str, Callable[[Sheet, PrecastGirder], Outcome]]:
    """By check name: the shared checks, and one for each of the code's stress limits."""

    def bound(
        work: _Work,
    ) -> Callable[[Sheet, PrecastGirder], Outcome]:
        return lambda sheet, girder: work(sheet, girder, rules)

    limits: dict[str, _Work] = {
        name: partial(stress_check, limit=limit) for name, limit in stress_limits.items()
    }
    return {name: bound(work) for name, work in {**_SHARED, **limits}.items()}


def block_at_midspan(
    sheet: Sheet, girder: PrecastGirder, rules: Rules
) -> tuple[float, float, float]:
    """The depth a of the stress block at nominal strength, its β1, and the tendon's depth."""
    _, midspan = sheet.part(strength.strength_at_midspan, girder, rules)
    return midspan.a, midspan.beta_1, midspan.d
