"""The girder's gross section, alone and with its slab, and the two concretes."""

from math import dist, pi, sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Area,
    Inertia,
    Length,
    Number,
    SectionModulus,
    Stress,
    exact,
)
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import NotApplicable, Outcome, at_most, for_information
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import concrete_properties
from komposit_core.mechanics.prestress import drawings
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.mechanics.prestress.strips import Strip, strips_of
from komposit_core.model import polygons
from komposit_core.model.materials import Concrete
from komposit_core.model.precast_girder import PrecastGirder
from komposit_core.model.precast_section import HollowCore
from komposit_core.model.slab import Slab

BAR_MODULUS = 200_000.0
_LIGHTWEIGHT = 0.75
_DEPTH = Symbol("h", Length, "precast_depth")
_GIVEN_WIDTH = Symbol("b_eff", Length, "precast_given_width")


class Section(NamedTuple):
    """`y` is the centroid's height. A composite section is in the girder's concrete."""

    A: float
    y: float
    I: float
    h: float
    strips: list[Strip]
    """Of the girder, from the top down."""
    slab: Strip | None = None
    n: float = 0.0


class Mix(NamedTuple):
    f_c: float
    E_c: float
    lambda_: float


@equation("A")
def strips_area(b_1: Length, b_2: Length, t: Length) -> Area:
    return (b_1 + b_2) * t / 2


@equation("Q")
def strips_first_moment(b_1: Length, b_2: Length, t: Length, y: Length) -> SectionModulus:
    return (b_1 + b_2) * t * y / 2 + (b_1 + 2 * b_2) * t**2 / 6


@equation("y_b")
def precast_centroid(Q: SectionModulus, A: Area) -> Length:
    return Q / A


@equation("I")
def strips_inertia(b_1: Length, b_2: Length, t: Length, y: Length, y_b: Length) -> Inertia:
    return (
        (b_1 + 3 * b_2) * t**3 / 12
        + (b_1 + 2 * b_2) * t**2 * (y - y_b) / 3
        + (b_1 + b_2) * t * (y - y_b) ** 2 / 2
    )


@equation("A")
def plank_area(b: Length, h: Length, N: Number, D: Length) -> Area:
    return b * h - N * pi * D**2 / 4


@equation("y_b")
def plank_centroid(h: Length) -> Length:
    return h / 2


@equation("I")
def plank_inertia(b: Length, h: Length, N: Number, D: Length) -> Inertia:
    return b * h**3 / 12 - N * pi * D**4 / 64


@equation("E_ci")
def modulus_at_transfer(E_c: Stress, f_ci_prime: Stress, f_c_prime: Stress) -> Stress:
    return E_c * sqrt(f_ci_prime / f_c_prime)


@equation("f_r", empirical=True)
def precast_rupture_modulus(k: Number, lambda_: Number, f_c_prime: Stress) -> Stress:
    return k * lambda_ * sqrt(f_c_prime)


@equation("n")
def slab_to_girder_ratio(E_slab: Stress, E_c: Stress) -> Number:
    return E_slab / E_c


@equation("h_c")
def precast_overall_depth(h: Length, t_haunch: Length, t_s: Length) -> Length:
    return h + t_haunch + t_s


@equation("A_c")
def precast_composite_area(A: Area, n: Number, b_eff: Length, t_s: Length) -> Area:
    return A + n * b_eff * t_s


@equation("y_c")
def precast_composite_centroid(A: Area, y_b: Length, A_c: Area, h_c: Length, t_s: Length) -> Length:
    return (A * y_b + (A_c - A) * (h_c - t_s / 2)) / A_c


@equation("I_c")
def precast_composite_inertia(
    I: Inertia, A: Area, y_b: Length, A_c: Area, y_c: Length, h_c: Length, t_s: Length
) -> Inertia:
    return I + A * (y_c - y_b) ** 2 + (A_c - A) * (t_s**2 / 12 + (h_c - t_s / 2 - y_c) ** 2)


def precast_section(sheet: Sheet, girder: PrecastGirder) -> Section:
    shape = girder.section
    strips = strips_of(shape.outline())
    h = sheet.given(_DEPTH, shape.height)
    sheet.assume(Phrase("precast_gross_section"))
    if isinstance(shape, HollowCore):
        plank = (shape.width, h, shape.cores, shape.core_diameter)
        A, y_b = sheet.step(plank_area, *plank), sheet.step(plank_centroid, h)
        I = sheet.step(plank_inertia, *plank)
        sheet.assume(Phrase("cores_as_squares"))
    else:
        sheet.note(Phrase("strips_explained"))
        rows = [(str(number), strip) for number, strip in enumerate(strips, 1)]
        A = sheet.total(strips_area, [(name, s[:3]) for name, s in rows])
        Q = sheet.total(strips_first_moment, [(name, (*s,)) for name, s in rows])
        y_b = sheet.step(precast_centroid, Q, A)
        I = sheet.total(strips_inertia, [(name, (*s, y_b)) for name, s in rows])
    if girder.slab is None:
        sheet.figure(drawings.cross_section, girder, y_b, None, 0.0)
    return Section(A, y_b, I, h, strips)


