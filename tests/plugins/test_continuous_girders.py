"""Two spans of 20 m, with the girder of support/girders.py and 4000 mm2 of bars."""

import random
from math import sqrt

import numpy as np
import pytest

from komposit_core import check_project, read_project
from komposit_core.testing.phrases import unphrased
from support import ROOT, Checked, beams, result_of
from support.beams import BARS, TWO_SPANS
from support.girders import A_S, I_N, I_S, PER_LOAD, S_S, E, plates, web_of

RSNI, AASHTO, YAKEL = "rsni-t03-2005", "aashto-1994", "yakel-2005"
BOTH = pytest.mark.parametrize("code", [RSNI, AASHTO])
FACTORS = {RSNI: (1.3, 2, 2, 1.8), AASHTO: (1.25, 1.25, 1.5, 1.75)}
WIDE = {"effective_width": "2 m"}
"""The width that the figures below assume."""

Y_CR = (A_S * 500 + 4000 * 1100) / 32_000
I_CR = I_S + A_S * (Y_CR - 500) ** 2 + 4000 * (1100 - Y_CR) ** 2
STOCKY = plates(web="960x20")
# 1600 kN of bars move the axis up a web of 2 x 250 x 20 N for each mm.
M_P_STOCKY = 250 * (8000 * 980 + 20 * 960**2 / 4) + 1.6e6 * (600 - 160 / 2)


def girder(code, **changes):
    return Checked(TWO_SPANS, code, **changes)


def near(value, rel=2e-4):
    return pytest.approx(value, rel=rel)


def elastic(code, F_b):
    M_D1 = FACTORS[code][0] * 12 * PER_LOAD
    return M_D1 + (F_b - M_D1 / S_S) * I_CR / Y_CR


@BOTH
def test_moments_shear_and_deflection_of_two_spans(code):
    checked, (D, SD, DW, LL) = girder(code, slab=WIDE), FACTORS[code]
    dead, live = 12 * D + 2 * SD + 2 * DW, 15 * LL
    assert checked.M_u_hogging == near((dead + live) * PER_LOAD)
    assert checked.M_u == near((3 / 8 * dead + 7 / 16 * live) ** 2 / (dead + live) / 2 * 20e3**2)
    assert checked["shear"].outcome.demand == near(5 / 8 * (dead + live) * 20e3)
    assert checked.deflection_live == near(0.009151 * 15 * 20e3**4 / (E * I_N))
    assert checked["negative-flexure"].outcome.location.blanks["x"].value == 20e3
    assert "negative_flexure" not in checked.member.not_covered


def test_effective_spans_lie_between_the_points_of_inflection():
    checked = girder(AASHTO, spacing="4 m", slab={"thickness": "300 mm"})
    widths = {value for key, value in checked.values.items() if key.startswith("b_eff")}
    assert widths == {15_000 / 4, 10_000 / 4}
    assert girder(RSNI, spacing="4 m", slab={"thickness": "300 mm"}).b_eff == near(20e3 / 7)


def test_a_span_that_hardly_sags_has_no_confirmed_width():
    # Three moments: each pier takes 114 w, and a 12 m end span sags only if that is under 72 w.
    spans = ["12 m", "40 m", "12 m"]
    checked = girder(AASHTO, span=spans)
    assert checked["effective-width"].status == "unchecked"
    assert 12_000 / 16 in {v for key, v in checked.values.items() if key.startswith("b_eff")}
    assert girder(AASHTO, span=spans, slab=WIDE)["effective-width"].status == "fail"
    assert girder(RSNI, span=spans)["effective-width"].status == "info"
    assert girder(AASHTO)["effective-width"].status == "info"


def test_a_relieving_permanent_load_takes_its_lesser_factor():
    loads = {"dead": {"value": "10 kN/m", "from": "20 m"}, "superimposed": None, "wearing": None}
    assert girder(AASHTO, loads=loads | {"live": "0 kN/m"}).M_u == near(1.25 * 10 * 49 / 512 * 4e8)
    loads["dead"] = {"value": "2 kN/m", "from": "20 m"}
    loads["live"] = {"value": "200 kN", "at": "10 m"}
    live = 200e3 * 20e3 * 13 / 64
    assert girder(AASHTO, loads=loads).M_u == near(1.75 * live - 0.9 * 2 * 4e8 / 32)


