"""The plastic moment, reduced by a share r that grows as the section loses ductility."""

from komposit_core import (
    BridgeGirder,
    Length,
    Moment,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    at_most,
    bridge,
    check,
    condition,
    equation,
    for_information,
    quantity,
)

from ..aashto_1994 import flexure as aashto
from ..aashto_1994.loads import known_moments, strength_moments
from ..aashto_1994.reductions import hybrid_reduction
from ..aashto_1994.section import BLOCK_FACTOR, PHI_FLEXURE, girder_sections

GRADES = {250: (6.5, 50.0), 345: (8.7, 50.0), 485: (7.5, 30.0)}
"""By the tension flange's yield stress: alpha, and the divisor of r when the axis is low."""
GRADE_TOLERANCE = 0.01
GREATEST_DUCTILITY_RATIO = 5.0

_ALPHA = Symbol("alpha", Number, "grade_parameter")
_NO_REDUCTION = Symbol("r", Number, "high_axis_reduction")


@equation("D_prime")
def yakel_ductile_depth(D_t: Length, alpha: Number) -> Length:
    return D_t / alpha


@equation("xi", key="ductility_ratio")
def yakel_ductility_ratio(D_p: Length, D_prime: Length) -> Number:
    return D_p / D_prime


@condition()
def axis_is_high(D_p: Length, t_s: Length, t_h: Length, t_tf: Length) -> bool:
    return D_p <= t_s + t_h + t_tf / 2


@condition()
def needs_no_reduction(xi: Number) -> bool:
    return xi <= 1


@equation("r")
def high_axis_reduction(xi: Number) -> Number:
    return (xi - 1) / (10 * xi - 5)


@equation("r")
def low_axis_reduction(xi: Number, k: Number) -> Number:
    return xi / k


@equation("M_ni", key="M_n_reduced")
def reduced_plastic_moment(M_p: Moment, r: Number) -> Moment:
    return M_p * (1 - r)


def yakel_ductility(sheet: Sheet, sections: bridge.Sections) -> tuple[float, int]:
    """The ductility ratio and the grade."""
    D_p = sheet.part(bridge.plastic_section, sections, BLOCK_FACTOR).D_p
    f_y = sections.steel.f_y_bottom
    grade = min(GRADES, key=lambda each: abs(each - f_y))
    if abs(f_y - grade) > GRADE_TOLERANCE * grade:
        raise Unchecked(Phrase("grade_was_not_studied", f_y=quantity(f_y, Stress)))
    alpha = sheet.given(_ALPHA, GRADES[grade][0], Phrase("for_grade", grade=grade))
    D_prime = sheet.step(yakel_ductile_depth, sections.slab.D_t, alpha)
    return sheet.step(yakel_ductility_ratio, D_p, D_prime), grade


def reduced_strength(sheet: Sheet, sections: bridge.Sections) -> float:
    xi, grade = sheet.part(yakel_ductility, sections)
    plastic = sheet.part(bridge.plastic_section, sections, BLOCK_FACTOR)
    if not bridge.has_compact_web(sheet, sections, aashto.PLASTIC_RULES):
        raise Unchecked(Phrase("method_needs_compact_web"))
    if xi > GREATEST_DUCTILITY_RATIO:
        raise Unchecked(Phrase("section_is_not_ductile"))
    slab, t_tf = sections.slab.slab, sections.steel.plates.t_tf
    if not sheet.holds(axis_is_high, plastic.D_p, slab.thickness, slab.haunch, t_tf):
        r = sheet.step(low_axis_reduction, xi, GRADES[grade][1])
    elif sheet.holds(needs_no_reduction, xi):  # first, for the formula has a pole at xi = 0.5
        r = sheet.given(_NO_REDUCTION, 0.0)
    else:
        r = sheet.step(high_axis_reduction, xi)
    return sheet.step(reduced_plastic_moment, plastic.M_p, r)


def sagging_strength(
    sheet: Sheet, girder: BridgeGirder, moments: bridge.StagedMoments
) -> bridge.Strength:
    if bridge.is_over_pier(moments.girder):
        return aashto.sagging_strength(sheet, girder, moments)
    bridge.name_section(sheet, moments)
    sections = moments.sections
    M_y = sheet.part(bridge.yield_moment, sections, moments)
    M_ni = sheet.part(reduced_strength, sections)
    R_h = sheet.part(hybrid_reduction, sections) if moments.girder.continuous else 1.0
    M_n = bridge.continuous_span_moment(sheet, girder, moments, aashto.CONTINUITY, M_ni, M_y, R_h)
    return bridge.Strength(M_y, M_n)


def _strengths(sheet: Sheet, girder: BridgeGirder) -> list[bridge.Strength]:
    return [sheet.part(sagging_strength, girder, each) for each in known_moments(sheet, girder)]


@check("ductility", concerns=BridgeGirder)
def ductility(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    def outcome(span: BridgeGirder) -> Outcome:
        xi, _ = sheet.part(yakel_ductility, sheet.part(girder_sections, span))
        return at_most(xi, GREATEST_DUCTILITY_RATIO, Number, ("xi", "xi_max"))

    return bridge.worst_stretch(bridge.stretches(sheet, girder, piers=False), outcome)


@check("nominal-moment", concerns=BridgeGirder)
def nominal_moment(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return for_information(_strengths(sheet, girder)[0].M_n, Moment, "M_n")


@check("positive-flexure", concerns=BridgeGirder)
def positive_flexure(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    moments = sheet.part(strength_moments, girder)
    return bridge.flexure_outcome(sheet, girder, PHI_FLEXURE, moments, _strengths(sheet, girder))
