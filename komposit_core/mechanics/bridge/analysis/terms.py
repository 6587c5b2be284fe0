"""Loads times their influence ordinates and areas, as the rows of a sum."""

from collections.abc import Iterator
from functools import cache
from typing import Annotated, NamedTuple

import numpy as np

from komposit_core.calculation.dimensions import (
    Dimension,
    Force,
    Length,
    LineLoad,
    Moment,
    Number,
    quantity,
)
from komposit_core.calculation.equation import equation
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.bridge.analysis.influence import Array, Kind, Lines

Metres = Annotated[float, Dimension("influence length", "mm", "m", 1e3)]
Metres2 = Annotated[float, Dimension("influence area", "mm2", "m2", 1e6)]
Metres3 = Annotated[float, Dimension("influence volume", "mm3", "m3", 1e9)]
Metres4 = Annotated[float, Dimension("influence of a spread load", "mm4", "m4", 1e12)]
Bending = Annotated[float, Dimension("deflection times stiffness", "N.mm3", "kN.m3", 1e12)]

Row = tuple[Text, tuple[float, ...]]


class Site(NamedTuple):
    """Loads placed for the worst effect at `section`, and read at `target`."""

    kind: Kind
    section: int
    sense: int
    target: int


@equation("M")
def influence_moment(P: Force, eta: Metres, w: LineLoad, A: Metres2) -> Moment:
    return P * eta + w * A


@equation("V")
def influence_shear(P: Force, eta: Number, w: LineLoad, A: Metres) -> Force:
    return P * eta + w * A


@equation("D")
def influence_deflection(P: Force, eta: Metres3, w: LineLoad, A: Metres4) -> Bending:
    return P * eta + w * A


@equation("M")
def traffic_moment(
    k: Number, g: Number, mu: Number, P: Force, eta: Metres, w: LineLoad, A: Metres2
) -> Moment:
    return k * g * (mu * P * eta + w * A)


@equation("V")
def traffic_shear(
    k: Number, g: Number, mu: Number, P: Force, eta: Number, w: LineLoad, A: Metres
) -> Force:
    return k * g * (mu * P * eta + w * A)


@equation("D")
def traffic_deflection(
    k: Number, g: Number, mu: Number, P: Force, eta: Metres3, w: LineLoad, A: Metres4
) -> Bending:
    return k * g * (mu * P * eta + w * A)


@equation("M")
def moments_added(M: Moment) -> Moment:
    return M


@equation("V")
def shears_added(V: Force) -> Force:
    return V


@equation("D")
def deflections_added(D: Bending) -> Bending:
    return D


FIXED: dict[Kind, AnyEquation] = {
    "M": influence_moment,
    "V": influence_shear,
    "delta": influence_deflection,
}
MOVING: dict[Kind, AnyEquation] = {
    "M": traffic_moment,
    "V": traffic_shear,
    "delta": traffic_deflection,
}
ADDED: dict[Kind, AnyEquation] = {"M": moments_added, "V": shears_added, "delta": deflections_added}
ORDINATES: dict[Kind, object] = {"M": Metres, "V": Number, "delta": Metres3}


@cache
def shown_as(term: AnyEquation, name: str, key: str = "", label: str | None = None) -> AnyEquation:
    return term.named(name, key=key or name, label=label)


def at_place(name: Text, a: float) -> Phrase:
    return Phrase("load_at", name=name, x=quantity(round(a), Length))


def spread_parts(lines: Lines, target: int, loaded: Array) -> Iterator[tuple[Phrase, float]]:
    """Each unbroken run of the `loaded` steps between nodes, and the area under it."""
    padded, nodes = np.concatenate([[False], loaded, [False]]), lines.grid.nodes
    edges = (padded[1:] != padded[:-1]).nonzero()[0].tolist()
    for first, last in zip(edges[::2], edges[1::2], strict=True):
        start, end = (quantity(round(float(nodes[n])), Length) for n in (first, last))
        area = float(lines.areas[target, first:last].sum())
        yield Phrase("load_between", start=start, end=end), area
