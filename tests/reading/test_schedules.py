"""A schedule reads as the project file that says the same, or is refused with its cell."""

import pytest

from komposit_core import InputError, parse_project, read_project
from komposit_core.engine.kinds import BUILT_IN_KINDS, built_in_kind
from komposit_core.reading import limits
from komposit_core.reading.headings import dotted_keys, indonesian, slot_of
from support import ROOT, project_text, toml_value
from support.schedules import CLEAN, CODES, MEMBERS, PLAIN, members_of, refusal

HEADER, S1, S2 = CLEAN.splitlines()
SEMICOLONS = "\n".join(
    (HEADER.replace(",", ";"), *(r.replace(",", ";").replace(".", ",") for r in (S1, S2)))
)


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def with_column(heading, first, second=""):
    return f"{HEADER},{heading}\n{S1},{first}\n{S2},{second}\n"


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        SEMICOLONS,
        CLEAN.replace("\n", "\n(-),-,m,,,,(-)\n", 1),
        "sep=;\n" + SEMICOLONS,
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n", "\n\n,,,\n"),
        CLEAN.replace(" ", "\u00a0").replace("S1", "\u200bS1\u00a0"),
        CLEAN.replace("2.5,", '"2,5" ,').replace("K-300", "K\u2212300"),
        CLEAN.replace("S1", '="S1"'),
        "PT Contoh, Jakarta\nNama:,Gedung A,Jenis:,Kantor\n\n" + CLEAN,
        f"{HEADER.upper()}\n{S1}\n{S2}".replace("deck_slab", "Deck slab"),
        f"{HEADER}\n{S1}\n# Level 3\n{HEADER}\n{S2}\n",
        "\n".join(",".join(reversed(line.split(","))) for line in CLEAN.splitlines()),
        f"No.,{HEADER},# drawing\n1,{S1},A-1\n2,{S2},#REF!\n3,,,,,,,,\n",
        "Nama,Jenis,Bentang [m],Tebal pelat (mm),Mutu beton (MPa),Tinggi dek (mm),"
        f"Beban hidup (kN/m²)\n{S1}\n{S2}".replace("deck_slab", "pelat dek"),
        f"id,kind,span,thickness,concrete,deck.depth,loads.live\n,,m,(mm),MPa,[mm],kPa\n{S1}\n{S2}",
        "id,kind,span m,thickness,concrete,deck,loads (kPa)\n"
        f",,,mm,MPa,depth (mm),live\n{S1}\n{S2}",
    ],
)
def test_ordinary_files_read_as_a_clean_one(text):
    assert members_of(text) == MEMBERS


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("name", ["s.csv", "s.txt", "S.XLS"])
def test_encodings(encoding, name):
    assert members_of(CLEAN.replace("kPa", "kN/m²").encode(encoding), name) == MEMBERS


@pytest.mark.parametrize(
    ("text", "place", "message"),
    [
        (CLEAN.replace("span", "spam"), "cell C1", 'Did you mean "span"'),
        (CLEAN.replace("deck.depth", "depth"), "cell F1", 'Did you mean "deck.depth"'),
        (CLEAN.replace("(m)", "(mtr)"), "cell C1", '"mtr" is not a known unit'),
        (CLEAN.replace("S2", "S1"), "cell A3", "used twice, first at s.csv, cell A2"),
        (CLEAN.replace("S2", ""), "cell A3", "has no id"),
        (CLEAN.replace("2.5,", "02-May,"), "cell C2", "is a date"),
        (CLEAN.replace("2.5,", "#DIV/0!,"), "cell C2", "#DIV/0!"),
        (CLEAN.replace("S2", "#REF!"), "cell A3", "#REF!"),
        (CLEAN.replace("2.5,", ","), "cell C2", "is missing"),
        (CLEAN.replace("2.5,", "2500,"), "cell C2", '"2500 mm"'),
        (CLEAN.replace("2.5,", "2,5,"), "row 2", "decimal comma"),
        (CLEAN.replace("2.5,", "2.500,"), "cell C2", "could be 2500 or 2.5"),
        (CLEAN.replace("2.4", "\u22122.4"), "cell G2", "negative"),
        (CLEAN.replace("S2,deck_slab", "S2,dek_slab"), "cell B3", '"deck_slab"'),
        (CLEAN.replace("kind,", "").replace("deck_slab,", ""), "row 1", 'no "kind" column'),
        (CLEAN + "Total,,5.5,,,,\n", "cell B4", "a note or a total"),
        (CLEAN.replace("\n", "\n,,mm,,,,\n", 1), "cell C1", "two units"),
        (CLEAN.encode() + "é ".encode() + b"\xe9", "s.csv:4", "in UTF-8"),
        (CLEAN + "Total\n", "row 4", 'has only "Total"'),
        (CLEAN + "S3,deck_slab,2", "row 4", "cut short"),
        (f"{S1}\n{HEADER}\n{S2}\n", "row 1", "above the headings"),
        (f",,,,,deck,loads\n{CLEAN}", "row 1", "Name each column in full"),
        (f"{S1}\n{S2}\n", "row 1", "no row of headings"),
        (HEADER, "s.csv", "no members"),
        ("", "s.csv", "no row of headings"),
        (with_column("", "x"), "cell H2", "under no heading"),
        (with_column("Span (m)", "3"), "cell H1", "also heads C1"),
        (with_column("bentang (m)", "3"), "cell H2", "two columns"),
        (with_column("concrete.fc", "", "30 MPa"), "cell H3", "two columns"),
        (with_column("loads.dead", "2"), "cell H2", "has no unit"),
        (with_column("loads.dead", ";"), "cell H2", "lacks a value"),
        (with_column("loads.dead", "{ value"), "cell H2", "is not a table or list"),
        (with_column("description", '"6 in pipe'), "cell H2", "runs on"),
        (with_column("description", '"pipe', '6"'), "cell H2", "runs on"),
    ],
)
def test_refusals(text, place, message):
    problem = refusal(text)
    assert problem.place.endswith(place)
    assert message in problem.message


