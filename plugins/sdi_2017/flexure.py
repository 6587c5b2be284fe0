"""Sagging strength of a prequalified section, by appendix 2."""

from math import sqrt

from komposit_core import (
    Area,
    DeckSlab,
    Length,
    Moment,
    Number,
    Outcome,
    Sheet,
    Stress,
    check,
    condition,
    deck_strip,
    equation,
    statics,
)

from .bond import slip_reduction
from .materials import STEEL_MODULUS, deck_yield, usable_strength
from .method import Reduction, Safety, combinations, is_asd
from .point_loads import FOR_MOMENT, shared_loading
from .section import cracked_section

YIELD, CRUSHING = Safety(0.85, 1.75), Safety(0.65, 2.3)

_reduced = Reduction("M")
_first_yield_moment = deck_strip.first_yield_moment.named("M_y", f_y="F_y")


@equation("beta_1", empirical=True)
def stress_block_factor(f_c_prime: Stress) -> Number:
    return min(0.85, max(0.65, 0.85 - 0.05 * (f_c_prime - 27.579) / 6.8948))


@equation("k", key="c_over_d")
def axis_depth_ratio(
    A_s: Area, F_y: Stress, f_c_prime: Stress, d: Length, b: Length, beta_1: Number
) -> Number:
    return A_s * F_y / (0.85 * f_c_prime * d * b * beta_1)


@equation("k_b", key="c_over_d_balanced")
def balanced_depth_ratio(h_c: Length, F_y: Stress, E_s: Stress, d: Length) -> Number:
    return 0.003 * h_c / ((F_y / E_s + 0.003) * d)


@condition()
def is_under_reinforced(k: Number, k_b: Number) -> bool:
    return k < k_b


@equation("M_no")
def slip_reduced_moment(K: Number, M_y: Moment) -> Moment:
    return K * M_y


@equation("rho")
def steel_ratio(A_s: Area, b: Length, d: Length) -> Number:
    return A_s / (b * d)


@equation("m")
def strain_stress_ratio(E_s: Stress, f_c_prime: Stress, beta_1: Number) -> Number:
    return 0.003 * E_s / (f_c_prime * beta_1)


@equation("c")
def crushing_axis_depth(d: Length, rho: Number, m: Number) -> Length:
    return d * (sqrt(rho * m + (rho * m / 2) ** 2) - rho * m / 2)


@equation("M_ro")
def crushing_moment(f_c_prime: Stress, b: Length, beta_1: Number, c: Length, d: Length) -> Moment:
    return f_c_prime * b * beta_1 * c * (d - beta_1 * c / 2)


@condition()
def crushing_governs(phi_c: Number, M_ro: Moment, phi_s: Number, M_no: Moment) -> bool:
    return phi_c * M_ro < phi_s * M_no


@condition()
def crushing_governs_allowable(
    M_ro: Moment, Omega_c: Number, M_no: Moment, Omega_s: Number
) -> bool:
    return M_ro / Omega_c < M_no / Omega_s


@equation("M_n")
def nominal_moment(M_no: Moment) -> Moment:
    return M_no


_nominal_crushing_moment = nominal_moment.named("M_n", M_no="M_ro")


def sagging_moment(sheet: Sheet, slab: DeckSlab) -> statics.Effect:
    return statics.factored_moment(
        sheet, shared_loading(sheet, slab, FOR_MOMENT), combinations(sheet)
    )


@check("flexure", concerns=DeckSlab)
def flexure(sheet: Sheet, slab: DeckSlab) -> Outcome:
    _, y_cc, I_cr = sheet.part(cracked_section, slab)
    F_y = sheet.part(deck_yield, slab)
    M_y = sheet.step(_first_yield_moment, F_y, I_cr, slab.thickness, y_cc)
    M_no = sheet.step(slip_reduced_moment, sheet.part(slip_reduction, slab.deck), M_y)
    M_ro = _over_reinforced_moment(sheet, slab, F_y)
    if M_ro is not None and _crushing_governs(sheet, M_ro, M_no):
        strength = _reduced(sheet, sheet.step(_nominal_crushing_moment, M_ro), CRUSHING)
    else:
        strength = _reduced(sheet, sheet.step(nominal_moment, M_no), YIELD)
    return sheet.part(sagging_moment, slab).against(
        strength, Moment, ("M_u", _reduced.symbol(sheet))
    )


def _crushing_governs(sheet: Sheet, M_ro: float, M_no: float) -> bool:
    if is_asd(sheet):
        return sheet.holds(crushing_governs_allowable, M_ro, CRUSHING.Omega, M_no, YIELD.Omega)
    return sheet.holds(crushing_governs, CRUSHING.phi, M_ro, YIELD.phi, M_no)


def _over_reinforced_moment(sheet: Sheet, slab: DeckSlab, F_y: float) -> float | None:
    b, _, h_c, d = sheet.part(deck_strip.strip_geometry, slab)
    A_s, E_s = sheet.need(slab.deck.area, "deck.area"), slab.deck.modulus or STEEL_MODULUS
    f_c = sheet.part(usable_strength, slab)
    beta_1 = sheet.step(stress_block_factor, f_c)
    k = sheet.step(axis_depth_ratio, A_s, F_y, f_c, d, b, beta_1)
    if sheet.holds(is_under_reinforced, k, sheet.step(balanced_depth_ratio, h_c, F_y, E_s, d)):
        return None
    rho, m = sheet.step(steel_ratio, A_s, b, d), sheet.step(strain_stress_ratio, E_s, f_c, beta_1)
    c = sheet.step(crushing_axis_depth, d, rho, m)
    return sheet.step(crushing_moment, f_c, b, beta_1, c, d)


@check("uplift", concerns=DeckSlab)
def uplift(sheet: Sheet, slab: DeckSlab) -> Outcome:
    deck_strip.require_no_uplift(
        sheet, slab, shared_loading(sheet, slab, FOR_MOMENT), combinations(sheet)
    )
