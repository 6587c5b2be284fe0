"""Deflections that strengthening changes: a tendon's camber, and a plate that stops short."""

from collections.abc import Callable, Sequence
from functools import cache

from komposit_core.calculation.dimensions import Force, Inertia, Length, Moment, Stress
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.floor.along_span import Place, gauss_points, worst_place
from komposit_core.mechanics.floor.loading import at_section
from komposit_core.mechanics.floor.tendon import (
    ExternalTendon,
    end_eccentricity,
    external_tendon_sag,
)
from komposit_core.mechanics.statics import SpanLoad

_Row = tuple[float, tuple[float, float, float, float, float]]
"""A Gauss point, and the arguments of `deflection_by_virtual_work` there."""


@equation("delta")
def deflection_by_virtual_work(l: Length, M: Moment, m: Length, E: Stress, I: Inertia) -> Length:
    return l * M * m / (E * I)


@equation("delta")
def straight_tendon_camber(
    P: Force, e_0: Length, L: Length, x_1: Length, E: Stress, I: Inertia
) -> Length:
    return P * e_0 * (L**2 - 4 * x_1**2) / (8 * E * I)


@equation("delta")
def draped_tendon_camber(
    P: Force, e_0: Length, s_p: Length, L: Length, a: Length, E: Stress, I: Inertia
) -> Length:
    return P * ((e_0 + s_p) * L**2 / 8 - s_p * a**2 / 6) / (E * I)


@equation("delta")
def parabolic_tendon_camber(
    P: Force, e_0: Length, s_p: Length, L: Length, E: Stress, I: Inertia
) -> Length:
    return P * L**2 * (e_0 / 8 + 5 * s_p / 48) / (E * I)


def tendon_camber(
    sheet: Sheet,
    symbol: Symbol,
    tendon: ExternalTendon,
    P: float,
    L: float,
    x: float,
    E: float,
    I: float,
) -> float:
    """The upward deflection at x from a tendon force P, shown as `symbol`."""
    path = tendon.path
    if x != L / 2 or not path.has_closed_form(L):
        return _shown(sheet, symbol, _tendon_rows(tendon, P, L, x, E, I), x)
    e_0 = sheet.step(end_eccentricity, tendon.y_0, path.y_e)
    if path.profile == "straight":
        return sheet.step(_named(straight_tendon_camber, symbol), P, e_0, L, path.x_1, E, I)
    s_p = sheet.step(external_tendon_sag, path.y_e, path.y_m)
    if path.profile == "parabolic":
        return sheet.step(_named(parabolic_tendon_camber, symbol), P, e_0, s_p, L, E, I)
    return sheet.step(_named(draped_tendon_camber, symbol), P, e_0, s_p, L, path.a, E, I)


def lowest_point(
    loads: Sequence[tuple[SpanLoad, float]],
    tendon: ExternalTendon,
    P: float,
    L: float,
    E: float,
    I: float,
) -> float:
    """Where the beam hangs lowest under (load, inertia) pairs, less the camber from P."""
    if tendon.path.has_closed_form(L) and all(load.is_uniform for load, _ in loads):
        return L / 2

    def net(x: float) -> float:
        down = sum(_sum(_load_rows(load, L, x, E, each, each, (0.0, L))) for load, each in loads)
        return down - _sum(_tendon_rows(tendon, P, L, x, E, I))

    return _deepest(net, L)


def deflection_with_plate(
    sheet: Sheet,
    symbol: Symbol,
    load: SpanLoad,
    L: float,
    E: float,
    inertias: tuple[float, float],
    reach: tuple[float, float],
) -> float:
    """The greatest deflection of a beam that has the second of `inertias` within `reach`."""
    x = _deepest(lambda x: _sum(_load_rows(load, L, x, E, *inertias, reach)), L)
    return _shown(sheet, symbol, _load_rows(load, L, x, E, *inertias, reach), x)


def _unit_moment(at: float, x: float, L: float) -> float:
    return min(at, x) * (L - max(at, x)) / L


def _load_rows(
    load: SpanLoad, L: float, x: float, E: float, I: float, I_p: float, reach: tuple[float, float]
) -> list[_Row]:
    start, end = reach
    return [
        (at, (l, load.moment_at(L, at), _unit_moment(at, x, L), E, I_p if start < at < end else I))
        for at, l in gauss_points([*load.breaks(L), x, start, end])
    ]


def _tendon_rows(
    tendon: ExternalTendon, P: float, L: float, x: float, E: float, I: float
) -> list[_Row]:
    path = tendon.path
    return [
        (at, (l, P * (tendon.y_0 - path.height(at)), _unit_moment(at, x, L), E, I))
        for at, l in gauss_points([*path.breaks, min(max(x, path.x_1), path.x_2)])
    ]


def _sum(rows: Sequence[_Row]) -> float:
    return sum(deflection_by_virtual_work(*row) for _, row in rows)


def _deepest(deflection: Callable[[float], float], L: float) -> float:
    quarters = [L * step / 4 for step in range(5)]
    return worst_place(lambda place: deflection(place.x), Place(L / 2), quarters, None)[1].x


def _shown(sheet: Sheet, symbol: Symbol, rows: Sequence[_Row], x: float) -> float:
    sheet.note(Phrase("unit_load_at", place=at_section(x)))
    labelled: list[tuple[Text, tuple[float, ...]]] = [(at_section(at), row) for at, row in rows]
    return sheet.total(_named(deflection_by_virtual_work, symbol), labelled)


@cache
def _named(term: AnyEquation, symbol: Symbol) -> AnyEquation:
    return term.named(symbol.name, key=symbol.key, label=symbol.label)
