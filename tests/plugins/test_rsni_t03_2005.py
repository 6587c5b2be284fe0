from functools import partial
from math import pi, sqrt

import pytest
from pytest import approx

from komposit_core import InputError
from support import Checked
from support.girders import (
    D_P,
    GIRDER,
    I_3N,
    I_N,
    M_P,
    PER_LOAD,
    S_S,
    SLENDER,
    Y_3N,
    Y_N,
    E,
    bottom_stress,
    bottom_yield,
    plates,
    web_of,
)

rsni = partial(Checked, GIRDER, "rsni-t03-2005")

M_D1, M_D2, M_LL = (w * PER_LOAD for w in (1.3 * 12, 2.0 * 4, 1.8 * 15))
M_Y = bottom_yield(M_D1, M_D2)
M_N = M_P - (M_P - 0.85 * M_Y) * (D_P / 144 - 1) / 4
M_PS = 250 * (8000 * 980 + 12.5 * 960**2 / 4)


@pytest.mark.parametrize(
    ("name", "failing"),
    [
        ("effective-width", {"slab": {"effective_width": "2.1 m"}}),
        ("proportions", {"section": plates(top="180x20")}),
        (
            "ductility",
            {
                "section": plates(web="960x25", bottom="800x60"),
                "slab": {"effective_width": "500 mm"},
            },
        ),
        ("positive-flexure", {"loads": {"live": "32 kN/m"}}),
        ("shear", {"section": plates(web="960x6")}),
        ("shear-with-moment", {"loads": {"live": {"moment": "1300 kN.m", "shear": "650 kN"}}}),
        ("stud-number", {"studs": {"spacing": "280 mm"}}),
        ("stud-spacing", {"studs": {"spacing": "610 mm"}}),
        ("stud-height", {"studs": {"height": "75 mm"}}),
        ("concrete-stress", {"loads": {"live": "90 kN/m"}}),
        ("service-stress", {"loads": {"live": "35 kN/m"}}),
        ("deflection", {"loads": {"live": "25 kN/m"}, "pedestrians": True}),
        ("construction-flexure", {"unbraced_length": "20 m"}),
        ("construction-shear", {"section": plates(web="960x5")}),
    ],
)
def test_each_check_passes_and_fails(name, failing):
    passing = rsni(slab={"effective_width": "2 m"})
    assert (passing[name].status, rsni(**failing)[name].status) == ("pass", "fail")


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({}, 2000),
        ({"span": "7 m"}, 1400),
        ({"span": "7 m", "continuous": True}, 1000),
        ({"spacing": "3 m"}, 2400),
        ({"position": "edge"}, 1000),
        ({"position": "edge", "overhang": "0.6 m"}, 1600),
        ({"position": "edge", "overhang": "1.5 m"}, 2000),
    ],
)
def test_effective_width(changes, width):
    assert rsni(**changes).b_eff == approx(width)


def test_flexure():
    assert rsni()["positive-flexure"].outcome[:2] == approx((M_D1 + M_D2 + M_LL, 0.9 * M_N))
    assert rsni(continuous=True).M_n == approx(1.3 * M_Y)


def test_traffic_factor():
    assert rsni(options={"traffic_factor": 2}).M_u == approx(M_D1 + M_D2 + 30 * PER_LOAD)
    with pytest.raises(InputError, match=r"1\.8 or 2\.0"):
        rsni(options={"traffic_factor": 1.5})


def test_self_weight_has_a_factor_for_each_material():
    girder = rsni(
        position="edge", overhang="0.5 m", slab={"haunch": "50 mm"}, loads={"self_weight": True}
    )
    steel, slab = 0.028 * 7.85 * 9.80665, 24 * (1.5 * 0.2 + 0.4 * 0.05)
    assert girder.M_D1 == approx(M_D1 + (1.1 * steel + 1.3 * slab) * PER_LOAD)


def test_strong_or_hybrid_steel_is_held_to_first_yield():
    M_y = bottom_yield(M_D1, M_D2, 410)
    assert rsni(steel="BJ 55").M_n == approx(M_y)
    assert rsni(steel="BJ 55", section=web_of(250)).M_n == approx(M_Y)


def test_a_top_flange_of_the_webs_grade_keeps_its_yield_stress():
    top = {"top_flange": {"width": "400 mm", "thickness": "20 mm", "fy": "250 MPa"}}
    girder = rsni(steel="345 MPa", section=web_of(250) | top)
    assert (girder.F_t_service, girder.F_b_service) == (250, 250)


def test_a_slender_web_has_no_rule():
    girder = rsni(**SLENDER)
    assert (girder["web-compactness"].status, girder["positive-flexure"].status) == (
        "info",
        "unchecked",
    )


