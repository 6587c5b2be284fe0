"""Schedules: spreadsheets in which each row is a member."""

from komposit_core.errors import InputError, suggestion
from komposit_core.model.project import Schedule
from komposit_core.reading import limits
from komposit_core.reading.csv_file import read_csv
from komposit_core.reading.grid import Grid
from komposit_core.reading.layout import Table, looks_like_schedule, tables_in
from komposit_core.reading.members import Entry
from komposit_core.reading.rows import RowReader
from komposit_core.reading.settings import Settings

_WORKBOOK_STARTS = (b"PK\3\4", b"PK\5\6", b"\xd0\xcf\x11\xe0")
_NO_HEADER = (
    'has no row of headings with an "id" column. Put one above the members, as in id, kind, '
    "span (m); komposit init KIND -o FILE.xlsx writes a template"
)


def schedule_entries(data: bytes, name: str, schedule: Schedule, settings: Settings) -> list[Entry]:
    """Problems go to `settings.faults`."""
    faults, known = settings.faults, len(settings.faults.problems)
    try:
        grids = _grids(data, name, schedule)
    except InputError as failure:
        faults.extend(*failure.problems)
        return []
    tables = [table for grid in grids for table in _tables(grid, schedule, settings)]
    if sum(len(table.rows) for table in tables) > limits.MEMBERS:
        faults.add(limits.TOO_MANY_MEMBERS, name)
        return []
    entries = [entry for each in tables for entry in RowReader(each, schedule, settings).entries()]
    if not entries and len(faults.problems) == known:
        faults.add("has no members under its headings. Add a row" if tables else _NO_HEADER, name)
    return entries


def _grids(data: bytes, name: str, schedule: Schedule) -> list[Grid]:
    if not data.startswith(_WORKBOOK_STARTS):
        if schedule.sheets is not None:
            raise InputError(f"{name}: is a CSV file, which has no sheets. Remove schedule.sheets")
        return [read_csv(data, name)]
    from komposit_core.reading.workbook import read_workbook

    chosen = {sheet.casefold(): sheet for sheet in schedule.sheets or ()}

    def is_wanted(sheet: str) -> bool:
        return sheet.strip().casefold() in chosen if chosen else not sheet.startswith("#")

    grids = {(grid.sheet or "").strip(): grid for grid in read_workbook(data, name, is_wanted)}
    for word, sheet in chosen.items():
        if word not in map(str.casefold, grids):
            raise InputError(f'{name}: has no sheet "{sheet}". {suggestion(sheet, grids)}')
    return [grid for sheet, grid in grids.items() if is_wanted(sheet)]


def _tables(grid: Grid, schedule: Schedule, settings: Settings) -> list[Table]:
    faults, kinds = settings.faults, settings.kind_names()
    if tables := tables_in(grid, kinds, faults):
        return tables
    row = looks_like_schedule(grid, kinds)
    if grid.sheet is None or schedule.sheets:
        faults.add(_NO_HEADER, grid.place(row))
    elif row is not None:
        message = f"{_NO_HEADER}. If the sheet lists no members, begin its name with #"
        faults.add(message, grid.place(row))
    elif any(map(any, grid.rows)):
        faults.notices.append(f'{grid.place()}: has no "id" heading, and was not checked')
    return []
