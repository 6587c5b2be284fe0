"""Hogging strength of the steel with the slab's bars."""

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
    bridge,
    check,
    composite_girder,
    condition,
    equation,
    exact,
    governing,
)

from .construction import greatest_flange_ratio
from .lateral_buckling import (
    buckles_inelastically,
    flange_gyration_radius,
    fully_braced_length,
    is_fully_braced,
)
from .loads import RULES, strength_hogging
from .reductions import hybrid_of_either_flange, is_hybrid, load_shedding
from .section import PHI_FLEXURE

STRONGEST_COMPACT, LEAST_SLAB_STEEL = 345.0, 0.01


@condition()
def grade_may_be_compact(F_y: Stress, F_y_max: Stress) -> bool:
    return F_y <= F_y_max


@equation("u_w")
def hogging_web_use(D_cp: Length, t_w: Length, E: Stress, F_yc: Stress) -> Number:
    return 2 * D_cp / t_w / (3.76 * sqrt(E / F_yc))


@equation("u_f")
def hogging_flange_use(b_bf: Length, t_bf: Length, E: Stress, F_yc: Stress) -> Number:
    return b_bf / (2 * t_bf) / (0.382 * sqrt(E / F_yc))


@condition()
def plates_are_compact(u_w: Number, u_f: Number) -> bool:
    return max(u_w, u_f) <= 1


@condition()
def one_plate_is_stocky(u_w: Number, u_f: Number) -> bool:
    return min(u_w, u_f) <= 0.75


@condition()
def plates_are_compact_together(u_w: Number, u_f: Number) -> bool:
    return 3.76 * u_w + 9.35 * 0.382 * u_f <= 6.25


@condition()
def bracing_is_compact(
    L_b: Length, M_u: Moment, M_p: Moment, r_y: Length, E: Stress, F_yc: Stress
) -> bool:
    return L_b <= (0.124 - 0.0759 * min(M_u / M_p, 1)) * r_y * E / F_yc


@equation("M_n", key="M_n_hogging")
def compact_hogging_moment(M_p: Moment) -> Moment:
    return M_p


@equation("M_n", key="M_n_hogging")
def elastic_hogging_moment(M_F: Moment, M_p: Moment) -> Moment:
    return min(M_F, M_p)


@equation("L_r", key="L_r_hogging")
def composite_buckling_length(r_t: Length, E: Stress, F_yc: Stress) -> Length:
    return 4.44 * r_t * sqrt(E / F_yc)


@equation("F_b", key="F_b_hogging")
def braced_flange_stress(R_b: Number, R_h: Number, F_yc: Stress) -> Stress:
    return R_b * R_h * F_yc


@equation("F_b", key="F_b_hogging")
def inelastic_flange_stress(
    R_b: Number, R_h: Number, F_yc: Stress, L_b: Length, r_t: Length, E: Stress
) -> Stress:
    return R_b * R_h * F_yc * min(1.33 - 0.187 * L_b / r_t * sqrt(F_yc / E), 1)


@equation("F_b", key="F_b_hogging")
def elastic_flange_stress(R_b: Number, R_h: Number, E: Stress, L_b: Length, r_t: Length) -> Stress:
    return R_b * R_h * 9.86 * E / (L_b / r_t) ** 2


@equation("F_t", key="F_t_hogging")
def tension_flange_stress(R_h: Number, F_yt: Stress) -> Stress:
    return R_h * F_yt


_gyration_radius = flange_gyration_radius.named(
    "r_t", key="r_t_hogging", label="bottom_gyration_radius", I_yc="I_yt", b_tf="b_bf", t_tf="t_bf"
)
_braced_length = fully_braced_length.named("L_p", key="L_p_hogging")


def hogging_reductions(sheet: Sheet, moments: bridge.StagedMoments) -> tuple[float, float]:
    """R_b and R_h."""
    bridge.name_section(sheet, moments)
    f_c, _, D_c = sheet.part(bridge.hogging_stresses, moments)
    sections = moments.sections
    R_b = load_shedding(sheet, sections.steel, sections.E, D_c, f_c, is_hogging=True)
    return R_b, hybrid_of_either_flange(sheet, sections.steel, D_c, is_hogging=True)


