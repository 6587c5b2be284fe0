from functools import partial
from math import log10, pi, sqrt

import pytest
from pytest import approx

from support import Checked
from support.girders import (
    D_P,
    GIRDER,
    I_N,
    M_P,
    PER_LOAD,
    S_S,
    SLENDER,
    Y_N,
    E,
    bottom_stress,
    bottom_yield,
    plates,
    top_compression,
    web_of,
)

aashto = partial(Checked, GIRDER, "aashto-1994")

M_D1, M_D2, M_LL = (w * PER_LOAD for w in (1.25 * 12, 1.25 * 2 + 1.5 * 2, 1.75 * 15))
M_Y = bottom_yield(M_D1, M_D2)
CONTINUOUS = {"continuous": True, "effective_span": "14 m"}
THIN_WEB = plates(web="960x6")


@pytest.mark.parametrize(
    ("name", "failing"),
    [
        ("effective-width", {"slab": {"effective_width": "2.1 m"}}),
        ("proportions", {"section": plates(top="180x20")}),
        ("proportions", {"section": plates(bottom="180x20")}),
        ("web-slenderness", {"section": plates(web="960x2.5")}),
        (
            "ductility",
            {
                "section": plates(web="960x25", bottom="800x60"),
                "slab": {"effective_width": "500 mm"},
            },
        ),
        ("positive-flexure", {"loads": {"live": "45 kN/m"}}),
        ("shear", {"section": THIN_WEB}),
        ("stud-number", {"studs": {"spacing": "320 mm"}}),
        ("stud-fatigue", {"fatigue": {"shear_range": "130 kN"}}),
        ("stud-spacing", {"studs": {"spacing": "110 mm"}}),
        ("stud-spacing", {"studs": {"spacing": "610 mm"}}),
        ("stud-height", {"studs": {"height": "75 mm"}}),
        ("stud-embedment", {"slab": {"haunch": "75 mm"}}),
        ("stud-cover", {"studs": {"height": "160 mm"}}),
        ("stud-row", {"studs": {"per_rib": 6}}),
        ("service-stress", {"loads": {"live": "32 kN/m"}}),
        ("deflection", {"loads": {"live": "30 kN/m"}}),
        ("construction-flexure", {"unbraced_length": "20 m"}),
        ("construction-flange", {"section": plates(top="400x10")}),
        ("construction-shear", {"section": plates(web="960x5")}),
    ],
)
def test_each_check_passes_and_fails(name, failing):
    passing = aashto(slab={"effective_width": "2 m"})
    assert (passing[name].status, aashto(**failing)[name].status) == ("pass", "fail")


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({}, 2000),
        ({"span": "6 m"}, 1500),
        ({"spacing": "3 m"}, 2400 + 200),
        ({"continuous": True, "effective_span": "7 m"}, 1750),
        ({"position": "edge", "overhang": "0.8 m"}, 1000 + 800),
        ({"position": "edge", "overhang": "2 m"}, 1000 + 1200 + 100),
        ({"position": "edge", "overhang": "2 m", "span": "6 m"}, 750 + 750),
        ({"position": "edge"}, 1000 + 200),
    ],
)
def test_effective_width(changes, width):
    assert aashto(**changes).b_eff == approx(width)


def test_a_continuous_span_needs_its_effective_span_and_still_has_values():
    girder = aashto(continuous=True)
    assert (girder["effective-width"].status, girder.M_p) == ("unchecked", approx(M_P))


def test_strength_falls_with_the_ductility_ratio():
    girder, x = aashto(), D_P / (0.9 * 1200 / 7.5)
    assert (girder.M_y, girder.M_p, girder.ductility_ratio) == approx((M_Y, M_P, x))
    M_n = M_P - (M_P - 0.85 * M_Y) * (x - 1) / 4
    assert girder["positive-flexure"].outcome[:2] == approx((M_D1 + M_D2 + M_LL, M_n))


def test_a_ductile_section_reaches_the_plastic_moment():
    assert aashto(slab={"concrete": {"fc": "50 MPa"}}).M_n == approx(7e6 * (700 - D_P / 4))


def test_beyond_the_ductility_limit_there_is_no_strength():
    girder = aashto(
        section=plates(web="960x25", bottom="800x60"), slab={"effective_width": "500 mm"}
    )
    assert girder["positive-flexure"].status == "unchecked"
    assert {"M_y", "M_p", "D_p"} <= girder.values.keys()


