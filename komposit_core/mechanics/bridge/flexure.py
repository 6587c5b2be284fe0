"""Sagging strength between first yield and the plastic moment, after Wittry (1993)."""

from collections.abc import Callable, Sequence
from math import sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import Length, Moment, Number, Stress, exact, quantity
from komposit_core.calculation.equation import condition, equation
from komposit_core.calculation.outcome import (
    Comparison,
    NotApplicable,
    Outcome,
    Unchecked,
    at_most,
    for_information,
    governing,
)
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.bridge.sections import Sections, plastic_section
from komposit_core.mechanics.bridge.stages import Panel, StagedMoments
from komposit_core.mechanics.bridge.stretch import is_over_pier
from komposit_core.model.bridge_girder import BridgeGirder

GREATEST_DUCTILITY_RATIO = 5.0


class PlasticRules(NamedTuple):
    """A code's constants for plastic design. Only `plastic_design` uses `betas`."""

    block_factor: float
    compact_web: float
    """Times √(E / F_yc), the greatest 2 D_cp / t_w."""
    betas: tuple[tuple[float, float], ...]
    """(greatest yield stress, beta), rising. Stronger steel has no plastic strength."""


class PlasticDesign(NamedTuple):
    M_p: float
    xi: float
    """D_p / D'; zero where the steel is too strong to have one."""
    obstacle: Phrase | None
    """Why the section is held to first yield, if it is."""


class Strength(NamedTuple):
    """At one section: the staging of its moments decides both."""

    M_y: float
    M_n: float
    is_compact: bool = False
    """In hogging: whether it reaches its plastic moment, and so lets a span reach its own."""


@equation("D_cp")
def plastic_web_compression(d: Length, t_tf: Length, D_t: Length, D_p: Length) -> Length:
    return max(d - t_tf - (D_t - D_p), 0)


@equation("lambda_w")
def plastic_web_ratio(D_cp: Length, t_w: Length) -> Number:
    return 2 * D_cp / t_w


@equation("lambda_pw")
def compact_web_limit(k: Number, E: Stress, F_yc: Stress) -> Number:
    return k * sqrt(E / F_yc)


@condition()
def web_is_compact(lambda_w: Number, lambda_pw: Number) -> bool:
    return lambda_w <= lambda_pw


@condition()
def steel_is_within_grade(F_y: Stress, F_y_max: Stress) -> bool:
    return F_y <= F_y_max


@equation("D_prime")
def ductile_axis_depth(beta: Number, D_t: Length) -> Length:
    return beta * D_t / 7.5


@equation("xi", key="ductility_ratio")
def girder_ductility_ratio(D_p: Length, D_prime: Length) -> Number:
    return D_p / D_prime


@condition()
def reaches_plastic_moment(xi: Number) -> bool:
    return xi <= 1


@equation("M_ni", key="M_n_interpolated")
def full_plastic_moment(M_p: Moment) -> Moment:
    return M_p


@equation("M_ni", key="M_n_interpolated")
def moment_by_ductility(M_p: Moment, M_y: Moment, xi: Number) -> Moment:
    return min((5 * M_p - 0.85 * M_y) / 4 + (0.85 * M_y - M_p) / 4 * xi, M_p)


@equation("phi_M_n")
def girder_design_moment(phi: Number, M_n: Moment) -> Moment:
    return phi * M_n


_hogging_design_moment = girder_design_moment.named("phi_M_n", key="phi_M_n_hogging")


def plastic_web_slenderness(
    sheet: Sheet, sections: Sections, rules: PlasticRules
) -> tuple[float, float]:
    """2 D_cp / t_w and its limit."""
    steel, plates = sections.steel, sections.steel.plates
    D_p = sheet.part(plastic_section, sections, rules.block_factor).D_p
    D_cp = sheet.step(plastic_web_compression, steel.d, plates.t_tf, sections.slab.D_t, D_p)
    ratio = sheet.step(plastic_web_ratio, D_cp, plates.t_w)
    return ratio, sheet.step(compact_web_limit, rules.compact_web, sections.E, steel.f_y_top)


def has_compact_web(sheet: Sheet, sections: Sections, rules: PlasticRules) -> bool:
    """Tests 2 D_cp / t_w, and no other condition of compactness."""
    return sheet.holds(web_is_compact, *sheet.part(plastic_web_slenderness, sections, rules))


