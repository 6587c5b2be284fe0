"""Any input gives a project or our own error, and what is written reads back equal."""

import csv
import io
import zipfile
from contextlib import suppress

import attrs
import pytest
from hypothesis import given, settings, strategies as st

from komposit_core import InputError, parse_project, read_project
from komposit_core.reading.toml_writing import project_as_toml
from komposit_core.report.spreadsheet_template import schedule_template
from support import CASES, ROOT, case_files, project_text
from support.decks import SLAB
from support.schedules import CLEAN, CODES

OFFICE = (CASES / "deck-office.toml").read_text("utf-8")
PROJECTS = case_files() + sorted((ROOT / "komposit_core/data/starters").glob("*.toml"))
PIECES = (
    *",;\"'\n\t#-+:=[]{}().",
    "1",
    "2,5",
    "1.250",
    "1e999",
    " m",
    " at ",
    "id",
    "kind",
    "×",
    "²",
)
SCRAPS = st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=6).map("".join)
HEADINGS = ("loads", "loads.dead", "loads.dead[2].at", "deck", "codes", "concrete.fci", "shored")


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("properties")

    def read(name, content, codes=CODES):
        (folder / name).write_bytes(content)
        return read_project(folder / name, codes=codes)

    return read


def edited(text):
    edits = st.tuples(st.integers(0, len(text)), st.integers(0, 12), SCRAPS)
    return edits.map(lambda edit: text[: edit[0]] + edit[2] + text[edit[0] + edit[1] :])


@settings(max_examples=200)
@given(edited(OFFICE) | st.text())
def test_any_toml(text):
    with suppress(InputError):
        assert parse_project(text).members


@settings(max_examples=300)
@given(edited(CLEAN).map(str.encode) | st.binary())
def test_any_csv(read, content):
    with suppress(InputError):
        assert read("s.csv", content).members


@settings(max_examples=300)
@given(st.dictionaries(st.sampled_from(HEADINGS), SCRAPS, min_size=1, max_size=3))
def test_no_cell_loses_a_row(read, cells):
    header, first, second = (line.split(",") for line in CLEAN.splitlines())
    rows = [[*header, *cells], [*first, *cells.values()], second]
    csv.writer(text := io.StringIO()).writerows(rows)
    with suppress(InputError):
        assert [m.id for m in read("s.csv", text.getvalue().encode(), ()).members] == ["S1", "S2"]
    with suppress(InputError):
        assert [m.id for m in read("s.csv", text.getvalue().encode()).members] == ["S1", "S2"]


WORKBOOK = zipfile.ZipFile(io.BytesIO(schedule_template(parse_project(OFFICE), ".xlsx", "en")))
SHEET = "xl/worksheets/sheet1.xml"


@given(edited(WORKBOOK.read(SHEET).decode()))
def test_any_worksheet(read, xml):
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        for name in WORKBOOK.namelist():
            archive.writestr(name, xml if name == SHEET else WORKBOOK.read(name))
    with suppress(InputError):
        assert read("s.xlsx", saved.getvalue()).members


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
@pytest.mark.parametrize("decimal", [None, ".", ","])
def test_a_project_written_as_toml_reads_back_equal(path, decimal):
    project = read_project(path)
    project = attrs.evolve(project, heading=attrs.evolve(project.heading, decimal=decimal))
    assert parse_project(project_as_toml(project)) == project


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
@pytest.mark.parametrize(("suffix", "tag"), [(".csv", "en"), (".csv", "id"), (".xlsx", "id")])
def test_members_written_as_a_schedule_read_back_equal(read, path, suffix, tag):
    project = read_project(path)
    expected = tuple(attrs.evolve(m, codes=project.codes_of(m)) for m in project.members)
    assert read(f"s{suffix}", schedule_template(project, suffix, tag), ()).members == expected


@given(
    st.text(min_size=1).map(str.strip).filter(bool)
    | st.sampled_from(["\\x41", "a\u00a0b", "a\x7f"]),
    st.floats(400, 20_000),
    st.floats(0, 0.1),
)
def test_any_text_and_figure_reads_back_equal(words, span, load):
    waiver = {"member": "S1", "check": "sdi-2017/flexure", "reason": "x", "by": "y", "up_to": 1.125}
    options = {"sdi-2017": {"limit_yield": False}}
    loads = {"live": f"{load!r} MPa"}
    project = parse_project(
        project_text(SLAB, CODES, options=options, waivers=[waiver], loads=loads)
    )
    project = attrs.evolve(
        project,
        heading=attrs.evolve(project.heading, name=words, decimal=None),
        members=(attrs.evolve(project.members[0], description=words, span=span),),
    )
    assert parse_project(project_as_toml(project)) == project


def test_toml_is_written_as_a_person_would_type_it():
    changes = {"span": "10 ft", "concrete": "K-300", "loads": {"live": "250 kg/m2"}}
    text = project_as_toml(parse_project(project_text({**SLAB, **changes}, CODES)))
    for line in ('span = "3.048 m"', 'concrete = "K-300"', 'live = "250 kg/m2"', '"125 mm"'):
        assert line in text
    assert "shored" not in text
