"""Load models and their distribution. Expected values are worked in kN and m."""

import subprocess
import sys
from types import SimpleNamespace

import numpy as np
import pytest

from komposit_core import Code, InputError, Registry, hookimpl, parse_project, rate, read_project
from komposit_core.reading.records import RecordReader
from komposit_core.reading.writing import as_table
from support import ROOT, Checked, beams, komposit, project_text, result_of
from support.decks import SLAB
from support.girders import A_S, GIRDER, I_N, I_S, E

RSNI, AASHTO = "rsni-t03-2005", "aashto-1994"
BASE = {**GIRDER, "girders": 5, "fatigue": None, "loads": {**GIRDER["loads"], "live": None}}
ONE_AXLE = {"axles": ["100 kN"], "dynamic": "0 %"}
WHOLE_LANE = {"name": "HL-93", "distribution": 1}
EDGE = {"position": "edge", "overhang": "1 m"}


def under(traffic, code=RSNI, **changes):
    return Checked(BASE, code, loads={"traffic": traffic}, **changes)


def kNm(value, rel=2e-4):
    return pytest.approx(value * 1e6, rel=rel)


@pytest.mark.parametrize(
    ("L", "q", "allowance"), [(20, 9, 0.4), (40, 7.875, 0.4), (60, 6.75, 0.375), (100, 5.85, 0.3)]
)
def test_lane_load_d(L, q, allowance):
    checked = under("SNI 1725 lane", span=f"{L} m")
    assert checked.M_live == kNm(2 * q * L**2 / 8 + (1 + allowance) * 98 * L / 4)
    dead = (1.3 * 12 + 2 * 4) * L / 2
    assert checked.V_u == pytest.approx(1e3 * (dead + 1.8 * (q * L + (1 + allowance) * 98)))


def test_lane_load_d_at_a_pier_has_two_knife_edges_and_a_longer_loaded_length():
    checked = under("SNI 1725 lane", span=["30 m", "30 m"])
    assert checked.M_live_hogging == kNm(-2 * 6.75 * 30**2 / 8 - 2 * 1.4 * 98 * 30 / (6 * 3**0.5))
    assert under("SNI 1725 lane", span=["40 m", "80 m"]).L_E == pytest.approx(
        (60 * 80) ** 0.5 * 1e3
    )


def test_the_truck_governs_a_short_span_and_the_lane_a_long_one():
    # One wheel over the girder, its partner 1.75 m away, and the next truck's 1 m away.
    g = (1 + 0.125 + 0.5) / 2
    short = under("SNI 1725", span="5 m")
    assert (short.g_lever, short.M_live) == (pytest.approx(g), kNm(g * 1.3 * 225 * 5 / 4))
    assert short["distribution"].status == "info"
    assert under("SNI 1725", span="60 m").M_live == under("SNI 1725 lane", span="60 m").M_live


def test_an_edge_girder_takes_the_lever_of_its_overhang():
    lane = under("SNI 1725 lane", **EDGE, kerb="0.6 m")
    assert lane.M_live == kNm(2.6**2 / 4 * (9 * 50 + 1.4 * 49 * 5))
    assert under("SNI 1725 lane", **EDGE).b_D == pytest.approx(2250)
    assert under("SNI 1725 truck", **EDGE, kerb="0.6 m").g_lever == pytest.approx((2.1 + 0.35) / 4)
    assert under({"name": "SNI 1725 lane", "width": "1 m"}).M_live == kNm(9 * 50 + 1.4 * 49 * 5)


def test_a_footway_adds_its_load_and_tightens_the_deflection():
    both = under(["SNI 1725 lane", "SNI 1725 footway"], **EDGE, kerb="0 m", footway="1 m")
    assert both.M_live == kNm(9 * 50 + 1.4 * 49 * 5 + 5 * 1.25 * 50)
    assert both["deflection"].outcome.capacity == 20
    assert under("SNI 1725 footway", footway="1.5 m").M_live == kNm(7.5 * 50)


