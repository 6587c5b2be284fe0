"""Excel workbooks."""

import datetime
import io
from collections.abc import Callable
from functools import lru_cache
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from komposit_core.errors import InputError, Problem
from komposit_core.reading import limits
from komposit_core.reading.grid import Cell, Damaged, Grid, Merge, Numeric, cell_name, text_cell
from komposit_core.reading.workbook_survey import Survey, WorkbookParts

_SAVE_AS = "Save it as an Excel Workbook (.xlsx)"


def read_workbook(data: bytes, name: str, is_wanted: Callable[[str], bool]) -> list[Grid]:
    """A grid for each worksheet, hidden or not. Those that are not wanted are left empty."""
    if not data.startswith(b"PK"):
        message = f"is an old .xls file, or has a password. {_SAVE_AS} with no password"
        raise InputError(Problem(message, name))
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            _require_readable(archive, name)
            parts, book = WorkbookParts(archive), CalamineWorkbook.from_filelike(io.BytesIO(data))
            grids = [Grid(name, sheet, []) for sheet in parts.worksheets]
            return [
                _filled(grid, book, parts.survey(sheet)) if is_wanted(sheet) else grid
                for sheet, grid in zip(parts.worksheets, grids, strict=True)
            ]
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as failure:  # a panic in calamine is no Exception
        message = f"is damaged, or is not a workbook ({str(failure)[:100]}). {_SAVE_AS}"
        raise InputError(Problem(message, name)) from None


def _require_readable(archive: ZipFile, name: str) -> None:
    if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
        size = limits.UNPACKED_BYTES // limits.MEGABYTE
        raise InputError(Problem(f"unpacks to over {size} MB, which is the limit. Split it", name))
    # In other formats a cell with an error could not be told from an empty one.
    if "xl/workbook.xml" not in archive.namelist():
        raise InputError(Problem(f"is not in the .xlsx format. {_SAVE_AS}", name))
    if damaged := archive.testzip():  # this also holds each part to its declared size
        raise ValueError(f"{damaged} fails its checksum")


def _filled(grid: Grid, book: CalamineWorkbook, survey: Survey) -> Grid:
    if survey.height * survey.width > limits.SHEET_CELLS or survey.height > limits.SHEET_ROWS:
        message = (
            f"reaches as far as {cell_name(survey.height - 1, survey.width - 1)}, and "
            f"the limit is {limits.SHEET_CELLS:,} cells. Delete stray cells, or split the sheet"
        )
        raise InputError(Problem(message, grid.place()))
    sheet = book.get_sheet_by_name(grid.sheet or "")
    cell = lru_cache(maxsize=4096, typed=True)(_cell)
    rows = [list(map(cell, row)) for row in sheet.to_python(skip_empty_area=False)]
    rows += [[] for _ in range(survey.height - len(rows))]
    for row in rows:
        row += [""] * (survey.width - len(row))
    for (index, column), unit in survey.units.items():
        if isinstance(number := rows[index][column], Numeric):
            rows[index][column] = _number(float(number.digits) * (100 if unit == "%" else 1), unit)
    for (index, column), damage in survey.damaged.items():
        rows[index][column] = damage
    merges = [
        Merge(range(top, min(bottom + 1, len(rows))), range(left, min(right + 1, survey.width)))
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or ()
    ]
    return grid._replace(rows=rows, merges=[each for each in merges if all(each)])


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return text_cell(value.replace("\r\n", "\n"))
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return _number(value)
    what = "date" if isinstance(value, datetime.date) else "time"
    return Damaged(
        f"holds the {what} {value}, which Excel may have made of what was typed. Format the cell "
        "as General or Text, and type it again",
        str(value),
    )


def _number(value: float, unit: str = "") -> Numeric:
    return Numeric(f"{value:.15g}", unit)  # as Excel shows it, less the binary noise of formulas
