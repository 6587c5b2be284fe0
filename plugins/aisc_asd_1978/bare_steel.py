"""What the steel carries alone: the wet concrete, and all of the shear."""

from math import sqrt

from komposit_core import (
    FloorBeam,
    Force,
    Length,
    Moment,
    Number,
    Outcome,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    Unchecked,
    check,
    composite_girder,
    condition,
    equation,
    floor,
    statics,
)

from .allowable import allowable_stress, basic_allowable, reduced_allowable, web_compactness
from .section import steel_of

_LETTERS = {
    "D": (*floor.WET_CASES, *floor.SUPERIMPOSED_CASES),
    "L": floor.TRANSIENT_CASES,
    "Dw": floor.WET_CASES,
    "C": ("construction",),
}
_WET = statics.Combinations(_LETTERS, "1.0Dw + 1.0C")
_IN_SERVICE = statics.Combinations(_LETTERS, "1.0D + 1.0L")
_AT_ANY_TIME = statics.Combinations(_LETTERS, "1.0Dw + 1.0C", "1.0D + 1.0L")


@equation("f_b", key="f_b_construction")
def bare_steel_stress(M_wet: Moment, S_st: SectionModulus, S_sb: SectionModulus) -> Stress:
    return M_wet / min(S_st, S_sb)


@equation("lambda_f")
def flange_slenderness(b_tf: Length, t_tf: Length) -> Number:
    return b_tf / (2 * t_tf)


@condition(empirical=True)
def flange_is_compact(lambda_f: Number, F_y: Stress) -> bool:
    return lambda_f <= 170.7 / sqrt(F_y)


@condition(empirical=True)
def flange_is_not_slender(lambda_f: Number, F_y: Stress) -> bool:
    return lambda_f <= 249.4 / sqrt(F_y)


@equation("F_b", empirical=True)
def partly_compact_allowable(F_y: Stress, lambda_f: Number) -> Stress:
    return F_y * (0.79 - 0.000762 * lambda_f * sqrt(F_y))


@condition(empirical=True)
def flange_is_closely_braced(
    L_b: Length, b_tf: Length, t_tf: Length, d: Length, F_y: Stress
) -> bool:
    return L_b <= min(199.6 * b_tf / sqrt(F_y), 137900 * b_tf * t_tf / (d * F_y))


@equation("r_T")
def flange_gyration_radius(
    b_tf: Length, t_tf: Length, t_w: Length, d: Length, y_s: Length
) -> Length:
    return sqrt(t_tf * b_tf**3 / 12 / (b_tf * t_tf + t_w * (d - t_tf - y_s) / 3))


@condition(empirical=True)
def buckles_inelastically(L_b: Length, r_T: Length, F_y: Stress) -> bool:
    return L_b / r_T <= sqrt(3516000 / F_y)


@equation("F_b1", empirical=True)
def inelastic_buckling_allowable(F_y: Stress, L_b: Length, r_T: Length) -> Stress:
    return (2 / 3 - F_y * (L_b / r_T) ** 2 / 10550000) * F_y


@equation("F_b1", empirical=True)
def elastic_buckling_allowable(L_b: Length, r_T: Length) -> Stress:
    return 1172000 / (L_b / r_T) ** 2


@equation("F_b2", empirical=True)
def torsional_buckling_allowable(L_b: Length, d: Length, b_tf: Length, t_tf: Length) -> Stress:
    return 82740 * b_tf * t_tf / (L_b * d)


@equation("F_b")
def unbraced_allowable(F_y: Stress, F_b1: Stress, F_b2: Stress) -> Stress:
    return min(0.60 * F_y, max(F_b1, F_b2))


@equation("f_v")
def web_shear_stress(V: Force, d: Length, t_w: Length) -> Stress:
    return V / (d * t_w)


@condition(empirical=True)
def web_yields_in_shear(D: Length, t_w: Length, F_y: Stress) -> bool:
    return D / t_w <= 997 / sqrt(F_y)


@equation("C_v", empirical=True)
def shear_buckling_ratio(k_v: Number, F_y: Stress, D: Length, t_w: Length) -> Number:
    return min(498.9 * sqrt(k_v / F_y) / (D / t_w), 310260 * k_v / (F_y * (D / t_w) ** 2))


