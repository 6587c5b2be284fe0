from functools import partial

import pytest
from hypothesis import given, strategies as st
from pytest import approx

from support import Checked
from support.decks import I_CR, M_U, SLAB, Y_CC

sdi = partial(Checked, SLAB, "sdi-2017")

# In inches the web is 2 wide, the embossment 0.1 high and the sheet 0.8 / 25.4 thick.
K_ACROSS = 0.07 * 2**0.5 / 0.1
K_ALONG = 15 * (0.8 / 25.4) / (2 * 0.1**0.5)


@pytest.mark.parametrize(
    ("name", "passing", "failing"),
    [
        ("concrete-strength", {"concrete": "3000 psi"}, {"concrete": "20.6 MPa"}),
        ("deck-strength", {"deck": {"fy": "33 ksi"}}, {"deck": {"fy": "225 MPa"}}),
        ("cover", {"thickness": "5 in", "deck": {"depth": "3 in"}}, {"thickness": "100 mm"}),
        ("prequalified-depth", {"deck": {"depth": "3 in"}}, {"deck": {"depth": "80 mm"}}),
        ("flexure", {}, {"span": "4 m"}),
    ],
)
def test_limits(name, passing, failing):
    assert (sdi(**passing)[name].status, sdi(**failing)[name].status) == ("pass", "fail")


@pytest.mark.parametrize(
    ("height", "status"),
    [("0.8 mm", "fail"), ("0.035 in", "pass"), ("0.105 in", "pass"), ("3 mm", "fail")],
)
def test_outside_the_prequalified_range_the_values_are_still_given(height, status):
    slab = sdi(deck={"embossment": {"height": height}})
    assert slab["prequalified"].status == status
    assert slab.M_n > 0


def test_under_reinforced_strength():
    M_y = 300 * I_CR / (125 - Y_CC)
    assert sdi()["flexure"].outcome[:2] == approx((M_U, 0.85 * M_y))
    assert sdi(deck={"cells": 1}).M_n == approx(0.93658 / K_ACROSS * M_y)


@pytest.mark.parametrize(
    ("embossment", "K_1"),
    [
        ({"type": 1}, K_ACROSS),
        ({"type": 1, "height": "1 mm"}, 1.55),
        ({"type": 2}, K_ALONG),
        ({"type": 3, "intensity_across": 3, "intensity_along": 1}, (3 * K_ACROSS + K_ALONG) / 4),
        ({"type": 3}, K_ACROSS),
    ],
)
def test_embossment_types(embossment, K_1):
    assert sdi(deck={"embossment": embossment}).K_1 == approx(K_1)


@pytest.mark.parametrize(("cells", "K_3"), [(None, 1.4), (3, 1.05642), (14, 1.39808), (40, 1.4)])
def test_width_factor(cells, K_3):
    assert sdi(deck={"cells": cells}).K_3 == approx(K_3)


@pytest.mark.parametrize(
    ("deck", "options", "F_y"),
    [
        ({"fy": "550 MPa"}, None, 345),
        ({"fy": "400 MPa", "low_ductility": True}, None, 300),
        ({"fy": "550 MPa", "low_ductility": True}, None, 345),
        ({"fy": "550 MPa"}, {"limit_yield": False}, 550),
    ],
)
def test_yield_limit(deck, options, F_y):
    assert sdi(deck=deck, options=options).M_y == approx(F_y * I_CR / (125 - Y_CC))


def test_strength_above_6000_psi_is_not_counted():
    slab = sdi(concrete={"fc": "60 MPa", "modular_ratio": None})
    assert slab.n == approx(203_400 / (4700 * 41.3685**0.5), rel=1e-5)
    assert slab.beta_1 == approx(0.75, rel=1e-4)


def test_the_axis_is_held_above_the_deck():
    assert sdi(thickness="70 mm", mesh=None).y_cc == 20


def test_over_reinforced_with_crushing_governing():
    slab = sdi(concrete={"fc": "10 MPa"}, deck={"area": "2000 mm2/m", "inertia": "1e6 mm4/m"})
    # Concrete and elastic steel balance when the top strain is 0.003.
    compression = 10 * 1000 * 0.85 * slab.c
    assert compression == approx(2000 * 203_400 * 0.003 * (100 - slab.c) / slab.c)
    assert slab.phi_M_n == approx(0.65 * compression * (100 - 0.85 * slab.c / 2))
    assert slab.phi_M_n == approx(0.65 * slab.M_n)


def test_over_reinforced_is_capped_at_the_yield_strength():
    deck = {"area": "1500 mm2/m", "cells": 1, "embossment": {"height": "1 mm"}}
    slab = sdi(concrete={"fc": "10 MPa"}, deck=deck)
    assert 0.65 * slab.M_ro > slab.phi_M_n == approx(0.85 * 0.93658 / 1.55 * slab.M_y)


def test_without_embossments_flexure_is_unchecked():
    slab = sdi(deck={"embossment": None})
    assert (slab["flexure"].status, slab["prequalified"].status) == ("unchecked", "unchecked")


@pytest.mark.parametrize(
    ("wind", "status"), [("-3.5 kPa", "not_applicable"), ("-3.7 kPa", "unchecked")]
)
def test_uplift_beyond_nine_tenths_of_the_dead_load(wind, status):
    assert sdi(loads={"wind": wind})["uplift"].status == status


@given(st.integers(1, 40))
def test_a_wider_slab_is_never_weaker(cells):
    narrow, wide = (
        sdi(deck={"cells": n, "embossment": {"height": "1 mm"}}) for n in (cells, cells + 1)
    )
    assert narrow.M_n <= wide.M_n <= narrow.M_n * 1.07


@pytest.mark.parametrize(
    ("top", "bottom", "angle", "status"),
    [
        (150, 150, 90, "pass"),
        (175, 125, 63.435, "pass"),
        (200, 100, 45, "fail"),
        (125, 175, 116.565, "fail"),
    ],
)
def test_web_angle(top, bottom, angle, status):
    slab = sdi(deck={"rib_top": f"{top} mm", "rib_bottom": f"{bottom} mm"})
    assert (slab.theta, slab["prequalified-webs"].status) == (approx(angle, abs=1e-3), status)


@pytest.mark.parametrize(
    ("depth", "embossment", "status"),
    [
        ("38 mm", {"intensity_across": 6}, "pass"),
        ("51 mm", {"intensity_across": 11, "intensity_along": 5}, "fail"),
        ("51 mm", {"type": 3, "intensity_across": 7, "intensity_along": 5}, "pass"),
        ("70 mm", {"type": 2, "intensity_along": 17}, "fail"),
        ("51 mm", {}, "info"),
    ],
)
def test_embossment_intensity(depth, embossment, status):
    slab = sdi(deck={"depth": depth, "embossment": embossment})
    assert slab["prequalified-intensity"].status == status