def test_hl93_on_simple_spans():
    x = np.linspace(0, 30, 3001)[430:-430]
    truck = (145 * x * (30 - x) + 145 * x * (25.7 - x) + 35 * (x - 4.3) * (30 - x)) / 30
    long = under(WHOLE_LANE, AASHTO, span="30 m")
    assert long.M_live == kNm((1.33 * truck + 9.3 * x * (30 - x) / 2).max())
    x = np.linspace(0, 4, 401)
    tandem = 110 * x * (14.8 - 2 * x) / 8
    short = under(WHOLE_LANE, AASHTO, span="8 m")
    assert short.M_live == kNm((1.33 * tandem + 9.3 * x * (8 - x) / 2).max())


def test_hl93_has_two_trucks_at_a_pier():
    beam, axles = beams.Beam((40e3, 40e3)), (35, 145, 145)
    line = -beam.moments()[[400]] / 1e3
    two = max(
        beam.swept(line, axles * 2, (4300, 4300, gap, 4300, 4300)).max()
        for gap in range(15_000, 40_000, 100)
    )
    expected = -0.9 * (1.33 * two + 9.3 * 40**2 / 8)
    assert under(WHOLE_LANE, AASHTO, span=["40 m", "40 m"]).M_live_hogging == kNm(expected)


def test_hl93_brings_its_loads_for_deflection_and_fatigue():
    beam, checked = beams.Beam((20e3,)), under("HL-93", AASHTO)
    truck = 1.33e3 * beam.swept(beam.deflections(), (35, 145, 145), (4300, 4300)).max()
    assert checked.deflection_live == pytest.approx(checked.g_M * truck / (E * I_N), rel=2e-4)
    shear = 145 + 145 * 11 / 20 + 35 * 6.7 / 20
    assert checked.Delta_V == pytest.approx((0.36 + 2 / 7.6) / 1.2 * 1.15e3 * shear, rel=1e-6)
    assert checked["stud-fatigue"].status == "fail"
    doubled = under({"name": "HL-93", "factor": 2}, AASHTO)
    for key in ("Delta_V", "M_live", "deflection_live"):
        assert doubled.values[key] == pytest.approx(2 * checked.values[key])


def test_a_model_with_no_fatigue_truck_leaves_the_studs_unchecked():
    assert under(ONE_AXLE, AASHTO)["stud-fatigue"].status == "unchecked"
    given = under("HL-93", AASHTO, fatigue={"shear_range": "100 kN"})
    assert given.V_sr == 75e3


def more_lanes(S, L=20e3):
    K_g = 8 * (I_S + A_S * 600**2)
    return 0.075 + (S / 2900) ** 0.6 * (S / L) ** 0.2 * (K_g / (L * 200**3)) ** 0.1


def test_aashto_interior_girder():
    checked = under(ONE_AXLE, AASHTO)
    assert (checked.g_M, checked.g_V) == pytest.approx(
        (more_lanes(2000), 0.2 + 2 / 3.6 - (2 / 10.7) ** 2)
    )
    assert checked.M_live == kNm(more_lanes(2000) * 500)
    assert checked.V_u == pytest.approx(205e3 + 175e3 * checked.g_V)
    assert checked["distribution"].status == "pass"


def test_aashto_takes_the_mean_span_at_a_pier():
    checked = under(ONE_AXLE, AASHTO, span=["20 m", "30 m"])
    ordinate = 30**2 / (3 * 3**0.5 * 50)
    assert checked.M_live_hogging == kNm(-100 * ordinate * more_lanes(2000, 25e3))


def test_aashto_edge_girder():
    far = under(ONE_AXLE, AASHTO, position="edge", overhang="1.5 m", kerb="1.2 m")
    assert (far.g_M, far.g_V) == pytest.approx([1.2 * (1.3 + 0.4) / 2] * 2)
    # The roadway is 8 m wide: two trucks, 2.5 m and -1.1 m from its centre.
    near = under(ONE_AXLE, AASHTO, **EDGE, kerb="0 m")
    assert near.g_rigid == pytest.approx(1.2 * (1 / 5 + 4 * 2.5 / 40))
    assert near.g_M == pytest.approx(more_lanes(2000))


