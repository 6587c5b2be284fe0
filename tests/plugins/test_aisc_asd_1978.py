"""Expected values are worked in the specification's own kips and inches where it has constants."""

from functools import partial

import pytest
from pytest import approx

from support import Checked
from support.floors import A_S, BEAM, I_S, M_D, M_L, M_SD, ON_DECK, S_S, TENDON, E, L, transformed

asd = partial(Checked, BEAM, "aisc-asd-1978")

KSI, KIP = 6.894757, 4448.222
F_Y = 250 / KSI
_, Y, I = transformed(1800)
S_TR, M = I / Y, M_D + M_SD + M_L


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({}, 200 + 16 * 100),
        ({"span": "6 m"}, 1500),
        ({"spacing": "1.2 m"}, 1200),
        ({"position": "edge", "overhang": "1 m"}, 200 + 6 * 100),
        ({"position": "edge", "span": "6 m"}, 200 + 500),
        ({"position": "edge", "spacing": "1 m"}, 600),
        ({"slab": {"effective_width": "1 m"}}, 1000),
    ],
)
def test_effective_width(changes, width):
    assert asd(**changes).b_eff == approx(width)


def test_stresses_by_the_rule_and_by_stage():
    beam = asd()
    assert (beam.y_n, beam.I_n, beam.f_b) == approx((Y, I, M / S_TR))
    assert beam.f_steel_bottom == approx(M_D / S_S + (M_SD + M_L) / S_TR)
    assert beam.f_slab_top == approx(-(M_SD + M_L) * (500 - Y) / (10 * I))
    assert asd(shored=True).f_slab_top == approx(-M * (500 - Y) / (10 * I))
    allowed = [
        beam[n].outcome.capacity for n in ("steel-stress", "staged-stress", "concrete-stress")
    ]
    assert allowed == approx([165, 225, 11.25])
    given = asd(steel={"allowable": "160 MPa"})
    assert [given[n].outcome.capacity for n in ("steel-stress", "staged-stress")] == [160, 160]


def test_an_axis_in_the_slab_leaves_out_the_cracked_concrete():
    beam = asd(slab={"thickness": "250 mm"})
    c = 650 - beam.y_n
    assert c < 250
    assert 200 * c**2 / 2 == approx(A_S * (450 - c))
    assert beam.I_n == approx(200 * c**3 / 3 + I_S + A_S * (450 - c) ** 2)


def test_the_cap_decides_whether_shoring_counts():
    loads = {"dead": "20 kN/m", "superimposed": None, "live": "1 kN/m"}
    cap = (1.35 + 0.35 / 20) * S_S
    assert cap < S_TR
    assert asd(loads=loads).f_b == approx(168e6 / cap)
    assert asd(loads=loads, shored=True).f_b == approx(168e6 / S_TR)
    assert asd(loads=loads)["shoring"].reason.key == "shoring_would_count"
    assert asd()["shoring"].reason.key == "shoring_gains_nothing"
    assert asd(loads={"dead": None})["shoring"].status == "not_applicable"


def test_partial_composite_action():
    beam = asd(connection="880 kN")  # half of it is allowable, against V_h = 880 kN
    S_eff, I_eff = S_S + 0.5**0.5 * (S_TR - S_S), I_S + 0.5**0.5 * (I - I_S)
    assert (beam.V_h, beam.V_h_prime) == approx((880e3, 440e3))
    assert (beam.f_b, beam.f_steel_bottom) == approx((M / S_eff, M_D / S_S + (M - M_D) / S_eff))
    assert beam.deflection_live == approx(5 * 8 * L**4 / (384 * E * I_eff))
    assert beam.f_slab_top == approx(asd().f_slab_top)
    assert asd(connection="99.999 %").f_b == approx(asd().f_b, rel=1e-5)


@pytest.mark.parametrize(
    ("name", "passing", "failing"),
    [
        ("steel-stress", {}, {"loads": {"live": "21 kN/m"}}),
        ("staged-stress", {}, {"steel": {"allowable": "105 MPa"}}),
        ("concrete-stress", {}, {"loads": {"live": "65 kN/m"}}),
        ("composite-action", {"connection": "25 %"}, {"connection": "24 %"}),
    ],
)
def test_limits(name, passing, failing):
    assert (asd(**passing)[name].status, asd(**failing)[name].status) == ("pass", "fail")


def test_a_small_top_flange_can_govern_the_staged_stress():
    check = asd(section={"top_flange": "100x8 mm"}, loads={"dead": "12 kN/m"})["staged-stress"]
    assert check.outcome.symbols[0] == "f_steel_top"


def test_a_thin_web_lowers_the_allowable_stress_and_a_slender_one_is_unchecked():
    assert asd(section={"web": "600x5 mm"})["steel-stress"].outcome.capacity == approx(150)
    assert asd(section={"web": "900x5 mm"})["steel-stress"].status == "unchecked"


