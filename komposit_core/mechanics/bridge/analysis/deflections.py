"""Deflection along the girder."""

import numpy as np

from komposit_core.calculation.dimensions import Inertia, Length, Stress
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.figures import SpanDiagram
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.bridge.analysis import figures, terms
from komposit_core.mechanics.bridge.analysis.combined import permanent_cases
from komposit_core.mechanics.bridge.analysis.envelopes import (
    Envelopes,
    first_peak,
    girder_envelopes,
    live_effects,
)
from komposit_core.mechanics.bridge.analysis.influence import Array
from komposit_core.mechanics.bridge.analysis.terms import Bending, Site
from komposit_core.mechanics.bridge.rules import AnalysisRules
from komposit_core.mechanics.bridge.sections import Sections
from komposit_core.mechanics.bridge.stages import LIVE_CASES, STAGE_NAMES, stage_of
from komposit_core.model.bridge_girder import BridgeGirder

_COLUMNS = [Symbol(name, Length) for name in ("L", "delta_D1", "delta_D2", "delta_live")]
_together = terms.shown_as(terms.deflections_added, "D_live")


@equation("delta_live", key="deflection_live")
def deflection_from_influence(D_live: Bending, E: Stress, I_n: Inertia) -> Length:
    return D_live / (E * I_n)


def live_deflection(
    sheet: Sheet, girder: BridgeGirder, rules: AnalysisRules
) -> tuple[float, float, Phrase]:
    """That which is greatest for its span, with the span and the place."""
    envelopes = sheet.part(girder_envelopes, girder, rules)
    envelopes.loading.unfactored(*LIVE_CASES)
    layout = envelopes.layout
    found = [sheet.part(rules.girder_sections, stretch) for stretch in layout.stretches]
    # The lines are for one stiffness in the spans; a span that has less is given its own.
    spans = [np.flatnonzero(layout.grid.span_of == n) for n in range(len(girder.spans))]
    own = [found[layout.owners[1][among[len(among) // 2]]] for among in spans]
    own = [min(found[0], each, key=lambda s: s.short_term.I) for each in own]
    live = envelopes.live("delta", 1)
    shares = [
        live[n].max() / s.short_term.I / L for n, s, L in zip(spans, own, girder.spans, strict=True)
    ]
    worst = first_peak(np.array(shares))
    n, sections = first_peak(live, spans[worst]), own[worst]
    D_live = sheet.total(_together, live_effects(sheet, envelopes, Site("delta", n, 1, n)))
    delta = sheet.step(deflection_from_influence, D_live, sections.E, sections.short_term.I)
    _show_stages(sheet, envelopes, own, spans, n)
    return delta, girder.spans[worst], envelopes.place(n)


def _show_stages(
    sheet: Sheet, envelopes: Envelopes, sections: list[Sections], spans: list[Array], at: int
) -> None:
    """For the camber. It decides nothing, so it is left out where a load gives no deflection."""
    stages = np.zeros((4, len(envelopes.x)))
    try:
        for case in permanent_cases(envelopes):
            stages[stage_of(envelopes.girder, case.name)] += envelopes.of(case, "delta", 1)
    except Unchecked:
        return
    stages[2:] = envelopes.live("delta", 1), envelopes.live("delta", -1)
    rows = []
    for number, (s, among) in enumerate(zip(sections, spans, strict=True), 1):
        inertias = [s.bare.I, s.long_term.I, s.short_term.I, s.short_term.I]
        stages[:, among] /= s.E * np.array(inertias)[:, None]
        greatest = stages[:3, among].max(axis=1).round(9).tolist()
        L = envelopes.girder.spans[number - 1]
        rows.append((Phrase("place_span", numbers=str(number)), (L, *greatest)))
    sheet.table(Phrase("deflections_by_stage"), _COLUMNS, rows)
    sheet.figure(_diagram, envelopes.x, stages, at)


def _diagram(x: Array, stages: Array, at: int) -> SpanDiagram:
    names = (*STAGE_NAMES[:2], Phrase("live_greatest"), Phrase("live_least"))
    curves = [
        figures.curve(n, x, each) for n, each in zip(names, stages, strict=True) if each.any()
    ]
    marks = [(Phrase("governing"), float(x[at]))]
    return SpanDiagram(Phrase("deflections_by_stage"), Length, curves, marks)
