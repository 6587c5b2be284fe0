"""The strength and stiffness of concrete, by the rule that a code supplies."""

from math import pow, sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import Density, Number, Stress, UnitWeight
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.materials import CYLINDER_MPA_PER_K, Concrete

__all__ = ["ModulusRule", "Stiffness", "modulus", "stiffness", "strength"]

_MODULUS = Symbol("E_c", Stress, "concrete_modulus")
_RATIO = Symbol("n", Number, "modular_ratio")


class ModulusRule(NamedTuple):
    """E_c is `normal` √f'c, or `by_density` w^1.5 √f'c below a density in kg/m³."""

    normal: float
    by_density: float
    normal_from: float


class Stiffness(NamedTuple):
    E_c: float
    n: float


@equation("f_c_prime", empirical=True)
def strength_from_grade(k: Number, K: Number) -> Stress:
    return k * K


@equation("w_c", empirical=True)
def concrete_density(gamma_c: UnitWeight) -> Density:
    return gamma_c * 10**9 / 9.80665


@equation("E_c", empirical=True)
def concrete_modulus(k: Number, f_c_prime: Stress) -> Stress:
    return k * sqrt(f_c_prime)


@equation("E_c", empirical=True)
def modulus_by_density(k: Number, w_c: Density, f_c_prime: Stress) -> Stress:
    return k * pow(w_c, 1.5) * sqrt(f_c_prime)


@equation("E_c")
def modulus_from_ratio(E_s: Stress, n: Number) -> Stress:
    return E_s / n


@equation("n")
def modular_ratio(E_s: Stress, E_c: Stress) -> Number:
    return E_s / E_c


def strength(sheet: Sheet, concrete: Concrete) -> float:
    """f'c, with the conversion shown if it was given as a K grade."""
    if concrete.fc is not None:
        return concrete.fc
    return sheet.part(concrete_grade, concrete)


def concrete_grade(sheet: Sheet, concrete: Concrete) -> float:
    sheet.assume(Phrase("grade_converted", grade=concrete.grade, factor=CYLINDER_MPA_PER_K))
    return sheet.step(strength_from_grade, CYLINDER_MPA_PER_K, concrete.cube_strength or 0.0)


def modulus(sheet: Sheet, concrete: Concrete, f_c: float, rule: ModulusRule) -> float:
    """E_c at the strength `f_c`, unless the user gave it."""
    if concrete.modulus is not None:
        return sheet.given(_MODULUS, concrete.modulus, Phrase("as_given"))
    w_c = concrete_density(concrete.unit_weight)
    if w_c >= rule.normal_from:
        return sheet.step(concrete_modulus, rule.normal, f_c)
    sheet.step(concrete_density, concrete.unit_weight)
    return sheet.step(modulus_by_density, rule.by_density, w_c, f_c)


def stiffness(
    sheet: Sheet, concrete: Concrete, f_c: float, E_s: float, rule: ModulusRule
) -> Stiffness:
    """E_c and the unrounded modular ratio. A given ratio or modulus wins over the rule."""
    if concrete.modular_ratio is None:
        E_c = modulus(sheet, concrete, f_c, rule)
        return Stiffness(E_c, sheet.step(modular_ratio, E_s, E_c))
    n = sheet.given(_RATIO, concrete.modular_ratio, Phrase("as_given"))
    if concrete.modulus is None:
        return Stiffness(sheet.step(modulus_from_ratio, E_s, n), n)
    return Stiffness(modulus(sheet, concrete, f_c, rule), n)
