"""The rows of a schedule, to the tables that a project file would hold."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from komposit_core.errors import InputError
from komposit_core.model.member import Member
from komposit_core.model.project import Schedule
from komposit_core.reading.cells import DASHES
from komposit_core.reading.columns import Column, columns_of, heading_faults
from komposit_core.reading.grid import Damaged, cell_name, text_of
from komposit_core.reading.headings import Slot, is_named, kind_named
from komposit_core.reading.layout import Table
from komposit_core.reading.located import KeyPath, Located
from komposit_core.reading.members import Entry
from komposit_core.reading.records import Amended, merged
from komposit_core.reading.settings import Settings

_OWN = ""
"""In the tree of a row, the key under which a node keeps the values of its own cell."""
_CODES = Slot(("codes", 0), (str,))


class RowReader:
    def __init__(self, table: Table, schedule: Schedule, settings: Settings) -> None:
        self.table, self.grid, self.settings = table, table.grid, settings
        self.columns = columns_of(table, schedule, settings)
        self._kind_column = next((each for each in self.columns if each.is_kind), None)
        self._id_index = next(i for i, each in enumerate(table.headings) if is_named(each, "id"))
        self._enable_codes()
        kinds = settings.kind_names()
        self._usual_kind = schedule.kind or kind_named(self.grid.sheet or "", kinds) or ""
        self._kind_named = lru_cache(maxsize=64)(lambda text: kind_named(text, kinds) or text)
        self._values = lru_cache(maxsize=4096)(Column.values)

    def entries(self) -> Iterator[Entry]:
        rows = [row for row in self.table.rows if not self._is_blank(row)]
        kinds, faults = list(map(self._kind, rows)), self.settings.faults
        known = self.settings.kind_names()
        used = [kind for kind in dict.fromkeys(kinds) if kind in known]
        wrong = list(heading_faults(self.columns, self.table, used, self.settings))
        if kinds and not self._kind_column and not self._usual_kind:
            message = (
                f'has no "kind" column. Add one, or set kind in [[schedule]]: {", ".join(known)}'
            )
            wrong.append((message, self.grid.place(self.table.header)))
        for message, place in wrong:
            faults.add(message, place)
        for row, kind in zip(rows, kinds, strict=True):
            yield self._unread(row) if wrong else self._entry(row, kind)

    def _enable_codes(self) -> None:
        """Before any kind is looked up, since a code may add kinds."""
        for column in (each for each in self.columns if is_named(each.heading, "codes")):
            for cell, row in dict(zip(column.cells(), self.table.rows, strict=True)).items():
                if isinstance(cell, str) and cell not in DASHES:
                    raw = {"id": self._id(row), "codes": column.values(cell, _CODES)}
                    self.settings.enable_codes_of(self._located(raw, row, Member))

    def _is_blank(self, row: int) -> bool:
        """But for columns that are not read, as in a form whose rows are numbered in advance."""
        return not any(self.grid.cell(row, column.index) for column in self.columns)

    def _id(self, row: int) -> str:
        return text_of(self.grid.cell(row, self._id_index))

    def _kind(self, row: int) -> str:
        cell = self.grid.cell(row, self._kind_column.index) if self._kind_column else ""
        return self._kind_named(text_of(cell) or self._usual_kind)

    def _located(self, raw: object, row: int, kind: type[Member]) -> Located:
        return Located(raw, ((_Row(self, row, kind), ()),))

    def _unread(self, row: int) -> Entry:
        raw = {"id": name} if (name := self._id(row)) else {}
        return Entry(self._located(raw, row, Member), is_damaged=True)

    def _entry(self, row: int, kind: str) -> Entry:
        name, faults, cells = self._id(row), self.settings.faults, self.grid.rows[row]
        filled = [each for each in self.columns if each.index < len(cells) and cells[each.index]]
        if refusal := self._not_a_member(row, filled):
            faults.add(*refusal)
            return self._unread(row)
        try:
            record = self.settings.kind(kind)
        except InputError:  # reported when the member is read
            return Entry(self._located({"id": name, "kind": kind}, row, Member))
        tree: dict[str | int, Any] = {}
        cleared: list[KeyPath] = []
        is_damaged = False
        for column in filled:
            cell, slot = cells[column.index], column.slot(record)
            if (is_dash := cell in DASHES) and slot:
                cleared.append(slot.path[:-1] if slot.path[-1] == 0 else slot.path)
            if is_dash or column.is_kind:
                continue
            try:
                if slot is None:
                    raise ValueError(f"is not a key of a {kind}. Leave the cell empty")
                _plant(tree, slot.path, self._values(column, cell, slot))
            except ValueError as failure:
                faults.add(str(failure), self.grid.place(row, column.index), column.name, name)
                is_damaged = True
        if is_damaged:
            return self._unread(row)
        return Entry(self._located({**_grown(tree), "kind": kind}, row, record), tuple(cleared))

    def _not_a_member(self, row: int, filled: list[Column]) -> tuple[str, str] | None:
        """The message and place for a row that cannot even be named."""
        for index in (self._id_index, *(each.index for each in filled if each.is_kind)):
            if isinstance(cell := self.grid.cell(row, index), Damaged):
                return cell.message, self.grid.place(row, index)
        remedy = 'If the row is a note or a total, begin it with "# "'
        if self._id(row) in ("", *DASHES):
            return f"has no id. Give the member one. {remedy}", self.grid.place(row, self._id_index)
        if len(filled) == 1 and len(self.columns) > 1:
            message = f'has only "{self._id(row)[:100]}". Fill in the member. {remedy}'
            return message, self.grid.place(row)
        if self._kind_column and not self._kind(row):
            message = f"has no kind. Give one of {', '.join(self.settings.kind_names())}. {remedy}"
            return message, self.grid.place(row, self._kind_column.index)
        return None


class _Row(NamedTuple):
    """Finds the cell of a key, which is needed only when it is at fault."""

    reader: RowReader
    row: int
    kind: type[Member]

    def locate(self, path: KeyPath) -> tuple[float, str]:
        grid, names = self.reader.grid, _names(path)
        found: list[tuple[float, int]] = []
        for column in self.reader.columns:
            slot = column.slot(self.kind)
            own = ("kind",) if column.is_kind else _names(slot.path) if slot else ()
            if not own or not names or own[: len(names)] != names[: len(own)]:
                continue
            if grid.cell(self.row, column.index):
                found.append((abs(len(names) - len(own)) / 10, column.index))
            elif own == names:
                found.append((0.9, column.index))  # unless the defaults gave the key
        if not found:
            return 0.95, grid.place(self.row)
        nearest = min(found)[0]
        cells = [cell_name(self.row, index) for miss, index in found if miss == nearest]
        first = grid.place(self.row, min(found)[1])
        return nearest, " or ".join((first, *cells[1:3]))


def _names(path: KeyPath) -> KeyPath:
    return tuple(name for name in path if isinstance(name, str))


def _plant(tree: dict[str | int, Any], path: KeyPath, values: list[object]) -> None:
    for name in path:
        tree = tree.setdefault(name, {})
    if _OWN in tree:
        raise ValueError("is given in two columns. Keep one")
    tree[_OWN] = values


def _grown(tree: Mapping[Any, Any]) -> Any:
    if len(tree) == 1 and _OWN in tree:
        return tree[_OWN][0]
    if not isinstance(next(iter(tree)), int):
        return _items(tree)[0]
    items = [item for index in sorted(tree) for item in _items(tree[index])]
    # One value stands alone, as for a single span. A table in a cell must not merge with defaults.
    is_whole = isinstance(items[0], Mapping) and _OWN in tree[min(tree)] if items else True
    return items if is_whole or len(items) > 1 else items[0]


def _items(tree: Mapping[Any, Any]) -> list[Any]:
    own: list[Any] | None = tree.get(_OWN)
    if own is not None and len(tree) == 1:
        return own
    keys = {name: _grown(branch) for name, branch in tree.items() if name != _OWN}
    if own is None:
        return [keys]
    if len(own) != 1:
        return [Amended(own, keys)]  # refused when read: which of the items are the keys for?
    return [merged(own[0], keys) if isinstance(own[0], Mapping) else Amended(own[0], keys)]
