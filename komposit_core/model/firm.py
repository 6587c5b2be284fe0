"""What a firm adds to its projects. Imported only where there is some."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import attrs

from komposit_core.model.record import Flaw, Record


@attrs.frozen(kw_only=True)
class Confirmation(Record):
    """A `[[confirmed]]` table: a named person's word that a check agrees with the standard."""

    check: str
    clause: str | None = None
    """The number in the standard, where the catalogue's is wrong or missing."""
    by: str
    date: str | None = None

    @property
    def code(self) -> str:
        return self.check.partition("/")[0]

    def flaws(self) -> Iterator[Flaw]:
        if not self.by.strip():
            yield Flaw("by", "is empty. Name the person who read the clause")
        if self.clause is not None and not self.clause.strip():
            yield Flaw("clause", "is empty. Give the number, or remove the key")


class FirmSettings(NamedTuple):
    """What became of a komposit.toml in one project. Keys are paths, as ("project", "codes")."""

    path: Path
    applied: Mapping[tuple[str, ...], object]
    overruled: Mapping[tuple[str, ...], object]
    catalogues: tuple[str, ...]
    """As the project's own file would name them."""
    logo_place: str
    """The line that names the logo, if the logo is the firm's."""
