from functools import partial

import pytest
from hypothesis import given, strategies as st
from pytest import approx

from komposit_core import render
from support import Checked
from support.decks import I_CR, M_U, SLAB, Y_CC

sni = partial(Checked, SLAB, "sni-2847-2019")


@pytest.mark.parametrize(("concrete", "status"), [("17 MPa", "pass"), ("K-200", "fail")])
def test_concrete_strength(concrete, status):
    assert sni(concrete=concrete)["concrete-strength"].status == status


def test_first_yield():
    check = sni()["deck-flexure"]
    assert check.outcome[:2] == approx((M_U, 0.65 * 300 * I_CR / (125 - Y_CC)))
    assert check.status == "pass"
    assert sni(span="3.5 m")["deck-flexure"].status == "fail"


def test_concrete_stress():
    check = sni()["deck-concrete-stress"]
    assert check.outcome[:2] == approx((M_U * Y_CC / (10 * I_CR), 21.25))
    assert check.status == "pass"
    assert sni(span="4 m", concrete={"fc": "12 MPa"})["deck-concrete-stress"].status == "fail"


def test_axis_in_the_ribs():
    # h_c = 20 and d = 45: (1000·20·10 + 10 000·45) / 30 000
    slab, y = sni(thickness="70 mm", mesh=None), 65 / 3
    assert slab.y_cc == approx(y)
    assert slab.I_cr == approx(100 * 20**3 / 12 + 2000 * (y - 10) ** 2 + 1000 * (45 - y) ** 2 + 4e5)


def test_the_two_axis_branches_meet():
    # 500 h_c² = 10 000 · 25 puts the axis at the top of the deck.
    below, above = (sni(thickness=f"{50 + 500**0.5 + e:.6f} mm", mesh=None) for e in (-1e-4, 1e-4))
    assert "y_trial" in below.values
    assert "y_trial" not in above.values
    assert below.M_y == approx(above.M_y, rel=1e-4)


@pytest.mark.parametrize(
    ("concrete", "n"),
    [
        ({}, 200_000 / 23_500),
        ({"modulus": "25 GPa"}, 8),
        ({"unit_weight": "1600 kg/m3"}, 200_000 / (0.043 * 64_000 * 5)),
    ],
)
def test_modular_ratio(concrete, n):
    assert sni(concrete={"modular_ratio": None, **concrete}).n == approx(n)


def test_plastic_moment_is_for_information():
    slab = sni()
    assert slab["deck-flexure-plastic"].status == "info"
    assert slab.M_p == approx(300_000 * (100 - 300 / 21.25 / 2))
    assert "M_p" not in sni(thickness="60 mm", mesh=None).values


def test_a_yield_stress_beyond_the_tests_is_noted():
    assert "tested only on 400 MPa" in render(sni(deck={"fy": "550 MPa"}).result, "md")
    assert "tested only on 400 MPa" not in render(sni().result, "md")


@pytest.mark.parametrize("key", ["area", "inertia", "fy", "mass", "pitch", "rib_width"])
def test_a_missing_key_is_named(key):
    check = sni(deck={key: None})["deck-flexure"]
    assert (check.status, check.reason.blanks) == ("unchecked", {"key": f"deck.{key}"})


@pytest.mark.parametrize(
    ("wind", "status"), [("-3.5 kPa", "not_applicable"), ("-3.7 kPa", "unchecked")]
)
def test_uplift_beyond_nine_tenths_of_the_dead_load(wind, status):
    assert sni(loads={"wind": wind})["deck-uplift"].status == status


@given(st.integers(60, 250), st.integers(15, 60), st.integers(600, 2000))
def test_the_cracked_section_is_in_equilibrium(h, fc, area):
    concrete = {"fc": f"{fc} MPa", "modular_ratio": None}
    slab = sni(thickness=f"{h} mm", mesh=None, concrete=concrete, deck={"area": f"{area} mm2/m"})
    depth = min(slab.y_cc, h - 50)
    assert 1000 * depth * (slab.y_cc - depth / 2) == approx(slab.n * area * (h - 25 - slab.y_cc))


@given(st.sampled_from(["dead", "live", "roof_live", "rain", "wind"]), st.integers(0, 20))
def test_more_load_never_helps(case, load):
    less, more = (sni(loads={case: f"{q} kPa"})["deck-flexure"].ratio for q in (load, load + 1))
    assert more >= less
