"""Shear in the web, alone and with bending, by chapter 7."""

from math import sqrt

from komposit_core import (
    Area,
    BridgeGirder,
    Comparison,
    Force,
    Length,
    Moment,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    bridge,
    check,
    composite_girder,
    condition,
    equation,
    governing,
    statics,
)

from .flexure import PHI_FLEXURE, strengths
from .loads import strength_combination
from .section import STEEL_MODULUS

PHI_SHEAR, GREATEST_INTERACTION = 0.9, 1.375

_UNSTIFFENED = Symbol("k_n", Number, "shear_buckling_coefficient")
_YIELDS = Symbol("C_v", Number, "buckling_share")


@equation("A_w")
def web_area(d_w: Length, t_w: Length) -> Area:
    return d_w * t_w


@condition()
def panel_is_stiffened(a: Length, h: Length) -> bool:
    return a <= 3 * h


@equation("k_n")
def shear_buckling_coefficient(a: Length, h: Length) -> Number:
    return 5 + 5 / (a / h) ** 2


@equation("lambda_v")
def shear_slenderness(h: Length, t_w: Length, k_n: Number, E: Stress, f_y: Stress) -> Number:
    return h / t_w / sqrt(k_n * E / f_y)


@condition()
def panel_yields(lambda_v: Number) -> bool:
    return lambda_v <= 1.10


@condition()
def panel_is_inelastic(lambda_v: Number) -> bool:
    return lambda_v <= 1.37


@equation("C_v")
def inelastic_buckling_share(lambda_v: Number) -> Number:
    return 1.10 / lambda_v


@equation("C_v")
def elastic_buckling_share(lambda_v: Number) -> Number:
    return 1.5 / lambda_v**2


@equation("V_n")
def buckling_shear(f_y: Stress, A_w: Area, C_v: Number) -> Force:
    return 0.6 * f_y * A_w * C_v


@equation("V_n", key="V_n_tension_field")
def tension_field_shear(f_y: Stress, A_w: Area, C_v: Number, a: Length, h: Length) -> Force:
    return 0.6 * f_y * A_w * (C_v + (1 - C_v) / (1.15 * sqrt(1 + (a / h) ** 2)))


@equation("phi_V_n")
def design_shear(phi: Number, V_n: Force) -> Force:
    return phi * V_n


@equation("u", key="shear_moment_interaction")
def shear_with_moment(
    M_u: Moment, phi_f: Number, M_n: Moment, V_u: Force, phi_v: Number, V_n: Force
) -> Number:
    return M_u / (phi_f * M_n) + 0.625 * V_u / (phi_v * V_n)


def end_panel(sheet: Sheet, girder: BridgeGirder) -> float:
    if girder.stiffener_spacing is None:
        sheet.assume(Phrase("web_has_no_stiffeners"))
    return _panel(sheet, girder, girder.end_panel or girder.stiffener_spacing, is_anchored=False)


def interior_panel(sheet: Sheet, girder: BridgeGirder) -> float:
    return _panel(sheet, girder, girder.stiffener_spacing, is_anchored=not girder.continuous)


def _panel(sheet: Sheet, girder: BridgeGirder, a: float | None, is_anchored: bool) -> float:
    steel = bridge.steel_of(sheet, girder)
    h, t_w, f_y = (
        sheet.part(composite_girder.clear_web_depth, steel),
        steel.plates.t_w,
        steel.f_y_web,
    )
    A_w = sheet.step(web_area, steel.d if steel.is_rolled else steel.plates.D, t_w)
    if a is not None and sheet.holds(panel_is_stiffened, a, h):
        k_n = sheet.step(shear_buckling_coefficient, a, h)
    else:
        a, k_n = None, sheet.given(_UNSTIFFENED, 5.0)
    E = girder.steel.modulus or STEEL_MODULUS
    lambda_v = sheet.step(shear_slenderness, h, t_w, k_n, E, f_y)
    if sheet.holds(panel_yields, lambda_v):
        return sheet.step(buckling_shear, f_y, A_w, sheet.given(_YIELDS, 1.0))
    is_inelastic = sheet.holds(panel_is_inelastic, lambda_v)
    C_v = sheet.step(inelastic_buckling_share if is_inelastic else elastic_buckling_share, lambda_v)
    if is_anchored and a is not None:
        return sheet.step(tension_field_shear, f_y, A_w, C_v, a, h)
    return sheet.step(buckling_shear, f_y, A_w, C_v)


def panels_outcome(sheet: Sheet, girder: BridgeGirder, shears: list[statics.Effect]) -> Comparison:
    """The shear at the bearing against the end panel, and any beyond it against the others."""
    comparisons = []
    for V_u in shears:
        V_n = sheet.part(end_panel if V_u is shears[0] else interior_panel, girder)
        phi_V_n = sheet.step(design_shear, PHI_SHEAR, V_n)
        comparisons.append(V_u.against(phi_V_n, Force, ("V_u", "phi_V_n")))
    return governing(*comparisons)


@check("shear", concerns=BridgeGirder)
def shear(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sheet.part(end_panel, girder)  # worth having even where the shear is unknown
    shears = bridge.panel_shears(sheet, girder, strength_combination(sheet))
    return panels_outcome(sheet, girder, shears)


@check("shear-with-moment", concerns=BridgeGirder)
def shear_and_moment(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    combination = strength_combination(sheet)
    panels = bridge.web_panels(sheet, girder, combination)
    M_n = min(strength.M_n for strength in strengths(sheet, girder))
    V_end = sheet.part(end_panel, girder)
    V_n = {
        True: V_end,
        False: sheet.part(interior_panel, girder) if girder.stiffener_spacing else V_end,
    }

    def interaction(p: bridge.Panel) -> float:
        M_u, V_u = p.moment.value, p.shear.value
        return shear_with_moment(M_u, PHI_FLEXURE, M_n, V_u, PHI_SHEAR, V_n[p.is_end])

    worst = max(panels, key=interaction)
    V_u, M_u = bridge.panel_effects(sheet, girder, combination, worst)
    u = sheet.step(
        shear_with_moment, M_u.value, PHI_FLEXURE, M_n, V_u.value, PHI_SHEAR, V_n[worst.is_end]
    )
    return V_u._replace(value=u).against(GREATEST_INTERACTION, Number, ("u", "u_max"))