TANK = {"name": "Tank", "value": "10 kN", "at": "1 m"}


@pytest.mark.parametrize(
    ("headings", "cells", "keys"),
    [
        ("loads.dead (kPa)", "0.8; 5 kN/m", {"loads": {"dead": ["0.8 kPa", "5 kN/m"]}}),
        ("loads.dead (kPa)", "0.8 + 1e+0", {"loads": {"dead": ["0.8 kPa", "1 kPa"]}}),
        ("loads.dead", '"1 kPa\n2 kPa"', {"loads": {"dead": ["1 kPa", "2 kPa"]}}),
        ("loads.dead", "Tank: 10 kN at 1 m", {"loads": {"dead": TANK}}),
        (
            "loads.dead",
            "A + 2 B: 1 kPa",
            {"loads": {"dead": {"name": "A + 2 B", "value": "1 kPa"}}},
        ),
        (
            "beban mati (kPa)",
            "4 dari 1 m sampai 2 m",
            {"loads": {"dead": {"value": "4 kPa", "from": "1 m", "to": "2 m"}}},
        ),
        ("loads.dead", '"' + toml_value(TANK).replace('"', '""') + '"', {"loads": {"dead": TANK}}),
        (
            "loads.dead[1] (kPa),loads.dead[3] (kN),loads.dead[3].at (m),loads.dead[3].name",
            "1,10,1,Tank",
            {"loads": {"dead": ["1 kPa", TANK]}},
        ),
        (
            "concrete.unit_weight",
            "23 kN/m3",
            {"concrete": {"grade": "K-300", "unit_weight": "23 kN/m3"}},
        ),
        ("Shored,props (buah)", "YA,2", {"shored": True, "props": 2}),
        ("description", '"=1+1; 2.500, ""x"""', {"description": '=1+1; 2.500, "x"'}),
    ],
)
def test_lists_and_nested_keys(headings, cells, keys):
    expected = parse_project(project_text(PLAIN, CODES, **keys)).members
    assert members_of(f"{HEADER},{headings}\n{S1},{cells}\n") == expected


def test_rows_may_have_their_own_codes():
    text = with_column("codes", '"sdi-2017, sni-2847-2019"', "sdi-2017")
    first, second = members_of(text, codes=())
    assert (first.codes, second.codes) == (("sdi-2017", "sni-2847-2019"), ("sdi-2017",))
    assert refusal(text.replace("2019", "2091"), codes=()).place == "s.csv, cell H2"
    assert "--code" in refusal(CLEAN, codes=()).message


@pytest.mark.parametrize(
    ("first", "second", "options", "load"),
    [
        ("1.250", "0.5", {}, 1.25),
        ("1.250", '"0,5"', {}, 1250),
        ("1.250", '"2.000,5"', {}, 1250),
        ("1.250", "", {"decimal": ","}, 1250),
        ("1.250", '"0,5"', {"decimal": "."}, 1.25),
    ],
)
def test_the_column_or_the_caller_settles_the_decimal_mark(first, second, options, load):
    slab, _ = members_of(with_column("loads.dead (N)", first, second), **options)
    assert slab.loads.dead[0].value.value == load


@pytest.mark.parametrize("other", ["", '"0.5; 0,5"', "Room 2.1: 3"])
def test_neither_other_columns_nor_labels_settle_it(other):
    assert "could be" in refusal(with_column("loads.dead (N)", "1.250", other)).message


PROJECT = """
[project]
codes = ["sdi-2017"]
decimal = "."
[[schedule]]
file = 'data\\s.csv'
kind = "deck_slab"
ignore_columns = ["Drawing"]
[defaults.deck_slab]
thickness = "120 mm"
concrete = "K-300"
deck.depth = "51 mm"
loads = { dead = "1 kPa", live = { value = "2 kN", at = "1 m" } }
[[waiver]]
member = "B"
check = "sdi-2017/flexure"
reason = "Tested"
by = "The engineer"
"""


