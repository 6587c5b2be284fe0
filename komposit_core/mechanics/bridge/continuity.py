"""The cap on a span's strength. Yield in a span sheds moment to the piers, which must bear it."""

from collections.abc import Callable
from typing import NamedTuple

from komposit_core.calculation.dimensions import Length, Moment, Number
from komposit_core.calculation.equation import Symbol, condition, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.bridge.flexure import Strength
from komposit_core.mechanics.bridge.stages import StagedMoments, has_live_load
from komposit_core.model.bridge_girder import BridgeGirder

_INTERIOR_SPAN = Symbol("A", Number, "refined_method_share", key="A_refined")


class ContinuityRules(NamedTuple):
    cap: float
    """Times R_h M_y, by the approximate method."""
    phi: float
    hogging_strength: Callable[[Sheet, StagedMoments], Strength]
    """A part."""


@equation("M_na", key="M_n_approximate")
def approximate_continuous_moment(k: Number, R_h: Number, M_y: Moment) -> Moment:
    return k * R_h * M_y


@equation("A", key="A_refined")
def refined_method_share(x: Length, L: Length) -> Number:
    return x / L


@equation("M_np")
def pier_design_moment(phi: Number, M_n: Moment) -> Moment:
    return phi * max(M_n, 0)


@equation("M_nr", key="M_n_refined")
def refined_continuous_moment(
    R_h: Number, M_y: Moment, A: Number, M_np: Moment, M_cp: Moment
) -> Moment:
    return R_h * M_y + A * (abs(M_np) - abs(M_cp))


@equation("M_n")
def uncapped_nominal_moment(M_ni: Moment) -> Moment:
    return M_ni


@equation("M_n")
def capped_nominal_moment(M_ni: Moment, M_na: Moment) -> Moment:
    return min(M_ni, M_na)


@condition()
def approximate_cap_binds(M_ni: Moment, M_na: Moment) -> bool:
    return M_ni > M_na


@condition()
def span_stays_elastic(M_cs: Moment, phi: Number, R_h: Number, M_y: Moment) -> bool:
    return M_cs <= phi * R_h * M_y


@equation("M_n")
def better_capped_moment(M_ni: Moment, M_na: Moment, M_nr: Moment) -> Moment:
    return min(M_ni, max(M_na, M_nr))


_refined_nominal_moment = capped_nominal_moment.named("M_n", M_na="M_nr")


def continuous_span_moment(
    sheet: Sheet,
    girder: BridgeGirder,
    at: StagedMoments,
    rules: ContinuityRules,
    M_ni: float,
    M_y: float,
    R_h: float,
) -> float:
    """M_n by the rule of 1994: M_ni, capped in a continuous span unless its piers are compact."""
    if not at.girder.continuous:
        return sheet.step(uncapped_nominal_moment, M_ni)
    M_na, pier = sheet.step(approximate_continuous_moment, rules.cap, R_h, M_y), girder.pier
    if girder.has_piers and has_live_load(girder):
        return _with_analysed_piers(sheet, girder, at, rules, M_ni, M_na, M_y, R_h)
    if pier is not None and pier.compact:
        sheet.assume(Phrase("piers_are_compact"))
        return sheet.step(uncapped_nominal_moment, M_ni)
    if pier is None or pier.resistance is None or pier.moment is None:
        sheet.assume(Phrase("piers_are_not_compact"))
        return sheet.step(capped_nominal_moment, M_ni, M_na)
    sheet.assume(Phrase("refined_method_conditions"))
    A = _share(sheet, pier.distance, girder.longest_span)
    M_nr = sheet.step(refined_continuous_moment, R_h, M_y, A, pier.resistance, pier.moment)
    return sheet.step(_refined_nominal_moment, M_ni, M_nr)


def _with_analysed_piers(
    sheet: Sheet,
    girder: BridgeGirder,
    at: StagedMoments,
    rules: ContinuityRules,
    M_ni: float,
    M_na: float,
    M_y: float,
    R_h: float,
) -> float:
    """Either method is allowed, so the better is taken where the refined one's condition holds."""
    from komposit_core.mechanics.bridge.analysis.moments import concurrent_moment, piers_beside

    if not sheet.holds(approximate_cap_binds, M_ni, M_na):
        return sheet.step(capped_nominal_moment, M_ni, M_na)
    try:
        piers = [
            (p, sheet.part(rules.hogging_strength, p)) for p in piers_beside(sheet, girder, at)
        ]
    except Unchecked:
        sheet.assume(Phrase("piers_are_not_compact"))
        return sheet.step(capped_nominal_moment, M_ni, M_na)
    if all(strength.is_compact for _, strength in piers):
        sheet.note(Phrase("piers_were_found_compact"))
        return sheet.step(uncapped_nominal_moment, M_ni)
    sheet.note(Phrase("piers_were_found_noncompact"))
    L, refined = at.girder.longest_span, []
    A = _share(sheet, L - abs(piers[0][0].total.x - at.total.x) if len(piers) == 1 else None, L)
    for pier, strength in piers:
        M_cs = concurrent_moment(sheet, girder, pier, at, "M_cs")
        if not sheet.holds(span_stays_elastic, M_cs, rules.phi, R_h, M_y):
            return sheet.step(capped_nominal_moment, M_ni, M_na)
        M_cp = concurrent_moment(sheet, girder, at, pier, "M_cp")
        M_np = sheet.step(pier_design_moment, rules.phi, strength.M_n)
        refined.append(sheet.step(refined_continuous_moment, R_h, M_y, A, M_np, M_cp))
    return sheet.step(better_capped_moment, M_ni, M_na, min(refined))


def _share(sheet: Sheet, from_abutment: float | None, L: float) -> float:
    if from_abutment is None:
        return sheet.given(_INTERIOR_SPAN, 1.0, Phrase("span_is_interior"))
    return sheet.step(refined_method_share, from_abutment, L)
