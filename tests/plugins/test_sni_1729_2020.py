from functools import partial
from math import pi

import pytest
from pytest import approx

from komposit_core import render
from support import Checked
from support.floors import A_S, BEAM, I_S, M_D, ON_DECK, S_S, TENDON, E, L, transformed

sni = partial(Checked, BEAM, "sni-1729-2020")

P_Y, Z = A_S * 250, 2000 * 390 + 8 * 380**2 / 4
BLOCK = 0.85 * 25 * 2000
A_SA = pi * 19**2 / 4


def plastic_moment(C):
    """By the commentary's levers from the top of the steel, for an axis no lower than the web."""
    compressed = (P_Y - C) / 2 / 250
    flange, web = min(compressed, 2000), max(compressed - 2000, 0)
    d_2 = (flange**2 / 400 + web * (10 + web / 16)) / compressed if compressed else 0
    return C * (100 - C / BLOCK / 2 + d_2) + P_Y * (200 - d_2)


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({"spacing": "3 m"}, 2000),
        ({"spacing": "1.5 m"}, 1500),
        ({"position": "edge"}, 1100),
        ({"position": "edge", "overhang": "0.4 m", "spacing": "1.5 m"}, 1150),
        ({"position": "edge", "overhang": "1.5 m"}, 2000),
    ],
)
def test_effective_width(changes, width):
    assert sni(**changes).b_eff == approx(width)


@pytest.mark.parametrize("share", [100, 60, 25], ids=["slab", "flange", "web"])
def test_plastic_strength_and_lower_bound_inertia(share):
    beam, C = sni(connection=f"{share} %"), P_Y * share / 100
    assert beam["flexure"].outcome[:2] == approx(
        ((1.2 * 8 + 1.6 * 8) * 8e6, 0.9 * plastic_moment(C))
    )
    A, lever = C / 250, 300 - C / BLOCK / 2
    I_LB = I_S + A_S * A / (A_S + A) * lever**2
    assert beam.I_LB == approx(I_LB)
    assert beam.deflection_live == approx(5 * 8 * L**4 / (384 * E * I_LB))


def test_the_slab_force_can_reach_into_ribs_along_the_beam():
    deck = {**ON_DECK["deck"], "ribs": "along"}
    beam = sni(slab={"deck": deck, "effective_width": "1.2 m"})
    solid = 21.25 * 1200 * 50
    in_ribs = (P_Y - solid) / (21.25 * 600)
    depth = (solid * 25 + (P_Y - solid) * (50 + in_ribs / 2)) / P_Y
    assert (beam.M_n, beam.y_C) == approx((P_Y * (300 - depth), 500 - depth))


def test_first_yield_allows_for_shoring():
    _, y, I = transformed(2000)
    assert sni(shored=True).M_y == approx(250 * I / y)
    assert sni().M_y == approx(1.2 * M_D + (250 - 1.2 * M_D / S_S) * I / y)


def test_first_yield_with_a_plate_adds_each_stage():
    (_, y, I), (_, y_p, I_p) = transformed(2000), transformed(2000, (150, 10))
    beam = sni(cover_plate="150x10 mm", connection="9000 kN")
    locked_in = 1.2 * M_D / S_S + 1.2 * 16e6 * y / I
    assert beam.M_y == approx(1.2 * 64e6 + (250 - locked_in) * I_p / y_p)


def test_a_noncompact_web_is_held_to_first_yield_and_a_slender_one_is_unchecked():
    beam = sni(section={"web": "600x5 mm"})
    assert beam.M_n == beam.M_y < beam.M_p
    assert beam["construction-flexure"].status == "unchecked"
    assert sni(section={"web": "900x5 mm"})["flexure"].status == "unchecked"


@pytest.mark.parametrize(
    ("loads", "w_u"),
    [
        ({"live": "0.5 kN/m"}, 1.4 * 8),
        ({"roof_live": "2 kN/m"}, 9.6 + 12.8 + 1),
        ({"rain": "10 kN/m"}, 9.6 + 16 + 8),
        ({"wind": "6 kN/m"}, 9.6 + 6 + 8),
        ({"earthquake": "-6 kN/m"}, 9.6 + 6 + 8),
        ({"factored": True}, 16),
    ],
)
def test_combinations(loads, w_u):
    beam = sni(loads=loads)
    assert (beam.M_u, beam.V_u) == approx((w_u * 8e6, w_u * 4000))


def test_uplift():
    statuses = [sni(loads={"wind": w})["uplift"].status for w in (None, "-7 kN/m", "-8 kN/m")]
    assert statuses == ["not_applicable", "not_applicable", "unchecked"]


