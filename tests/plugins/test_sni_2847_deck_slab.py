"""Shear, top bars, deflection and detailing. The strip carries 4 kN/m dead and 3 kN/m live."""

from functools import partial
from math import pi

import pytest
from hypothesis import given, strategies as st
from pytest import approx

from support import Checked
from support.decks import I_CR, I_U, SLAB, Y_U

BARS = {"diameter": "10 mm", "spacing": "200 mm", "fy": "420 MPa", "cover": "20 mm"}
sni = partial(Checked, SLAB, "sni-2847-2019")
continuous = partial(Checked, {**SLAB, "spans": 3, "top_bars": BARS}, "sni-2847-2019")
HOGGING = ("negative-flexure", "top-bar-strain", "top-bar-minimum", "top-bar-spacing")


def hogging_demand(**changes):
    return continuous(**changes)["deck-negative-flexure"].outcome.demand


@pytest.mark.parametrize(
    ("name", "failing"),
    [
        ("shear", {"loads": {"live": "12 kPa"}}),
        ("negative-flexure", {"span": "4.5 m"}),
        ("top-bar-strain", {"top_bars": {"spacing": "75 mm"}}),
        ("top-bar-minimum", {"top_bars": {"diameter": "6 mm"}}),
        ("top-bar-spacing", {"top_bars": {"spacing": "380 mm"}}),
        ("deflection-live", {"span": "5.5 m"}),
        ("deflection-long-term", {"span": "5 m"}),
        ("shrinkage-steel", {"mesh": {"diameter": "4 mm"}}),
        ("shrinkage-spacing", {"mesh": {"spacing": "380 mm"}}),
        ("cover", {"top_bars": {"cover": "19 mm"}}),
    ],
)
def test_each_check_passes_and_fails(name, failing):
    assert continuous()[f"deck-{name}"].status == "pass"
    assert continuous(**failing)[f"deck-{name}"].status == "fail"


def test_shear_on_the_ribs():
    assert sni()["deck-shear"].outcome[:2] == approx((9.6 * 1500, 0.75 * 0.85 * 500 * 100))
    assert continuous(spans=2).V_u == approx(0.625 * 9.6 * 3000)
    assert continuous(top_bars={"cover": "40 mm"}).V_c == approx(0.85 * 500 * 80)
    assert sni(concrete={"unit_weight": "18 kN/m3"}).V_c == approx(0.75 * 0.85 * 500 * 100)
    assert sni(concrete={"fc": "81 MPa"}).V_c == approx(0.17 * 8.3 * 500 * 100)
    assert sni(deck={"rib_bottom": "180 mm", "rib_top": "120 mm"}).b_w == approx(400)


def test_the_compression_is_in_the_ribs():
    T = pi * 25 * 5 * 420
    assert continuous().phi_M_n_neg == approx(0.9 * T * (100 - T / (21.25 * 500) / 2))
    tapered = continuous(deck={"rib_bottom": "120 mm", "rib_top": "180 mm"})
    assert tapered.a_neg == approx(T / (21.25 * 400))


def test_phi_falls_with_the_strain_until_the_bars_do_not_yield():
    slab = continuous(top_bars={"spacing": "80 mm"})
    c = pi * 25 * 12.5 * 420 / (21.25 * 500) / 0.85
    assert slab.phi == approx(0.65 + 0.25 * (0.003 * (100 - c) / c - 0.0021) / 0.0029)
    assert continuous(top_bars={"spacing": "50 mm"})["deck-negative-flexure"].status == "unchecked"


@pytest.mark.parametrize(("fc", "beta_1"), [(28, 0.85), (35, 0.8), (55, 0.65)])
def test_stress_block(fc, beta_1):
    assert continuous(concrete={"fc": f"{fc} MPa"}).beta_1 == approx(beta_1)


