"""Influence lines and moving loads, against closed forms and the stiffness method."""

import random

import numpy as np
import pytest

from komposit_core.mechanics.bridge.analysis.influence import Beam, influence_lines
from komposit_core.mechanics.bridge.analysis.placing import (
    Vehicle,
    spread_areas,
    worst_peaks,
    worst_spread,
    worst_vehicle,
)
from support import beams

L = 20_000.0


def extremes(spans, kind, sense):
    areas = spread_areas(influence_lines(Beam(spans), kind), 0.0, sum(spans), sense)
    return areas.min(), areas.max()


@pytest.mark.parametrize(
    ("count", "hogging", "sagging", "shear", "deflection"),
    [
        (1, 0, 1 / 8, 1 / 2, 5 / 384),
        (2, 1 / 8, 9 / 128, 5 / 8, 0.005416),
        (3, 0.1, 0.08, 0.6, 0.006884),
    ],
)
def test_equal_spans_all_loaded(count, hogging, sagging, shear, deflection):
    spans = (L,) * count
    assert extremes(spans, "M", 0) == pytest.approx((-hogging * L**2, sagging * L**2), rel=3e-4)
    assert extremes(spans, "V", 0) == pytest.approx((-shear * L, shear * L), rel=1e-4)
    assert extremes(spans, "delta", 0)[1] == pytest.approx(deflection * L**4, rel=3e-4)


@pytest.mark.parametrize(
    ("count", "hogging", "sagging", "shear"),
    [(2, 1 / 8, 49 / 512, 5 / 8), (3, 7 / 60, 0.10125, 37 / 60)],
)
def test_equal_spans_with_pattern_loading(count, hogging, sagging, shear):
    spans = (L,) * count
    assert extremes(spans, "M", -1)[0] == pytest.approx(-hogging * L**2, rel=1e-4)
    assert extremes(spans, "M", 1)[1] == pytest.approx(sagging * L**2, rel=1e-4)
    assert extremes(spans, "V", 1)[1] == pytest.approx(shear * L, rel=1e-4)


def test_unequal_spans_by_the_three_moment_equation():
    a, b = 49e3, 64e3
    pier = (a**3 + b**3) / (4 * (2 * a + 3 * b))
    assert extremes((a, b, a), "M", 0) == pytest.approx((-pier, b**2 / 8 - pier), rel=1e-4)


def test_a_point_load_on_two_spans():
    peaks = worst_peaks(influence_lines(Beam((L, L)), "M"), -1)
    assert peaks.values[100] == pytest.approx([L / (6 * 3**0.5)] * 2, rel=1e-4)
    assert min(peaks.places[100]) == pytest.approx(L / 3**0.5, abs=L / 200)


@pytest.mark.parametrize("seed", range(4))
def test_lines_agree_with_the_stiffness_method(seed):
    chance = random.Random(seed)
    spans = tuple(chance.choice((1, 2, 3)) * 10e3 for _ in range(chance.randint(2, 4)))
    piers, ratio = np.cumsum(spans)[:-1], chance.uniform(0.5, 3)
    other = beams.Beam(spans, 500.0, lambda x: ratio if min(abs(x - piers)) < 3000 else 1.0)
    beam = Beam(spans, (*(piers - 3000), *(piers + 3000)), 3000.0, ratio)
    for kind, table in (
        ("M", other.moments()),
        ("delta", other.deflections()),
        ("V", other.shears()),
    ):
        lines = influence_lines(beam, kind)
        x, span_of = lines.grid.x, lines.grid.span_of
        # The other method gives the shear just right of a node, with a load there to its left.
        shared = np.flatnonzero((x % 500 == 0) & (x < lines.grid.supports[span_of + 1]))
        ours = lines.ordinates(other.x - 1e-6)[shared]
        theirs = table[(x[shared] / 500).astype(int)]
        assert np.abs(ours - theirs).max() < 1e-4 * np.abs(theirs).max()


@pytest.mark.parametrize("is_whole", [True, False])
@pytest.mark.parametrize("spans", [(8e3,), (8e3, 8e3), (6e3, 10e3, 7e3)])
def test_a_vehicle_is_placed_as_badly_as_by_trying_every_place(spans, is_whole):
    axles, other = (50e3, 225e3, 180e3), beams.Beam(spans)
    lines = influence_lines(Beam(spans, tuple(other.x[::5])), "M")
    found = worst_vehicle(lines, Vehicle(axles, (5000.0, 4000.0), (5000.0, 9000.0), is_whole))
    sections = np.searchsorted(lines.grid.x, other.x[:-1:5])
    for sense in (1, -1):
        table = sense * other.moments()[::5]
        table = table if is_whole else np.maximum(table, 0)
        tried = [other.swept(table, axles, (5000, gap)).max(1) for gap in range(4000, 9001, 100)]
        worst = np.maximum(np.max(tried, axis=0), 0)
        assert found[sense].values[sections] == pytest.approx(worst, abs=5e-4 * worst.max() + 1e3)
        gaps = np.abs(np.diff(found[sense].places[found[sense].values > 0]))
        assert np.allclose(gaps[:, 0], 5000)
        assert (np.abs(gaps[:, 1] - 6500) < 2500.001).all()


def test_the_greatest_shear_has_an_axle_at_the_bearing():
    found = worst_vehicle(
        influence_lines(Beam((L,)), "V"), Vehicle((1e5, 2e5), (4e3,), (4e3,), True)
    )
    assert (found[1].values[0], found[-1].values[-1]) == pytest.approx([2e5 + 0.8e5] * 2)


@pytest.mark.parametrize("spans", [(L, L), (L, 25e3)])
def test_the_places_of_the_axles_give_the_shear_found(spans):
    lines, axles = influence_lines(Beam(spans), "V"), (0.5e5, 2e5, 1.5e5)
    found = worst_vehicle(lines, Vehicle(axles, (5e3, 4e3), (5e3, 9e3), True))
    for sense, (values, places) in found.items():
        assert sense * lines.ordinates(places) @ axles == pytest.approx(values, abs=1e-3)


def test_a_load_that_thins_with_length_leaves_a_far_span_empty():
    lines = influence_lines(Beam((30e3,) * 3), "M")
    assert worst_spread(lines, 1, None).spans[45].tolist() == [True, False, True]
    assert worst_spread(lines, 1, 30e3).spans[45].tolist() == [True, False, False]
