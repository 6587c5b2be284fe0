"""Tendons and cover plates, against numerical integration along the span."""

from functools import partial

import numpy as np
import pytest
from pytest import approx

from komposit_core import render
from komposit_core.testing.phrases import unphrased
from support import Checked
from support.floors import (
    BEAM,
    I_S,
    M_D,
    M_L,
    M_SD,
    S_S,
    TENDON,
    E,
    L,
    X,
    deflected_shape,
    integral,
    point_moments,
    transformed,
    uniform_moments,
)

asd = partial(Checked, BEAM, "aisc-asd-1978")
A, Y, I = transformed(1800)
P_I, P_E = 200e3, 160e3

PROFILES = ["straight", "triangular", "trapezoidal", "parabolic"]
REACHES = [(0, L), (1000, 7000), (500, 6000)]
LIVE = {
    "uniform": ("8 kN/m", uniform_moments(8)),
    "point": ({"value": "60 kN", "at": "2.5 m"}, point_moments(60e3, 2500)),
    "partial": (
        {"value": "12 kN/m", "from": "4 m"},
        12 * 4000 * 2000 / L * X - 6 * np.maximum(X - 4000, 0) ** 2,
    ),
}


def heights(profile, start, end):
    if profile == "parabolic":
        return np.polyval(np.polyfit([start, (start + end) / 2, end], [250, -50, 250], 2), X)
    if profile == "straight":
        return np.full_like(X, -50)
    a = (end - start) / (2 if profile == "triangular" else 3)
    return np.interp(X, [start, start + a, end - a, end], [250, -50, -50, 250])


