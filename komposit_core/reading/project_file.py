"""Reading a project file, and finding all of its faults at once."""

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

import attrs

from komposit_core.engine.plugin import LOAD_CASES_CHECK, Plugin
from komposit_core.engine.registry import Registry, installed
from komposit_core.errors import InputError, Problem, suggestion
from komposit_core.model.member import Member
from komposit_core.model.project import Heading, Project, Waiver
from komposit_core.model.record import InvalidValue, Record, keys_of
from komposit_core.reading.named_values import Library
from komposit_core.reading.records import RecordReader, merged
from komposit_core.reading.toml_file import KeyPath, TomlFile

FORMAT = 1
_SECTIONS = ("format", "project", "options", "defaults", "member", "waiver")

R = TypeVar("R", bound=Record)


def read_project(
    path: str | os.PathLike[str],
    *,
    codes: Sequence[str] = (),
    decimal: str | None = None,
    registry: Registry | None = None,
) -> Project:
    """Read a project file. Raises InputError with every problem in it.

    `codes` replaces the codes of the project and of its members, and `decimal` its decimal mark.
    """
    return _Reading(TomlFile.open(Path(path)), registry or installed(), codes, decimal).project()


def parse_project(
    text: str,
    *,
    codes: Sequence[str] = (),
    decimal: str | None = None,
    registry: Registry | None = None,
) -> Project:
    """As `read_project`, from the text of a project file."""
    return _Reading(TomlFile("<text>", text), registry or installed(), codes, decimal).project()


