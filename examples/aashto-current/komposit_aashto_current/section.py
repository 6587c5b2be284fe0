"""The girders that this plugin accepts, and their composite sections. Values are in N and mm."""

from komposit_core import (
    BridgeGirder,
    Length,
    Outcome,
    Phrase,
    Sheet,
    Unchecked,
    bridge,
    check,
    composite_girder,
    concrete_properties,
    condition,
    equation,
)

STEEL_MODULUS = 200_000.0
CONCRETE_MODULUS = concrete_properties.ModulusRule(normal=4700, by_density=0.043, normal_from=2155)
LONG_TERM_FACTOR = 3.0


@equation("b_max")
def width_of_1994(L_e: Length, t_s: Length, t_w: Length, b_tf: Length, S: Length) -> Length:
    return min(L_e / 4, 12 * t_s + max(t_w, b_tf / 2), S)


@equation("b_max")
def tributary_width(S: Length) -> Length:
    return S


@condition()
def width_is_allowed(b_eff: Length, b_max: Length) -> bool:
    return b_eff <= b_max


def steel_in_scope(sheet: Sheet, girder: BridgeGirder) -> composite_girder.SteelProperties:
    """Every check comes through here, so none can pass a girder that is out of scope."""
    if girder.needs_influence_lines:
        raise Unchecked(Phrase("spans_or_traffic_not_handled"))
    if girder.position != "interior":
        raise Unchecked(Phrase("edge_girder_not_handled"))
    if girder.slab.deck is not None:
        raise Unchecked(Phrase("steel_deck_not_handled"))
    steel = bridge.steel_of(sheet, girder)
    if not steel.f_y_top == steel.f_y_web == steel.f_y_bottom:
        raise Unchecked(Phrase("hybrid_not_handled"))
    return steel


def widest_slab(sheet: Sheet, girder: BridgeGirder) -> float:
    plates = steel_in_scope(sheet, girder).plates
    S = sheet.need(girder.spacing, "spacing")
    if girder.slab.effective_width is not None:
        return sheet.step(tributary_width, S)
    sheet.assume(Phrase("width_is_of_1994"))
    L_e = sheet.need(girder.effective_span, "effective_span") if girder.continuous else girder.span
    return sheet.step(width_of_1994, L_e, girder.slab.thickness, plates.t_w, plates.b_tf, S)


def girder_sections(sheet: Sheet, girder: BridgeGirder) -> bridge.Sections:
    b_max = sheet.part(widest_slab, girder)
    b_eff = sheet.part(bridge.width_used, girder, widest_slab)
    # width_used takes a given width on trust, and nothing may pass on slab that is not there.
    if not sheet.holds(width_is_allowed, b_eff, b_max):
        raise Unchecked(Phrase("slab_is_too_wide"))
    E = girder.steel.modulus or STEEL_MODULUS
    return bridge.composite_sections(sheet, girder, b_eff, E, CONCRETE_MODULUS, LONG_TERM_FACTOR)


@check("effective-width", concerns=BridgeGirder)
def effective_width(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return bridge.width_outcome(sheet, girder, widest_slab)
