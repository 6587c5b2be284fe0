"""The sections at which the moment envelope governs."""

from collections.abc import Iterator, Sequence

import numpy as np

from komposit_core.calculation.dimensions import Moment
from komposit_core.calculation.figures import SpanDiagram
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.bridge.analysis import figures
from komposit_core.mechanics.bridge.analysis.combined import Combined, combined, permanent_cases
from komposit_core.mechanics.bridge.analysis.envelopes import Envelopes, first_peak
from komposit_core.mechanics.bridge.analysis.influence import Array
from komposit_core.mechanics.bridge.analysis.placing import SENSES
from komposit_core.mechanics.bridge.analysis.terms import Site
from komposit_core.mechanics.bridge.cracked import hogging_section
from komposit_core.mechanics.bridge.rules import Factoring
from komposit_core.mechanics.bridge.stages import (
    STAGE_NAMES,
    StagedMoments,
    stage_of,
    stage_terms,
    total_term,
)
from komposit_core.mechanics.bridge.stretch import is_over_pier, name_place, upside_down
from komposit_core.mechanics.statics import Effect
from komposit_core.model.bridge_girder import BridgeGirder


def governing_moments(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring, tag: str, sense: int, service: bool
) -> list[StagedMoments]:
    """In each stretch, the greatest moment and the greatest stress in each flange."""
    loads, chosen = combined(sheet, girder, factoring), []
    if service:
        loads.envelopes.loading.unfactored(*loads.envelopes.loading.cases)
    stages = loads.by_stage("M", sense)
    total = stages.sum(axis=0)
    for stretch, among in loads.envelopes.layout.groups(sense):
        peaks = [first_peak(total, among)]
        if total[peaks[0]] <= 0 and is_over_pier(stretch) == (sense > 0):
            continue
        bent = among[total[among] > 0]
        for stress in (
            _flange_stresses(sheet, factoring, stretch, sense, stages) if len(bent) else ()
        ):
            if stress[peak := first_peak(stress, bent)] > (1 + 1e-9) * stress[peaks].max():
                peaks.append(peak)
        chosen += peaks
    chosen.sort(key=lambda section: -total[section])
    if tag == "u" and sense > 0:
        sheet.figure(_stage_diagram, loads.envelopes)
    return [sheet.part(moments_at_section, girder, factoring, tag, n, sense) for n in chosen]


def moments_at_section(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring, tag: str, section: int, sense: int
) -> StagedMoments:
    loads = combined(sheet, girder, factoring)
    stretch = loads.envelopes.layout.stretch_at(section, sense)
    name_place(sheet, stretch)
    rows = loads.rows(sheet, Site("M", section, sense, section))
    total = sheet.total(total_term(f"M_{tag}", f"M_{tag}", sense), list(rows.values()))
    shares = []
    for stage, term in enumerate(stage_terms(tag, "", sense)):
        own = [row for case, row in rows.items() if stage_of(girder, case) == stage]
        shares.append(sheet.total(term, own) if own else 0.0)
    (M_D1, M_D2, M_LL), sections = shares, sheet.part(factoring.rules.girder_sections, stretch)
    at = loads.effect(total, section)
    return StagedMoments(at, M_D1, M_D2, M_LL, stretch, sections, factoring, sense < 0, section)


def wet_moments(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring
) -> list[tuple[Effect, BridgeGirder]]:
    loads = combined(sheet, girder, factoring)
    found: list[tuple[Effect, BridgeGirder]] = []
    if girder.has_piers:
        sheet.assume(Phrase("pour_is_patterned"))
    for sense in SENSES if girder.has_piers else (1,):
        total, term = loads.total("M", sense), total_term(*["M_u_construction"] * 2, sense)
        peaks = [(s, first_peak(total, among)) for s, among in loads.envelopes.layout.groups(sense)]
        for stretch, n in sorted(peaks, key=lambda peak: -total[peak[1]]):
            if total[n] > 0 or not found:
                M_u = sheet.total(term, list(loads.rows(sheet, Site("M", n, sense, n)).values()))
                bent = stretch if sense > 0 else sheet.part(upside_down, stretch)
                found.append((loads.effect(M_u, n), bent))
    return found


