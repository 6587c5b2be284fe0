from math import sqrt

import pytest
from pytest import approx

from support import Checked
from support.precast import ACI, E_C, I_C, I, L, S, beam, decked, moment


def sag(w, inertia=I):
    return 5 * w * L**4 / (384 * E_C * inertia)


def test_mccormac_and_brown_camber():
    member = {
        "id": "19.4",
        "kind": "precast_girder",
        "span": "30 ft",
        "section": {"shape": "rectangle", "width": "12 in", "depth": "20 in"},
        "concrete": {"fc": "5000 psi", "modulus": "4000 ksi", "unit_weight": "150 pcf"},
        "tendon": {
            "area": "1.2 in2",
            "grade": 270,
            "height": "4 in",
            "initial_stress": "175 ksi",
            "loss": "0 %",
        },
    }
    checked = Checked(member, ACI)
    inches = checked.camber_tendon / 25.4, checked.deflection_self_weight / 25.4
    assert inches == approx((0.638, 0.142), abs=5e-4)


@pytest.mark.parametrize(
    ("tendon", "drape"),
    [
        ({}, lambda x: 4 * x * (L - x) / L**2),
        ({"profile": "harped"}, lambda x: 2 * x / L),
        ({"profile": "harped", "deviator": "5 m"}, lambda x: min(x / 5000, 1)),
        ({"profile": "trapezoidal"}, lambda x: min(3 * x / L, 1)),
    ],
)
def test_camber_by_virtual_work(tendon, drape):
    work = sum(1.2e6 * (100 + 200 * drape(x)) * x * 10 for x in range(5, L // 2, 10))
    checked = beam(tendon={**tendon, "end_height": "400 mm"})
    assert checked.camber_tendon == approx(work / (E_C * I), rel=1e-5)


def test_the_balanced_load_leaves_even_compression():
    assert beam().w_bal == approx(11.25)
    checked = beam(loads={"superimposed": "1.25 kN/m", "live": "0 kN/m"})
    assert (checked.f_top_service, checked.f_bottom_service) == approx((-3, -3))


def test_multipliers_without_a_slab():
    up, own = sag(11.25) * 1.25 * 1.2, sag(10) * 1.2
    checked = beam()
    assert checked.deflection_erection == approx(1.85 * own - 1.8 * up)
    assert checked.deflection_final == approx(2.7 * own - 2.45 * up + 3 * sag(2))
    later = 0.85 * own - 0.65 * up + 3 * sag(2) + sag(8)
    assert checked["deflection-long-term"].outcome[:2] == approx((later, L / 240))
    strict = beam(options={"fragile_finishes": True, "sustained_live": "50 %"})
    assert strict["deflection-long-term"].outcome[:2] == approx((later + sag(8), L / 480))


@pytest.mark.parametrize(("shored", "slab"), [(False, 2.3 * sag(7.5)), (True, 3 * sag(7.5, I_C))])
def test_multipliers_with_a_slab(shored, slab):
    final = 2.4 * sag(10) * 1.2 - 2.2 * sag(11.25) * 1.5 + slab + 3 * sag(2, I_C)
    assert decked(shored=shored).deflection_final == approx(final)


def test_a_roof_has_the_looser_limit():
    check = beam(loads={"live": None, "roof_live": "8 kN/m"})["deflection-live"]
    assert check.outcome[:2] == approx((sag(8), L / 180))


def test_live_load_past_cracking_acts_on_the_cracked_section():
    cracking = ((0.7 * 6 + 3) * S + 1.2e6 * 300) / moment(1) - 12
    n = 195_000 / E_C
    I_cr = n * 1200 * 800**2 * (1 - 1.6 * sqrt(n * 1200 / (400 * 800)))
    delta = beam(loads={"live": "16 kN/m"}).deflection_live
    assert delta == approx(sag(cracking) + sag(16 - cracking, I_cr))


@pytest.mark.parametrize(
    "changes",
    [
        {"loads": {"superimposed": "20 kN/m"}},
        {"loads": {"live": "16 kN/m"}, "tendon": {"bonded": False}},
    ],
)
def test_cracking_beyond_the_method(changes):
    assert beam(**changes)["deflection-live"].reason.key == "cracked_beyond_method"
