"""The bare girder under wet concrete."""

from math import sqrt
from typing import NamedTuple

from komposit_core import (
    BridgeGirder,
    Comparison,
    Length,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    bridge,
    check,
    equation,
    governing,
    statics,
)

from . import web
from .lateral_buckling import buckling_moment
from .loads import CONSTRUCTION
from .reductions import (
    hybrid_of_either_flange,
    load_shedding,
)
from .section import PHI_FLEXURE, STEEL_MODULUS


@equation("f_c", key="f_c_construction")
def wet_flange_stress(M_u: Moment, S_st: SectionModulus) -> Stress:
    return M_u / S_st


@equation("M_yc")
def top_flange_yield_moment(F_yc: Stress, S_st: SectionModulus) -> Moment:
    return F_yc * S_st


@equation("M_ys")
def bare_yield_moment(
    R_b: Number, R_h: Number, M_yc: Moment, F_yt: Stress, S_sb: SectionModulus
) -> Moment:
    return R_h * min(R_b * M_yc, F_yt * S_sb)


@equation("phi_M_n", key="phi_M_n_construction")
def braced_design_moment(phi_f: Number, M_ys: Moment) -> Moment:
    return phi_f * M_ys


@equation("phi_M_n", key="phi_M_n_construction")
def unbraced_design_moment(phi_f: Number, M_ys: Moment, M_ltb: Moment) -> Moment:
    return phi_f * min(M_ys, M_ltb)


@equation("lambda_f")
def flange_ratio(b_tf: Length, t_tf: Length) -> Number:
    return b_tf / (2 * t_tf)


@equation("lambda_f_max")
def greatest_flange_ratio(E: Stress, f_c: Stress, D_c: Length, t_w: Length) -> Number:
    return 1.38 * sqrt(E / (f_c * sqrt(2 * D_c / t_w)))


class Wet(NamedTuple):
    M_u: statics.Effect
    girder: BridgeGirder
    """With its compressed flange on top."""
    D_c: float
    f_c: float


def wet_concrete_stress(sheet: Sheet, girder: BridgeGirder) -> list[Wet]:
    found = []
    for M_u, bent in sheet.part(bridge.construction_moments, girder, CONSTRUCTION):
        steel = bridge.steel_of(sheet, bent)
        bridge.name_place(sheet, bent)
        f_c = sheet.step(wet_flange_stress, M_u.value, steel.S_top)
        found.append(Wet(M_u, bent, bridge.bare_web_in_compression(sheet, steel), f_c))
    return found


@check("construction-flexure", concerns=BridgeGirder)
def construction_flexure(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return governing(*(_bending(sheet, *wet) for wet in sheet.part(wet_concrete_stress, girder)))


def _bending(
    sheet: Sheet, M_u: statics.Effect, girder: BridgeGirder, D_c: float, f_c: float
) -> Comparison:
    bridge.name_place(sheet, girder)
    steel, E = bridge.steel_of(sheet, girder), girder.steel.modulus or STEEL_MODULUS
    R_b, R_h = load_shedding(sheet, steel, E, D_c, f_c), hybrid_of_either_flange(sheet, steel, D_c)
    M_yc = sheet.step(top_flange_yield_moment, steel.f_y_top, steel.S_top)
    M_ys = sheet.step(bare_yield_moment, R_b, R_h, M_yc, steel.f_y_bottom, steel.S_bottom)
    M_ltb = buckling_moment(sheet, girder, D_c, R_b, R_h, M_yc)
    if M_ltb is None:
        phi_M_n = sheet.step(braced_design_moment, PHI_FLEXURE, M_ys)
    else:
        phi_M_n = sheet.step(unbraced_design_moment, PHI_FLEXURE, M_ys, M_ltb)
    return M_u.against(phi_M_n, Moment, ("M_u", "phi_M_n"))


@check("construction-flange", concerns=BridgeGirder)
def construction_flange(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    comparisons, E = [], girder.steel.modulus or STEEL_MODULUS
    for M_u, bent, D_c, f_c in sheet.part(wet_concrete_stress, girder):
        if f_c > 0 and D_c > 0:
            bridge.name_place(sheet, bent)
            plates = bent.section.plates
            at = M_u._replace(value=sheet.step(flange_ratio, plates.b_tf, plates.t_tf))
            limit = sheet.step(greatest_flange_ratio, E, f_c, D_c, plates.t_w)
            comparisons.append(at.against(limit, Number, ("lambda_f", "lambda_f_max")))
    if not comparisons:
        raise NotApplicable(Phrase("web_is_not_compressed"))
    return governing(*comparisons)


@check("construction-shear", concerns=BridgeGirder)
def construction_shear(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    shears = bridge.construction_shears(sheet, girder, CONSTRUCTION)
    return governing(
        *(web.against(sheet, each.shear, web.buckling(sheet, each)) for each in shears)
    )
