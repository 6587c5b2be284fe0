"""Expected values are worked here, in N and mm."""

import json
from pathlib import Path

import komposit_aashto_current as plugin
import pytest
from pytest import approx

from komposit_core import Registry, check_project, parse_project, render
from komposit_core.testing import conformance

test_conformance = conformance(plugin)

REGISTRY = Registry({"aashto-current": plugin})
GIRDER = {
    "span": "30 m",
    "spacing": "2 m",
    "steel": "345 MPa",
    "section.top_flange": "400x20 mm",
    "section.web": "1200x12 mm",
    "section.bottom_flange": "400x30 mm",
    "slab.thickness": "200 mm",
    "slab.concrete.fc": "30 MPa",
    "slab.concrete.modular_ratio": 8,
    "loads.factored": True,
    "loads.self_weight": False,
    "loads.dead": "2000 kN.m",
    "loads.live": "3000 kN.m",
}
CONTINUOUS = {"continuous": True, "effective_span": "20 m"}

# The steel: its area, centroid above the soffit, inertia and yield force.
PLATES = [(400, 20, 1240), (12, 1200, 630), (400, 30, 15)]
A_S = sum(b * t for b, t, _ in PLATES)
Y_S = sum(b * t * y for b, t, y in PLATES) / A_S
I_S = sum(b * t**3 / 12 + b * t * (y - Y_S) ** 2 for b, t, y in PLATES)
P_Y = 345 * A_S
D_T = 1250 + 200

# The slab is the weaker, so the top flange has some compression. Moments are about the slab's top.
P_S = 0.85 * 30 * 2000 * 200
D_P = 200 + (P_Y - P_S) / (2 * 345 * 400)
M_P = P_Y * (D_T - Y_S) - P_S * 100 - (P_Y - P_S) * (200 + D_P) / 2
M_REDUCED = M_P * (1.07 - 0.7 * D_P / D_T)  # 8963 kN.m


def members_of(text):
    result = check_project(parse_project(text, registry=REGISTRY), registry=REGISTRY)
    return json.loads(render([result], "json"))["members"]


def checks_of(member):
    return {each["id"].removeprefix("aashto-current/"): each for each in member["checks"]}


def run(changes):
    """The checks of GIRDER with `changes`, in which None removes a key."""
    keys = {"id": "G", "kind": "bridge_girder"} | GIRDER | changes
    lines = [f"{key} = {json.dumps(value)}" for key, value in keys.items() if value is not None]
    head = ["[project]", 'name = "Test"', 'codes = ["aashto-current"]', "[[member]]"]
    return checks_of(members_of("\n".join(head + lines))[0])


def flexure(changes):
    return run(changes)["positive-flexure"]


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({}, 2000),
        ({"spacing": "3 m"}, 12 * 200 + 400 / 2),
        ({"span": "6 m"}, 6000 / 4),
        ({"continuous": True, "effective_span": "7 m"}, 7000 / 4),
        ({"spacing": "3 m", "slab.effective_width": "3 m"}, 3000),
    ],
)
def test_width_sets_the_depth_of_the_stress_block(changes, width):
    checks = run(changes | {"slab.concrete.fc": "50 MPa"})
    assert checks["ductility"]["demand"] == approx(P_Y / (0.85 * 50 * width))


@pytest.mark.parametrize(
    ("width", "statuses"),
    [("2000 mm", ["pass", "pass", "pass"]), ("2001 mm", ["fail", "unchecked", "unchecked"])],
)
def test_given_width_is_held_to_the_spacing(width, statuses):
    assert [each["status"] for each in run({"slab.effective_width": width}).values()] == statuses


@pytest.mark.parametrize(
    ("width", "ductility", "strength"), [(650, "pass", "pass"), (600, "fail", "unchecked")]
)
def test_ductility(width, ductility, strength):
    checks = run({"slab.effective_width": f"{width} mm"})
    # Half of all the force is compression: the slab, the top flange, and the top of the web.
    slab = 0.85 * 30 * width * 200
    D_p = 220 + ((P_Y + slab) / 2 - slab - 345 * 400 * 20) / (345 * 12)  # 586 mm, 617 mm
    assert checks["ductility"]["demand"] == approx(D_p)
    assert checks["ductility"]["capacity"] == approx(0.42 * D_T)
    assert checks["ductility"]["status"] == ductility
    assert checks["positive-flexure"]["status"] == strength


