import pytest

from komposit_core import InputError, parse_project, read_project
from komposit_core.reading.records import RecordReader
from komposit_core.reading.writing import as_table
from support import CASES, case_files, project_text
from support.decks import SLAB

OFFICE = (CASES / "deck-office.toml").read_text("utf-8")


def problems(text, **options):
    with pytest.raises(InputError) as refusal:
        parse_project(text, **options)
    return refusal.value.problems


def test_all_faults_come_at_once_with_member_key_and_line():
    text = (
        OFFICE.replace('"sdi-2017"', '"sdi-2107"')
        .replace('span = "2,5 m"', 'span = "2,5 mm"')
        .replace('thickness = "12 cm"', "thickness = 120")
        .replace('"K-300"', '"300 MPa"')
        .replace('"0,36 kN/m²"', '"1.360 kN/m²"')
        .replace("pitch", "pich")
    )
    found = {p.key: p for p in problems(text)}
    expected = {
        "codes": (4, "", 'Did you mean "sdi-2017"?'),
        "span": (9, "S1", 'Did you mean "2.5 m"'),
        "thickness": (10, "S1", '"120 mm"'),
        "concrete": (11, "S1", '"300 kg/cm2"'),
        "loads.superimposed[2]": (12, "S1", "could be 1360 or 1.36"),
        "deck.pich": (21, "S1", 'Did you mean "pitch"?'),
    }
    assert found.keys() == expected.keys()
    for key, (line, member, remedy) in expected.items():
        assert (found[key].place, found[key].member) == (f"<text>:{line}", member)
        assert remedy in found[key].message


@pytest.mark.parametrize(
    ("changes", "key", "message"),
    [
        ({"span": None}, "span", "is missing"),
        ({"kind": "deckslab"}, "kind", '"deck_slab"'),
        ({"kind": None}, "kind", "is missing"),
        ({"id": " "}, "id", "is empty"),
        ({"shored": 2}, "shored", "true or false"),
        ({"span": ["3 m"]}, "span", "a list"),
        ({"thickness": "50 mm"}, "thickness", "with the ribs"),
        ({"concrete": 25}, "concrete", "no unit"),
        ({"concrete": "K-25"}, "concrete", "no concrete grade"),
        ({"deck": {"inertia": "40000000 mm4/m"}}, "deck.inertia", "at odds"),
        ({"deck": {"area": "1000 mm2"}}, "deck.area", "wrong kind"),
        ({"deck": {"embossment": {"type": 4}}}, "deck.embossment.type", "1, 2, 3"),
        ({"deck": {"embossment": {"type": True}}}, "deck.embossment.type", "1, 2, 3"),
        ({"loads": {"live": "-2 kPa"}}, "loads.live", "negative"),
        ({"loads": {"live": "250 kN/m2"}}, "loads.live", "implausibly large"),
        ({"loads": {"live": 2.5}}, "loads.live", "no unit"),
        ({"loads": {"lve": "2 kPa"}}, "loads.lve", '"live"'),
        ({"loads": {"live": {"value": "2 kN", "at": "4 m"}}}, "loads.live", "beyond the span"),
        ({"loads": {"live": {"value": "2 kPa", "at": "1 m"}}}, "loads.live.at", "from and to"),
        ({"loads": {"factored": "sdi"}}, "loads.factored", "code's id"),
        (
            {"options": {"sdi-2017": {"limit_yeld": False}}},
            "options.sdi-2017.limit_yeld",
            "limit_yield",
        ),
        ({"options": {"sdi-217": {}}}, "options.sdi-217", '"sdi-2017"'),
        (
            {"waivers": [{"member": "S1", "check": "sdi-2017/flexur", "reason": "x", "by": "y"}]},
            "waiver.check",
            '"sdi-2017/flexure"',
        ),
        (
            {"waivers": [{"member": "S2", "check": "sdi-2017/flexure", "reason": "x", "by": "y"}]},
            "waiver.member",
            "no member",
        ),
    ],
)
def test_refusals(changes, key, message):
    [problem] = problems(project_text(SLAB, ["sdi-2017"], **changes))
    assert problem.key == key
    assert message in problem.message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2\n" + OFFICE, "format 2"),
        ("", "no members"),
        (OFFICE + OFFICE[OFFICE.index("[[member]]") :], "used twice"),
        (OFFICE.replace("[[member]]", "[member]"), "double brackets"),
        (OFFICE.replace('"12 cm"', "“12 cm”"), "straight quotes"),
        (OFFICE.replace('"12 cm"', "12 cm"), "in quotes"),
        (OFFICE.replace("codes =", "# codes ="), "no code is enabled"),
        ("project = 1\n" + OFFICE[OFFICE.index("[[member]]") :], "must be a table"),
    ],
)
def test_faults_of_the_whole_file(text, message):
    assert message in str(problems(text)[0])


def test_options_of_a_code_that_is_not_enabled_are_no_error():
    text = project_text(SLAB, ["sni-2847-2019"], options={"sdi-2017": {"limit_yield": False}})
    assert parse_project(text).options == {}


def test_defaults_merge_key_by_key_and_their_faults_point_at_them():
    defaults = '[defaults.deck_slab]\nspan = "9 m"\nloads.wind = "1 kPa"\n'
    [slab] = parse_project(defaults + OFFICE).members
    assert slab.span == 2500
    assert slab.loads.given().keys() == {"superimposed", "live", "wind"}
    [problem] = problems(defaults.replace("1 kPa", "1 mm") + OFFICE)
    assert problem.place == "<text>:3"


def test_a_member_may_have_its_own_codes_unless_the_caller_chooses():
    text = OFFICE.replace('id = "S1"', 'id = "S1"\ncodes = ["sdi-2017"]')
    project = parse_project(text)
    assert project.codes_of(project.members[0]) == ("sdi-2017",)
    project = parse_project(text, codes=["sni-2847-2019"])
    assert project.codes_of(project.members[0]) == ("sni-2847-2019",)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_files_saved_by_notepad(tmp_path, encoding):
    path = tmp_path / "office.toml"
    path.write_bytes(OFFICE.replace("\n", "\r\n").replace(" = ", "\u00a0= ").encode(encoding))
    assert read_project(path) == parse_project(OFFICE)


@pytest.mark.parametrize("case", case_files(), ids=lambda path: path.stem)
def test_a_member_written_and_read_back_is_equal(case):
    for member in read_project(case).members:
        table = as_table(member)
        del table["kind"]
        assert RecordReader().read(table, type(member)) == member
