import json

import pytest

from komposit_core import BridgeGirder, InputError, parse_project, render
from komposit_core.model.section_table import find_section, tabulated_sections
from komposit_core.reading.records import RecordReader
from komposit_core.reading.writing import as_table
from support import Checked, komposit, project_text
from support.girders import GIRDER, web_of

ROLLED = {
    "depth": "400 mm",
    "flange_width": "200 mm",
    "web_thickness": "8 mm",
    "flange_thickness": "13 mm",
}
NO_SECTION = {**GIRDER, "section": None}


def read(base=GIRDER, **changes):
    return parse_project(project_text(base, ["aashto-1994"], **changes)).members[0]


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("WF 400x200x7x11", "WF 396x199x7x11"),
        ("IWF 400.200.7.11", "WF 396x199x7x11"),
        ("wf396×199×7×11 mm", "WF 396x199x7x11"),
        ("WF 396x199", "WF 396x199x7x11"),
        ("WF-300.150.6,5.9", "WF 300x150x6.5x9"),
        ("WF 300.150.6.5.9", "WF 300x150x6.5x9"),
        ("H-Beam 400 X 400 X 13.0 X 21.0", "WF 400x400x13x21"),
        ("WF\u00a0600*300*12*20", "WF 588x300x12x20"),
        ("400x400x45x70", "WF 498x432x45x70"),
    ],
)
def test_spellings_of_a_section(typed, name):
    assert read(section=typed).section.rolled.name == name


def test_every_section_is_found_by_both_names():
    for row in tabulated_sections():
        assert find_section(row.name) is find_section(row.nominal_name) is row


def test_the_report_says_which_section_was_taken():
    result = Checked(GIRDER, "aashto-1994", section="WF 400x200x7x11").result
    assert "WF 396x199x7x11" in render(result, "html")


@pytest.mark.parametrize(
    "changes",
    [
        {"section": "IWF 600.300.12.20"},
        {"section": {**ROLLED, "root_radius": "16 mm", "name": "Ours"}},
        {"section": {**GIRDER["section"], **web_of(345)}, "continuous": True, "pier": "compact"},
    ],
)
def test_a_girder_reads_back(changes):
    girder = read(NO_SECTION, **changes)
    table = {key: value for key, value in as_table(girder).items() if key != "kind"}
    assert RecordReader().read(table, BridgeGirder) == girder


@pytest.mark.parametrize("text", ["400x20 mm", "40 × 2 cm", "0,4 m x 20 mm", "400X20mm"])
def test_spellings_of_a_plate(text):
    assert read(section={"top_flange": text}).section.plates[:2] == pytest.approx((400, 20))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"section": "WF 400x200"}, "fits several sections"),
        ({"section": "WF 400x200x9x13"}, "nearest are WF 396x199x7x11, WF 400x200x8x13"),
        ({"section": "W21x50"}, "not in the table"),
        ({"section": {"top_flange": "400x20"}}, "with the unit"),
        ({"section": {"top_flange": "25x100 mm"}}, "width x thickness"),
        ({"section": {"web": "960x1.2 m"}}, "not plausible"),
        ({"overhang": "1 m"}, "is for an edge girder"),
        ({"spacing": "300 mm"}, "centre to centre"),
        ({"span": "1.5 m", "unbraced_length": None}, "twice the girder's depth"),
        ({"unbraced_length": "21 m"}, "between braces"),
        ({"pier": "compact"}, "continuous = true"),
        ({"continuous": True, "pier": "stiff"}, '"noncompact"'),
        ({"continuous": True, "pier": {"moment": "10 kN.m"}}, "together"),
        ({"continuous": True, "pier": {"compact": True, "span": "end"}}, "no use"),
        ({"continuous": True, "effective_span": "25 m"}, "more than the span"),
        ({"end_panel": "1 m"}, "needs stiffener_spacing"),
        ({"end_panel": "10 m", "stiffener_spacing": "2 m"}, "reaches midspan"),
        ({"studs": {"count": 40}}, "not both"),
        ({"slab": {"deck": {"depth": "50 mm"}}}, '"across" or "along"'),
        ({"slab": {"bars": [{"diameter": "16 mm", "depth": "50 mm", "fy": "400 MPa"}]}}, "either"),
        ({"slab": {"bars": [{"area": "900 mm2/m", "depth": "25 cm", "fy": "400 MPa"}]}}, "below"),
    ],
)
def test_bad_input_is_explained(changes, words):
    with pytest.raises(InputError) as refusal:
        read(**changes)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    "slip", [{"area": "8412 cm2"}, {"inertia": "1740 cm4"}, {"root_radius": "12 cm"}]
)
def test_properties_at_odds_with_the_dimensions(slip):
    with pytest.raises(InputError, match=f"section.{next(iter(slip))}"):
        read(NO_SECTION, section=ROLLED | slip)


def test_negative_flexure_of_a_continuous_span_is_not_covered():
    assert "negative_flexure" in Checked(GIRDER, "aashto-1994", continuous=True).member.not_covered
    assert "negative_flexure" not in Checked(GIRDER, "aashto-1994").member.not_covered


def test_sections_command():
    assert len(komposit("sections").stdout.splitlines()) == 1 + 76
    found = json.loads(komposit("sections", "WF", "400x200", "--format", "json").stdout)
    assert [(each["name"], each["area"]) for each in found] == [
        ("WF 396x199x7x11", 7216),
        ("WF 400x200x8x13", 8412),
    ]
    assert "72,16" in komposit("sections", "396", "--lang", "id").stdout
    assert komposit("sections", "channel").exit_code == 2
