"""The shear at which a web yields or buckles, with and without transverse stiffeners."""

from math import sqrt

from komposit_core import (
    BridgeGirder,
    Comparison,
    Force,
    Length,
    Number,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    bridge,
    condition,
    equation,
    statics,
)

from .section import STEEL_MODULUS

PHI_SHEAR = 1.0
LONGEST_END_PANEL, LONGEST_PANEL = 1.5, 3.0
"""In web depths. A longer panel counts as unstiffened."""

_YIELDS = Symbol("C", Number, "buckling_share", key="C_shear")


@equation("V_p")
def plastic_shear(F_yw: Stress, D: Length, t_w: Length) -> Force:
    return 0.58 * F_yw * D * t_w


@condition()
def panel_is_stiffened(d_o: Length, k_max: Number, D: Length) -> bool:
    return d_o <= k_max * D


@condition()
def unstiffened_web_yields(D: Length, t_w: Length, E: Stress, F_yw: Stress) -> bool:
    return D / t_w <= 2.46 * sqrt(E / F_yw)


@condition()
def unstiffened_web_is_inelastic(D: Length, t_w: Length, E: Stress, F_yw: Stress) -> bool:
    return D / t_w <= 3.07 * sqrt(E / F_yw)


@equation("V_n")
def yielding_shear(V_p: Force) -> Force:
    return V_p


@equation("V_n")
def inelastic_shear(t_w: Length, E: Stress, F_yw: Stress) -> Force:
    return 1.48 * t_w**2 * sqrt(E * F_yw)


@equation("V_n")
def elastic_shear(t_w: Length, E: Stress, D: Length) -> Force:
    return 4.55 * t_w**3 * E / D


@equation("k", key="k_shear")
def shear_buckling_coefficient(d_o: Length, D: Length) -> Number:
    return 5 + 5 / (d_o / D) ** 2


@equation("lambda_v")
def shear_slenderness(D: Length, t_w: Length, E: Stress, k: Number, F_yw: Stress) -> Number:
    return D / t_w / sqrt(E * k / F_yw)


@condition()
def panel_yields(lambda_v: Number) -> bool:
    return lambda_v <= 1.10


@condition()
def panel_is_inelastic(lambda_v: Number) -> bool:
    return lambda_v <= 1.38


@equation("C", key="C_shear")
def inelastic_buckling_share(lambda_v: Number) -> Number:
    return 1.10 / lambda_v


@equation("C", key="C_shear")
def elastic_buckling_share(lambda_v: Number) -> Number:
    return 1.52 / lambda_v**2


@equation("V_n")
def buckling_shear(C: Number, V_p: Force) -> Force:
    return C * V_p


@equation("phi_V_n")
def design_shear(phi_v: Number, V_n: Force) -> Force:
    return phi_v * V_n


def web_yield(sheet: Sheet, girder: BridgeGirder) -> float:
    steel = bridge.steel_of(sheet, girder)
    return sheet.step(plastic_shear, steel.f_y_web, steel.plates.D, steel.plates.t_w)


def buckling(sheet: Sheet, panel: bridge.Panel | bridge.WebShear) -> float:
    return sheet.part(end_panel if panel.is_end else interior_panel, panel.girder)


def end_panel(sheet: Sheet, girder: BridgeGirder) -> float:
    if girder.stiffener_spacing is None:
        sheet.assume(Phrase("web_has_no_stiffeners"))
    return _buckling(sheet, girder, girder.end_panel or girder.stiffener_spacing, LONGEST_END_PANEL)


def interior_panel(sheet: Sheet, girder: BridgeGirder) -> float:
    return _buckling(sheet, girder, girder.stiffener_spacing, LONGEST_PANEL)


def _buckling(sheet: Sheet, girder: BridgeGirder, d_o: float | None, longest: float) -> float:
    """The strength of a panel with no tension field."""
    bridge.name_place(sheet, girder)
    steel, V_p = bridge.steel_of(sheet, girder), sheet.part(web_yield, girder)
    D, t_w, F_yw = steel.plates.D, steel.plates.t_w, steel.f_y_web
    E = girder.steel.modulus or STEEL_MODULUS
    if d_o is None or not sheet.holds(panel_is_stiffened, d_o, longest, D):
        if sheet.holds(unstiffened_web_yields, D, t_w, E, F_yw):
            return sheet.step(yielding_shear, V_p)
        if sheet.holds(unstiffened_web_is_inelastic, D, t_w, E, F_yw):
            return sheet.step(inelastic_shear, t_w, E, F_yw)
        return sheet.step(elastic_shear, t_w, E, D)
    k = sheet.step(shear_buckling_coefficient, d_o, D)
    lambda_v = sheet.step(shear_slenderness, D, t_w, E, k, F_yw)
    if sheet.holds(panel_yields, lambda_v):
        C = sheet.given(_YIELDS, 1.0)
    elif sheet.holds(panel_is_inelastic, lambda_v):
        C = sheet.step(inelastic_buckling_share, lambda_v)
    else:
        C = sheet.step(elastic_buckling_share, lambda_v)
    return sheet.step(buckling_shear, C, V_p)


def against(sheet: Sheet, V_u: statics.Effect, V_n: float) -> Comparison:
    return V_u.against(sheet.step(design_shear, PHI_SHEAR, V_n), Force, ("V_u", "phi_V_n"))
