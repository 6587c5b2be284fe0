"""R_h for a web weaker than its flanges, and R_b for a web that buckles in bending."""

from math import sqrt

from komposit_core import (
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

_HYBRID = Symbol("R_h", Number, "hybrid_factor")
_SHEDDING = Symbol("R_b", Number, "load_shedding_factor")
_WEB_CONSTANT = Symbol("lambda_b", Number, "web_buckling_constant")


@equation("rho")
def yield_ratio(F_yw: Stress, F_yf: Stress) -> Number:
    return F_yw / F_yf


@equation("beta", key="beta_hybrid")
def web_to_flange_area(D: Length, t_w: Length, b_bf: Length, t_bf: Length) -> Number:
    return D * t_w / (b_bf * t_bf)


@equation("psi")
def axis_height_ratio(y_n: Length, d: Length) -> Number:
    return min(y_n / d, 1)


@equation("R_h")
def hybrid_factor(beta: Number, psi: Number, rho: Number) -> Number:
    return 1 - beta * psi * (1 - rho) ** 2 * (3 - psi + rho * psi) / (6 + beta * psi * (3 - psi))


@equation("beta", key="beta_construction")
def bare_web_to_flange_area(
    D_c: Length, D: Length, t_w: Length, b_tf: Length, t_tf: Length, b_bf: Length, t_bf: Length
) -> Number:
    return 2 * max(D_c, D - D_c) * t_w / min(b_tf * t_tf, b_bf * t_bf)


@equation("R_h", key="R_h_construction")
def bare_hybrid_factor(beta: Number, rho: Number) -> Number:
    return (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)


@equation("lambda_c")
def compressed_web_ratio(D_c: Length, t_w: Length) -> Number:
    return 2 * D_c / t_w


@condition()
def web_stays_flat(lambda_c: Number, lambda_b: Number, E: Stress, f_c: Stress) -> bool:
    return lambda_c <= lambda_b * sqrt(E / f_c)


@equation("a_r")
def compressed_web_to_flange(D_c: Length, t_w: Length, b_tf: Length, t_tf: Length) -> Number:
    return 2 * D_c * t_w / (b_tf * t_tf)


@equation("R_b")
def load_shedding_factor(
    a_r: Number, lambda_c: Number, lambda_b: Number, E: Stress, f_c: Stress
) -> Number:
    return max(1 - a_r / (1200 + 300 * a_r) * (lambda_c - lambda_b * sqrt(E / f_c)), 0.01)


_HYBRIDS = {
    False: (
        Symbol("R_h", Number, "hybrid_factor", key="R_h_construction"),
        bare_web_to_flange_area,
        bare_hybrid_factor,
    ),
    True: (
        Symbol("R_h", Number, "hybrid_factor", key="R_h_hogging"),
        bare_web_to_flange_area.named("beta", key="beta_hogging"),
        bare_hybrid_factor.named("R_h", key="R_h_hogging", label="hybrid_factor"),
    ),
}
_web_to_bottom_flange = compressed_web_to_flange.named("a_r", b_tf="b_bf", t_tf="t_bf")


def is_hybrid(steel: composite_girder.SteelProperties) -> bool:
    return steel.f_y_web < max(steel.f_y_top, steel.f_y_bottom)


def hybrid_reduction(sheet: Sheet, sections: bridge.Sections) -> float:
    """Of the composite section in sagging, where the bottom flange is what strains the web."""
    steel, plates = sections.steel, sections.steel.plates
    if steel.f_y_web >= steel.f_y_bottom:
        return sheet.given(_HYBRID, 1.0, Phrase("web_is_not_weaker"))
    rho = sheet.step(yield_ratio, steel.f_y_web, steel.f_y_bottom)
    beta = sheet.step(web_to_flange_area, plates.D, plates.t_w, plates.b_bf, plates.t_bf)
    psi = sheet.step(axis_height_ratio, sections.short_term.y, steel.d)
    return sheet.step(hybrid_factor, beta, psi, rho)


def hybrid_of_either_flange(
    sheet: Sheet, steel: composite_girder.SteelProperties, D_c: float, is_hogging: bool = False
) -> float:
    """Of a section with no concrete, where either flange may be what strains the web."""
    homogeneous, area_ratio, factor = _HYBRIDS[is_hogging]
    if not is_hybrid(steel):
        return sheet.given(homogeneous, 1.0, Phrase("web_is_not_weaker"))
    b_tf, t_tf, D, t_w, b_bf, t_bf = steel.plates
    rho = sheet.step(yield_ratio, steel.f_y_web, max(steel.f_y_top, steel.f_y_bottom))
    return sheet.step(factor, sheet.step(area_ratio, D_c, D, t_w, b_tf, t_tf, b_bf, t_bf), rho)


def web_constant(
    sheet: Sheet, steel: composite_girder.SteelProperties, is_hogging: bool = False
) -> float:
    b_tf, t_tf, _, _, b_bf, t_bf = steel.plates
    compressed, other = (b_tf * t_tf, b_bf * t_bf)[:: -1 if is_hogging else 1]
    if compressed < other:
        return sheet.given(_WEB_CONSTANT, 4.64, Phrase("compressed_flange_is_smaller"))
    return sheet.given(_WEB_CONSTANT, 5.76, Phrase("compressed_flange_is_not_smaller"))


def load_shedding(
    sheet: Sheet,
    steel: composite_girder.SteelProperties,
    E: float,
    D_c: float,
    f_c: float,
    is_hogging: bool = False,
) -> float:
    """R_b of the compressed flange, under the stress f_c."""
    if D_c <= 0 or f_c <= 0:
        return sheet.given(_SHEDDING, 1.0)
    b_tf, t_tf, _, t_w, b_bf, t_bf = steel.plates
    lambda_c = sheet.step(compressed_web_ratio, D_c, t_w)
    lambda_b = sheet.part(web_constant, steel, is_hogging)
    if sheet.holds(web_stays_flat, lambda_c, lambda_b, E, f_c):
        return sheet.given(_SHEDDING, 1.0)
    if is_hogging:
        a_r = sheet.step(_web_to_bottom_flange, D_c, t_w, b_bf, t_bf)
    else:
        a_r = sheet.step(compressed_web_to_flange, D_c, t_w, b_tf, t_tf)
    return sheet.step(load_shedding_factor, a_r, lambda_c, lambda_b, E, f_c)
