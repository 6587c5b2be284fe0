"""A project: its members, and how they are to be checked."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, NamedTuple

import attrs

from komposit_core.calculation.dimensions import Number
from komposit_core.model.member import Member
from komposit_core.model.record import Flaw, Plausible, Record

if TYPE_CHECKING:
    from komposit_core.model.firm import Confirmation, FirmSettings


@attrs.frozen(kw_only=True)
class Heading(Record):
    """The `[project]` table."""

    name: str = ""
    codes: tuple[str, ...] = ()
    number: str | None = None
    firm: str | None = None
    client: str | None = None
    engineer: str | None = None
    checker: str | None = None
    date: str | None = None
    language: Literal["en", "id"] | None = None
    logo: str | None = None
    catalogues: tuple[str, ...] | None = None
    templates: str | None = None
    decimal: Literal[".", ","] | None = None


@attrs.frozen(kw_only=True)
class Waiver(Record):
    """A named person's acceptance of an unchecked item, or of a failure up to a ratio."""

    member: str
    check: str
    reason: str
    by: str
    up_to: Annotated[Number, Plausible(1, 100)] | None = None

    def flaws(self) -> Iterator[Flaw]:
        if not self.reason.strip():
            yield Flaw("reason", "is empty. Say why the item is acceptable")
        if not self.by.strip():
            yield Flaw("by", "is empty. Name the person who accepts it")


@attrs.frozen(kw_only=True)
class Schedule(Record):
    """A `[[schedule]]` table: a spreadsheet whose rows are members."""

    file: str
    sheets: tuple[str, ...] | None = None
    kind: str | None = None
    """For rows that give none."""
    ignore_columns: tuple[str, ...] = ()
    decimal: Literal[".", ","] | None = None


class Source(NamedTuple):
    """A file that a project was read from."""

    path: Path
    sha256: str


@attrs.frozen(kw_only=True)
class Project:
    """Members, with the codes, options and waivers under which they are checked."""

    heading: Heading
    members: tuple[Member, ...]
    options: Mapping[str, Record] = attrs.field(factory=dict)
    """By code id. A code that is absent runs with its defaults."""
    waivers: tuple[Waiver, ...] = ()
    confirmations: tuple["Confirmation", ...] = ()
    sources: tuple[Source, ...] = attrs.field(default=(), eq=False)
    """The project's own file, then all that was read with it. Empty if it came from no file."""
    notices: tuple[str, ...] = attrs.field(default=(), eq=False)
    """What reading passed over and the user should know of, such as a sheet with no members."""
    firm_settings: "FirmSettings | None" = attrs.field(default=None, eq=False)
    catalogues: tuple[Mapping[str, Mapping[str, Mapping[str, object]]], ...] = attrs.field(
        default=(), eq=False
    )
    """The tables of its catalogue files. A later entry replaces an earlier one."""
    templates: Mapping[Path, str] = attrs.field(factory=dict, eq=False)
    """The text of each file that overrides the report's templates."""
    selection: tuple[int, int] | None = attrs.field(default=None, eq=False)
    """If a run leaves members out: how many it checks, and of how many, in all of its projects."""

    def codes_of(self, member: Member) -> tuple[str, ...]:
        return self.heading.codes if member.codes is None else member.codes

    @property
    def codes(self) -> tuple[str, ...]:
        """Every code that is enabled for the project or for one of its members."""
        own = (code for member in self.members for code in member.codes or ())
        return tuple(dict.fromkeys((*self.heading.codes, *own)))
