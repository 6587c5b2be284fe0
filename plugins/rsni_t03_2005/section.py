"""The effective width, the sections that follow from it, and the steel's proportions."""

from komposit_core import (
    BridgeGirder,
    Length,
    Number,
    Outcome,
    Phrase,
    Sheet,
    bridge,
    check,
    concrete_properties,
    equation,
)

from .options import Options

STEEL_MODULUS, SHEAR_MODULUS = 200_000.0, 80_000.0
CONCRETE_MODULUS = concrete_properties.ModulusRule(normal=4700, by_density=0.043, normal_from=2155)
BLOCK_FACTOR, PHI_FLEXURE = 0.85, 0.9
SIMPLE_SPAN_DIVISOR, CONTINUOUS_SPAN_DIVISOR = 5.0, 7.0
LEAST_FLANGE_SHARE, GREATEST_FLANGE_SHARE = 0.1, 0.9


@equation("b_max")
def two_sided_width(L: Length, k: Number, S: Length, t_c: Length) -> Length:
    return min(L / k, S, 12 * t_c)


@equation("b_max")
def one_sided_width(b_int: Length, b_o: Length) -> Length:
    return b_int / 2 + min(b_int / 2, b_o)


_width_with_two_sides = two_sided_width.named("b_int")


def width_limit(sheet: Sheet, girder: BridgeGirder) -> float:
    k = CONTINUOUS_SPAN_DIVISOR if girder.continuous else SIMPLE_SPAN_DIVISOR
    limits = (
        girder.longest_span,
        k,
        sheet.need(girder.spacing, "spacing"),
        girder.slab.solid_thickness,
    )
    if girder.position == "interior":
        return sheet.step(two_sided_width, *limits)
    if girder.overhang:
        sheet.assume(Phrase("overhang_counts_up_to_half"))
    b_int = sheet.step(_width_with_two_sides, *limits)
    return sheet.step(one_sided_width, b_int, girder.overhang or 0.0)


def girder_sections(sheet: Sheet, girder: BridgeGirder) -> bridge.Sections:
    return bridge.composite_sections(
        sheet,
        girder,
        sheet.part(bridge.width_used, girder, width_limit),
        girder.steel.modulus or STEEL_MODULUS,
        CONCRETE_MODULUS,
        sheet.options(Options).long_term_factor,
    )


@check("effective-width", concerns=BridgeGirder)
def effective_width(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    among = bridge.stretches(sheet, girder)
    return bridge.worst_stretch(among, lambda each: bridge.width_outcome(sheet, each, width_limit))


@check("proportions", concerns=BridgeGirder)
def proportions(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    def outcome(stretch: BridgeGirder) -> Outcome:
        steel = bridge.steel_of(sheet, stretch)
        return bridge.flange_share_outcome(sheet, steel, LEAST_FLANGE_SHARE, GREATEST_FLANGE_SHARE)

    return bridge.worst_stretch(bridge.stretches(sheet, girder), outcome)