@pytest.mark.parametrize(
    ("t_w", "spacing", "V_n"),
    [
        (14, None, 150 * 960 * 14),
        (12.5, None, 150 * 12_000 * 1.1 * sqrt(4000) / 76.8),
        (8, None, 0.9 * 7680 * 5 * E / 120**2),
        (8, "3 m", 0.9 * 7680 * 5 * E / 120**2),
        (6, "960 mm", 0.9 * 5760 * 10 * E / 160**2),
    ],
)
def test_shear_at_the_bearing(t_w, spacing, V_n):
    girder = rsni(section=plates(web=f"960x{t_w}"), stiffener_spacing=spacing)
    assert girder["shear"].outcome[:2] == approx((50.6 * 10_000, 0.9 * V_n))


def test_a_rolled_web_counts_the_whole_depth():
    assert rsni(section="WF 900x300x16x28").V_n == approx(150 * 900 * 16)


def test_tension_field():
    girder = rsni(section=plates(web="960x6"), stiffener_spacing="1920 mm", end_panel="400 mm")
    C_v = 1.5 * 6.25 * 800 / 160**2
    V_n = 150 * 5760 * (C_v + (1 - C_v) / (1.15 * sqrt(5)))
    assert girder["shear"].outcome[:2] == approx((50.6 * 9600, 0.9 * V_n))


def test_shear_with_moment_under_a_point_load():
    girder = rsni(loads={"dead": None, "superimposed": None, "wearing": None, "live": "400 kN"})
    expected = 720e3 * 5000 / (0.9 * girder.M_n) + 0.625 * 360e3 / (0.9 * girder.V_n)
    assert girder["shear-with-moment"].outcome[:2] == approx((expected, 1.375))


def test_studs():
    needed = 7e6 / (0.75 * 0.5 * 100 * pi * sqrt(25 * 25_000))
    assert rsni()["stud-number"].outcome[:2] == approx((needed, 100))
    deck = {"depth": "50 mm", "ribs": "across"}
    assert rsni(slab={"deck": deck})["stud-number"].status == "unchecked"


def test_service_stresses():
    girder = rsni()
    f_c = PER_LOAD * (4 * (1200 - Y_3N) / (24 * I_3N) + 15 * (1200 - Y_N) / (8 * I_N))
    assert girder["concrete-stress"].outcome[:2] == approx((f_c, 0.45 * 25))
    f_s = bottom_stress(12 * PER_LOAD, 4 * PER_LOAD, 19.5 * PER_LOAD)
    assert girder["service-stress"].outcome[:2] == approx((f_s, 250))


def test_local_buckling_of_the_bare_girder():
    girder = rsni()
    assert (girder.M_flange, girder.M_web) == approx((M_PS, M_PS))

    S = (400 * 984**3 - 392 * 960**3) / 12 / 492
    M_p, M_r = 250 * (4800 * 972 + 8 * 960**2 / 4), 135 * S
    flange_limit, root = 420 / sqrt(135 * sqrt(120) / 4), sqrt(250)
    flange = (400 / 24 - 170 / root) / (flange_limit - 170 / root)
    web = (120 - 1680 / root) / (870 / root)
    girder = rsni(section=plates("400x12", "960x8", "400x12"))
    assert (girder.M_flange, girder.M_web) == approx([M_p - (M_p - M_r) * s for s in (flange, web)])

    girder = rsni(section=plates(web="960x5"))
    assert girder.M_web == approx(girder.M_r * (2550 / root / 192) ** 2)
    assert rsni(section="WF 900x300x16x28").values["lambda_r"] == approx(370 / sqrt(180))


def test_unequal_flanges_are_held_to_first_yield():
    girder = rsni(section=plates(bottom="500x30"), unbraced_length="0 m")
    assert girder["construction-flexure"].outcome.capacity == approx(0.9 * 250 * girder.S_st)


def test_lateral_buckling_runs_from_the_plastic_moment_to_the_elastic_one():
    def strength(L_b):
        return rsni(unbraced_length=f"{L_b:.4f} mm").M_ltb

    I_y, J = 2 * 20 * 400**3 / 12, (2 * 400 * 20**3 + 960 * 12.5**3) / 3
    L_p, L_r = 1.76 * sqrt(I_y / 28_000 * 800), rsni(unbraced_length="20 m").L_r
    assert (strength(L_p - 0.01), strength(L_p + 0.01)) == approx((M_PS, M_PS), rel=1e-5)
    assert [strength(L_r + step) for step in (-0.01, 0.01)] == approx([135 * S_S] * 2, rel=1e-5)
    warping = (pi * E / 20_000) ** 2 * I_y * I_y * 490**2
    assert strength(20_000) == approx(pi / 20_000 * sqrt(E * I_y * 80_000 * J + warping))
