"""One-way shear of a deck slab, on the concrete of the ribs alone."""

from math import sqrt

from komposit_core import (
    Deck,
    DeckSlab,
    Force,
    Length,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    check,
    concrete_properties,
    deck_strip,
    equation,
)

from .combinations import STRENGTH
from .materials import PHI_SHEAR, lightweight_factor


@equation("b_w")
def ribs_width(W_r: Length, b: Length, C_s: Length) -> Length:
    return W_r * b / C_s


@equation("d_v")
def shear_depth(d: Length, h: Length, z_top: Length) -> Length:
    return min(d, h - z_top)


@equation("V_c", empirical=True)
def rib_shear_strength(lambda_: Number, f_c_prime: Stress, b_w: Length, d: Length) -> Force:
    return 0.17 * lambda_ * min(sqrt(f_c_prime), 8.3) * b_w * d


@equation("phi_V_n")
def rib_design_shear(phi: Number, V_c: Force) -> Force:
    return phi * V_c


@check("deck-shear", concerns=DeckSlab)
def shear(sheet: Sheet, slab: DeckSlab) -> Outcome:
    b, h, _, d = sheet.part(deck_strip.strip_geometry, slab)
    b_w = sheet.step(
        ribs_width, _web_width(sheet, slab.deck), b, sheet.need(slab.deck.pitch, "deck.pitch")
    )
    if slab.hogs and slab.top_bars and slab.top_bars.cover and slab.top_bars.diameter:
        d = sheet.step(shear_depth, d, h, deck_strip.layer_depth(sheet, slab.top_bars, "top_bars"))
    f_c = concrete_properties.strength(sheet, slab.concrete)
    V_c = sheet.step(rib_shear_strength, lightweight_factor(sheet, slab.concrete), f_c, b_w, d)
    phi_V_n = sheet.step(rib_design_shear, PHI_SHEAR, V_c)
    if slab.point_loads():
        sheet.assume(Phrase("point_loads_on_one_strip"))
    loading = sheet.part(deck_strip.strip_loading, slab)
    V_u = sheet.part(deck_strip.support_shear, slab, loading, STRENGTH)
    return V_u.against(phi_V_n, Force, ("V_u", "phi_V_n"))


def _web_width(sheet: Sheet, deck: Deck) -> float:
    """The mean, or the neck of a re-entrant rib."""
    mean = sheet.need(deck.mean_rib_width, "deck.rib_width")
    return min(mean, deck.rib_top or mean)
