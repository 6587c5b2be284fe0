"""What both codes for floor beams do alike."""

import random

import pytest
from pytest import approx

from komposit_core import render
from komposit_core.testing.phrases import unphrased
from support import Checked
from support.floors import BEAM, I_S, ON_DECK, TENDON, E, L

CODES = ["aisc-asd-1978", "sni-1729-2020"]
pytestmark = pytest.mark.parametrize("code", CODES)

DECKED = {**BEAM, "slab": {**BEAM["slab"], **ON_DECK}, "connection": "50 %"}
DECKED["studs"] = {**BEAM["studs"], "height": "100 mm", "count": 13}
ALONG = {"ribs": "along", "rib_width": "100 mm"}
THIN_FLANGE = {"top_flange": "120x7 mm"}


@pytest.mark.parametrize(
    ("name", "passing", "failing"),
    [
        (
            "deck-depth",
            {"slab": {"deck": {"depth": "3 in"}}},
            {"slab": {"deck": {"depth": "8 cm"}}},
        ),
        ("rib-width", {}, {"slab": {"deck": {"rib_width": "45 mm"}}}),
        (
            "rib-width",
            {"slab": {"deck": ALONG}},
            {"slab": {"deck": ALONG}, "studs": {"per_rib": 2}},
        ),
        ("slab-above-deck", {}, {"slab": {"thickness": "95 mm"}}),
        ("stud-count", {"studs": {"count": 30}}, {"studs": {"count": 5}}),
        ("stud-diameter", {"studs": {"diameter": "0.75 in"}}, {"studs": {"diameter": "22 mm"}}),
        (
            "stud-diameter",
            {"slab": {"deck": None}, "studs": {"diameter": "22 mm"}},
            {"slab": {"deck": None}, "studs": {"diameter": "28 mm"}},
        ),
        ("stud-flange", {}, {"section": THIN_FLANGE, "studs": {"per_rib": 2}}),
        ("stud-length", {"studs": {"height": "76 mm"}}, {"studs": {"height": "75 mm"}}),
        ("stud-projection", {}, {"studs": {"height": "85 mm"}}),
        ("stud-projection", {"slab": {"haunch": "10 mm"}}, {"slab": {"haunch": "20 mm"}}),
        ("stud-cover", {}, {"studs": {"height": "135 mm"}}),
        ("stud-row", {"studs": {"per_rib": 3}}, {"studs": {"per_rib": 4}}),
        ("stud-spacing-min", {}, {"studs": {"count": 14}}),
        (
            "stud-spacing-min",
            {"slab": {"deck": None}, "studs": {"count": 35}},
            {"slab": {"deck": None}, "studs": {"count": 36}},
        ),
        ("stud-spacing-max", {"studs": {"count": 5}}, {"studs": {"count": 4}}),
        (
            "stud-spacing-max",
            {"slab": {"deck": None, "thickness": "10 cm"}, "studs": {"count": 5}},
            {"slab": {"deck": None, "thickness": "9 cm"}, "studs": {"count": 5}},
        ),
        (
            "effective-width",
            {"slab": {"effective_width": "2 m"}},
            {"slab": {"effective_width": "2.1 m"}},
        ),
        (
            "deflection-dead",
            {"loads": {"dead": "16 kN/m"}, "camber": "1 cm"},
            {"loads": {"dead": "16 kN/m"}},
        ),
        ("deflection-live", {}, {"loads": {"live": "50 kN/m"}}),
        ("deflection-total", {}, {"loads": {"superimposed": "50 kN/m"}}),
        ("camber", {"camber": "8 mm"}, {"camber": "9 mm"}),
        ("shear", {}, {"loads": {"live": {"value": "400 kN", "at": "7.9 m"}}}),
    ],
)
def test_limits(code, name, passing, failing):
    statuses = [Checked(DECKED, code, **changes)[name].status for changes in (passing, failing)]
    assert statuses == ["pass", "fail"]


def test_what_does_not_concern_the_beam(code):
    assert Checked(BEAM, code)["deck-depth"].status == "not_applicable"
    assert Checked(BEAM, code, camber="0 mm")["camber"].status == "not_applicable"
    assert Checked(DECKED, code, section=THIN_FLANGE)["stud-flange"].status == "not_applicable"


def test_studs_are_counted_for_a_connection_and_unchecked_without_their_size(code):
    beam = Checked(BEAM, code)
    total, each = (beam.V_h, beam.q) if code == CODES[0] else (beam.C_f, beam.Q_n)
    assert (beam.N_req - 1) * each < total <= beam.N_req * each
    assert beam.stud_spacing == approx(4000 / beam.N_req)
    assert Checked(BEAM, code, studs=None)["stud-count"].status == "unchecked"
    assert Checked(BEAM, code, connection=None)["deflection-live"].status == "unchecked"


