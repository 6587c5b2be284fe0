"""Sagging strength of the composite section, by chapter 8."""

from math import sqrt

from komposit_core import (
    BridgeGirder,
    Length,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    bridge,
    check,
    condition,
    equation,
    for_information,
)

from .hogging import hogging_strength
from .loads import known_moments, strength_moments
from .section import BLOCK_FACTOR, PHI_FLEXURE, girder_sections

CONTINUITY = bridge.ContinuityRules(1.3, PHI_FLEXURE, hogging_strength)
PLASTIC_RULES = bridge.PlasticRules(
    block_factor=BLOCK_FACTOR, compact_web=3.76, betas=((250.0, 0.9), (345.0, 0.7))
)

_HOMOGENEOUS = Symbol("R_h", Number, "weaker_web_factor")


@equation("R_h")
def weaker_web_factor(f_yw: Stress, f_yf: Stress) -> Number:
    return f_yw / f_yf


@equation("F_t")
def flange_elastic_limit(f_yf: Stress, f_yw: Stress) -> Stress:
    return min(f_yf, f_yw)


@equation("M_n")
def first_yield_strength(M_y: Moment, M_p: Moment) -> Moment:
    return min(M_y, M_p)


_bottom_flange_limit = flange_elastic_limit.named("F_b")
_hybrid_strength = first_yield_strength.named("M_n", M_y="M_F")


@condition(empirical=True)
def web_buckles_before_yield(D_c: Length, t_w: Length, f_y: Stress) -> bool:
    return 2 * D_c / t_w > 2550 / sqrt(f_y)


def hybrid_reduction(sheet: Sheet, sections: bridge.Sections) -> float:
    steel = sections.steel
    f_yf = max(steel.f_y_top, steel.f_y_bottom)
    if steel.f_y_web >= f_yf:
        return sheet.given(_HOMOGENEOUS, 1.0, Phrase("web_is_not_weaker"))
    sheet.assume(Phrase("hybrid_held_to_web"))
    return sheet.step(weaker_web_factor, steel.f_y_web, f_yf)


def sagging_strength(
    sheet: Sheet, girder: BridgeGirder, moments: bridge.StagedMoments
) -> bridge.Strength:
    bridge.name_section(sheet, moments)
    sections, design = moments.sections, bridge.design_at(sheet, moments, PLASTIC_RULES)
    M_y = sheet.part(bridge.yield_moment, sections, moments)
    R_h = sheet.part(hybrid_reduction, sections)
    if design.obstacle is None:
        M_ni = bridge.interpolated_moment(sheet, design, M_y)
        M_n = bridge.continuous_span_moment(sheet, girder, moments, CONTINUITY, M_ni, M_y, R_h)
        return bridge.Strength(M_y, M_n)
    sheet.assume(design.obstacle)
    steel = sections.steel
    if R_h < 1:  # the permanent stresses stay as they are, so M_y cannot simply be scaled
        F_t = sheet.step(flange_elastic_limit, steel.f_y_top, steel.f_y_web)
        F_b = sheet.step(_bottom_flange_limit, steel.f_y_bottom, steel.f_y_web)
        M_F = bridge.moment_at_flange_limits(sheet, sections, moments, F_t, F_b)
        M_n = sheet.step(_hybrid_strength, M_F, design.M_p)
    else:
        M_n = sheet.step(first_yield_strength, M_y, design.M_p)
    D_c, _ = sheet.part(bridge.factored_web_stress, sections, moments)
    if sheet.holds(web_buckles_before_yield, D_c, steel.plates.t_w, steel.f_y_top):
        raise Unchecked(Phrase("slender_web_has_no_rule"))
    return bridge.Strength(M_y, M_n)


def strengths(sheet: Sheet, girder: BridgeGirder) -> list[bridge.Strength]:
    return [sheet.part(sagging_strength, girder, each) for each in known_moments(sheet, girder)]


@check("web-compactness", concerns=BridgeGirder)
def web_compactness(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    def outcome(span: BridgeGirder) -> Outcome:
        return bridge.compactness_outcome(sheet, sheet.part(girder_sections, span), PLASTIC_RULES)

    return bridge.worst_stretch(bridge.stretches(sheet, girder, piers=False), outcome)


@check("ductility", concerns=BridgeGirder)
def ductility(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    def outcome(span: BridgeGirder) -> Outcome:
        sections = sheet.part(girder_sections, span)
        return bridge.ductility_outcome(sheet.part(bridge.plastic_design, sections, PLASTIC_RULES))

    return bridge.worst_stretch(bridge.stretches(sheet, girder, piers=False), outcome)


@check("nominal-moment", concerns=BridgeGirder)
def nominal_moment(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return for_information(strengths(sheet, girder)[0].M_n, Moment, "M_n")


@check("positive-flexure", concerns=BridgeGirder)
def positive_flexure(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    moments = sheet.part(strength_moments, girder)
    return bridge.flexure_outcome(sheet, girder, PHI_FLEXURE, moments, strengths(sheet, girder))


@check("slab-crushing", concerns=BridgeGirder)
def slab_crushing(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    if not girder.has_piers:  # known without the loads
        sections = sheet.part(girder_sections, girder)
        if sheet.part(bridge.plastic_design, sections, PLASTIC_RULES).obstacle is None:
            raise NotApplicable(Phrase("ductility_guards_the_slab"))
    return bridge.slab_crushing_outcome(sheet, sheet.part(strength_moments, girder), PLASTIC_RULES)