@pytest.mark.parametrize("live", LIVE)
@pytest.mark.parametrize(("start", "end"), REACHES)
@pytest.mark.parametrize("profile", PROFILES)
def test_a_tendon_agrees_with_numerical_integration(profile, start, end, live):
    tendon = {**TENDON, "profile": profile, "from": f"{start} mm", "to": f"{end} mm"}
    tendon["end_height"] = None if profile == "straight" else "250 mm"
    load, M = LIVE[live]
    beam = asd(tendon=tendon, loads={"live": load})

    acts = (X >= start) & (X <= end)
    e = (Y - heights(profile, start, end)) * acts
    flexibility = integral(e**2 / (E * I) + acts / (E * A) + acts / (E * 200))
    delta_P = integral(M * e / (E * I)) / flexibility
    assert beam.delta_P == approx(delta_P, rel=1e-4)

    camber = deflected_shape(e / (E * I))
    assert beam.camber_tendon == approx(P_E * camber[len(X) // 2], rel=1e-4)

    P, dead, later = P_E + delta_P, uniform_moments(6), uniform_moments(2)
    bottom = dead / S_S + (later + M - P * e) * Y / I - P * acts / A
    top = dead / S_S + (later + M - P * e) * (400 - Y) / I + P * acts / A
    assert beam["staged-stress"].outcome.demand == approx(max(bottom.max(), top.max()), rel=1e-3)

    S = np.minimum(I / Y, (1.35 + 0.35 * (later + M)[1:-1] / dead[1:-1]) * S_S)
    nominal = (dead + later + M)[1:-1] / S - (P * e * Y / I + P * acts / A)[1:-1]
    assert beam["steel-stress"].outcome.demand == approx(nominal.max(), rel=1e-3)

    slab = ((P_I * e - later) * (500 - Y) / I - P_I * acts / A) / 10
    assert beam["slab-tension"].outcome.demand == approx(max(slab.max(), 0), abs=2e-3)

    # Each stage's own peak is added, so the answer may be a little on the safe side.
    net = deflected_shape(M / (E * I)) - delta_P * camber
    assert net.max() * (1 - 1e-4) <= beam.deflection_live <= net.max() * 1.005
    net += deflected_shape(dead / (E * I_S) + later / (E * I)) - P_E * camber
    assert net.max() * (1 - 1e-4) <= beam.deflection_total <= net.max() * 1.02


def test_the_soffit_at_stressing_is_worst_at_the_anchorage():
    check = asd(tendon=TENDON, loads={"dead": "2 kN/m"})["stressing-steel"]
    assert check.outcome.demand == approx(P_I / A + P_I * (Y + 50) * Y / I)
    assert check.outcome.capacity == approx(150)


@pytest.mark.parametrize(
    ("name", "tendon"),
    [
        ("stressing-steel", {"area": "600 mm2"}),
        ("slab-tension", {"area": "600 mm2", "height": "-200 mm"}),
        ("tendon-service", {"initial_stress": "1600 MPa"}),
    ],
)
def test_tendon_limits(name, tendon):
    statuses = [asd(**changes)[name].status for changes in ({}, {"tendon": TENDON})]
    statuses.append(asd(tendon={**TENDON, **tendon})[name].status)
    assert statuses == ["not_applicable", "pass", "fail"]


def test_slab_tension_uses_the_strength_at_stressing_if_given():
    beam = asd(tendon=TENDON, slab={"concrete": {"fci": "16 MPa"}})
    assert beam["slab-tension"].outcome.capacity == approx(2.0)


def test_a_tendon_gets_no_credit_from_what_is_unknown():
    unstressed = asd(tendon={**TENDON, "initial_stress": None})
    from_moments = asd(tendon=TENDON, loads={"live": "64 kN.m"})
    assert {b["steel-stress"].status for b in (unstressed, from_moments)} == {"unchecked"}
    assert asd(tendon={**TENDON, "loss": None}).P_e == approx(0.8 * P_I)


def test_a_cover_plate_carries_only_later_load():
    _, Y_P, I_P = transformed(1800, (150, 10))
    plated = partial(asd, connection="9000 kN")
    beam = plated(cover_plate="150x10 mm")
    assert beam.f_steel_bottom == approx(M_D / S_S + M_SD * Y / I + M_L * Y_P / I_P)
    assert beam["plate-stress"].outcome.demand == approx(M_L * (Y_P + 10) / I_P)
    S_used = min(I / Y, (1.35 + 0.35 * M_SD / M_D) * S_S)
    assert beam.f_b == approx((M_D + M_SD) / S_used + M_L * Y_P / I_P)
    assert beam.deflection_live == approx(5 * 8 * L**4 / (384 * E * I_P))

    plate = {"width": "150 mm", "thickness": "10 mm", "before_superimposed": True}
    earlier = plated(cover_plate=plate, shored=True)
    expected = M_D * Y / I + (M_SD + M_L) * Y_P / I_P
    assert (earlier.f_steel_bottom, earlier.f_b) == approx((expected, expected))
    assert earlier.deflection_superimposed == approx(5 * 2 * L**4 / (384 * E * I_P))


def test_a_short_plate_leaves_the_beam_to_govern_at_its_end():
    _, _, I_P = transformed(1800, (150, 10))
    plate = {"width": "150 mm", "thickness": "10 mm", "from": "2.7 m", "to": "6 m"}
    beam = asd(cover_plate=plate, shored=True, connection="9000 kN")
    assert beam["steel-stress"].outcome.demand == approx(16 * 3000 * 5000 / 2 * Y / I)
    inertia = np.where((X > 3000) & (X < 5700), I_P, I)
    shape = deflected_shape(uniform_moments(8) / (E * inertia))
    assert beam.deflection_live == approx(shape.max(), rel=1e-4)


def test_a_plate_adds_no_studs():
    beam = asd(cover_plate="150x10 mm")
    assert (beam.V_h_prime, beam.V_h_p) == approx((7040 * 125, 8540 * 125))
    assert beam.S_eff_p < beam.S_tr_p


def test_plate_stress():
    weak = {"width": "150 mm", "thickness": "10 mm", "fy": "100 MPa"}
    changes = [{}, {"cover_plate": weak}, {"cover_plate": weak, "loads": {"live": "20 kN/m"}}]
    assert [asd(**c)["plate-stress"].status for c in changes] == ["not_applicable", "pass", "fail"]
    scaled = asd(cover_plate=weak, steel={"allowable": "150 MPa"})
    assert scaled["plate-stress"].outcome.capacity == approx(60)


@pytest.mark.parametrize("added", [{"tendon": TENDON}, {"cover_plate": "150x10 mm"}])
def test_the_comparison_shows_the_same_beam_without_its_strengthening(added):
    loads = {"self_weight": True, "dead": None}
    before, after = asd(loads=loads), asd(loads=loads, **added)
    [table] = [line for line in after["strengthening"].working.lines if hasattr(line, "columns")]
    keys = ("f_b", "f_steel_bottom", "f_slab_top", "deflection_live", "deflection_total")
    for (_, row), beam in zip(table.rows, (before, after), strict=True):
        assert row == approx([beam.values[key] for key in keys])
    assert after.f_b < before.f_b
    assert not unphrased(after.result)
    assert "With the strengthening" in render(after.result, "html")