@pytest.mark.parametrize(
    ("pier", "gain"),
    [
        ({"span": "interior", "resistance": "3000 kN.m", "moment": "-2800 kN.m"}, 200e6),
        (
            {"span": "end", "distance": "8 m", "resistance": "3000 kN.m", "moment": "2800 kN.m"},
            80e6,
        ),
        ({"span": "interior", "resistance": "3000 kN.m", "moment": "3100 kN.m"}, -100e6),
        ("noncompact", 0.3 * M_Y),
        (None, 0.3 * M_Y),
    ],
)
def test_cap_in_a_continuous_span(pier, gain):
    assert aashto(**CONTINUOUS, pier=pier).M_n == approx(M_Y + gain)


def test_compact_piers_lift_the_cap():
    assert aashto(**CONTINUOUS, pier="compact").M_n == aashto().M_n > 1.3 * M_Y


def test_shoring_puts_the_dead_load_on_the_long_term_section():
    girder = aashto(shored=True)
    assert girder.M_y == approx(bottom_yield(0, M_D1 + M_D2))
    assert girder["construction-flexure"].status == "not_applicable"


def test_the_top_flange_can_yield_first():
    top = {"width": "400 mm", "thickness": "20 mm", "fy": "100 MPa"}
    added = (100 - top_compression(M_D1, M_D2, 0)) * I_N / (1000 - Y_N)
    assert aashto(section={"top_flange": top}).M_y == approx(M_D1 + M_D2 + added)


def test_dead_load_alone_can_yield_the_steel():
    loads = {"dead": "60 kN/m", "superimposed": None, "wearing": None}
    assert aashto(loads=loads).M_y == approx(250 * S_S)


def test_strong_steel_is_held_to_first_yield():
    girder = aashto(steel="BJ 55")
    assert girder.M_n == girder.M_y == approx(bottom_yield(M_D1, M_D2, 410))
    assert girder["ductility"].status == "not_applicable"


def test_hybrid_factor():
    girder = aashto(steel="485 MPa", section=web_of(345))
    rho, beta, psi = 345 / 485, 1.5, Y_N / 1000
    R_h = 1 - beta * psi * (1 - rho) ** 2 * (3 - psi + rho * psi) / (6 + beta * psi * (3 - psi))
    assert (girder.R_h, girder.M_n) == approx((R_h, bottom_yield(M_D1, M_D2, R_h * 485)))
    assert girder.R_h_construction == approx((12 + 1.5 * (3 * rho - rho**3)) / 15)


def test_a_slender_web_sheds_load_to_the_top_flange():
    girder = aashto(**SLENDER, loads={"dead": "60 kN/m"})
    assert (girder["web-compactness"].status, aashto()["web-compactness"].status) == (
        "info",
        "pass",
    )
    f_c, f_t = -girder.f_steel_top_u, girder.f_steel_bottom_u
    D_c = 2480 * f_c / (f_c + f_t) - 20
    a_r = 2 * D_c * 12 / 8000
    R_b = 1 - a_r / (1200 + 300 * a_r) * (D_c / 6 - 4.64 * sqrt(E / f_c))
    assert girder.F_t == approx(250 * R_b) and R_b < 1
    assert girder.M_n < girder.M_y


@pytest.mark.parametrize(
    ("t_w", "V_n"),
    [
        (14, 0.58 * 250 * 960 * 14),
        (12.5, 1.48 * 12.5**2 * sqrt(E * 250)),
        (8, 4.55 * 512 * E / 960),
    ],
)
def test_unstiffened_web(t_w, V_n):
    outcome = aashto(section=plates(web=f"960x{t_w}"))["shear"].outcome
    assert outcome[:2] == approx(((15 + 5.5 + 26.25) * 10_000, V_n))


@pytest.mark.parametrize(
    ("t_w", "C"), [(12.5, 1), (9, 1.1 * sqrt(8000) * 9 / 960), (6, 1.52 * 8000 / 160**2)]
)
def test_stiffened_end_panel(t_w, C):
    girder = aashto(section=plates(web=f"960x{t_w}"), stiffener_spacing="960 mm")
    assert girder.V_n == approx(C * 0.58 * 250 * 960 * t_w)


def test_a_long_end_panel_counts_as_unstiffened():
    assert aashto(stiffener_spacing="1.5 m").V_n == aashto().V_n


PANELS = {"section": THIN_WEB, "stiffener_spacing": "1920 mm", "end_panel": "400 mm"}
C_PANEL, V_P_THIN = 1.52 * 800 * 6.25 / 160**2, 0.58 * 250 * 960 * 6
TENSION_FIELD = V_P_THIN * (C_PANEL + 0.87 * (1 - C_PANEL) / sqrt(5))


