"""One-way shear. The constants are the US customary ones, converted."""

from math import sqrt

from komposit_core import (
    Area,
    DeckSlab,
    Force,
    Length,
    LineLoad,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    check,
    condition,
    deck_strip,
    equation,
)

from .materials import lightweight_factor, usable_strength
from .method import combinations, is_asd
from .point_loads import FOR_SHEAR, shared_loading

_NO_DECK_SHEAR = Symbol("V_D", Force, "deck_web_shear")


@equation("W_h")
def rib_width_at_top(W_b: Length, W_t: Length, h: Length, d_d: Length) -> Length:
    return W_b + (W_t - W_b) * h / d_d


@condition()
def webs_stay_apart(W_h: Length, C_s: Length) -> bool:
    return W_h <= C_s


@equation("A_v")
def shear_area(W_b: Length, W_h: Length, h: Length, b: Length, C_s: Length) -> Area:
    return (W_b + W_h) / 2 * h * b / C_s


@equation("A_v")
def shear_area_to_pitch(W_b: Length, W_h: Length, h: Length, b: Length, C_s: Length) -> Area:
    return (C_s - (C_s - W_b) ** 2 / (2 * (W_h - W_b))) * h * b / C_s


@equation("V_c", empirical=True)
def concrete_shear(lambda_: Number, f_c_prime: Stress, A_v: Area) -> Force:
    return 0.166 * lambda_ * sqrt(f_c_prime) * A_v


@equation("V_max", empirical=True)
def greatest_shear(f_c_prime: Stress, A_v: Area) -> Force:
    return 0.332 * sqrt(f_c_prime) * A_v


@equation("V_D")
def deck_web_shear(v_D: LineLoad, b: Length) -> Force:
    return v_D * b


@equation("phi_V_n")
def composite_design_shear(V_c: Force, V_D: Force, V_max: Force) -> Force:
    return min(0.75 * V_c + 0.85 * V_D, 0.75 * V_max)


@equation("V_allow")
def composite_allowable_shear(V_c: Force, V_D: Force, V_max: Force) -> Force:
    return min(V_c / 2 + V_D / 1.75, V_max / 2)


@check("shear", concerns=DeckSlab)
def shear(sheet: Sheet, slab: DeckSlab) -> Outcome:
    A_v, f_c = _concrete_area(sheet, slab), sheet.part(usable_strength, slab)
    V_c = sheet.step(concrete_shear, lightweight_factor(sheet, slab), f_c, A_v)
    v_D = slab.deck.shear_strength
    if v_D is None:
        sheet.assume(Phrase("deck_shear_left_out"))
        V_D = sheet.given(_NO_DECK_SHEAR, 0.0)
    else:
        V_D = sheet.step(deck_web_shear, v_D, sheet.part(deck_strip.strip_geometry, slab).b)
    rule = composite_allowable_shear if is_asd(sheet) else composite_design_shear
    strength = sheet.step(rule, V_c, V_D, sheet.step(greatest_shear, f_c, A_v))
    loading = shared_loading(sheet, slab, FOR_SHEAR)
    V_u = sheet.part(deck_strip.support_shear, slab, loading, combinations(sheet))
    if V_u.value > strength:  # the deck's share might yet save it
        sheet.need(v_D, "deck.shear_strength")
    return V_u.against(strength, Force, ("V_u", rule.name))


def _concrete_area(sheet: Sheet, slab: DeckSlab) -> float:
    """Between the webs of each rib, carried on at their slope to the top of the slab."""
    (b, h, _, _), deck = sheet.part(deck_strip.strip_geometry, slab), slab.deck
    mean, C_s = (
        sheet.need(deck.mean_rib_width, "deck.rib_width"),
        sheet.need(deck.pitch, "deck.pitch"),
    )
    if deck.rib_bottom is None:
        sheet.assume(Phrase("rib_taken_as_rectangle"))
    W_b = deck.rib_bottom or mean
    W_h = sheet.step(rib_width_at_top, W_b, deck.rib_top or mean, h, deck.depth)
    if W_h < 0:
        raise Unchecked(Phrase("webs_cross"))
    area = shear_area if sheet.holds(webs_stay_apart, W_h, C_s) else shear_area_to_pitch
    return sheet.step(area, W_b, W_h, h, b, C_s)
