"""The longest span that needs no props: each limit on the form, solved for the span."""

from math import pow, sqrt

from komposit_core import (
    DeckSlab,
    Force,
    Inertia,
    Length,
    LineLoad,
    Moment,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    check,
    equation,
    for_information,
)

from .form_loads import coefficients, deck_in_hogging, deck_in_sagging, deck_in_shear, form_loads
from .materials import STEEL_MODULUS

_LONGEST = Symbol("L_max", Length, "longest_span", key="L_unpropped")


@equation("L_1")
def span_for_sagging(M_r: Moment, k_w: Number, w_f: LineLoad) -> Length:
    return sqrt(M_r / (k_w * w_f))


@equation("L_2")
def span_for_point_load(k_P: Number, P_f: Force, k_w: Number, w_P: LineLoad, M_r: Moment) -> Length:
    return (sqrt((k_P * P_f) ** 2 + 4 * k_w * w_P * M_r) - k_P * P_f) / (2 * k_w * w_P)


@equation("L_3")
def span_for_shear(V_r: Force, k_v: Number, w_f: LineLoad, P_f: Force, w_P: LineLoad) -> Length:
    return min(V_r / (k_v * w_f), max(V_r - P_f, 0) / (k_v * w_P))


@equation("L_4", empirical=True)
def span_for_deflection(E_s: Stress, I_sf: Inertia, k_d: Number, w_1: LineLoad) -> Length:
    return min(
        pow(E_s * I_sf / (180 * k_d * w_1), 1 / 3), pow(19.05 * E_s * I_sf / (k_d * w_1), 1 / 4)
    )


@equation("L_5")
def span_for_interaction(
    k_v: Number, w_f: LineLoad, V_r: Force, k_n: Number, M_r: Moment
) -> Length:
    return sqrt(
        2 / ((k_v * w_f / V_r) ** 2 + sqrt((k_v * w_f / V_r) ** 4 + 4 * (k_n * w_f / M_r) ** 2))
    )


@check("unpropped-span", concerns=DeckSlab)
def unpropped_span(sheet: Sheet, slab: DeckSlab) -> Outcome:
    k, (w_1, w_f, w_P, P_f) = coefficients(slab.spans), sheet.part(form_loads, slab)
    M_r, V_r = sheet.part(deck_in_sagging, slab), sheet.part(deck_in_shear, slab)
    E_s, I_sf = slab.deck.modulus or STEEL_MODULUS, sheet.need(slab.deck.inertia, "deck.inertia")
    spans = {
        "span_for_sagging": sheet.step(span_for_sagging, M_r, k.sagging, w_f),
        "span_for_point_load": sheet.step(span_for_point_load, k.point, P_f, k.sagging, w_P, M_r),
        "span_for_shear": sheet.step(span_for_shear, V_r, k.shear, w_f, P_f, w_P),
        "span_for_deflection": sheet.step(span_for_deflection, E_s, I_sf, k.deflection, w_1),
    }
    if k.hogging:  # hogging alone cannot govern: its interaction with shear always comes first
        M_r = sheet.part(deck_in_hogging, slab)
        spans["span_for_interaction"] = sheet.step(
            span_for_interaction, k.shear, w_f, V_r, k.hogging, M_r
        )
    limit = min(spans, key=spans.__getitem__)
    reason = Phrase("unpropped_span_is", count=slab.spans, limit=Phrase(limit))
    return for_information(sheet.given(_LONGEST, spans[limit]), Length, "L_max", reason)
