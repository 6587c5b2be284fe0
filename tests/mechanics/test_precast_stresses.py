import pytest
from hypothesis import given, strategies as st
from pytest import approx

from support import Checked
from support.precast import (
    A_C,
    I_C,
    PRETENSIONED,
    SNI,
    STRAIGHT,
    Y_C,
    A,
    L,
    S,
    beam,
    decked,
    moment,
    place_of,
)

PSI = 0.00689475729
BOTTOM_E = -1.2e6 / A - 1.2e6 * 300 / S
TOP_E = -1.2e6 / A + 1.2e6 * 300 / S


def test_mccormac_and_brown_stresses():
    member = {
        "id": "19.1",
        "kind": "precast_girder",
        "span": "20 ft",
        "section": {"shape": "rectangle", "width": "12 in", "depth": "24 in"},
        "concrete": {"fc": "5000 psi", "fci": "5000 psi"},
        "loads": {"self_weight": False, "dead": "3 klf", "live": "0 klf"},
        "tendon": {
            "method": "post-tensioned",
            "area": "1.6 in2",
            "grade": 270,
            "height": "3 in",
            "initial_stress": "156.25 ksi",
            "loss": "0 %",
        },
    }
    checked = Checked(member, "aci-318-89")
    midspan = checked.f_top_service / PSI, checked.f_bottom_service / PSI
    assert midspan == approx((-477, -1259), abs=1)
    assert checked["transfer-tension-ends"].outcome.demand / PSI == approx(1085, abs=1)
    at_ends = checked["service-compression"]
    assert (at_ends.outcome.demand / PSI, place_of(at_ends)) == approx((2821, 0), abs=1)


def test_transfer():
    checked = beam()
    bending = (1.5e6 * 300 - moment(10)) / S
    stresses = checked.f_top_transfer, checked.f_bottom_transfer
    assert stresses == approx((-3.75 + bending, -3.75 - bending))


@pytest.mark.parametrize(("shored", "early", "late"), [(False, 20.5, 7), (True, 10, 17.5)])
def test_each_load_goes_to_the_section_that_carries_it(shored, early, late):
    checked = decked(shored=shored, loads={"dead": "3 kN/m"})
    M_b, M_c = moment(early), moment(late)
    assert checked.f_bottom_service == approx(BOTTOM_E + M_b / S + M_c * Y_C / I_C)
    assert checked.f_top_service == approx(TOP_E - M_b / S - M_c * (1000 - Y_C) / I_C)
    assert checked.f_slab_top == approx(-5 / 6 * M_c * (1150 - Y_C) / I_C)
    assert checked.f_slab_bottom == approx(-5 / 6 * M_c * (1000 - Y_C) / I_C)


def test_stressing_after_the_slab_prestresses_the_whole_section():
    checked = decked(tendon={"stressed": "after-slab"}, shored=True)
    hogging = 1.2e6 * (Y_C - 200) - moment(14.5)
    assert checked.f_bottom_service == approx(-1.2e6 / A_C - hogging * Y_C / I_C + moment(10) / S)
    assert checked.f_slab_top == approx(5 / 6 * (-1.2e6 / A_C + hogging * (1150 - Y_C) / I_C))
    assert checked["casting-tension"].outcome.demand == approx(moment(10) / S)
    assert checked["transfer-tension"].reason.blanks == {"key": "slab.concrete.fci"}


def test_the_slab_is_given_at_the_greatest_moment_and_the_girder_at_midspan():
    checked = decked(loads={"live": {"value": "400 kN", "at": "4 m"}})
    assert checked.f_slab_top == approx(-5 / 6 * (1.2e9 + moment(2, 4000)) * (1150 - Y_C) / I_C)
    M_c = 0.8e9 + moment(2)
    assert checked.f_bottom_service == approx(BOTTOM_E + moment(17.5) / S + M_c * Y_C / I_C)