@pytest.mark.parametrize(
    ("deck", "per_rib", "factors"),
    [
        (None, 1, 0.75),
        ({}, 1, 0.6),
        ({}, 2, 0.85 * 0.6),
        ({}, 4, 0.7 * 0.6),
        ({"ribs": "along", "rib_width": "75 mm"}, 1, 0.75),
        ({"ribs": "along", "rib_width": "70 mm"}, 1, 0.85 * 0.75),
    ],
)
def test_stud_strength(deck, per_rib, factors):
    slab = {} if deck is None else {"deck": {**ON_DECK["deck"], **deck}}
    assert sni(slab=slab, studs={"per_rib": per_rib}).Q_n == approx(factors * A_SA * 400)


def test_weak_concrete_governs_a_stud():
    beam = sni(slab={"concrete": {"modular_ratio": None, "unit_weight": "1500 kg/m3"}})
    assert beam.Q_n == approx(0.5 * A_SA * (25 * 0.043 * 1500**1.5 * 5) ** 0.5)
    assert sni(studs={"fu": None})["stud-count"].status == "unchecked"


def concrete(fc, weight="24 kN/m3"):
    return {"slab": {"concrete": {"fc": fc, "unit_weight": weight}}}


LONG = {"span": "10 m"}


@pytest.mark.parametrize(
    ("name", "passing", "failing"),
    [
        ("concrete-strength", concrete("21 MPa"), concrete("20.75 MPa")),
        ("concrete-strength", concrete("69 MPa"), concrete("70 MPa")),
        ("concrete-strength", concrete("41 MPa", "18 kN/m3"), concrete("42 MPa", "18 kN/m3")),
        ("steel-strength", {"steel": {"fy": "525 MPa"}}, {"steel": {"fy": "550 MPa"}}),
        ("flexure", {}, {"loads": {"live": "30 kN/m"}}),
        ("construction-shear", {}, {"loads": {"construction": "70 kN/m"}}),
        ("slip-capacity", {"connection": "30 %"}, {**LONG, "connection": "30 %"}),
        ("slip-capacity", {**LONG, "connection": "50 %"}, {**LONG, "connection": "49 %"}),
        (
            "slip-capacity",
            {**LONG, "steel": {"fy": "400 MPa"}, "connection": "1170 kN"},
            {**LONG, "steel": {"fy": "400 MPa"}, "connection": "1160 kN"},
        ),
    ],
)
def test_limits(name, passing, failing):
    assert (sni(**passing)[name].status, sni(**failing)[name].status) == ("pass", "fail")


def test_shear_strength():
    assert sni().phi_V_n == approx(0.9 * 0.6 * 250 * 400 * 8)
    thin = 1.10 * (5.34 * 800) ** 0.5 / 120
    assert sni(section={"web": "600x5 mm"}).phi_V_n == approx(0.9 * 0.6 * 250 * 620 * 5 * thin)
    assert sni(section="WF 400x200x8x13").phi_V_n == approx(0.6 * 250 * 400 * 8)


I_Y = 2 * 10 * 200**3 / 12 + 380 * 8**3 / 12
J, C_W = (400 * 10**3 + 380 * 8**3) / 3, 10 * 200**3 / 12 * 390**2 / 2


def bare(**changes):
    return sni(**changes).M_n_construction


def test_lateral_torsional_buckling():
    L_p, L_r = (sni(unbraced_length="4 m").values[key] for key in ("L_p", "L_r"))
    assert L_p == approx(1.76 * (I_Y / A_S * 800) ** 0.5)
    assert bare() == bare(unbraced_length="2 m") == approx(250 * Z)
    assert bare(unbraced_length=f"{(L_p + L_r) / 2:.2f} mm") == approx(
        (250 * Z + 175 * S_S) / 2, rel=1e-5
    )
    assert bare(unbraced_length=f"{L_r + 1:.2f} mm") == approx(175 * S_S, rel=3e-3)

    def classical(length):
        return pi / length * (E * I_Y * (E / 2.6 * J + (pi / length) ** 2 * E * C_W)) ** 0.5

    assert bare(unbraced_length="7 m") == approx(classical(7000), rel=2e-3)
    assert bare(unbraced_length="8 m") == approx(12.5 / 11 * classical(8000), rel=2e-3)
    assert sni().M_u_construction == approx((1.2 * 6 + 1.6 * 2) * 8e6)


@pytest.mark.parametrize(("width", "is_rolled"), [(300, False), (300, True), (500, False)])
def test_flange_buckling(width, is_rolled):
    sizes = {"depth": "400 mm", "flange_width": f"{width} mm", "flange_thickness": "10 mm"}
    plates = {"top_flange": f"{width}x10 mm", "web": "380x8 mm", "bottom_flange": f"{width}x10 mm"}
    section = {**sizes, "web_thickness": "8 mm"} if is_rolled else plates
    beam = Checked({**BEAM, "section": section}, "sni-1729-2020")
    S = (width * 400**3 - (width - 8) * 380**3) / 12 / 200
    M_p, k_c = 250 * (width * 3900 + 8 * 380**2 / 4), 4 / 47.5**0.5
    compact, noncompact = 0.38 * 800**0.5, 800**0.5 if is_rolled else 0.95 * (k_c * E / 175) ** 0.5
    if width / 20 > noncompact:
        expected = 0.9 * E * k_c * S / (width / 20) ** 2
    else:
        expected = M_p - (M_p - 175 * S) * (width / 20 - compact) / (noncompact - compact)
    assert beam.M_n_construction == approx(expected)


