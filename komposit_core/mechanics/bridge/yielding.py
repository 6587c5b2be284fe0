"""The moment, applied by stages, at which a flange reaches a limit."""

from functools import cache
from typing import NamedTuple

from komposit_core.calculation.dimensions import Inertia, Length, Moment, Stress
from komposit_core.calculation.equation import condition, equation
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.bridge.sections import Sections
from komposit_core.mechanics.bridge.stages import StagedMoments, name_section


@equation("f_Db")
def permanent_bottom_stress(
    M_D1: Moment, y_s: Length, I_s: Inertia, M_D2: Moment, y_3n: Length, I_3n: Inertia
) -> Stress:
    return M_D1 * y_s / I_s + M_D2 * y_3n / I_3n


@equation("f_Dt")
def permanent_top_stress(
    M_D1: Moment, d: Length, y_s: Length, I_s: Inertia, M_D2: Moment, y_3n: Length, I_3n: Inertia
) -> Stress:
    return M_D1 * (d - y_s) / I_s + M_D2 * (d - y_3n) / I_3n


@condition()
def permanent_load_spends_flange(f_Db: Stress, F_b: Stress, f_Dt: Stress, F_t: Stress) -> bool:
    return max(f_Db / F_b, f_Dt / F_t) > 1


@equation("M_y")
def share_of_permanent_moment(
    M_D1: Moment, M_D2: Moment, f_Db: Stress, F_b: Stress, f_Dt: Stress, F_t: Stress
) -> Moment:
    return (M_D1 + M_D2) / max(f_Db / F_b, f_Dt / F_t)


@equation("M_ADb")
def added_moment_bottom(F_b: Stress, f_Db: Stress, I_n: Inertia, y_n: Length) -> Moment:
    return (F_b - f_Db) * I_n / y_n


@condition()
def live_load_compresses_top(y_n: Length, d: Length) -> bool:
    return y_n < d


@equation("M_ADt")
def added_moment_top(F_t: Stress, f_Dt: Stress, I_n: Inertia, d: Length, y_n: Length) -> Moment:
    return (F_t - f_Dt) * I_n / (d - y_n)


@equation("M_y")
def staged_yield_moment(M_D1: Moment, M_D2: Moment, M_ADb: Moment, M_ADt: Moment) -> Moment:
    return M_D1 + M_D2 + min(M_ADb, M_ADt)


@equation("M_y")
def bottom_yield_moment(M_D1: Moment, M_D2: Moment, M_ADb: Moment) -> Moment:
    return M_D1 + M_D2 + M_ADb


class _Shown(NamedTuple):
    spent: AnyEquation
    added_bottom: AnyEquation
    added_top: AnyEquation
    either: AnyEquation
    bottom: AnyEquation


def yield_moment(sheet: Sheet, sections: Sections, moments: StagedMoments) -> float:
    """M_y: the permanent moments, and the live moment that then yields either flange. A part."""
    name_section(sheet, moments)
    steel = sections.steel
    return _limit_moment(sheet, sections, moments, steel.f_y_top, steel.f_y_bottom, _named("M_y"))


def moment_at_flange_limits(
    sheet: Sheet, sections: Sections, moments: StagedMoments, F_t: float, F_b: float
) -> float:
    """M_F: as the yield moment, with the top flange held to F_t and the bottom one to F_b."""
    return _limit_moment(sheet, sections, moments, F_t, F_b, _named("M_F"))


def _limit_moment(
    sheet: Sheet, sections: Sections, moments: StagedMoments, F_t: float, F_b: float, shown: _Shown
) -> float:
    M_D1, M_D2, d = moments.M_D1, moments.M_D2, sections.steel.d
    bare, long, short = sections.bare, sections.long_term, sections.short_term
    f_Db = sheet.step(permanent_bottom_stress, M_D1, bare.y, bare.I, M_D2, long.y, long.I)
    f_Dt = sheet.step(permanent_top_stress, M_D1, d, bare.y, bare.I, M_D2, long.y, long.I)
    if sheet.holds(permanent_load_spends_flange, f_Db, F_b, f_Dt, F_t):
        return sheet.step(shown.spent, M_D1, M_D2, f_Db, F_b, f_Dt, F_t)
    M_ADb = sheet.step(shown.added_bottom, F_b, f_Db, short.I, short.y)
    if not sheet.holds(live_load_compresses_top, short.y, d):
        return sheet.step(shown.bottom, M_D1, M_D2, M_ADb)
    M_ADt = sheet.step(shown.added_top, F_t, f_Dt, short.I, d, short.y)
    return sheet.step(shown.either, M_D1, M_D2, M_ADb, M_ADt)


@cache
def _named(symbol: str) -> _Shown:
    label, suffix = (None, "") if symbol == "M_y" else ("moment_at_flange_limit", "_F")
    return _Shown(
        share_of_permanent_moment.named(symbol, label=label),
        added_moment_bottom.named("M_ADb", key=f"M_ADb{suffix}"),
        added_moment_top.named("M_ADt", key=f"M_ADt{suffix}"),
        staged_yield_moment.named(symbol, label=label),
        bottom_yield_moment.named(symbol, label=label),
    )