def piers_beside(sheet: Sheet, girder: BridgeGirder, at: StagedMoments) -> list[StagedMoments]:
    """The greatest hogging moments at the ends of the span in which `at` lies."""
    _, x, span_of, _ = combined(sheet, girder, at.factoring).envelopes.layout.grid
    ends = np.flatnonzero(span_of == span_of[at.number])[[0, -1]].tolist()
    # A pier has a section on each side, and the one on its left stands for it.
    piers = [int(np.searchsorted(x, x[n])) for n in ends if 0 < n < len(x) - 1]
    return [sheet.part(moments_at_section, girder, at.factoring, "u", n, -1) for n in piers]


def concurrent_moment(
    sheet: Sheet, girder: BridgeGirder, worst: StagedMoments, read_at: StagedMoments, symbol: str
) -> float:
    """The moment of the other sense at `read_at`, with the live load placed for `worst`."""
    sense, loads = -1 if worst.is_hogging else 1, combined(sheet, girder, worst.factoring)
    rows = loads.rows(sheet, Site("M", worst.number, sense, read_at.number))
    return sheet.total(total_term(symbol, symbol, -sense), list(rows.values()))


def draw_moments(
    sheet: Sheet,
    girder: BridgeGirder,
    found: Sequence[StagedMoments],
    resistances: Sequence[float],
    x: float,
) -> None:
    loads = combined(sheet, girder, found[0].factoring)
    sheet.figure(_moment_diagram, loads, found, resistances, x)


def _flange_stresses(
    sheet: Sheet, factoring: Factoring, stretch: BridgeGirder, sense: int, stages: Array
) -> Iterator[Array]:
    sections = sheet.part(factoring.rules.girder_sections, stretch)
    resisting = [sections.bare, sections.long_term, sections.short_term]
    if sense < 0:
        resisting[1:] = [sheet.part(hogging_section, sections).elastic] * 2
    yield np.array([each.y / each.I for each in resisting]) @ stages
    yield np.array([(sections.steel.d - each.y) / each.I for each in resisting]) @ stages


def _moment_diagram(
    loads: Combined, found: Sequence[StagedMoments], resistances: Sequence[float], x: float
) -> SpanDiagram:
    envelopes, sense = loads.envelopes, -1 if found[0].is_hogging else 1
    limits = np.full(len(envelopes.x), np.nan)
    for stretch, among in envelopes.layout.groups(sense):
        own = [M for at, M in zip(found, resistances, strict=True) if at.girder is stretch]
        limits[among] = sense * min(own, default=np.nan)
    values = [way * loads.total("M", way) for way in SENSES[: 1 + envelopes.girder.has_piers]]
    title = Phrase("moment_envelope", name=loads.combination.name)
    return figures.against_resistance(title, Moment, envelopes.x, values, limits, x)


def _stage_diagram(envelopes: Envelopes) -> SpanDiagram:
    x, curves = envelopes.x, []
    for stage, name in enumerate(STAGE_NAMES[:2]):
        cases = [
            c for c in permanent_cases(envelopes) if stage_of(envelopes.girder, c.name) == stage
        ]
        if cases:
            curves.append(
                figures.curve(name, x, np.sum([envelopes.of(c, "M", 1) for c in cases], 0))
            )
    names = (Phrase("live_greatest"), Phrase("live_least"))
    for name, sense in zip(names, SENSES[: 1 + envelopes.girder.has_piers], strict=False):
        curves.append(figures.curve(name, x, envelopes.live("M", sense)))
    return SpanDiagram(Phrase("moments_by_stage"), Moment, curves)
