"""The strengths and stiffnesses that the standard lets a calculation use."""

from komposit_core import (
    DeckSlab,
    Number,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    concrete_properties,
    equation,
    quantity,
)

from .options import Options

PSI = 4.4482216152605 / 25.4**2
STEEL_MODULUS = 203_400.0
CONCRETE_MODULUS = concrete_properties.ModulusRule(normal=4700, by_density=0.043, normal_from=2155)
GREATEST_YIELD = 345.0
GREATEST_STRENGTH = 6000 * PSI
HEAVIEST_LIGHTWEIGHT = 20.422e-6  # 130 lb/ft³

_LIGHTWEIGHT_FACTOR = Symbol("lambda", Number, "lightweight_factor")
_DESIGN_YIELD = Symbol("F_y", Stress, "design_yield")


@equation("F_y")
def design_yield(f_y: Stress, F_y_max: Stress) -> Stress:
    return min(f_y, F_y_max)


@equation("F_y")
def design_yield_of_brittle_sheet(f_y: Stress, F_y_max: Stress) -> Stress:
    return min(0.75 * f_y, F_y_max)


@equation("f_c_prime", key="f_c_design")
def capped_strength(f_c_given_prime: Stress, f_c_max_prime: Stress) -> Stress:
    return min(f_c_given_prime, f_c_max_prime)


def deck_yield(sheet: Sheet, slab: DeckSlab) -> float:
    f_y = sheet.need(slab.deck.fy, "deck.fy")
    if not sheet.options(Options).limit_yield:
        sheet.assume(Phrase("yield_limit_lifted"))
        return sheet.given(_DESIGN_YIELD, f_y)
    rule = design_yield_of_brittle_sheet if slab.deck.low_ductility else design_yield
    F_y = sheet.step(rule, f_y, GREATEST_YIELD)
    if F_y < f_y:
        sheet.assume(Phrase("yield_limited", F_y=quantity(F_y, Stress), f_y=quantity(f_y, Stress)))
    return F_y


def usable_strength(sheet: Sheet, slab: DeckSlab) -> float:
    f_c = concrete_properties.strength(sheet, slab.concrete)
    if f_c <= GREATEST_STRENGTH:
        return f_c
    sheet.assume(Phrase("strength_capped"))
    return sheet.step(capped_strength, f_c, GREATEST_STRENGTH)


def lightweight_factor(sheet: Sheet, slab: DeckSlab) -> float:
    is_normal = slab.concrete.unit_weight > HEAVIEST_LIGHTWEIGHT
    return sheet.given(_LIGHTWEIGHT_FACTOR, 1.0 if is_normal else 0.75)
