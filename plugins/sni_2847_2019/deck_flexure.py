"""Sagging of a deck slab. The code gives no method, so this is Yulianto's."""

from komposit_core import (
    Area,
    DeckSlab,
    Inertia,
    Length,
    Moment,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    at_most,
    check,
    concrete_properties,
    condition,
    deck_strip,
    equation,
    for_information,
    quantity,
    statics,
)

from .combinations import STRENGTH
from .deck_section import cracked_section

PHI_FIRST_YIELD = 0.65
TESTED_YIELD = 400.0


@equation("phi_M_n")
def design_moment(phi: Number, M_n: Moment) -> Moment:
    return phi * M_n


@equation("M_n")
def nominal_moment(M_y: Moment) -> Moment:
    return M_y


@equation("f_c")
def concrete_stress(M_u: Moment, y_cc: Length, n: Number, I_cr: Inertia) -> Stress:
    return M_u * y_cc / (n * I_cr)


@equation("f_c_max")
def concrete_stress_limit(f_c_prime: Stress) -> Stress:
    return 0.85 * f_c_prime


@equation("a")
def stress_block_depth(A_s: Area, f_y: Stress, f_c_prime: Stress, b: Length) -> Length:
    return A_s * f_y / (0.85 * f_c_prime * b)


@condition()
def block_is_above_deck(a: Length, h_c: Length) -> bool:
    return a <= h_c


@equation("M_p")
def plastic_moment(A_s: Area, f_y: Stress, d: Length, a: Length) -> Moment:
    return A_s * f_y * (d - a / 2)


def sagging_moment(sheet: Sheet, slab: DeckSlab) -> statics.Effect:
    if slab.point_loads():
        sheet.assume(Phrase("point_loads_on_one_strip"))
    return statics.factored_moment(sheet, sheet.part(deck_strip.strip_loading, slab), STRENGTH)


@check("deck-flexure", concerns=DeckSlab)
def flexure(sheet: Sheet, slab: DeckSlab) -> Outcome:
    _, y_cc, I_cr = sheet.part(cracked_section, slab)
    f_y = sheet.need(slab.deck.fy, "deck.fy")
    if f_y > TESTED_YIELD:
        sheet.assume(Phrase("yield_above_tests", f_y=quantity(f_y, Stress)))
    M_y = sheet.step(deck_strip.first_yield_moment, f_y, I_cr, slab.thickness, y_cc)
    phi_M_n = sheet.step(design_moment, PHI_FIRST_YIELD, sheet.step(nominal_moment, M_y))
    M_u = sheet.part(sagging_moment, slab)
    return M_u.against(phi_M_n, Moment, ("M_u", "phi_M_n"))


@check("deck-concrete-stress", concerns=DeckSlab)
def elastic_concrete(sheet: Sheet, slab: DeckSlab) -> Outcome:
    n, y_cc, I_cr = sheet.part(cracked_section, slab)
    M_u = sheet.part(sagging_moment, slab)
    f_c = sheet.step(concrete_stress, M_u.value, y_cc, n, I_cr)
    limit = sheet.step(concrete_stress_limit, concrete_properties.strength(sheet, slab.concrete))
    symbols = ("f_c", "f_c_max")
    return at_most(
        f_c, limit, Stress, symbols, location=M_u.location, combination=M_u.combination.name
    )


@check("deck-flexure-plastic", concerns=DeckSlab)
def plastic_flexure(sheet: Sheet, slab: DeckSlab) -> Outcome:
    b, _, h_c, d = sheet.part(deck_strip.strip_geometry, slab)
    A_s, f_y = sheet.need(slab.deck.area, "deck.area"), sheet.need(slab.deck.fy, "deck.fy")
    f_c = concrete_properties.strength(sheet, slab.concrete)
    a = sheet.step(stress_block_depth, A_s, f_y, f_c, b)
    if not sheet.holds(block_is_above_deck, a, h_c):
        return for_information(None, Moment, "M_p", Phrase("block_enters_ribs"))
    M_p = sheet.step(plastic_moment, A_s, f_y, d, a)
    return for_information(M_p, Moment, "M_p", Phrase("plastic_overestimates"))


@check("deck-uplift", concerns=DeckSlab)
def uplift(sheet: Sheet, slab: DeckSlab) -> Outcome:
    deck_strip.require_no_uplift(sheet, slab, sheet.part(deck_strip.strip_loading, slab), STRENGTH)