def test_stress_is_checked_where_the_moment_is_greatest():
    beam = asd(shored=True, loads={"live": {"value": "100 kN", "at": "2 m"}})
    assert beam.f_b == approx((8 * 2000 * 6000 / 2 + 100e3 * 1500) / S_TR)


def test_factored_loads_and_wind_are_not_passed_over():
    assert asd(loads={"factored": True})["steel-stress"].status == "unchecked"
    assert asd(loads={"factored": True})["shear"].status == "unchecked"
    assert asd(loads={"wind": "1 kPa"})["load-cases"].status == "unchecked"
    assert asd(loads={"roof_live": "1 kN/m", "rain": "1 kN/m"}).f_b == approx((M + 16e6) / S_TR)


R_T = (10 * 200**3 / 12 / (2000 + 8 * 190 / 3)) ** 0.5


@pytest.mark.parametrize(
    ("changes", "ksi"),
    [
        ({"unbraced_length": "2.5 m"}, 0.66 * F_Y),
        ({"unbraced_length": "2.6 m"}, 0.60 * F_Y),
        ({"unbraced_length": "5 m"}, (2 / 3 - F_Y * (5000 / R_T) ** 2 / 1530e3) * F_Y),
        ({"unbraced_length": "8 m"}, 12e3 / (8000 * 400 / 2000)),
        ({"unbraced_length": "6.2 m"}, 170e3 / (6200 / R_T) ** 2),
        (
            {"section": {"top_flange": "260x10 mm", "bottom_flange": "260x10 mm"}},
            F_Y * (0.79 - 0.002 * 13 * F_Y**0.5),
        ),
        ({"section": {"top_flange": "260x10 mm"}}, 0.60 * F_Y),
        ({"unbraced_length": "2.6 m", "steel": {"allowable": "160 MPa"}}, 0.60 * F_Y),
    ],
)
def test_allowable_stress_of_the_bare_steel(changes, ksi):
    assert asd(**changes)["construction-stress"].outcome.capacity == approx(ksi * KSI, rel=1e-3)


def test_construction_stress():
    assert asd().f_b_construction == approx(64e6 / S_S)
    assert asd(section={"top_flange": "340x10 mm"})["construction-stress"].status == "unchecked"


@pytest.mark.parametrize(
    ("web", "ksi"),
    [
        ("380x8 mm", 0.4 * F_Y),
        ("560x8 mm", F_Y / 2.89 * 190 / 70 * (5.34 / F_Y) ** 0.5),
        ("600x5 mm", 45_000 * 5.34 / 120**2 / 2.89),
    ],
)
def test_allowable_shear(web, ksi):
    assert asd(section={"web": web}).F_v == approx(ksi * KSI, rel=1e-3)


def test_shear_is_the_worse_of_construction_and_service():
    assert asd().f_v == approx(16 * 4000 / 3200)
    assert asd(loads={"construction": "20 kN/m"}).f_v == approx(26 * 4000 / 3200)


def stud(diameter="0.75 in", fc="4 ksi", unit_weight=None, deck=None, **studs):
    slab = {"concrete": {"fc": fc, "unit_weight": unit_weight}}
    if deck is not None:
        slab |= {**ON_DECK, "deck": {**ON_DECK["deck"], **deck}}
    return asd(studs={"diameter": diameter, **studs}, slab=slab)


@pytest.mark.parametrize(
    ("arguments", "kips"),
    [
        ({"fc": "3 ksi"}, 11.5),
        ({"fc": "3.25 ksi"}, 12.0),
        ({"fc": "6 ksi"}, 13.3),
        ({"diameter": "0.5 in", "fc": "3.5 ksi"}, 5.5),
        ({"diameter": "16 mm"}, 9.2),
        ({"diameter": "22 mm"}, 18 * (22 / 22.225) ** 2),
        ({"unit_weight": "17.5 kN/m3"}, 13.3 * 0.83),
        ({"unit_weight": "17.5 kN/m3", "fc": "5 ksi"}, 13.3 * 0.93),
        ({"deck": {}}, 13.3),
        ({"deck": {"rib_width": "60 mm"}, "per_rib": 2}, 13.3 * 0.85 / 2**0.5 * 1.2 * 0.6),
        ({"deck": {"ribs": "along", "rib_width": "60 mm"}}, 13.3 * 0.6 * 1.2 * 0.6),
        ({"deck": {"ribs": "along"}}, 13.3),
    ],
)
def test_allowable_stud_load(arguments, kips):
    assert stud(**arguments).q == approx(kips * KIP, rel=1e-5)


@pytest.mark.parametrize(
    "arguments",
    [
        {"fc": "20 MPa"},
        {"diameter": "10 mm"},
        {"unit_weight": "12 kN/m3"},
        {"deck": {}, "height": "45 mm"},
    ],
)
def test_studs_outside_the_table_are_unchecked(arguments):
    assert stud(**arguments)["stud-count"].status == "unchecked"


