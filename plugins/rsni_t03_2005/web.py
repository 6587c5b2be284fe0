"""The strength of the web in shear, by chapter 7."""

from math import sqrt

from komposit_core import (
    Area,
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
    composite_girder,
    condition,
    equation,
)

from .section import STEEL_MODULUS

PHI_SHEAR = 0.9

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


def panel_strength(sheet: Sheet, panel: bridge.Panel | bridge.WebShear) -> float:
    return sheet.part(end_panel if panel.is_end else interior_panel, panel.girder)


def end_panel(sheet: Sheet, girder: BridgeGirder) -> float:
    if girder.stiffener_spacing is None:
        sheet.assume(Phrase("web_has_no_stiffeners"))
    return _panel(sheet, girder, girder.end_panel or girder.stiffener_spacing, is_anchored=False)


def interior_panel(sheet: Sheet, girder: BridgeGirder) -> float:
    steel = bridge.steel_of(sheet, girder)
    # A web that has yielded in bending before its flanges has no strength left for the field.
    is_homogeneous = steel.f_y_web >= max(steel.f_y_top, steel.f_y_bottom)
    return _panel(
        sheet, girder, girder.stiffener_spacing, is_homogeneous and not girder.lacks_piers
    )


def _panel(sheet: Sheet, girder: BridgeGirder, a: float | None, is_anchored: bool) -> float:
    bridge.name_place(sheet, girder)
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


def panel_outcomes(sheet: Sheet, shears: list[bridge.WebShear]) -> list[Comparison]:
    comparisons = []
    for each in shears:
        phi_V_n = sheet.step(design_shear, PHI_SHEAR, panel_strength(sheet, each))
        comparisons.append(each.shear.against(phi_V_n, Force, ("V_u", "phi_V_n")))
    return comparisons
