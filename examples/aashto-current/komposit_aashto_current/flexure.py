"""Positive flexure of a compact composite girder. Values are in N and mm."""

from collections.abc import Sequence
from typing import NoReturn

from komposit_core import (
    BridgeGirder,
    Length,
    Moment,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Unchecked,
    at_most,
    bridge,
    check,
    composite_girder,
    condition,
    equation,
)

from .section import girder_sections

PHI = 1.0
BLOCK_FACTOR = 0.85
# No betas: only the 1994 edition's ductility ratio uses them.
PLASTIC = bridge.PlasticRules(block_factor=BLOCK_FACTOR, compact_web=3.76, betas=())


def no_distribution(sheet: Sheet, girder: BridgeGirder) -> NoReturn:
    raise Unchecked(Phrase("spans_or_traffic_not_handled"))


STRENGTH_I = bridge.Factoring(
    # Only moving traffic needs a distribution and a dynamic allowance, and it is refused.
    bridge.AnalysisRules(girder_sections, no_distribution, dynamic=0.33),
    {
        "DC": (composite_girder.SELF_STEEL, composite_girder.SELF_CONCRETE, "dead", "superimposed"),
        "DW": ("wearing",),
        "LL": ("live", "traffic"),
    },
    "1.25DC + 1.5DW + 1.75LL",
)


@condition(empirical=True)
def grade_is_compact(F_y: Stress) -> bool:
    return F_y <= 485


@condition()
def web_is_stocky(D: Length, t_w: Length) -> bool:
    return D / t_w <= 150


@condition()
def axis_is_shallow(D_p: Length, D_t: Length) -> bool:
    return D_p <= 0.1 * D_t


@equation("D_p_max")
def deepest_axis(D_t: Length) -> Length:
    return 0.42 * D_t


@condition()
def is_ductile(D_p: Length, D_p_max: Length) -> bool:
    return D_p <= D_p_max


@equation("M_ns")
def full_plastic_moment(M_p: Moment) -> Moment:
    return M_p


@equation("M_ns")
def reduced_plastic_moment(M_p: Moment, D_p: Length, D_t: Length) -> Moment:
    return M_p * (1.07 - 0.7 * D_p / D_t)


@equation("M_n")
def uncapped_moment(M_ns: Moment) -> Moment:
    return M_ns


@equation("M_n")
def capped_moment(M_ns: Moment, R_h: Number, M_y: Moment) -> Moment:
    return min(M_ns, 1.3 * R_h * M_y)


def require_compact(sheet: Sheet, sections: bridge.Sections) -> None:
    """A noncompact section is no failure: it has another rule, which this plugin lacks."""
    steel = sections.steel
    if not sheet.holds(grade_is_compact, steel.f_y_top):
        raise Unchecked(Phrase("not_compact", why=Phrase("grade_is_too_high")))
    if not sheet.holds(web_is_stocky, steel.plates.D, steel.plates.t_w):
        raise Unchecked(Phrase("not_compact", why=Phrase("web_is_too_thin")))
    if not bridge.has_compact_web(sheet, sections, PLASTIC):
        raise Unchecked(Phrase("not_compact", why=Phrase("web_would_buckle")))


def strength_moments(sheet: Sheet, girder: BridgeGirder) -> Sequence[bridge.StagedMoments]:
    """A part, so that the moments are printed before the yield moment that uses them."""
    return bridge.staged_moments(sheet, girder, STRENGTH_I)


def axis_limit(sheet: Sheet, sections: bridge.Sections) -> float:
    return sheet.step(deepest_axis, sections.slab.D_t)


def section_moment(sheet: Sheet, sections: bridge.Sections) -> float:
    plastic = sheet.part(bridge.plastic_section, sections, BLOCK_FACTOR)
    if not sheet.holds(is_ductile, plastic.D_p, sheet.part(axis_limit, sections)):
        raise Unchecked(Phrase("not_ductile"))
    if sheet.holds(axis_is_shallow, plastic.D_p, sections.slab.D_t):
        return sheet.step(full_plastic_moment, plastic.M_p)
    return sheet.step(reduced_plastic_moment, plastic.M_p, plastic.D_p, sections.slab.D_t)


def compact_strength(
    sheet: Sheet, girder: BridgeGirder, moments: bridge.StagedMoments
) -> bridge.Strength:
    sections = sheet.part(girder_sections, girder)
    M_ns = sheet.part(section_moment, sections)
    M_y = sheet.part(bridge.yield_moment, sections, moments)
    if not girder.continuous:
        M_n = sheet.step(uncapped_moment, M_ns)
    elif girder.pier is not None and girder.pier.compact:
        sheet.assume(Phrase("piers_stated_compact"))
        M_n = sheet.step(uncapped_moment, M_ns)
    else:
        M_n = sheet.step(capped_moment, M_ns, 1.0, M_y)  # R_h is 1, as hybrids are refused
    return bridge.Strength(M_y, M_n, is_compact=True)


@check("ductility", concerns=BridgeGirder)
def ductility(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sections = sheet.part(girder_sections, girder)
    D_p = sheet.part(bridge.plastic_section, sections, BLOCK_FACTOR).D_p
    return at_most(D_p, sheet.part(axis_limit, sections), Length, ("D_p", "D_p_max"))


@check("positive-flexure", concerns=BridgeGirder)
def positive_flexure(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sections = sheet.part(girder_sections, girder)
    moments = sheet.part(strength_moments, girder)
    strengths = [sheet.part(compact_strength, girder, each) for each in moments]
    # After M_n, so that the report shows what making the section compact would give.
    sheet.part(require_compact, sections)
    sheet.assume(Phrase("straight_and_ordinary"))
    return bridge.flexure_outcome(sheet, girder, PHI, moments, strengths)
