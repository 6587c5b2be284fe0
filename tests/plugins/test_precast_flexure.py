import pytest
from hypothesis import given, settings, strategies as st
from pytest import approx

from support import Checked
from support.precast import (
    ACI,
    I_C,
    PRETENSIONED,
    SNI,
    STRAIGHT,
    Y_C,
    S,
    beam,
    decked,
    moment,
    place_of,
)

BETA = 0.85 - 0.008 * 6
BARS = {"area": "1000 mm2", "fy": "400 MPa", "height": "50 mm"}


def bonded(A_ps=1200, b=400, d=800, f_c=36, beta=BETA, gamma=0.28, T_s=0):
    return 1860 * (1 - gamma / beta * (A_ps * 1860 + T_s) / (b * d * f_c))


def test_mccormac_and_brown_strength_even_without_the_prestress():
    member = {
        "id": "19.3",
        "kind": "precast_girder",
        "span": "30 ft",
        "section": {"shape": "rectangle", "width": "12 in", "depth": "24 in"},
        "concrete": "5000 psi",
        "loads": {"live": "1 klf"},
        "tendon": {"area": "1.4 in2", "fpu": "275 ksi", "fpy": "240 ksi", "height": "2.5 in"},
    }
    checked = Checked(member, SNI)
    published = (233.9 * 6.894757, 449.2 * 1.355818e6)
    assert (checked.f_ps, checked.phi_M_n) == approx(published, rel=2e-3)
    assert checked["flexure"].status == "unchecked"


@pytest.mark.parametrize(
    ("steel", "gamma"),
    [({}, 0.28), ({"relaxation": "stress-relieved"}, 0.40), ({"fpy": "1500 MPa"}, 0.55)],
)
def test_rectangular_strength(steel, gamma):
    T = 1200 * bonded(gamma=gamma)
    check = beam(tendon=steel)["flexure"]
    assert check.outcome[:2] == approx((moment(30.4), 0.9 * T * (800 - T / (1.7 * 36 * 400))))


def test_bars_add_their_yield_force():
    T_p = 1200 * bonded(T_s=4e5)
    a = (T_p + 4e5) / (0.85 * 36 * 400)
    assert beam(bars=BARS).M_n == approx(T_p * (800 - a / 2) + 4e5 * (950 - a / 2))


def test_bars_that_do_not_yield_are_left_out():
    heavy = {"area": "2400 mm2"}
    checked = beam(tendon=heavy, bars={**BARS, "height": "450 mm"})
    assert checked["flexure"].ratio == approx(beam(tendon=heavy)["flexure"].ratio)


def test_flanged_strength_uses_each_concrete():
    checked = decked(slab={"thickness": "40 mm", "effective_width": "1 m"})
    T, C_f = 1200 * bonded(b=1000, d=840, f_c=25, beta=0.85), 0.85 * 25 * 1000 * 40
    web = (T - C_f) / (0.85 * 36 * 400)
    assert checked.a == approx(40 + web)
    assert checked.M_n == approx(C_f * 820 + (T - C_f) * (800 - web / 2))
    assert checked.c == approx((40 + web) / BETA)


@pytest.mark.parametrize(
    ("code", "changes", "f_ps"),
    [
        (ACI, {}, 1070 + 36 / (100 * 1200 / 320_000)),
        (ACI, {"span": "36 m"}, 1070 + 36 / (300 * 1200 / 320_000)),
        (ACI, {"area": "200 mm2"}, 1400),
        (SNI, {"area": "200 mm2"}, 1420),
        (ACI, {"area": "200 mm2", "span": "36 m"}, 1200),
        (SNI, {"area": "200 mm2", "span": "36 m"}, 1210),
        (ACI, {"fpy": "1100 MPa"}, 1100),
    ],
)
def test_unbonded_tendon_stress(code, changes, f_ps):
    tendon = {**changes, "bonded": False, "span": None}
    assert beam(code, span=changes.get("span", "16 m"), tendon=tendon).f_ps == approx(f_ps)


@pytest.mark.parametrize("code", [ACI, SNI])
@pytest.mark.parametrize(
    ("tendon", "reason"),
    [({"loss": "26 %"}, "prestress_too_low"), ({"fpy": "1450 MPa"}, "yield_ratio_too_low")],
)
def test_the_approximate_stress_is_refused_outside_its_range(code, tendon, reason):
    checked = beam(code, tendon=tendon)
    assert (checked["flexure"].status, checked["flexure"].reason.key) == ("unchecked", reason)
    assert "f_ps" not in checked.values


def test_past_the_limit_the_concrete_sets_the_strength():
    checked = beam(tendon={"area": "3000 mm2"})
    omega = 0.36 * BETA
    assert checked.M_n == approx(36 * 400 * 800**2 * omega * (1 - omega / 1.7))
    assert checked.omega == approx(3000 * bonded(3000) / (400 * 800 * 36))