class _Reading:
    def __init__(
        self, file: TomlFile, registry: Registry, codes: Sequence[str], decimal: str | None
    ) -> None:
        self.file, self.registry = file, registry
        self.chosen_codes, self.chosen_decimal = tuple(codes), decimal
        self.problems: list[Problem] = []
        self.plugins: dict[str, Plugin] = {}
        self.reader = RecordReader()

    def project(self) -> Project:
        self._require_known_format()
        for name in self.file.tables:
            if name not in _SECTIONS:
                self._fault(f"is not a key here. {suggestion(name, _SECTIONS)}", name, (name,))
        heading, tables = self._heading(), self._list("member")
        self._enable(heading.codes, "", ("project", "codes"))
        if not self.chosen_codes:
            self._enable_members_codes(tables)
        library = Library(plugin.named_values for plugin in self.plugins.values())
        self.reader = RecordReader(heading.decimal, library)
        options = self._options()
        members = self._members(tables, heading)
        project = Project(heading=heading, members=members, options=options)
        waivers = self._waivers(project, {str(table.get("id")).strip() for table in tables})
        if self.problems:
            raise InputError(*dict.fromkeys(self.problems))
        sources = (self.file.source,) if self.file.source else ()
        return attrs.evolve(project, waivers=waivers, sources=sources)

    def _require_known_format(self) -> None:
        number = self.file.tables.get("format", FORMAT)
        if type(number) is not int or not 1 <= number <= FORMAT:
            is_newer = type(number) is int and number > FORMAT
            remedy = "Upgrade Komposit to read it" if is_newer else f"Write format = {FORMAT}"
            message = (
                f"this file is in format {number!r}, and this Komposit reads {FORMAT}. {remedy}"
            )
            raise InputError(Problem(message, self.file.place(("format",)), key="format"))

    def _heading(self) -> Heading:
        table = dict(self._table("project"))
        if self.chosen_codes:
            table["codes"] = list(dict.fromkeys(self.chosen_codes))
        if self.chosen_decimal:
            table["decimal"] = self.chosen_decimal
        heading = self._read(table, Heading, "project.", ("project",))
        if heading is None:
            # Go on with what is sound, so that the members' faults are found too.
            faulty = {re.split(r"[.\[]", problem.key + ".")[1] for problem in self.problems}
            sound = {k: v for k, v in table.items() if k in keys_of(Heading) and k not in faulty}
            heading = self.reader.read(sound, Heading)
        return heading

    def _enable(self, codes: Iterable[str], member: str, *paths: KeyPath) -> None:
        for code in codes:
            try:
                self.plugins[code] = self.registry.plugin(code)
            except InputError as failure:
                if self.chosen_codes:
                    self.problems.append(Problem(str(failure), key="--code"))
                else:
                    self._fault(str(failure), "codes", *paths, member=member)

    def _enable_members_codes(self, tables: Sequence[Mapping[str, Any]]) -> None:
        for index, table in enumerate(tables):
            kind = str(table.get("kind"))
            codes = table.get("codes", self._table("defaults", kind).get("codes", []))
            names = [
                c.strip() for c in (codes if type(codes) is list else [codes]) if type(c) is str
            ]
            paths = ("member", index, "codes"), ("defaults", kind, "codes")
            self._enable(names, str(table.get("id", "")), *paths)

    def _options(self) -> dict[str, Record]:
        options = {}
        for code in self._table("options"):
            table, path = self._table("options", code), ("options", code)
            if code not in self.registry.code_ids:
                hint = suggestion(code, self.registry.code_ids)
                self._fault(f"is not an installed code. {hint}", f"options.{code}", path)
            elif code in self.plugins:
                defaults = self.plugins[code].default_options
                if defaults is None and table:
                    self._fault("this code has no options. Remove them", f"options.{code}", path)
                elif defaults and (
                    read := self._read(table, type(defaults), f"options.{code}.", path)
                ):
                    options[code] = read
        return options

    def _members(self, tables: Sequence[Mapping[str, Any]], heading: Heading) -> tuple[Member, ...]:
        for kind in self._table("defaults"):
            if record := self._kind(kind, f"defaults.{kind}", ("defaults", kind)):
                for name in self._table("defaults", kind).keys() - keys_of(record).keys():
                    message = f"is not a key here. {suggestion(name, keys_of(record))}"
                    self._fault(message, f"defaults.{kind}.{name}", ("defaults", kind, name))
        if not tables:
            self._fault("there are no members. Add a [[member]]; komposit init writes one", "")
        members, seen = [], set()
        for index, table in enumerate(tables):
            path, name = ("member", index), str(table.get("id", "")).strip()
            if "id" in table and (not name or name in seen):
                message = "is used twice" if name else "is empty"
                self._fault(
                    f"{message}. Give each member its own", "id", (*path, "id"), member=name
                )
            seen.add(name)
            if member := self._member(table, path, name or f"#{index + 1}"):
                members.append(member)
        if not heading.codes and any(member.codes is None for member in members):
            codes = ", ".join(self.registry.code_ids)
            message = f"no code is enabled. List some in [project], or use --code: {codes}"
            self._fault(message, "project.codes", ("project", "codes"))
        return tuple(members)

    def _member(self, table: Mapping[str, Any], path: KeyPath, name: str) -> Member | None:
        kind = str(table.get("kind", "")).strip()
        record = self._kind(kind, "kind", (*path, "kind"), name)
        if record is None:
            return None
        defaults = {k: v for k, v in self._table("defaults", kind).items() if k in keys_of(record)}
        own = {k: v for k, v in merged(defaults, table).items() if k != "kind"}
        if self.chosen_codes:
            own.pop("codes", None)
        member = self._read(own, record, "", path, ("defaults", kind), member=name)
        code = member.loads.factored if member else False
        if isinstance(code, str) and code not in self.registry.code_ids:
            message = (
                f"must be true, false or a code's id. {suggestion(code, self.registry.code_ids)}"
            )
            self._fault(message, "loads.factored", (*path, "loads", "factored"), member=name)
        return member

    def _kind(self, kind: str, key: str, path: KeyPath, member: str = "") -> type[Member] | None:
        try:
            return self.registry.kind(kind, self.plugins).member
        except InputError as failure:
            message = str(failure).replace('"" is not a kind of member', "is missing")
            self._fault(message, key, path, member=member)
            return None

    def _waivers(self, project: Project, member_ids: set[str]) -> tuple[Waiver, ...]:
        members = {member.id: member for member in project.members}
        waivers: dict[tuple[str, str], Waiver] = {}
        for index, table in enumerate(self._list("waiver")):
            path = ("waiver", index)
            if (waiver := self._read(table, Waiver, "waiver.", path)) is None:
                continue
            if waiver.member not in member_ids:
                message = f'"{waiver.member}" is no member. {suggestion(waiver.member, member_ids)}'
                self._fault(message, "waiver.member", (*path, "member"))
            elif (waiver.member, waiver.check) in waivers:
                message = "is waived twice. Keep one waiver"
                self._fault(message, "waiver.check", (*path, "check"), member=waiver.member)
            elif (member := members.get(waiver.member)) and not self._is_set_aside(waiver):
                known = self._check_ids(member, project.codes_of(member))
                if waiver.check not in known:
                    hint = suggestion(waiver.check, known)
                    message = f'"{waiver.check}" is not a check of this member. {hint}'
                    self._fault(message, "waiver.check", (*path, "check"), member=member.id)
                waivers[waiver.member, waiver.check] = waiver
        return tuple(waivers.values())

    def _is_set_aside(self, waiver: Waiver) -> bool:
        """Whether the waiver's code is one that --code left out of this run."""
        code = waiver.check.partition("/")[0]
        return (
            bool(self.chosen_codes) and code not in self.plugins and code in self.registry.code_ids
        )

    def _check_ids(self, member: Member, codes: Iterable[str]) -> list[str]:
        ids = []
        for code in codes:
            if code in self.plugins and (rules := self.plugins[code].rules.get(member.kind)):
                ids += [*(rule.clause.id for rule in rules), f"{code}/{LOAD_CASES_CHECK}"]
        return ids

    def _read(
        self, table: object, record: type[R], prefix: str, *paths: KeyPath, member: str = ""
    ) -> R | None:
        try:
            return self.reader.read(table, record)
        except InvalidValue as failure:
            for flaw in failure.flaws:
                inner = [
                    int(n) - 1 if n.isdecimal() else n for n in re.findall(r"[^.\[\]]+", flaw.key)
                ]
                places = [(*path, *inner) for path in paths]
                self._fault(flaw.message, (prefix + flaw.key).strip("."), *places, member=member)
            return None

    def _table(self, *path: str) -> Mapping[str, Any]:
        table = self.file.tables
        for depth, name in enumerate(path, 1):
            table = table.get(name, {})
            if not isinstance(table, dict):
                key = ".".join(path[:depth])
                self._fault(f"must be a table. Write [{key}] above its keys", key, path[:depth])
                return {}
        return table

    def _list(self, name: str) -> list[Mapping[str, Any]]:
        tables = self.file.tables.get(name, [])
        if isinstance(tables, list) and all(isinstance(table, dict) for table in tables):
            return tables
        self._fault(f"begin each one with [[{name}]], in double brackets", name, (name,))
        return []

    def _fault(self, message: str, key: str, *paths: KeyPath, member: str = "") -> None:
        self.problems.append(Problem(message, self.file.place(*paths), member, key))
