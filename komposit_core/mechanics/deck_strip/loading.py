"""The loads on the strip."""

from komposit_core.calculation.dimensions import Area, AreaLoad, Length, LineLoad, UnitWeight
from komposit_core.calculation.equation import equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.deck_strip.section import strip_geometry
from komposit_core.mechanics.statics import SELF_WEIGHT, Loading, span_loading
from komposit_core.model.deck_slab import DeckSlab


@equation("A_c")
def strip_concrete_area(b: Length, h_c: Length, d_d: Length, W_r: Length, C_s: Length) -> Area:
    return b * (h_c + d_d * W_r / C_s)


@equation("w_self", key="w_self_weight")
def strip_self_weight(gamma_c: UnitWeight, A_c: Area, q_deck: AreaLoad, b: Length) -> LineLoad:
    return gamma_c * A_c + q_deck * b


def strip_loading(sheet: Sheet, slab: DeckSlab) -> Loading:
    """A part: call it through `sheet.part`."""
    strip, deck = sheet.part(strip_geometry, slab), slab.deck
    sheet.assume(Phrase("strip_is_simple_span"))
    self_weights = {}
    if slab.loads.self_weight:
        W_r = sheet.need(deck.mean_rib_width, "deck.rib_width")
        C_s = sheet.need(deck.pitch, "deck.pitch")
        A_c = sheet.step(strip_concrete_area, strip.b, strip.h_c, deck.depth, W_r, C_s)
        gamma_c, q_deck = slab.concrete.unit_weight, sheet.need(deck.mass, "deck.mass")
        self_weights[SELF_WEIGHT] = sheet.step(strip_self_weight, gamma_c, A_c, q_deck, strip.b)
    loading = span_loading(sheet, slab.loads, slab.span, strip.b, self_weights)
    values = [item.value for items in slab.loads.given().values() for item in items if item.value]
    if not all(value.is_a(AreaLoad) for value in values):
        sheet.assume(Phrase("loads_on_one_strip"))
    return loading
