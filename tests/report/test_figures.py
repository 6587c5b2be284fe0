import re
from math import nan
from xml.etree import ElementTree

import pytest
from hypothesis import given, strategies as st

from komposit_core import Curve, DepthDiagram, Drawing, Moment, Shape, SpanDiagram, Stress, render
from komposit_core.calculation.working import Sketch
from komposit_core.report.figures import ratio_bar, svg_of
from komposit_core.report.figures.canvas import spread
from komposit_core.report.figures.chart import Series, xy_chart
from komposit_core.report.language import Language
from komposit_core.report.notation import MATHML
from komposit_core.report.working import Printer
from support import case_files
from support.reports import HOSTILE, STARTERS, checked

EN, ID = Language("en"), Language("id")
BOX = Shape("concrete", [(0, 0), (300, 0), (300, 600), (0, 600)])


def texts(svg):
    return [each.text for each in ElementTree.fromstring(svg).findall("{*}text")]


def routes(svg):
    paths = ElementTree.fromstring(svg).findall("{*}path")
    numbers = [list(map(float, re.findall(r"-?[\d.]+", path.get("d")))) for path in paths]
    return [list(zip(each[::2], each[1::2], strict=True)) for each in numbers]


def test_a_section_is_to_scale_with_its_dimensions_and_axis():
    measures = [((0, 0), (300, 0)), ((0, 0), (0, 600))]
    svg = svg_of(Drawing("Beam", [BOX], [("Axis", 150.5)], measures), ID)
    (left, bottom), (right, _), (_, top), _ = routes(svg)[0]
    assert (bottom - top) / (right - left) == pytest.approx(2, rel=0.002)
    assert (bottom - routes(svg)[-1][0][1]) / (bottom - top) == pytest.approx(150.5 / 600, rel=0.01)
    assert {"300", "600", "Axis", "y = 150,5 mm"} <= set(texts(svg))


def test_stresses_share_a_scale_and_are_labelled_from_the_top_down():
    stepped = Curve("B", [(0, 50.0), (400, -80.0), (400, -4.0), (500, -6.0)])
    svg = svg_of(DepthDiagram("", Stress, [Curve("A", [(0, 100.0), (400, -100.0)]), stepped]), EN)
    first, second = routes(svg)[0], routes(svg)[3]
    assert first[1][0] - first[0][0] == pytest.approx(2 * (second[1][0] - second[0][0]), abs=0.2)
    assert texts(svg)[-5:-1] == ["+50", "−6", "−4", "−80"]


def test_a_span_diagram_gives_its_peaks_in_shown_units():
    moments = Curve("1.4D", [(0, -20e6), (3000, 45.5e6), (6000, 0)])
    svg = svg_of(SpanDiagram("", Moment, [moments], [("Worst", 3000)]), EN)
    assert {"45.5", "−20", "kN·m", "1.4D", "Worst: x = 3 m"} <= set(texts(svg))


@given(st.lists(st.tuples(*[st.integers(-(10**9), 10**9).map(lambda n: n / 1000)] * 2), min_size=1))
def test_a_chart_keeps_any_points_within_its_frame(points):
    svg = xy_chart(HOSTILE, [Series(HOSTILE, points), Series("", points, "points")], "x", "y", EN)
    _, _, width, height = map(float, ElementTree.fromstring(svg).get("viewBox").split())
    assert all(0 <= x <= width and 0 <= y <= height for route in routes(svg) for x, y in route)
    assert ElementTree.fromstring(svg).find("{*}title").text == HOSTILE


@given(st.lists(st.floats(0, 100), max_size=12).map(sorted))
def test_labels_never_overlap(wanted):
    placed = spread(wanted, [12.0] * len(wanted), 0, 100)
    assert all(placed[n] - placed[n - 1] > 12 - 1e-9 for n in range(1, len(placed)))


def test_the_least_failure_crosses_the_tick():
    def length(bar):
        return int(re.findall(r"M0 2h(\d+)", bar)[1])

    assert length(ratio_bar(1.0001, False)) > length(ratio_bar(1.0, True)) + 2
    assert length(ratio_bar(float("inf"), False)) == length(ratio_bar(9, False))
    assert length(ratio_bar(0.5, True)) * 2 == length(ratio_bar(1.0, True))


@pytest.mark.parametrize(
    "describe",
    [lambda: 1 / 0, lambda: None, lambda: Drawing("", []), lambda: Drawing("", [BOX], [("", nan)])],
)
def test_a_figure_that_fails_becomes_a_note(describe):
    line = Printer(MATHML, EN).line(Sketch(describe, ()))
    assert (line.figure, "could not be drawn" in line.remark) == (None, True)


@pytest.mark.parametrize("path", [*STARTERS, *case_files()], ids=lambda path: path.stem)
def test_every_figure_of_a_real_member_is_drawn(path):
    report = render(checked(path), "html")
    assert "could not be drawn" not in report
    if path in STARTERS:
        assert "To scale" in report
        assert "Bending moment" in report
