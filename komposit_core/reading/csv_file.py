"""CSV files, with whichever separator and encoding they were saved in."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice

from komposit_core.errors import InputError, Problem
from komposit_core.reading import limits
from komposit_core.reading.grid import Cell, Grid, text_cell
from komposit_core.reading.headings import is_header
from komposit_core.reading.source_files import decoded

_SEPARATORS = ",;\t|"
_ROWS_SEARCHED = 200
_QUOTE_REMEDY = 'Close each ", and write a " inside a cell twice'


def read_csv(data: bytes, name: str) -> Grid:
    """Raises InputError where the cells of a row cannot be told apart for certain."""
    text = decoded(data, name)
    if declared := re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE):
        text = text[declared.end() :]  # Excel does not count this line as a row
    if declared and declared[1] in _SEPARATORS:
        separator = declared[1]
    else:
        separator = max(_SEPARATORS, key=lambda each: _header_width(text, each))
    grid = Grid(name, None, [])
    if sum(map(text.count, (separator, "\n"))) > limits.SHEET_CELLS:
        message = f"has more than {limits.SHEET_CELLS:,} cells, which is the limit. Split it"
        raise InputError(Problem(message, name))
    try:
        _fill(grid, text, separator, strict=True)
    except csv.Error:
        _fill_leniently(grid, text, separator)
    if problems := list(islice(_misaligned(grid, separator, text), limits.PROBLEMS)):
        raise InputError(*problems)
    return grid


def _rows(text: str, separator: str, strict: bool = False) -> Iterator[list[Cell]]:
    cell = lru_cache(maxsize=4096)(_cell)
    lines = io.StringIO(text, newline="")
    for row in csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict):
        yield list(map(cell, row))


def _cell(text: str) -> Cell:
    is_kept_as_text = text.startswith('="') and text.endswith('"')  # as in ="007"
    return text_cell(text[2:-1] if is_kept_as_text else text)


def _header_width(text: str, separator: str) -> tuple[int, int]:
    start = text[:200_000]
    with suppress(csv.Error):
        for row in islice(_rows(start, separator), _ROWS_SEARCHED):
            if is_header(row):
                return sum(map(bool, row)), 0
    return 0, start.count(separator)


def _fill(grid: Grid, text: str, separator: str, strict: bool) -> None:
    grid.rows.clear()
    for row in _rows(text, separator, strict):
        grid.rows.append(row)
        if len(grid.rows) > limits.SHEET_ROWS:
            raise InputError(Problem(limits.TOO_MANY_MEMBERS, grid.file))


def _fill_leniently(grid: Grid, text: str, separator: str) -> None:
    """Text after a closing quote is harmless, so long as no quote runs on into other rows."""
    try:
        _fill(grid, text, separator, strict=False)
    except csv.Error:
        message = f"has a cell too long to be meant. {_QUOTE_REMEDY}"
        raise InputError(Problem(message, grid.place(len(grid.rows)))) from None
    for index, row in enumerate(grid.rows):
        for column, cell in enumerate(row):
            if "\n" in cell:
                raise InputError(_runs_on(grid, index, column))


def _runs_on(grid: Grid, row: int, column: int) -> Problem:
    message = f"has a quote that runs on into the rows below. {_QUOTE_REMEDY}"
    return Problem(message, grid.place(row, column))


def _misaligned(grid: Grid, separator: str, text: str) -> Iterator[Problem]:
    width, has_quotes = 0, '"' in text
    for index, row in enumerate(grid.rows):
        if len(row) != width and is_header(row):
            width = len(row)
        for column, cell in enumerate(row if has_quotes else ()):
            if isinstance(cell, str) and "\n" in cell and cell.count(separator) >= width - 1 > 0:
                yield _runs_on(grid, index, column)
        if separator == "," and len(row) > width > 0 and _has_split_number(row):
            message = (
                f"has {len(row)} cells under {width} headings. Put a number with a decimal comma "
                'in quotes, as in "7,5", or remove the extra commas'
            )
            yield Problem(message, grid.place(index))
    last = grid.rows[-1] if grid.rows else []
    if not text.endswith("\n") and any(last[1:]) and len(last) < width:
        message = f"ends after {len(last)} of {width} cells, as if cut short. Save the file again"
        yield Problem(message, grid.place(len(grid.rows) - 1))


def _has_split_number(row: list[Cell]) -> bool:
    return bool(re.search(r"(?:^|[\n ])-?[0-9.]+\n[0-9]", "\n".join(map(str, row))))