@pytest.mark.parametrize("area", [1200, 2400, 6000])
def test_phi_follows_the_strain(area):
    beta = 0.85 - 0.05 * 8 / 7
    c = area * max(bonded(area, beta=beta), 1000) / (0.85 * 36 * 400 * beta)
    phi = min(max(0.65 + 0.25 * (0.003 * (800 - c) / c - 0.002) / 0.003, 0.65), 0.9)
    assert beam(SNI, tendon={"area": f"{area} mm2"}).phi == approx(phi)


def test_a_harped_tendon_is_weakest_off_midspan():
    def ratio(x):
        d = 500 + 300 * x / 8000
        T = 1200 * bonded(d=d)
        return moment(30.4, x) / (0.9 * T * (d - T / (1.7 * 36 * 400)))

    check = beam(tendon={"profile": "harped"})["flexure"]
    assert check.ratio == approx(max(map(ratio, range(0, 8001, 10))), rel=1e-4)
    assert 5000 < place_of(check) < 7500


@pytest.mark.parametrize(("code", "beta"), [(ACI, BETA), (SNI, 0.85 - 0.4 / 7)])
def test_strand_near_its_end_is_not_developed(code, beta):
    live = {"value": "1500 kN", "at": "1.2 m"}
    check = beam(code, tendon=PRETENSIONED, loads={"live": live})["flexure"]
    l_t = 1000 / 21 * 12.7
    l_d = l_t + (bonded(beta=beta) - 1000) / 7 * 12.7
    T = 1200 * (1000 + 7 * (1200 - l_t) / 12.7)
    phi = 0.9 if code == ACI else 0.75 + 0.15 * (1200 - l_t) / (l_d - l_t)
    assert place_of(check) == 1200
    assert check.outcome.capacity == approx(phi * T * (800 - T / (1.7 * 36 * 400)))


@pytest.mark.parametrize(
    ("code", "loads", "w_u"),
    [
        (ACI, {"wind": "20 kN/m"}, 0.75 * (1.4 * 12 + 1.7 * 8 + 1.7 * 20)),
        (ACI, {"wind": "-200 kN/m"}, 1.4 * 12 + 1.7 * 8),
        (ACI, {"earthquake": "-20 kN/m"}, 0.75 * (1.4 * 12 + 1.7 * 8 + 1.87 * 20)),
        (ACI, {"earth": "3 kN/m"}, 1.4 * 12 + 1.7 * 11),
        (ACI, {"restraint": "9 kN/m"}, 0.75 * (1.4 * 21 + 1.7 * 8)),
        (ACI, {"restraint": "30 kN/m"}, 1.4 * 42),
        (ACI, {"live": "30 kN/m", "factored": True}, 1.4 * 10 + 32),
        (SNI, {}, 1.2 * 12 + 1.6 * 8),
        (SNI, {"live": "1 kN/m"}, 1.4 * 12),
    ],
)
def test_combinations(code, loads, w_u):
    assert beam(code, loads=loads).M_u == approx(moment(w_u))


@pytest.mark.parametrize(("case", "factor"), [("wind", 1.3), ("earthquake", 1.43), ("earth", 1.7)])
def test_uplift_against_nine_tenths_of_the_dead_load(case, factor):
    for share, status in ((0.99, "not_applicable"), (1.01, "unchecked")):
        loads = {case: f"{-share * 0.9 * 12 / factor:.4f} kN/m"}
        assert beam(loads=loads)["uplift"].status == status


@pytest.mark.parametrize(("code", "f_r"), [(ACI, 0.7 * 6), (SNI, 0.62 * 6)])
def test_cracking_moment_of_an_unshored_girder(code, f_r):
    M_b = moment(17.5)
    assert decked(code).M_cr == approx(M_b + I_C / Y_C * (f_r + 3 + (1.2e6 * 300 - M_b) / S))


def test_double_strength_waives_the_cracking_rule():
    check = beam(span="5 m", tendon={"area": "150 mm2", **STRAIGHT})["cracking-reserve"]
    assert check.reason.key == "strength_is_doubled"


def test_an_unstressed_girder_has_only_its_bars_at_casting():
    late = {"stressed": "after-slab"}
    assert decked(tendon=late)["casting-flexure"].reason.blanks == {"key": "bars"}
    outcome = decked(tendon=late, bars=BARS)["casting-flexure"].outcome
    assert outcome[:2] == approx((moment(1.4 * 17.5), 0.9 * 4e5 * (950 - 4e5 / (1.7 * 14_400))))


@settings(max_examples=20)
@given(st.sampled_from([ACI, SNI]), st.integers(300, 6000), st.integers(1, 40))
def test_strength_has_no_jump_and_more_load_never_helps(code, area, live):
    one = decked(code, tendon={"area": f"{area} mm2"}, loads={"live": f"{live} kN/m"})
    more = decked(code, tendon={"area": f"{area} mm2"}, loads={"live": f"{live + 1} kN/m"})
    for name in ("flexure", "shear", "horizontal-shear", "service-tension"):
        assert more[name].ratio >= one[name].ratio * (1 - 1e-3)
    assert decked(code, tendon={"area": f"{area + 1} mm2"}).M_n == approx(one.M_n, rel=0.004)
    assert one.M_n < area * 1860 * (1150 - 200)
