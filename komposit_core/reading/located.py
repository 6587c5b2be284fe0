"""Raw values that know where they were written, and the faults found in them."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol, TypeVar

from komposit_core.errors import InputError, Problem
from komposit_core.model.record import InvalidValue, Record
from komposit_core.reading import limits
from komposit_core.reading.records import RecordReader, merged

KeyPath = tuple[str | int, ...]
R = TypeVar("R", bound=Record)


class Origin(Protocol):
    def locate(self, path: KeyPath) -> tuple[float, str]:
        """How much of the path is not written here, and the line or cell of the rest."""


class Located(NamedTuple):
    raw: Any
    origins: tuple[tuple[Origin, KeyPath], ...]

    def part(self, name: str | int, raw: object) -> "Located":
        return Located(raw, tuple((origin, (*path, name)) for origin, path in self.origins))

    def holding(self, raw: object) -> "Located":
        return Located(raw, self.origins)

    def over(self, base: "Located") -> "Located":
        """This table laid over another, key by key. A fault points at whichever gave the key."""
        return Located(merged(base.raw, self.raw), self.origins + base.origins)

    def place(self, *inner: str | int) -> str:
        found = (origin.locate((*path, *inner)) for origin, path in self.origins)
        return min(found, key=lambda each: each[0])[1]


class Faults:
    """Collects problems, so that a user sees them all at once."""

    def __init__(self) -> None:
        self.problems: dict[Problem, None] = {}
        self.notices: list[str] = []

    def add(self, message: str, place: str, key: str = "", member: str = "") -> None:
        self.extend(Problem(message, place, member, key))

    def extend(self, *problems: Problem) -> None:
        for problem in problems:
            if len(self.problems) == limits.PROBLEMS and problem not in self.problems:
                more = f"there are more than these {limits.PROBLEMS}. Mend them, and run again"
                raise InputError(*self.problems, more)
            self.problems[problem] = None

    def raise_any(self) -> None:
        if self.problems:
            raise InputError(*self.problems)

    def table(self, parent: Located, name: str, prefix: str = "") -> Located:
        """The table under `name`; an empty one if it is absent or is no table."""
        raw = parent.raw.get(name, {})
        if not isinstance(raw, Mapping):
            key, raw = prefix + name, {}
            self.add(f"must be a table. Write [{key}] above its keys", parent.place(name), key)
        return parent.part(name, raw)

    def tables(self, parent: Located, name: str) -> list[Located]:
        raw = parent.raw.get(name, [])
        if isinstance(raw, list) and all(isinstance(table, Mapping) for table in raw):
            whole = parent.part(name, raw)
            return [whole.part(index, table) for index, table in enumerate(raw)]
        self.add(f"begin each one with [[{name}]], in double brackets", parent.place(name), name)
        return []

    def read(
        self,
        reader: RecordReader,
        table: Located,
        record: type[R],
        prefix: str = "",
        member: str = "",
    ) -> R | None:
        try:
            return reader.read(table.raw, record)
        except InvalidValue as failure:
            for key, message in failure.flaws:
                names = re.findall(r"\[([0-9]{1,9})\]|([^.\[\]]+)", key)
                inner = [int(number) - 1 if number else name for number, name in names]
                self.add(message, table.place(*inner), (prefix + key).strip("."), member)
            return None