def compactness_outcome(sheet: Sheet, sections: Sections, rules: PlasticRules) -> Outcome:
    """A web that is not compact is no failure: it only lowers the strength."""
    ratio, limit = sheet.part(plastic_web_slenderness, sections, rules)
    if ratio > limit:
        return for_information(ratio, Number, "lambda_w", Phrase("web_is_not_compact"))
    return at_most(ratio, limit, Number, ("lambda_w", "lambda_pw"))


def plastic_design(sheet: Sheet, sections: Sections, rules: PlasticRules) -> PlasticDesign:
    """A part: call it through `sheet.part`."""
    plastic = sheet.part(plastic_section, sections, rules.block_factor)
    F_y = exact(max(layer.f_y for layer in sections.steel.layers))
    for F_y_max, beta in rules.betas:
        if sheet.holds(steel_is_within_grade, F_y, F_y_max):
            D_prime = sheet.step(ductile_axis_depth, beta, sections.slab.D_t)
            xi = sheet.step(girder_ductility_ratio, plastic.D_p, D_prime)
            is_compact = has_compact_web(sheet, sections, rules)
            return PlasticDesign(
                plastic.M_p, xi, None if is_compact else Phrase("web_is_not_compact")
            )
    strongest = quantity(rules.betas[-1][0], Stress)
    return PlasticDesign(plastic.M_p, 0.0, Phrase("grade_has_no_plastic_strength", F_y=strongest))


def ductility_outcome(design: PlasticDesign) -> Comparison:
    if design.obstacle is not None:
        raise NotApplicable(design.obstacle)
    return at_most(design.xi, GREATEST_DUCTILITY_RATIO, Number, ("xi", "xi_max"))


def interpolated_moment(sheet: Sheet, design: PlasticDesign, M_y: float) -> float:
    """From M_p at a ductility ratio of 1 to 0.85 M_y at 5. Unchecked beyond that."""
    if design.xi > GREATEST_DUCTILITY_RATIO:
        raise Unchecked(Phrase("section_is_not_ductile"))
    if sheet.holds(reaches_plastic_moment, design.xi):
        return sheet.step(full_plastic_moment, design.M_p)
    return sheet.step(moment_by_ductility, design.M_p, M_y, design.xi)


def design_at(sheet: Sheet, moments: StagedMoments, rules: PlasticRules) -> PlasticDesign:
    """The `plastic_design` of the section at which the moments act."""
    design = sheet.part(plastic_design, moments.sections, rules)
    if is_over_pier(moments.girder):
        return design._replace(obstacle=Phrase("pier_section_sags_elastically"))
    return design


def flexure_outcome(
    sheet: Sheet,
    girder: BridgeGirder,
    phi: float,
    moments: Sequence[StagedMoments],
    strengths: Sequence[Strength],
) -> Comparison:
    """The worst of the sections' moments against their own strengths, given in the same order."""
    comparisons = []
    for at, strength in zip(moments, strengths, strict=True):
        if len(moments) > 1:
            sheet.note(Phrase("effects_taken_at", place=at.total.location))
        term = _hogging_design_moment if at.is_hogging else girder_design_moment
        phi_M_n = sheet.step(term, phi, strength.M_n)
        comparisons.append(at.total.against(phi_M_n, Moment, ("M_u", "phi_M_n")))
    worst = governing(*comparisons)
    if girder.needs_influence_lines:
        from komposit_core.mechanics.bridge.analysis.moments import draw_moments

        x = moments[comparisons.index(worst)].total.x
        draw_moments(sheet, girder, moments, [each.capacity for each in comparisons], x)
    return worst


def weakest_in_panels(
    moments: Sequence[StagedMoments], strengths: Sequence[Strength]
) -> Callable[[Panel], Strength | None]:
    """For a panel: the least of the `strengths` in its stretch and its sense of bending."""
    pairs = sorted(zip(moments, strengths, strict=True), key=lambda pair: -pair[1].M_n)
    least = {(id(at.girder), at.is_hogging): strength for at, strength in pairs}
    return lambda panel: least.get((id(panel.girder), panel.is_hogging))
