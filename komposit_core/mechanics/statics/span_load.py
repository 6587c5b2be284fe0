"""Loads on a simple span, and the moment and shear that they cause at x from the left support."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from komposit_core.calculation.dimensions import Force, Length, LineLoad, Moment, new_tuple
from komposit_core.calculation.equation import equation


@equation("M")
def uniform_load_moment(w: LineLoad, L: Length, x: Length) -> Moment:
    return w * x * (L - x) / 2


@equation("M")
def partial_load_moment(w: LineLoad, a: Length, b: Length, L: Length, x: Length) -> Moment:
    return w * ((b - a) * (2 * L - a - b) * x / L - max(x - a, 0) ** 2 + max(x - b, 0) ** 2) / 2


@equation("M")
def point_load_moment(P: Force, a: Length, L: Length, x: Length) -> Moment:
    return P * min(x, a) * (L - max(x, a)) / L


@equation("V")
def uniform_load_shear(w: LineLoad, L: Length, x: Length) -> Force:
    return w * (L / 2 - x)


@equation("V")
def partial_load_shear(w: LineLoad, a: Length, b: Length, L: Length, x: Length) -> Force:
    return w * ((b - a) * (2 * L - a - b) / (2 * L) - max(x - a, 0) + max(x - b, 0))


@equation("V")
def point_load_shear_before(P: Force, a: Length, L: Length) -> Force:
    return P * (L - a) / L


@equation("V")
def point_load_shear_after(P: Force, a: Length, L: Length) -> Force:
    return -P * a / L


def is_before(x: float, a: float, L: float) -> bool:
    """Whether section x is left of a load at a. At the load, take the side nearer a support."""
    return x < a or (x == a and x <= L / 2)


class SpanLoad(NamedTuple):
    """One case, or a sum of cases. Downward is positive."""

    uniform: float = 0.0
    patches: tuple[tuple[float, float, float], ...] = ()
    """(w, from, to)"""
    points: tuple[tuple[float, float], ...] = ()
    """(P, at)"""
    moment: float = 0.0
    """From another analysis. Its place is unknown, so it is taken at every section."""
    shear: float | None = 0.0
    """Likewise, as a magnitude. None where a moment came without its shear."""

    @property
    def is_uniform(self) -> bool:
        return not (self.patches or self.points or self.moment or self.shear)

    def moment_at(self, L: float, x: float) -> float:
        M = uniform_load_moment.function(self.uniform, L, x) + self.moment
        for w, a, b in self.patches:
            M += partial_load_moment(w, a, b, L, x)
        for P, a in self.points:
            M += point_load_moment(P, a, L, x)
        return M

    def shear_at(self, L: float, x: float) -> float:
        """Of the placed loads alone, positive near the left support."""
        V = uniform_load_shear.function(self.uniform, L, x)
        for w, a, b in self.patches:
            V += partial_load_shear(w, a, b, L, x)
        for P, a in self.points:
            V += (point_load_shear_before if is_before(x, a, L) else point_load_shear_after)(
                P, a, L
            )
        return V

    def breaks(self, L: float) -> list[float]:
        """The supports, and every place where the load changes."""
        ends = (end for _, a, b in self.patches for end in (a, b))
        return sorted({0.0, L, *ends, *(a for _, a in self.points)})

    def peak_sections(self, L: float) -> list[float]:
        """Every section at which the moment can be greatest or least."""
        if not (self.patches or self.points):
            return [L / 2]
        breaks = self.breaks(L)
        sections = list(breaks)
        for start, end in pairwise(breaks):
            middle = (start + end) / 2
            w = self.uniform + sum(w for w, a, b in self.patches if a < middle < b)
            if w and start < (zero_shear := middle + self.shear_at(L, middle) / w) < end:
                sections.append(zero_shear)
        return sections


def superposed(parts: Iterable[tuple[float, SpanLoad]]) -> SpanLoad:
    """The sum of (factor, load) pairs."""
    uniform = moment = 0.0
    shear: float | None = 0.0
    patches: tuple[tuple[float, float, float], ...] = ()
    points: tuple[tuple[float, float], ...] = ()
    for factor, load in parts:
        uniform += factor * load.uniform
        moment += factor * load.moment
        shear = None if shear is None or load.shear is None else shear + abs(factor) * load.shear
        if load.patches:
            patches += tuple((factor * w, a, b) for w, a, b in load.patches)
        if load.points:
            points += tuple((factor * P, a) for P, a in load.points)
    return new_tuple(SpanLoad, (uniform, patches, points, moment, shear))
