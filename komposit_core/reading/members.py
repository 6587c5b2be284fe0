"""Members from their tables, whether of a project file or of a schedule, over their defaults."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from komposit_core.errors import InputError, suggestion
from komposit_core.model.member import Member
from komposit_core.model.record import keys_of
from komposit_core.reading.located import KeyPath, Located
from komposit_core.reading.records import RecordReader
from komposit_core.reading.settings import Settings


class Entry(NamedTuple):
    """One member as it was written."""

    table: Located
    cleared: tuple[KeyPath, ...] = ()
    """Keys for which it takes no default."""
    is_damaged: bool = False
    """Its faults are reported already, and reading it would only add false ones."""

    @property
    def id(self) -> str:
        return str(self.table.raw.get("id", "")).strip()


def read_defaults(settings: Settings) -> dict[str, Located]:
    tables = settings.faults.table(settings.document, "defaults")
    return {kind: settings.faults.table(tables, kind, "defaults.") for kind in tables.raw}


def read_members(
    entries: Sequence[Entry],
    defaults: Mapping[str, Located],
    settings: Settings,
    reader: RecordReader,
) -> Iterator[Member]:
    sound = {kind: _known_keys(kind, table, settings) for kind, table in defaults.items()}
    first_uses: dict[str, Entry] = {}
    for number, entry in enumerate(entries, 1):
        name = entry.id
        if "id" in entry.table.raw and (
            not name or first_uses.setdefault(name, entry) is not entry
        ):
            first = first_uses[name].table.place("id") if name else ""
            fault = f"is used twice, first at {first}" if name else "is empty"
            message = f"{fault}. Give each member its own"
            settings.faults.add(message, entry.table.place("id"), "id", name)
        if not entry.is_damaged and (
            member := _member(entry, name or f"#{number}", sound, settings, reader)
        ):
            yield member


def _known_keys(kind: str, table: Located, settings: Settings) -> Located:
    try:
        keys = keys_of(settings.kind(kind))
    except InputError as failure:
        settings.faults.add(str(failure), table.place(), f"defaults.{kind}")
        return table
    for name in table.raw:
        if name not in keys:
            message = f"is not a key here. {suggestion(name, keys)}"
            settings.faults.add(message, table.place(name), f"defaults.{kind}.{name}")
    return table.holding({name: raw for name, raw in table.raw.items() if name in keys})


def _member(
    entry: Entry,
    name: str,
    defaults: Mapping[str, Located],
    settings: Settings,
    reader: RecordReader,
) -> Member | None:
    table, faults = entry.table, settings.faults
    kind = str(table.raw.get("kind", "")).strip()
    try:
        record = settings.kind(kind)
    except InputError as failure:
        message = str(failure).replace('"" is not a kind of member', "is missing")
        faults.add(message, table.place("kind"), "kind", name)
        return None
    if base := defaults.get(kind):
        for path in entry.cleared:
            base = base.holding(_without(base.raw, path))
        table = table.over(base)
    left_out = ("kind", "codes") if settings.chosen_codes else ("kind",)
    table = table.holding({key: raw for key, raw in table.raw.items() if key not in left_out})
    member = faults.read(reader, table, record, member=name)
    code = member.loads.factored if member else False
    if isinstance(code, str) and code not in (known := settings.registry.code_ids):
        message = f"must be true, false or a code's id. {suggestion(code, known)}"
        faults.add(message, table.place("loads", "factored"), "loads.factored", name)
    return member


def _without(table: Mapping[Any, Any], path: KeyPath) -> Mapping[Any, Any]:
    name, rest = path[0], path[1:]
    if not rest:
        return {key: raw for key, raw in table.items() if key != name}
    if not isinstance(table.get(name), Mapping):
        return table
    inner = _without(table[name], rest)
    return {**table, name: inner} if inner else _without(table, (name,))