def test_lightweight_concrete_softens_deflection_but_not_stress():
    normal, light = (
        asd(slab={"concrete": {"modular_ratio": None, "unit_weight": weight}})
        for weight in ("24 kN/m3", "1800 kg/m3")
    )
    _, _, I_light = transformed(1800, n=E / (0.043 * 1800**1.5 * 5))
    assert light.f_b == approx(normal.f_b)
    assert light.deflection_live == approx(5 * 8 * L**4 / (384 * E * I_light))


def test_studs_up_to_point_loads():
    def girder(**changes):
        live = [{"value": "70 kN", "at": at} for at in ("2 m", "6 m")]
        return asd(shored=True, loads={"live": live}, **changes)

    M_max, M_load = 64e6 + 140e6, 48e6 + 140e6
    beta = M_max / 165 / S_S
    V_1 = 880e3 * ((M_max / 165 - S_S) / (S_TR - S_S)) ** 2
    enough = girder()["studs-to-point-loads"]
    assert enough.outcome[:2] == approx((V_1 * (M_load * beta / M_max - 1) / (beta - 1), 440e3))
    assert enough.status == "pass"
    few = girder(connection=None, studs={"count": 4})
    assert few["studs-to-point-loads"].status == "fail"
    assert girder(connection="50 %")["studs-to-point-loads"].status == "unchecked"
    assert asd()["studs-to-point-loads"].status == "not_applicable"


def test_only_a_short_load_counts_as_concentrated():
    def status(*strips):
        live = [{"value": "600 kN/m", "from": f"{a} m", "to": f"{b} m"} for a, b in strips]
        beam = asd(loads={"live": live}, connection=None, studs={"count": 10})
        return beam["studs-to-point-loads"].status

    assert status((0.8, 1.1), (6.9, 7.2)) == "fail"
    assert status((0, 2.1)) == "not_applicable"


@pytest.mark.parametrize(
    "strengthening",
    [
        {"cover_plate": {"width": "150 mm", "thickness": "20 mm", "from": "1.7 m", "to": "6.3 m"}},
        {"tendon": {**TENDON, "area": "400 mm2", "from": "2 m", "to": "6 m"}},
    ],
)
def test_the_studs_up_to_the_end_of_strengthening_must_develop_its_moment(strengthening):
    def beam(count):
        changes = {"connection": None, "studs": {"count": count}, "loads": {"live": "27 kN/m"}}
        return asd(shored=True, **changes, **strengthening)

    needed = A_S * 250 / 2 * ((35 * 2000 * 6000 / 2 / 165 - S_S) / (S_TR - S_S)) ** 2
    few, many = beam(16), beam(32)
    assert few["studs-to-point-loads"].outcome[:2] == approx((needed, 8 * few.q))
    assert (few["steel-stress"].status, few["studs-to-point-loads"].status) == ("pass", "fail")
    assert many["studs-to-point-loads"].status == "pass"


def test_a_haunch_shortens_a_stud_in_a_rib():
    narrow = {**ON_DECK, "haunch": "15 mm", "deck": {**ON_DECK["deck"], "rib_width": "60 mm"}}
    assert asd(slab=narrow, studs={"height": "105 mm"}).k_r == approx(0.85 * 1.2 * (90 / 50 - 1))


def test_later_loads_do_not_hide_the_top_flange_stress_before_hardening():
    def demand(live):
        changes = {"section": {"top_flange": "100x8 mm"}, "slab": {"thickness": "200 mm"}}
        beam = asd(loads={"dead": "12 kN/m", "live": f"{live} kN/m"}, **changes)
        assert beam.y_n > 398
        return beam["staged-stress"].outcome.demand

    parts = [(2000, 5, 10), (3040, 200, 380), (800, 394, 8)]
    y = sum(A * h for A, h, _ in parts) / 5840
    I_s = sum(A * (t**2 / 12 + (h - y) ** 2) for A, h, t in parts)
    assert [demand(0), demand(2)] == approx([96e6 * (398 - y) / I_s] * 2)


def test_a_tendon_may_not_lift_the_beam_beyond_the_limit():
    tendon = {**TENDON, "area": "1000 mm2"}
    rise = (800e3 * (Y + 50) * L**2 / 8 - 5 * 8 * L**4 / 384) / (E * I)
    for ratio, status in ((240, "pass"), (500, "fail")):
        beam = asd(shored=True, tendon=tendon, options={"total_deflection": ratio})
        check = beam["deflection-total"]
        assert (check.outcome.demand, check.status) == (approx(rise), status)
    assert beam["steel-stress"].outcome.demand == approx(-beam.f_b)


def test_what_needs_no_connection_is_given_without_one():
    beam = asd(connection=None, slab={"concrete": {"fc": "4 ksi"}}, studs={"diameter": "0.75 in"})
    assert beam["steel-stress"].status == "unchecked"
    assert (beam.q, beam.S_tr_max) == approx((13.3 * KIP, (1.35 + 0.35 * 10 / 6) * S_S))


def test_the_cap_keeps_its_meaning_under_a_cover_plate():
    assert asd(cover_plate="150x10 mm").S_tr_max == approx((1.35 + 0.35 * 10 / 6) * S_S)
