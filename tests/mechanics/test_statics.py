from itertools import accumulate

import pytest
from hypothesis import given, strategies as st
from pytest import approx

from komposit_core import Length, Loads, Sheet, Symbol, Unchecked, statics
from komposit_core.model.loads import Traffic
from support import Checked
from support.decks import SLAB

L, STRIPS = 6000.0, 1200
STEP = L / STRIPS
ONCE = statics.Combinations({"L": ("live",)}, "1.0L")
DEFLECTION = Symbol("delta", Length)

places = st.integers(1, 119).map(lambda n: n * 50.0)
patches = st.tuples(st.floats(1, 30), st.lists(places, min_size=2, max_size=2, unique=True))
loads = st.builds(
    statics.SpanLoad,
    uniform=st.sampled_from([0.0, 2.0, 9.0]),
    patches=st.lists(patches.map(lambda p: (p[0], *sorted(p[1]))), max_size=2).map(tuple),
    points=st.lists(st.tuples(st.floats(1e3, 5e4), places), max_size=3).map(tuple),
    moment=st.just(0.0),
    shear=st.just(0.0),
)


def integrated(load):
    """Reactions and moments by equilibrium of many small forces."""
    middles = [(i + 0.5) * STEP for i in range(STRIPS)]
    spread = [load.uniform + sum(w for w, a, b in load.patches if a < x < b) for x in middles]
    forces = [(w * STEP, x) for w, x in zip(spread, middles, strict=True)] + list(load.points)
    right = sum(P * x for P, x in forces) / L
    left = sum(P for P, _ in forces) - right
    shear, moments = left, [0.0]
    for i, w in enumerate(spread):
        shear -= sum(P for P, a in load.points if a == i * STEP)
        moments.append(moments[-1] + shear * STEP - w * STEP**2 / 2)
        shear -= w * STEP
    return left, right, moments


@given(loads)
def test_effects_agree_with_integration(load):
    left, right, moments = integrated(load)
    loading = statics.Loading(L, {"live": load})
    assert statics.factored_moment(Sheet(), loading, ONCE).value == approx(
        max(moments), rel=1e-4, abs=1e-3
    )
    assert statics.factored_shear(Sheet(), loading, ONCE).value == approx(
        max(left, right), abs=1e-3
    )

    sag = list(accumulate(accumulate(M * STEP**2 / 2e13 for M in moments), initial=0))[:-1]
    greatest = max(sag[-1] * i / STRIPS - y for i, y in enumerate(sag))
    found = statics.greatest_deflection(Sheet(), DEFLECTION, load, L, 2e5, 1e8)
    assert found == approx(greatest, rel=1e-3, abs=1e-9)


def test_a_bare_moment_gives_no_shear_and_no_deflection():
    load = statics.SpanLoad(moment=5e6, shear=None)
    with pytest.raises(Unchecked):
        statics.factored_shear(Sheet(), statics.Loading(L, {"live": load}), ONCE)
    with pytest.raises(Unchecked):
        statics.greatest_deflection(Sheet(), DEFLECTION, load, L, 2e5, 1e8)


def test_a_given_shear_adds_at_the_worse_end():
    load = statics.SpanLoad(points=((6000.0, 5000.0),), moment=1e6, shear=700.0)
    shear = statics.factored_shear(Sheet(), statics.Loading(L, {"live": load}), ONCE)
    assert (shear.value, shear.x) == (approx(5700), L)


def test_factored_loads_give_no_service_effects():
    loading = statics.Loading(L, {"live": statics.SpanLoad(1.0)}, factored=True)
    with pytest.raises(Unchecked):
        loading.unfactored("live")


# The strip spans 3 m, so a line load of 1 kN/m gives 1.125 kN·m. Its self weight is 2.5 kN/m.
@pytest.mark.parametrize(
    ("loads", "kilonewton_metres"),
    [
        ({"live": "0 kPa"}, 1.4 * 4 * 1.125),
        ({"live": "3 kN/m"}, (4.8 + 4.8) * 1.125),
        ({"live": ["1 kPa", "2 kN/m"]}, (4.8 + 4.8) * 1.125),
        ({"live": "10 kN"}, 4.8 * 1.125 + 1.6 * 7.5),
        ({"live": {"value": "10 kN/m", "at": "1.5 m"}}, 4.8 * 1.125 + 1.6 * 7.5),
        ({"live": {"value": "4 kPa", "from": "1 m", "to": "2 m"}}, 4.8 * 1.125 + 1.6 * 2.5),
        ({"live": "5 kN.m"}, 4.8 * 1.125 + 1.6 * 5),
        ({"live": {"moment": "5 kN.m/m", "shear": "4 kN/m"}}, 4.8 * 1.125 + 1.6 * 5),
        ({"self_weight": False}, (1.8 + 4.8) * 1.125),
        ({"factored": True}, (1.2 * 2.5 + 1.5 + 3) * 1.125),
        ({"factored": "sni-2847-2019", "rain": "1 kPa", "roof_live": "1 kPa"}, (3 + 6.5) * 1.125),
        ({"live": None, "roof_live": "1 kPa", "rain": "2 kPa"}, (4.8 + 3.2) * 1.125),
        ({"factored": True, "wind": "-3 kPa"}, (3 + 4.5) * 1.125),
        ({"factored": True, "earthquake": "-3 kPa"}, (3 + 7.5) * 1.125),
        ({"wind": "4 kPa"}, (4.8 + 4 + 3) * 1.125),
        ({"earthquake": "-3 kPa"}, (4.8 + 3 + 3) * 1.125),
    ],
)
def test_forms_of_load(loads, kilonewton_metres):
    assert Checked(SLAB, "sni-2847-2019", loads=loads).M_u == approx(kilonewton_metres * 1e6)


@pytest.mark.parametrize("loads", [{"live": None}, {"live": []}, {"factored": "sni-2847-2019"}])
def test_what_cannot_be_derived_is_unchecked(loads):
    assert Checked(SLAB, "sdi-2017", loads=loads)["flexure"].status == "unchecked"


def test_a_factored_live_load_does_not_hide_uplift():
    loads = {"factored": True, "wind": "-5 kPa"}
    assert Checked(SLAB, "sdi-2017", loads=loads)["uplift"].status == "unchecked"


def test_a_moving_load_is_never_taken_for_nothing():
    loads = Loads(traffic=(Traffic(axles=(1e5,)),))
    with pytest.raises(Unchecked):
        statics.span_loading(Sheet(), loads, L, 2000.0, {})


@pytest.mark.parametrize("live", ["3 kPa", "3.375 kN.m"])
def test_a_factored_moment_is_not_given_as_m_live(live):
    values = Checked(SLAB, "sdi-2017", loads={"factored": True, "live": live}).values
    assert (values["M_live_factored"], "M_live" in values) == (approx(3.375e6), False)
