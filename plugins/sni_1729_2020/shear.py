"""Shear, which the steel's web carries alone."""

from math import sqrt

from komposit_core import (
    Comparison,
    FloorBeam,
    Force,
    Length,
    Number,
    Outcome,
    Sheet,
    Stress,
    check,
    condition,
    equation,
    floor,
    statics,
)

from .combinations import CONSTRUCTION, strength_combinations, wet_loading
from .flexure import web_class
from .section import STEEL_MODULUS, steel_of


@condition()
def rolled_web_is_stocky(lambda_w: Number, E: Stress, F_y: Stress) -> bool:
    return lambda_w <= 2.24 * sqrt(E / F_y)


@equation("C_v1")
def shear_buckling_factor(k_v: Number, E: Stress, F_y: Stress, lambda_w: Number) -> Number:
    return min(1, 1.10 * sqrt(k_v * E / F_y) / lambda_w)


@equation("V_n")
def nominal_shear(F_y: Stress, d: Length, t_w: Length, C_v1: Number) -> Force:
    return 0.6 * F_y * d * t_w * C_v1


@equation("phi_V_n")
def design_shear(phi: Number, V_n: Force) -> Force:
    return phi * V_n


def shear_strength(sheet: Sheet, beam: FloorBeam) -> float:
    steel, E = steel_of(sheet, beam), beam.steel.modulus or STEEL_MODULUS
    lambda_w, F_y = sheet.part(web_class, beam)[0], steel.f_y_web
    if steel.is_rolled and sheet.holds(rolled_web_is_stocky, lambda_w, E, F_y):
        phi, C_v1 = 1.0, 1.0
    else:
        phi, C_v1 = 0.90, sheet.step(shear_buckling_factor, 5.34, E, F_y, lambda_w)
    V_n = sheet.step(nominal_shear, F_y, steel.d, steel.plates.t_w, C_v1)
    return sheet.step(design_shear, phi, V_n)


def _shear_outcome(
    sheet: Sheet,
    beam: FloorBeam,
    loading: statics.Loading,
    combinations: statics.Combinations,
    symbol: str,
) -> Comparison:
    phi_V_n = sheet.part(shear_strength, beam)
    sections = [0.0] if floor.has_uniform_loads(loading) else []
    force = statics.factored_shear(sheet, loading, combinations, symbol, sections)
    return force.against(phi_V_n, Force, (symbol, "phi_V_n"))


@check("shear", concerns=FloorBeam)
def shear(sheet: Sheet, beam: FloorBeam) -> Outcome:
    loading = sheet.part(floor.beam_loading, beam)
    return _shear_outcome(sheet, beam, loading, strength_combinations(beam), "V_u")


@check("construction-shear", concerns=FloorBeam)
def construction_shear(sheet: Sheet, beam: FloorBeam) -> Outcome:
    floor.require_unshored(beam)
    loading = wet_loading(sheet, beam)
    outcome = _shear_outcome(sheet, beam, loading, CONSTRUCTION, "V_u_construction")
    return floor.with_construction_load(beam, outcome)