def test_studs_by_spacing(code):
    changes = {"span": "30 ft", "studs": {"spacing": "1 ft", "per_rib": 2}, "connection": None}
    assert Checked(BEAM, code, **changes).N == 30


def test_only_the_studs_up_to_an_off_centre_peak_count(code):
    loads = {"live": {"value": "200 kN", "at": "2 m"}}
    counted = Checked(BEAM, code, connection=None, studs={"count": 10}, loads=loads)
    total, each = ("V_h_prime", "q") if code == CODES[0] else ("Sigma_Q_n", "Q_n")
    assert counted.values[total] == approx(5 * counted.values[each])
    assert Checked(BEAM, code, loads=loads).N_req >= 2 * Checked(BEAM, code).N_req - 1


def test_deflections_by_stage(code):
    beam = Checked(BEAM, code, camber="5 mm", options={"total_deflection": 500})
    dead = 5 * 6 * L**4 / (384 * E * I_S)
    assert beam.deflection_dead == approx(dead)
    assert beam.deflection_total == approx(dead + beam.deflection_live * 10 / 8 - 5)
    assert beam["deflection-total"].outcome.capacity == 16
    shored = Checked(BEAM, code, shored=True)
    assert shored.deflection_dead == approx(shored.deflection_live * 6 / 8)


def test_the_construction_stage_needs_its_load_and_its_bracing(code):
    name = "construction-stress" if code == CODES[0] else "construction-flexure"

    def status(base=BEAM, **changes):
        return Checked(base, code, **changes)[name].status

    assert status() == "pass"
    assert status(shored=True) == "not_applicable"
    assert status(loads={"construction": None}) == "unchecked"
    assert status(loads={"construction": None, "dead": "30 kN/m"}) == "fail"
    assert status(unbraced_length=None) == "unchecked"
    assert status(DECKED, unbraced_length=None) == "pass"


def test_without_a_live_load_nothing_passes_on_strength(code):
    beam = Checked(BEAM, code, loads={"live": None})
    strength = "steel-stress" if code == CODES[0] else "flexure"
    assert {beam[name].status for name in (strength, "shear", "deflection-live")} == {"unchecked"}
    assert ("I_n" if code == CODES[0] else "M_n") in beam.values


def random_beam(chance):
    """Changes to BEAM, as a function of a factor on the live load."""
    pick = chance.choice
    at, start = chance.randrange(0, 8001, 250), chance.randrange(0, 6000, 500)
    form = pick(
        [{"unit": "kPa"}, {"unit": "kN", "at": f"{at} mm"}, {"unit": "kN/m", "from": f"{start} mm"}]
    )
    unit, size = form.pop("unit"), chance.uniform(1, 20)
    added = pick(
        [
            {},
            {"tendon": {**TENDON, "profile": "parabolic", "end_height": "3 cm", "to": "7 m"}},
            {"cover_plate": {"width": "15 cm", "thickness": "12 mm", "from": pick(["0 m", "1 m"])}},
        ]
    )
    deck = {**ON_DECK["deck"], "ribs": pick(["across", "along"]), "mass": "0.1 kPa"}
    changes = {
        **added,
        "shored": pick([True, False]),
        "position": pick(["interior", "edge"]),
        "unbraced_length": pick(["0 m", "4 m", "8 m"]),
        "connection": pick(["30 %", "100 %", "800 kN"]),
        "studs": {"height": "100 mm"},
        "slab": {
            "thickness": pick(["12 cm", "25 cm"]),
            **pick([{}, {"deck": deck}, {"haunch": "3 cm"}]),
        },
    }
    own = pick([True, False])
    return lambda k: {
        **changes,
        "loads": {"self_weight": own, "live": {"value": f"{k * size:.3f} {unit}", **form}},
    }


@pytest.mark.parametrize("seed", range(25))
def test_more_load_never_helps_and_every_beam_is_reported(code, seed):
    changes = random_beam(random.Random(seed))
    light, heavy = (Checked(BEAM, code, **changes(k)) for k in (1, 1.5))
    strength = "steel-stress" if code == CODES[0] else "flexure"
    for name in (strength, "shear", "deflection-live"):
        assert heavy[name].outcome.demand >= light[name].outcome.demand * (1 - 1e-9), name
    assert not unphrased(heavy.result)
    if seed < 6:
        assert "<svg" in render(heavy.result, "html")


def test_studs_must_rise_out_of_a_haunch(code):
    def projection(haunch):
        return Checked(BEAM, code, slab={"haunch": haunch})["stud-projection"].status

    assert [projection(h) for h in ("0 mm", "40 mm", "90 mm")] == [
        "not_applicable",
        "pass",
        "unchecked",
    ]
