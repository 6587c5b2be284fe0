"""Concrete and steel."""

from komposit_core import (
    Concrete,
    DeckSlab,
    Number,
    Outcome,
    Sheet,
    Stress,
    Symbol,
    at_least,
    check,
    concrete_properties,
    equation,
)

STEEL_MODULUS = 200_000.0
CONCRETE_MODULUS = concrete_properties.ModulusRule(normal=4700, by_density=0.043, normal_from=2155)
LEAST_STRENGTH = 17.0
PHI_SHEAR = 0.75

_LEAST_BLOCK_FACTOR = Symbol("beta_1", Number, "stress_block_factor")
_LIGHTWEIGHT_FACTOR = Symbol("lambda", Number, "lightweight_factor")


@equation("beta_1", empirical=True)
def stress_block_factor(f_c_prime: Stress) -> Number:
    return min(0.85, 0.85 - 0.05 * (f_c_prime - 28) / 7)


@equation("epsilon_ty")
def yield_strain(f_y: Stress, E_s: Stress) -> Number:
    return f_y / E_s


@equation("phi")
def flexure_factor(epsilon_t: Number, epsilon_ty: Number) -> Number:
    return min(0.9, max(0.65, 0.65 + 0.25 * (epsilon_t - epsilon_ty) / (0.005 - epsilon_ty)))


def block_factor(sheet: Sheet, f_c: float) -> float:
    return (
        sheet.step(stress_block_factor, f_c) if f_c < 55 else sheet.given(_LEAST_BLOCK_FACTOR, 0.65)
    )


def lightweight_factor(sheet: Sheet, concrete: Concrete) -> float:
    """The all-lightweight value for anything lighter than normal, since the sand is not known."""
    is_normal = concrete.unit_weight * 1e9 / 9.80665 >= CONCRETE_MODULUS.normal_from
    return sheet.given(_LIGHTWEIGHT_FACTOR, 1.0 if is_normal else 0.75)


@check("concrete-strength", concerns=DeckSlab)
def concrete_strength(sheet: Sheet, slab: DeckSlab) -> Outcome:
    f_c = concrete_properties.strength(sheet, slab.concrete)
    return at_least(f_c, LEAST_STRENGTH, Stress, ("f_c_prime", "f_c_min_prime"))
