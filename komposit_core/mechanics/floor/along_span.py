"""Searching and integrating along a beam whose strengthening may stop short of the supports."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

# Three Gauss points integrate a polynomial of the fifth degree exactly.
_GAUSS = ((0.5 - sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + sqrt(0.15), 5 / 18))


class Place(NamedTuple):
    """A section. At the end of a tendon or a plate there are two, one on each side."""

    x: float
    is_strengthened: bool = False


def place_at(x: float, reach: tuple[float, float] | None) -> Place:
    return Place(x, reach is not None and reach[0] <= x <= reach[1])


def gauss_points(breaks: Iterable[float]) -> Iterator[tuple[float, float]]:
    """(x, the length that it stands for), between each break and the next."""
    for start, end in pairwise(sorted(set(breaks))):
        for position, weight in _GAUSS:
            yield start + position * (end - start), weight * (end - start)


def worst_place(
    value: Callable[[Place], float],
    first: Place,
    breaks: Sequence[float],
    reach: tuple[float, float] | None,
) -> tuple[float, Place]:
    """The greatest of a value that is smooth between `breaks`. A tie goes to `first`."""
    greatest, worst = value(first), first
    for start, end in pairwise(sorted({*breaks, *(reach or ())})):
        inside = place_at((start + end) / 2, reach).is_strengthened
        for found, place in _candidates(value, start, end, inside):
            if found > greatest + 1e-9 * abs(greatest):
                greatest, worst = found, place
    return greatest, worst


def _candidates(
    value: Callable[[Place], float], start: float, end: float, inside: bool
) -> Iterator[tuple[float, Place]]:
    """The ends, and the vertex of a parabola through three points, closing in on the peak.

    A stress is quadratic between breaks, so the first vertex is its peak; the later ones serve
    values that are only nearly so.
    """
    x, step = (start + end) / 2, (end - start) / 2
    for _ in range(3):
        places = [Place(at, inside) for at in (max(x - step, start), x, min(x + step, end))]
        left, middle, right = values = [value(place) for place in places]
        yield from zip(values, places, strict=True)
        bend = 2 * middle - left - right
        if bend <= 0:
            return
        shift = step * (right - left) / (2 * bend)
        if abs(shift) < 0.01 or not start < x + shift < end:
            return
        x += shift
        step = min(step / 4, x - start, end - x)
    yield value(Place(x, inside)), Place(x, inside)
