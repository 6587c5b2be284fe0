from math import exp, sqrt

import pytest
from hypothesis import given, strategies as st
from pytest import approx

from support.precast import E_C, I_C, PRETENSIONED, Y_C, A, I, L, beam, decked, moment

E_P, E_CI = 195_000, 4700 * 5
DUCT = {"humidity": "70 %", "friction": 0.2, "wobble": "0.002 /m", "seating": "4 mm"}
K = 2e-6 + 0.2 * 0.15 / L  # the parabola turns through 8 × 300 / 16 000
FRICTION = 1400 * (1 - exp(-K * L))
SHRINKAGE = 8.2e-6 * E_P * (1 - 0.06 * A / 2800 / 25.4) * 30


def itemised(items, **tendon):
    return {"initial_stress": None, "loss": None, "itemised_losses": items, **tendon}


@pytest.mark.parametrize(("tendon", "left"), [({}, 0.80), (PRETENSIONED, 0.75)])
def test_customary_losses(tendon, left):
    assert beam(tendon={**tendon, "loss": None}).P_e == approx(1.5e6 * left)


def test_pretensioned_losses():
    checked = decked(tendon=itemised({"humidity": "70 %"}, **PRETENSIONED))
    f_cir = 0.9 * 1.68e6 * (1 / A + 300**2 / I) - moment(10) * 300 / I
    f_cds = moment(7.5) * 300 / I + moment(2) * (Y_C - 200) / I_C
    ES, CR = E_P / E_CI * f_cir, 2 * E_P / E_C * (f_cir - f_cds)
    RE = (34.5 - 0.04 * (SHRINKAGE + CR + ES)) * 1.05  # 1400 / 1860 rounds up to 0.76
    assert checked.f_pi == approx(1400 - ES)
    assert checked.f_pi - checked.f_se == approx(CR + SHRINKAGE + RE, rel=1e-3)


def test_post_tensioned_losses():
    checked = beam(tendon=itemised({**DUCT, "age": "8 days"}))
    gradient = FRICTION / L
    reach = sqrt(4 * E_P / gradient)
    f_p0 = 1400 * exp(-K * L / 2) - 2 * gradient * (reach - L / 2)
    f_cir = 1200 * f_p0 * (1 / A + 300**2 / I) - moment(10) * 300 / I
    assert checked.f_pi == approx(f_p0 - 0.5 * E_P / E_CI * f_cir)
    assert checked.Delta_f_CR == approx(1.6 * E_P / E_C * (f_cir - moment(2) * 300 / I))
    assert checked.Delta_f_SH == approx(0.77 * SHRINKAGE, rel=1e-3)
    assert checked["tendon-anchorage"].outcome.demand == approx(1400 - FRICTION)
    peak = checked["tendon-after-transfer"].outcome.demand
    assert peak == approx(1400 * exp(-K * reach) - checked.Delta_f_ES)


@given(st.integers(0, 20), st.integers(0, 30))
def test_the_seating_loss_gives_back_the_slip(slip, wobble):
    items = {**DUCT, "seating": f"{slip} mm", "wobble": f"{wobble / 1e4:.4f} /m"}
    checked = beam(tendon=itemised(items))
    places = range(10, L, 20)
    losses = (max(checked.Delta_f_A - 2 * checked.Delta_f_F * x / L, 0) for x in places)
    assert sum(losses) * 20 / E_P == approx(slip, abs=1e-3)


def test_an_unbonded_tendon_gets_no_relief_from_later_load():
    checked = beam(tendon=itemised(DUCT, bonded=False))
    assert checked.Delta_f_CR == approx(1.6 * E_P / E_C * max(checked.f_cir, checked.P_0 / A))


def test_a_given_initial_stress_leaves_only_the_losses_with_time():
    checked = beam(tendon={"loss": None, "itemised_losses": {"humidity": "70 %"}})
    f_cir = 1.5e6 * (1 / A + 300**2 / I) - moment(10) * 300 / I
    assert (checked.f_pi, checked.f_cir) == approx((1250, f_cir))
    assert checked.f_se == approx(1250 - checked.Delta_f_LT)


@pytest.mark.parametrize(
    ("tendon", "reason"),
    [
        (itemised({"humidity": "70 %"}), "missing_input"),
        (itemised(DUCT, jacking_stress=None), "missing_input"),
        (itemised(DUCT, jacking_stress="1700 MPa"), "relaxation_beyond_table"),
        (itemised(DUCT, jacking_stress="40 MPa"), "losses_take_everything"),
        ({"method": None, "loss": None}, "missing_input"),
    ],
)
def test_losses_that_cannot_be_found(tendon, reason):
    check = beam(tendon=tendon)["service-tension"]
    assert (check.status, check.reason.key) == ("unchecked", reason)
