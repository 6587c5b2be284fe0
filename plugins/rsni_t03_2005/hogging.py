"""Hogging strength of the steel with the slab's bars. The bottom flange buckles by chapter 7."""

from math import sqrt

from komposit_core import (
    BridgeGirder,
    Length,
    Moment,
    Outcome,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    bridge,
    check,
    condition,
    equation,
    exact,
)

from .bare_section import (
    bare_moments,
    flange_buckling,
    moments_of_compressed_flange,
    web_buckling_at,
)
from .construction import lateral_buckling
from .loads import RULES, strength_hogging
from .section import PHI_FLEXURE

STRONGEST_COMPACT, LEAST_SLAB_STEEL = 345.0, 0.01


@condition()
def grade_may_be_compact(F_y: Stress, F_y_max: Stress) -> bool:
    return F_y <= F_y_max


@condition()
def flange_does_not_buckle(M_flange: Moment, M_ltb: Moment, M_ps: Moment) -> bool:
    return min(M_flange, M_ltb) >= M_ps


@condition(empirical=True)
def hogging_web_is_compact(D_cp: Length, t_w: Length, f_y: Stress) -> bool:
    return 2 * D_cp / t_w <= 1680 / sqrt(f_y)


@equation("F_b", key="F_b_hogging")
def buckling_flange_stress(
    M_flange: Moment, M_web: Moment, M_ltb: Moment, S: SectionModulus, f_y: Stress
) -> Stress:
    return min(min(M_flange, M_web, M_ltb) / S, f_y)


@equation("M_n", key="M_n_hogging")
def compact_hogging_moment(M_p: Moment) -> Moment:
    return M_p


@equation("M_n", key="M_n_hogging")
def elastic_hogging_moment(M_F: Moment, M_p: Moment) -> Moment:
    return min(M_F, M_p)


def hogging_strength(sheet: Sheet, moments: bridge.StagedMoments) -> bridge.Strength:
    bridge.name_section(sheet, moments)
    steel, turned = moments.sections.steel, sheet.part(bridge.upside_down, moments.girder)
    M_p, D_cp = sheet.part(bridge.hogging_plastic, moments.sections)
    M_y, bare = sheet.part(bridge.hogging_yield_moment, moments), sheet.part(bare_moments, turned)
    # A buckling moment becomes the bottom flange's stress only through that flange's own modulus.
    if bare.steel.S_top > (1 + 1e-9) * bare.S:
        bare = sheet.part(moments_of_compressed_flange, bare)
    M_flange, M_ltb = sheet.part(flange_buckling, bare), sheet.part(lateral_buckling, turned, bare)
    F_y = exact(max(layer.f_y for layer in steel.layers))
    if (
        F_y == exact(bare.f_y)
        and sheet.holds(grade_may_be_compact, F_y, STRONGEST_COMPACT)
        and sheet.holds(flange_does_not_buckle, M_flange, M_ltb, bare.M_p)
        and sheet.holds(hogging_web_is_compact, D_cp, steel.plates.t_w, F_y)
    ):
        return bridge.Strength(M_y, sheet.step(compact_hogging_moment, M_p), is_compact=True)
    sheet.note(Phrase("hogging_is_not_compact"))
    M_web = web_buckling_at(sheet, bare, sheet.part(bridge.hogging_stresses, moments).D_c)
    F_b = sheet.step(buckling_flange_stress, M_flange, M_web, M_ltb, bare.S, bare.f_y)
    M_F = bridge.hogging_moment_at_limits(sheet, moments, bare.f_y, F_b)
    return bridge.Strength(M_y, sheet.step(elastic_hogging_moment, M_F, M_p))


def hogging_strengths(sheet: Sheet, girder: BridgeGirder) -> list[bridge.Strength]:
    return [sheet.part(hogging_strength, each) for each in sheet.part(strength_hogging, girder)]


@check("negative-flexure", concerns=BridgeGirder)
def negative_flexure(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    def outcome() -> Outcome:
        moments, strengths = sheet.part(strength_hogging, girder), hogging_strengths(sheet, girder)
        return bridge.flexure_outcome(sheet, girder, PHI_FLEXURE, moments, strengths)

    return bridge.at_piers(girder, outcome)


@check("slab-steel", concerns=BridgeGirder)
def slab_steel(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return bridge.at_piers(
        girder, lambda: bridge.slab_steel_outcome(sheet, girder, RULES, LEAST_SLAB_STEEL)
    )
