"""What a project sets for all of its members: the heading, the codes and their options."""

import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from komposit_core.engine.kinds import BUILT_IN_KINDS
from komposit_core.engine.plugin import Plugin
from komposit_core.engine.registry import Registry
from komposit_core.errors import InputError, suggestion
from komposit_core.model.member import Member
from komposit_core.model.project import Heading, Project
from komposit_core.model.record import Record, keys_of
from komposit_core.reading.located import Faults, Located
from komposit_core.reading.named_values import Library, folded
from komposit_core.reading.records import RecordReader

if TYPE_CHECKING:
    from komposit_core.reading.catalogue_files import Catalogues


def library_of(project: Project, registry: Registry) -> Library:
    """All that the project can name: what is built in, then its plugins', then its catalogues."""
    named = (registry.plugin(code).named_values for code in project.codes)
    return Library([*named, *project.catalogues])


class Settings:
    """Read from `document`, which may be several files laid over one another.

    `codes` and `decimal` are the caller's, and replace the document's.
    """

    def __init__(
        self,
        document: Located,
        registry: Registry,
        faults: Faults,
        codes: Sequence[str] = (),
        decimal: str | None = None,
    ) -> None:
        self.document, self.registry, self.faults = document, registry, faults
        self.chosen_codes, self.chosen_decimal = tuple(dict.fromkeys(codes)), decimal
        self.plugins: dict[str, Plugin] = {}
        self.catalogues: Catalogues | None = None
        self._kinds: dict[str, type[Member]] = {}
        table = faults.table(document, "project")
        self.heading = self._heading(table)
        self._enable(self.heading.codes, table)

    def enable_codes_of(self, member: Located) -> None:
        """The codes that a member, or the defaults of a kind, list for themselves."""
        if not self.chosen_codes and (codes := member.raw.get("codes")):
            names = codes if isinstance(codes, list) else [codes]
            self._enable((name.strip() for name in names if isinstance(name, str)), member)

    def kind(self, name: str) -> type[Member]:
        """Raises InputError if no enabled code knows it."""
        if name not in self._kinds:
            self._kinds[name] = self.registry.kind(name, self.plugins).member
        return self._kinds[name]

    def kind_names(self) -> list[str]:
        added = (kind.member.kind for plugin in self.plugins.values() for kind in plugin.kinds)
        return [*BUILT_IN_KINDS, *added]

    def reader(self) -> RecordReader:
        """With the named values of the codes that are enabled so far."""
        named = [plugin.named_values for plugin in self.plugins.values()]
        library = self.catalogues.library(named) if self.catalogues else Library(named)
        return RecordReader(self.heading.decimal, library)

    def options(self, reader: RecordReader) -> dict[str, Record]:
        options, tables = {}, self.faults.table(self.document, "options")
        for code in tables.raw:
            table, key = self.faults.table(tables, code, "options."), f"options.{code}"
            if code not in self.registry.code_ids:
                hint = suggestion(code, self.registry.code_ids)
                self.faults.add(f"is not an installed code. {hint}", table.place(), key)
            elif code in self.plugins:
                defaults = self.plugins[code].default_options
                if defaults is None and table.raw:
                    self.faults.add("this code has no options. Remove them", table.place(), key)
                elif defaults and (
                    read := self.faults.read(reader, table, type(defaults), f"{key}.")
                ):
                    options[code] = read
        return options

    def _heading(self, table: Located) -> Heading:
        keys, reader = dict(table.raw), RecordReader()
        if self.chosen_codes:
            keys["codes"] = list(self.chosen_codes)
        if self.chosen_decimal:
            keys["decimal"] = self.chosen_decimal
        if heading := self.faults.read(reader, table.holding(keys), Heading, "project."):
            return heading
        # Go on with what is sound, so that the members' faults are found too.
        faulty = {re.split(r"[.\[]", problem.key + ".")[1] for problem in self.faults.problems}
        sound = {k: v for k, v in keys.items() if k in keys_of(Heading) and k not in faulty}
        return reader.read(sound, Heading)

    def _enable(self, codes: Iterable[str], table: Located) -> None:
        for code in codes:
            try:
                plugin = self.registry.plugin(code)
                _require_no_clash(plugin, self.plugins.values())
                self.plugins[code] = plugin
            except InputError as failure:
                if self.chosen_codes:
                    self.faults.add(str(failure), "", "--code")
                else:
                    member = str(table.raw.get("id", ""))
                    self.faults.add(str(failure), table.place("codes"), "codes", member)


def _require_no_clash(plugin: Plugin, others: Iterable[Plugin]) -> None:
    """Or the order of `codes` would decide what a name means."""
    for other in others:
        for table, entries in plugin.named_values.items():
            theirs = {folded(n): keys for n, keys in other.named_values.get(table, {}).items()}
            for name, keys in entries.items():
                if theirs.get(folded(name), keys) != keys:
                    raise InputError(
                        f'the plugins "{other.id}" and "{plugin.id}" give different values for '
                        f'"{name}" among their {table}. Enable only one'
                    )
