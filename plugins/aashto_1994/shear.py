"""Shear in the web, with and without transverse stiffeners."""

from math import sqrt

from komposit_core import (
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
    Unchecked,
    bridge,
    check,
    condition,
    equation,
    governing,
    statics,
)

from .flexure import PHI_FLEXURE, strengths
from .loads import STRENGTH
from .reductions import is_hybrid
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


@equation("R")
def moment_interaction(phi_f: Number, M_n: Moment, M_u: Moment, M_y: Moment) -> Number:
    return min(0.6 + 0.4 * (phi_f * M_n - M_u) / (phi_f * M_n - 0.75 * phi_f * M_y), 1)


@equation("V_n", key="V_n_tension_field")
def tension_field_shear(R: Number, V_p: Force, V_cr: Force, d_o: Length, D: Length) -> Force:
    return max(R * (V_cr + 0.87 * (V_p - V_cr) / sqrt(1 + (d_o / D) ** 2)), V_cr)


@equation("phi_V_n")
def design_shear(phi_v: Number, V_n: Force) -> Force:
    return phi_v * V_n


def web_yield(sheet: Sheet, girder: BridgeGirder) -> float:
    steel = bridge.steel_of(sheet, girder)
    return sheet.step(plastic_shear, steel.f_y_web, steel.plates.D, steel.plates.t_w)


def end_panel(sheet: Sheet, girder: BridgeGirder) -> float:
    if girder.stiffener_spacing is None:
        sheet.assume(Phrase("web_has_no_stiffeners"))
    return _buckling(sheet, girder, girder.end_panel or girder.stiffener_spacing, LONGEST_END_PANEL)


def interior_panel(sheet: Sheet, girder: BridgeGirder) -> float:
    return _buckling(sheet, girder, girder.stiffener_spacing, LONGEST_PANEL)


def _buckling(sheet: Sheet, girder: BridgeGirder, d_o: float | None, longest: float) -> float:
    """The strength of a panel with no tension field."""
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


@check("shear", concerns=BridgeGirder)
def shear(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    V_n = sheet.part(end_panel, girder)
    at_the_end = against(sheet, bridge.greatest_shear(sheet, girder, STRENGTH), V_n)
    # With equal panels the end one has the most shear and the least strength.
    if girder.end_panel is None:
        return at_the_end
    V_cr = sheet.part(interior_panel, girder)
    if (strength := _anchored_strength(sheet, girder)) is None:
        sheet.note(Phrase("no_tension_field"))
        V_u = bridge.greatest_shear(sheet, girder, STRENGTH, "V_u_panel", girder.end_panel)
        return governing(at_the_end, against(sheet, V_u, V_cr))
    return governing(at_the_end, _tension_field(sheet, girder, V_cr, strength))


def _anchored_strength(sheet: Sheet, girder: BridgeGirder) -> bridge.Strength | None:
    """The least flexural strength, if the interior panels can count on a tension field."""
    steel = bridge.steel_of(sheet, girder)
    is_stiffened = (girder.stiffener_spacing or 0) <= LONGEST_PANEL * steel.plates.D
    if girder.continuous or is_hybrid(steel) or not is_stiffened:
        return None
    try:
        weakest = min(strengths(sheet, girder), key=lambda each: each.M_n)
    except Unchecked:
        return None
    return weakest if weakest.M_n > 0.75 * weakest.M_y else None


def _tension_field(
    sheet: Sheet, girder: BridgeGirder, V_cr: float, strength: bridge.Strength
) -> Comparison:
    (M_y, M_n), V_p = strength, sheet.part(web_yield, girder)
    d_o, D = sheet.need(girder.stiffener_spacing, "stiffener_spacing"), girder.section.plates.D

    def ratio(panel: bridge.Panel) -> float:
        R = moment_interaction(PHI_FLEXURE, M_n, panel.moment.value, M_y)
        return panel.shear.value / tension_field_shear(R, V_p, V_cr, d_o, D)

    panels = bridge.web_panels(sheet, girder, STRENGTH)
    worst = max((panel for panel in panels if not panel.is_end), key=ratio)
    V_u, M_u = bridge.panel_effects(sheet, girder, STRENGTH, worst)
    R = sheet.step(moment_interaction, PHI_FLEXURE, M_n, M_u.value, M_y)
    return against(sheet, V_u, sheet.step(tension_field_shear, R, V_p, V_cr, d_o, D))