@pytest.fixture
def project_with(tmp_path):
    def read(schedule, project=PROJECT):
        (tmp_path / "job/data").mkdir(parents=True, exist_ok=True)
        (tmp_path / "job/data/s.csv").write_text(schedule)
        (tmp_path / "job/p.toml").write_text(project)
        return read_project("job/p.toml")

    return read


def test_a_project_supplies_defaults_to_its_schedules(project_with):
    project = project_with(
        "id,span (m),loads.dead (kPa),loads.live,drawing\nA,2,,,x\nB,3,-,Tank: 5 kN,\n# C,4,,,\n"
    )
    a, b = project.members
    assert (a.thickness, a.loads.dead[0].value.value, a.loads.live[0].at) == (120, 0.001, 1000)
    assert (b.span, b.loads.dead, b.loads.live[0].at) == (3000, None, None)
    assert [source.path.name for source in project.sources] == ["p.toml", "s.csv"]
    assert [waiver.member for waiver in project.waivers] == ["B"]
    assert "row 4: is marked with #" in project.notices[0]


@pytest.mark.parametrize(
    ("schedule", "project", "message"),
    [
        ("id,span,thickness\nB,2 m,\n", PROJECT.replace("120 mm", "120 m"), "p.toml:10"),
        ("id,span,thickness\nB,2 m,1 mm\n", PROJECT, "cell C2"),
        ("id;span (m)\nB;2,125\nC;2,5\n", PROJECT, "Set decimal in its [[schedule]]"),
        ("", PROJECT.replace("s.csv", "t.csv"), "p.toml:6: schedule.file"),
        ("id,span\nB,2 m\n", PROJECT + '[[member]]\nid = "B"\n', "used twice"),
    ],
)
def test_faults_point_at_the_file_that_has_them(project_with, schedule, project, message):
    with pytest.raises(InputError) as failure:
        project_with(schedule, project)
    assert message in str(failure.value)


def test_a_schedule_may_have_its_own_decimal_mark(project_with):
    project = PROJECT.replace("[[schedule]]", '[[schedule]]\ndecimal = ","')
    assert project_with("id;span (m)\nB;2,125\n", project).members[0].span == 2125


def test_text_with_no_folder_can_name_no_schedule():
    with pytest.raises(InputError, match="no folder"):
        parse_project(PROJECT)


@pytest.mark.parametrize("limit", ["FILE_BYTES", "MEMBERS", "SHEET_CELLS", "SHEET_ROWS"])
def test_limits(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 1)
    assert "the limit" in refusal(CLEAN).message


@pytest.mark.parametrize(
    "text", ["a = " + "[" * 5000, "a." * 50_000 + "a = 1"], ids=["list", "key"]
)
def test_the_limit_on_nesting(text):
    assert "20 deep" in refusal(text, "p.toml").message


def test_a_fault_in_every_row_is_listed_only_so_often():
    rows = "".join(f"S{n},deck_slab,x,120,25,51,2\n" for n in range(500))
    with pytest.raises(InputError) as failure:
        members_of(f"{HEADER}\n{rows}")
    assert len(failure.value.problems) == 101
    assert "more than these 100" in failure.value.problems[-1].message


@pytest.mark.parametrize("kind", BUILT_IN_KINDS)
def test_every_key_has_a_column_in_either_language(kind):
    member = built_in_kind(kind).member
    for key, _ in dotted_keys([member]):
        for heading in (key, indonesian(key)):
            path = slot_of(heading, member).path
            assert ".".join(name for name in path if isinstance(name, str)) == key


def test_kinds_may_share_a_sheet():
    text = (
        "id,kind,span (m),thickness (mm),concrete,deck.depth (mm),loads.live (kPa),Profil,"
        "section.top_flange (mm),section.web (mm),section.bottom_flange (mm),Mutu baja,"
        "Tebal pelat (cm),slab.concrete,Posisi\n"
        f"{S1},,,,,,,,-\n"
        "B1,Balok lantai,7,,,,2.4,WF 400×200×8×13,,,,BJ 37,12,K-300,tepi\n"
        "G1,bridge_girder,30,,,,,,400×25,1400 x 14,450x35,345 MPa,22,30 MPa,\n"
    )
    slab, beam, girder = members_of(text)
    assert slab == MEMBERS[0]
    assert (beam.section.plates.depth, beam.slab.thickness, beam.position) == (400, 120, "edge")
    assert girder.section.plates == (400, 25, 1400, 14, 450, 35)
    assert girder.span == 30_000
    problem = refusal(text.replace(f"{S1},", f"{S1},WF 400x200"))
    assert (problem.place, "not a key of a deck_slab" in problem.message) == (
        "s.csv, cell H2",
        True,
    )


def test_the_example():
    project = read_project(ROOT / "examples/office-beams.toml")
    assert [member.span for member in project.members] == [6000, 7500, 6000, 8000]
    assert [load.at for load in project.members[3].loads.live] == [None, 3000]
