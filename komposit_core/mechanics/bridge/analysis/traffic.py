"""One load model on one girder: its envelope, and the arrangement behind any value of it."""

from collections.abc import Iterator, Mapping, Sequence
from math import sqrt
from typing import NamedTuple

import numpy as np

from komposit_core.calculation.dimensions import AreaLoad, Force, Length, LineLoad, Number, Share
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.bridge import distribution
from komposit_core.mechanics.bridge.analysis import placing, terms
from komposit_core.mechanics.bridge.analysis.influence import Array, Kind, Lines
from komposit_core.mechanics.bridge.analysis.layout import Layout
from komposit_core.mechanics.bridge.analysis.terms import Row, Site
from komposit_core.mechanics.bridge.rules import AnalysisRules
from komposit_core.model.bridge_girder import BridgeGirder
from komposit_core.model.loads import Traffic
from komposit_core.model.traffic import Pattern

_AXLE, _KNIFE_EDGE = Phrase("traffic_axle"), Phrase("traffic_knife_edge")
_EQUIVALENT_SPAN = Symbol("L_E", Length, "equivalent_span")


@equation("L_E")
def equivalent_span(L_sum: Length, N: Number, L_max: Length) -> Length:
    return sqrt(L_sum / N * L_max)


@equation("IM")
def allowance_by_span(IM_1: Share, IM_2: Share, L_E: Length, L_1: Length, L_2: Length) -> Share:
    return IM_1 + (IM_2 - IM_1) * min(max((L_E - L_1) / (L_2 - L_1), 0), 1)


@equation("P_D")
def knife_edge_on_girder(p: LineLoad, b_D: Length) -> Force:
    return p * b_D


@equation("w_D")
def deck_load_on_girder(q: AreaLoad, b_D: Length) -> LineLoad:
    return q * b_D


@equation("w_D")
def long_deck_load_on_girder(q: AreaLoad, L_0: Length, L: Length, b_D: Length) -> LineLoad:
    return q * (1 + L_0 / max(L, L_0)) / 2 * b_D


_footway_on_girder = deck_load_on_girder.named("w_F", label="footway_on_girder", b_D="b_F")


class _Applied(NamedTuple):
    pattern: Pattern
    name: Text
    k: float
    mu: float
    b_D: float
    P_D: float
    w_F: float

    @property
    def vehicle(self) -> placing.Vehicle:
        """Of unit weight, so that a share of a truck is placed only once with the truck."""
        p, spacings = self.pattern, self.pattern.spacings or ()
        axles = tuple(P / sum(p.axles or ()) for P in p.axles or ())
        is_whole = p.relieving_axles is not False
        return placing.Vehicle(axles, spacings, p.longest_spacings or spacings, is_whole)


class Model(NamedTuple):
    name: Text
    patterns: Sequence[_Applied]
    lanes: Mapping[object, Array]
    """The distribution factor at each section: for moment by sense, for "V" and for "fatigue"."""
    is_near_pier: Array

    @property
    def has_fatigue_load(self) -> bool:
        return any(each.pattern.use == "fatigue" for each in self.patterns)

    def envelope(self, lines: Lines, kind: Kind, sense: int, fatigue: bool = False) -> Array:
        found = [values for _, values in self._rivals(lines, kind, sense, fatigue)]
        worst: Array = sense * np.max(found, axis=0)
        return worst

    def shown(self, sheet: Sheet, lines: Lines, site: Site, fatigue: bool = False) -> float:
        kind, section, sense, _ = site
        rivals = [(p, float(v[section])) for p, v in self._rivals(lines, kind, sense, fatigue)]
        worst, term = max(rivals, key=lambda each: each[1])[0], terms.MOVING[kind]
        if len(rivals) > 1 and site.target == section:
            compared = [(each.name, (sense * value,)) for each, value in rivals if value > 0]
            if compared:
                column = Symbol(term.name, term.dimension)
                sheet.table(Phrase("patterns_compared"), [column], compared)
        sheet.note(Phrase("pattern_governs", name=worst.name))
        g = float(
            self._lanes(kind, sense if site.target == section else -sense, fatigue)[site.target]
        )
        rows = list(self._rows(sheet, lines, site, worst, g))
        return sheet.total(terms.shown_as(term, f"{term.name}_model"), rows)

    def _lanes(self, kind: Kind, sense: int, fatigue: bool) -> Array:
        return self.lanes["fatigue" if fatigue else "V" if kind == "V" else sense]

    def _rivals(
        self, lines: Lines, kind: Kind, sense: int, fatigue: bool
    ) -> Iterator[tuple[_Applied, Array]]:
        uses, is_hogging = {each.pattern.use for each in self.patterns}, (kind, sense) == ("M", -1)
        use = "fatigue" if fatigue else "all"
        if kind == "delta" and "deflection" in uses:
            use = "deflection"
        g = self._lanes(kind, sense, fatigue)
        for each in self.patterns:
            if each.pattern.use == use:
                yield each, self._values(lines, each, g, sense, is_hogging)
            elif each.pattern.use == "piers" and is_hogging and self.is_near_pier.any():
                yield each, self._values(lines, each, g, sense, True) * self.is_near_pier

    def _values(self, lines: Lines, each: _Applied, g: Array, sense: int, hogging: bool) -> Array:
        pattern, values = each.pattern, np.zeros(len(g))
        if pattern.axles:
            placed = placing.worst_vehicle(lines, each.vehicle)[sense]
            values += g * each.mu * sum(pattern.axles) * placed.values
        if pattern.lane or each.w_F:
            areas = placing.worst_spread(lines, sense, None).areas
            values += (g * (pattern.lane or 0.0) + each.w_F) * areas
        if pattern.uniform:
            L_0 = pattern.full_length
            areas, lengths, _ = placing.worst_spread(lines, sense, L_0)
            share = (1 + L_0 / np.maximum(lengths, L_0)) / 2 if L_0 else 1.0
            values += pattern.uniform * share * each.b_D * areas
        if each.P_D:
            peaks = placing.worst_peaks(lines, sense).values
            values += each.mu * each.P_D * peaks[:, 0]
            if pattern.second_knife_edge and hogging and peaks.shape[1] > 1:
                values += each.mu * each.P_D * peaks[:, 1] * self.is_near_pier
        return each.k * values

    def _rows(
        self, sheet: Sheet, lines: Lines, site: Site, each: _Applied, g: float
    ) -> Iterator[Row]:
        (kind, section, sense, target), pattern, k = site, each.pattern, each.k
        points: list[tuple[Text, float, float, float]] = []
        if pattern.axles:
            places = placing.worst_vehicle(lines, each.vehicle)[sense].places[section].tolist()
            for P, a in zip(pattern.axles, places, strict=True):
                effect = sense * lines.ordinate(section, a)
                if 0 <= a <= lines.grid.nodes[-1] and (effect > 0 or each.vehicle.is_whole):
                    points.append((_AXLE, g, P, a))
        if each.P_D:
            is_at_pier = (kind, sense) == ("M", -1) and self.is_near_pier[section]
            count = 2 if pattern.second_knife_edge and is_at_pier else 1
            peaks = (row[section, :count].tolist() for row in placing.worst_peaks(lines, sense))
            points += [(_KNIFE_EDGE, 1.0, each.P_D, a) for v, a in zip(*peaks, strict=True) if v]
        for name, lanes, P, a in points:
            yield terms.at_place(name, a), (k, lanes, each.mu, P, lines.ordinate(target, a), 0, 0)

        harmful = sense * lines.areas[section] > 0
        spreads = [(g, pattern.lane, harmful), (1.0, each.w_F, harmful)]
        if q := pattern.uniform:
            _, lengths, spans = placing.worst_spread(lines, sense, L_0 := pattern.full_length)
            if L_0:
                w = sheet.step(long_deck_load_on_girder, q, L_0, float(lengths[section]), each.b_D)
            else:
                w = sheet.step(deck_load_on_girder, q, each.b_D)
            span_of = np.searchsorted(lines.grid.supports, lines.middles) - 1
            spreads.append((1.0, w, harmful & spans[section][span_of]))
        for lanes, load, loaded in spreads:
            for extent, area in terms.spread_parts(lines, target, loaded) if load else ():
                yield extent, (k, lanes, 1.0, 0, 0, load or 0.0, area)


