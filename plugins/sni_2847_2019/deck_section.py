"""The cracked section of a deck slab."""

from komposit_core import (
    Area,
    DeckSlab,
    Inertia,
    Length,
    Number,
    Sheet,
    concrete_properties,
    condition,
    deck_strip,
    equation,
)

from .materials import CONCRETE_MODULUS, STEEL_MODULUS

_trial_axis_depth = deck_strip.cracked_axis_depth.named("y_trial", label="trial_axis_depth")


@condition()
def axis_is_above_deck(y_cc: Length, h_c: Length) -> bool:
    return y_cc <= h_c


@equation("y_cc")
def axis_depth_in_ribs(b: Length, h_c: Length, n: Number, A_s: Area, d: Length) -> Length:
    return (b * h_c**2 / 2 + n * A_s * d) / (b * h_c + n * A_s)


@equation("I_cr")
def inertia_with_axis_in_ribs(
    b: Length, h_c: Length, y_cc: Length, n: Number, A_s: Area, d: Length, I_sf: Inertia
) -> Inertia:
    return b * (y_cc**3 - (y_cc - h_c) ** 3) / (3 * n) + A_s * (d - y_cc) ** 2 + I_sf


def cracked_section(sheet: Sheet, slab: DeckSlab) -> deck_strip.CrackedStrip:
    deck = slab.deck
    A_s, I_sf = sheet.need(deck.area, "deck.area"), sheet.need(deck.inertia, "deck.inertia")
    b, _, h_c, d = sheet.part(deck_strip.strip_geometry, slab)
    f_c = concrete_properties.strength(sheet, slab.concrete)
    E_s = deck.modulus or STEEL_MODULUS
    n = concrete_properties.stiffness(sheet, slab.concrete, f_c, E_s, CONCRETE_MODULUS).n

    fits = deck_strip.cracked_axis_depth(n, A_s, b, d) <= h_c
    y_cc = sheet.step(deck_strip.cracked_axis_depth if fits else _trial_axis_depth, n, A_s, b, d)
    if sheet.holds(axis_is_above_deck, y_cc, h_c):
        I_cr = sheet.step(deck_strip.cracked_inertia, b, y_cc, n, A_s, d, I_sf)
    else:
        y_cc = sheet.step(axis_depth_in_ribs, b, h_c, n, A_s, d)
        I_cr = sheet.step(inertia_with_axis_in_ribs, b, h_c, y_cc, n, A_s, d, I_sf)
    deck_strip.show_cracked_section(sheet, slab, y_cc)
    return deck_strip.CrackedStrip(n, y_cc, I_cr)