def hogging_strength(sheet: Sheet, moments: bridge.StagedMoments) -> bridge.Strength:
    bridge.name_section(sheet, moments)
    steel, L_b = moments.sections.steel, bridge.bottom_bracing(sheet, moments.girder)
    sheet.assume(Phrase("moment_gradient_ignored"))
    M_p = sheet.part(bridge.hogging_plastic, moments.sections).M_p
    M_y = sheet.part(bridge.hogging_yield_moment, moments)
    if _is_compact(sheet, moments, L_b):
        return bridge.Strength(M_y, sheet.step(compact_hogging_moment, M_p), is_compact=True)
    sheet.note(Phrase("hogging_is_not_compact"))
    R_b, R_h = sheet.part(hogging_reductions, moments)
    F_b = _bottom_flange(sheet, moments, L_b, R_b, R_h)
    F_t = sheet.step(tension_flange_stress, R_h, steel.f_y_top)
    M_F = bridge.hogging_moment_at_limits(sheet, moments, F_t, F_b)
    return bridge.Strength(M_y, sheet.step(elastic_hogging_moment, M_F, M_p))


def hogging_strengths(sheet: Sheet, girder: BridgeGirder) -> list[bridge.Strength]:
    return [sheet.part(hogging_strength, each) for each in sheet.part(strength_hogging, girder)]


def _is_compact(sheet: Sheet, moments: bridge.StagedMoments, L_b: float) -> bool:
    steel, E = moments.sections.steel, moments.sections.E
    plates, F_yc = steel.plates, steel.f_y_bottom
    F_y = exact(max(layer.f_y for layer in steel.layers))
    if is_hybrid(steel) or not sheet.holds(grade_may_be_compact, F_y, STRONGEST_COMPACT):
        return False
    M_p, D_cp = sheet.part(bridge.hogging_plastic, moments.sections)
    u_w = sheet.step(hogging_web_use, D_cp, plates.t_w, E, F_yc)
    u_f = sheet.step(hogging_flange_use, plates.b_bf, plates.t_bf, E, F_yc)
    if not sheet.holds(plates_are_compact, u_w, u_f):
        return False
    if not sheet.holds(one_plate_is_stocky, u_w, u_f) and not sheet.holds(
        plates_are_compact_together, u_w, u_f
    ):
        return False
    r_y = sheet.part(composite_girder.buckling_properties, steel).r_y
    return sheet.holds(bracing_is_compact, L_b, moments.total.value, M_p, r_y, E, F_yc)


def _bottom_flange(
    sheet: Sheet, moments: bridge.StagedMoments, L_b: float, R_b: float, R_h: float
) -> float:
    steel, E = moments.sections.steel, moments.sections.E
    (*_, t_w, b_bf, t_bf), F_yc = steel.plates, steel.f_y_bottom
    I_yt = sheet.part(composite_girder.buckling_properties, steel).I_yt
    D_c = sheet.part(bridge.hogging_stresses, moments).D_c
    r_t = sheet.step(_gyration_radius, I_yt, b_bf, t_bf, D_c, t_w)
    if sheet.holds(is_fully_braced, L_b, sheet.step(_braced_length, r_t, E, F_yc)):
        return sheet.step(braced_flange_stress, R_b, R_h, F_yc)
    if sheet.holds(buckles_inelastically, L_b, sheet.step(composite_buckling_length, r_t, E, F_yc)):
        return sheet.step(inelastic_flange_stress, R_b, R_h, F_yc, L_b, r_t, E)
    return sheet.step(elastic_flange_stress, R_b, R_h, E, L_b, r_t)


@check("negative-flexure", concerns=BridgeGirder)
def negative_flexure(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    def outcome() -> Outcome:
        moments, strengths = sheet.part(strength_hogging, girder), hogging_strengths(sheet, girder)
        return bridge.flexure_outcome(sheet, girder, PHI_FLEXURE, moments, strengths)

    return bridge.at_piers(girder, outcome)


@check("pier-flange", concerns=BridgeGirder)
def pier_flange(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    def outcome() -> Outcome:
        comparisons = []
        for moments in sheet.part(strength_hogging, girder):
            f_c, _, D_c = sheet.part(bridge.hogging_stresses, moments)
            plates, E = moments.sections.steel.plates, moments.sections.E
            if f_c > 0 and D_c > 0 and not sheet.part(hogging_strength, moments).is_compact:
                bridge.name_section(sheet, moments)
                ratio = sheet.step(bridge.bottom_flange_ratio, plates.b_bf, plates.t_bf)
                limit = sheet.step(greatest_flange_ratio, E, f_c, D_c, plates.t_w)
                at = moments.total._replace(value=ratio)
                comparisons.append(at.against(limit, Number, ("lambda_f", "lambda_f_max")))
        if not comparisons:
            raise NotApplicable(Phrase("hogging_is_compact"))
        return governing(*comparisons)

    return bridge.at_piers(girder, outcome)


@check("slab-steel", concerns=BridgeGirder)
def slab_steel(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return bridge.at_piers(
        girder, lambda: bridge.slab_steel_outcome(sheet, girder, RULES, LEAST_SLAB_STEEL)
    )