def test_the_lever_rule_replaces_the_formulas():
    wide = under(ONE_AXLE, AASHTO, spacing="5 m")
    assert wide.g_M == wide.g_V == pytest.approx((5 + 3.2 + 3.8 + 2) / 10)
    assert wide["distribution"].status == "info"
    three = under(ONE_AXLE, AASHTO, girders=3)
    assert (three.g_M, three.g_V) == pytest.approx((more_lanes(2000), (1 + 0.1 + 0.4) / 2))


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"span": "75 m"}, "fail"),
        ({"span": ["5 m", "20 m"]}, "fail"),
        ({"spacing": "1 m"}, "fail"),
        ({"slab": {"thickness": "310 mm"}}, "fail"),
        ({**EDGE, "kerb": "-0.4 m"}, "fail"),
        ({"position": "edge", "overhang": "1.8 m"}, "fail"),
        ({"girders": None}, "unchecked"),
    ],
)
def test_the_range_of_the_formulas(changes, status):
    assert under(ONE_AXLE, AASHTO, **changes)["distribution"].status == status
    given = under({**ONE_AXLE, "distribution": 0.5}, AASHTO, **changes)
    assert given["distribution"].status == "not_applicable"


def test_given_factors_and_the_codes_allowance():
    own = {"axles": ["100 kN"], "lane": "4 kN/m", "distribution": 0.5, "shear_distribution": 0.8}
    assert under(own).M_live == kNm(0.5 * (1.3 * 500 + 200))
    checked = under(own, AASHTO)
    assert checked.M_live == kNm(0.5 * (1.33 * 500 + 200))
    assert checked.V_u == pytest.approx(205e3 + 1.75 * 0.8 * 173e3)


def test_fixed_loads_and_given_moments_add_to_a_model():
    model = {**ONE_AXLE, "distribution": 1}
    assert under([model, "2 kN/m", "10 kN"]).M_live == kNm(500 + 100 + 50)
    given = under([model, "70 kN.m"])
    assert given.M_live == kNm(570)
    assert [given[name].status for name in ("shear", "deflection")] == ["unchecked"] * 2


def test_plain_traffic_counts_in_the_live_moment():
    checked = Checked(BASE, RSNI, loads={"traffic": "10 kN/m", "live": "20 kN"})
    assert checked.M_live == kNm(500 + 100)


def test_one_span_of_a_continuous_girder_has_no_known_shear():
    checked = under("SNI 1725", continuous=True, effective_span="14 m")
    assert (checked["shear"].status, checked["negative-flexure"].status) == ("unchecked", "info")
    assert "negative_flexure" in checked.member.not_covered


def test_a_model_is_applied_under_each_code():
    [member] = result_of(BASE, [RSNI, AASHTO], loads={"traffic": "SNI 1725 lane"}).members
    for code, gamma in ((RSNI, 1.8), (AASHTO, 1.75)):
        assert member.values(code)["M_LL"].value == kNm(gamma * (900 + 686))


def test_a_plugin_adds_a_model(tmp_path):
    catalogue = tmp_path / "heavy.toml"
    catalogue.write_text('[code]\nid = "heavy"\nversion = "1"\nname = "Heavy"\ntitle = "Heavy"\n')
    models = {"loads": {"Crane": {"patterns": [ONE_AXLE]}}}
    plugin = SimpleNamespace(
        komposit_code=hookimpl(lambda: Code("heavy", api=1)),
        komposit_catalogue=hookimpl(lambda: catalogue),
        komposit_named_values=hookimpl(lambda: models),
    )
    registry = Registry({"heavy": plugin})
    result = result_of(BASE, [RSNI, "heavy"], registry=registry, loads={"traffic": "crane"})
    assert result.members[0].values(RSNI)["M_live"].value == kNm(0.8125 * 500)


