"""What the commands share."""

import os
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from komposit_core.errors import InputError, Problem, suggestion
from komposit_core.report.escaping import for_terminal
from komposit_core.report.language import DECIMAL_MARKS

if TYPE_CHECKING:
    from komposit_core.model.project import Project

language_option = click.option(
    "--lang", "language", type=click.Choice(list(DECIMAL_MARKS)), help="English or Indonesian."
)
codes_option = click.option(
    "--code", "codes", multiple=True, metavar="ID", help="Use instead of the file's codes."
)
decimal_option = click.option(
    "--decimal", type=click.Choice([".", ","]), help="The decimal mark in 1.250 or 4,481."
)
listing_format_option = click.option(
    "--format", type=click.Choice(["text", "json"]), default="text", show_default=True
)


def emit(text: str) -> None:
    """To standard output, in UTF-8 whatever the locale, so that a redirected report is sound."""
    if sys.stdout is None:
        return
    try:
        stream, left = sys.stdout.buffer, memoryview(text.encode())
        while left:  # a stream may take only a part, and fail on the next write
            left = left[stream.write(left) :]
        stream.flush()
    except BrokenPipeError:
        raise
    except OSError as failure:
        sys.stdout = None  # or Python would try the write again as it exits
        raise InputError(f"the output cannot be written: {failure.strerror}") from None


def emit_lines(lines: Iterable[str]) -> None:
    emit("".join(f"{for_terminal(line)}\n" for line in lines))


def tell(message: str) -> None:
    """A message that cannot be shown must not change the exit code."""
    try:
        click.echo(for_terminal(message), err=True)
    except OSError:
        sys.stderr = None


def require_new(output: Path) -> None:
    """For files that people go on to edit."""
    if output.name.lower() == "komposit.toml":
        message = "is the name of a firm's settings. Choose another for a project"
        raise InputError(Problem(message, str(output)))
    if os.path.lexists(output):
        raise InputError(Problem("already exists. Choose another name with -o", str(output)))


def only_members(member_ids: Sequence[str], projects: list["Project"]) -> list["Project"]:
    """The projects with those members alone, each knowing how many the run leaves out."""
    if not member_ids:
        return projects
    from attrs import evolve

    known = [member.id for project in projects for member in project.members]
    if unknown := [each for each in member_ids if each not in known]:
        raise InputError(
            *(f'--member: "{each}" is no member. {suggestion(each, known)}' for each in unknown)
        )
    count = sum(each in member_ids for each in known)
    selection = (count, len(known)) if count < len(known) else None
    chosen = [(p, tuple(m for m in p.members if m.id in member_ids)) for p in projects]
    return [evolve(p, members=members, selection=selection) for p, members in chosen if members]
