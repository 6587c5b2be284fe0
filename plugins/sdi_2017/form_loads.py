"""The bare deck as a form: its spans, its three load cases and its strengths."""

from typing import NamedTuple

from komposit_core import (
    Area,
    AreaLoad,
    DeckSlab,
    Force,
    Length,
    LineLoad,
    Moment,
    Number,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    UnitWeight,
    deck_strip,
    equation,
    statics,
)

from .materials import deck_yield
from .method import Reduction, Safety, is_asd
from .shear import deck_web_shear

# On a 1000 mm strip: 20 psf with the concrete, 50 psf before it, and 150 lb for each foot of width.
WORKERS, WORKERS_BEFORE_POUR, POINT_LOAD = 0.9576, 2.394, 2189.0
BENDING, WEB_SHEAR = Safety(0.9, 1.67), Safety(0.95, 1.6)

sagging_strength, hogging_strength = Reduction("M", "pos"), Reduction("M", "neg")
web_strength = Reduction("V", "D")


class Coefficients(NamedTuple):
    """Of appendix 1, for equal spans. The shears go with its hogging moments."""

    point: float
    sagging: float
    hogging: float
    shear: float
    deflection: float


_BY_SPANS = {
    1: Coefficients(0.25, 0.125, 0.0, 0.5, 0.0130),
    2: Coefficients(0.203, 0.096, 0.125, 0.625, 0.0054),
    3: Coefficients(0.20, 0.094, 0.117, 0.617, 0.0069),
}


class FormLoads(NamedTuple):
    w_1: float
    """Concrete and deck, unfactored."""
    w_u: float
    """The worse uniform case."""
    w_P: float
    """What acts with the point load."""
    P_u: float


@equation("L_f")
def form_span(L: Length, n_props: Number) -> Length:
    return L / (n_props + 1)


@equation("w_dc")
def wet_concrete(gamma_c: UnitWeight, A_c: Area, w_dead: LineLoad) -> LineLoad:
    return gamma_c * A_c + w_dead


@equation("w_dd")
def deck_weight(q_deck: AreaLoad, b: Length) -> LineLoad:
    return q_deck * b


@equation("w_1")
def wet_load(w_dc: LineLoad, w_dd: LineLoad) -> LineLoad:
    return w_dc + w_dd


@equation("w_lc")
def workers_load(w_min: LineLoad, w_con: LineLoad) -> LineLoad:
    return max(w_min, w_con)


@equation("w_P")
def load_with_point(gamma_c: Number, w_dc: LineLoad, gamma_d: Number, w_dd: LineLoad) -> LineLoad:
    return gamma_c * w_dc + gamma_d * w_dd


@equation("w_pour")
def load_while_pouring(w_P: LineLoad, gamma_L: Number, w_lc: LineLoad) -> LineLoad:
    return w_P + gamma_L * w_lc


@equation("w_bare")
def load_before_pouring(
    gamma_d: Number, w_dd: LineLoad, gamma_L: Number, w_cdl: LineLoad
) -> LineLoad:
    return gamma_d * w_dd + gamma_L * w_cdl


@equation("w_f")
def worse_uniform_load(w_pour: LineLoad, w_bare: LineLoad) -> LineLoad:
    return max(w_pour, w_bare)


@equation("P_f")
def workers_point_load(gamma_L: Number, P_lc: Force, P_con: Force) -> Force:
    return gamma_L * max(P_lc, P_con)


@equation("M_n_pos")
def deck_bending_strength(F_y: Stress, S_e: SectionModulus) -> Moment:
    return F_y * S_e


_hogging_bending_strength = deck_bending_strength.named("M_n_neg")
_web_shear = deck_web_shear.named("V_n_D")
_GIVEN_WEIGHT = Symbol("w_dc", LineLoad, "wet_concrete")


def coefficients(spans: int) -> Coefficients:
    return _BY_SPANS[min(spans, 3)]


def propped_span(sheet: Sheet, slab: DeckSlab) -> tuple[float, Coefficients]:
    if slab.shored and not slab.props:
        raise Unchecked(Phrase("shored_without_props"))
    spans = slab.spans * (slab.props + 1)
    sheet.assume(Phrase("form_spans", count=spans))
    return sheet.step(form_span, slab.span, slab.props), coefficients(spans)


def form_loads(sheet: Sheet, slab: DeckSlab) -> FormLoads:
    loading = sheet.part(deck_strip.strip_loading, slab)
    dead = statics.service_load(sheet, loading, "dead", "dead")
    given = statics.service_load(sheet, loading, "con", "construction")
    if not dead.is_uniform or given.patches or given.moment or len(given.points) > 1:
        raise Unchecked(Phrase("form_loads_not_uniform"))
    if slab.loads.self_weight:
        A_c, b = (
            sheet.part(deck_strip.concrete_area, slab),
            sheet.part(deck_strip.strip_geometry, slab).b,
        )
        w_dc = sheet.step(wet_concrete, slab.concrete.unit_weight, A_c, dead.uniform)
        w_dd = sheet.step(deck_weight, sheet.need(slab.deck.mass, "deck.mass"), b)
    else:
        w_dc, w_dd = sheet.given(_GIVEN_WEIGHT, sheet.need(dead.uniform or None, "loads.dead")), 0.0

    gamma_c, gamma_d, gamma_L = (1.0, 1.0, 1.0) if is_asd(sheet) else (1.6, 1.2, 1.4)
    w_1 = sheet.step(wet_load, w_dc, w_dd)
    w_P = sheet.step(load_with_point, gamma_c, w_dc, gamma_d, w_dd)
    w_lc = sheet.step(workers_load, WORKERS, given.uniform)
    w_pour = sheet.step(load_while_pouring, w_P, gamma_L, w_lc)
    w_bare = sheet.step(load_before_pouring, gamma_d, w_dd, gamma_L, WORKERS_BEFORE_POUR)
    w_u = sheet.step(worse_uniform_load, w_pour, w_bare)
    P_u = sheet.step(workers_point_load, gamma_L, POINT_LOAD, sum(P for P, _ in given.points))
    return FormLoads(w_1, w_u, w_P, P_u)


def deck_in_sagging(sheet: Sheet, slab: DeckSlab) -> float:
    S_e = sheet.need(slab.deck.section_modulus, "deck.section_modulus")
    sheet.assume(Phrase("modulus_is_effective"))
    M_n = sheet.step(deck_bending_strength, sheet.part(deck_yield, slab), S_e)
    return sagging_strength(sheet, M_n, BENDING)


def deck_in_hogging(sheet: Sheet, slab: DeckSlab) -> float:
    deck = slab.deck
    S_e = deck.section_modulus_hogging or sheet.need(deck.section_modulus, "deck.section_modulus")
    if deck.section_modulus_hogging is None:
        sheet.assume(Phrase("hogging_modulus_assumed"))
    M_n = sheet.step(_hogging_bending_strength, sheet.part(deck_yield, slab), S_e)
    return hogging_strength(sheet, M_n, BENDING)


def deck_in_shear(sheet: Sheet, slab: DeckSlab) -> float:
    v_D = sheet.need(slab.deck.shear_strength, "deck.shear_strength")
    V_n = sheet.step(_web_shear, v_D, sheet.part(deck_strip.strip_geometry, slab).b)
    return web_strength(sheet, V_n, WEB_SHEAR)
