"""The cracked section, by appendix 5."""

from komposit_core import DeckSlab, Length, Sheet, concrete_properties, deck_strip, equation

from .materials import CONCRETE_MODULUS, STEEL_MODULUS, usable_strength

_trial_axis_depth = deck_strip.cracked_axis_depth.named("y_trial", label="trial_axis_depth")


@equation("y_cc")
def axis_held_above_deck(y_trial: Length, h_c: Length) -> Length:
    return min(y_trial, h_c)


def cracked_section(sheet: Sheet, slab: DeckSlab) -> deck_strip.CrackedStrip:
    deck = slab.deck
    A_s, I_sf = sheet.need(deck.area, "deck.area"), sheet.need(deck.inertia, "deck.inertia")
    b, _, h_c, d = sheet.part(deck_strip.strip_geometry, slab)
    f_c, E_s = sheet.part(usable_strength, slab), deck.modulus or STEEL_MODULUS
    n = concrete_properties.stiffness(sheet, slab.concrete, f_c, E_s, CONCRETE_MODULUS).n
    y_cc = sheet.step(axis_held_above_deck, sheet.step(_trial_axis_depth, n, A_s, b, d), h_c)
    I_cr = sheet.step(deck_strip.cracked_inertia, b, y_cc, n, A_s, d, I_sf)
    deck_strip.show_cracked_section(sheet, slab, y_cc)
    return deck_strip.CrackedStrip(n, y_cc, I_cr)
