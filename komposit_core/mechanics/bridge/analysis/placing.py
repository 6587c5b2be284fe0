"""The worst place for a load on every influence line at once.

`sense` is 1 for the greatest effect and -1 for the least. Values are times the sense, so that the
worst is always the greatest. They depend on geometry alone, so they are kept with the lines.
"""

import itertools
from collections.abc import Callable, Iterator
from functools import lru_cache, wraps
from typing import NamedTuple, TypeVar, TypeVarTuple

import numpy as np

from komposit_core.mechanics.bridge.analysis.influence import BESIDE, Array, Lines

Args = TypeVarTuple("Args")
T = TypeVar("T")

SENSES = (1, -1)


class Vehicle(NamedTuple):
    axles: tuple[float, ...]
    spacings: tuple[float, ...]
    longest: tuple[float, ...]
    is_whole: bool
    """Whether axles that relieve the effect count."""


class Placed(NamedTuple):
    values: Array
    places: Array
    """For each section, a row."""


class Loaded(NamedTuple):
    areas: Array
    lengths: Array
    spans: Array
    """For each section, whether each span's harmful part is loaded."""


class _Sweep(NamedTuple):
    """A rigid group at many places: `shared` in order along the beam, then each section's own."""

    firsts: Array
    offsets: Array
    values: dict[int, Array]
    shared: int


def _kept(find: Callable[[Lines, *Args], T]) -> Callable[[Lines, *Args], T]:
    @wraps(find)
    def found(lines: Lines, /, *arguments: *Args) -> T:
        key = (find, *arguments)
        if key not in lines.found:
            lines.found[key] = find(lines, *arguments)
        result: T = lines.found[key]
        return result

    return found


@_kept
def spread_areas(lines: Lines, start: float, end: float, sense: int) -> Array:
    """Signed areas from `start` to `end`: of the harmful parts, or of all if `sense` is 0."""
    areas = lines.areas[:, (lines.middles > start) & (lines.middles < end)]
    total: Array = (np.where(sense * areas > 0, areas, 0) if sense else areas).sum(axis=1)
    return total


@_kept
def worst_spread(lines: Lines, sense: int, full_length: float | None) -> Loaded:
    """With a `full_length` the intensity falls as more is loaded, so fewer spans may be worse."""
    harmful = sense * lines.areas > 0
    areas = np.add.reduceat(sense * lines.areas * harmful, lines.starts, axis=1)
    lengths = np.add.reduceat(np.diff(lines.grid.nodes) * harmful, lines.starts, axis=1)
    spans = areas > 0
    if full_length is not None:
        count = len(lines.starts)
        choices = (np.arange(1, 2**count)[:, None] >> np.arange(count)) & 1
        loaded = np.maximum(lengths @ choices.T, full_length)
        spans &= choices[np.argmax(areas @ choices.T * (1 + full_length / loaded), axis=1)] > 0
    return Loaded((areas * spans).sum(axis=1), (lengths * spans).sum(axis=1), spans)


@_kept
def worst_peaks(lines: Lines, sense: int) -> Placed:
    """The peak ordinate of each span, the worst span first."""
    supports, x, _, nodes = lines.grid
    beside = x[:, None] + np.array([-BESIDE, BESIDE]) * lines.has_step
    places = np.hstack([np.broadcast_to(nodes, (len(x), len(nodes))), beside])
    values = sense * np.hstack([lines.ordinates(nodes), lines.ordinates(beside)])
    best = np.column_stack(
        [
            np.argmax(np.where((places >= start) & (places <= end), values, -np.inf), axis=1)
            for start, end in itertools.pairwise(supports)
        ]
    )
    best = _picked(best, np.argsort(-_picked(values, best), axis=1, kind="stable"))
    return Placed(np.maximum(_picked(values, best), 0), _picked(places, best))


@_kept
def worst_vehicle(lines: Lines, vehicle: Vehicle) -> dict[int, Placed]:
    """By sense, with each axle's place. The vehicle goes either way, and may be off the bridge."""
    x, size = lines.grid.x, len(vehicle.axles)
    worst = {sense: Placed(np.zeros(len(x)), np.full((len(x), size), -1.0)) for sense in SENSES}
    tried = list(_tried(lines, vehicle))
    if np.allclose(x + x[::-1], x[-1], rtol=0, atol=1e-4):
        # On a symmetrical beam the way back is the mirror image, in which shear changes its sign.
        tried += [
            (-sense if lines.has_step else sense, Placed(values[::-1], x[-1] - places[::-1]))
            for sense, (values, places) in tried
        ]
    else:
        axles, spacings, longest = (each[::-1] for each in vehicle[:3])
        back = _tried(lines, Vehicle(axles, spacings, longest, vehicle.is_whole))
        tried += [(sense, Placed(values, places[:, ::-1])) for sense, (values, places) in back]
    for sense, (values, places) in tried:
        is_worse = values > worst[sense].values
        worst[sense].values[is_worse] = values[is_worse]
        worst[sense].places[is_worse] = places[is_worse]
    return worst


