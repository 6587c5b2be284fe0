"""Loads and steel that the usual girder lacks, and values that outlast an unchecked rule."""

from math import copysign

import pytest
from pytest import approx

from komposit_core.mechanics.prestress import places
from support.precast import ACI, E_C, PRETENSIONED, SNI, A, I, L, S, beam, decked, moment

HEAVY = {"area": "2100 mm2"}  # 2100 kN after losses


def soffit_at_midspan(w):
    return 2100e3 / A + (2100e3 * 300 - moment(w)) / S


def test_wind_uplift_adds_to_the_compression_at_the_soffit():
    assert beam(tendon=HEAVY)["service-compression"].status == "pass"
    check = beam(tendon=HEAVY, loads={"wind": "-16 kN/m"})["service-compression"]
    assert check.outcome.demand == approx(soffit_at_midspan(10 + 2 - 16))
    assert check.status == "fail"


def test_only_a_lasting_upward_load_is_sustained():
    loads = {"wind": "-16 kN/m", "restraint": "-5 kN/m"}
    check = beam(SNI, tendon=HEAVY, loads=loads)["sustained-compression"]
    assert check.outcome.demand == approx(soffit_at_midspan(10 + 2 - 5))


@pytest.mark.parametrize("code", [ACI, SNI])
def test_a_shored_girder_needs_its_own_weight_apart(code):
    loads = {"self_weight": False, "dead": "17.5 kN/m"}
    checked = decked(code, shored=True, loads=loads)
    assert checked["service-tension"].status == "unchecked"
    assert checked["service-compression"].status == "unchecked"
    assert checked["flexure"].status == "pass"
    assert decked(code, loads=loads)["service-tension"].status in ("pass", "fail")


def test_wire_takes_hold_over_twice_as_many_diameters():
    wire = beam(tendon={**PRETENSIONED, "size": "7 mm"})
    assert wire.l_t == 100 * 7
    assert wire.l_d == approx((1000 / 21 + (wire.f_ps - 1000) / 7) * 14)
    assert beam(tendon={**PRETENSIONED, "size": "7.9 mm"}).l_t == 50 * 7.9


@pytest.mark.parametrize("code", [ACI, SNI])
@pytest.mark.parametrize(("fy", "counted"), [(500, 500), (700, 550)])
def test_bars_count_up_to_550_mpa(code, fy, counted):
    bars = {"area": "500 mm2", "fy": f"{fy} MPa", "height": "50 mm"}
    assert beam(code, bars=bars).T_s == 500 * counted


@pytest.mark.parametrize("stress", [None, "800 MPa"])
def test_the_factored_moment_is_given_without_a_strength(stress):
    checked = beam(tendon={"initial_stress": stress})
    assert checked["flexure"].status == "unchecked"
    assert checked.M_u == approx(moment(1.4 * 12 + 1.7 * 8))


def test_f_ps_is_the_stress_that_was_used():
    checked = beam(tendon={"area": "12000 mm2"})
    assert checked.f_ps_line < 1000
    assert checked.f_ps == approx(1000)


@pytest.mark.parametrize(
    ("stress", "C"), [("202.5 ksi", 1.45), ("189 ksi", 1.0), ("190 ksi", 1.09)]
)
def test_a_round_share_of_270_ksi_keeps_its_row_of_the_relaxation_table(stress, C):
    losses = {"loss": None, "initial_stress": None, "itemised_losses": {"humidity": "70 %"}}
    steel = {"relaxation": "stress-relieved", "jacking_stress": stress}
    assert beam(tendon={**PRETENSIONED, **losses, **steel}).C == C


@pytest.mark.parametrize("code", [ACI, SNI])
@pytest.mark.parametrize("live", [10, 30, 50])
def test_web_crushing_is_found_as_a_close_scan_finds_it(monkeypatch, code, live):
    def ratio():
        ends = {"spacing": "500 mm", "end_spacing": "100 mm", "end_length": "3 m"}
        changes = {"loads": {"live": f"{live} kN/m"}, "tendon": {"area": "600 mm2"}}
        return beam(code, stirrups=ends, **changes)["web-crushing"].outcome.ratio

    def scan(breaks, work, _):
        return {x: work(x) for x in map(float, range(int(breaks[0]), 8001, 25))}

    found = ratio()
    monkeypatch.setattr(places, "search", scan)
    assert found == approx(ratio(), rel=1e-3)


def test_no_tension_is_a_plain_zero():
    demand = beam(tendon=PRETENSIONED, loads={"live": "0 kN/m"})["service-tension"].outcome.demand
    assert (demand, copysign(1, demand)) == (0, 1)


def test_growing_camber_does_not_offset_the_live_deflection():
    checked = beam(tendon=HEAVY, loads={"superimposed": None, "live": "20 kN/m"})
    assert checked.deflection_final < checked.deflection_erection
    expected = 5 * 20 * L**4 / (384 * E_C * I)
    assert checked["deflection-long-term"].outcome.demand == approx(expected)


def test_the_bare_girder_does_not_lend_its_strength_to_the_finished_one():
    checked = decked(spacing=None, loads={"self_weight": False, "dead": "17.5 kN/m"})
    assert checked["flexure"].status == "unchecked"
    assert "M_n" not in checked.values
