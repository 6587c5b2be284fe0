"""The envelope of each load case along the girder, and the working at any one section."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import attrs
import numpy as np

from komposit_core.calculation.dimensions import Length, quantity
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import composite_girder
from komposit_core.mechanics.bridge.analysis import figures, terms
from komposit_core.mechanics.bridge.analysis.influence import (
    BESIDE,
    Array,
    Beam,
    Kind,
    Lines,
    influence_lines,
)
from komposit_core.mechanics.bridge.analysis.layout import (
    Layout,
    girder_layout,
    pier_stiffness_ratio,
)
from komposit_core.mechanics.bridge.analysis.placing import SENSES, spread_areas
from komposit_core.mechanics.bridge.analysis.terms import Row, Site
from komposit_core.mechanics.bridge.analysis.traffic import Model, traffic_on_girder
from komposit_core.mechanics.bridge.rules import AnalysisRules
from komposit_core.mechanics.bridge.stages import LIVE_CASES, SHORT_TERM, note_loading, stage_of
from komposit_core.mechanics.composite_girder.loading import STEEL_UNIT_WEIGHT, girder_self_weight
from komposit_core.mechanics.statics import Loading, SpanLoad
from komposit_core.mechanics.statics.naming import case_name
from komposit_core.model.bridge_girder import BridgeGirder
from komposit_core.model.loads import Traffic

_POINT = Phrase("fixed_point_load")
_pier_weight = girder_self_weight.named("w_self_pier")
_RATIOS = [pier_stiffness_ratio.named(name) for name in ("k_I_3n", "k_I_n")]


class Case(NamedTuple):
    name: str
    is_patterned: bool
    """Whether it is kept off the lengths where it would relieve the effect."""


class Envelopes:
    """Values are signed, by section. Sense 1 is the greatest value and -1 the least."""

    def __init__(
        self,
        girder: BridgeGirder,
        layout: Layout,
        loading: Loading,
        beams: Sequence[Beam],
        models: Sequence[Model],
    ) -> None:
        self.girder, self.layout, self.loading, self.models = girder, layout, loading, models
        self.x, self._beams = layout.grid.x, beams
        self._found: dict[tuple[Case, Kind, int], Array] = {}

    @property
    def live_cases(self) -> list[Case]:
        return [Case(name, True) for name in LIVE_CASES if name in self.loading.cases]

    def lines(self, stage: int, kind: Kind) -> Lines:
        return influence_lines(self._beams[stage], kind)

    def place(self, section: int) -> Phrase:
        return Phrase("at_distance", x=quantity(float(self.x[section]), Length))

    def live(self, kind: Kind, sense: int) -> Array:
        return sum((self.of(case, kind, sense) for case in self.live_cases), np.zeros(len(self.x)))

    def of(self, case: Case, kind: Kind, sense: int) -> Array:
        if (case, kind, sense) not in self._found:
            self._found[case, kind, sense] = self._envelope(case, kind, sense)
        return self._found[case, kind, sense]

    def shown(self, sheet: Sheet, case: Case, site: Site) -> float:
        """One case at one section, with its working."""
        lines, parts = self.lines(stage_of(self.girder, case.name), site.kind), []
        name = f"{terms.FIXED[site.kind].name}_{case.name}"
        models = self.models if case.name == "traffic" else ()
        if rows := list(self._fixed_rows(lines, case, site)):
            term = terms.shown_as(terms.FIXED[site.kind], name, f"{name}_at")
            parts.append((case_name(case.name), sheet.total(term, rows)))
        if given := self._given(case.name, site.kind, site.sense):
            parts.append((Phrase("given_loads"), given))
        found: list[tuple[Text, float]] = [(m.name, m.shown(sheet, lines, site)) for m in models]
        if len(found := [*parts, *found]) < 2:
            return found[0][1] if found else 0.0
        term = terms.shown_as(terms.ADDED[site.kind], name, f"{name}_together")
        return sheet.total(term, [(label, (value,)) for label, value in found])

    def _envelope(self, case: Case, kind: Kind, sense: int) -> Array:
        lines, load = self.lines(stage_of(self.girder, case.name), kind), self._load(case)
        values = np.full(len(self.x), self._given(case.name, kind, sense))
        for w, start, end in self._spreads(load):
            values += w * spread_areas(lines, start, end, sense * case.is_patterned)
        for P, a in load.points:
            worst = (sense * lines.ordinates(np.array(_sides(lines, a)))).max(axis=1)
            values += P * sense * (np.maximum(worst, 0) if case.is_patterned else worst)
        for model in self.models if case.name == "traffic" else ():
            values += model.envelope(lines, kind, sense)
        return values

    def _fixed_rows(self, lines: Lines, case: Case, site: Site) -> Iterator[Row]:
        (_, section, sense, target), load = site, self._load(case)
        for w, start, end in self._spreads(load):
            loaded = (lines.middles > start) & (lines.middles < end)
            if case.is_patterned:
                loaded &= sense * lines.areas[section] > 0
            for extent, area in terms.spread_parts(lines, target, loaded):
                yield extent, (0, 0, w, area)
        for P, at in load.points:
            worst, a = max((sense * lines.ordinate(section, a), a) for a in _sides(lines, at))
            if worst > 0 or not case.is_patterned:
                yield terms.at_place(_POINT, a), (P, lines.ordinate(target, a), 0, 0)

    def _load(self, case: Case) -> SpanLoad:
        return self.loading.cases[case.name]

    def _spreads(self, load: SpanLoad) -> list[tuple[float, float, float]]:
        return [each for each in ((load.uniform, 0.0, self.loading.span), *load.patches) if each[0]]

    def _given(self, case: str, kind: Kind, sense: int) -> float:
        """From another analysis. Its place is unknown, so it is taken at every section."""
        load = self.loading.cases[case]
        if kind == "M":
            return load.moment
        if kind == "delta" and (load.moment or load.shear != 0):
            raise Unchecked(Phrase("deflection_needs_loads"))
        if load.shear is None:
            raise Unchecked(Phrase("moment_without_shear", key=f"loads.{case}"))
        return sense * load.shear


def girder_envelopes(sheet: Sheet, girder: BridgeGirder, rules: AnalysisRules) -> Envelopes:
    layout = sheet.part(girder_layout, girder)
    loading, beams = sheet.part(fixed_loading, girder), _beams(sheet, girder, layout, rules)
    models = [sheet.part(traffic_on_girder, girder, layout, rules, m) for m in girder.loads.models]
    envelopes = Envelopes(girder, layout, loading, beams, models)
    sheet.note(Phrase("influence_terms"))
    if girder.has_piers:
        sheet.assume(Phrase("live_load_is_patterned"))
    if envelopes.live_cases and not loading.factored:
        for sense in SENSES if girder.has_piers else (1,):
            section = first_peak(sense * envelopes.live("M", sense))
            found = live_effects(sheet, envelopes, Site("M", section, sense, section))
            name = "M_live" if sense > 0 else "M_live_hogging"
            label = "greatest_live_moment" if sense > 0 else "least_live_moment"
            sheet.total(terms.shown_as(terms.moments_added, name, label=label), found)
    return envelopes


def first_peak(values: Array, among: Array | None = None) -> int:
    """The section of the greatest value; of two that mirror each other, the left one."""
    sections = np.arange(len(values)) if among is None else among
    peak = values[sections].max()
    return int(sections[np.argmax(values[sections] >= peak - 1e-9 * abs(peak))])


def live_effects(sheet: Sheet, envelopes: Envelopes, site: Site) -> list[Row]:
    if not envelopes.live_cases:
        raise Unchecked(Phrase("no_live_load"))
    found = sheet.part(live_load_at_section, envelopes, *site)
    return [(case_name(case), (value,)) for case, value in found.items()]


def live_load_at_section(
    sheet: Sheet, envelopes: Envelopes, kind: Kind, section: int, sense: int, target: int
) -> Mapping[str, float]:
    site = Site(kind, section, sense, target)
    sheet.note(Phrase("effects_taken_at", place=envelopes.place(target)))
    if target != section:
        sheet.note(Phrase("loads_placed_for", place=envelopes.place(section)))
    elif envelopes.girder.has_piers or kind != "delta":
        sheet.figure(figures.influence_line, envelopes.lines(SHORT_TERM, kind), kind, section)
    return {case.name: envelopes.shown(sheet, case, site) for case in envelopes.live_cases}


def fixed_loading(sheet: Sheet, girder: BridgeGirder) -> Loading:
    loads, pier = girder.loads, girder.pier
    fixed = tuple(item for item in loads.traffic or () if not isinstance(item, Traffic))
    without_models = attrs.evolve(loads, traffic=fixed or None)
    loading = composite_girder.girder_loading(sheet, girder, without_models)
    note_loading(sheet, girder)
    if loads.live or fixed:
        sheet.assume(Phrase("given_live_load_is_per_girder"))
    cases = dict(loading.cases)
    if loads.models:
        cases.setdefault("traffic", SpanLoad())
    if loads.self_weight and pier and pier.section and pier.length:
        steel = sheet.part(composite_girder.steel_properties, pier.section, girder.steel)
        w = cases[composite_girder.SELF_STEEL].uniform
        w_pier = sheet.step(_pier_weight, STEEL_UNIT_WEIGHT, steel.A_s)
        piers = np.cumsum(girder.spans)[:-1].tolist()
        edges = [0.0, *(x + way * pier.length for x in piers for way in (-1, 1)), loading.span]
        patches = [((w, w_pier)[n % 2], *edges[n : n + 2]) for n in range(len(edges) - 1)]
        cases[composite_girder.SELF_STEEL] = SpanLoad(
            patches=tuple((w, start, end) for w, start, end in patches)
        )
    return loading._replace(cases=cases)


def _beams(sheet: Sheet, girder: BridgeGirder, layout: Layout, rules: AnalysisRules) -> list[Beam]:
    """By stage. The slab is taken as uncracked."""
    if not layout.beam.pier_length:
        return [layout.beam] * 3
    span, pier = (sheet.part(rules.girder_sections, layout.stretches[n]) for n in (0, -1))
    long_term = sheet.step(_RATIOS[0], pier.long_term.I, span.long_term.I)
    short_term = sheet.step(_RATIOS[1], pier.short_term.I, span.short_term.I)
    return [layout.beam, *(layout.beam._replace(pier_stiffness=k) for k in (long_term, short_term))]


def _sides(lines: Lines, a: float) -> tuple[float, ...]:
    return (a - BESIDE, a + BESIDE) if lines.has_step else (a,)
