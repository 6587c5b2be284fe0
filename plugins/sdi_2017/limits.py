"""Limits on materials and dimensions. The US customary values govern."""

from komposit_core import (
    DeckSlab,
    Length,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    at_least,
    at_most,
    check,
    concrete_properties,
    deck_strip,
    exact,
    governing,
)

from .materials import PSI

LEAST_STRENGTH = 3000 * PSI
LEAST_YIELD = 33_000 * PSI
LEAST_COVER = 50.8
DEEPEST_DECK = 76.2
LOWEST_EMBOSSMENT, HIGHEST_EMBOSSMENT = 0.889, 2.667

_LOWEST = Symbol("p_h_min", Length, "lowest_embossment")
_HIGHEST = Symbol("p_h_max", Length, "highest_embossment")


@check("concrete-strength", concerns=DeckSlab)
def concrete_strength(sheet: Sheet, slab: DeckSlab) -> Outcome:
    f_c = concrete_properties.strength(sheet, slab.concrete)
    return at_least(exact(f_c), exact(LEAST_STRENGTH), Stress, ("f_c_prime", "f_c_min_prime"))


@check("deck-strength", concerns=DeckSlab)
def deck_strength(sheet: Sheet, slab: DeckSlab) -> Outcome:
    f_y = sheet.need(slab.deck.fy, "deck.fy")
    return at_least(exact(f_y), exact(LEAST_YIELD), Stress, ("f_y", "f_y_min"))


@check("cover", concerns=DeckSlab)
def cover(sheet: Sheet, slab: DeckSlab) -> Outcome:
    h_c = sheet.part(deck_strip.strip_geometry, slab).h_c
    return at_least(h_c, LEAST_COVER, Length, ("h_c", "h_c_min"))


@check("prequalified", concerns=DeckSlab)
def embossment_height(sheet: Sheet, slab: DeckSlab) -> Outcome:
    p_h = sheet.need(slab.deck.embossment, "deck.embossment").height
    sheet.assume(Phrase("prequalified_shape_assumed"))
    return governing(
        at_least(p_h, sheet.given(_LOWEST, LOWEST_EMBOSSMENT), Length, ("p_h", "p_h_min")),
        at_most(p_h, sheet.given(_HIGHEST, HIGHEST_EMBOSSMENT), Length, ("p_h", "p_h_max")),
    )


@check("prequalified-depth", concerns=DeckSlab)
def deck_depth(sheet: Sheet, slab: DeckSlab) -> Outcome:
    return at_most(slab.deck.depth, DEEPEST_DECK, Length, ("d_d", "d_d_max"))
