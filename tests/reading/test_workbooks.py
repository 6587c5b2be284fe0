import datetime
import io
import zipfile

import openpyxl
import pytest
import xlsxwriter

from komposit_core import InputError, read_project
from komposit_core.reading import limits
from support.schedules import CLEAN, CODES, MEMBERS, members_of, refusal

HEADER = CLEAN.splitlines()[0].split(",")
S1 = ["S1", "deck_slab", 2.5, 120, "K-300", 51, 2.4]
S2 = ["S2", "deck_slab", 3, "13 cm", 25, 51, 4]


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def workbook(sheets=None, change=None, **cells):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (sheets or {"L2": [HEADER, S1, S2]}).items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cell, value in cells.items():
        sheet[cell] = value
    if change:
        change(sheet)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def with_formula(**stored):
    with xlsxwriter.Workbook(saved := io.BytesIO()) as book:
        sheet = book.add_worksheet("L2")
        for index, row in enumerate([HEADER, S1, S2]):
            sheet.write_row(index, 0, row)
        sheet.write_formula("G3", "=2*2", **stored)
    return saved.getvalue()


def formatted(cell, code):
    return lambda sheet: setattr(sheet[cell], "number_format", code)


def hide(sheet):
    sheet.sheet_state = "hidden"
    sheet.row_dimensions[2].hidden = sheet.column_dimensions["C"].hidden = True


ORDINARY = {
    "clean": lambda: workbook(),
    "titles": lambda: workbook(
        {"A": [[], ["Gedung A"], [], *([None, *r] for r in (HEADER, S1, [], S2))]}
    ),
    "sheets": lambda: workbook(
        {"A": [HEADER, S1], "Empty": [], "# Old": [HEADER, S1], "B": [HEADER, S2]}
    ),
    "hidden": lambda: workbook({"A": [HEADER, S1], "B": [HEADER, S2]}, hide),
    "kind as name": lambda: workbook({"Pelat dek": [[r[0], *r[2:]] for r in (HEADER, S1, S2)]}),
    "numbers as text": lambda: workbook(C2=" 2,5\u00a0", G2="2.4"),
    "binary noise": lambda: workbook(G2=0.8 * 3),
    "merged down": lambda: workbook(change=lambda sheet: sheet.merge_cells("F2:F3")),
    "unit in format": lambda: workbook(change=formatted("C2", '0.0" cm"'), C2=250),
    "stored formula": lambda: with_formula(value=4),
    "unread error": lambda: workbook(H1="# check", H2="#N/A"),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_ordinary_workbooks_read_as_a_clean_one(name):
    assert members_of(ORDINARY[name](), "s.xlsx") == MEMBERS


DAMAGED = {
    "date": (lambda: workbook(C2=datetime.date(2024, 5, 2)), "cell C2", "date 2024-05-02"),
    "date for id": (lambda: workbook(A3=datetime.date(2024, 1, 2)), "cell A3", "date"),
    "formula": (lambda: workbook(G3="=2*2"), "cell G3", "no stored value"),
    "formula stored as 0": (with_formula, "cell G3", "no stored value"),
    "formula alone": (lambda: workbook(A9="=A3"), "cell A9", "no stored value"),
    "error": (lambda: workbook(G3="#DIV/0!"), "cell G3", "#DIV/0!"),
    "percentage": (lambda: workbook(change=formatted("G2", "0%")), "cell G2", '"240 %"'),
    "merged across": (lambda: workbook(change=lambda s: s.merge_cells("F2:G2")), "cell G2", "F2"),
    "ambiguous text": (lambda: workbook(G2="2.400", G3="4.5"), "cell G2", "could be"),
    "unknown column": (lambda: workbook(H1="colour"), "cell H1", "not a known column"),
    "id twice": (lambda: workbook({"A": [HEADER, S1], "L2": [HEADER, S1]}), "cell A2", 'sheet "A"'),
    "no id": (lambda: workbook({"A": [HEADER, S1], "L2": [HEADER[2:], S2[2:]]}), "row 1", '"id"'),
    "no header": (lambda: workbook({"A": [HEADER, S1], "L2": [S2]}), "row 1", '"id"'),
    "far corner": (lambda: workbook(XFD1048576=1), "", "XFD1048576"),
}


@pytest.mark.parametrize("name", DAMAGED)
def test_damage_is_refused_with_its_sheet_and_cell(name):
    make, place, message = DAMAGED[name]
    problem = refusal(make(), "s.xlsx")
    assert problem.place == f's.xlsx, sheet "L2", {place}'.strip(", ")
    assert message in problem.message


def test_a_number_is_never_ambiguous():
    assert members_of(workbook(C2=2.125), "s.xlsx", decimal=",")[0].span == 2125


def test_a_sheet_with_no_members_is_pointed_out():
    members_of(workbook({"Cover": [["Gedung A"]], "L2": [HEADER, S1]}), "s.xlsx")
    [notice] = read_project("s.xlsx", codes=CODES).notices
    assert notice == 's.xlsx, sheet "Cover": has no "id" heading, and was not checked'


def test_a_project_may_choose_sheets(tmp_path):
    (tmp_path / "s.xlsx").write_bytes(workbook({"A": [HEADER, S1], "Level 2": [HEADER, S2]}))
    (tmp_path / "p.toml").write_text('[[schedule]]\nfile = "s.xlsx"\nsheets = "level 2"')
    assert read_project("p.toml", codes=CODES).members == MEMBERS[1:]
    (tmp_path / "p.toml").write_text('[[schedule]]\nfile = "s.xlsx"\nsheets = "Level2"')
    with pytest.raises(InputError, match='Did you mean "Level 2"'):
        read_project("p.toml", codes=CODES)


def test_files_that_are_no_xlsx():
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", "")
    assert "not in the .xlsx format" in refusal(saved.getvalue(), "s.ods").message
    assert "password" in refusal(b"\xd0\xcf\x11\xe0" + bytes(600), "s.xls").message
    assert "is damaged" in refusal(workbook()[:-300], "s.xlsx").message


def test_the_limit_on_unpacked_size(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    assert "unpacks to over" in refusal(workbook(), "s.xlsx").message
