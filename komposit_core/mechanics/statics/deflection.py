"""Elastic deflection of a simple span of uniform stiffness. Downward is positive."""

from functools import cache

from komposit_core.calculation.dimensions import Force, Inertia, Length, LineLoad, Stress
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.statics.span_load import SpanLoad


@equation("delta")
def midspan_deflection(w: LineLoad, L: Length, E: Stress, I: Inertia) -> Length:
    return 5 * w * L**4 / (384 * E * I)


@equation("delta")
def spread_load_deflection(
    w: LineLoad, a: Length, L: Length, x: Length, E: Stress, I: Inertia
) -> Length:
    return (
        w
        * ((L - a) ** 2 * x / L * (2 * L**2 - 2 * x**2 - (L - a) ** 2) + max(x - a, 0) ** 4)
        / (24 * E * I)
    )


@equation("delta")
def point_load_deflection(
    P: Force, a: Length, L: Length, x: Length, E: Stress, I: Inertia
) -> Length:
    return (
        P
        * min(x, a)
        * (L - max(x, a))
        * (L**2 - min(x, a) ** 2 - (L - max(x, a)) ** 2)
        / (6 * L * E * I)
    )


@equation("delta")
def deflections_together(delta_w: Length, delta_P: Length) -> Length:
    return delta_w + delta_P


def greatest_deflection(
    sheet: Sheet, symbol: Symbol, load: SpanLoad, L: float, E: float, I: float
) -> float:
    """The greatest deflection under downward loads, shown as `symbol`."""
    if load.moment or load.shear != 0:
        raise Unchecked(Phrase("deflection_needs_loads"))
    if load.is_uniform:
        return sheet.step(_shown_as(midspan_deflection, symbol), load.uniform, L, E, I)
    # A patch is a load from its start to the far support, less one from its end.
    spreads = [(load.uniform, 0.0)] if load.uniform else []
    for w, a, b in load.patches:
        spreads += [(w, a), (-w, b)] if b < L else [(w, a)]

    def deflection(x: float) -> float:
        return sum(spread_load_deflection(w, a, L, x, E, I) for w, a in spreads) + sum(
            point_load_deflection(P, a, L, x, E, I) for P, a in load.points
        )

    low, high = 0.0, L
    while high - low > L * 1e-5:  # the curve has one peak
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        low, high = (left, high) if deflection(left) < deflection(right) else (low, right)
    x = round((low + high) / 2)

    def total(term: AnyEquation, suffix: str, items: list[tuple[float, float]]) -> float:
        rows: list[tuple[Text, tuple[float, ...]]] = [
            (str(number), (*item, L, x, E, I)) for number, item in enumerate(items, 1)
        ]
        return sheet.total(_part_of(term, symbol, suffix), rows) if rows else 0.0

    delta_w = total(spread_load_deflection, "w", spreads)
    delta_P = total(point_load_deflection, "P", list(load.points))
    return sheet.step(_shown_as(deflections_together, symbol), delta_w, delta_P)


@cache
def _shown_as(term: AnyEquation, symbol: Symbol) -> AnyEquation:
    return term.named(symbol.name, key=symbol.key, label=symbol.label)


@cache
def _part_of(term: AnyEquation, symbol: Symbol, suffix: str) -> AnyEquation:
    return term.named(f"delta_{suffix}", key=f"{symbol.key}_{suffix}")
