"""The bare steel under wet concrete, by chapter F: doubly symmetric, with a compact web."""

from math import pi, sqrt

from komposit_core import (
    FloorBeam,
    Inertia,
    Length,
    Moment,
    Number,
    Outcome,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    Warping,
    check,
    composite_girder,
    condition,
    equation,
    floor,
    statics,
)

from .combinations import CONSTRUCTION, wet_loading
from .flexure import PHI, design_moment, web_class
from .section import STEEL_MODULUS, steel_of

_GRADIENT = Symbol("C_b", Number, "moment_gradient")


@equation("M_p", key="M_p_steel")
def bare_plastic_moment(F_y: Stress, Z_x: SectionModulus) -> Moment:
    return F_y * Z_x


@equation("lambda_f")
def flange_slenderness(b_tf: Length, t_tf: Length) -> Number:
    return b_tf / (2 * t_tf)


@equation("lambda_p")
def compact_flange_limit(E: Stress, F_y: Stress) -> Number:
    return 0.38 * sqrt(E / F_y)


@equation("lambda_r")
def rolled_flange_limit(E: Stress, F_y: Stress) -> Number:
    return 1.0 * sqrt(E / F_y)


@equation("k_c")
def flange_restraint(lambda_w: Number) -> Number:
    return min(0.76, max(0.35, 4 / sqrt(lambda_w)))


@equation("lambda_r")
def welded_flange_limit(k_c: Number, E: Stress, F_y: Stress) -> Number:
    return 0.95 * sqrt(k_c * E / (0.7 * F_y))


@condition()
def flange_is_compact(lambda_f: Number, lambda_p: Number) -> bool:
    return lambda_f <= lambda_p


@condition()
def flange_is_not_slender(lambda_f: Number, lambda_r: Number) -> bool:
    return lambda_f <= lambda_r


@equation("M_FLB")
def noncompact_flange_moment(
    M_p: Moment,
    F_y: Stress,
    S_x: SectionModulus,
    lambda_f: Number,
    lambda_p: Number,
    lambda_r: Number,
) -> Moment:
    return M_p - (M_p - 0.7 * F_y * S_x) * (lambda_f - lambda_p) / (lambda_r - lambda_p)


@equation("M_FLB")
def slender_flange_moment(E: Stress, k_c: Number, S_x: SectionModulus, lambda_f: Number) -> Moment:
    return 0.9 * E * k_c * S_x / lambda_f**2


@equation("L_p")
def plastic_length(r_y: Length, E: Stress, F_y: Stress) -> Length:
    return 1.76 * r_y * sqrt(E / F_y)


@equation("r_ts")
def effective_radius(I_y: Inertia, C_w: Warping, S_x: SectionModulus) -> Length:
    return sqrt(sqrt(I_y * C_w) / S_x)


@equation("j")
def torsion_ratio(J: Inertia, S_x: SectionModulus, h_o: Length) -> Number:
    return J / (S_x * h_o)


@equation("L_r")
def elastic_length(r_ts: Length, E: Stress, F_y: Stress, j: Number) -> Length:
    return 1.95 * r_ts * E / (0.7 * F_y) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * F_y / E) ** 2))


@condition()
def is_closely_braced(L_b: Length, L_p: Length) -> bool:
    return L_b <= L_p


@condition()
def buckles_inelastically(L_b: Length, L_r: Length) -> bool:
    return L_b <= L_r


@equation("C_b")
def moment_gradient(M_max: Moment, M_A: Moment, M_B: Moment, M_C: Moment) -> Number:
    return 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)


@equation("M_LTB")
def inelastic_buckling_moment(
    C_b: Number,
    M_p: Moment,
    F_y: Stress,
    S_x: SectionModulus,
    L_b: Length,
    L_p: Length,
    L_r: Length,
) -> Moment:
    return C_b * (M_p - (M_p - 0.7 * F_y * S_x) * (L_b - L_p) / (L_r - L_p))


@equation("M_LTB")
def elastic_buckling_moment(
    C_b: Number, E: Stress, L_b: Length, r_ts: Length, j: Number, S_x: SectionModulus
) -> Moment:
    return C_b * pi**2 * E / (L_b / r_ts) ** 2 * sqrt(1 + 0.078 * j * (L_b / r_ts) ** 2) * S_x


@equation("M_n", key="M_n_construction")
def bare_nominal_moment(M_p: Moment, M_FLB: Moment, M_LTB: Moment) -> Moment:
    return min(M_p, M_FLB, M_LTB)