def test_a_heavier_pier_section_draws_moment():
    heavy = plates("400x40", "960x12.5", "400x40")
    I_pier = (400 * 1040**3 - 387.5 * 960**3) / 12
    beam = beams.Beam((20e3, 20e3), 100.0, lambda x: I_pier / I_S if abs(x - 20e3) < 4e3 else 1)
    checked = girder(AASHTO, pier={"section": heavy, "length": "4 m"})
    assert checked.M_D1_hogging == near(-1.25 * 12 * beam.moments()[200].sum() * 100)
    assert checked.M_D1_hogging > 1.1 * 1.25 * 12 * PER_LOAD


@BOTH
def test_the_span_section_is_checked_where_a_short_pier_section_ends(code):
    pier = {"section": plates("500x50", "960x20", "500x50"), "length": "0.5 m"}
    check = girder(code, pier=pier, loads={"live": "25 kN/m"})["negative-flexure"]
    assert (check.status, check.outcome.location.blanks["x"].value) == ("fail", 19_500)


@BOTH
def test_a_compact_pier_reaches_its_plastic_moment(code):
    checked = girder(code, section=STOCKY, pier={"unbraced_length": "3 m"}, slab=WIDE)
    assert checked.M_n_hogging == checked.M_p_hogging == near(M_P_STOCKY, 1e-9)
    assert checked["negative-flexure"].status == "pass"


def test_aashto_noncompact_pier():
    checked = girder(AASHTO)
    assert (checked.y_hogging, checked.I_hogging) == near((Y_CR, I_CR), 1e-9)
    assert checked.M_n_hogging == near(elastic(AASHTO, 250))
    assert checked["pier-flange"].status == "pass"
    M_D1, later = 15 * PER_LOAD, (2.5 + 3 + 26.25) * PER_LOAD
    bottom, top = M_D1 / S_S + later * Y_CR / I_CR, M_D1 / S_S + later * (1000 - Y_CR) / I_CR
    assert checked.D_c_hogging == near(1000 * bottom / (bottom + top) - 20)


@pytest.mark.parametrize("L_b", [8000, 15_000])
def test_aashto_bottom_flange_buckles_laterally(L_b):
    checked = girder(AASHTO, pier={"unbraced_length": f"{L_b} mm"})
    r_t = sqrt(20 * 400**3 / 12 / (8000 + checked.D_c_hogging * 12.5 / 3))
    inelastic = 250 * (1.33 - 0.187 * L_b / r_t * sqrt(250 / E))
    F_b = inelastic if L_b < 4.44 * r_t * sqrt(E / 250) else 9.86 * E / (L_b / r_t) ** 2
    assert checked.M_n_hogging == near(elastic(AASHTO, F_b))
    assert checked["negative-flexure"].status == "fail"


@pytest.mark.parametrize(
    "changes",
    [
        {"section": plates(web="960x20", bottom="500x20")},
        {"section": plates(web="960x13.5")},
        {"section": STOCKY, "pier": {"unbraced_length": "6 m"}},
        {"section": plates("400x30", "960x28", "400x30"), "steel": "400 MPa"},
    ],
    ids=["flange", "web with flange", "bracing", "grade"],
)
def test_what_keeps_a_pier_from_being_compact(changes):
    checked = girder(AASHTO, **changes)
    assert checked.M_n_hogging == checked.M_F_hogging < checked.M_p_hogging


def test_aashto_hybrid_and_slender_webs_lower_the_flange():
    hybrid = girder(AASHTO, steel="345 MPa", section=web_of(250))
    beta, rho = 2 * hybrid.D_c_hogging * 12.5 / 8000, 250 / 345
    assert hybrid.F_b_hogging == near(345 * (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta))
    thin = girder(AASHTO, section=plates(web="960x6"))
    D_c, f_c = thin.D_c_hogging, thin.f_bottom_hogging
    a_r = 2 * D_c * 6 / 8000
    R_b = 1 - a_r / (1200 + 300 * a_r) * (2 * D_c / 6 - 5.76 * sqrt(E / f_c))
    assert thin.F_b_hogging == near(250 * R_b)


def test_a_thin_bottom_flange_fails():
    assert girder(AASHTO, section=plates(bottom="600x16"))["pier-flange"].status == "fail"


