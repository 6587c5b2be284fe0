"""Choosing a format, and writing the report. Each format is imported only when it is asked for."""

import os
from collections.abc import Sequence
from pathlib import Path

from komposit_core.engine.results import Result
from komposit_core.errors import InputError, Problem, suggestion
from komposit_core.report.files import require_not_input, write_atomically
from komposit_core.report.language import DECIMAL_MARKS
from komposit_core.report.letterhead import files_of

FORMATS = ("text", "json", "md", "html")
"""Those that are text, and so can go to standard output."""
DETAILS = ("summary", "standard", "full")
_MOST_MEMBERS_IN_FULL = 100
_BY_EXTENSION = {
    ".txt": "text",
    ".json": "json",
    ".md": "md",
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".xlsx": "xlsx",
    ".csv": "csv",
}


def render(
    results: Result | Sequence[Result],
    format: str = "text",
    *,
    language: str | None = None,
    detail: str | None = None,
) -> str:
    """One report of one or more results. The language defaults to the first project's.

    `detail` defaults to "standard", or to "summary" for the text of over 100 members. JSON has
    but one. Markdown has figures only from `write_report`.
    """
    _require_choice(format, FORMATS)
    return _text(format, *_settled(results, format, language, detail))


def _text(format: str, results: Sequence[Result], tag: str, detail: str) -> str:
    if format == "text" and detail == "summary":
        from komposit_core.report.summary import summary_text

        return summary_text(results, tag)
    if format == "text":
        from komposit_core.report.terminal import as_text

        return as_text(results, tag)
    if format == "json":
        from komposit_core.report.json_result import as_json

        return as_json(results, tag)
    from komposit_core.report.documents import as_html, as_markdown

    return (as_html if format == "html" else as_markdown)(results, tag, detail)


def write_report(
    results: Result | Sequence[Result],
    path: str | os.PathLike[str],
    *,
    language: str | None = None,
    detail: str | None = None,
) -> None:
    """Write the format that the file's extension names, never over a project's own files."""
    path = Path(path)
    format = format_of(path)
    results, tag, detail = _settled(results, format, language, detail)
    inputs = [file for result in results for file in files_of(result.project)]
    require_not_input(path, inputs)
    if format == "md":
        from komposit_core.report.documents import as_markdown
        from komposit_core.report.figure_folder import FigureFolder

        folder = FigureFolder(path, inputs)
        folder.write_with(as_markdown(results, tag, detail, folder.link))
    else:
        write_atomically(path, _content(results, format, tag, detail))


def _content(results: Sequence[Result], format: str, tag: str, detail: str) -> bytes:
    if format in ("xlsx", "csv"):
        from komposit_core.report.spreadsheet import as_csv, as_xlsx

        return (as_xlsx if format == "xlsx" else as_csv)(results, tag)
    if format == "pdf":
        from komposit_core.report.documents import as_html
        from komposit_core.report.pdf import as_pdf

        return as_pdf(as_html(results, tag, detail, for_print=True))
    return _text(format, results, tag, detail).encode()


def format_of(path: Path) -> str:
    if format := _BY_EXTENSION.get(path.suffix.lower()):
        return format
    message = f"has no known extension. End the name with one of {', '.join(_BY_EXTENSION)}"
    raise InputError(Problem(message, str(path)))


def needs_working(format: str, detail: str | None) -> bool:
    """Whether this report reads `MemberResult.working`, or the lines of a check's own block."""
    return format == "json" or (format in ("md", "html", "pdf") and detail != "summary")


def _settled(
    results: Result | Sequence[Result], format: str, language: str | None, detail: str | None
) -> tuple[Sequence[Result], str, str]:
    results = [results] if isinstance(results, Result) else results
    if not results:
        raise InputError("there is no result to report")
    tag = language or results[0].project.heading.language or "en"
    _require_choice(tag, tuple(DECIMAL_MARKS))
    if detail is None:
        is_long = sum(len(result.members) for result in results) > _MOST_MEMBERS_IN_FULL
        detail = "summary" if format == "text" and is_long else "standard"
    _require_choice(detail, DETAILS)
    if any(result.project.confirmations for result in results):
        from komposit_core.report.confirmations import renumbered_result

        results = list(map(renumbered_result, results))
    return results, tag, detail


def _require_choice(given: str, known: Sequence[str]) -> None:
    if given not in known:
        raise InputError(f'there is no "{given}" report. {suggestion(given, known)}')