_design_moment = design_moment.named("phi_M_n", key="phi_M_n_construction")


@check("construction-flexure", concerns=FloorBeam)
def construction_flexure(sheet: Sheet, beam: FloorBeam) -> Outcome:
    floor.require_unshored(beam)
    loading, steel = wet_loading(sheet, beam), steel_of(sheet, beam)
    moment = statics.factored_moment(sheet, loading, CONSTRUCTION, "M_u_construction")
    b_tf, t_tf, _, _, b_bf, t_bf = steel.plates
    lambda_w, has_compact_web = sheet.part(web_class, beam)
    is_one_steel = steel.f_y_top == steel.f_y_web == steel.f_y_bottom
    if not (has_compact_web and is_one_steel and (b_tf, t_tf) == (b_bf, t_bf)):
        raise Unchecked(Phrase("outside_f2_and_f3"))

    E = beam.steel.modulus or STEEL_MODULUS
    Z_x = composite_girder.plastic_section_modulus(sheet, steel)
    M_p = sheet.step(bare_plastic_moment, steel.f_y_top, Z_x)
    M_FLB, M_LTB = _flange_buckling(sheet, steel, E, M_p, lambda_w), M_p
    if L_b := floor.flange_bracing(sheet, beam):
        whole_span = moment.combination.load(loading) if L_b == beam.span else None
        M_LTB = _lateral_buckling(sheet, steel, E, M_p, L_b, whole_span, moment.value)
    phi_M_n = sheet.step(_design_moment, PHI, sheet.step(bare_nominal_moment, M_p, M_FLB, M_LTB))
    outcome = moment.against(phi_M_n, Moment, ("M_u_construction", "phi_M_n"))
    return floor.with_construction_load(beam, outcome)


def _flange_buckling(
    sheet: Sheet, steel: composite_girder.SteelProperties, E: float, M_p: float, lambda_w: float
) -> float:
    F_y, S_x = steel.f_y_top, steel.S_top
    lambda_f = sheet.step(flange_slenderness, steel.plates.b_tf, steel.plates.t_tf)
    lambda_p = sheet.step(compact_flange_limit, E, F_y)
    if sheet.holds(flange_is_compact, lambda_f, lambda_p):
        return M_p
    k_c = sheet.step(flange_restraint, lambda_w)
    if steel.is_rolled:
        lambda_r = sheet.step(rolled_flange_limit, E, F_y)
    else:
        lambda_r = sheet.step(welded_flange_limit, k_c, E, F_y)
    if sheet.holds(flange_is_not_slender, lambda_f, lambda_r):
        return sheet.step(noncompact_flange_moment, M_p, F_y, S_x, lambda_f, lambda_p, lambda_r)
    return sheet.step(slender_flange_moment, E, k_c, S_x, lambda_f)


def _lateral_buckling(
    sheet: Sheet,
    steel: composite_girder.SteelProperties,
    E: float,
    M_p: float,
    L_b: float,
    whole_span: statics.SpanLoad | None,
    M_max: float,
) -> float:
    """`whole_span` is the load, if there is no brace between the supports."""
    F_y, S_x = steel.f_y_top, steel.S_top
    _, _, I_y, r_y, J, h_o, C_w = sheet.part(composite_girder.buckling_properties, steel)
    L_p = sheet.step(plastic_length, r_y, E, F_y)
    if sheet.holds(is_closely_braced, L_b, L_p):
        return M_p
    if whole_span is None or M_max <= 0:
        C_b = sheet.given(_GRADIENT, 1.0, Phrase("braces_are_unplaced"))
    else:
        M_A, M_B, M_C = (whole_span.moment_at(L_b, L_b * quarter / 4) for quarter in (1, 2, 3))
        C_b = sheet.step(moment_gradient, M_max, M_A, M_B, M_C)
    r_ts, j = sheet.step(effective_radius, I_y, C_w, S_x), sheet.step(torsion_ratio, J, S_x, h_o)
    L_r = sheet.step(elastic_length, r_ts, E, F_y, j)
    if sheet.holds(buckles_inelastically, L_b, L_r):
        return sheet.step(inelastic_buckling_moment, C_b, M_p, F_y, S_x, L_b, L_p, L_r)
    return sheet.step(elastic_buckling_moment, C_b, E, L_b, r_ts, j, S_x)
