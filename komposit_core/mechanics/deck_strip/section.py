"""The strip's geometry and its cracked section, in steel units."""

from math import sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Area,
    Inertia,
    Length,
    Moment,
    Number,
    Stress,
    exact,
)
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.deck import STRIP_WIDTH
from komposit_core.model.deck_slab import DeckSlab

_WIDTH = Symbol("b", Length, "strip_width")
_CENTROID = Symbol("y_d", Length, "deck_centroid")


class Strip(NamedTuple):
    b: float
    h: float
    h_c: float
    """Concrete above the deck."""
    d: float
    """From the top of the slab to the deck's centroid."""


class CrackedStrip(NamedTuple):
    n: float
    y_cc: float
    I_cr: float


@equation("h_c")
def concrete_above_deck(h: Length, d_d: Length) -> Length:
    return h - d_d


@equation("y_d")
def deck_centroid(d_d: Length) -> Length:
    return d_d / 2


@equation("d")
def depth_to_deck_centroid(h: Length, y_d: Length) -> Length:
    return h - y_d


@equation("y_cc")
def cracked_axis_depth(n: Number, A_s: Area, b: Length, d: Length) -> Length:
    return n * A_s / b * (sqrt(1 + 2 * b * d / (n * A_s)) - 1)


@equation("I_cr")
def cracked_inertia(
    b: Length, y_cc: Length, n: Number, A_s: Area, d: Length, I_sf: Inertia
) -> Inertia:
    return b * y_cc**3 / (3 * n) + A_s * (d - y_cc) ** 2 + I_sf


@equation("M_y")
def first_yield_moment(f_y: Stress, I_cr: Inertia, h: Length, y_cc: Length) -> Moment:
    return f_y * I_cr / (h - y_cc)


@equation("A_r")
def rib_concrete_area(W_r: Length, d_d: Length, b: Length, C_s: Length) -> Area:
    return W_r * d_d * b / C_s


@equation("y_u")
def uncracked_axis_depth(
    b: Length, h_c: Length, n: Number, A_s: Area, d: Length, A_r: Area, d_d: Length
) -> Length:
    return (b * h_c**2 / 2 + n * A_s * d + A_r * (h_c + d_d / 2)) / (b * h_c + n * A_s + A_r)


@equation("I_u")
def uncracked_inertia(
    b: Length,
    h_c: Length,
    n: Number,
    y_u: Length,
    A_r: Area,
    d_d: Length,
    A_s: Area,
    d: Length,
    I_sf: Inertia,
) -> Inertia:
    return (
        b * h_c / n * (h_c**2 / 12 + (y_u - h_c / 2) ** 2)
        + A_r / n * (d_d**2 / 12 + (h_c + d_d / 2 - y_u) ** 2)
        + A_s * (d - y_u) ** 2
        + I_sf
    )


def uncracked_section(sheet: Sheet, slab: DeckSlab, n: float) -> tuple[float, float]:
    """A part: the axis below the top, and the inertia."""
    (b, _, h_c, d), deck = sheet.part(strip_geometry, slab), slab.deck
    A_s, I_sf = sheet.need(deck.area, "deck.area"), sheet.need(deck.inertia, "deck.inertia")
    W_r = sheet.need(deck.mean_rib_width, "deck.rib_width")
    A_r = sheet.step(rib_concrete_area, W_r, deck.depth, b, sheet.need(deck.pitch, "deck.pitch"))
    y_u = sheet.step(uncracked_axis_depth, b, h_c, n, A_s, d, A_r, deck.depth)
    return y_u, sheet.step(uncracked_inertia, b, h_c, n, y_u, A_r, deck.depth, A_s, d, I_sf)


def strip_geometry(sheet: Sheet, slab: DeckSlab) -> Strip:
    """A part."""
    deck, h = slab.deck, slab.thickness
    b = sheet.given(_WIDTH, STRIP_WIDTH)
    h_c = exact(sheet.step(concrete_above_deck, h, deck.depth))
    if deck.centroid is None:
        sheet.assume(Phrase("centroid_at_mid_depth"))
        y_d = sheet.step(deck_centroid, deck.depth)
    else:
        y_d = sheet.given(_CENTROID, deck.centroid, Phrase("as_given"))
    return Strip(b, h, h_c, sheet.step(depth_to_deck_centroid, h, y_d))
