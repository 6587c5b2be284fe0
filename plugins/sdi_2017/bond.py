"""The factor K, for slip before first yield. The 25.4s turn millimetres into its inches."""

from math import sqrt

from komposit_core import Deck, Length, Number, Phrase, Sheet, Symbol, condition, equation

_WIDTH_FACTOR = Symbol("K_3", Number, "width_factor")
FULL_WIDTH_FACTOR = 1.4


@equation("K_1", empirical=True)
def type_1_factor(D_w: Length, p_h: Length) -> Number:
    return min(0.07 * sqrt(D_w / 25.4) / (p_h / 25.4), 1.55)


@equation("K_1", empirical=True)
def type_2_factor(t: Length, D_w: Length, p_h: Length) -> Number:
    return 15 * t / (D_w * sqrt(p_h / 25.4))


@equation("K_1")
def type_3_factor(K_11: Number, p_s1: Number, K_12: Number, p_s2: Number) -> Number:
    return (K_11 * p_s1 + K_12 * p_s2) / (p_s1 + p_s2)


@equation("K_1")
def worse_type_factor(K_11: Number, K_12: Number) -> Number:
    return max(K_11, K_12)


@condition()
def slab_is_narrow(N: Number) -> bool:
    return N <= 14


@equation("K_3")
def width_factor(N: Number) -> Number:
    return 0.87 + 0.0688 * N - 0.00222 * N**2


@equation("K")
def bond_factor(K_3: Number, K_1: Number) -> Number:
    return min(K_3 / K_1, 1)


_across_factor = type_1_factor.named("K_11")
_along_factor = type_2_factor.named("K_12")


def slip_reduction(sheet: Sheet, deck: Deck) -> float:
    K_1 = _embossment_factor(sheet, deck)
    if deck.cells is None:
        sheet.assume(Phrase("full_floor_assumed"))
    if deck.cells is not None and sheet.holds(slab_is_narrow, deck.cells):
        K_3 = sheet.step(width_factor, deck.cells)
    else:
        K_3 = sheet.given(_WIDTH_FACTOR, FULL_WIDTH_FACTOR)
    return sheet.step(bond_factor, K_3, K_1)


def _embossment_factor(sheet: Sheet, deck: Deck) -> float:
    embossment = sheet.need(deck.embossment, "deck.embossment")
    D_w, p_h = embossment.web_width, embossment.height
    if embossment.type == 1:
        return sheet.step(type_1_factor, D_w, p_h)
    t = sheet.need(deck.thickness, "deck.thickness")
    if embossment.type == 2:
        return sheet.step(type_2_factor, t, D_w, p_h)
    K_11, K_12 = sheet.step(_across_factor, D_w, p_h), sheet.step(_along_factor, t, D_w, p_h)
    p_s1, p_s2 = embossment.intensity_across, embossment.intensity_along
    if p_s1 is None or p_s2 is None:
        sheet.assume(Phrase("intensities_not_given"))
        return sheet.step(worse_type_factor, K_11, K_12)
    return sheet.step(type_3_factor, K_11, p_s1, K_12, p_s2)
