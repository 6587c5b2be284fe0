"""The loads on the strip."""

from komposit_core.calculation.dimensions import Area, AreaLoad, Force, Length, LineLoad, UnitWeight
from komposit_core.calculation.equation import equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.deck_strip.section import strip_geometry
from komposit_core.mechanics.statics import (
    SELF_WEIGHT,
    Loading,
    SpanLoad,
    service_load,
    span_loading,
)
from komposit_core.model.deck import STRIP_WIDTH
from komposit_core.model.deck_slab import DeckSlab

PERMANENT = (SELF_WEIGHT, "dead", "superimposed", "wearing")
TRANSIENT = ("live", "roof_live", "rain")


@equation("A_c")
def strip_concrete_area(b: Length, h_c: Length, d_d: Length, W_r: Length, C_s: Length) -> Area:
    return b * (h_c + d_d * W_r / C_s)


@equation("w_self", key="w_self_weight")
def strip_self_weight(gamma_c: UnitWeight, A_c: Area, q_deck: AreaLoad, b: Length) -> LineLoad:
    return gamma_c * A_c + q_deck * b


def concrete_area(sheet: Sheet, slab: DeckSlab) -> float:
    """A part."""
    strip, deck = sheet.part(strip_geometry, slab), slab.deck
    W_r = sheet.need(deck.mean_rib_width, "deck.rib_width")
    C_s = sheet.need(deck.pitch, "deck.pitch")
    return sheet.step(strip_concrete_area, strip.b, strip.h_c, deck.depth, W_r, C_s)


def self_weight(sheet: Sheet, slab: DeckSlab) -> float:
    A_c, q_deck = sheet.part(concrete_area, slab), sheet.need(slab.deck.mass, "deck.mass")
    return sheet.step(strip_self_weight, slab.concrete.unit_weight, A_c, q_deck, STRIP_WIDTH)


def strip_loading(sheet: Sheet, slab: DeckSlab) -> Loading:
    """A part."""
    sheet.assume(Phrase("strip_is_simple_span"))
    self_weights = {SELF_WEIGHT: self_weight(sheet, slab)} if slab.loads.self_weight else {}
    loading = span_loading(sheet, slab.loads, slab.span, STRIP_WIDTH, self_weights)
    items = [item for items in slab.loads.given().values() for item in items]
    if not all(
        item.value and (item.value.is_a(AreaLoad) or item.value.is_a(Force)) for item in items
    ):
        sheet.assume(Phrase("loads_on_one_strip"))
    return loading


def transient_load(sheet: Sheet, loading: Loading) -> SpanLoad:
    """The live, roof live and rain loads together, unfactored."""
    if not loading.unfactored("live", "roof_live"):
        raise Unchecked(Phrase("no_live_load"))
    return service_load(sheet, loading, "L", *TRANSIENT)
