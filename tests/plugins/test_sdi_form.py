"""The bare deck. On the strip, the wet concrete is 2.4 kN/m and the deck 0.1."""

from functools import partial

import pytest
from hypothesis import given, strategies as st
from pytest import approx

from support import Checked
from support.decks import SLAB

sdi = partial(Checked, {**SLAB, "span": "2 m"}, "sdi-2017")
ASD = {"method": "ASD"}
CHECKS = ("form-sagging", "form-hogging", "form-shear", "form-interaction", "form-deflection")

W_P = 1.6 * 2.4 + 1.2 * 0.1
W = W_P + 1.4 * 0.9576
P = 1.4 * 2189
M_R, V_R, EI = 0.9 * 300 * 15_000, 0.95 * 30_000, 203_400 * 400_000


@pytest.mark.parametrize(
    ("spans", "point", "sagging", "shear", "deflection"),
    [
        (1, 0.25, 0.125, 0.5, 0.013),
        (2, 0.203, 0.096, 0.625, 0.0054),
        (4, 0.2, 0.094, 0.617, 0.0069),
    ],
)
def test_each_number_of_spans(spans, point, sagging, shear, deflection):
    slab = sdi(spans=spans)
    assert slab["form-sagging"].outcome[:2] == approx((point * P * 2000 + sagging * W_P * 4e6, M_R))
    assert slab["form-shear"].outcome[:2] == approx((shear * W_P * 2000 + P, V_R))
    assert slab["form-deflection"].outcome[:2] == approx(
        (deflection * 2.5 * 16e12 / EI, 2000 / 180)
    )


@pytest.mark.parametrize(("spans", "hogging", "shear"), [(2, 0.125, 0.625), (3, 0.117, 0.617)])
def test_over_an_interior_support(spans, hogging, shear):
    slab = sdi(spans=spans, deck={"section_modulus_hogging": "12000 mm3/m"})
    M, V = hogging * W * 4e6, shear * W * 2000
    assert slab["form-hogging"].outcome[:2] == approx((M, 0.8 * M_R))
    assert slab.U**2 == approx((M / (0.8 * M_R)) ** 2 + (V / V_R) ** 2)


@pytest.mark.parametrize("name", CHECKS)
def test_each_check_passes_and_fails(name):
    assert sdi(spans=2)[name].status == "pass"
    assert sdi(spans=2, span="4 m", deck={"shear_strength": "12 kN/m"})[name].status == "fail"


def test_a_single_span_does_not_hog():
    assert sdi()["form-hogging"].status == sdi()["form-interaction"].status == "not_applicable"


def test_a_long_span_takes_the_uniform_case_and_the_fixed_deflection_limit():
    slab = sdi(span="5 m")
    assert (slab.M_f_pos, slab.V_f, slab.delta_f_max) == approx((W * 25e6 / 8, W * 2500, 19.05))


def test_props_make_shorter_continuous_spans():
    propped, continuous = sdi(span="4 m", props=1), sdi(spans=2)
    assert [propped[name].ratio for name in CHECKS] == [continuous[name].ratio for name in CHECKS]


def test_the_load_before_the_pour_governs_a_very_light_slab():
    slab = sdi(loads={"self_weight": False, "dead": "1 kPa"})
    assert slab.w_f == approx(1.4 * 2.394)


def test_given_construction_loads_count_where_they_exceed_the_minimum():
    slab = sdi(loads={"construction": ["2 kPa", "3 kN"], "dead": "0.5 kPa"})
    assert (slab.w_f, slab.P_f) == approx((W_P + 1.6 * 0.5 + 2.8, 4200))
    assert sdi(loads={"construction": "0.5 kPa"}).w_f == approx(W)


def test_allowable_strength_design():
    slab = sdi(options=ASD)
    assert slab["form-sagging"].outcome[:2] == approx((2189 * 500 + 2.5 * 5e5, 4.5e6 / 1.67))
    assert slab["form-shear"].outcome.capacity == approx(30_000 / 1.6)
    assert slab["flexure"].outcome[:2] == approx((7 * 5e5, slab.M_n / 1.75))
    crushing = sdi(options=ASD, concrete={"fc": "10 MPa"}, deck={"area": "2000 mm2/m"})
    assert crushing.M_allow == approx(crushing.M_ro / 2.3)


def test_a_cantilever():
    slab = sdi(cantilever="0.5 m")
    M = W_P * 500**2 / 2 + P * 500
    assert slab["form-hogging"].outcome.demand == approx(M)
    assert slab.V_f_cant == approx(W * 1000 + M / 2000)
    # Its own bending, and the turning of the support under the root moment.
    assert slab.delta_tip == approx((2.5 * 500**4 / 8 + 2.5 * 500**2 / 2 * 2000 / 3 * 500) / EI)
    long = sdi(cantilever="1.5 m")
    assert {long[name].status for name in ("form-hogging", "form-deflection")} == {"fail"}


@pytest.mark.parametrize(
    "changes",
    [
        {"shored": True},
        {"deck": {"section_modulus": None}},
        {"loads": {"dead": "2 kN"}},
        {"loads": {"self_weight": False}},
        {"loads": {"dead": "1 kPa", "factored": True}},
    ],
)
def test_what_cannot_be_answered(changes):
    assert sdi(**changes)["form-sagging"].status == "unchecked"


@given(
    st.integers(1, 3), st.integers(100, 250), st.integers(8, 40), st.integers(6, 24), st.booleans()
)
def test_the_longest_unpropped_span_just_passes(spans, h, shear, modulus, asd):
    deck = {"shear_strength": f"{shear} kN/m", "section_modulus": f"{modulus} cm3/m"}
    slab = partial(sdi, spans=spans, thickness=f"{h} mm", deck=deck, options=ASD if asd else None)
    at_limit = slab(span=f"{slab().L_unpropped:.6f} mm")
    assert max(at_limit[name].ratio or 0 for name in CHECKS) == approx(1)
