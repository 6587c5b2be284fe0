"""Stirrups and ties: their area, strength and limits."""

from math import sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Force, Length, Number, Stress
from komposit_core.calculation.equation import condition, equation
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress.bars import legs_area
from komposit_core.mechanics.prestress.rules import ShearRules
from komposit_core.model.precast_reinforcement import Stirrups


class Legs(NamedTuple):
    A_v: float
    f_y: float


@equation("f_yt")
def stirrup_design_yield(f_y: Stress, f_y_max: Stress) -> Stress:
    return min(f_y, f_y_max)


@equation("V_s")
def stirrup_shear(A_v: Area, f_yt: Stress, d: Length, s: Length) -> Force:
    return A_v * f_yt * d / s


@equation("V_s_max", empirical=True)
def greatest_stirrup_shear(k: Number, f_c_prime: Stress, b_w: Length, d: Length) -> Force:
    return k * sqrt(f_c_prime) * b_w * d


@equation("A_v_min", empirical=True)
def least_legs_area(
    k_1: Number, k_2: Number, f_c_prime: Stress, b_w: Length, s: Length, f_yt: Stress
) -> Area:
    return max(k_1 * sqrt(f_c_prime), k_2) * b_w * s / f_yt


@equation("A_v_min", empirical=True)
def least_legs_area_fixed(k: Number, b_w: Length, s: Length, f_yt: Stress) -> Area:
    return k * b_w * s / f_yt


@condition()
def prestress_eases_stirrups(
    A_ps: Area, f_se: Stress, f_pu: Stress, A_s: Area, f_y: Stress
) -> bool:
    return A_ps * f_se >= 0.4 * (A_ps * f_pu + A_s * f_y)


@equation("A_v_min", key="A_v_min_prestressed")
def least_prestressed_legs_area(
    A_v_min: Area, A_ps: Area, f_pu: Stress, s: Length, f_yt: Stress, d: Length, b_w: Length
) -> Area:
    return min(A_v_min, A_ps * f_pu * s / (80 * f_yt * d) * sqrt(d / b_w))


@condition(empirical=True)
def stirrups_work_hard(
    V_u: Force, phi: Number, V_c: Force, k: Number, f_c_prime: Stress, b_w: Length, d: Length
) -> bool:
    return V_u / phi - V_c > k * sqrt(f_c_prime) * b_w * d


@equation("s_max", empirical=True)
def widest_stirrup_spacing(h: Length) -> Length:
    return min(0.75 * h, 600)


@equation("s_max", empirical=True)
def halved_stirrup_spacing(h: Length) -> Length:
    return min(0.375 * h, 300)


def stirrup_legs(sheet: Sheet, stirrups: Stirrups, rules: ShearRules) -> Legs:
    A_v = sheet.step(legs_area, stirrups.legs, stirrups.diameter or 0.0)
    return Legs(A_v, sheet.step(stirrup_design_yield, stirrups.fy or 0.0, rules.greatest_yield))


def least_area(
    sheet: Sheet, rules: ShearRules, f_c: float, b: float, s: float, f_y: float
) -> float:
    by_root, fixed = rules.least_stirrups
    if by_root:
        return sheet.step(least_legs_area, by_root, fixed, f_c, b, s, f_y)
    return sheet.step(least_legs_area_fixed, fixed, b, s, f_y)


def changes(stirrups: Stirrups | None) -> tuple[float, ...]:
    """Distances from an end: on either side of where the spacing changes."""
    if stirrups is None or stirrups.end_length is None:
        return ()
    return (stirrups.end_length - 0.01, stirrups.end_length + 0.01)
