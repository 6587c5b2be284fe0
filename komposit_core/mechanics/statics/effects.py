"""Moments and shears on a simple span, with their working."""

from collections.abc import Sequence
from functools import cache
from math import copysign
from typing import NamedTuple, NoReturn

from komposit_core.calculation.dimensions import (
    Force,
    Length,
    LineLoad,
    Moment,
    Number,
    new_tuple,
    quantity,
)
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import Comparison, NotApplicable, Unchecked, at_most
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.statics import span_load
from komposit_core.mechanics.statics.cases import Loading
from komposit_core.mechanics.statics.combinations import Combination, Combinations
from komposit_core.mechanics.statics.diagrams import moment_diagram, shear_diagram
from komposit_core.mechanics.statics.naming import case_name, for_case, for_factored_case
from komposit_core.mechanics.statics.span_load import SpanLoad

_PLACE = Symbol("x", Length)
_MOMENTS = (_PLACE, Symbol("M", Moment))
_SHEARS = (_PLACE, Symbol("V", Force))
_AT_SUPPORT = Phrase("at_distance", x=quantity(0.0, Length))
_CANDIDATES = Phrase("combinations_compared")
_UNIFORM, _PARTIAL, _POINT, _GIVEN = (
    Phrase(f"{form}_loads") for form in ("uniform", "partial", "point", "given")
)

_Peak = tuple[float, float, Combination]
"""The fields of an `Effect`, for a candidate."""


class Effect(NamedTuple):
    """The governing value, where it is, and under what."""

    value: float
    x: float
    combination: Combination

    @property
    def location(self) -> Phrase:
        return _at(self.x)

    def against(self, capacity: float, dimension: object, symbols: tuple[str, str]) -> Comparison:
        """`at_most`, with this as the demand."""
        value, x, (name, _) = self
        return at_most(value, capacity, dimension, symbols, location=_at(x), combination=name)


@equation("M")
def midspan_moment(w: LineLoad, L: Length) -> Moment:
    return w * L**2 / 8


@equation("M")
def case_moment(M: Moment) -> Moment:
    return M


@equation("V")
def case_shear(V: Force) -> Force:
    return V


@equation("M_u")
def combined_moment(gamma: Number, M: Moment) -> Moment:
    return gamma * M


@equation("V_u")
def combined_shear(gamma: Number, V: Force) -> Force:
    return gamma * V


def moment_at(sheet: Sheet, loading: Loading, case: str, x: float) -> float:
    """The moment of one case before it is combined, shown as `M_<case>`."""
    load, L = loading.cases[case], loading.span
    whole = for_factored_case if loading.factored else for_case
    if load.is_uniform:
        if x == L / 2:
            return sheet.step(whole(midspan_moment, case), load.uniform, L)
        return sheet.step(whole(span_load.uniform_load_moment, case), load.uniform, L, x)
    parts: list[tuple[Text, tuple[float]]] = []
    if load.uniform:
        term = for_case(span_load.uniform_load_moment, case, 1)
        parts.append((_UNIFORM, (sheet.step(term, load.uniform, L, x),)))
    if load.patches:
        rows = _numbered([(*patch, L, x) for patch in load.patches])
        parts.append(
            (_PARTIAL, (sheet.total(for_case(span_load.partial_load_moment, case, 2), rows),))
        )
    if load.points:
        rows = _numbered([(*point, L, x) for point in load.points])
        parts.append((_POINT, (sheet.total(for_case(span_load.point_load_moment, case, 3), rows),)))
    if load.moment or not parts:
        parts.append((_GIVEN, (load.moment,)))
    return sheet.total(whole(case_moment, case), parts)


def shear_at(sheet: Sheet, loading: Loading, case: str, x: float, sense: float = 1.0) -> float:
    """The unfactored shear of one case. One from another analysis takes the sign of `sense`."""
    load, L = loading.cases[case], loading.span
    if load.shear is None:
        raise Unchecked(Phrase("moment_without_shear", key=f"loads.{case}"))
    if load.is_uniform:
        return sheet.step(for_case(span_load.uniform_load_shear, case), load.uniform, L, x)
    parts: list[tuple[Text, tuple[float]]] = []
    if load.uniform:
        term = for_case(span_load.uniform_load_shear, case, 1)
        parts.append((_UNIFORM, (sheet.step(term, load.uniform, L, x),)))
    before = [(P, a, L) for P, a in load.points if span_load.is_before(x, a, L)]
    after = [(P, a, L) for P, a in load.points if not span_load.is_before(x, a, L)]
    groups: list[tuple[Text, AnyEquation, Sequence[tuple[float, ...]]]] = [
        (_PARTIAL, span_load.partial_load_shear, [(*patch, L, x) for patch in load.patches]),
        (_POINT, span_load.point_load_shear_before, before),
        (_POINT, span_load.point_load_shear_after, after),
    ]
    for number, (name, term, items) in enumerate(groups, 2):
        if items:
            parts.append((name, (sheet.total(for_case(term, case, number), _numbered(items)),)))
    if load.shear or not parts:
        parts.append((_GIVEN, (copysign(load.shear, sense),)))
    return sheet.total(for_case(case_shear, case), parts)


