"""The bare deck under wet concrete and workers."""

from math import sqrt

from komposit_core import (
    DeckSlab,
    Force,
    Inertia,
    Length,
    LineLoad,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    at_most,
    check,
    equation,
    governing,
)

from .form_loads import (
    deck_in_hogging,
    deck_in_sagging,
    deck_in_shear,
    form_loads,
    hogging_strength,
    propped_span,
    sagging_strength,
    web_strength,
)
from .materials import STEEL_MODULUS

_SPAN, _INTERIOR, _CANTILEVER = (
    Phrase("in_form_span"),
    Phrase("over_form_support"),
    Phrase("cantilever_root"),
)


@equation("M_f_pos")
def form_sagging(
    k_w: Number, w_f: LineLoad, L_f: Length, k_P: Number, P_f: Force, w_P: LineLoad
) -> Moment:
    return max(k_w * w_f * L_f**2, k_P * P_f * L_f + k_w * w_P * L_f**2)


@equation("M_f_neg")
def form_hogging(k_n: Number, w_f: LineLoad, L_f: Length) -> Moment:
    return k_n * w_f * L_f**2


@equation("V_f")
def form_shear(k_v: Number, w_f: LineLoad, L_f: Length, w_P: LineLoad, P_f: Force) -> Force:
    return max(k_v * w_f * L_f, k_v * w_P * L_f + P_f)


@equation("V_f_int")
def shear_with_hogging(k_v: Number, w_f: LineLoad, L_f: Length) -> Force:
    return k_v * w_f * L_f


@equation("M_f_cant")
def form_cantilever_moment(w_f: LineLoad, L_c: Length, w_P: LineLoad, P_f: Force) -> Moment:
    return max(w_f * L_c**2 / 2, w_P * L_c**2 / 2 + P_f * L_c)


@equation("V_f_cant")
def form_cantilever_shear(
    w_f: LineLoad, L_c: Length, w_P: LineLoad, P_f: Force, M_f_cant: Moment, L_f: Length
) -> Force:
    return max(w_f * L_c, w_P * L_c + P_f, w_f * L_f / 2 + M_f_cant / L_f)


@equation("U")
def bending_with_shear(M: Moment, M_r: Moment, V: Force, V_r: Force) -> Number:
    return sqrt((M / M_r) ** 2 + (V / V_r) ** 2)


@equation("delta_f", key="deflection_construction")
def form_deflection(k_d: Number, w_1: LineLoad, L_f: Length, E_s: Stress, I_sf: Inertia) -> Length:
    return k_d * w_1 * L_f**4 / (E_s * I_sf)


@equation("delta_f_max", empirical=True)
def form_deflection_limit(L_f: Length) -> Length:
    return min(L_f / 180, 19.05)


@equation("delta_tip")
def form_tip_deflection(
    w_1: LineLoad, L_c: Length, L_f: Length, E_s: Stress, I_sf: Inertia
) -> Length:
    return w_1 * L_c**3 * (3 * L_c + 4 * L_f) / (24 * E_s * I_sf)


@equation("delta_tip_max")
def form_tip_limit(L_c: Length) -> Length:
    return L_c / 90


_cantilever_interaction = bending_with_shear.named("U_cant")


def form_support_effects(sheet: Sheet, slab: DeckSlab) -> list[tuple[Phrase, str, float, float]]:
    """(place, subscript, moment, the shear with it) wherever the deck hogs."""
    (L_f, k), (_, w_f, w_P, P_f) = sheet.part(propped_span, slab), sheet.part(form_loads, slab)
    effects = []
    if k.hogging:
        M = sheet.step(form_hogging, k.hogging, w_f, L_f)
        effects.append((_INTERIOR, "neg", M, sheet.step(shear_with_hogging, k.shear, w_f, L_f)))
    if (L_c := slab.cantilever) is not None:
        sheet.assume(Phrase("cantilever_unpropped"))
        M = sheet.step(form_cantilever_moment, w_f, L_c, w_P, P_f)
        V = sheet.step(form_cantilever_shear, w_f, L_c, w_P, P_f, M, L_f)
        effects.append((_CANTILEVER, "cant", M, V))
    return effects


