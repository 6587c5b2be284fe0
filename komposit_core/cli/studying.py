"""What the commands that run studies share."""

import json
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from komposit_core.calculation.dimensions import Length, dimension_of
from komposit_core.cli.common import (
    codes_option,
    decimal_option,
    emit,
    language_option,
    only_members,
    tell,
)
from komposit_core.errors import InputError, Problem
from komposit_core.model.record import Plausible
from komposit_core.reading.project_file import read_project
from komposit_core.reading.quantities import read_quantity
from komposit_core.report.files import require_not_input, write_atomically
from komposit_core.report.findings import Findings, findings_as
from komposit_core.report.language import Language
from komposit_core.report.letterhead import files_of
from komposit_core.report.provenance import notices_of, selection_entry

FORMATS = ("text", "json", "md", "html")
FAILS, INCOMPLETE = 1, 3

Command = TypeVar("Command", bound=Callable[..., Any])
Writers = Mapping[str, Callable[[], bytes]]
"""By format."""


def study_options(*extra_formats: str) -> Callable[[Command], Command]:
    """FILE, and the options that every study takes."""
    formats = click.Choice([*FORMATS, *extra_formats])
    options = (
        click.argument("file", type=click.Path(path_type=Path)),
        codes_option,
        click.option(
            "--member", "member_ids", multiple=True, metavar="ID", help="Only this member."
        ),
        click.option("--format", type=formats, help="For standard output.  [default: text]"),
        click.option(
            "-o",
            "--output",
            "outputs",
            multiple=True,
            type=click.Path(path_type=Path),
            metavar="FILE",
            help="Write the format of its extension.",
        ),
        language_option,
        decimal_option,
    )

    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


class Study:
    """One run: its project, read at once, and where its findings go."""

    def __init__(
        self,
        file: Path,
        codes: Sequence[str],
        member_ids: Sequence[str],
        format: str | None,
        outputs: Sequence[Path],
        language: str | None,
        decimal: str | None,
        extra_formats: Sequence[str] = (),
    ) -> None:
        self.whole = read_project(file, codes=codes, decimal=decimal)
        for notice in self.whole.notices:
            tell(f"note: {notice}")
        [self.project] = only_members(member_ids, [self.whole])
        self.tag = language or self.whole.heading.language or "en"
        self.outputs = {path: format_for(path, extra_formats) for path in outputs}
        for path in outputs:
            require_not_input(path, files_of(self.whole))
        writes_findings = any(each != "toml" for each in self.outputs.values())
        self._printed = format or (None if writes_findings else "text")

    def length(self, text: str, option: str, low: float, high: float) -> float:
        try:
            decimal = self.whole.heading.decimal
            return read_quantity(text, (dimension_of(Length),), decimal, Plausible(low, high)).value
        except ValueError as failure:
            raise InputError(Problem(str(failure), key=option)) from None

    def deliver(
        self,
        found: Any,
        findings: Callable[[Any, str], Findings],
        as_json: Callable[[Any, str], Mapping[str, object]],
        **others: Callable[[], bytes],
    ) -> None:
        def document() -> object:
            selection, notices = selection_entry(self.project), notices_of(self.project)
            return {**as_json(found, self.tag), "selection": selection, "notices": notices}

        writers = writers_of(lambda: findings(found, self.tag), document, self.tag)
        deliver({**writers, **others}, self.outputs, self._printed)


def writers_of(
    findings: Callable[[], Findings], as_json: Callable[[], object], tag: str
) -> Writers:
    def document(format: str) -> Callable[[], bytes]:
        return lambda: findings_as(format, findings(), Language(tag)).encode()

    writers = {format: document(format) for format in ("text", "md", "html")}
    return {
        **writers,
        "json": lambda: (json.dumps(as_json(), indent=1, allow_nan=False) + "\n").encode(),
    }


def deliver(writers: Writers, outputs: Mapping[Path, str], printed: str | None) -> None:
    for path, format in outputs.items():
        write_atomically(path, writers[format]())
        tell(f"Wrote {path}")
    if printed:
        emit(writers[printed]().decode("utf-8-sig"))


def format_for(path: Path, extra_formats: Sequence[str] = ()) -> str:
    by_extension = {".txt": "text", **{f".{each}": each for each in (*FORMATS[1:], *extra_formats)}}
    if format := by_extension.get(path.suffix.lower()):
        return format
    message = f"has no known extension. End the name with one of {', '.join(by_extension)}"
    raise InputError(Problem(message, str(path)))
