"""Limits on materials and dimensions. The US customary values govern."""

from math import atan, pi

from komposit_core import (
    DeckSlab,
    Length,
    Number,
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
    equation,
    exact,
    for_information,
    governing,
)

from .materials import PSI

LEAST_STRENGTH = 3000 * PSI
LEAST_YIELD = 33_000 * PSI
LEAST_COVER = 50.8
DEEPEST_DECK = 76.2
LOWEST_EMBOSSMENT, HIGHEST_EMBOSSMENT = 0.889, 2.667
FLATTEST_WEB, STEEPEST_WEB = 55.0, 90.0
# By depth: decks of nominally 1.5, 2 and 3 in.
LEAST_INTENSITIES = ((39.0, 5.5), (52.0, 12.0), (float("inf"), 18.0))

_LOWEST = Symbol("p_h_min", Length, "lowest_embossment")
_HIGHEST = Symbol("p_h_max", Length, "highest_embossment")
_LEAST_INTENSITY = Symbol("p_s_min", Number, "least_intensity")


@equation("theta")
def web_angle(W_t: Length, W_b: Length, d_d: Length) -> Number:
    return 90 - 180 / pi * atan((W_t - W_b) / (2 * d_d))


@equation("p_s")
def embossment_intensity(p_s1: Number, p_s2: Number) -> Number:
    return p_s1 + p_s2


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
    return governing(
        at_least(p_h, sheet.given(_LOWEST, LOWEST_EMBOSSMENT), Length, ("p_h", "p_h_min")),
        at_most(p_h, sheet.given(_HIGHEST, HIGHEST_EMBOSSMENT), Length, ("p_h", "p_h_max")),
    )


@check("prequalified-depth", concerns=DeckSlab)
def deck_depth(sheet: Sheet, slab: DeckSlab) -> Outcome:
    return at_most(slab.deck.depth, DEEPEST_DECK, Length, ("d_d", "d_d_max"))


@check("prequalified-webs", concerns=DeckSlab)
def webs(sheet: Sheet, slab: DeckSlab) -> Outcome:
    W_t, W_b = slab.deck.rib_top, slab.deck.rib_bottom
    if W_t is None or W_b is None:
        return _taken_on_trust(sheet, "theta", "deck.rib_top")
    theta = sheet.step(web_angle, W_t, W_b, slab.deck.depth)
    if theta > STEEPEST_WEB:
        return at_most(theta, STEEPEST_WEB, Number, ("theta", "theta_max"))
    return at_least(theta, FLATTEST_WEB, Number, ("theta", "theta_min"))


@check("prequalified-intensity", concerns=DeckSlab)
def intensity(sheet: Sheet, slab: DeckSlab) -> Outcome:
    embossment = sheet.need(slab.deck.embossment, "deck.embossment")
    p_s1 = 0.0 if embossment.type == 2 else embossment.intensity_across
    p_s2 = 0.0 if embossment.type == 1 else embossment.intensity_along
    if p_s1 is None or p_s2 is None:
        direction = "across" if p_s1 is None else "along"
        return _taken_on_trust(sheet, "p_s", f"deck.embossment.intensity_{direction}")
    least = next(least for depth, least in LEAST_INTENSITIES if slab.deck.depth <= depth)
    p_s = sheet.step(embossment_intensity, p_s1, p_s2)
    return at_least(p_s, sheet.given(_LEAST_INTENSITY, least), Number, ("p_s", "p_s_min"))


def _taken_on_trust(sheet: Sheet, symbol: str, key: str) -> Outcome:
    """Makers seldom publish these, and say instead that a deck is prequalified."""
    reason = Phrase("prequalified_shape_assumed", key=key)
    sheet.assume(reason)
    return for_information(None, Number, symbol, reason)
