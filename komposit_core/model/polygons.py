"""Plane geometry for sections that are given by their corners."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from komposit_core.calculation.figures import Point

Ring = Sequence[Point]
Edge = tuple[Point, Point]


def edges(ring: Ring) -> Iterator[Edge]:
    """Its sides, less any of no length, so that a ring may repeat its first corner."""
    return ((a, b) for a, b in zip(ring, [*ring[1:], ring[0]], strict=True) if a != b)


def signed_area(ring: Ring) -> float:
    """Positive if the corners run anticlockwise."""
    return sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in edges(ring)) / 2


def crosses_itself(ring: Ring) -> bool:
    sides = list(edges(ring))
    pairs = combinations(enumerate(sides), 2)
    return any(_meet(a, b) for (i, a), (j, b) in pairs if 1 < j - i < len(sides) - 1)


def touch(one: Ring, other: Ring) -> bool:
    return any(_meet(a, b) for a in edges(one) for b in edges(other))


def encloses(ring: Ring, point: Point) -> bool:
    x, y = point
    cuts = (
        x1 + (x2 - x1) * (y - y1) / (y2 - y1)
        for (x1, y1), (x2, y2) in edges(ring)
        if (y1 > y) != (y2 > y)
    )
    return sum(cut > x for cut in cuts) % 2 == 1


def _meet(one: Edge, other: Edge) -> bool:
    for axis in (0, 1):
        a, b = sorted(p[axis] for p in one), sorted(p[axis] for p in other)
        if a[1] < b[0] or b[1] < a[0]:
            return False
    return _straddles(one, other) and _straddles(other, one)


def _straddles(edge: Edge, line: Edge) -> bool:
    (x1, y1), (x2, y2) = line
    first, second = ((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1) for x, y in edge)
    return first * second <= 0
