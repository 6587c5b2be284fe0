from math import pi, sqrt

import pytest
from pytest import approx

from komposit_core import Sheet, parse_project
from komposit_core.mechanics.prestress.concrete_shear import precast_web
from komposit_plugins.sni_2847_2019.girder_rules import RULES
from support import project_text
from support.precast import (
    ACI,
    LINKS,
    PRETENSIONED,
    SNI,
    L,
    S,
    beam,
    decked,
    moment,
    place_of,
    shaped,
)

A_V = 2 * pi * 25
POUND = 4.448222
CODES = {ACI: (30.4, 0.85, 0.3, 1 / 7), SNI: (27.2, 0.75, 0.29, 0.14)}
PLANK = {"shape": "hollow-core", "width": "1.2 m", "cores": 6, "core_diameter": "150 mm"}


def concrete_shear(code, x):
    """Of BEAM, worked apart from the product."""
    w_u, _, web, least = CODES[code]
    e, slope = 1200 * x * (L - x) / L**2, 1200 * (L - 2 * x) / L**2
    M_cre = S * (3 + 3) + 1.2e6 * e - moment(12, x)
    V_ci = 0.3 * 320_000 + (L / 2 - x) * (12 + (w_u - 12) * M_cre / moment(w_u - 12, x))
    V_cw = (web * 6 + 0.9) * 320_000 + 1.2e6 * slope / sqrt(1 + slope**2)
    return min(max(V_ci, least * 6 * 320_000), V_cw)


def test_mccormac_and_brown_shear_four_feet_from_the_support():
    member = {
        "id": "19.5",
        "kind": "precast_girder",
        "span": "20 ft",
        "section": {"shape": "rectangle", "width": "12 in", "depth": "24 in"},
        "concrete": {"fc": "4000 psi", "unit_weight": "150 pcf"},
        "loads": {"dead": "0.9 klf", "live": "2.1 klf"},
        "tendon": {
            "method": "post-tensioned",
            "area": "1 in2",
            "grade": 270,
            "loss": "0 %",
            "profile": "harped",
            "height": "3 in",
            "end_height": "12 in",
            "deviator": "6 ft",
            "initial_stress": "250 ksi",
        },
    }
    [girder], sheet = parse_project(project_text(member, [SNI])).members, Sheet(SNI)
    V_u, V_c, *_ = precast_web(sheet, girder, RULES).at(sheet, 48 * 25.4)
    assert (V_u / POUND, V_c / POUND) == approx((28_800, 54_634), rel=0.002)


@pytest.mark.parametrize("code", [ACI, SNI])
@pytest.mark.parametrize(("stirrups", "V_s"), [(LINKS, A_V * 400 * 800 / 300), ("none", 0)])
def test_the_worst_section_is_found(code, stirrups, V_s):
    w_u, phi, *_ = CODES[code]
    ratios = (
        w_u * (L / 2 - x) / (phi * (concrete_shear(code, x) + V_s)) for x in range(500, 8000, 5)
    )
    assert beam(code, stirrups=stirrups)["shear"].ratio == approx(max(ratios), rel=1e-3)


def test_web_shear_sees_the_prestress_build_up():
    checked = beam(span="5 m", tendon=PRETENSIONED, loads={"live": "200 kN/m"})
    f_pc = 3 * 500 / 635
    assert place_of(checked["shear"]) == 500
    assert checked.V_cw == approx(0.3 * (6 + f_pc) * 400 * 800)


def test_a_load_near_the_support_is_not_skipped():
    check = beam(loads={"live": {"value": "900 kN", "at": "300 mm"}})["shear"]
    assert place_of(check) <= 300
    assert check.outcome.demand > 1.7 * 880e3


def test_wider_spacing_governs_where_it_starts():
    stirrups = {"spacing": "600 mm", "end_spacing": "100 mm", "end_length": "5 m"}
    assert place_of(beam(stirrups=stirrups)["shear"]) == approx(5000, abs=1)


