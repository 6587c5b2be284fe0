"""Shear in the web, with the tension field that moment reduces."""

from collections.abc import Callable
from math import sqrt

from komposit_core import (
    BridgeGirder,
    Force,
    Length,
    Moment,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Unchecked,
    bridge,
    check,
    equation,
    governing,
)

from . import web
from .flexure import strengths
from .hogging import hogging_strengths
from .loads import STRENGTH, strength_hogging, strength_moments
from .reductions import is_hybrid
from .section import PHI_FLEXURE


@equation("R")
def moment_interaction(phi_f: Number, M_n: Moment, M_u: Moment, M_y: Moment) -> Number:
    return min(0.6 + 0.4 * (phi_f * M_n - M_u) / (phi_f * M_n - 0.75 * phi_f * M_y), 1)


@equation("V_n", key="V_n_tension_field")
def tension_field_shear(R: Number, V_p: Force, V_cr: Force, d_o: Length, D: Length) -> Force:
    return max(R * (V_cr + 0.87 * (V_p - V_cr) / sqrt(1 + (d_o / D) ** 2)), V_cr)


@check("shear", concerns=BridgeGirder)
def shear(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    if not girder.has_piers:
        sheet.part(web.end_panel, girder)  # worth having even where the shear is unknown
    shears = bridge.panel_shears(sheet, girder, STRENGTH)
    # With equal panels a simple span's end one has the most shear and the least strength.
    is_end_enough = all(each.is_end for each in shears)
    anchored = None if is_end_enough else _anchored_strength(sheet, girder)
    comparisons = [
        web.against(sheet, each.shear, web.buckling(sheet, each))
        for each in shears
        if each.is_end or anchored is None
    ]
    if is_end_enough and not girder.needs_influence_lines:
        return comparisons[0]
    if anchored is None and not is_end_enough:
        sheet.note(Phrase("no_tension_field"))
    panels = bridge.web_panels(sheet, girder, STRENGTH)
    kinds = {(id(p.girder), p.is_end): p for p in panels if p.is_end or not is_end_enough}
    V_cr = {key: web.buckling(sheet, panel) for key, panel in kinds.items()}
    V_p = {id(p.girder): sheet.part(web.web_yield, p.girder) for p in kinds.values()}

    def strength(panel: bridge.Panel, step: Callable[..., float], M_u: float) -> float:
        V_n = V_cr[id(panel.girder), panel.is_end or is_end_enough]
        if panel.is_end or anchored is None or (flexure := anchored(panel)) is None:
            return V_n
        R = step(moment_interaction, PHI_FLEXURE, flexure.M_n, M_u, flexure.M_y)
        d_o, D = panel.girder.stiffener_spacing, panel.girder.section.plates.D
        return step(tension_field_shear, R, V_p[id(panel.girder)], V_n, d_o, D)

    def resistance(panel: bridge.Panel) -> float:
        return web.PHI_SHEAR * strength(panel, lambda term, *of: term(*of), panel.moment.value)

    if anchored is not None:
        inner = (panel for panel in panels if not panel.is_end)
        worst = max(inner, key=lambda panel: round(panel.shear.value / resistance(panel), 9))
        V_u, M_u = bridge.panel_effects(sheet, girder, STRENGTH, worst)
        comparisons.append(web.against(sheet, V_u, strength(worst, sheet.step, M_u.value)))
        shears = [each for each in shears if each.is_end] + [bridge.WebShear(False, V_u, girder)]
    outcome = governing(*comparisons)
    x = shears[comparisons.index(outcome)].shear.x
    bridge.draw_shears(sheet, girder, STRENGTH, resistance, x)
    return outcome


def _anchored_strength(
    sheet: Sheet, girder: BridgeGirder
) -> Callable[[bridge.Panel], bridge.Strength | None] | None:
    """For a panel that can count on a tension field, its least strength in flexure. None if no
    panel can."""
    stiffened = {
        id(each)
        for each in bridge.stretches(sheet, girder)
        if each.stiffener_spacing is not None
        and each.stiffener_spacing <= web.LONGEST_PANEL * each.section.plates.D
        and not is_hybrid(bridge.steel_of(sheet, each))
    }
    if girder.lacks_piers or not stiffened:
        return None
    try:
        moments = [*sheet.part(strength_moments, girder), *sheet.part(strength_hogging, girder)]
        found = [*strengths(sheet, girder), *hogging_strengths(sheet, girder)]
    except Unchecked:
        return None
    weakest_in = bridge.weakest_in_panels(moments, found)

    def anchored(panel: bridge.Panel) -> bridge.Strength | None:
        weakest = weakest_in(panel) if id(panel.girder) in stiffened else None
        return weakest if weakest and weakest.M_n > 0.75 * weakest.M_y else None

    return anchored
