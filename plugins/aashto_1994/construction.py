"""The bare girder under wet concrete."""

from math import sqrt

from komposit_core import (
    BridgeGirder,
    Length,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    Symbol,
    bridge,
    check,
    composite_girder,
    equation,
    governing,
    statics,
)

from . import shear
from .flexure import PHI_FLEXURE
from .lateral_buckling import buckling_moment
from .loads import CONSTRUCTION
from .reductions import (
    is_hybrid,
    load_shedding,
    yield_ratio,
)
from .section import STEEL_MODULUS

_HYBRID = Symbol("R_h", Number, "hybrid_factor", key="R_h_construction")


@equation("f_c", key="f_c_construction")
def wet_flange_stress(M_u: Moment, S_st: SectionModulus) -> Stress:
    return M_u / S_st


@equation("beta", key="beta_construction")
def bare_web_to_flange_area(
    D_c: Length, D: Length, t_w: Length, b_tf: Length, t_tf: Length, b_bf: Length, t_bf: Length
) -> Number:
    return 2 * max(D_c, D - D_c) * t_w / min(b_tf * t_tf, b_bf * t_bf)


@equation("R_h", key="R_h_construction")
def bare_hybrid_factor(beta: Number, rho: Number) -> Number:
    return (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)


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


def wet_concrete_stress(sheet: Sheet, girder: BridgeGirder) -> tuple[statics.Effect, float, float]:
    """The factored moment, D_c, and the compression in the top flange."""
    M_u, steel = (
        bridge.construction_moment(sheet, girder, CONSTRUCTION),
        bridge.steel_of(sheet, girder),
    )
    f_c = sheet.step(wet_flange_stress, M_u.value, steel.S_top)
    return M_u, bridge.bare_web_in_compression(sheet, steel), f_c


@check("construction-flexure", concerns=BridgeGirder)
def construction_flexure(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    M_u, D_c, f_c = sheet.part(wet_concrete_stress, girder)
    steel, E = bridge.steel_of(sheet, girder), girder.steel.modulus or STEEL_MODULUS
    R_b, R_h = load_shedding(sheet, girder, E, D_c, f_c), _hybrid_factor(sheet, steel, D_c)
    M_yc = sheet.step(top_flange_yield_moment, steel.f_y_top, steel.S_top)
    M_ys = sheet.step(bare_yield_moment, R_b, R_h, M_yc, steel.f_y_bottom, steel.S_bottom)
    M_ltb = buckling_moment(sheet, girder, D_c, R_b, R_h, M_yc)
    if M_ltb is None:
        phi_M_n = sheet.step(braced_design_moment, PHI_FLEXURE, M_ys)
    else:
        phi_M_n = sheet.step(unbraced_design_moment, PHI_FLEXURE, M_ys, M_ltb)
    return M_u.against(phi_M_n, Moment, ("M_u", "phi_M_n"))


def _hybrid_factor(sheet: Sheet, steel: composite_girder.SteelProperties, D_c: float) -> float:
    if not is_hybrid(steel):
        return sheet.given(_HYBRID, 1.0, Phrase("web_is_not_weaker"))
    b_tf, t_tf, D, t_w, b_bf, t_bf = steel.plates
    rho = sheet.step(yield_ratio, steel.f_y_web, max(steel.f_y_top, steel.f_y_bottom))
    beta = sheet.step(bare_web_to_flange_area, D_c, D, t_w, b_tf, t_tf, b_bf, t_bf)
    return sheet.step(bare_hybrid_factor, beta, rho)


@check("construction-flange", concerns=BridgeGirder)
def construction_flange(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    M_u, D_c, f_c = sheet.part(wet_concrete_stress, girder)
    if f_c <= 0 or D_c <= 0:
        raise NotApplicable(Phrase("web_is_not_compressed"))
    plates, E = girder.section.plates, girder.steel.modulus or STEEL_MODULUS
    ratio = sheet.step(flange_ratio, plates.b_tf, plates.t_tf)
    limit = sheet.step(greatest_flange_ratio, E, f_c, D_c, plates.t_w)
    return M_u._replace(value=ratio).against(limit, Number, ("lambda_f", "lambda_f_max"))


@check("construction-shear", concerns=BridgeGirder)
def construction_shear(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    at_the_end, *beyond = bridge.construction_shears(sheet, girder, CONSTRUCTION)
    return governing(
        shear.against(sheet, at_the_end, sheet.part(shear.end_panel, girder)),
        *(shear.against(sheet, V_u, sheet.part(shear.interior_panel, girder)) for V_u in beyond),
    )
