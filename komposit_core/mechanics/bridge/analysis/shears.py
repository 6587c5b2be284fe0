"""The sections at which the shear envelope governs."""

from collections.abc import Callable

import numpy as np

from komposit_core.calculation.dimensions import Force
from komposit_core.calculation.equation import equation
from komposit_core.calculation.figures import SpanDiagram
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.bridge.analysis import figures, terms
from komposit_core.mechanics.bridge.analysis.combined import Combined, combined
from komposit_core.mechanics.bridge.analysis.envelopes import first_peak, girder_envelopes
from komposit_core.mechanics.bridge.analysis.influence import Array
from komposit_core.mechanics.bridge.analysis.layout import first_panel
from komposit_core.mechanics.bridge.analysis.placing import SENSES
from komposit_core.mechanics.bridge.analysis.terms import Site
from komposit_core.mechanics.bridge.rules import AnalysisRules, Factoring
from komposit_core.mechanics.bridge.stages import (
    SHORT_TERM,
    UNSTIFFENED_PANELS,
    Panel,
    WebShear,
    total_term,
)
from komposit_core.mechanics.bridge.stretch import is_over_pier
from komposit_core.mechanics.statics import Effect
from komposit_core.mechanics.statics.effects import combined_shear
from komposit_core.model.bridge_girder import BridgeGirder


@equation("Delta_V")
def fatigue_shear_range(V_max: Force, V_min: Force) -> Force:
    return V_max - V_min


def governing_shears(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring, symbol: str
) -> list[WebShear]:
    loads = _for_shear(sheet, girder, factoring)
    shears, is_end, layout = _magnitudes(loads), _in_end_panel(loads), loads.envelopes.layout
    at_ends = []
    beyond = []
    for stretch, among in layout.groups():
        if len(ends := among[is_end[among]]):
            at_ends.append((True, stretch, first_peak(shears, ends), symbol))
        if len(rest := among[~is_end[among]]) and (girder.has_piers or girder.end_panel):
            beyond.append((False, stretch, first_peak(shears, rest), f"{symbol}_panel"))
    chosen = sorted(at_ends, key=lambda each: -shears[each[2]]) + beyond
    return [WebShear(end, _shear_at(sheet, loads, n, name), s) for end, s, n, name in chosen]


def web_panels(sheet: Sheet, girder: BridgeGirder, factoring: Factoring) -> list[Panel]:
    return _panels(_for_shear(sheet, girder, factoring))


def _panels(loads: Combined) -> list[Panel]:
    """Each section's shear, with the greatest moment within a panel's length of it: wherever the
    stiffeners stand, the panel has no worse pair."""
    girder, panels = loads.envelopes.girder, []
    shears, is_end, x = _magnitudes(loads), _in_end_panel(loads), loads.envelopes.x
    for sense in SENSES if girder.has_piers else (1,):
        moments = loads.total("M", sense)
        for stretch, among in loads.envelopes.layout.groups(sense):
            if moments[among].max() <= 0 and is_over_pier(stretch) == (sense > 0):
                continue
            reach = stretch.stiffener_spacing or stretch.longest_span / UNSTIFFENED_PANELS
            reaches = np.where(is_end[among], first_panel(girder) or reach, reach)
            is_near = np.abs(x[among] - x[among, None]) <= reaches[:, None] + 1e-3
            peaks = among[np.argmax(np.where(is_near, moments[among], -np.inf), axis=1)]
            for n, peak in zip(among.tolist(), peaks.tolist(), strict=True):
                if moments[peak] >= 0:
                    V, M = (
                        loads.effect(float(shears[n]), n),
                        loads.effect(float(moments[peak]), peak),
                    )
                    panels.append(Panel(bool(is_end[n]), V, M, stretch, sense < 0, (n, peak)))
    return panels


def panel_effects(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring, panel: Panel
) -> tuple[Effect, Effect]:
    loads, (n, peak) = _for_shear(sheet, girder, factoring), panel.indices
    shear, sense = _shear_at(sheet, loads, n, "V_u_panel"), -1 if panel.is_hogging else 1
    rows = loads.rows(sheet, Site("M", peak, sense, peak))
    moment = sheet.total(total_term("M_u_panel", "M_u_panel", sense), list(rows.values()))
    return shear, loads.effect(moment, peak)


def fatigue_shears(
    sheet: Sheet, girder: BridgeGirder, rules: AnalysisRules
) -> list[tuple[float, BridgeGirder, Phrase]]:
    """The greatest range in each stretch. Empty unless the traffic has a fatigue load."""
    envelopes = sheet.part(girder_envelopes, girder, rules)
    models, found = [model for model in envelopes.models if model.has_fatigue_load], []
    if not models or girder.lacks_piers:
        return []
    lines = envelopes.lines(SHORT_TERM, "V")
    ranges = np.sum([way * m.envelope(lines, "V", way, True) for m in models for way in SENSES], 0)
    for stretch, among in envelopes.layout.groups():
        n, extremes = first_peak(ranges, among), []
        sheet.note(Phrase("effects_taken_at", place=envelopes.place(n)))
        for sense, name in zip(SENSES, ("V_max", "V_min"), strict=True):
            site = Site("V", n, sense, n)
            rows = [(model.name, (model.shown(sheet, lines, site, True),)) for model in models]
            extremes.append(sheet.total(terms.shown_as(terms.shears_added, name), rows))
        V_max, V_min = extremes
        found.append((sheet.step(fatigue_shear_range, V_max, V_min), stretch, envelopes.place(n)))
    return found


def draw_shears(
    sheet: Sheet,
    girder: BridgeGirder,
    factoring: Factoring,
    resistance: Callable[[Panel], float],
    x: float,
) -> None:
    sheet.figure(_shear_diagram, _for_shear(sheet, girder, factoring), resistance, x)


def _shear_diagram(loads: Combined, resistance: Callable[[Panel], float], x: float) -> SpanDiagram:
    title, along = Phrase("shear_envelope", name=loads.combination.name), loads.envelopes.x
    limits = np.full(len(along), np.inf)
    for panel in _panels(loads):
        limits[panel.indices[0]] = min(limits[panel.indices[0]], resistance(panel))
    return figures.against_resistance(title, Force, along, [_magnitudes(loads)], limits, x)


def _for_shear(sheet: Sheet, girder: BridgeGirder, factoring: Factoring) -> Combined:
    if girder.lacks_piers:
        raise Unchecked(Phrase("pier_shear_is_unknown"))
    return combined(sheet, girder, factoring)


def _magnitudes(loads: Combined) -> Array:
    magnitudes: Array = np.maximum(loads.total("V", 1), loads.total("V", -1))
    return magnitudes


def _in_end_panel(loads: Combined) -> Array:
    x, girder = loads.envelopes.x, loads.envelopes.girder
    first = first_panel(girder) or min(girder.spans) / UNSTIFFENED_PANELS
    is_end: Array = np.minimum(x, x[-1] - x) < first - 1e-3
    return is_end


def _shear_at(sheet: Sheet, loads: Combined, section: int, symbol: str) -> Effect:
    sense = max(SENSES, key=lambda way: float(loads.total("V", way)[section]))
    rows = loads.rows(sheet, Site("V", section, sense, section))
    V = sheet.total(terms.shown_as(combined_shear, symbol), list(rows.values()))
    return loads.effect(abs(V), section)
