"""Finding the tables on a sheet: their headings, and the rows that are members."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from komposit_core.reading.grid import Cell, Damaged, Grid, cell_name, text_of
from komposit_core.reading.headings import (
    heading_count,
    is_header,
    is_named,
    is_unit,
    kind_named,
    split_unit,
)
from komposit_core.reading.located import Faults

_GROUPS = ("slab", "deck", "studs", "tendon", "loads", "section", "stirrups", "bars")
_ROWS_SEARCHED = 1000


class Table(NamedTuple):
    grid: Grid
    header: int
    headings: list[str]
    rows: list[int]


def tables_in(grid: Grid, kinds: Sequence[str], faults: Faults) -> list[Table]:
    """Every row that is not blank is a title, a heading, a note or a member."""
    tables: list[Table] = []
    id_column, body_starts = 0, 0
    for index, row in enumerate(grid.rows):
        if index < body_starts or not any(row):
            continue
        may_be_header = is_named(grid.cell(index, id_column), "id") if tables else True
        if may_be_header and (tables or index < _ROWS_SEARCHED) and is_header(row):
            id_column = next(column for column, cell in enumerate(row) if is_named(cell, "id"))
            headings, body_starts = _headings(grid, index, id_column)
            tables.append(Table(grid, index, headings, []))
        elif tables and _is_note(row):
            if sum(map(bool, row)) > 1:
                faults.notices.append(f"{grid.place(index)}: is marked with #, and was not checked")
        elif tables:
            tables[-1].rows.append(index)
    if tables:
        _require_only_titles_above(tables[0], kinds, faults)
        _spread_merged_cells(grid, tables)
    return tables


def looks_like_schedule(grid: Grid, kinds: Sequence[str]) -> int | None:
    """For a sheet with no header, the first row that suggests that it lists members."""
    for index, row in enumerate(grid.rows[:_ROWS_SEARCHED]):
        if _is_member_like(row, kinds) or heading_count(row) >= max(2, sum(map(bool, row)) / 2):
            return index
    return None


def _is_note(row: Sequence[Cell]) -> bool:
    first = next(filter(None, row))
    return isinstance(first, str) and (first == "#" or first.startswith("# "))


def _headings(grid: Grid, header: int, id_column: int) -> tuple[list[str], int]:
    """With the rows of sub-headings and units beneath; and the row that follows them all."""
    headings = list(map(text_of, grid.rows[header]))
    index = header + 1
    while index < min(header + 3, len(grid.rows)):
        row = list(map(text_of, grid.rows[index]))
        row += [""] * (len(headings) - len(row))
        headings += [""] * (len(row) - len(headings))
        words = [text for text in row if text and not is_unit(text)]
        is_worded = heading_count(words) * 2 >= len(words) and all(w[0].isalpha() for w in words)
        has_id = not is_unit(row[id_column]) or row[id_column][:1].isalnum()
        if has_id or not any(row) or not is_worded:
            break
        headings = list(_joined(headings, row))
        index += 1
    return headings, index


def _joined(above: Sequence[str], below: Sequence[str]) -> Iterator[str]:
    group = ""
    for upper, lower in zip(above, below, strict=True):
        group = upper or group  # a merged heading stands in its first column only
        if lower and is_unit(lower):
            unit = split_unit(f"x ({lower.strip('()[]')})")[1]
            is_new = upper and unit and unit != split_unit(upper)[1]
            yield f"{upper} ({unit})" if is_new else upper
        elif lower and (shared := re.fullmatch(r"(.*?) ?(\(.*\))", group[:200])):
            yield f"{shared[1]} {lower}" + ("" if lower.endswith(")") else f" {shared[2]}")
        else:
            yield f"{group} {lower}" if lower else upper


def _is_member_like(row: Sequence[Cell], kinds: Sequence[str]) -> bool:
    texts = [text for text in map(text_of, row) if text]
    numbers = sum(text[0].isdigit() for text in texts)
    return len(texts) > 2 and numbers > 0 and any(kind_named(text, kinds) for text in texts[:50])


def _require_only_titles_above(table: Table, kinds: Sequence[str], faults: Faults) -> None:
    grid, width = table.grid, sum(map(bool, table.headings))
    for index, row in enumerate(grid.rows[: table.header]):
        texts = [text for text in map(text_of, row) if text]
        if not texts or _is_note(row):
            continue
        numbers = [text for text in texts if text[0].isdigit()]
        is_full = len(texts) > width * 2 / 3 and len(texts) > len(numbers) > len(texts) / 3
        if _is_member_like(row, kinds) or (is_full and len(texts) > 2):
            message = "looks like a member, above the headings. Move it below, or begin it with #"
            faults.add(message, grid.place(index))
        elif index == table.header - 1 and not row[0] and _are_groups(texts):
            message = (
                "groups the headings below it, but not plainly which. Name each column in full, "
                "as in slab.thickness, and delete this row"
            )
            faults.add(message, grid.place(index))


def _are_groups(texts: Sequence[str]) -> bool:
    return any(is_named(text, group) for text in texts for group in _GROUPS)


def _spread_merged_cells(grid: Grid, tables: Sequence[Table]) -> None:
    """A cell merged down a column serves each row. One merged across keys serves no key."""
    headings = {index: table.headings for table in tables for index in table.rows}
    for rows, columns in grid.merges:
        if rows[0] not in headings or not (value := grid.cell(rows[0], columns[0])):
            continue
        across = Damaged(
            f"is merged with {cell_name(rows[0], columns[0])}. Unmerge them, and give each "
            "column its own value"
        )
        for index in filter(headings.__contains__, rows):
            grid.rows[index][columns[0]] = value
            for column in columns[1:]:
                if headings[index][column]:
                    grid.rows[index][column] = across
