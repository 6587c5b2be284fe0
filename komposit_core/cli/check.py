"""komposit check"""

import gc
from collections.abc import Sequence
from pathlib import Path

import click

from komposit_core.cli.common import (
    codes_option,
    decimal_option,
    emit,
    language_option,
    only_members,
    tell,
)
from komposit_core.cli.progress import ProgressBar
from komposit_core.engine.results import Verdict, overall
from komposit_core.engine.running import check_project
from komposit_core.errors import InputError, Problem
from komposit_core.model.project import Project
from komposit_core.reading.project_file import read_project
from komposit_core.report.files import require_not_input
from komposit_core.report.language import Language
from komposit_core.report.letterhead import files_of
from komposit_core.report.rendering import (
    DETAILS,
    FORMATS,
    format_of,
    needs_working,
    render,
    write_report,
)
from komposit_core.report.terminal import verdict_line

EXIT_CODES = {Verdict.PASS: 0, Verdict.FAIL: 1, Verdict.INCOMPLETE: 3}
_COLLECTION_THRESHOLDS = 100_000, 1000  # at Python's own, a long run keeps rescanning its results


@click.command("check")
@click.argument(
    "files", nargs=-1, required=True, type=click.Path(path_type=Path), metavar="FILE..."
)
@codes_option
@click.option("--member", "member_ids", multiple=True, metavar="ID", help="Check only this member.")
@click.option("--format", type=click.Choice(FORMATS), help="For standard output.  [default: text]")
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Write a report, in the format of its extension.",
)
@click.option(
    "--detail",
    type=click.Choice(DETAILS),
    help="How much a report shows.  [default: standard; summary for long text]",
)
@language_option
@decimal_option
def command(
    files: Sequence[Path],
    codes: Sequence[str],
    member_ids: Sequence[str],
    format: str | None,
    outputs: Sequence[Path],
    detail: str | None,
    language: str | None,
    decimal: str | None,
) -> None:
    """Check the members of project files, and of schedules in .xlsx or .csv.

    Exits 0 for a pass, 1 if a check fails, 2 for bad input, and 3 if nothing fails but something
    is unchecked or in error. --code, --member and -o may be repeated.
    """
    gc.set_threshold(*_COLLECTION_THRESHOLDS)
    printed = format or (None if outputs else "text")
    for output in outputs:
        require_not_input(output, files)
    formats = [*map(format_of, outputs), *filter(None, [printed])]
    with ProgressBar() as bar:
        bar.begin("Reading")
        projects = _read_all(files, codes, decimal)
    for output in outputs:
        require_not_input(output, (file for project in projects for file in files_of(project)))
    for notice in (notice for project in projects for notice in project.notices):
        tell(f"note: {notice}")
    projects = only_members(member_ids, projects)
    language = language or projects[0].heading.language or "en"
    count = sum(len(project.members) for project in projects)
    with ProgressBar() as bar:
        bar.begin("Checking", count)
        keep = any(needs_working(each, detail) for each in formats)
        results = [check_project(p, keep_working=keep, progress=bar.advance) for p in projects]
        bar.begin("Writing")
        text = render(results, printed, language=language, detail=detail) if printed else ""
    for output in outputs:
        with ProgressBar() as bar:
            bar.begin("Writing")
            write_report(results, output, language=language, detail=detail)
        tell(f"Wrote {output}")
    if text:
        emit(text)
    if outputs:
        tell(verdict_line(results, Language(language)))
    raise click.exceptions.Exit(EXIT_CODES[overall(result.verdict for result in results)])


def _read_all(files: Sequence[Path], codes: Sequence[str], decimal: str | None) -> list[Project]:
    projects: list[Project] = []
    problems: list[Problem] = []
    for file in dict.fromkeys(files):
        try:
            projects.append(read_project(file, codes=codes, decimal=decimal))
        except InputError as failure:
            problems += failure.problems
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return projects