def factored_moment(
    sheet: Sheet, loading: Loading, combinations: Combinations, symbol: str = "M_u"
) -> Effect:
    """The greatest sagging moment under any combination, anywhere on the span."""
    L, is_uniform, peaks = loading.span, _is_uniform(loading), []
    for combination in combinations.of(sheet, loading):
        if is_uniform:
            M, x = midspan_moment.function(_uniform_sum(loading, combination), L), L / 2
        else:
            load = combination.load(loading)
            M, x = max((load.moment_at(L, x), x) for x in load.peak_sections(L))
        peaks.append((M, x, combination))
    _, x, combination = _show_worst(sheet, peaks, _MOMENTS)
    rows = []
    for case, factor in combination.factors.items():
        rows.append((case_name(case), (factor, moment_at(sheet, loading, case, x))))
    M = sheet.total(_renamed(combined_moment, symbol), rows)
    sheet.figure(moment_diagram, loading, combination, x)
    return new_tuple(Effect, (M, x, combination))


def factored_shear(
    sheet: Sheet,
    loading: Loading,
    combinations: Combinations,
    symbol: str = "V_u",
    sections: Sequence[float] = (),
) -> Effect:
    """The greatest magnitude of shear at `sections`, or by default anywhere on the span."""
    L, peaks = loading.span, []
    is_simple = not any(sections) and _is_uniform(loading)  # then the left support governs
    for combination in combinations.of(sheet, loading):
        if is_simple:
            peaks.append((abs(_uniform_sum(loading, combination)) * L / 2, 0.0, combination))
            continue
        load = combination.load(loading)
        # Loads of both signs can put the peak inside the span, on either side of a point load.
        places = sections or [0.0, L, *load.breaks(L)[1:-1], *_beside_points(load, L)]
        x = max(places, key=lambda place: abs(load.shear_at(L, place)))
        peaks.append((abs(load.shear_at(L, x)) + (load.shear or 0.0), x, combination))
    for case, load in loading.cases.items():
        if load.shear is None and case in combinations.cases:
            raise Unchecked(Phrase("moment_without_shear", key=f"loads.{case}"))
    _, x, combination = _show_worst(sheet, peaks, _SHEARS)
    sense = 1.0 if is_simple else copysign(1.0, combination.load(loading).shear_at(L, x))
    rows = []
    for case, factor in combination.factors.items():
        rows.append((case_name(case), (factor, shear_at(sheet, loading, case, x, sense * factor))))
    V = abs(sheet.total(_renamed(combined_shear, symbol), rows))
    sheet.figure(shear_diagram, loading, combination, x)
    return new_tuple(Effect, (V, x, combination))


def require_no_reversal(sheet: Sheet, loading: Loading, combinations: Combinations) -> NoReturn:
    """The whole of a check for a member that is designed for sagging alone.

    It is unchecked if any combination bends the span upward, and otherwise does not apply.
    """
    L = loading.span
    for combination in combinations.of(sheet, loading):
        load = combination.load(loading)
        least = min(load.moment_at(L, x) for x in load.peak_sections(L))
        if least < -1e-3:  # rounding at a support is no reversal
            moment = quantity(least, Moment)
            raise Unchecked(Phrase("moment_reverses", combination=combination.name, M=moment))
    raise NotApplicable(Phrase("moment_never_reverses"))


def _at(x: float) -> Phrase:
    return Phrase("at_distance", x=quantity(x, Length)) if x else _AT_SUPPORT


def _is_uniform(loading: Loading) -> bool:
    """The usual thing, whose peaks need no search."""
    for load in loading.cases.values():
        if not load.is_uniform:
            return False
    return bool(loading.cases)


def _uniform_sum(loading: Loading, combination: Combination) -> float:
    w, cases = 0.0, loading.cases
    for case, factor in combination.factors.items():
        w += factor * cases[case].uniform
    return w


def _beside_points(load: SpanLoad, L: float) -> list[float]:
    return [x for _, a in load.points for x in (a - 1e-6, a + 1e-6) if 0 < x < L]


def _show_worst(sheet: Sheet, peaks: Sequence[_Peak], columns: Sequence[Symbol]) -> _Peak:
    worst, rows = peaks[0], []
    for peak in peaks:
        value, x, combination = peak
        rows.append((combination.name, (x, value)))
        if value > worst[0]:
            worst = peak
    if len(peaks) > 1:
        sheet.table(_CANDIDATES, columns, rows)
    _, x, combination = worst
    sheet.note(Phrase("combination_governs", name=combination.name, place=_at(x)))
    return worst


def _numbered(items: Sequence[tuple[float, ...]]) -> list[tuple[Text, tuple[float, ...]]]:
    return [(str(number), item) for number, item in enumerate(items, 1)]


@cache
def _renamed(equation: AnyEquation, symbol: str) -> AnyEquation:
    return equation.named(symbol)
