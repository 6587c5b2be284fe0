"""Hogging and shear at the supports of a continuous or cantilevered strip. All are magnitudes."""

from collections.abc import Callable
from typing import NoReturn

from komposit_core.calculation.dimensions import Force, Length, LineLoad, Moment, Number
from komposit_core.calculation.equation import condition, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.deck_strip.loading import TRANSIENT
from komposit_core.mechanics.statics import (
    Combination,
    Combinations,
    Effect,
    Loading,
    SpanLoad,
    factored_shear,
    require_no_reversal,
)
from komposit_core.mechanics.statics.naming import case_name
from komposit_core.model.deck_slab import DeckSlab


@equation("w_u")
def combined_line_load(gamma: Number, w: LineLoad) -> LineLoad:
    return gamma * w


@equation("M_cant")
def cantilever_root_moment(w_u: LineLoad, L_c: Length) -> Moment:
    return w_u * L_c**2 / 2


@equation("M_w")
def clamped_end_under_spread(w: LineLoad, a: Length, b: Length, L: Length) -> Moment:
    return w * (b**2 - a**2) * (2 * L**2 - a**2 - b**2) / (8 * L**2)


@equation("M_P")
def clamped_end_under_point(P: Force, a: Length, L: Length) -> Moment:
    return P * a * (L**2 - a**2) / (2 * L**2)


@equation("M_int")
def clamped_end_moment(M_w: Moment, M_P: Moment) -> Moment:
    return M_w + M_P


@equation("V_support")
def shear_beside_hogging(V_span: Force, M_int: Moment, M_cant: Moment, L: Length) -> Force:
    return V_span + max(M_int, M_cant) / L


@equation("V_u")
def shear_with_cantilever(V_support: Force, M_cant: Moment, L_c: Length) -> Force:
    return max(V_support, 2 * M_cant / L_c)


@condition()
def far_support_lifts(M_cant: Moment, L: Length, w_min: LineLoad) -> bool:
    return M_cant / L > w_min * L / 2


_continuous_shear = shear_beside_hogging.named("V_u")


def uniform_load(sheet: Sheet, loading: Loading, combinations: Combinations) -> Effect:
    """The greatest combination of the loads that cover the whole span."""
    combination = _worst(sheet, loading, combinations, lambda load: load.uniform)
    rows = [(case_name(c), (f, loading.cases[c].uniform)) for c, f in combination.factors.items()]
    return Effect(sheet.total(combined_line_load, rows), 0.0, combination)


def cantilever_moment(
    sheet: Sheet, loading: Loading, combinations: Combinations, length: float
) -> Effect:
    """A part."""
    for case, load in loading.cases.items():
        reaches_a_support = any(a == 0 or b == loading.span for _, a, b in load.patches)
        is_only_placed = case in TRANSIENT and not load.uniform and not load.is_uniform
        if case in combinations.cases and (reaches_a_support or is_only_placed):
            raise Unchecked(Phrase("cantilever_load_unknown", key=f"loads.{case}"))
    sheet.assume(Phrase("cantilever_takes_uniform_loads"))
    w_u = uniform_load(sheet, loading, combinations)
    return w_u._replace(value=sheet.step(cantilever_root_moment, w_u.value, length))


def interior_moment(sheet: Sheet, loading: Loading, combinations: Combinations) -> Effect:
    """A part. With one end clamped: exact for two like spans, and an upper bound for more."""
    L = loading.span

    def clamped(load: SpanLoad) -> float:
        spreads = [(load.uniform, 0.0, L), *load.patches]
        M_w = sum(clamped_end_under_spread(*spread, L) for spread in spreads)
        return M_w + sum(clamped_end_under_point(*point, L) for point in load.points)

    def worse_way_round(load: SpanLoad) -> SpanLoad:
        patches = tuple((w, L - b, L - a) for w, a, b in load.patches)
        mirrored = load._replace(patches=patches, points=tuple((P, L - a) for P, a in load.points))
        return max(load, mirrored, key=clamped)

    sheet.assume(Phrase("interior_support_clamped"))
    combination = _worst(sheet, loading, combinations, lambda load: clamped(worse_way_round(load)))
    load = worse_way_round(combination.load(loading))
    name: Text = combination.name
    spreads = [(name, (*spread, L)) for spread in ((load.uniform, 0.0, L), *load.patches)]
    points = [(name, (*point, L)) for point in load.points]
    M_w = sheet.total(clamped_end_under_spread, spreads)
    M_P = sheet.total(clamped_end_under_point, points) if points else 0.0
    return Effect(sheet.step(clamped_end_moment, M_w, M_P), L, combination)


def support_shear(
    sheet: Sheet, slab: DeckSlab, loading: Loading, combinations: Combinations
) -> Effect:
    """A part. The simple span's shear, with what hogging adds to it."""
    if not slab.hogs:
        return factored_shear(sheet, loading, combinations)
    V = factored_shear(sheet, loading, combinations, "V_span")
    M_int = sheet.part(interior_moment, loading, combinations).value if slab.is_continuous else 0.0
    if slab.cantilever is None:
        return V._replace(value=sheet.step(_continuous_shear, V.value, M_int, 0.0, slab.span))
    M_cant = sheet.part(cantilever_moment, loading, combinations, slab.cantilever).value
    V_support = sheet.step(shear_beside_hogging, V.value, M_int, M_cant, slab.span)
    return V._replace(value=sheet.step(shear_with_cantilever, V_support, M_cant, slab.cantilever))


def require_no_uplift(
    sheet: Sheet, slab: DeckSlab, loading: Loading, combinations: Combinations
) -> NoReturn:
    """The whole of a check: unchecked if the span bends upward, or its far end lifts."""
    if slab.cantilever is not None:
        M_cant = sheet.part(cantilever_moment, loading, combinations, slab.cantilever).value
        w = min(each.load(loading).uniform for each in combinations.of(sheet, loading))
        if sheet.holds(far_support_lifts, M_cant, slab.span, w):
            raise Unchecked(Phrase("cantilever_lifts_span"))
    require_no_reversal(sheet, loading, combinations)


def _worst(
    sheet: Sheet, loading: Loading, combinations: Combinations, effect: Callable[[SpanLoad], float]
) -> Combination:
    if any(load.moment for case, load in loading.cases.items() if case in combinations.cases):
        raise Unchecked(Phrase("hogging_needs_loads"))
    return max(combinations.of(sheet, loading), key=lambda each: effect(each.load(loading)))
