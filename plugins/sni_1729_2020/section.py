"""The effective width, the concrete, and the shear connection."""

from math import pi, sqrt
from typing import NamedTuple

from komposit_core import (
    Area,
    FloorBeam,
    Force,
    Length,
    Number,
    Outcome,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    check,
    composite_girder,
    concrete_properties,
    condition,
    equation,
    floor,
)

from .combinations import sagging_moment

STEEL_MODULUS = 200_000.0
CONCRETE_MODULUS = concrete_properties.ModulusRule(4700, 0.043, normal_from=float("inf"))

_GROUP, _POSITION = Symbol("R_g", Number, "group_factor"), Symbol("R_p", Number, "position_factor")
_GROUP_FACTORS = (1.0, 0.85, 0.7)


class Concrete(NamedTuple):
    f_c: float
    E_c: float
    n: float


@equation("b_max")
def interior_width(L: Length, S: Length) -> Length:
    return 2 * min(L / 8, S / 2)


@equation("b_max")
def edge_width(L: Length, S: Length, b_o: Length) -> Length:
    return min(L / 8, S / 2) + min(L / 8, b_o)


@equation("A_sa")
def stud_area(d_sa: Length) -> Area:
    return pi * d_sa**2 / 4


@condition()
def rib_is_wide(w_r: Length, h_r: Length) -> bool:
    return w_r / h_r >= 1.5


@equation("Q_n")
def nominal_stud_strength(
    A_sa: Area, f_c_prime: Stress, E_c: Stress, R_g: Number, R_p: Number, F_u: Stress
) -> Force:
    return min(0.5 * A_sa * sqrt(f_c_prime * E_c), R_g * R_p * A_sa * F_u)


@equation("C_f")
def full_slab_force(f_c_prime: Stress, A_c: Area, P_y: Force) -> Force:
    return min(0.85 * f_c_prime * A_c, P_y)


_plated_slab_force = full_slab_force.named("C_f_p")


def steel_of(sheet: Sheet, beam: FloorBeam) -> composite_girder.SteelProperties:
    return sheet.part(composite_girder.steel_properties, beam.section, beam.steel)


def widest_slab(sheet: Sheet, beam: FloorBeam) -> float:
    S = sheet.need(beam.spacing, "spacing")
    if beam.position == "interior":
        return sheet.step(interior_width, beam.span, S)
    return sheet.step(edge_width, beam.span, S, sheet.part(composite_girder.slab_overhang, beam))


@check("effective-width", concerns=FloorBeam)
def effective_width(sheet: Sheet, beam: FloorBeam) -> Outcome:
    return floor.width_outcome(sheet, beam, widest_slab)


def working_slab(sheet: Sheet, beam: FloorBeam) -> composite_girder.EffectiveSlab:
    b_eff = floor.width_used(sheet, beam, widest_slab)
    return composite_girder.effective_slab(sheet, beam.slab, steel_of(sheet, beam), b_eff)


def slab_concrete(sheet: Sheet, beam: FloorBeam) -> Concrete:
    concrete, E_s = beam.slab.concrete, beam.steel.modulus or STEEL_MODULUS
    f_c = concrete_properties.strength(sheet, concrete)
    return Concrete(
        f_c, *concrete_properties.stiffness(sheet, concrete, f_c, E_s, CONCRETE_MODULUS)
    )


def elastic_section(sheet: Sheet, beam: FloorBeam) -> composite_girder.ElasticSection:
    slab, n = sheet.part(working_slab, beam), sheet.part(slab_concrete, beam).n
    return composite_girder.transformed_section(sheet, steel_of(sheet, beam), slab, n)


def stud_strength(sheet: Sheet, beam: FloorBeam) -> float:
    studs, deck = sheet.need(beam.studs, "studs"), beam.slab.deck
    f_c, E_c, _ = sheet.part(slab_concrete, beam)
    R_g, R_p = 1.0, 0.75
    if deck and deck.ribs == "across":
        R_g, R_p = _GROUP_FACTORS[min(studs.per_rib, 3) - 1], 0.6
    elif deck:
        w_r = sheet.need(deck.mean_rib_width, "slab.deck.rib_width")
        R_g = 1.0 if sheet.holds(rib_is_wide, w_r, deck.depth) else 0.85
    A_sa = sheet.step(stud_area, studs.diameter)
    R_g, R_p = sheet.given(_GROUP, R_g), sheet.given(_POSITION, R_p)
    F_u = sheet.need(studs.fu, "studs.fu")
    return sheet.step(nominal_stud_strength, A_sa, f_c, E_c, R_g, R_p, F_u)


STUDS = floor.StudRule(stud_strength, stud="Q_n", total="Sigma_Q_n", full="C_f")


def peak_of(sheet: Sheet, beam: FloorBeam) -> float:
    """Where the factored moment is greatest. Without one, strengths are given for midspan."""
    try:
        return sheet.part(sagging_moment, beam).x
    except Unchecked:
        return beam.span / 2


def shear_connection(sheet: Sheet, beam: FloorBeam) -> floor.Connection:
    f_c, slab = sheet.part(slab_concrete, beam).f_c, sheet.part(working_slab, beam)
    P_y = composite_girder.steel_yield_force(sheet, steel_of(sheet, beam))
    C_f = sheet.step(full_slab_force, f_c, slab.A_c, P_y)
    return STUDS.connection(sheet, beam, C_f, peak_of(sheet, beam))


def plated_connection(sheet: Sheet, beam: FloorBeam) -> float:
    """What full composite action takes where there is a cover plate."""
    f_c, slab = sheet.part(slab_concrete, beam).f_c, sheet.part(working_slab, beam)
    P_y = composite_girder.steel_yield_force(sheet, sheet.part(floor.plated_steel, beam))
    return sheet.step(_plated_slab_force, f_c, slab.A_c, P_y)