def test_shallow_axis_reaches_the_plastic_moment():
    a = P_Y / (0.85 * 50 * 2000)  # 139.6 mm, within 0.1 D_t = 145 mm
    assert flexure({"slab.concrete.fc": "50 MPa"})["capacity"] == approx(P_Y * (D_T - Y_S - a / 2))


@pytest.mark.parametrize(("live", "status"), [("6950 kN.m", "pass"), ("6975 kN.m", "fail")])
def test_deeper_axis_reduces_it(live, status):
    check = flexure({"loads.live": live})
    assert (check["capacity"], check["status"]) == (approx(M_REDUCED), status)


def bottom_modulus(n):
    A_c = 2000 * 200 / n
    y = (A_S * Y_S + A_c * 1350) / (A_S + A_c)
    return (I_S + A_S * (y - Y_S) ** 2 + A_c * (200**2 / 12 + (1350 - y) ** 2)) / y


@pytest.mark.parametrize("pier", [None, "noncompact"])
def test_continuous_span_is_capped(pier):
    left = 345 - 2000e6 * Y_S / I_S - 500e6 / bottom_modulus(3 * 8)
    M_y = 2500e6 + left * bottom_modulus(8)
    loads = {"loads.superimposed": "500 kN.m", "loads.live": "6300 kN.m"}  # a simple span passes
    check = flexure(CONTINUOUS | loads | {"pier": pier})
    assert (check["capacity"], check["status"]) == (approx(1.3 * M_y), "fail")


@pytest.mark.parametrize(
    "changes",
    [{"pier": "compact"}, {"loads.dead": None}],  # with no dead load, 1.3 M_y is the greater
)
def test_cap_is_lifted_or_does_not_govern(changes):
    check = flexure(CONTINUOUS | changes)
    assert (check["capacity"], check["status"]) == (approx(M_REDUCED), "pass")


def test_strength_i():
    loads = {"dead": "1 kN/m", "superimposed": "2 kN/m", "wearing": "3 kN/m", "live": "4 kN/m"}
    loads |= {"traffic": "5 kN/m", "factored": False, "self_weight": True}
    own = 7850e-9 * 9.80665 * A_S + 24e-6 * 2000 * 200
    w_u = 1.25 * (own + 1 + 2) + 1.5 * 3 + 1.75 * (4 + 5)
    check = flexure({f"loads.{key}": value for key, value in loads.items()})
    assert check["demand"] == approx(w_u * 30_000**2 / 8, rel=1e-3)


@pytest.mark.parametrize(
    ("key", "within", "beyond", "others", "reason"),
    [
        ("steel", "485 MPa", "486 MPa", {}, "485 MPa"),
        ("section.web", "1200x8 mm", "1201x8 mm", {}, "above 150"),
        # D_cp = (345 × 29 600 − 5100 b) / (2 × 345 × 8) − 1000, so 2 D_cp / t_w is 85.5 and 97.0,
        # against 3.76 √(200 000 / 345) = 90.5.
        ("slab.effective_width", "550 mm", "500 mm", {"section.web": "1200x8 mm"}, "compression"),
    ],
)
def test_compactness(key, within, beyond, others, reason):
    assert flexure(others | {key: within})["status"] == "pass"
    check = flexure(others | {key: beyond})
    assert check["status"] == "unchecked"
    assert reason in check["reason"]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"span": ["30 m", "30 m"], "loads.dead": None, "loads.live": "5 kN/m"}, "list of spans"),
        ({"loads.traffic.axles": ["100 kN"], "loads.factored": False}, "moving traffic"),
        ({"position": "edge", "overhang": "1 m"}, "interior"),
        ({"slab.deck.depth": "50 mm", "slab.deck.ribs": "across"}, "solid"),
        (
            {
                "section.web": None,
                "section.web.depth": "1200 mm",
                "section.web.thickness": "12 mm",
                "section.web.fy": "250 MPa",
            },
            "hybrid",
        ),
        ({"spacing": None}, "spacing"),
        ({"continuous": True}, "effective_span"),
    ],
)
def test_nothing_passes_out_of_scope(changes, reason):
    checks = run(changes).values()
    assert [each["status"] for each in checks] == ["unchecked"] * 3
    assert all(reason in each["reason"] for each in checks)


def test_project_file():
    members = members_of((Path(__file__).parents[1] / "project.toml").read_text("utf-8"))
    statuses = [checks_of(each)["positive-flexure"]["status"] for each in members]
    assert statuses == ["unchecked", "pass"]
