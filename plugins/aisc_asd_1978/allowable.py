"""Allowable stresses in the steel. The constants are the specification's, converted from ksi."""

from math import sqrt

from komposit_core import (
    FloorBeam,
    Length,
    Number,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    condition,
    equation,
)

from .section import steel_of

_GIVEN = Symbol("F_b", Stress, "allowable_stress")
_AS_GIVEN = Phrase("allowable_as_given")


@equation("F_b")
def allowable_stress(k: Number, F_y: Stress) -> Stress:
    return k * F_y


@equation("F_b")
def allowable_on_weaker_steel(F_given: Stress, F_y: Stress, F_y_given: Stress) -> Stress:
    return F_given * F_y / F_y_given


@equation("F_b")
def lesser_allowable(F_rule: Stress, F_given: Stress) -> Stress:
    return min(F_rule, F_given)


@condition(empirical=True)
def web_is_compact(d: Length, t_w: Length, F_y: Stress) -> bool:
    return d / t_w <= 1680 / sqrt(F_y)


@condition(empirical=True)
def web_holds_its_shape(D: Length, t_w: Length, F_y: Stress) -> bool:
    return D / t_w <= 1995 / sqrt(0.6 * F_y)


def basic_allowable(sheet: Sheet, beam: FloorBeam, share: float, F_y: float) -> float:
    """`steel.allowable` where it is given, and otherwise `share` of F_y."""
    given = beam.steel.allowable
    if given is None:
        return sheet.step(allowable_stress, share, F_y)
    if F_y < beam.steel.fy:
        return sheet.step(allowable_on_weaker_steel, given, F_y, beam.steel.fy)
    return sheet.given(_GIVEN, given, _AS_GIVEN)


def reduced_allowable(sheet: Sheet, beam: FloorBeam, F_b: float) -> float:
    """A stress that buckling has lowered: `steel.allowable` cannot raise it."""
    given = beam.steel.allowable
    return F_b if given is None else sheet.step(lesser_allowable, F_b, given)


def web_compactness(sheet: Sheet, beam: FloorBeam) -> bool:
    """Whether 0.66 F_y is open to the section. A hybrid girder's never is."""
    steel = steel_of(sheet, beam)
    D, t_w = steel.plates.D, steel.plates.t_w
    F_y = max(steel.f_y_top, steel.f_y_web, steel.f_y_bottom)
    if sheet.holds(web_is_compact, steel.d, t_w, F_y):
        return steel.f_y_top == steel.f_y_web == steel.f_y_bottom
    if not sheet.holds(web_holds_its_shape, D, t_w, F_y):
        raise Unchecked(Phrase("web_is_too_slender"))
    return False


def composite_allowable(sheet: Sheet, beam: FloorBeam) -> float:
    steel = steel_of(sheet, beam)
    F_y = min(steel.f_y_bottom, steel.f_y_web)
    if sheet.part(web_compactness, beam):
        return basic_allowable(sheet, beam, 0.66, F_y)
    return reduced_allowable(sheet, beam, sheet.step(allowable_stress, 0.60, F_y))
