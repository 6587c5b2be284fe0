"""The loads on one girder, with its own weight and the slab's."""

from komposit_core.calculation.dimensions import (
    GRAVITY,
    Area,
    AreaLoad,
    Length,
    LineLoad,
    UnitWeight,
)
from komposit_core.calculation.equation import equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.composite_girder.steel import steel_properties
from komposit_core.mechanics.statics import Loading, span_loading
from komposit_core.model.loads import Loads
from komposit_core.model.steel_girder import SteelGirder

SELF_STEEL, SELF_CONCRETE = "self_steel", "self_concrete"
"""The two cases of self weight: the girder, and the slab with its haunch and deck."""

STEEL_UNIT_WEIGHT = 7850 * GRAVITY * 1e-9


@equation("b_trib")
def edge_tributary_width(S: Length, b_o: Length) -> Length:
    return S / 2 + b_o


@equation("b_o")
def overhang_to_flange_edge(b_tf: Length) -> Length:
    return b_tf / 2


@equation("w_self_steel")
def girder_self_weight(gamma_s: UnitWeight, A_s: Area) -> LineLoad:
    return gamma_s * A_s


@equation("w_self_concrete")
def solid_slab_weight(
    gamma_c: UnitWeight, b: Length, t_s: Length, b_tf: Length, t_h: Length
) -> LineLoad:
    return gamma_c * (b * t_s + b_tf * t_h)


@equation("t_mean")
def mean_slab_thickness(t_s: Length, h_r: Length, w_r: Length, s_r: Length) -> Length:
    return t_s - h_r * (1 - w_r / s_r)


@equation("w_self_concrete")
def slab_on_deck_weight(
    gamma_c: UnitWeight, b: Length, t_mean: Length, b_tf: Length, t_h: Length, q_deck: AreaLoad
) -> LineLoad:
    return gamma_c * (b * t_mean + b_tf * t_h) + q_deck * b


def slab_overhang(sheet: Sheet, girder: SteelGirder) -> float:
    """Of an edge girder, from its centre line. A part: call it through `sheet.part`."""
    if girder.overhang is not None:
        return girder.overhang
    sheet.assume(Phrase("overhang_not_given"))
    return sheet.step(overhang_to_flange_edge, girder.section.plates.b_tf)


def tributary_width(sheet: Sheet, girder: SteelGirder) -> float | None:
    """The width of slab that the girder carries; None without a `spacing`."""
    if girder.spacing is None or girder.position == "interior":
        return girder.spacing
    return sheet.step(edge_tributary_width, girder.spacing, sheet.part(slab_overhang, girder))


def girder_loading(sheet: Sheet, girder: SteelGirder, fixed: Loads | None = None) -> Loading:
    """A part: call it through `sheet.part`.

    A girder with moving traffic or several spans is no simple span under fixed loads. It is
    unchecked, unless the caller picks out the `fixed` loads and answers for the rest.
    """
    if fixed is None and girder.needs_influence_lines:
        raise Unchecked(Phrase("needs_influence_lines"))
    width, self_weights = tributary_width(sheet, girder), {}
    if girder.loads.self_weight:
        steel = sheet.part(steel_properties, girder.section, girder.steel)
        self_weights[SELF_STEEL] = sheet.step(girder_self_weight, STEEL_UNIT_WEIGHT, steel.A_s)
        b = sheet.need(width, "spacing")
        self_weights[SELF_CONCRETE] = _slab_weight(sheet, girder, b, steel.plates.b_tf)
    return span_loading(sheet, fixed or girder.loads, sum(girder.spans), width, self_weights)


def _slab_weight(sheet: Sheet, girder: SteelGirder, b: float, b_tf: float) -> float:
    slab, deck = girder.slab, girder.slab.deck
    gamma_c = slab.concrete.unit_weight
    if deck is None:
        return sheet.step(solid_slab_weight, gamma_c, b, slab.thickness, b_tf, slab.haunch)
    w_r = sheet.need(deck.mean_rib_width, "slab.deck.rib_width")
    s_r = sheet.need(deck.pitch, "slab.deck.pitch")
    t_mean = sheet.step(mean_slab_thickness, slab.thickness, deck.depth, w_r, s_r)
    q_deck = sheet.need(deck.mass, "slab.deck.mass")
    return sheet.step(slab_on_deck_weight, gamma_c, b, t_mean, b_tf, slab.haunch, q_deck)