def _tried(lines: Lines, vehicle: Vehicle) -> Iterator[tuple[int, Placed]]:
    """A spacing that varies is worst at one of its limits, or where the axles before it and those
    after it each stand at a peak of their own."""
    axles, spacings, longest, is_whole = vehicle
    for gaps in dict.fromkeys((spacings, longest)):
        sweep = _sweep(lines, axles, gaps, is_whole)
        for sense, values in sweep.values.items():
            best = np.argmax(values, axis=1)[:, None]
            places = _picked(sweep.firsts, best) + sweep.offsets
            yield sense, Placed(_picked(values, best)[:, 0], places)
    for gap in (n for n, least in enumerate(spacings) if least != longest[n]):
        front = _sweep(lines, axles[: gap + 1], spacings[:gap], is_whole)
        rear = _sweep(lines, axles[gap + 1 :], spacings[gap + 1 :], is_whole)
        for sense in SENSES:
            first, second = (_peaks(each, sense, len(lines.starts) + 3) for each in (front, rear))
            apart = second.places[:, None, :] - first.places[:, :, None] - front.offsets[-1]
            together = first.values[:, :, None] + second.values[:, None, :]
            together[(apart < spacings[gap]) | (apart > longest[gap])] = -np.inf
            pairs = together.reshape(len(together), -1)
            i, j = np.divmod(np.argmax(pairs, axis=1)[:, None], second.values.shape[1])
            ahead, behind = _picked(first.places, i), _picked(second.places, j)
            places = np.hstack([ahead + front.offsets, behind + rear.offsets])
            yield sense, Placed(pairs.max(axis=1), places)


@lru_cache(maxsize=6)  # a model's patterns share their trucks
def _sweep(
    lines: Lines, axles: tuple[float, ...], spacings: tuple[float, ...], is_whole: bool
) -> _Sweep:
    """In small steps, and with each axle on each side of the section, where the line has a cusp."""
    supports, x, _, nodes = lines.grid
    offsets = np.concatenate([[0.0], np.cumsum(spacings)])
    arriving = nodes[::2] - offsets[-1]
    steps = np.concatenate([nodes[::2], arriving[arriving < 0]])
    shared = np.unique(np.concatenate([steps, (supports[:, None] - offsets).ravel()]))
    shared += BESIDE / 2 * lines.has_step  # no axle may stand on a step, whose side is in doubt
    sides = (-BESIDE, BESIDE) if lines.has_step else (0.0,)
    own = np.hstack([x[:, None] - offsets + side for side in sides])
    total, adding = np.zeros((2, len(x), len(shared) + own.shape[1]))
    for P, offset in zip(axles, offsets, strict=True):
        effects = np.hstack([lines.ordinates(shared + offset), lines.ordinates(own + offset)])
        effects *= P
        total += effects
        if not is_whole:
            adding += np.maximum(effects, 0, out=effects)
    firsts = np.hstack([np.broadcast_to(shared, (len(x), len(shared))), own])
    values = {1: total, -1: -total} if is_whole else {1: adding, -1: adding - total}
    return _Sweep(firsts, offsets, values, len(shared))


def _peaks(sweep: _Sweep, sense: int, count: int) -> Placed:
    """The highest `count` peaks along the beam, and all of the section's own places."""
    values = sweep.values[sense]
    along = values[:, : sweep.shared]
    padded = np.pad(along, ((0, 0), (1, 1)), constant_values=-np.inf)
    peaks = np.where((along > padded[:, :-2]) & (along >= padded[:, 2:]), along, -np.inf)
    columns = [np.tile(np.arange(sweep.shared, values.shape[1]), (len(values), 1))]
    for _ in range(count):
        columns.append(np.argmax(peaks, axis=1)[:, None])
        np.put_along_axis(peaks, columns[-1], -np.inf, axis=1)
    chosen = np.hstack(columns)
    return Placed(_picked(values, chosen), _picked(sweep.firsts, chosen))


def _picked(rows: Array, columns: Array) -> Array:
    return np.take_along_axis(rows, columns, axis=1)
