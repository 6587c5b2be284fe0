"""The steel, long-term and short-term sections, and the plastic one."""

from collections.abc import Callable
from typing import NamedTuple

from komposit_core.calculation.dimensions import Inertia, Length, Number, Stress, exact
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import Outcome, at_least, at_most, for_information, governing
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import composite_girder, concrete_properties
from komposit_core.mechanics.bridge.stretch import name_place
from komposit_core.mechanics.composite_girder import (
    EffectiveSlab,
    ElasticSection,
    PlasticStrength,
    SteelProperties,
)
from komposit_core.model.bridge_girder import BridgeGirder
from komposit_core.model.materials import Concrete
from komposit_core.model.slab import Slab

WidthRule = Callable[[Sheet, BridgeGirder], float]

_GIVEN_WIDTH = Symbol("b_eff", Length, "bridge_effective_width")


class Sections(NamedTuple):
    """The steel and slab, and the elastic section that resists each stage of load."""

    steel: SteelProperties
    slab: EffectiveSlab
    E: float
    f_c: float
    E_c: float
    bare: ElasticSection
    long_term: ElasticSection
    short_term: ElasticSection


@equation("b_eff")
def bridge_effective_width(b_max: Length) -> Length:
    return b_max


@equation("rho_y")
def top_flange_share(I_yc: Inertia, I_y: Inertia) -> Number:
    return I_yc / I_y


@equation("n_L")
def long_term_ratio(k_L: Number, n: Number) -> Number:
    return k_L * n


@equation("f_cp")
def crushing_block_stress(k: Number, f_c_prime: Stress) -> Stress:
    return k * f_c_prime


def steel_of(sheet: Sheet, girder: BridgeGirder) -> SteelProperties:
    """The girder's `composite_girder.SteelProperties`."""
    return sheet.part(composite_girder.steel_properties, girder.section, girder.steel)


def flange_share_outcome(
    sheet: Sheet, steel: SteelProperties, least: float, greatest: float
) -> Outcome:
    """The whole of a check on the top flange's share of the weak-axis inertia."""
    lateral = sheet.part(composite_girder.buckling_properties, steel)
    share = sheet.step(top_flange_share, lateral.I_yc, lateral.I_y)
    return governing(
        at_least(share, least, Number, ("rho_y", "rho_y_min")),
        at_most(share, greatest, Number, ("rho_y", "rho_y_max")),
    )


def width_used(sheet: Sheet, girder: BridgeGirder, width_limit: WidthRule) -> float:
    """The given width, unchecked, or else `width_limit(sheet, girder)`. Both are parts."""
    name_place(sheet, girder)
    if girder.slab.effective_width is not None:
        return sheet.given(_GIVEN_WIDTH, girder.slab.effective_width, Phrase("as_given"))
    return sheet.step(bridge_effective_width, sheet.part(width_limit, girder))


def width_outcome(sheet: Sheet, girder: BridgeGirder, width_limit: WidthRule) -> Outcome:
    """The whole of a check that holds a given width to the code's `width_limit`."""
    b_eff = sheet.part(width_used, girder, width_limit)
    if girder.slab.effective_width is None:
        return for_information(b_eff, Length, "b_eff")
    return at_most(exact(b_eff), exact(sheet.part(width_limit, girder)), Length, ("b_eff", "b_max"))


def composite_sections(
    sheet: Sheet,
    girder: BridgeGirder,
    b_eff: float,
    E: float,
    rule: concrete_properties.ModulusRule,
    long_term_factor: float,
) -> Sections:
    """`E` is the steel's modulus, and `rule` the concrete's `concrete_properties.ModulusRule`.

    Permanent load on the composite section acts with `long_term_factor` times n.
    """
    if girder.steel.allowable is not None:
        sheet.assume(Phrase("allowable_stress_is_unused"))
    name_place(sheet, girder)
    steel = steel_of(sheet, girder)
    # Stretches of one cross-section share it, and so all the working that rests on it.
    return sheet.part(composite_section, girder.slab, steel, b_eff, E, rule, long_term_factor)


def composite_section(
    sheet: Sheet,
    given: Slab,
    steel: SteelProperties,
    b_eff: float,
    E: float,
    rule: concrete_properties.ModulusRule,
    long_term_factor: float,
) -> Sections:
    slab = sheet.part(composite_girder.effective_slab, given, steel, b_eff)
    f_c = concrete_properties.strength(sheet, given.concrete)
    E_c, n = sheet.part(deck_concrete, given.concrete, f_c, E, rule)
    short_term = sheet.part(short_term_section, steel, slab, n)
    long_term = sheet.part(long_term_section, steel, slab, n, long_term_factor)
    levels = [
        (Phrase("axis_of_steel"), steel.y_s),
        (Phrase("axis_long_term"), long_term.y),
        (Phrase("axis_short_term"), short_term.y),
    ]
    sheet.figure(composite_girder.section_drawing, steel, slab, levels)
    bare = composite_girder.bare_section(steel)
    return Sections(steel, slab, E, f_c, E_c, bare, long_term, short_term)


def deck_concrete(
    sheet: Sheet, concrete: Concrete, f_c: float, E: float, rule: concrete_properties.ModulusRule
) -> concrete_properties.Stiffness:
    return concrete_properties.stiffness(sheet, concrete, f_c, E, rule)


def short_term_section(
    sheet: Sheet, steel: SteelProperties, slab: EffectiveSlab, n: float
) -> ElasticSection:
    return composite_girder.transformed_section(sheet, steel, slab, n)


def long_term_section(
    sheet: Sheet, steel: SteelProperties, slab: EffectiveSlab, n: float, factor: float
) -> ElasticSection:
    n_L = sheet.step(long_term_ratio, factor, n)
    return composite_girder.transformed_section(sheet, steel, slab, n_L, "3n")


def plastic_section(sheet: Sheet, sections: Sections, block_factor: float) -> PlasticStrength:
    """With the concrete at `block_factor` times f'c. A part: call it through `sheet.part`."""
    sheet.assume(Phrase("bridge_connection_is_full"))
    stress = sheet.step(crushing_block_stress, block_factor, sections.f_c)
    return composite_girder.plastic_strength(sheet, sections.steel, sections.slab, stress)
