"""Sagging strength of the composite section."""

from komposit_core import (
    BridgeGirder,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    bridge,
    check,
    equation,
    for_information,
)

from .hogging import hogging_strength
from .loads import known_moments, strength_moments
from .reductions import hybrid_reduction, load_shedding
from .section import BLOCK_FACTOR, PHI_FLEXURE, girder_sections

CONTINUITY = bridge.ContinuityRules(1.3, PHI_FLEXURE, hogging_strength)
PLASTIC_RULES = bridge.PlasticRules(BLOCK_FACTOR, compact_web=3.76, betas=((250, 0.9), (345, 0.7)))


@equation("F_t")
def top_flange_resistance(R_b: Number, R_h: Number, F_yc: Stress) -> Stress:
    return R_b * R_h * F_yc


@equation("F_b")
def bottom_flange_resistance(R_h: Number, F_yt: Stress) -> Stress:
    return R_h * F_yt


@equation("M_n")
def elastic_nominal_moment(M_F: Moment, M_p: Moment) -> Moment:
    return min(M_F, M_p)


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
    D_c, f_c = sheet.part(bridge.factored_web_stress, sections, moments)
    R_b = load_shedding(sheet, sections.steel, sections.E, D_c, f_c)
    F_t = sheet.step(top_flange_resistance, R_b, R_h, sections.steel.f_y_top)
    F_b = sheet.step(bottom_flange_resistance, R_h, sections.steel.f_y_bottom)
    M_F = bridge.moment_at_flange_limits(sheet, sections, moments, F_t, F_b)
    return bridge.Strength(M_y, sheet.step(elastic_nominal_moment, M_F, design.M_p))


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
