from pathlib import Path

import komposit_aashto_current as plugin
import pytest

from komposit_core import Registry, check_project, parse_project
from komposit_core.testing import conformance

test_conformance = conformance(plugin)

REGISTRY = Registry({"aashto-current": plugin})
PROJECT = (Path(__file__).parents[1] / "project.toml").read_text("utf-8")
THIN_SLAB = ('thickness = "275 mm"', 'thickness = "120 mm"')
SOFT_PIER = ('pier = "compact"', "")


def checked(*changes):
    text = PROJECT
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return check_project(parse_project(text, registry=REGISTRY), registry=REGISTRY).member("G1")


def width(text):
    return ("haunch =", f'effective_width = "{text}", haunch =')


@pytest.mark.parametrize(
    ("name", "changes", "status"),
    [
        ("positive-flexure", [], "pass"),
        ("positive-flexure", [SOFT_PIER], "fail"),
        (
            "positive-flexure",
            [
                SOFT_PIER,
                ('"460x45 mm"', '{ width = "460 mm", thickness = "45 mm", fy = "400 MPa" }'),
            ],
            "unchecked",
        ),
        ("positive-flexure", [('"345 MPa"', '"690 MPa"')], "unchecked"),
        ("positive-flexure", [THIN_SLAB], "unchecked"),
        ("positive-flexure", [THIN_SLAB, ("2440x16", "2440x40")], "unchecked"),
        ("ductility", [], "pass"),
        ("ductility", [THIN_SLAB], "fail"),
        ("web-proportion", [], "fail"),
        ("web-proportion", [("2440x16", "2440x17")], "pass"),
        ("effective-width", [width("3500 mm")], "pass"),
        ("effective-width", [width("3600 mm")], "fail"),
        ("effective-width", [("steel =", 'position = "edge"\nsteel =')], "unchecked"),
    ],
)
def test_outcome(name, changes, status):
    assert checked(*changes).check(f"aashto-current/{name}").status == status


def test_several_spans_are_not_checked():
    one_span = ("continuous =", "effective_span =", "pier =", "loads =")
    changes = [(key, f"# {key}") for key in one_span]
    girder = checked(*changes, ('span = "64 m"', 'span = ["49 m", "64 m"]'))
    assert {check.status for check in girder.checks} == {"unchecked"}


def test_a_shallow_axis_leaves_the_plastic_moment_whole():
    values = checked(('fc = "28 MPa"', 'fc = "40 MPa"')).values("aashto-current")
    force = 345 * (460 * 25 + 2440 * 16 + 460 * 45)
    assert values["D_p"].value == pytest.approx(force / (0.85 * 40 * 3530))
    assert values["M_n"].value == values["M_p"].value


def test_a_continuous_span_is_held_to_its_yield_moment():
    values = checked(SOFT_PIER).values("aashto-current")
    assert values["M_n"].value == pytest.approx(1.3 * 27004.1e6, rel=1e-5)
