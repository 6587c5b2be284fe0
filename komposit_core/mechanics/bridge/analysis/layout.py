"""Where a girder's sections are, and to which stretch each belongs."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import attrs
import numpy as np

from komposit_core.calculation.dimensions import Inertia, Length, Number
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import composite_girder
from komposit_core.mechanics.bridge.analysis.influence import (
    Array,
    Beam,
    Grid,
    grid_of,
    influence_lines,
)
from komposit_core.mechanics.bridge.analysis.placing import spread_areas
from komposit_core.mechanics.bridge.stretch import LEAST_EFFECTIVE_SHARE, stretch_of
from komposit_core.model.bridge_girder import BridgeGirder, Pier

_ZONES = tuple(Symbol(name, Length) for name in ("L", "x_1", "x_2", "L_e"))


class Layout(NamedTuple):
    beam: Beam
    """Of the bare steel."""
    grid: Grid
    stretches: Sequence[BridgeGirder]
    owners: Mapping[int, Array]
    """For sagging (1) and hogging (-1): each section's stretch, by its number."""
    sagging_zones: Sequence[tuple[float, float]]
    """For each span, between its points of inflection under a load on all the spans."""
    is_near_pier: Array
    """For each section, whether it lies outside those zones."""

    def stretch_at(self, section: int, sense: int = 1) -> BridgeGirder:
        return self.stretches[int(self.owners[sense][section])]

    def groups(self, sense: int = 1) -> list[tuple[BridgeGirder, Array]]:
        """The stretches that have sections, each with their numbers."""
        found = (np.flatnonzero(self.owners[sense] == n) for n in range(len(self.stretches)))
        return [pair for pair in zip(self.stretches, found, strict=True) if len(pair[1])]


@equation("k_I")
def pier_stiffness_ratio(I_pier: Inertia, I_span: Inertia) -> Number:
    return I_pier / I_span


def first_panel(girder: BridgeGirder) -> float | None:
    return girder.end_panel or girder.stiffener_spacing


def girder_layout(sheet: Sheet, girder: BridgeGirder) -> Layout:
    pier, beam = girder.pier or Pier(), Beam(girder.spans, _marks(girder))
    grid = supports, x, span_of, _ = grid_of(beam.spans, beam.marks)
    if not girder.has_piers:
        owners, nowhere = np.zeros(len(x), int), np.zeros(len(x), bool)
        return Layout(beam, grid, [girder], {1: owners, -1: owners}, [(0, supports[-1])], nowhere)
    if pier.section is None or pier.length is None:
        sheet.assume(Phrase("stiffness_is_uniform"))
    else:
        sheet.assume(Phrase("stiffness_is_stepped"))
        I_span, I_pier = (
            sheet.part(composite_girder.steel_properties, section, girder.steel).I_s
            for section in (girder.section, pier.section)
        )
        ratio = sheet.step(pier_stiffness_ratio, I_pier, I_span)
        beam = beam._replace(pier_length=pier.length, pier_stiffness=ratio)
    moments = spread_areas(influence_lines(beam, "M"), 0.0, supports[-1], 0)
    zones = [_sagging_zone(x[span_of == n], moments[span_of == n]) for n in range(len(beam.spans))]
    found, numbers = _stretches(sheet, girder, zones)
    from_piers = np.abs(x - supports[1:-1, None])
    starts, ends = np.array(zones).T
    is_near_pier = (x < starts[span_of]) | (x > ends[span_of]) | (from_piers.min(axis=0) == 0)
    in_span, over_pier = numbers[span_of], numbers[len(zones) + from_piers.argmin(axis=0)]
    if pier.length is None:
        by_sense = {1: in_span, -1: np.where(is_near_pier, over_pier, in_span)}
    else:
        owners = np.where(from_piers.min(axis=0) < pier.length - 0.5, over_pier, in_span)
        by_sense = {1: owners, -1: owners}
    return Layout(beam, grid, found, by_sense, zones, is_near_pier)


def _marks(girder: BridgeGirder) -> tuple[float, ...]:
    """Where a fixed load, the cross-section or the kind of web panel changes."""
    items = [item for items in girder.loads.given().values() for item in items]
    marks = {at for item in items for at in (item.at, item.from_, item.to) if at}
    if first := first_panel(girder):
        marks |= {first, sum(girder.spans) - first}
    if girder.pier and (length := girder.pier.length):
        piers = np.cumsum(girder.spans)[:-1].tolist()
        marks |= {x + way * d for x in piers for way in (1, -1) for d in (length, length - 1)}
    return tuple(sorted(marks))


def _sagging_zone(x: Array, moments: Array) -> tuple[float, float]:
    """The moment of a uniform load is a parabola, whose roots follow from those at the ends."""
    L = x[-1] - x[0]
    peak = L / 2 + (moments[-1] - moments[0]) / L
    reach = np.sqrt(max(peak**2 + 2 * moments[0], 0))
    start, end = np.clip([peak - reach, peak + reach], 0, L).round(1) + x[0]
    return float(start), float(end)


def _stretches(
    sheet: Sheet, girder: BridgeGirder, zones: Sequence[tuple[float, float]]
) -> tuple[list[BridgeGirder], Array]:
    """The distinct ones, and the number among them of each span and then of each pier."""
    spans, pier = girder.spans, girder.pier or Pier()
    lengths = [(False, n + 1, L, *zones[n]) for n, L in enumerate(spans)]
    lengths += [
        (True, n, (spans[n - 1] + spans[n]) / 2, zones[n - 1][1], zones[n][0])
        for n in range(1, len(spans))
    ]
    keys, rows = [], []
    for over_pier, number, L, start, end in lengths:
        L_e = round(end - start)
        if not over_pier and L_e < LEAST_EFFECTIVE_SHARE * L:
            sheet.assume(Phrase("span_hardly_sags", number=number))
            L_e = round(LEAST_EFFECTIVE_SHARE * L)
        keys.append((over_pier, -L, max(L_e, 1)))
        rows.append((_place(over_pier, [number]), (L, start, end, L_e)))
    sheet.table(Phrase("inflection_points"), _ZONES, rows)
    slab = attrs.evolve(girder.slab, bars=pier.bars) if pier.bars else girder.slab
    found: list[BridgeGirder] = []
    for key in (distinct := sorted(set(keys))):
        (over_pier, L, L_e), braces = key, pier.unbraced_length
        numbers = [each[1] for each, other in zip(lengths, keys, strict=True) if other == key]
        changes = {}
        if over_pier:
            changes = {
                "section": pier.section or girder.section,
                "slab": slab,
                "stiffener_spacing": pier.stiffener_spacing or girder.stiffener_spacing,
            }
        elif braces is not None:
            braces = max(braces, girder.unbraced_length or 0.0)
        stretch = stretch_of(
            girder,
            span=-L,
            effective_span=float(L_e),
            place=_place(over_pier, numbers),
            is_over_pier=over_pier,
            bottom_unbraced_length=braces,
            **changes,
        )
        found.append(stretch)
    return found, np.array([distinct.index(key) for key in keys])


def _place(over_pier: bool, numbers: Sequence[int]) -> Phrase:
    listed = ", ".join(map(str, numbers))
    return (
        Phrase("place_pier", numbers=listed) if over_pier else Phrase("place_span", numbers=listed)
    )
