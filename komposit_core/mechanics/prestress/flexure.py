"""Flexural strength against the factored moment all along the span, and the least steel."""

from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple, NoReturn

from komposit_core.calculation.dimensions import Area, Inertia, Length, Moment, Number, Stress
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import (
    Comparison,
    NotApplicable,
    Unchecked,
    at_least,
    at_most,
)
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import statics
from komposit_core.mechanics.prestress import (
    drawings,
    loading,
    places,
    profile,
    section,
    shear,
    stages,
    strength,
)
from komposit_core.mechanics.prestress.bars import bonded_bars
from komposit_core.mechanics.prestress.factored import Factored
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.mechanics.prestress.scratch import Scratch
from komposit_core.mechanics.prestress.strength import Resisting, Strength
from komposit_core.mechanics.prestress.strips import Strip, between
from komposit_core.model.precast_girder import PrecastGirder
from komposit_core.model.precast_section import HollowCore

_COLUMNS = (Symbol("M_u", Moment), Symbol("phi_M_n", Moment))
_NEAREST_END = 0.02  # of the span: closer in, moment and strength both vanish


class Bending(NamedTuple):
    comparison: Comparison
    x_peak: float
    """Where the factored moment is greatest."""


@equation("M_cr")
def precast_cracking_moment(
    M_b: Moment, M_c: Moment, f_r: Stress, f_bottom: Stress, I_c: Inertia, y_c: Length
) -> Moment:
    return M_b + M_c + (f_r - f_bottom) * I_c / y_c


@equation("M_min")
def least_design_moment(M_cr: Moment) -> Moment:
    return 1.2 * M_cr


@equation("A_ct")
def area_below_centroid(b_1: Length, b_2: Length, t: Length) -> Area:
    return (b_1 + b_2) * t / 2


@equation("A_s_min")
def least_bonded_bars(k: Number, A_ct: Area) -> Area:
    return k * A_ct