@check("form-sagging", concerns=DeckSlab)
def sagging(sheet: Sheet, slab: DeckSlab) -> Outcome:
    (L_f, k), (_, w_f, w_P, P_f) = sheet.part(propped_span, slab), sheet.part(form_loads, slab)
    M = sheet.step(form_sagging, k.sagging, w_f, L_f, k.point, P_f, w_P)
    symbols = ("M_f_pos", sagging_strength.symbol(sheet))
    return at_most(M, sheet.part(deck_in_sagging, slab), Moment, symbols, location=_SPAN)


@check("form-hogging", concerns=DeckSlab)
def hogging(sheet: Sheet, slab: DeckSlab) -> Outcome:
    effects, M_r = _hogging_effects(sheet, slab), sheet.part(deck_in_hogging, slab)
    symbol = hogging_strength.symbol(sheet)
    return governing(
        *(
            at_most(M, M_r, Moment, (f"M_f_{name}", symbol), location=place)
            for place, name, M, _ in effects
        )
    )


@check("form-shear", concerns=DeckSlab)
def shear(sheet: Sheet, slab: DeckSlab) -> Outcome:
    (L_f, k), (_, w_f, w_P, P_f) = sheet.part(propped_span, slab), sheet.part(form_loads, slab)
    V = sheet.step(form_shear, k.shear, w_f, L_f, w_P, P_f)
    V_r, symbol = sheet.part(deck_in_shear, slab), web_strength.symbol(sheet)
    comparisons = [at_most(V, V_r, Force, ("V_f", symbol))]
    if slab.cantilever is not None:
        place, _, _, V = sheet.part(form_support_effects, slab)[-1]
        comparisons.append(at_most(V, V_r, Force, ("V_f_cant", symbol), location=place))
    return governing(*comparisons)


@check("form-interaction", concerns=DeckSlab)
def interaction(sheet: Sheet, slab: DeckSlab) -> Outcome:
    effects = _hogging_effects(sheet, slab)
    M_r, V_r = sheet.part(deck_in_hogging, slab), sheet.part(deck_in_shear, slab)
    comparisons = []
    for place, _, M, V in effects:
        rule = _cantilever_interaction if place is _CANTILEVER else bending_with_shear
        U = sheet.step(rule, M, M_r, V, V_r)
        comparisons.append(at_most(U, 1.0, Number, (rule.name, "U_max"), location=place))
    return governing(*comparisons)


@check("form-deflection", concerns=DeckSlab)
def deflection(sheet: Sheet, slab: DeckSlab) -> Outcome:
    (L_f, k), w_1 = sheet.part(propped_span, slab), sheet.part(form_loads, slab).w_1
    E_s, I_sf = slab.deck.modulus or STEEL_MODULUS, sheet.need(slab.deck.inertia, "deck.inertia")
    delta = sheet.step(form_deflection, k.deflection, w_1, L_f, E_s, I_sf)
    limit = sheet.step(form_deflection_limit, L_f)
    in_span = at_most(delta, limit, Length, ("delta_f", "delta_f_max"), location=_SPAN)
    if (L_c := slab.cantilever) is None:
        return in_span
    delta, limit = (
        sheet.step(form_tip_deflection, w_1, L_c, L_f, E_s, I_sf),
        sheet.step(form_tip_limit, L_c),
    )
    at_tip = at_most(
        delta, limit, Length, ("delta_tip", "delta_tip_max"), location=Phrase("cantilever_tip")
    )
    return governing(in_span, at_tip)


def _hogging_effects(sheet: Sheet, slab: DeckSlab) -> list[tuple[Phrase, str, float, float]]:
    if not sheet.part(propped_span, slab)[1].hogging and slab.cantilever is None:
        raise NotApplicable(Phrase("form_is_single_span"))
    return sheet.part(form_support_effects, slab)
