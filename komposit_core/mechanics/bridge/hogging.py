"""Stresses and limits in hogging. Moments and stresses here are positive in that sense."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Area,
    Inertia,
    Length,
    Moment,
    Number,
    Share,
    Stress,
    exact,
)
from komposit_core.calculation.equation import equation
from komposit_core.calculation.outcome import (
    Comparison,
    NotApplicable,
    Outcome,
    at_least,
    for_information,
    governing,
)
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.bridge.cracked import hogging_section
from komposit_core.mechanics.bridge.rules import AnalysisRules
from komposit_core.mechanics.bridge.stages import StagedMoments, name_section
from komposit_core.mechanics.bridge.stretch import is_over_pier, worst_stretch
from komposit_core.model.bridge_girder import BridgeGirder


class HoggingStresses(NamedTuple):
    bottom: float
    """Compression."""
    top: float
    """Tension."""
    D_c: float


@equation("f_bottom", key="f_bottom_hogging")
def hogging_bottom_stress(
    M_D1: Moment, y_s: Length, I_s: Inertia, M_D2: Moment, M_LL: Moment, y_cr: Length, I_cr: Inertia
) -> Stress:
    return M_D1 * y_s / I_s + (M_D2 + M_LL) * y_cr / I_cr


@equation("f_top", key="f_top_hogging")
def hogging_top_stress(
    M_D1: Moment,
    d: Length,
    y_s: Length,
    I_s: Inertia,
    M_D2: Moment,
    M_LL: Moment,
    y_cr: Length,
    I_cr: Inertia,
) -> Stress:
    return M_D1 * (d - y_s) / I_s + (M_D2 + M_LL) * (d - y_cr) / I_cr


@equation("D_c", key="D_c_hogging")
def hogging_web_compression(
    d: Length, f_bottom: Stress, f_top: Stress, t_bf: Length, D: Length
) -> Length:
    return min(max(d * f_bottom / (f_bottom + max(f_top, 0)) - t_bf, 0), D)


@equation("M_ADb", key="M_ADb_hogging")
def hogging_added_bottom(
    F_b: Stress, M_D1: Moment, y_s: Length, I_s: Inertia, I_cr: Inertia, y_cr: Length
) -> Moment:
    return (F_b - M_D1 * y_s / I_s) * I_cr / y_cr


@equation("M_ADt", key="M_ADt_hogging")
def hogging_added_top(
    F_t: Stress, M_D1: Moment, d: Length, y_s: Length, I_s: Inertia, I_cr: Inertia, y_cr: Length
) -> Moment:
    return (F_t - M_D1 * (d - y_s) / I_s) * I_cr / abs(d - y_cr)


@equation("M_ADr")
def hogging_added_bars(f_yr: Stress, I_cr: Inertia, y_r: Length, y_cr: Length) -> Moment:
    return f_yr * I_cr / abs(y_r - y_cr)


@equation("M_F", key="M_F_hogging")
def hogging_limit_moment(M_D1: Moment, M_ADb: Moment, M_ADt: Moment, M_ADr: Moment) -> Moment:
    return M_D1 + min(M_ADb, M_ADt, M_ADr)


@equation("M_F", key="M_F_hogging")
def bare_hogging_limit_moment(M_D1: Moment, M_ADb: Moment, M_ADt: Moment) -> Moment:
    return M_D1 + min(M_ADb, M_ADt)


@equation("A_r_min")
def least_slab_bars(rho: Share, A_c: Area) -> Area:
    return rho * A_c


@equation("lambda_f", key="lambda_f_hogging")
def bottom_flange_ratio(b_bf: Length, t_bf: Length) -> Number:
    return b_bf / (2 * t_bf)


_LIMIT: list[AnyEquation] = [hogging_limit_moment, bare_hogging_limit_moment]
_YIELD = [each.named("M_y", key="M_y_hogging", label="staged_yield_moment") for each in _LIMIT]


def at_piers(girder: BridgeGirder, outcome: Callable[[], Outcome]) -> Outcome:
    """The `outcome` of a check in hogging, where the girder's piers are analysed."""
    if girder.lacks_piers:  # a remark, for "not applicable" would count the piers as covered
        return for_information(None, Moment, "M_u", Phrase("piers_are_not_analysed"))
    if not girder.has_piers:
        raise NotApplicable(Phrase("simple_span_never_hogs"))
    return outcome()