def test_rsni_noncompact_pier():
    assert girder(RSNI, slab=WIDE).M_n_hogging == near(elastic(RSNI, 250))
    checked = girder(RSNI, slab=WIDE, pier={"unbraced_length": "20 m"})
    I_y, J, L_b = 2 * 20 * 400**3 / 12, (2 * 400 * 20**3 + 960 * 12.5**3) / 3, 20e3
    M_cr = np.pi / L_b * sqrt(E * I_y * 80e3 * J + (np.pi * E / L_b * I_y * 490) ** 2)
    assert checked.M_n_hogging == near(elastic(RSNI, M_cr / S_S))
    assert checked["negative-flexure"].status == "fail"


def test_rsni_a_heavy_bottom_flange_buckles_at_its_own_stress():
    checked = girder(RSNI, section=plates(bottom="300x45"), pier={"unbraced_length": "20 m"})
    parts = [(300, 45, 22.5), (12.5, 960, 525), (400, 20, 1015)]
    y = sum(b * t * at for b, t, at in parts) / 33_500
    S_bottom = sum(b * t * (t**2 / 12 + (at - y) ** 2) for b, t, at in parts) / y
    I_y, J, L_b = 2 * 45 * 300**3 / 12, (300 * 45**3 + 400 * 20**3 + 960 * 12.5**3) / 3, 20e3
    M_cr = np.pi / L_b * sqrt(E * I_y * 80e3 * J + (np.pi * E / L_b * I_y * 992.5 / 2) ** 2)
    assert checked.F_b_hogging == near(M_cr / S_bottom)


def test_weak_bars_yield_first():
    bars = [{**BARS[0], "fy": "140 MPa"}]
    checked = girder(AASHTO, slab={"bars": bars})
    assert checked.M_n_hogging == near(15 * PER_LOAD + 140 * I_CR / (1100 - Y_CR))


@BOTH
def test_slab_steel_and_missing_inputs(code):
    assert girder(code)["slab-steel"].status == "pass"
    light = [{**BARS[0], "area": "1900 mm2/m"}]
    assert girder(code, slab={"bars": light})["slab-steel"].status == "fail"
    # The slab hogs for 5 m to each side.
    for length, status in (("4 m", "fail"), ("6 m", "pass")):
        checked = girder(code, slab={"bars": light}, pier={"bars": BARS, "length": length})
        assert checked["slab-steel"].status == status
    bare = girder(code, slab={"bars": None})
    assert (bare["slab-steel"].status, bare.M_y_hogging) == ("unchecked", near(250 * S_S))
    unbraced = girder(code, pier=None)
    for name in ("negative-flexure", "construction-flexure"):
        assert unbraced[name].reason.blanks == {"key": "pier.unbraced_length"}


def test_studs_must_yield_the_bars():
    heavy = [{**BARS[0], "area": "9000 mm2/m"}]
    outcome = girder(AASHTO, slab={"bars": heavy})["stud-number"].outcome
    Q_n = 0.5 * 100 * np.pi * sqrt(25 * 25_000)
    assert (outcome.demand, outcome.capacity) == near((18_000 * 400 / (0.85 * Q_n), 50))


@BOTH
def test_service_stress_at_the_pier(code):
    check = girder(code, slab=WIDE)["service-stress"]
    stress = PER_LOAD * (12 / S_S + (4 + 1.3 * 15) * Y_CR / I_CR)
    assert (check.outcome.demand, check.status) == (near(stress), "pass")
    assert girder(code, loads={"live": "30 kN/m"})["service-stress"].status == "fail"


def test_the_wet_slab_is_patterned_and_the_bottom_flange_checked():
    checked = girder(AASHTO, loads={"self_weight": True, "dead": None}, unbraced_length="0 m")
    steel, slab = 28_000 * 7850 * 9.80665e-9, 9.6
    reaction = 1.25 * (3 / 8 * steel + 7 / 16 * slab) * 20e3
    assert checked.M_u_construction == near(reaction**2 / (2 * 1.25 * (steel + slab)))
    assert checked.M_u_construction_hogging == near(1.25 * (steel + slab) * PER_LOAD)
    for code in (RSNI, AASHTO):
        narrow = {"section": plates(bottom="200x40"), "unbraced_length": "0 m"}
        for L_b, status in (("2 m", "pass"), ("16 m", "fail")):
            checked = girder(code, **narrow, pier={"unbraced_length": L_b})
            assert checked["construction-flexure"].status == status


@pytest.mark.parametrize("code", [RSNI, AASHTO, YAKEL])
def test_the_piers_decide_the_cap_on_the_span(code):
    compact = girder(code, section=STOCKY)
    assert compact.M_n > compact.M_n_approximate
    unknown = girder(code, section=STOCKY, pier=None)
    assert unknown.M_n == unknown.M_n_approximate


