"""The composite section, and whether it is compact."""

from komposit_core import (
    BridgeGirder,
    Length,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Unchecked,
    at_most,
    bridge,
    check,
    concrete_properties,
    condition,
    equation,
    exact,
)

STEEL_MODULUS = 200_000.0
CONCRETE_MODULUS = concrete_properties.ModulusRule(normal=4700, by_density=0.043, normal_from=2155)
LONG_TERM_FACTOR = 3.0
COMPACT_WEB = 3.76
SLENDEREST_WEB = 150.0


@equation("b_max")
def slab_width(L_e: Length, t_c: Length, t_w: Length, b_tf: Length, S: Length) -> Length:
    return min(L_e / 4, 12 * t_c + max(t_w, b_tf / 2), S)


@condition(empirical=True)
def steel_may_be_compact(F_y: Stress) -> bool:
    return F_y <= 485


@equation("lambda_D")
def web_proportion(D: Length, t_w: Length) -> Number:
    return D / t_w


def require_one_span(girder: BridgeGirder) -> None:
    if girder.needs_influence_lines:
        raise Unchecked(Phrase("girder_needs_analysis"))


def width_limit(sheet: Sheet, girder: BridgeGirder) -> float:
    if girder.position != "interior":
        raise Unchecked(Phrase("girder_is_at_edge"))
    L_e = girder.longest_span
    if girder.continuous:
        L_e = sheet.need(girder.effective_span, "effective_span")
    plates, S = girder.section.plates, sheet.need(girder.spacing, "spacing")
    return sheet.step(slab_width, L_e, girder.slab.solid_thickness, plates.t_w, plates.b_tf, S)


def girder_sections(sheet: Sheet, girder: BridgeGirder) -> bridge.Sections:
    b_eff = sheet.part(bridge.width_used, girder, width_limit)
    E = girder.steel.modulus or STEEL_MODULUS
    return bridge.composite_sections(sheet, girder, b_eff, E, CONCRETE_MODULUS, LONG_TERM_FACTOR)


def require_compact(sheet: Sheet, sections: bridge.Sections, block_factor: float) -> None:
    F_y = max(layer.f_y for layer in sections.steel.layers)
    rules = bridge.PlasticRules(block_factor, COMPACT_WEB, betas=())
    if not (
        sheet.holds(steel_may_be_compact, exact(F_y))
        and bridge.has_compact_web(sheet, sections, rules)
    ):
        raise Unchecked(Phrase("section_is_not_compact"))


@check("effective-width", concerns=BridgeGirder)
def effective_width(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    require_one_span(girder)
    return bridge.width_outcome(sheet, girder, width_limit)


@check("web-proportion", concerns=BridgeGirder)
def web(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    require_one_span(girder)
    ratio = sheet.step(web_proportion, girder.section.plates.D, girder.section.plates.t_w)
    return at_most(ratio, SLENDEREST_WEB, Number, ("lambda_D", "lambda_max"))
