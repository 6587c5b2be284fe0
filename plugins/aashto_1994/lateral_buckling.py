"""Lateral-torsional buckling of the bare girder."""

from math import sqrt

from komposit_core import (
    BridgeGirder,
    Inertia,
    Length,
    Moment,
    Number,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    bridge,
    composite_girder,
    condition,
    equation,
)

from .reductions import (
    compressed_web_ratio,
    web_constant,
)
from .section import STEEL_MODULUS


@condition()
def web_is_stocky(lambda_c: Number, lambda_b: Number, E: Stress, F_yc: Stress) -> bool:
    return lambda_c <= lambda_b * sqrt(E / F_yc)


@equation("M_ltb")
def stocky_web_buckling_moment(
    E: Stress, R_h: Number, I_yc: Inertia, L_b: Length, J: Inertia, d: Length
) -> Moment:
    return 3.14 * E * R_h * I_yc / L_b * sqrt(0.772 * J / I_yc + 9.87 * (d / L_b) ** 2)


@equation("r_t")
def flange_gyration_radius(
    I_yc: Inertia, b_tf: Length, t_tf: Length, D_c: Length, t_w: Length
) -> Length:
    return sqrt(I_yc / (b_tf * t_tf + D_c * t_w / 3))


@equation("L_p")
def fully_braced_length(r_t: Length, E: Stress, F_yc: Stress) -> Length:
    return 1.76 * r_t * sqrt(E / F_yc)


@equation("L_r")
def elastic_buckling_length(
    I_yc: Inertia, d: Length, E: Stress, S_st: SectionModulus, F_yc: Stress
) -> Length:
    return 4.44 * sqrt(I_yc * d * E / (S_st * F_yc))


@condition()
def is_fully_braced(L_b: Length, L_p: Length) -> bool:
    return L_b <= L_p


@condition()
def buckles_inelastically(L_b: Length, L_r: Length) -> bool:
    return L_b <= L_r


@equation("M_ltb")
def inelastic_buckling_moment(
    R_b: Number, R_h: Number, M_yc: Moment, L_b: Length, L_p: Length, L_r: Length
) -> Moment:
    return R_b * R_h * M_yc * (1 - 0.5 * (L_b - L_p) / (L_r - L_p))


@equation("M_ltb")
def elastic_buckling_moment(
    R_b: Number, R_h: Number, M_yc: Moment, L_r: Length, L_b: Length
) -> Moment:
    return R_b * R_h * M_yc / 2 * (L_r / L_b) ** 2


def buckling_moment(
    sheet: Sheet, girder: BridgeGirder, D_c: float, R_b: float, R_h: float, M_yc: float
) -> float | None:
    """None where the bracing prevents it."""
    L_b = sheet.need(girder.unbraced_length, "unbraced_length")
    if not L_b:
        return None
    sheet.assume(Phrase("moment_gradient_ignored"))
    steel, E = bridge.steel_of(sheet, girder), girder.steel.modulus or STEEL_MODULUS
    (b_tf, t_tf, _, t_w, _, _), F_yc = steel.plates, steel.f_y_top
    lateral = sheet.part(composite_girder.buckling_properties, steel)
    lambda_c = sheet.step(compressed_web_ratio, D_c, t_w)
    if sheet.holds(web_is_stocky, lambda_c, sheet.part(web_constant, steel, False), E, F_yc):
        return sheet.step(stocky_web_buckling_moment, E, R_h, lateral.I_yc, L_b, lateral.J, steel.d)
    r_t = sheet.step(flange_gyration_radius, lateral.I_yc, b_tf, t_tf, D_c, t_w)
    L_p = sheet.step(fully_braced_length, r_t, E, F_yc)
    if sheet.holds(is_fully_braced, L_b, L_p):
        return None
    L_r = sheet.step(elastic_buckling_length, lateral.I_yc, steel.d, E, steel.S_top, F_yc)
    if sheet.holds(buckles_inelastically, L_b, L_r):
        return sheet.step(inelastic_buckling_moment, R_b, R_h, M_yc, L_b, L_p, L_r)
    return sheet.step(elastic_buckling_moment, R_b, R_h, M_yc, L_r, L_b)
