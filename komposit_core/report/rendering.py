"""Choosing a format, and writing the report."""

import os
from collections.abc import Sequence
from pathlib import Path

from komposit_core.engine.results import Result
from komposit_core.errors import InputError, Problem, suggestion
from komposit_core.report.files import write_atomically
from komposit_core.report.language import DECIMAL_MARKS

FORMATS = ("text", "json", "md", "html")
_BY_EXTENSION = {".txt": "text", ".json": "json", ".md": "md", ".html": "html", ".htm": "html"}


def render(
    results: Result | Sequence[Result], format: str = "text", *, language: str | None = None
) -> str:
    """One report of one or more results. The language defaults to the first project's."""
    results = [results] if isinstance(results, Result) else results
    tag = language or results[0].project.heading.language or "en"
    for given, known in ((format, FORMATS), (tag, tuple(DECIMAL_MARKS))):
        if given not in known:
            raise InputError(f'there is no "{given}" report. {suggestion(given, known)}')
    if format == "text":
        from komposit_core.report.terminal import as_text

        return as_text(results, tag)
    if format == "json":
        from komposit_core.report.json_result import as_json

        return as_json(results, tag)
    from komposit_core.report.templates import from_template

    return from_template(results, format, tag)


def write_report(
    results: Result | Sequence[Result], path: str | os.PathLike[str], *, language: str | None = None
) -> None:
    """Write the format that the file's extension names."""
    path = Path(path)
    write_atomically(path, render(results, format_of(path), language=language).encode())


def format_of(path: Path) -> str:
    if format := _BY_EXTENSION.get(path.suffix.lower()):
        return format
    message = f"has no known extension. End the name with one of {', '.join(_BY_EXTENSION)}"
    raise InputError(Problem(message, str(path)))
