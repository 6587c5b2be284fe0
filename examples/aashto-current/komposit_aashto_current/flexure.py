"""Sagging strength of a compact composite girder."""

from komposit_core import (
    BridgeGirder,
    Length,
    Moment,
    Outcome,
    Phrase,
    Sheet,
    Unchecked,
    at_most,
    bridge,
    check,
    composite_girder,
    condition,
    equation,
)

from .section import girder_sections, require_compact, require_one_span

PHI_FLEXURE = 1.0
BLOCK_FACTOR = 0.85


def lane_distribution(sheet: Sheet, girder: BridgeGirder) -> bridge.Distribution:
    raise Unchecked(Phrase("girder_needs_analysis"))


_WET = (composite_girder.SELF_STEEL, composite_girder.SELF_CONCRETE, "dead")
STRENGTH = bridge.Factoring(
    bridge.AnalysisRules(girder_sections, lane_distribution, dynamic=0.33),
    {"DC": (*_WET, "superimposed"), "DW": ("wearing",), "LL": ("live",)},
    "1.25DC + 1.50DW + 1.75LL",
)


@equation("D_p_max")
def deepest_axis(D_t: Length) -> Length:
    return 0.42 * D_t


@condition()
def axis_is_shallow(D_p: Length, D_t: Length) -> bool:
    return D_p <= 0.1 * D_t


@equation("M_nc")
def whole_plastic_moment(M_p: Moment) -> Moment:
    return M_p


@equation("M_nc")
def reduced_plastic_moment(M_p: Moment, D_p: Length, D_t: Length) -> Moment:
    return M_p * (1.07 - 0.7 * D_p / D_t)


@equation("M_n")
def nominal_moment(M_nc: Moment) -> Moment:
    return M_nc


@equation("M_n")
def moment_in_continuous_span(M_nc: Moment, M_y: Moment) -> Moment:
    return min(M_nc, 1.3 * M_y)


def compact_strength(sheet: Sheet, girder: BridgeGirder) -> float:
    sections = sheet.part(girder_sections, girder)
    require_compact(sheet, sections, BLOCK_FACTOR)
    plastic, D_t = sheet.part(bridge.plastic_section, sections, BLOCK_FACTOR), sections.slab.D_t
    if plastic.D_p > sheet.step(deepest_axis, D_t):
        raise Unchecked(Phrase("axis_is_too_deep"))
    if sheet.holds(axis_is_shallow, plastic.D_p, D_t):
        return sheet.step(whole_plastic_moment, plastic.M_p)
    return sheet.step(reduced_plastic_moment, plastic.M_p, plastic.D_p, D_t)


def sagging_strength(
    sheet: Sheet, girder: BridgeGirder, moments: bridge.StagedMoments
) -> bridge.Strength:
    sections, M_nc = sheet.part(girder_sections, girder), sheet.part(compact_strength, girder)
    M_y = sheet.part(bridge.yield_moment, sections, moments)
    if girder.continuous and not (girder.pier and girder.pier.compact):
        if len({layer.f_y for layer in sections.steel.layers}) > 1:
            raise Unchecked(Phrase("girder_is_hybrid"))
        return bridge.Strength(M_y, sheet.step(moment_in_continuous_span, M_nc, M_y))
    if girder.continuous:
        sheet.assume(Phrase("piers_can_rotate"))
    return bridge.Strength(M_y, sheet.step(nominal_moment, M_nc))


@check("ductility", concerns=BridgeGirder)
def ductility(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    require_one_span(girder)
    sections = sheet.part(girder_sections, girder)
    D_p = sheet.part(bridge.plastic_section, sections, BLOCK_FACTOR).D_p
    return at_most(D_p, sheet.step(deepest_axis, sections.slab.D_t), Length, ("D_p", "D_p_max"))


@check("positive-flexure", concerns=BridgeGirder)
def positive_flexure(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    require_one_span(girder)
    moments = bridge.staged_moments(sheet, girder, STRENGTH)
    strengths = [sheet.part(sagging_strength, girder, each) for each in moments]
    return bridge.flexure_outcome(sheet, girder, PHI_FLEXURE, moments, strengths)
