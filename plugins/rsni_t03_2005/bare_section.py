"""The bare section in bending: its limiting moments, and the local buckling of its plates."""

from math import sqrt
from typing import NamedTuple

from komposit_core import (
    BridgeGirder,
    Length,
    Moment,
    Number,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    Unchecked,
    bridge,
    composite_girder,
    condition,
    equation,
)

RESIDUAL_ROLLED, RESIDUAL_WELDED = 70.0, 115.0


class Bare(NamedTuple):
    steel: composite_girder.SteelProperties
    f_y: float
    f_L: float
    S: float
    M_p: float
    M_r: float


@equation("S", key="S_least")
def lesser_section_modulus(S_st: SectionModulus, S_sb: SectionModulus) -> SectionModulus:
    return min(S_st, S_sb)


@equation("S", key="S_compressed")
def compressed_section_modulus(S_st: SectionModulus) -> SectionModulus:
    return S_st


@equation("f_L")
def stress_above_residual(f_y: Stress, f_r: Stress) -> Stress:
    return f_y - f_r


@equation("M_ps")
def bare_plastic_moment(f_y: Stress, Z_x: SectionModulus, S: SectionModulus) -> Moment:
    return f_y * min(Z_x, 1.5 * S)


@equation("M_ps")
def unequal_flanges_moment(f_y: Stress, S: SectionModulus) -> Moment:
    return f_y * S


@equation("M_r")
def elastic_limit_moment(f_L: Stress, S: SectionModulus) -> Moment:
    return f_L * S


@equation("lambda_f")
def flange_ratio(b_tf: Length, t_tf: Length) -> Number:
    return b_tf / (2 * t_tf)


@equation("lambda_c")
def compressed_web_ratio(D_c: Length, r: Length, t_w: Length) -> Number:
    return 2 * (D_c - r) / t_w


@equation("lambda_p", empirical=True)
def compact_limit(k: Number, f_y: Stress) -> Number:
    return k / sqrt(f_y)


@equation("k_e")
def flange_restraint(D: Length, t_w: Length) -> Number:
    return min(max(4 / sqrt(D / t_w), 0.35), 0.763)


@equation("lambda_r", key="lambda_r_flange", empirical=True)
def welded_flange_limit(f_L: Stress, k_e: Number) -> Number:
    return 420 / sqrt(f_L / k_e)


@condition()
def plate_is_slender(lambda_: Number, lambda_r: Number) -> bool:
    return lambda_ > lambda_r


@condition()
def plate_is_compact(lambda_: Number, lambda_p: Number) -> bool:
    return lambda_ <= lambda_p


@equation("M_lb")
def compact_plate_moment(M_ps: Moment) -> Moment:
    return M_ps


@equation("M_lb")
def noncompact_plate_moment(
    M_ps: Moment, M_r: Moment, lambda_: Number, lambda_p: Number, lambda_r: Number
) -> Moment:
    return M_ps - (M_ps - M_r) * (lambda_ - lambda_p) / (lambda_r - lambda_p)


@equation("M_lb")
def slender_plate_moment(M_r: Moment, lambda_r: Number, lambda_: Number) -> Moment:
    return M_r * (lambda_r / lambda_) ** 2


_rolled_flange_limit = compact_limit.named("lambda_r", label="slender_limit", f_y="f_L")
_web_limit = compact_limit.named("lambda_r", label="slender_limit")
_MOMENTS = {
    symbol: (
        compact_plate_moment.named(symbol),
        noncompact_plate_moment.named(symbol),
        slender_plate_moment.named(symbol),
    )
    for symbol in ("M_flange", "M_web")
}


def bare_moments(sheet: Sheet, girder: BridgeGirder) -> Bare:
    bridge.name_place(sheet, girder)
    steel = bridge.steel_of(sheet, girder)
    f_y = min(steel.f_y_top, steel.f_y_web, steel.f_y_bottom)
    if f_y < max(steel.f_y_top, steel.f_y_web, steel.f_y_bottom):
        sheet.note(Phrase("weakest_plate_governs"))
    S = sheet.step(lesser_section_modulus, steel.S_top, steel.S_bottom)
    b_tf, t_tf, _, _, b_bf, t_bf = steel.plates
    if (b_tf, t_tf) == (b_bf, t_bf):
        Z_x = sheet.part(composite_girder.plastic_section_modulus, steel)
        M_p = sheet.step(bare_plastic_moment, f_y, Z_x, S)
    else:
        sheet.assume(Phrase("flanges_are_unequal"))
        M_p = sheet.step(unequal_flanges_moment, f_y, S)
    f_r = RESIDUAL_ROLLED if steel.is_rolled else RESIDUAL_WELDED
    f_L = sheet.step(stress_above_residual, f_y, f_r)
    if f_L <= 0:
        raise Unchecked(Phrase("steel_is_too_weak"))
    return Bare(steel, f_y, f_L, S, M_p, sheet.step(elastic_limit_moment, f_L, S))


def moments_of_compressed_flange(sheet: Sheet, bare: Bare) -> Bare:
    """Of unequal flanges, where the compressed one is the heavier and so is stressed the less."""
    S = sheet.step(compressed_section_modulus, bare.steel.S_top)
    M_p = sheet.step(unequal_flanges_moment, bare.f_y, S)
    return bare._replace(S=S, M_p=M_p, M_r=sheet.step(elastic_limit_moment, bare.f_L, S))


def flange_buckling(sheet: Sheet, bare: Bare) -> float:
    plates = bare.steel.plates
    ratio = sheet.step(flange_ratio, plates.b_tf, plates.t_tf)
    lambda_p = sheet.step(compact_limit, 170, bare.f_y)
    if bare.steel.is_rolled:
        lambda_r = sheet.step(_rolled_flange_limit, 370, bare.f_L)
    else:
        k_e = sheet.step(flange_restraint, plates.D, plates.t_w)
        lambda_r = sheet.step(welded_flange_limit, bare.f_L, k_e)
    return _local_buckling(sheet, "M_flange", bare, ratio, lambda_p, lambda_r)


def web_buckling(sheet: Sheet, bare: Bare) -> float:
    return web_buckling_at(sheet, bare, bridge.bare_web_in_compression(sheet, bare.steel))


def web_buckling_at(sheet: Sheet, bare: Bare, D_c: float) -> float:
    ratio = sheet.step(compressed_web_ratio, D_c, bare.steel.r, bare.steel.plates.t_w)
    lambda_p = sheet.step(compact_limit, 1680, bare.f_y)
    lambda_r = sheet.step(_web_limit, 2550, bare.f_y)
    return _local_buckling(sheet, "M_web", bare, ratio, lambda_p, lambda_r)


def _local_buckling(
    sheet: Sheet, symbol: str, bare: Bare, ratio: float, lambda_p: float, lambda_r: float
) -> float:
    compact, noncompact, slender = _MOMENTS[symbol]
    if sheet.holds(plate_is_compact, ratio, lambda_p):
        return sheet.step(compact, bare.M_p)
    if sheet.holds(plate_is_slender, ratio, lambda_r):
        return sheet.step(slender, bare.M_r, lambda_r, ratio)
    return sheet.step(noncompact, bare.M_p, bare.M_r, ratio, lambda_p, lambda_r)
