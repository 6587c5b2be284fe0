"""A sheet of cells, from either a CSV file or a workbook."""

from collections.abc import Sequence
from typing import NamedTuple


class Numeric(NamedTuple):
    """A workbook's number, with a decimal point, and the unit that its format shows, if any."""

    digits: str
    unit: str = ""


class Damaged(NamedTuple):
    """A cell that holds no usable value. It is an error wherever a value would be read."""

    message: str
    text: str = ""
    """What it reads as in a description, if anything."""


Cell = str | Numeric | Damaged
"""Text is trimmed, and an empty cell is ""."""

_ERROR_VALUES = (
    "#REF!",
    "#N/A",
    "#VALUE!",
    "#DIV/0!",
    "#NAME?",
    "#NUM!",
    "#NULL!",
    "#SPILL!",
    "###",
)
_UNSEEN = {
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad")),
    **dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f"), " "),
}


class Merge(NamedTuple):
    rows: range
    columns: range


class Grid(NamedTuple):
    file: str
    sheet: str | None
    """None for a CSV file."""
    rows: list[list[Cell]]
    merges: Sequence[Merge] = ()

    def cell(self, row: int, column: int) -> Cell:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def place(self, row: int | None = None, column: int | None = None) -> str:
        parts = [self.file] if self.sheet is None else [self.file, f'sheet "{self.sheet}"']
        if row is not None:
            parts.append(f"row {row + 1}" if column is None else f"cell {cell_name(row, column)}")
        return ", ".join(parts)


def cell_name(row: int, column: int) -> str:
    letters, left = "", column + 1
    while left:
        left, letter = divmod(left - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def text_cell(text: str) -> Cell:
    text = (text if text.isascii() else text.translate(_UNSEEN)).strip()
    return error_value(text) if text.startswith(_ERROR_VALUES) else text


def error_value(shown: str) -> Damaged:
    return Damaged(f"shows the error {shown[:20]}. Mend its formula, or type the value")


def text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    return f"{cell.digits} {cell.unit}".strip() if isinstance(cell, Numeric) else cell.text