def test_casting_carries_the_construction_load_and_service_does_not():
    plain, loaded = decked(), decked(loads={"construction": "1 kPa"})
    assert loaded.f_bottom_casting == approx(BOTTOM_E + moment(19.5) / S)
    assert loaded.f_bottom_service == plain.f_bottom_service
    for checked in (beam(), decked(shored=True)):
        assert checked["casting-tension"].status == "not_applicable"


def test_pretensioned_ends_peak_at_the_transfer_length():
    check = beam(tendon=PRETENSIONED)["transfer-tension-ends"]
    assert place_of(check) == 635
    assert check.outcome.demand == approx(-3.75 + (1.5e6 * 300 - moment(10, 635)) / S)


def test_the_span_limit_starts_one_depth_from_the_end():
    check = beam(tendon=STRAIGHT)["transfer-tension"]
    assert check.outcome.demand == approx(-3.75 + (1.5e6 * 300 - moment(10, 1000)) / S)


@pytest.mark.parametrize(("area", "status"), [(900, "pass"), (800, "fail")])
def test_top_bars_take_the_tension_past_the_limit(area, status):
    # 3 MPa at the top and −10.5 at the soffit, so 222 mm is in tension.
    bars = {"area": f"{area} mm2", "fy": "260 MPa"}
    check = beam(tendon=STRAIGHT, top_bars=bars)["transfer-tension-ends"]
    assert check.outcome[:2] == approx((3 * 400 * (3000 / 13.5) / 2, area * 156))
    assert check.status == status


def test_lifting_hogs_over_the_supports():
    checked = beam(tendon=STRAIGHT, lifting={"overhang": "3 m", "impact": "50 %"})
    check = checked["handling-tension"]
    assert (check.outcome.demand, place_of(check)) == approx((3 + 15 * 3000**2 / 2 / S, 3000))


def test_upward_impact_takes_weight_off_midspan():
    check = beam(lifting={"overhang": "0 m", "impact": "50 %"})["handling-compression"]
    assert check.outcome.demand == approx(3.75 + (1.5e6 * 300 - moment(5)) / S)


def test_transport_is_held_to_the_later_strength():
    check = beam(transport={"overhang": "6 m", "impact": "50 %"})["handling-tension"]
    assert (check.outcome.capacity, check.status) == (3, "fail")


def test_live_load_that_stays_counts_as_sustained():
    checked = beam(SNI, options={"sustained_live": "50 %"})
    assert checked["sustained-compression"].outcome.demand == approx(moment(16) / S - TOP_E)


def test_only_downward_wind_and_earth_add_to_service():
    plain = beam().f_bottom_service
    assert beam(loads={"wind": "-3 kN/m", "earthquake": "5 kN/m"}).f_bottom_service == plain
    both = beam(loads={"wind": "3 kN/m", "earth": "1 kN/m"})
    assert both.f_bottom_service == approx(plain + moment(4) / S)


def test_a_given_moment_acts_at_midspan():
    checked, plain = beam(loads={"live": "256 kN.m"}), beam()
    assert checked.f_bottom_service == approx(plain.f_bottom_service)
    assert checked["flexure"].ratio == approx(plain["flexure"].ratio)
    for name in ("shear", "deflection-live"):
        assert checked[name].status == "unchecked"


@given(st.integers(1, 159), st.integers(100, 400), st.integers(10, 80), st.integers(200, 700))
def test_no_section_is_worse_than_the_one_reported(at, P, hold_down, end):
    at, P, hold_down = at * 100, P * 1000, hold_down * 100

    def soffit(x):
        y_p = 200 + (end - 200) * max(1 - min(x, L - x) / hold_down, 0)
        M = moment(42, x) + P * min(x, at) * (L - max(x, at)) / L
        return -3 + (M - 1.2e6 * (500 - y_p)) / S

    tendon = {"profile": "harped", "deviator": f"{hold_down} mm", "end_height": f"{end} mm"}
    live = ["30 kN/m", {"value": f"{P} N", "at": f"{at} mm"}]
    demand = beam(tendon=tendon, loads={"live": live})["service-tension"].outcome.demand
    assert demand == approx(max(map(soffit, range(0, L + 1, 10))), rel=2e-5)
