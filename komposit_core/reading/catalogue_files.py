"""Catalogue files: the decks, steels, sections and loads that a firm or a project names."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from komposit_core.engine.hooks import NamedValues
from komposit_core.engine.kinds import BUILT_IN_KINDS, built_in_kind
from komposit_core.engine.registry import Registry
from komposit_core.errors import InputError, suggestion
from komposit_core.model.deck import Deck
from komposit_core.model.loads import Load
from komposit_core.model.materials import Steel
from komposit_core.model.record import InvalidValue, Record
from komposit_core.model.steel_section import SteelSection
from komposit_core.reading.located import Faults, Located
from komposit_core.reading.named_files import decimal_of, is_sound, written
from komposit_core.reading.named_values import Entry, Library
from komposit_core.reading.records import RecordReader
from komposit_core.reading.toml_file import TomlFile, require_known_format

_COMMON: dict[str, type[Record]] = {
    str(record.named_in): record for record in (Deck, Steel, SteelSection, Load)
}


class CatalogueFile(NamedTuple):
    file: TomlFile
    tables: NamedValues
    records: Mapping[str, type[Record]]


class Catalogues:
    """A project's files, in their order. It keeps track of the entries that are looked up."""

    def __init__(self, files: Sequence[CatalogueFile]) -> None:
        self._files = files
        self._used: set[tuple[str, str]] = set()
        self.tables = tuple(each.tables for each in files)

    def library(self, beneath: Iterable[NamedValues]) -> Library:
        return _Watched([*beneath, *self.tables], self._used)

    def replacements(self, beneath: Iterable[NamedValues]) -> Iterator[str]:
        """A notice for each entry in use whose name would mean something else without it."""
        layers = list(beneath)
        for file, tables, records in self._files:
            earlier = Library(layers)
            for table, name in ((each, name) for each in tables for name in tables[each]):
                if (table, name) in self._used and _is_known(name, records[table], earlier):
                    place = file.place((table, name))
                    yield f'{place}: "{name}" is taken from here, in place of its usual values'
            layers.append(tables)


class _Watched(Library):
    def __init__(self, sources: Iterable[NamedValues], used: set[tuple[str, str]]) -> None:
        super().__init__(sources)
        self._used = used

    def find(self, table: str, name: str) -> Entry | None:
        if entry := super().find(table, name):
            self._used.add((table, entry[0]))
        return entry


def read_catalogue_file(file: TomlFile, registry: Registry, faults: Faults) -> CatalogueFile:
    """Every entry is read now, so that its faults are given with its own line."""
    require_known_format(file)
    document = file.document
    decimal = decimal_of(document, faults)
    names = [name for name in document.raw if name not in ("format", "decimal")]
    records = _COMMON if _COMMON.keys() >= set(names) else _every_table(registry)
    tables = {}
    for name in names:
        if name in records:
            table = faults.table(document, name)
            tables[name] = _entries(table, name, records[name], decimal, faults)
        else:
            hint = suggestion(name, records)
            message = f'is not a table of a catalogue, as in [decks."NAME"]. {hint}'
            faults.add(message, document.place(name), name)
    return CatalogueFile(file, tables, records)


def _entries(
    table: Located, title: str, record: type[Record], decimal: str | None, faults: Faults
) -> dict[str, Any]:
    entries = {}
    for name, raw in table.raw.items():
        entry, key = table.part(name, raw), f'{title}."{name}"'
        if not isinstance(raw, Mapping):
            faults.add(f"must be a table. Write [{key}] above its keys", entry.place(), key)
        elif "name" in raw or not name.strip():
            message = f'takes its name from its heading alone, as in [{title}."NAME"]'
            faults.add(message, entry.place("name"), key)
        elif raw and all(n[:1].isdigit() and isinstance(v, Mapping) for n, v in raw.items()):
            message = f'has a dot in its name. Put it in quotes: [{title}."{name}.{min(raw)}"]'
            faults.add(message, entry.place(), key)
        elif is_sound(entry, record, decimal, key, faults):
            entries[name] = written(raw, decimal)
    library = Library([{title: entries}])
    for name in entries:
        if (found := library.find(title, name)) and found[0] != name:
            message = f'is "{found[0]}" again: case, spaces and hyphens do not count. Keep one'
            faults.add(message, table.place(name), f'{title}."{name}"')
    return entries


def _every_table(registry: Registry) -> dict[str, type[Record]]:
    """With those of every kind and plugin, which have to be imported to be known."""
    for kind in BUILT_IN_KINDS:
        built_in_kind(kind)
    for code in registry.code_ids:
        with suppress(InputError):
            registry.plugin(code)
    tables, records = dict(_COMMON), [Record]
    for record in records:
        records += record.__subclasses__()
        if record.named_in:
            tables.setdefault(record.named_in, record)
    return tables


def _is_known(name: str, record: type[Record], library: Library) -> bool:
    """As an entry, or as a shorthand such as the size of a rolled section."""
    with suppress(InvalidValue):
        return bool(
            library.find(str(record.named_in), name) or RecordReader(".").read(name, record)
        )
    return False