@pytest.mark.parametrize(("code", "f_yt"), [(ACI, 400), (SNI, 420)])
def test_stirrup_yield_is_capped(code, f_yt):
    assert beam(code, stirrups={"fy": "550 MPa"}).f_yt == f_yt


def test_strong_and_lightweight_concrete():
    assert beam(SNI, concrete={"fc": "90 MPa"}).f_c_shear == approx(8.3**2)
    assert beam(concrete={"unit_weight": "18 kN/m3"}).f_r == approx(0.75 * 0.7 * 6)


@pytest.mark.parametrize(("code", "rate"), [(ACI, 1 / 3), (SNI, 0.062 * 6)])
def test_least_stirrups(code, rate):
    heavy = {"live": "20 kN/m"}
    eased = 1200 * 1860 * 300 / (80 * 400 * 800) * sqrt(2)
    assert beam(code, loads=heavy)["stirrup-area"].outcome.demand == approx(eased)
    slack = beam(code, loads=heavy, tendon={"loss": "45 %"})
    assert slack["stirrup-area"].outcome.demand == approx(rate * 300)


@pytest.mark.parametrize(("live", "s_max"), [(20, 600), (120, 300)])
def test_spacing_halves_under_heavy_shear(live, s_max):
    assert beam(loads={"live": f"{live} kN/m"})["stirrup-spacing"].outcome.capacity == s_max


def test_absent_stirrups_are_asked_for_only_if_they_matter():
    def statuses(stirrups, live):
        checked = beam(stirrups=stirrups, loads={"live": f"{live} kN/m", "superimposed": None})
        return [checked[name].status for name in ("shear", "stirrup-area", "stirrup-spacing")]

    assert statuses(None, 0) == ["pass", "not_applicable", "not_applicable"]
    assert statuses(None, 15) == ["pass", "unchecked", "unchecked"]
    assert statuses(None, 60) == ["unchecked"] * 3
    assert statuses("none", 15) == ["pass", "fail", "not_applicable"]
    assert statuses("none", 60) == ["fail", "fail", "not_applicable"]


@pytest.mark.parametrize(
    ("code", "depth", "status"),
    [(ACI, 320, "not_applicable"), (SNI, 315, "not_applicable"), (SNI, 320, "fail")],
)
def test_planks_are_spared_the_least_stirrups(code, depth, status):
    tendon = {**PRETENSIONED, "height": "40 mm", "area": "800 mm2"}
    plank = {**PLANK, "depth": f"{depth} mm"}
    checked = shaped(
        plank, code, span="8 m", tendon=tendon, stirrups=None, loads={"live": "9 kN/m"}
    )
    assert (checked["shear"].status, checked["stirrup-area"].status) == ("pass", status)


def test_a_deep_beam_is_not_checked():
    assert beam(span="3.9 m")["shear"].reason.key == "precast_is_deep"


@pytest.mark.parametrize(
    ("interface", "aci", "sni"),
    [
        ({}, 2.5, 1.8 + 0.6 * A_V * 400 / (400 * 300)),
        ({"ties": {"diameter": "19 mm", "spacing": "100 mm"}}, 2.5, 3.5),
        ({"ties": None}, 0.6, 0.55),
        ({"ties": {"diameter": "6 mm"}}, 0.6, 0.55),
        ({"surface": "smooth"}, 0.6, 0.55),
        ({"surface": "smooth", "ties": "none"}, 0, 0),
    ],
)
def test_horizontal_shear(interface, aci, sni):
    old, new = (decked(code, interface=interface)["horizontal-shear"] for code in (ACI, SNI))
    assert old.outcome[:2] == approx(((1.4 * 19.5 + 8.5) * 8000, 0.85 * aci * 400 * 650))
    assert new.outcome[:2] == approx(((1.2 * 19.5 + 8) * 8000, 0.75 * sni * 400 * 920))


def test_ties_that_are_not_needed_may_be_far_apart():
    checked = decked(span="6 m", interface={"ties": {"spacing": "900 mm"}})
    assert checked["tie-spacing"].reason.key == "interface_needs_no_ties"