def test_unequal_flanges_are_unchecked_during_construction():
    assert sni(section={"top_flange": "150x10 mm"})["construction-flexure"].status == "unchecked"


def test_the_studs_up_to_a_point_load_must_develop_its_moment():
    def girder(P, **changes):
        return sni(loads={"live": [{"value": P, "at": at} for at in ("2 m", "6 m")]}, **changes)

    counted = {"connection": None, "studs": {"count": 10}}
    check = girder("50 kN", **counted)["flexure-along-span"]
    strength = 0.9 * plastic_moment(5 * 0.75 * A_SA * 400)
    assert check.outcome[:2] == approx((1.2 * 48e6 + 1.6 * 100e6, strength))
    assert check.status == "pass"
    heavy = girder("90 kN", **counted)
    assert (heavy["flexure"].status, heavy["flexure-along-span"].status) == ("pass", "fail")
    assert girder("90 kN", connection="850 kN")["flexure-along-span"].status == "unchecked"
    assert sni()["flexure-along-span"].status == "not_applicable"


def test_a_cover_plate_counts_where_it_is_and_not_beyond():
    plate = {"width": "150 mm", "thickness": "10 mm", "from": "3.2 m", "to": "4.8 m"}
    beam = sni(cover_plate=plate, connection="9000 kN", loads={"live": "30 kN/m"})
    T = P_Y + 1500 * 250
    assert beam.M_n == approx(P_Y * 300 + 1500 * 250 * 505 - T**2 / BLOCK / 2)
    assert (beam["flexure"].status, beam["flexure-along-span"].status) == ("pass", "fail")
    assert beam["flexure-along-span"].outcome.capacity == approx(0.9 * plastic_moment(P_Y))
    assert beam["strengthening"].outcome.value == approx(0.9 * plastic_moment(P_Y))


def test_a_tendon_is_given_no_credit_and_the_report_says_so():
    plain, stressed = sni(), sni(tendon=TENDON)
    assert stressed.values == plain.values
    assert stressed["strengthening"].reason.key == "no_rule_for_tendons"


def test_a_noncompact_web_is_checked_under_every_combination():
    # 1.2D + 1.6L gives the greater moment, but 1.4D locks more stress into the bare steel.
    loads = {"dead": "24 kN/m", "superimposed": None, "live": "3.1 kN/m"}
    beam = sni(section={"web": "600x5 mm"}, loads=loads)
    assert beam["flexure"].outcome.combination == "1.2D + 1.6L"
    assert beam["flexure-along-span"].outcome.combination == "1.4D"


def test_a_short_heavy_load_needs_its_studs_as_a_point_load_does():
    strips = [("1.9 m", "2.1 m"), ("5.9 m", "6.1 m")]
    live = [{"value": "450 kN/m", "from": start, "to": end} for start, end in strips]
    beam = sni(loads={"live": live}, connection=None, studs={"count": 10})
    assert (beam["flexure"].status, beam["flexure-along-span"].status) == ("pass", "fail")
    M_u = 1.2 * 8 * 2100 * 5900 / 2 + 1.6 * 90e3 * 2000
    strength = 0.9 * plastic_moment(10 * 2100 / 4000 * 0.75 * A_SA * 400)
    assert beam["flexure-along-span"].outcome[:2] == approx((M_u, strength))


def test_studs_far_apart_call_for_other_fastening_of_the_deck():
    def report(count):
        return render(sni(slab=ON_DECK, connection=None, studs={"count": count}).result, "md")

    assert "450 mm apart" in report(8)
    assert "450 mm apart" not in report(9)


def test_first_yield_is_not_trusted_with_very_few_studs():
    def flexure(share, live="8 kN/m"):
        beam = sni(section={"web": "600x5 mm"}, connection=share, loads={"live": live})
        return beam["flexure"].status

    assert (flexure("25 %"), flexure("24 %")) == ("pass", "unchecked")
    assert flexure("24 %", "60 kN/m") == "fail"


def test_a_small_top_flange_can_yield_before_the_slab_hardens():
    changes = {"section": {"top_flange": "100x8 mm"}, "slab": {"thickness": "200 mm"}}
    beam = sni(loads={"dead": "18 kN/m"}, **changes)
    assert beam.y_n > 398
    assert beam.M_y == approx(250 * beam.S_st)
    assert beam.M_y < 1.2 * 18 * 8e6


def test_what_needs_no_connection_is_given_without_one():
    beam = sni(connection=None)
    assert beam["flexure"].status == "unchecked"
    assert (beam.Q_n, beam.y_n, beam.I_n) == approx((0.75 * A_SA * 400, *transformed(2000)[1:]))