def test_tension_field_in_the_first_interior_panel():
    assert aashto(**PANELS)["shear"].outcome[:2] == approx((46.75 * 9600, TENSION_FIELD))


def test_moment_reduces_the_tension_field():
    girder = aashto(**PANELS, loads={"live": "280 kN"})
    R = 0.6 + 0.4 * (girder.M_n - girder.M_u_panel) / (girder.M_n - 0.75 * girder.M_y)
    assert R < 1 and girder["shear"].outcome.capacity == approx(R * TENSION_FIELD)


def test_a_hybrid_girder_has_no_tension_field():
    web = {"web": {"depth": "960 mm", "thickness": "6 mm", "fy": "250 MPa"}}
    girder = aashto(**PANELS | {"section": web}, steel="345 MPa")
    assert girder["shear"].outcome.capacity == approx(C_PANEL * V_P_THIN)


def test_shear_of_a_continuous_span_must_come_from_its_analysis():
    assert aashto(**CONTINUOUS)["shear"].status == "unchecked"
    given = {"moment": "500 kN.m", "shear": "100 kN"}
    loads = {"dead": given, "live": given, "superimposed": None, "wearing": None}
    assert aashto(**CONTINUOUS, loads=loads)["shear"].outcome.demand == approx(300e3)


def test_studs_for_strength():
    Q_n = 0.5 * 100 * pi * sqrt(25 * 25_000)
    assert aashto()["stud-number"].outcome[:2] == approx((7e6 / (0.85 * Q_n), 100))
    assert aashto(studs={"fu": "350 MPa"}).Q_n == approx(35_000 * pi)
    assert aashto(steel="345 MPa").V_h == approx(0.85 * 25 * 400_000)
    assert aashto(studs={"spacing": None, "count": 80}).p == approx(250)
    assert aashto(**CONTINUOUS).N_studs == approx(70)
    assert aashto(loads={"live": {"value": "900 kN", "at": "5 m"}}).N_studs == approx(50)


@pytest.mark.parametrize(
    ("cycles", "alpha"), [(None, 19), (2e6, 238 - 29.5 * log10(2e6)), (1e9, 19)]
)
def test_stud_fatigue(cycles, alpha):
    pitch = 2 * alpha * 400 * I_N / (75e3 * 50_000 * (1100 - Y_N))
    assert aashto(fatigue={"cycles": cycles})["stud-fatigue"].outcome[:2] == approx((200, pitch))


def test_service_stress():
    girder, permanent = aashto(), (12 * PER_LOAD, 4 * PER_LOAD)
    assert girder.f_steel_bottom == approx(bottom_stress(*permanent, 15 * PER_LOAD))
    assert girder.f_steel_top == approx(-top_compression(*permanent, 15 * PER_LOAD))
    expected = (bottom_stress(*permanent, 19.5 * PER_LOAD), 0.95 * 250)
    assert girder["service-stress"].outcome[:2] == approx(expected)


def test_deflection():
    delta = 5 * 15 * 20_000**4 / (384 * E * I_N)
    assert aashto()["deflection"].outcome[:2] == approx((delta, 25))
    assert aashto(pedestrians=True)["deflection"].outcome.capacity == 20


I_YC = 20 * 400**3 / 12


@pytest.mark.parametrize("L_b", [0, 4000, 15_000])
def test_bare_girder_with_a_stocky_web(L_b):
    J, M_n = (2 * 400 * 20**3 + 960 * 12.5**3) / 3, 250 * S_S
    if L_b > 4000:
        M_n = 3.14 * E * I_YC / L_b * sqrt(0.772 * J / I_YC + 9.87 * (1000 / L_b) ** 2)
    girder = aashto(unbraced_length=f"{L_b} mm", loads={"construction": "2 kN/m"})
    assert girder["construction-flexure"].outcome[:2] == approx((18 * PER_LOAD, M_n))


def test_bare_girder_with_a_slender_web():
    S = (400 * 1000**3 - 395 * 960**3) / 6000
    L_p, L_r = 1.76 * sqrt(I_YC / 8800 * 800), 4.44 * sqrt(I_YC * 1000 * 800 / S)
    for L_b, share in ((L_p - 1, 1), ((L_p + L_r) / 2, 0.75), (L_r * 1.25, 0.32)):
        girder = aashto(section=plates(web="960x5"), unbraced_length=f"{L_b:.4f} mm")
        assert girder["construction-flexure"].outcome.capacity == approx(share * 250 * S)
