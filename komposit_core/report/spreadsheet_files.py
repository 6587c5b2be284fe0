"""Rows as CSV and as workbooks, in which text stays text."""

import csv
import datetime
import io
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import chain, count, islice
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from komposit_core.errors import InputError
from komposit_core.reading.limits import SHEET_ROWS
from komposit_core.reading.numbers import ambiguous_in
from komposit_core.report.escaping import visible

Value = str | float | None

# After a separator too: a spreadsheet set to another language splits the line elsewhere.
_FORMULA_START = re.compile(r"^(?=\s*[=+\-@])|(?<=[;,\t\n])(?=[=+\-@])")
_LONGEST_TEXT = 32_000
_COLOURS = {"bad": ("#9C0006", "#FFC7CE"), "open": ("#7F4F00", "#FFEB9C")}


class Column(NamedTuple):
    heading: str
    width: float = 14
    number_format: str = "General"
    highlights: Sequence[tuple[str, str]] = ()
    """Texts, each with "bad" or "open"."""


class Worksheet(NamedTuple):
    name: str
    columns: Sequence[Column]
    rows: Iterable[Sequence[Value]]


def csv_bytes(sheet: Worksheet, decimal: str) -> bytes:
    """As Excel expects it: with a byte-order mark, and semicolons where the decimal is a comma."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal == "," else ",")
    for row in chain([[column.heading for column in sheet.columns]], sheet.rows):
        writer.writerow([_csv_text(value, decimal) for value in row])
    return text.getvalue().encode("utf-8-sig")


def _csv_text(value: Value, decimal: str) -> str:
    if value is None or isinstance(value, str):
        return _FORMULA_START.sub("'", visible(value)) if value else ""
    digits = format(Decimal(f"{value:.15g}"), "f")
    if digits[-4:-3] == "." and ambiguous_in(digits):
        digits += "0"  # 1.250 could be read two ways; 1.2500 cannot
    return digits.replace(".", decimal)


def xlsx_bytes(sheets: Iterable[Worksheet]) -> bytes:
    """The same sheets give the same bytes. Rows that one sheet cannot hold go on in another."""
    import xlsxwriter

    output = io.BytesIO()
    try:
        with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
            book = xlsxwriter.Workbook(output, options)
            book.set_properties({"created": datetime.datetime(2000, 1, 1)})
            for sheet in sheets:
                _add_pages(book, sheet)
            book.close()
    except (OSError, xlsxwriter.exceptions.FileCreateError) as failure:
        message = f"the workbook cannot be made: {failure}. Check the space for temporary files"
        raise InputError(message) from None
    return output.getvalue()


def _add_pages(book: Any, sheet: Worksheet) -> None:
    rows = iter(sheet.rows)
    for number in count(1):
        first = list(islice(rows, 1))
        if number > 1 and not first:
            return
        name = sheet.name[:27] + (f" {number}" if number > 1 else "")
        page = chain(first, islice(rows, SHEET_ROWS - 2))
        _fill(book, book.add_worksheet(name), sheet.columns, page)


def _fill(book: Any, page: Any, columns: Sequence[Column], rows: Iterable[Sequence[Value]]) -> None:
    heading = book.add_format({"bold": True, "bg_color": "#E7E6E6", "bottom": 1})
    quoted = book.add_format({"quote_prefix": True})  # stays text when it is edited, too
    for index, column in enumerate(columns):
        style = book.add_format({"num_format": column.number_format})
        page.set_column(index, index, max(column.width, len(column.heading) + 4), style)
        page.write_string(0, index, column.heading, heading)
    last = 0
    for last, row in enumerate(rows, 1):
        for index, value in enumerate(row):
            if isinstance(value, str) and value:
                style = quoted if value[0] in "=+-@" else None
                page.write_string(last, index, _xlsx_text(value), style)
            elif isinstance(value, int | float):
                page.write_number(last, index, value)
    page.freeze_panes(1, 1)
    page.autofilter(0, 0, last, len(columns) - 1)
    for index, column in enumerate(columns):
        for text, tone in column.highlights:
            ink, paper = _COLOURS[tone]
            style = book.add_format({"font_color": ink, "bg_color": paper})
            rule = {"type": "cell", "criteria": "==", "value": f'"{text}"', "format": style}
            page.conditional_format(1, index, max(last, 1), index, rule)


def _xlsx_text(text: str) -> str:
    text = visible(text)[:_LONGEST_TEXT]
    return f"{text} " if text.endswith("</r>") else text  # XlsxWriter would take it for markup