def flexure(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    return sheet.part(bending_along_span, girder, rules).comparison


def bending_along_span(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Bending:
    try:
        resisting, midspan = sheet.part(strength.strength_at_midspan, girder, rules)
    except Unchecked:
        with suppress(Unchecked):  # the demand is worth showing even so
            loads = sheet.part(loading.precast_loads, girder).spread
            statics.factored_moment(sheet, loads, rules.combinations)
        raise
    loads = sheet.part(loading.precast_loads, girder).spread
    peak = statics.factored_moment(sheet, loads, rules.combinations)
    factored = Factored.of(sheet, loads, rules.combinations)
    return Bending(_along_span(sheet, resisting, midspan, factored, peak), peak.x)


def casting_flexure(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    stages.require_casting_stage(girder)
    sheet.part(strength.strength_at_midspan, girder, rules)  # so f_ps and M_n are the finished ones
    loads, cases, _ = loading.at_casting(sheet, girder)
    loads = statics.Loading(loads.span, {case: loads.cases[case] for case in cases})
    resisting, midspan = sheet.part(strength.bare_strength_at_midspan, girder, rules)
    peak = statics.factored_moment(sheet, loads, rules.casting_combinations, "M_u_cast")
    factored = Factored.of(sheet, loads, rules.casting_combinations)
    return _along_span(sheet, resisting, midspan, factored, peak)


def _along_span(
    sheet: Sheet, resisting: Resisting, midspan: Strength, factored: Factored, peak: statics.Effect
) -> Comparison:
    girder, scratch = resisting.girder, Scratch()
    L = girder.span

    def work(x: float) -> tuple[float, float]:
        return factored.moment(x)[0], resisting.at(scratch, x).phi_M_n

    from_ends = (*places.tenths(L), *profile.kinks(girder), midspan.l_d, min(peak.x, L - peak.x))
    points = (a for load in factored.loading.cases.values() for _, a in load.points)
    margin = min([_NEAREST_END * L, *(max(min(a, L - a), 1.0) for a in points)])
    breaks = places.breaks(factored.loading, resisting.prestress, from_ends, margin)
    found = places.search(breaks, work, lambda result: _ratio(*result))
    sheet.table(
        Phrase("precast_bending_compared"), _COLUMNS, [(places.at(x), v) for x, v in found.items()]
    )
    sheet.figure(drawings.against_resistance, "M", found, L)
    x = _worst(found)
    combination, phi_M_n, M_u = factored.moment(x)[1], midspan.phi_M_n, peak.value
    if x != peak.x or x != L / 2:
        sheet.note(Phrase("combination_governs", name=combination.name, place=places.at(x)))
        M_u = factored.show_moment(sheet, x, combination)
        phi_M_n = resisting.at(sheet, x).phi_M_n
    symbols = ("M_u", "phi_M_n")
    return at_most(
        max(0.0, M_u), phi_M_n, Moment, symbols, location=places.at(x), combination=combination.name
    )


def _ratio(M_u: float, phi_M_n: float) -> float:
    return M_u / max(phi_M_n, 1e-9)


def _worst(found: Mapping[float, tuple[float, float]]) -> float:
    return max(found, key=lambda x: _ratio(*found[x]))


def cracking_reserve(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    """Strength of at least 1.2 M_cr where the factored moment is greatest."""
    resisting, at_peak = sheet.part(strength.strength_at_midspan, girder, rules)
    bending, x = sheet.part(bending_along_span, girder, rules)
    if x != girder.span / 2:
        at_peak = resisting.at(sheet, x)
    stage = stages.after_losses(sheet, girder, rules, "dead", loading.dead(sheet, girder))
    whole = stage.whole or stage.bare
    actions = stage.actions(sheet, x, 0.0)  # the full prestress gives the greater M_cr
    f_bottom = stage.show(sheet, actions, "bottom", "f_bottom_dead")
    f_r = sheet.part(section.precast_cracking_stress, girder, rules)
    M_cr = sheet.step(
        precast_cracking_moment, actions.M_b, actions.M_c, f_r, f_bottom, whole.I, whole.y
    )
    M_min = max(sheet.step(least_design_moment, M_cr), 0.0)
    outcome = at_least(at_peak.phi_M_n, M_min, Moment, ("phi_M_n", "M_min"), location=places.at(x))
    if (
        not outcome.passes
        and bending.ratio <= 0.5
        and shear.shear(sheet, girder, rules).ratio <= 0.5
    ):
        raise NotApplicable(Phrase("strength_is_doubled"))
    return outcome


def bonded_steel(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    if girder.tendon.bonded is not False:
        raise NotApplicable(Phrase("tendon_is_bonded"))
    whole = section.finished_section(sheet, girder, rules)
    strips = [whole.slab, *whole.strips] if whole.slab else whole.strips
    if isinstance(girder.section, HollowCore):
        # Square cores would understate this area, so the plank is taken as solid.
        strips = [Strip(girder.section.width, girder.section.width, whole.h, 0.0)]
    below = between(strips, 0.0, whole.y)
    A_ct = sheet.total(area_below_centroid, [(str(n), s[:3]) for n, s in enumerate(below, 1)])
    A_s_min = sheet.step(least_bonded_bars, 0.004, A_ct)
    A_s = sheet.part(bonded_bars, sheet.need(girder.bars, "bars"))
    return at_least(A_s, A_s_min, Area, ("A_s", "A_s_min"))


def uplift(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> NoReturn:
    loads = sheet.part(loading.precast_loads, girder).spread
    statics.require_no_reversal(sheet, loads, rules.combinations)


def block_at_midspan(
    sheet: Sheet, girder: PrecastGirder, rules: Rules
) -> tuple[float, float, float]:
    """The depth a of the stress block at nominal strength, its β1, and the tendon's depth."""
    _, midspan = sheet.part(strength.strength_at_midspan, girder, rules)
    return midspan.a, midspan.beta_1, midspan.d
