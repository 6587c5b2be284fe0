"""Influence lines of a beam on rigid supports, by the flexibility method."""

import itertools
from functools import cached_property, lru_cache
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Kind = Literal["M", "V", "delta"]

BESIDE = 1e-3
"""How far from a section a load stands to be on one side of it."""

_NODES = 200  # in a span. Only the piers' moments are curved between them.


class Beam(NamedTuple):
    spans: tuple[float, ...]
    marks: tuple[float, ...] = ()
    """Places that must be sections, such as those of point loads."""
    pier_length: float = 0.0
    pier_stiffness: float = 1.0
    """Within `pier_length` of a pier, as a multiple of the stiffness elsewhere."""


class Grid(NamedTuple):
    supports: Array
    x: Array
    """The sections. A pier has one on each side."""
    span_of: Array
    nodes: Array
    """The places of the unit load. They include the sections."""


class Lines:
    """One effect at every section (rows) for a unit load at every node (columns).

    Sagging, upward shear on the left, and downward deflection times EI are positive.
    """

    def __init__(self, grid: Grid, table: Array, has_step: bool) -> None:
        self.grid, self.has_step = grid, has_step
        self._table = table  # for shear, without its step, so that it can be interpolated
        self.middles = (grid.nodes[:-1] + grid.nodes[1:]) / 2
        self.starts = np.searchsorted(grid.nodes, grid.supports[:-1])
        self.found: dict[object, Any] = {}
        """What has been worked out from these lines, by its arguments."""

    def ordinates(self, a: Array) -> Array:
        """For places shared by the sections (one dimension), or a row of places for each."""
        nodes = self.grid.nodes
        left = np.clip(np.searchsorted(nodes, a) - 1, 0, len(nodes) - 2)
        t = (a - nodes[left]) / (nodes[left + 1] - nodes[left])
        is_on = (a >= 0) & (a <= nodes[-1])
        if a.ndim == 1:
            values, beyond = self._table.take(left, axis=1), self._table.take(left + 1, axis=1)
        else:
            rows = np.arange(len(a))[:, None]
            values, beyond = self._table[rows, left], self._table[rows, left + 1]
        # In place: this is where the time of an analysis goes.
        values *= (1 - t) * is_on
        beyond *= t * is_on
        values += beyond
        if self.has_step:
            values -= (a < self.grid.x[:, None]) & is_on
        return values

    def ordinate(self, section: int, a: float) -> float:
        nodes = self.grid.nodes
        if not 0 <= a <= nodes[-1]:
            return 0.0
        step = bool(self.has_step and a < self.grid.x[section])
        return float(np.interp(a, nodes, self._table[section])) - step

    @cached_property
    def areas(self) -> Array:
        """Under each line, between each pair of nodes."""
        means = (self._table[:, :-1] + self._table[:, 1:]) / 2
        if self.has_step:
            means -= self.middles < self.grid.x[:, None]
        means[np.abs(means) < 1e-12 * np.abs(means).max()] = 0.0  # rounding loads no span
        areas: Array = means * np.diff(self.grid.nodes)
        return areas


@lru_cache(maxsize=16)
def grid_of(spans: tuple[float, ...], marks: tuple[float, ...]) -> Grid:
    supports = np.round(np.concatenate([[0.0], np.cumsum(spans)]), 6)
    every, extra = 2 if len(spans) <= 4 else 4, np.round(marks, 6)
    nodes, sections = [], []
    for start, end in itertools.pairwise(supports):
        nodes.append(np.round(np.linspace(start, end, _NODES + 1), 6))
        sections.append(np.union1d(nodes[-1][::every], extra[(extra > start) & (extra < end)]))
    span_of = np.repeat(np.arange(len(spans)), [len(each) for each in sections])
    x = np.concatenate(sections)
    return Grid(supports, x, span_of, np.union1d(np.concatenate(nodes), x))


@lru_cache(maxsize=12)
def influence_lines(beam: Beam, kind: Kind) -> Lines:
    grid = supports, x, span_of, nodes = grid_of(beam.spans, beam.marks)
    hats = np.array([np.interp(nodes, supports, unit) for unit in np.eye(len(supports))])
    flexibility = _flexibility(beam, grid)
    at_supports = _support_moments(grid, hats, flexibility)
    start, end = supports[span_of, None], supports[span_of + 1, None]
    if kind == "V":
        continuity = (at_supports[span_of + 1] - at_supports[span_of]) / (end - start)
        return Lines(grid, np.clip((end - nodes) / (end - start), 0, 1) + continuity, True)
    near, far = np.minimum(x[:, None], nodes), np.maximum(x[:, None], nodes)
    simple = np.maximum((near - start) * (end - far) / (end - start), 0)
    columns = np.searchsorted(nodes, x)
    if kind == "M":
        return Lines(grid, simple + hats[:, columns].T @ at_supports, False)
    # By reciprocity, a section's line is the shape of the beam under a unit load there.
    moments = simple + at_supports[:, columns].T @ hats
    return Lines(grid, _deflected(grid, hats, flexibility, moments), False)


def _flexibility(beam: Beam, grid: Grid) -> Array:
    middles = (grid.nodes[:-1] + grid.nodes[1:]) / 2
    is_near = (np.abs(middles - grid.supports[1:-1, None]) < beam.pier_length).any(axis=0)
    return np.where(is_near, 1 / beam.pier_stiffness, 1.0)


def _support_moments(grid: Grid, hats: Array, flexibility: Array) -> Array:
    """Those that close the kinks which simple spans would have at the piers."""
    moments, piers = np.zeros_like(hats), hats[1:-1]
    if len(piers):
        left, right, weight = piers[:, :-1], piers[:, 1:], np.diff(grid.nodes) * flexibility / 6
        matrix = (left * weight) @ (2 * left + right).T + (right * weight) @ (left + 2 * right).T
        moments[1:-1] = -np.linalg.solve(matrix, _deflected(grid, hats, flexibility, piers))
    return moments


def _deflected(grid: Grid, hats: Array, flexibility: Array, moments: Array) -> Array:
    """Of simple spans, under each row of moments. Exact, as those are straight between nodes."""
    h = np.diff(grid.nodes)
    left, right = moments[:, :-1] * flexibility, moments[:, 1:] * flexibility
    turns = (left + right) * h / 2
    rises = (np.cumsum(turns, axis=1) - turns) * h + (2 * left + right) * h**2 / 6
    heights = np.pad(np.cumsum(rises, axis=1), ((0, 0), (1, 0)))
    shape: Array = heights[:, np.searchsorted(grid.nodes, grid.supports)] @ hats - heights
    return shape