def finished_section(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Section:
    """What carries the later loads: the composite section, or the girder if it has no slab."""
    if girder.slab is None:
        return sheet.part(precast_section, girder)
    return sheet.part(precast_composite_section, girder, girder.slab, rules)


def precast_composite_section(
    sheet: Sheet, girder: PrecastGirder, slab: Slab, rules: Rules
) -> Section:
    A, y_b, I, h, strips, *_ = sheet.part(precast_section, girder)
    E_c = sheet.part(precast_concrete, girder, rules).E_c
    E_slab = sheet.part(topping_concrete, slab, rules).E_c
    if slab.effective_width is None:
        b_eff = sheet.part(topping_width, girder, slab, rules)
    else:
        b_eff = sheet.given(_GIVEN_WIDTH, slab.effective_width, Phrase("as_given"))
    if slab.bars:
        sheet.assume(Phrase("topping_bars_left_out"))
    t_s = slab.thickness
    n = sheet.step(slab_to_girder_ratio, E_slab, E_c)
    h_c = sheet.step(precast_overall_depth, h, slab.haunch, t_s)
    A_c = sheet.step(precast_composite_area, A, n, b_eff, t_s)
    y_c = sheet.step(precast_composite_centroid, A, y_b, A_c, h_c, t_s)
    I_c = sheet.step(precast_composite_inertia, I, A, y_b, A_c, y_c, h_c, t_s)
    sheet.figure(drawings.cross_section, girder, y_b, y_c, b_eff)
    return Section(A_c, y_c, I_c, h_c, strips, Strip(b_eff, b_eff, t_s, h_c - t_s), n)


def topping_width(sheet: Sheet, girder: PrecastGirder, slab: Slab, rules: Rules) -> float:
    spacing = sheet.need(girder.spacing, "spacing")
    sheet.assume(Phrase("precast_is_interior"))
    return rules.slab_width(sheet, girder.span, spacing, girder.section.top_width, slab.thickness)


def precast_concrete(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Mix:
    return _mix(sheet, girder.concrete, rules)


def topping_concrete(sheet: Sheet, slab: Slab, rules: Rules) -> Mix:
    return _mix(sheet, slab.concrete, rules)


def concrete_at_transfer(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Mix:
    f_c, E_c, lambda_ = sheet.part(precast_concrete, girder, rules)
    f_ci = sheet.need(girder.concrete.fci, "concrete.fci")
    return Mix(f_ci, sheet.step(modulus_at_transfer, E_c, f_ci, f_c), lambda_)


def precast_cracking_stress(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> float:
    f_c, _, lambda_ = sheet.part(precast_concrete, girder, rules)
    return sheet.step(precast_rupture_modulus, rules.flexure.rupture, lambda_, f_c)


def _mix(sheet: Sheet, concrete: Concrete, rules: Rules) -> Mix:
    f_c = concrete_properties.strength(sheet, concrete)
    if concrete.modular_ratio is None:
        E_c = concrete_properties.modulus(sheet, concrete, f_c, rules.modulus)
    else:
        E_c = concrete_properties.stiffness(sheet, concrete, f_c, BAR_MODULUS, rules.modulus).E_c
    if concrete_properties.concrete_density(concrete.unit_weight) >= rules.modulus.normal_from:
        return Mix(f_c, E_c, 1.0)
    sheet.assume(Phrase("precast_is_lightweight", factor=_LIGHTWEIGHT))
    return Mix(f_c, E_c, _LIGHTWEIGHT)


def perimeter(girder: PrecastGirder) -> float:
    shape = girder.section
    if isinstance(shape, HollowCore):
        return 2 * (shape.width + shape.depth) + shape.cores * pi * shape.core_diameter
    outer, voids = shape.outline()
    return sum(dist(*edge) for ring in (outer, *voids) for edge in polygons.edges(ring))


def effective_width(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Outcome:
    if girder.slab is None:
        raise NotApplicable(Phrase("precast_has_no_slab"))
    finished_section(sheet, girder, rules)  # first, so that b_eff is the width in use
    limit = sheet.part(topping_width, girder, girder.slab, rules)
    if girder.slab.effective_width is None:
        return for_information(limit, Length, "b_eff")
    return at_most(exact(girder.slab.effective_width), exact(limit), Length, ("b_eff", "b_max"))
