"""Choosing the sections along the span at which to look."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import TypeVar

from komposit_core.calculation.dimensions import Length, quantity
from komposit_core.calculation.phrases import Phrase
from komposit_core.mechanics.prestress.force import Prestress
from komposit_core.mechanics.statics import Loading

T = TypeVar("T")

_HALVINGS = 5


def at(x: float) -> Phrase:
    return Phrase("at_distance", x=quantity(x, Length))


def breaks(
    loading: Loading, prestress: Prestress | None, from_ends: Iterable[float], margin: float = 0.0
) -> list[float]:
    """Where anything changes, `margin` or more from the ends. Half will do if all is symmetric."""
    L = loading.span
    places = {L / 2, margin, *(x for x in from_ends if x < L / 2)}
    uneven = [load for load in loading.cases.values() if load.patches or load.points]
    anchored = prestress and prestress.anchored
    if uneven or anchored:
        places |= {L - x for x in places} | {x for load in uneven for x in load.breaks(L)}
        places |= {anchored.peak} if anchored else set()
    return sorted(x for x in places if margin <= x <= L - margin)


def tenths(L: float) -> list[float]:
    return [L * number / 10 for number in range(1, 5)]


def survey(
    places: Sequence[float], work: Callable[[float], T], measures: Callable[[T], Iterable[float]]
) -> dict[float, T]:
    """`work` at each place, midway between them, and wherever one of its measures peaks.

    A peak is that of the parabola through three results. So it is exact for stresses, which are
    quadratic between breaks, and close for anything smooth.
    """
    found = {x: work(x) for x in places}
    for start, end in pairwise(places):
        if end - start < 1:
            continue
        middle, reach = (start + end) / 2, (end - start) / 2
        found[middle] = work(middle)
        for a, b, c in zip(*(measures(found[x]) for x in (start, middle, end)), strict=True):
            bend = 2 * (a - 2 * b + c)
            if abs(a - c) >= abs(bend):
                continue
            peak = b - (a - c) ** 2 / (4 * bend)
            if min(abs(peak - each) for each in (a, b, c)) > 1e-5 * abs(peak) + 1e-9:
                x = float(round(middle + reach * (a - c) / bend))
                if start < x < end and x not in found:
                    found[x] = work(x)
    return dict(sorted(found.items()))


def search(
    places: Sequence[float], work: Callable[[float], T], ratio: Callable[[T], float]
) -> dict[float, T]:
    """A survey, closed in on the greatest ratio, which may lie at a corner between two rules."""
    return close_in(survey(places, work, lambda result: (min(ratio(result), 1e9),)), work, ratio)


def close_in(
    found: Mapping[float, T], work: Callable[[float], T], ratio: Callable[[T], float]
) -> dict[float, T]:
    """What was found, in order along the span, and the best place beside its greatest ratio."""
    order = list(found)
    index = max(range(len(order)), key=lambda i: ratio(found[order[i]]))
    best, low, high = order[index], order[max(index - 1, 0)], order[min(index + 1, len(order) - 1)]
    result = found[best]
    for _ in range(_HALVINGS):
        for x in (float(round((low + best) / 2)), float(round((best + high) / 2))):
            if low < x < high and x != best:
                trial = work(x)
                if ratio(trial) > ratio(result) * (1 + 1e-5):
                    low, high = (low, best) if x < best else (best, high)
                    best, result = x, trial
                    break
                low, high = (x, high) if x < best else (low, x)
    return dict(sorted({**found, best: result}.items()))
