"""Shear in the web, alone and with bending, by chapter 7."""

from collections.abc import Callable, Sequence

from komposit_core import (
    BridgeGirder,
    Force,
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

from .flexure import strengths
from .hogging import hogging_strengths
from .loads import strength_combination, strength_hogging, strength_moments
from .section import PHI_FLEXURE
from .web import PHI_SHEAR, end_panel, panel_outcomes, panel_strength

GREATEST_INTERACTION = 1.375

Interaction = tuple[float, float, float, float, float, float]


@equation("u", key="shear_moment_interaction")
def shear_with_moment(
    M_u: Moment, phi_f: Number, M_n: Moment, V_u: Force, phi_v: Number, V_n: Force
) -> Number:
    return M_u / (phi_f * M_n) + 0.625 * V_u / (phi_v * V_n)


@check("shear", concerns=BridgeGirder)
def shear(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    if not girder.has_piers:
        sheet.part(end_panel, girder)  # worth having even where the shear is unknown
    combination = strength_combination(sheet)
    shears = bridge.panel_shears(sheet, girder, combination)
    outcome = governing(*(comparisons := panel_outcomes(sheet, shears)))
    if girder.needs_influence_lines:
        V_n = _strength_of(sheet, bridge.web_panels(sheet, girder, combination))
        x = shears[comparisons.index(outcome)].shear.x
        bridge.draw_shears(sheet, girder, combination, lambda panel: PHI_SHEAR * V_n(panel), x)
    return outcome


@check("shear-with-moment", concerns=BridgeGirder)
def shear_and_moment(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    combination = strength_combination(sheet)
    panels = bridge.web_panels(sheet, girder, combination)
    weakest_in = bridge.weakest_in_panels(
        [*sheet.part(strength_moments, girder), *sheet.part(strength_hogging, girder)],
        [*strengths(sheet, girder), *hogging_strengths(sheet, girder)],
    )
    V_n = _strength_of(sheet, panels)

    def arguments(panel: bridge.Panel, V_u: float, M_u: float) -> Interaction:
        weakest = weakest_in(panel)
        if weakest is None or weakest.M_n <= 0:
            raise Unchecked(Phrase("no_strength_in_flexure"))
        return M_u, PHI_FLEXURE, weakest.M_n, V_u, PHI_SHEAR, V_n(panel)

    def interaction(p: bridge.Panel) -> float:
        return round(shear_with_moment(*arguments(p, p.shear.value, p.moment.value)), 9)

    worst = max(panels, key=interaction)
    V_u, M_u = bridge.panel_effects(sheet, girder, combination, worst)
    u = sheet.step(shear_with_moment, *arguments(worst, V_u.value, M_u.value))
    return V_u._replace(value=u).against(GREATEST_INTERACTION, Number, ("u", "u_max"))


def _strength_of(sheet: Sheet, panels: Sequence[bridge.Panel]) -> Callable[[bridge.Panel], float]:
    """Shows the strength of each kind of panel once."""
    kinds = {(id(panel.girder), panel.is_end): panel for panel in panels}
    found = {kind: panel_strength(sheet, panel) for kind, panel in kinds.items()}
    return lambda panel: found[id(panel.girder), panel.is_end]