def traffic_on_girder(
    sheet: Sheet, girder: BridgeGirder, layout: Layout, rules: AnalysisRules, traffic: Traffic
) -> Model:
    name: Text = traffic.name or Phrase("own_traffic")
    sheet.assume(Phrase("model_under_this_code", name=name))
    patterns = [
        _applied(sheet, girder, rules, traffic, pattern, pattern.name or name)
        for pattern in traffic.all_patterns
    ]
    sheet.note(Phrase("traffic_terms"))
    count = len(layout.grid.x)
    lanes: dict[object, Array] = {key: np.ones(count) for key in (1, -1, "V", "fatigue")}
    if traffic.distribution:
        sheet.assume(Phrase("distribution_is_given"))
        lanes = {key: np.full(count, traffic.distribution) for key in lanes}
    elif any(each.pattern.loads_a_lane for each in patterns):
        for sense in placing.SENSES:
            for stretch, sections in layout.groups(sense):
                shares = sheet.part(rules.lane_distribution, stretch)
                lanes[sense][sections] = shares.moment
                if sense > 0:
                    lanes["V"][sections], lanes["fatigue"][sections] = shares.shear, shares.fatigue
    if traffic.shear_distribution:
        lanes["V"] = lanes["fatigue"] = np.full(count, traffic.shear_distribution)
    return Model(name, patterns, lanes, layout.is_near_pier)


def _applied(
    sheet: Sheet,
    girder: BridgeGirder,
    rules: AnalysisRules,
    traffic: Traffic,
    pattern: Pattern,
    name: Text,
) -> _Applied:
    b_D = P_D = w_F = allowance = 0.0
    if pattern.loads_the_deck:
        b_D = traffic.width or sheet.part(distribution.loaded_deck_width, girder)
    if pattern.knife_edge:
        P_D = sheet.step(knife_edge_on_girder, pattern.knife_edge, b_D)
    if pattern.footway:
        b_F = sheet.part(distribution.loaded_footway_width, girder)
        w_F = sheet.step(_footway_on_girder, pattern.footway, b_F)
    if traffic.dynamic is not None:
        allowance = traffic.dynamic
    elif pattern.axles or pattern.knife_edge:
        allowance = _allowance(sheet, girder.spans, rules, pattern)
    return _Applied(
        pattern, name, traffic.factor * (pattern.share or 1), 1 + allowance, b_D, P_D, w_F
    )


def _allowance(
    sheet: Sheet, spans: Sequence[float], rules: AnalysisRules, pattern: Pattern
) -> float:
    if pattern.dynamic is None:
        sheet.assume(Phrase("allowance_is_the_codes", percent=round(100 * rules.dynamic)))
        return rules.dynamic
    if pattern.long_dynamic is None or pattern.dynamic_spans is None:
        return pattern.dynamic
    if len(spans) == 1:
        L_E = sheet.given(_EQUIVALENT_SPAN, spans[0])
    else:
        L_E = sheet.step(equivalent_span, sum(spans), len(spans), max(spans))
    L_1, L_2 = pattern.dynamic_spans
    return sheet.step(allowance_by_span, pattern.dynamic, pattern.long_dynamic, L_E, L_1, L_2)