def hogging_stresses(sheet: Sheet, moments: StagedMoments) -> HoggingStresses:
    """A part: call it through `sheet.part`."""
    steel, cracked = moments.sections.steel, sheet.part(hogging_section, moments.sections).elastic
    M_D1, later = moments.M_D1, (moments.M_D2, moments.M_LL, cracked.y, cracked.I)
    name_section(sheet, moments)
    bottom = sheet.step(hogging_bottom_stress, M_D1, steel.y_s, steel.I_s, *later)
    top = sheet.step(hogging_top_stress, M_D1, steel.d, steel.y_s, steel.I_s, *later)
    if bottom <= 0:
        sheet.note(Phrase("web_is_not_compressed"))
        return HoggingStresses(bottom, top, 0.0)
    D_c = sheet.step(
        hogging_web_compression, steel.d, bottom, top, steel.plates.t_bf, steel.plates.D
    )
    return HoggingStresses(bottom, top, D_c)


def hogging_moment_at_limits(sheet: Sheet, moments: StagedMoments, F_t: float, F_b: float) -> float:
    """The moment, applied by stages, that takes a flange to its limit or the bars to yield."""
    return _limit_moment(sheet, moments, F_t, F_b, _LIMIT)


def hogging_yield_moment(sheet: Sheet, moments: StagedMoments) -> float:
    """M_y. A part: call it through `sheet.part`."""
    steel = moments.sections.steel
    name_section(sheet, moments)
    return _limit_moment(sheet, moments, steel.f_y_top, steel.f_y_bottom, _YIELD)


def _limit_moment(
    sheet: Sheet, moments: StagedMoments, F_t: float, F_b: float, shown: Sequence[AnyEquation]
) -> float:
    steel, M_D1 = moments.sections.steel, moments.M_D1
    (_, y_cr, I_cr, _), _, bars = sheet.part(hogging_section, moments.sections)
    M_ADb = sheet.step(hogging_added_bottom, F_b, M_D1, steel.y_s, steel.I_s, I_cr, y_cr)
    M_ADt = sheet.step(hogging_added_top, F_t, M_D1, steel.d, steel.y_s, steel.I_s, I_cr, y_cr)
    if not bars:
        return sheet.step(shown[1], M_D1, M_ADb, M_ADt)
    first = max(bars, key=lambda bar: abs(bar.y - y_cr) / bar.f_y)
    M_ADr = sheet.step(hogging_added_bars, first.f_y, I_cr, first.y, y_cr)
    return sheet.step(shown[0], M_D1, M_ADb, M_ADt, M_ADr)


def hogging_flange_outcome(
    sheet: Sheet, moments: StagedMoments, F_t: float, F_b: float
) -> Comparison:
    """The worse of the two flanges against their limits."""
    at, (bottom, top, _) = moments.total, sheet.part(hogging_stresses, moments)
    return governing(
        at._replace(value=abs(bottom)).against(F_b, Stress, ("f_bottom", "F_b")),
        at._replace(value=abs(top)).against(F_t, Stress, ("f_top", "F_t")),
    )


def slab_steel_outcome(
    sheet: Sheet, girder: BridgeGirder, rules: AnalysisRules, least_share: float
) -> Outcome:
    """The bars against a share of the slab, wherever a load on all the spans makes it hog."""
    from komposit_core.mechanics.bridge.analysis.layout import girder_layout

    def outcome(stretch: BridgeGirder) -> Outcome:
        sheet.need(stretch.slab.bars, "pier.bars" if is_over_pier(stretch) else "slab.bars")
        sections = sheet.part(rules.girder_sections, stretch)
        least = exact(sheet.step(least_slab_bars, least_share, sections.slab.A_c))
        A_r = exact(sheet.part(hogging_section, sections).A_r)
        return at_least(A_r, least, Area, ("A_r", "A_r_min"))

    layout = sheet.part(girder_layout, girder)
    hogging = [each for each, among in layout.groups(-1) if layout.is_near_pier[among].any()]
    return worst_stretch(hogging, outcome)