TWO = ["20 m", "20 m"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"loads": {"traffic": "HL-93"}}, "no load model of an enabled code"),
        ({"loads": {"traffic": WHOLE_LANE}}, "no load model of an enabled code"),
        ({"loads": {"live": "SNI 1725"}}, "under traffic"),
        ({"loads": {"traffic": "SNI 1725", "factored": True}}, "unfactored"),
        ({"loads": {"traffic": "SNI 1725 footway"}}, "footway: is missing"),
        ({"loads": {"traffic": {"axles": ["50 kN", "50 kN"]}}}, "between each pair"),
        ({"loads": {"traffic": {**ONE_AXLE, "at": "3 m"}}}, "for a fixed load"),
        ({"loads": {"traffic": {**ONE_AXLE, "width": "3 m"}}}, "over the deck"),
        ({"loads": {"traffic": {"name": "SNI 1725", "axles": ["50 kN"]}}}, "Keep one"),
        ({"loads": {"traffic": {"name": "SNI 1725 lane", "distribution": 1}}}, "Give width"),
        ({"span": []}, "has 0 spans"),
        ({"span": TWO, "loads": {"live": "100 kN.m"}}, "no place in a list"),
        ({"span": TWO, "loads": {"live": "100 kN"}}, "Add at"),
        ({"span": TWO, "pier": "compact"}, "is analysed"),
        ({"span": TWO, "effective_span": "15 m"}, "is found"),
        ({"span": TWO, "pier": {"bars": beams.BARS}}, "pier.length"),
        ({"span": TWO, "pier": {"bars": beams.BARS, "length": "20 m"}}, "whole span"),
        ({"pier": {"unbraced_length": "2 m"}}, "list of the spans"),
        ({"kerb": "0 m"}, "edge girder"),
        ({**EDGE, "kerb": "1.2 m"}, "beyond the slab"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        parse_project(project_text(BASE, [RSNI], **changes))


def test_another_kind_refuses_a_model():
    with pytest.raises(InputError, match="deck_slab cannot take"):
        parse_project(project_text(SLAB, ["sdi-2017"], loads={"traffic": ONE_AXLE}))


@pytest.mark.parametrize("traffic", ["HL-93", WHOLE_LANE, ["SNI 1725", ONE_AXLE, "2 kN/m"]])
def test_a_girder_is_written_and_read_back(traffic, tmp_path):
    given, written = tmp_path / "given.toml", tmp_path / "written.toml"
    text = project_text(beams.TWO_SPANS, [RSNI, AASHTO], loads={"traffic": traffic})
    given.write_text(text)
    [girder] = read_project(given).members
    table = {key: value for key, value in as_table(girder).items() if key != "kind"}
    assert RecordReader().read(table, type(girder)) == girder
    assert komposit("convert", given, "-o", written).exit_code == 0
    assert read_project(written).members == (girder,)


def test_a_schedule_lists_spans_and_names_the_traffic(tmp_path):
    schedule = tmp_path / "girders.csv"
    schedule.write_text(
        "id,kind,span[1],span[2],spacing,steel,section,slab.thickness,slab.concrete,loads.traffic\n"
        "A,bridge_girder,20 m,,1.5 m,BJ 50,WF 900x300x16x28,20 cm,K-350,SNI 1725 lane\n"
        "B,bridge_girder,20 m,25 m,1.5 m,BJ 50,WF 900x300x16x28,20 cm,K-350,SNI 1725\n"
    )
    one, two = read_project(schedule, codes=[RSNI]).members
    assert (one.span, two.span, two.loads.models[0].name) == (20e3, (20e3, 25e3), "SNI 1725")


def test_a_rating_scales_the_model():
    model = {**ONE_AXLE, "distribution": 1}
    [rated] = rate(parse_project(project_text(BASE, [RSNI], loads={"traffic": model}))).members
    factor = rated.overall.factor
    assert under({**model, "factor": factor}).member.verdict == "pass"
    assert under({**model, "factor": 1.001 * factor}).member.verdict == "fail"


def test_fixed_loads_on_one_span_need_no_numpy():
    code = (
        "import sys, komposit_core as k; k.check_project(k.read_project(sys.argv[1])); "
        "sys.exit('numpy' in sys.modules)"
    )
    example = ROOT / "examples/plate-girder-bridge.toml"
    assert subprocess.run([sys.executable, "-c", code, example]).returncode == 0


def test_a_footway_that_no_model_loads_is_pointed_out(tmp_path):
    def report(traffic):
        path = tmp_path / "bridge.toml"
        path.write_text(project_text(BASE, [RSNI], footway="1 m", loads={"traffic": traffic}))
        return komposit("check", path, "--format", "md").stdout

    assert "puts people on the footway" in report("SNI 1725")
    assert "puts people on the footway" not in report(["SNI 1725", "SNI 1725 footway"])


def test_the_live_moment_is_the_peak_of_a_load_off_centre():
    checked = Checked(GIRDER, RSNI, loads={"live": {"value": "100 kN", "at": "4 m"}})
    assert checked.M_live == kNm(100 * 4 * 16 / 20)
