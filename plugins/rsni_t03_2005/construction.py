"""The bare girder under wet concrete, by chapter 7."""

from math import pi, sqrt

from komposit_core import (
    Area,
    BridgeGirder,
    Inertia,
    Length,
    Moment,
    Number,
    Outcome,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    Warping,
    bridge,
    check,
    composite_girder,
    condition,
    equation,
    governing,
)

from .bare_section import Bare, bare_moments, flange_buckling, web_buckling
from .loads import CONSTRUCTION
from .section import PHI_FLEXURE, SHEAR_MODULUS, STEEL_MODULUS
from .web import panel_outcomes


@equation("I_ye")
def equivalent_minor_inertia(I_yc: Inertia, I_yt: Inertia) -> Inertia:
    return 2 * min(I_yc, I_yt)


@equation("I_w")
def equivalent_warping_constant(I_ye: Inertia, h_o: Length) -> Warping:
    return I_ye * h_o**2 / 4


@equation("r_ye")
def equivalent_gyration_radius(I_ye: Inertia, A_s: Area) -> Length:
    return sqrt(I_ye / A_s)


@equation("L_p")
def fully_braced_length(r_ye: Length, E: Stress, f_y: Stress) -> Length:
    return 1.76 * r_ye * sqrt(E / f_y)


@equation("X_1")
def torsion_parameter(S: SectionModulus, E: Stress, G: Stress, J: Inertia, A_s: Area) -> Stress:
    return pi / S * sqrt(E * G * J * A_s / 2)


@equation("X_w")
def warping_parameter(
    S: SectionModulus, f_L: Stress, G: Stress, J: Inertia, I_w: Warping, I_ye: Inertia
) -> Number:
    return 4 * (S * f_L / (G * J)) ** 2 * I_w / I_ye


@equation("L_r")
def elastic_buckling_length(r_ye: Length, X_1: Stress, f_L: Stress, X_w: Number) -> Length:
    return r_ye * X_1 / f_L * sqrt(1 + sqrt(1 + X_w))


@condition()
def is_fully_braced(L_b: Length, L_p: Length) -> bool:
    return L_b <= L_p


@condition()
def buckles_inelastically(L_b: Length, L_r: Length) -> bool:
    return L_b <= L_r


@equation("M_ltb")
def braced_moment(M_ps: Moment) -> Moment:
    return M_ps


@equation("M_ltb")
def inelastic_buckling_moment(
    M_r: Moment, M_ps: Moment, L_r: Length, L_b: Length, L_p: Length
) -> Moment:
    return M_r + (M_ps - M_r) * (L_r - L_b) / (L_r - L_p)


@equation("M_ltb")
def elastic_buckling_moment(
    L_b: Length, E: Stress, I_ye: Inertia, G: Stress, J: Inertia, I_w: Warping
) -> Moment:
    return pi / L_b * sqrt(E * I_ye * G * J + (pi * E / L_b) ** 2 * I_ye * I_w)


@equation("phi_M_n", key="phi_M_n_construction")
def bare_design_moment(phi: Number, M_flange: Moment, M_web: Moment, M_ltb: Moment) -> Moment:
    return phi * min(M_flange, M_web, M_ltb)


def lateral_buckling(sheet: Sheet, girder: BridgeGirder, bare: Bare) -> float:
    L_b, A_s = sheet.need(girder.unbraced_length, "unbraced_length"), bare.steel.A_s
    E, G = girder.steel.modulus or STEEL_MODULUS, SHEAR_MODULUS
    lateral = sheet.part(composite_girder.buckling_properties, bare.steel)
    I_ye = sheet.step(equivalent_minor_inertia, lateral.I_yc, lateral.I_yt)
    r_ye = sheet.step(equivalent_gyration_radius, I_ye, A_s)
    L_p = sheet.step(fully_braced_length, r_ye, E, bare.f_y)
    if sheet.holds(is_fully_braced, L_b, L_p):
        return sheet.step(braced_moment, bare.M_p)
    sheet.assume(Phrase("moment_gradient_ignored"))
    I_w = sheet.step(equivalent_warping_constant, I_ye, lateral.h_o)
    X_1 = sheet.step(torsion_parameter, bare.S, E, G, lateral.J, A_s)
    X_w = sheet.step(warping_parameter, bare.S, bare.f_L, G, lateral.J, I_w, I_ye)
    L_r = sheet.step(elastic_buckling_length, r_ye, X_1, bare.f_L, X_w)
    if sheet.holds(buckles_inelastically, L_b, L_r):
        return sheet.step(inelastic_buckling_moment, bare.M_r, bare.M_p, L_r, L_b, L_p)
    return sheet.step(elastic_buckling_moment, L_b, E, I_ye, G, lateral.J, I_w)


@check("construction-flexure", concerns=BridgeGirder)
def construction_flexure(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    comparisons = []
    for M_u, bent in sheet.part(bridge.construction_moments, girder, CONSTRUCTION):
        bridge.name_place(sheet, bent)
        bare = sheet.part(bare_moments, bent)
        M_flange, M_web = sheet.part(flange_buckling, bare), sheet.part(web_buckling, bare)
        M_ltb = sheet.part(lateral_buckling, bent, bare)
        phi_M_n = sheet.step(bare_design_moment, PHI_FLEXURE, M_flange, M_web, M_ltb)
        comparisons.append(M_u.against(phi_M_n, Moment, ("M_u", "phi_M_n")))
    return governing(*comparisons)


@check("construction-shear", concerns=BridgeGirder)
def construction_shear(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return governing(
        *panel_outcomes(sheet, bridge.construction_shears(sheet, girder, CONSTRUCTION))
    )
