"""The columns of one table of a schedule."""

from collections.abc import Iterator
from functools import cached_property

from komposit_core.errors import suggestion
from komposit_core.model.member import Member
from komposit_core.model.project import Schedule
from komposit_core.reading.cells import decimal_mark_of, values_in
from komposit_core.reading.grid import Cell, cell_name
from komposit_core.reading.headings import (
    Slot,
    dotted_keys,
    folded,
    indonesian,
    is_named,
    slot_of,
    split_unit,
)
from komposit_core.reading.layout import Table
from komposit_core.reading.numbers import ambiguous_in
from komposit_core.reading.settings import Settings
from komposit_core.reading.units import find_unit

_ROW_NUMBERS = ("no", "nomor", "nourut", "nomorurut")


class Column:
    def __init__(self, index: int, table: Table, schedule: Schedule, settings: Settings) -> None:
        self.index, self._table = index, table
        self.heading = table.headings[index] if index < len(table.headings) else ""
        self.name, self.unit = split_unit(self.heading)
        self.is_kind = is_named(self.heading, "kind")
        ignored = (*_ROW_NUMBERS, *map(folded, schedule.ignore_columns))
        self.is_ignored = self.heading.startswith("#") or any(
            folded(each) in ignored for each in (self.heading, self.name) if each
        )
        self._own_decimal = settings.chosen_decimal or schedule.decimal
        self._project_decimal = settings.heading.decimal
        self._slots: dict[type[Member], Slot | None] = {}

    @property
    def place(self) -> str:
        return self._table.grid.place(self._table.header, self.index)

    def cells(self) -> Iterator[Cell]:
        return (self._table.grid.cell(row, self.index) for row in self._table.rows)

    def slot(self, kind: type[Member]) -> Slot | None:
        if kind not in self._slots:
            self._slots[kind] = slot_of(self.name, kind)
        return self._slots[kind]

    def values(self, cell: Cell, slot: Slot) -> list[object]:
        """Raises ValueError with a remedy."""
        decimal = self._own_decimal
        if not decimal and isinstance(cell, str) and slot.types != (str,):
            for number in ambiguous_in(cell):
                decimal = self._decimal_for(number)
        return values_in(cell, slot, self.unit, decimal)

    def _decimal_for(self, number: str) -> str | None:
        stated, shown = self._project_decimal, self._decimal_shown
        if stated and shown and stated != shown:
            raise ValueError(
                f'"{number}" can be read two ways: the project has decimal = "{stated}", but this '
                f'column has other numbers with "{shown}". Set decimal in its [[schedule]]'
            )
        return stated or shown

    @cached_property
    def _decimal_shown(self) -> str | None:
        # One program wrote all of a CSV file's numbers; a workbook's text was typed cell by cell.
        return decimal_mark_of(self.cells()) if self._table.grid.sheet is None else None


def columns_of(table: Table, schedule: Schedule, settings: Settings) -> list[Column]:
    """Those that have a heading or a value, and are not ignored."""
    width = max(len(table.headings), *(len(table.grid.rows[row]) for row in table.rows), 0)
    columns = (Column(index, table, schedule, settings) for index in range(width))
    return [each for each in columns if not each.is_ignored and (each.heading or any(each.cells()))]


def heading_faults(
    columns: list[Column], table: Table, used: list[str], settings: Settings
) -> Iterator[tuple[str, str]]:
    """Messages and places. `used` are the kinds that the rows have."""
    seen: dict[tuple[str, str], Column] = {}
    kinds = list(dict.fromkeys((*used, *settings.kind_names())))
    for column in columns:
        first = seen.setdefault(
            ("kind" if column.is_kind else folded(column.name), column.unit), column
        )
        if not column.heading:
            row = next(row for row in table.rows if table.grid.cell(row, column.index))
            message = "is under no heading. Name its column, or head it # to leave it out"
            yield message, table.grid.place(row, column.index)
        elif first is not column:
            message = (
                f'"{column.heading}" also heads {cell_name(table.header, first.index)}. Keep one; '
                "number the items of a list, as in loads.dead[1] and loads.dead[2]"
            )
            yield message, column.place
        elif not column.is_kind and not any(column.slot(settings.kind(kind)) for kind in kinds):
            keys = [key for kind in used or kinds for key, _ in dotted_keys([settings.kind(kind)])]
            yield _unknown(column, keys), column.place


def _unknown(column: Column, keys: list[str]) -> str:
    name, bracket, rest = column.name.partition("(")
    names = {each: folded(each) for key in keys for each in (key, indonesian(key))}
    within = [each for each in names if folded(each.rpartition(".")[2]) == folded(name)]
    unit = rest.rstrip(")")
    if bracket and folded(name) in names.values():
        hint = "It has two units." if find_unit(unit) else f'"{unit}" is not a known unit.'
    elif within:
        hint = f'Did you mean "{within[0]}"?'
    elif not (hint := suggestion(name, ["kind", *names])).endswith("?"):
        hint = "The template from komposit init KIND -o FILE.xlsx lists them all."
    return (
        f'"{column.heading[:100]}" is not a known column. {hint} To leave a column out, begin its '
        "heading with #"
    )
