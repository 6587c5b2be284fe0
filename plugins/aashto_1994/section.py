"""The effective width, and the sections that follow from it."""

from komposit_core import (
    BridgeGirder,
    Comparison,
    Length,
    Outcome,
    Phrase,
    Sheet,
    Unchecked,
    bridge,
    check,
    composite_girder,
    concrete_properties,
    equation,
)

from .options import Options

STEEL_MODULUS = 200_000.0
CONCRETE_MODULUS = concrete_properties.ModulusRule(normal=4700, by_density=0.043, normal_from=2155)
BLOCK_FACTOR, PHI_FLEXURE = 0.85, 1.0


@equation("L_e")
def assumed_effective_span(L: Length) -> Length:
    return L / 2


@equation("b_max")
def interior_width(L_e: Length, t_c: Length, t_w: Length, b_tf: Length, S: Length) -> Length:
    return min(L_e / 4, 12 * t_c + max(t_w, b_tf / 2), S)


@equation("b_max")
def edge_width(
    b_int: Length, L_e: Length, t_c: Length, t_w: Length, b_tf: Length, b_o: Length
) -> Length:
    return b_int / 2 + min(L_e / 8, 6 * t_c + max(t_w / 2, b_tf / 4), b_o)


_neighbouring_width = interior_width.named("b_int")


def width_limit(sheet: Sheet, girder: BridgeGirder) -> float:
    plates, S = girder.section.plates, sheet.need(girder.spacing, "spacing")
    L_e, t_c = girder.effective_span or girder.longest_span, girder.slab.solid_thickness
    if girder.continuous and girder.effective_span is None:
        sheet.assume(Phrase("effective_span_not_given"))
        L_e = sheet.step(assumed_effective_span, girder.longest_span)
    if girder.position == "interior":
        return sheet.step(interior_width, L_e, t_c, plates.t_w, plates.b_tf, S)
    b_int = sheet.step(_neighbouring_width, L_e, t_c, plates.t_w, plates.b_tf, S)
    b_o = sheet.part(composite_girder.slab_overhang, girder)
    return sheet.step(edge_width, b_int, L_e, t_c, plates.t_w, plates.b_tf, b_o)


def girder_sections(sheet: Sheet, girder: BridgeGirder) -> bridge.Sections:
    b_eff = sheet.part(bridge.width_used, girder, width_limit)
    E, factor = girder.steel.modulus or STEEL_MODULUS, sheet.options(Options).long_term_factor
    return bridge.composite_sections(sheet, girder, b_eff, E, CONCRETE_MODULUS, factor)


@check("effective-width", concerns=BridgeGirder)
def effective_width(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    if girder.lacks_piers:
        sheet.need(girder.effective_span, "effective_span")
    among = bridge.stretches(sheet, girder)
    worst = bridge.worst_stretch(among, lambda each: bridge.width_outcome(sheet, each, width_limit))
    fails = isinstance(worst, Comparison) and not worst.passes
    if not fails and any(map(bridge.hardly_sags, among)):
        raise Unchecked(Phrase("width_rests_on_assumed_span"))
    return worst