def test_the_refined_method_uses_concurrent_moments():
    pier = {
        "section": plates("400x40", "960x12.5", "400x40"),
        "length": "4 m",
        "unbraced_length": "9 m",
    }
    checked = girder(AASHTO, pier=pier, loads={"live": "5 kN/m"})
    assert checked.M_n == max(checked.M_n_refined, checked.M_n_approximate)
    # With one span loaded, the live moment at the pier is half of that with both.
    assert checked.M_cp_hogging == near(checked.M_u_hogging - checked.M_LL_hogging / 2)
    # The greatest moment is where the shear is zero: M = w x^2 / 2.
    x = sqrt(2 * checked.M_u / (15 + 5.5 + 1.75 * 5))
    assert checked.A_refined == pytest.approx(x / 20e3, abs=0.005)
    spare = checked.M_n_hogging - checked.M_cp_hogging
    assert checked.M_n_refined == near(checked.M_y + checked.A_refined * spare)
    overloaded = girder(AASHTO, loads={"live": "60 kN/m"})
    assert overloaded.M_cs > overloaded.M_y
    assert "M_n_refined" not in overloaded.values


def test_rsni_counts_only_the_piers_design_strength_as_its_reserve():
    pier = {"section": plates("400x40", "960x12.5", "400x40"), "length": "4 m"}
    checked = girder(RSNI, pier=pier | {"unbraced_length": "9 m"}, loads={"live": "5 kN/m"})
    spare = 0.9 * checked.M_n_hogging - checked.M_cp_hogging
    assert checked.M_n_refined == near(checked.M_y + checked.A_refined * spare)


def test_shear_with_moment_at_the_pier():
    rsni = girder(RSNI, slab=WIDE)
    w, V_n = 1.3 * 12 + 8 + 27, 0.6 * 250 * 12_000 * 1.1 / (76.8 / sqrt(5 * 800))
    u = w * PER_LOAD / (0.9 * elastic(RSNI, 250)) + 0.625 * 12_500 * w / (0.9 * V_n)
    assert rsni.shear_moment_interaction == near(u)
    assert rsni["shear-with-moment"].status == "fail"
    assert girder(RSNI, loads={"live": "5 kN/m"})["shear-with-moment"].status == "pass"
    aashto = girder(AASHTO, section=plates(web="960x8"), stiffener_spacing="960 mm")
    M_n, M_u, V_p = aashto.M_n_hogging, 46.75 * PER_LOAD, 0.58 * 250 * 960 * 8
    R = 0.6 + 0.4 * (M_n - M_u) / (M_n - 0.75 * aashto.M_y_hogging)
    C = 1.10 / (120 / sqrt(10 * 800))
    expected = max(R * (C + 0.87 * (1 - C) / sqrt(2)), C) * V_p
    assert aashto["shear"].outcome.capacity == near(expected)


@pytest.mark.parametrize("seed", range(4))
def test_a_mirrored_girder_is_the_same_and_more_traffic_never_helps(seed):
    chance = random.Random(seed)
    spans = [f"{chance.randrange(8, 30)} m" for _ in range(chance.randint(2, 4))]

    def ratios(spans, factor):
        loads = {"live": None, "traffic": {"name": "SNI 1725", "factor": factor}}
        [member] = result_of(TWO_SPANS, [RSNI, AASHTO], span=spans, loads=loads).members
        assert all(check.status != "error" for check in member.checks)
        names = ("flexure", "/shear", "service-stress", "deflection")
        return np.array([c.ratio for c in member.checks if c.id.endswith(names)], float)

    light = ratios(spans, 0.5)
    assert ratios(spans[::-1], 0.5) == pytest.approx(light, rel=1e-3)
    assert (ratios(spans, 0.6) >= light - 1e-9).all()


def test_the_example_passes_and_is_worded():
    result = check_project(read_project(ROOT / "examples/continuous-bridge.toml"))
    assert result.verdict == "pass"
    assert unphrased(result) == set()


@BOTH
def test_a_limit_that_no_load_changes_does_not_govern(code):
    light = {"dead": "4 kN/m", "live": "4 kN/m"}
    checked = girder(code, loads=light, slab={"bars": [{**BARS[0], "area": "2010 mm2/m"}]})
    assert checked["slab-steel"].ratio == near(2000 / 2010)
    governing = checked.member.governing.id
    assert not governing.endswith(("slab-steel", "stud-height", "stud-spacing", "stud-cover"))
