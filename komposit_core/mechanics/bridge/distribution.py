"""The share of the traffic that one girder carries, by the lever rule."""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from komposit_core.calculation.dimensions import Length, Number
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import NotApplicable
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import composite_girder
from komposit_core.model.bridge_girder import BridgeGirder

_KERB = Symbol("d_e", Length, "kerb_distance")
_WIDTH = Symbol("b_D", Length, "loaded_deck_width")
_FOOTWAY = Symbol("b_F", Length, "loaded_footway_width")


class Distribution(NamedTuple):
    """In lanes on one girder."""

    moment: float
    shear: float
    fatigue: float
    """For shear, under a lone truck."""


class Lanes(NamedTuple):
    """How a code stands trucks side by side."""

    gauge: float
    """Between the wheels of an axle."""
    clearance: float
    """From a wheel to the kerb, and half of that to the next truck's wheel."""
    presence: tuple[float, ...]
    """The factor for one truck, for two, and so on. The last serves for more."""


@equation("g_lever")
def interior_wheel_share(m: Number, z: Length, S: Length) -> Number:
    return m * max(1 - abs(z) / S, 0) / 2


@equation("g_lever")
def edge_wheel_share(m: Number, z: Length, S: Length) -> Number:
    return m * max(1 - z / S, 0) / 2


@equation("b_D")
def edge_deck_width(S: Length, d_e: Length) -> Length:
    return max(S + d_e, 0) ** 2 / (2 * S)


@equation("b_F")
def edge_footway_width(S: Length, b_o: Length, b_fw: Length) -> Length:
    return ((S + b_o) ** 2 - max(S + b_o - b_fw, 0) ** 2) / (2 * S)


def require_distribution(girder: BridgeGirder) -> None:
    """Not applicable unless some lane load waits for the code's distribution factor."""
    models = [m for m in girder.loads.models if any(p.loads_a_lane for p in m.all_patterns)]
    if not models:
        raise NotApplicable(Phrase("no_lanes_to_distribute"))
    if all(model.distribution for model in models):
        raise NotApplicable(Phrase("distribution_is_given"))


def kerb_distance(sheet: Sheet, girder: BridgeGirder) -> float:
    """From an edge girder out to the kerb. A part: call it through `sheet.part`."""
    if girder.kerb is not None:
        return sheet.given(_KERB, girder.kerb, Phrase("as_given"))
    sheet.assume(Phrase("kerb_not_given"))
    return sheet.given(_KERB, sheet.part(composite_girder.slab_overhang, girder))


def lever_rule(sheet: Sheet, girder: BridgeGirder, lanes: Lanes, most: int | None = None) -> float:
    """The slab is hinged over the girders, and up to `most` trucks stand where they are worst."""
    S, pitch = sheet.need(girder.spacing, "spacing"), lanes.gauge + 2 * lanes.clearance
    is_edge = girder.position == "edge"
    d_e = sheet.part(kerb_distance, girder) if is_edge else S
    term = edge_wheel_share if is_edge else interior_wheel_share
    trials: list[tuple[int, Sequence[tuple[Text, tuple[float, float, float]]]]] = []
    for trucks in range(1, (most or max(ceil((S + d_e) / pitch), 0) + 1) + 1):
        m = lanes.presence[min(trucks, len(lanes.presence)) - 1]
        wheels = [truck * pitch + side for truck in range(trucks) for side in (0, lanes.gauge)]
        # Between girders the worst place has a wheel over this one.
        for girder_at in [d_e - lanes.clearance] if is_edge else wheels:
            rows = [(str(n), (m, wheel - girder_at, S)) for n, wheel in enumerate(wheels, 1)]
            trials.append((trucks, rows))
    trucks, worst = max(trials, key=lambda t: round(sum(term(*row) for _, row in t[1]), 9))
    sheet.note(Phrase("lever_rule_trucks", trucks=trucks))
    return sheet.total(term, worst)


def loaded_deck_width(sheet: Sheet, girder: BridgeGirder) -> float:
    """Of a load over the whole carriageway, the width that this girder carries. A part."""
    S = sheet.need(girder.spacing, "spacing")
    if girder.position == "interior":
        return sheet.given(_WIDTH, S, Phrase("width_is_the_spacing"))
    return sheet.step(edge_deck_width, S, sheet.part(kerb_distance, girder))


def loaded_footway_width(sheet: Sheet, girder: BridgeGirder) -> float:
    """Likewise for the footway. An interior girder is given the whole of it. A part."""
    b_fw = sheet.need(girder.footway, "footway")
    if girder.position == "interior":
        return sheet.given(_FOOTWAY, b_fw, Phrase("as_given"))
    b_o = sheet.part(composite_girder.slab_overhang, girder)
    return sheet.step(edge_footway_width, sheet.need(girder.spacing, "spacing"), b_o, b_fw)
