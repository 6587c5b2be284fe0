"""Templates, conversion, and results as spreadsheets."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest

from komposit_core import check_project, read_project
from komposit_core.engine.kinds import BUILT_IN_KINDS
from komposit_core.report import spreadsheet_files
from komposit_core.report.spreadsheet import as_xlsx
from support import komposit, project_text
from support.decks import I_CR, M_U, SLAB, Y_CC
from support.schedules import CLEAN, MEMBERS

CODE = "sni-2847-2019"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def results(name, *options, **changes):
    Path("p.toml").write_text(project_text(SLAB, ["sdi-2017"], **changes), "utf-8")
    return komposit("check", "p.toml", "-o", name, *options)


def rows_of(name, sheet=0, separator=","):
    if name.endswith(".csv"):
        with Path(name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file, delimiter=separator))
    header, *rows = openpyxl.load_workbook(name).worksheets[sheet].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def checks_of(name):
    members = json.loads(komposit("check", name, "--format", "json").stdout)["members"]
    return [(member["id"], member["checks"]) for member in members]


@pytest.mark.parametrize("kind", BUILT_IN_KINDS)
@pytest.mark.parametrize("name", ["t.xlsx", "t.csv"])
def test_a_template_checks_as_the_starter_does_and_so_does_its_conversion(kind, name):
    komposit("init", kind)
    assert komposit("init", kind, "-o", name).exit_code == 0
    assert komposit("init", kind, "-o", name).exit_code == 2
    assert komposit("convert", name, "-o", "t.toml").exit_code == 0
    assert checks_of(name) == checks_of("t.toml") == checks_of(f"{kind}.toml")


def test_converting_needs_no_code():
    Path("s.csv").write_text(CLEAN)
    run = komposit("convert", "s.csv")
    assert "no code is enabled" in run.stderr
    Path("p.toml").write_text(run.stdout)
    assert read_project("p.toml", codes=[CODE]).members == MEMBERS


def test_a_converted_project_still_finds_its_logo():
    Path("s.csv").write_text(CLEAN)
    Path("p.toml").write_text('project.logo = "logo.png"\nschedule = [{ file = "s.csv" }]')
    Path("out").mkdir()
    komposit("convert", "p.toml", "-o", "out/p.toml")
    assert 'logo = "../logo.png"' in Path("out/p.toml").read_text()


@pytest.mark.parametrize("arguments", [("s.csv", "--code", CODE), ("p.toml",)])
def test_a_schedule_is_never_overwritten(arguments):
    Path("s.csv").write_text(CLEAN)
    Path("p.toml").write_text(f'project.codes = ["{CODE}"]\nschedule = [{{ file = "s.csv" }}]')
    run = komposit("check", *arguments, "-o", "first.html", "-o", "s.csv")
    assert (run.exit_code, "is an input" in run.stderr) == (2, True)
    assert (Path("s.csv").read_text(), Path("first.html").exists()) == (CLEAN, False)


def test_a_row_that_is_left_out_is_pointed_out():
    Path("s.csv").write_text(CLEAN.replace("S2", "# S2"))
    assert "note: s.csv, row 3" in komposit("check", "s.csv", "--code", CODE).stderr


@pytest.mark.parametrize("name", ["r.xlsx", "r.csv"])
def test_a_row_for_each_check(name):
    results(name)
    [(_, checks)] = checks_of("p.toml")
    rows = {row["Check"]: row for row in rows_of(name)}
    assert list(rows) == [check["id"] for check in checks]
    row, capacity = rows["sdi-2017/flexure"], 0.85 * 300 * I_CR / (125 - Y_CC)
    assert (row["Member"], row["Unit"], row["Status"]) == ("S1", "kN·m", "Pass")
    assert float(row["Demand"]) == pytest.approx(M_U / 1e6)
    assert float(row["Ratio"]) == pytest.approx(M_U / capacity)
    assert "Fire" in row["Not covered"]


def test_indonesian_csv_has_semicolons_and_decimal_commas():
    results("r.csv", "--lang", "id")
    rows = {row["Pemeriksaan"]: row for row in rows_of("r.csv", separator=";")}
    assert rows["sdi-2017/flexure"]["Kebutuhan"] == "10,8"


def test_a_failing_ratio_never_shows_as_one():
    results("r.xlsx", thickness="100.7 mm")  # 50.7 mm of cover, where 50.8 is needed
    row = next(row for row in rows_of("r.xlsx") if row["Check"] == "sdi-2017/cover")
    assert (row["Status"], row["Ratio"]) == ("FAIL", 1.01)


def test_a_member_that_no_check_concerns_has_a_row():
    Path("p.toml").write_text(project_text({**SLAB, "codes": []}, [CODE]))
    assert komposit("check", "p.toml", "-o", "r.csv").exit_code == 3
    [row] = rows_of("r.csv")
    assert (row["Status"], row["Member's verdict"]) == ("UNCHECKED", "Incomplete")


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@A1", "{=1}", "<r><t>x</t></r>", "a;=1"])
def test_text_stays_text(text):
    results("r.xlsx", "-o", "r.csv", id=text, description=text)
    book = openpyxl.load_workbook("r.xlsx")
    for cell in (book.worksheets[0]["A2"], book.worksheets[1]["C2"]):
        assert (cell.data_type, cell.value.strip()) == ("s", text)
    written = rows_of("r.csv")[0]["Member"]
    assert written.replace("'", "") == text
    assert not any(part.startswith(tuple("=+-@")) for part in written.split(";"))


def test_a_workbook_is_filterable_repeatable_and_loses_no_row(monkeypatch):
    results("r.xlsx")
    count = len(rows := rows_of("r.xlsx"))
    assert openpyxl.load_workbook("r.xlsx").active.auto_filter.ref == f"A1:P{count + 1}"
    result = check_project(read_project("p.toml"))
    assert as_xlsx([result], "en") == Path("r.xlsx").read_bytes()
    monkeypatch.setattr(spreadsheet_files, "SHEET_ROWS", count)
    Path("r.xlsx").write_bytes(as_xlsx([result], "en"))
    assert [*rows_of("r.xlsx"), *rows_of("r.xlsx", 1)] == rows