def test_hogging_by_coefficient_or_by_elastic_theory():
    assert hogging_demand() == approx(9.6 * 9e6 / 10)
    assert hogging_demand(spans=2) == approx(9.6 * 9e6 / 9)
    assert hogging_demand(loads={"live": "13 kPa"}) == approx(25.6 * 9e6 / 8)
    assert hogging_demand(loads={"live": "10 kN"}) == approx(4.8 * 9e6 / 8 + 16_000 * 3000 * 3 / 16)
    # A propped cantilever loaded on the half beside its clamp: 9 w L² / 128.
    half = {"live": {"value": "5 kPa", "to": "1.5 m"}}
    assert hogging_demand(loads=half) == approx(4.8 * 9e6 / 8 + 8 * 9e6 * 9 / 128)
    assert continuous(loads={"live": "5 kN.m"})["deck-negative-flexure"].status == "unchecked"


def test_a_cantilever():
    slab = continuous(spans=1, cantilever="1 m")
    assert slab["deck-negative-flexure"].outcome.demand == approx(4.8e6)
    assert slab.V_u == approx(14_400 + 1600)
    assert "cantilever_deflection" in slab.member.not_covered


@pytest.mark.parametrize("name", HOGGING)
def test_top_bars_are_needed_only_where_the_slab_hogs(name):
    assert sni(spans=2)[f"deck-{name}"].status == "unchecked"
    assert sni(spans=2, continuous=False)[f"deck-{name}"].status == "not_applicable"


def test_deflection_on_the_effective_inertia():
    M_cr, per_load = 3.1 * 10 * I_U / (125 - Y_U), 5 * 3000**4 / (384 * 200_000)
    assert 4 * 9e6 / 8 < M_cr < 7 * 9e6 / 8
    share = (M_cr / (7 * 9e6 / 8)) ** 3
    dead = 4 * per_load / I_U
    live = 7 * per_load / (share * I_U + (1 - share) * I_CR) - dead
    assert sni()["deck-deflection-live"].outcome[:2] == approx((live, 3000 / 360))
    assert sni()["deck-deflection-long-term"].outcome[:2] == approx((2 * dead + live, 12.5))
    strict = sni(options={"fragile_finishes": True, "sustained_live": "25 %"})
    assert strict["deck-deflection-long-term"].outcome[:2] == approx((2 * dead + 1.5 * live, 6.25))
    assert sni(loads={"live": None, "roof_live": "1 kPa"}).deflection_live_limit == approx(
        3000 / 180
    )


@pytest.mark.parametrize(
    ("fy", "ratio"), [(None, 0.002), ("280 MPa", 0.002), ("420 MPa", 0.0018), ("600 MPa", 0.0014)]
)
def test_shrinkage_ratio(fy, ratio):
    assert sni(mesh={"fy": fy}).A_mesh_min == approx(ratio * 75_000)


@pytest.mark.parametrize(("diameter", "cover"), [("16 mm", 40), ("19 mm", 50)])
def test_exposed_cover(diameter, cover):
    assert sni(exposed=True, mesh={"diameter": diameter})["deck-cover"].outcome.demand == cover


@given(st.integers(0, 60), st.sampled_from(["shear", "negative-flexure", "deflection-long-term"]))
def test_more_live_load_never_helps(load, name):
    less, more = (continuous(loads={"live": f"{q / 4} kPa"}) for q in (load, load + 1))
    assert more[f"deck-{name}"].ratio >= less[f"deck-{name}"].ratio


@pytest.mark.parametrize("live", ["5 kN", ["2 kPa", {"value": "5 kPa", "from": "1 m"}]])
def test_a_cantilever_whose_live_load_is_unknown(live):
    slab = continuous(cantilever="1 m", loads={"live": live})
    assert slab["deck-negative-flexure"].status == slab["deck-shear"].status == "unchecked"


@pytest.mark.parametrize(
    ("length", "status"), [("1.8 m", "not_applicable"), ("1.9 m", "unchecked")]
)
def test_a_cantilever_that_lifts_the_far_support(length, status):
    # 9.6 c² / 2 = 3.6 × 3² / 2 at c = 1.84 m
    assert continuous(spans=1, cantilever=length)["deck-uplift"].status == status
