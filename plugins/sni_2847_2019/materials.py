"""Concrete and steel."""

from komposit_core import DeckSlab, Outcome, Sheet, Stress, at_least, check, concrete_properties

STEEL_MODULUS = 200_000.0
CONCRETE_MODULUS = concrete_properties.ModulusRule(normal=4700, by_density=0.043, normal_from=2155)
LEAST_STRENGTH = 17.0


@check("concrete-strength", concerns=DeckSlab)
def concrete_strength(sheet: Sheet, slab: DeckSlab) -> Outcome:
    f_c = concrete_properties.strength(sheet, slab.concrete)
    return at_least(f_c, LEAST_STRENGTH, Stress, ("f_c_prime", "f_c_min_prime"))
