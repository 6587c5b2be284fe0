"""The hardened slab: shear, point loads, deflection and shrinkage steel."""

from functools import partial
from math import pi

import pytest
from pytest import approx

from support import Checked
from support.decks import I_CR, I_U, SLAB

sdi = partial(Checked, SLAB, "sdi-2017")
POINT = {"live": {"value": "5 kN", "at": "0.3 m"}}


def test_vulcraft_allowable_shear_of_a_4_in_slab_on_2vli22():
    deck = {
        "depth": "2 in",
        "pitch": "12 in",
        "shear_strength": "2626 lb/ft",
        "rib_width": None,
        "rib_bottom": "5 in",
        "rib_top": "7 in",
    }
    slab = sdi(thickness="4 in", concrete="3000 psi", deck=deck, options={"method": "ASD"})
    kip_per_foot = 4448.22 / 0.3048
    assert slab["shear"].outcome.capacity / kip_per_foot == approx(3.03, abs=0.005)


@pytest.mark.parametrize(
    ("changes", "strength"),
    [
        ({}, 0.75 * 0.83 * 62_500 + 0.85 * 30_000),
        ({"deck": {"shear_strength": "90 kN/m"}}, 0.75 * 1.66 * 62_500),
        ({"deck": {"shear_strength": None}}, 0.75 * 0.83 * 62_500),
        ({"concrete": {"unit_weight": "110 pcf"}}, 0.75 * 0.75 * 0.83 * 62_500 + 0.85 * 30_000),
    ],
)
def test_shear_strength(changes, strength):
    check = sdi(**changes)["shear"]
    assert (check.status, check.outcome.capacity) == ("pass", approx(strength))


def test_the_shear_area_is_no_wider_than_the_pitch():
    # The webs reach the 300 mm pitch 100 mm up.
    slab = sdi(deck={"rib_bottom": "100 mm", "rib_top": "200 mm"})
    assert slab.A_v == approx((200 * 100 + 300 * 25) / 0.3)


def test_shear_fails_only_when_the_decks_share_is_known():
    heavy = {"live": "30 kPa"}
    assert sdi(loads=heavy)["shear"].status == "fail"
    assert sdi(loads=heavy, deck={"shear_strength": None})["shear"].status == "unchecked"
    assert sdi(deck={"rib_bottom": "250 mm", "rib_top": "50 mm"})["shear"].status == "unchecked"


def test_a_point_load_spreads_over_its_effective_width():
    slab = sdi(loads=POINT, point_load_size="100 mm")
    for_moment, for_shear = 250 + 2 * 270, 250 + 270
    assert slab.P_strip == approx(5e6 / for_moment)
    assert slab.V_u == approx(4.8 * 1500 + 1.6 * 0.9 * 5e6 / for_shear)
    assert sdi(loads={"live": "5 kN"}).b_e == approx(106.8 * 75 / 125 * 25.4)
    assert sdi(loads={"live": "5 kN"}, deck={"cells": 2}).P_strip == approx(5e6 / 600)


def test_a_wall_across_the_span_does_not_spread_or_punch():
    slab = sdi(loads={"live": {"value": "5 kN/m", "at": "1.5 m"}})
    assert slab.M_u == approx(5.4e6 + 1.6 * 5000 * 750)
    assert slab["punching"].status == slab["transverse-flexure"].status == "not_applicable"


def test_punching():
    check = sdi(loads={**POINT, "superimposed": {"value": "2 kN", "at": "0.32 m"}})["punching"]
    assert check.outcome[:2] == approx((1.6 * 5000 + 1.2 * 2000, 0.75 * 1.66 * 300 * 75))
    assert check.status == "pass"
    assert sdi(loads={"live": "20 kN"})["punching"].status == "fail"


def test_the_mesh_carries_the_moment_across_the_ribs():
    check, T = sdi(loads=POINT)["transverse-flexure"], pi * 9 / 0.15 * 500
    demand, capacity = 8000 * 690 / (15 * 1500) * 1000, 0.9 * T * (28 - T / 21_250 / 2)
    assert (check.status, check.outcome[:2]) == ("pass", approx((demand, capacity)))
    assert sdi(loads={"live": "20 kN"})["transverse-flexure"].status == "fail"


def test_deflection_on_the_average_inertia():
    per_load = 5 * 3000**4 / (384 * 203_400 * (I_U + I_CR) / 2)
    slab = sdi()
    assert slab["deflection-live"].outcome[:2] == approx((3 * per_load, 3000 / 360))
    assert slab["deflection-total"].outcome[:2] == approx((4.5 * per_load, 3000 / 240))
    assert sdi(props=1).deflection_total == approx(7 * per_load)


@pytest.mark.parametrize("name", ["deflection-live", "deflection-total"])
def test_deflection_statuses(name):
    changes = ({}, {"span": "6 m"}, {"loads": {"live": None}}, {"loads": {"factored": True}})
    assert [sdi(**each)[name].status for each in changes] == [
        "pass",
        "fail",
        "unchecked",
        "unchecked",
    ]


@pytest.mark.parametrize(
    ("mesh", "thickness", "status"),
    [
        ("59 mm2/m", "125 mm", "pass"),
        ("58 mm2/m", "125 mm", "fail"),
        ("70 mm2/m", "150 mm", "fail"),
        ("M5-150", "150 mm", "pass"),
        (None, "125 mm", "unchecked"),
    ],
)
def test_shrinkage_steel(mesh, thickness, status):
    assert sdi(mesh=mesh, thickness=thickness)["shrinkage-steel"].status == status


def test_a_catalogue_deck_gives_only_what_its_source_gives():
    slab = sdi(deck="smartdek 1,0")
    assert slab.member.member.deck.area == 1143.75
    assert slab["flexure"].reason.blanks == {"key": "deck.fy"}
    completed = {**dict.fromkeys(SLAB["deck"]), "name": "SMARTDEK 0.7", "fy": "550 MPa"}
    deck = sdi(deck=completed).member.member.deck
    assert (deck.inertia, deck.fy) == (409_687.5, 550)