@equation("F_v")
def allowable_shear_stress(F_y: Stress) -> Stress:
    return 0.40 * F_y


@equation("F_v")
def allowable_buckling_shear(F_y: Stress, C_v: Number) -> Stress:
    return min(0.40 * F_y, F_y * C_v / 2.89)


@check("construction-stress", concerns=FloorBeam)
def construction_stress(sheet: Sheet, beam: FloorBeam) -> Outcome:
    floor.require_unshored(beam)
    loading, steel = sheet.part(floor.beam_loading, beam), steel_of(sheet, beam)
    loading.unfactored(*_WET.cases)
    moment = statics.factored_moment(sheet, loading, _WET, "M_wet")
    f_b = sheet.step(bare_steel_stress, moment.value, steel.S_top, steel.S_bottom)
    F_b = _bare_allowable(sheet, beam, steel)
    outcome = moment._replace(value=f_b).against(F_b, Stress, ("f_b", "F_b"))
    return floor.with_construction_load(beam, outcome)


def _bare_allowable(
    sheet: Sheet, beam: FloorBeam, steel: composite_girder.SteelProperties
) -> float:
    b_tf, t_tf, _, t_w, b_bf, t_bf = steel.plates
    F_y = min(steel.f_y_top, steel.f_y_web, steel.f_y_bottom)
    L_b, has_compact_web = floor.flange_bracing(sheet, beam), sheet.part(web_compactness, beam)
    lambda_f = sheet.step(flange_slenderness, b_tf, t_tf)
    has_compact_flange = sheet.holds(flange_is_compact, lambda_f, steel.f_y_top)
    if not (has_compact_flange or sheet.holds(flange_is_not_slender, lambda_f, steel.f_y_top)):
        raise Unchecked(Phrase("flange_is_too_slender"))

    if not sheet.holds(flange_is_closely_braced, L_b, b_tf, t_tf, steel.d, F_y):
        r_T = sheet.step(flange_gyration_radius, b_tf, t_tf, t_w, steel.d, steel.y_s)
        if sheet.holds(buckles_inelastically, L_b, r_T, F_y):
            F_b1 = sheet.step(inelastic_buckling_allowable, F_y, L_b, r_T)
        else:
            F_b1 = sheet.step(elastic_buckling_allowable, L_b, r_T)
        F_b2 = 0.0
        if b_tf * t_tf >= b_bf * t_bf and steel.f_y_top == steel.f_y_web:
            F_b2 = sheet.step(torsional_buckling_allowable, L_b, steel.d, b_tf, t_tf)
        F_b = sheet.step(unbraced_allowable, F_y, F_b1, F_b2)
    elif has_compact_web and has_compact_flange:
        return basic_allowable(sheet, beam, 0.66, F_y)
    elif has_compact_web and (b_tf, t_tf) == (b_bf, t_bf):
        F_b = sheet.step(partly_compact_allowable, F_y, lambda_f)
    else:
        F_b = sheet.step(allowable_stress, 0.60, F_y)
    return reduced_allowable(sheet, beam, F_b)


@check("shear", concerns=FloorBeam)
def shear(sheet: Sheet, beam: FloorBeam) -> Outcome:
    loading, steel = sheet.part(floor.beam_loading, beam), steel_of(sheet, beam)
    combinations = _AT_ANY_TIME if beam.loads.construction and not beam.shored else _IN_SERVICE
    loading.unfactored(*combinations.cases)
    sections = [0.0] if floor.has_uniform_loads(loading) else []
    force = statics.factored_shear(sheet, loading, combinations, "V", sections)
    D, t_w, F_y = steel.plates.D, steel.plates.t_w, steel.f_y_web
    f_v = sheet.step(web_shear_stress, force.value, steel.d, t_w)
    if sheet.holds(web_yields_in_shear, D, t_w, F_y):
        F_v = sheet.step(allowable_shear_stress, F_y)
    else:
        C_v = sheet.step(shear_buckling_ratio, 5.34, F_y, D, t_w)
        F_v = sheet.step(allowable_buckling_shear, F_y, C_v)
    return force._replace(value=f_v).against(F_v, Stress, ("f_v", "F_v"))
