"""What holds under all three bridge codes."""

import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from pytest import approx

from komposit_core import check_project, read_project
from komposit_core.testing.phrases import unphrased
from support import ROOT, Checked, komposit, result_of
from support.girders import GIRDER, I_N, M_P, SLENDER, Y_N, bottom_stress, plates, web_of

CODES = ["rsni-t03-2005", "aashto-1994", "yakel-2005"]


def test_the_starter_answers_every_check():
    result = check_project(read_project(ROOT / "komposit_core/data/starters/bridge_girder.toml"))
    statuses = {check.status for check in result.members[0].checks}
    assert statuses == {"pass", "info", "not_applicable"}


def test_the_example_sets_three_methods_side_by_side():
    [member] = check_project(read_project(ROOT / "examples/plate-girder-bridge.toml")).members
    ratios = {check.code: check.outcome.demand for check in member.side_by_side["ductility"]}
    assert (ratios["aashto-1994"], ratios["yakel-2005"]) == approx((1.36, 1.105), abs=2e-3)
    nominal = [check.code for check in member.side_by_side["nominal_moment"]]
    assert sorted(nominal) == sorted(CODES)


@pytest.mark.parametrize("code", CODES)
def test_without_a_live_load_there_are_values_and_no_pass(code):
    girder = Checked(GIRDER, code, loads={"live": None})
    assert girder["positive-flexure"].status == "unchecked"
    assert girder.M_y < girder.M_n <= girder.M_p == approx(M_P)


@pytest.mark.parametrize("code", CODES)
def test_a_case_that_is_not_combined_is_reported(code):
    assert Checked(GIRDER, code, loads={"wind": "1 kN/m"})["load-cases"].status == "unchecked"


@pytest.mark.parametrize("code", CODES[:2])
def test_the_slab_of_an_elastic_design_must_not_crush(code):
    def crushing(live, steel="BJ 55"):
        loads = {"factored": True, "superimposed": None, "wearing": None, "live": f"{live} kN.m"}
        return Checked(GIRDER, code, steel=steel, loads=loads)["slab-crushing"]

    assert crushing(5000).outcome[:2] == approx((5e9 * (1200 - Y_N) / (8 * I_N), 0.85 * 25))
    assert (crushing(5000).status, crushing(7000).status) == ("pass", "fail")
    assert crushing(7000, "BJ 41").status == "not_applicable"


@pytest.mark.parametrize("code", CODES[:2])
def test_service_stress_is_sought_along_the_span(code):
    girder = Checked(GIRDER, code, loads={"live": {"value": "150 kN", "at": "4 m"}})
    x = np.linspace(0, 20_000, 20_001)
    uniform = x * (20_000 - x) / 2
    point = 1.3 * 150e3 * np.minimum(x * 0.8, (20_000 - x) * 0.2)
    greatest = bottom_stress(12 * uniform, 4 * uniform, point).max()
    assert girder["service-stress"].outcome.demand == approx(greatest)


@pytest.mark.parametrize(
    "changes",
    [
        SLENDER,
        {"section": "WF 600x300x12x20", "shored": True, "studs": {"spacing": None, "count": 50}},
        {
            "steel": {"fy": "485 MPa", "allowable": "160 MPa"},
            "section": web_of(250),
            "position": "edge",
            "overhang": "1 m",
        },
        {
            "continuous": True,
            "pier": {"span": "interior", "resistance": "9 t.m", "moment": "8 t.m"},
        },
        {
            "stiffener_spacing": "2 m",
            "end_panel": "1 m",
            "loads": {"traffic": {"value": "99 kN", "at": "3 m"}},
        },
        {
            "slab": {
                "bars": {"diameter": "16 mm", "spacing": "20 cm", "depth": "5 cm", "fy": "400 MPa"}
            }
        },
        {"loads": {"dead": None, "superimposed": None, "wearing": None, "live": "0 kN/m"}},
    ],
)
def test_every_branch_prints(changes):
    result = result_of(GIRDER, CODES, **changes)
    assert "error" not in {check.status for check in result.members[0].checks}
    assert unphrased(result) == set()


flanges = st.builds("{}x{}".format, st.integers(200, 700), st.integers(10, 60))
webs = st.builds("{}x{}".format, st.integers(400, 2600), st.integers(6, 22))


@settings(max_examples=40)
@given(
    st.builds(plates, flanges, webs, flanges),
    st.sampled_from(["250 MPa", "345 MPa", "485 MPa"]),
    st.sampled_from(["dead", "superimposed", "live"]),
    st.booleans(),
    st.sampled_from([{}, {"stiffener_spacing": "2 m", "end_panel": "1 m"}]),
)
def test_more_load_never_turns_a_failure_into_a_pass(section, steel, case, shored, stiffeners):
    def statuses(load):
        changes = {"section": section, "steel": steel, "shored": shored, **stiffeners}
        result = result_of(GIRDER, CODES, **changes, loads={case: f"{load} kN/m"})
        return [check.status for check in result.members[0].checks]

    light, heavy = statuses(25), statuses(60)
    assert "error" not in light + heavy
    assert ("fail", "pass") not in zip(light, heavy, strict=True)


def test_the_report_sets_the_three_nominal_moments_side_by_side():
    example = ROOT / "examples/plate-girder-bridge.toml"
    report = komposit("check", example, "--format", "md").stdout
    rows = report.split("| **Nominal moment** |")[1].split("| **")[0]
    assert rows.count("--nominal-moment)") == 3
    assert "38206 kN·m" in rows
    assert "39029 kN·m" in rows
