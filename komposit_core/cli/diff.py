"""komposit diff"""

from collections.abc import Sequence
from pathlib import Path

import click

from komposit_core.cli.common import codes_option, decimal_option, emit_lines, language_option
from komposit_core.engine.running import check_project
from komposit_core.errors import InputError, Problem
from komposit_core.reading.project_file import read_project
from komposit_core.report.json_result import as_document
from komposit_core.report.language import Language
from komposit_core.studies.changes import changes
from komposit_core.studies.result_files import Document, read_result


@click.command("diff")
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
@codes_option
@language_option
@decimal_option
def command(
    old: Path, new: Path, codes: Sequence[str], language: str | None, decimal: str | None
) -> None:
    """Show what changed in inputs, ratios and statuses.

    Each of OLD and NEW is a result in .json, taken as recorded, or a project file or schedule,
    which is checked now. Exits 0 if nothing changed, 1 if something did, and 2 for bad input.
    """
    if (codes or decimal) and _is_result(old) and _is_result(new):
        raise InputError("--code and --decimal concern project files. Leave them out for results")
    documents: list[Document] = []
    problems: list[Problem] = []
    for path in (old, new):
        try:
            documents.append(_document(path, codes, decimal))
        except InputError as failure:
            problems += failure.problems
    if problems:
        raise InputError(*dict.fromkeys(problems))
    say = Language(language or documents[1]["language"])
    lines = []
    for heading, found in changes(documents[0], documents[1], say):
        width = max((len(change.subject) for change in found), default=0)
        lines += [heading, *(f"  {c.subject:{width}}  {c.old} → {c.new}" for c in found)]
    verdicts = [say(f"verdict_{each['verdict']}").upper() for each in documents]
    verdict = f"{say('verdict')}: {' → '.join(dict.fromkeys(verdicts))}"
    emit_lines([*(lines or [say("diff_none")]), "", verdict])
    raise click.exceptions.Exit(1 if lines else 0)


def _is_result(path: Path) -> bool:
    return path.suffix.lower() == ".json"


def _document(path: Path, codes: Sequence[str], decimal: str | None) -> Document:
    if _is_result(path):
        return read_result(path)
    project = read_project(path, codes=codes, decimal=decimal)
    result = check_project(project, keep_working=False)
    return as_document([result], project.heading.language or "en")
