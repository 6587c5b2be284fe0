"""komposit span-table"""

from collections.abc import Sequence
from typing import Any

import click

from komposit_core.cli.progress import ProgressBar
from komposit_core.cli.studying import INCOMPLETE, Study, study_options
from komposit_core.errors import InputError, Problem
from komposit_core.studies.rating import Finding
from komposit_core.studies.span_tables import span_table
from komposit_core.studies.wording.span_tables import (
    span_table_csv,
    span_table_findings,
    span_table_json,
)

_MOST_STEPS = 200


@click.command("span-table")
@study_options("csv")
@click.option(
    "--span",
    "spans",
    multiple=True,
    metavar="LENGTH",
    help='"3 m", or from:to:step as "2m:4m:0.25m".',
)
@click.option(
    "--thickness", "thicknesses", multiple=True, metavar="LENGTH", help="Of the slab; likewise."
)
def command(spans: Sequence[str], thicknesses: Sequence[str], **options: Any) -> None:
    """Tabulate the allowable uniform live load against span and slab thickness.

    --span and --thickness may be repeated; by default they range about each member's own.
    Exits 3 if a cell could not be rated.
    """
    study = Study(**options, extra_formats=["csv"])
    rows = [L for text in spans for L in _lengths(study, text, "--span", 300, 400_000)]
    columns = [h for text in thicknesses for h in _lengths(study, text, "--thickness", 30, 2000)]
    with ProgressBar() as bar:
        bar.begin("Tabulating", len(study.project.members))
        tables = span_table(study.project, spans=rows, thicknesses=columns, progress=bar.advance)
    study.deliver(
        tables, span_table_findings, span_table_json, csv=lambda: span_table_csv(tables, study.tag)
    )
    findings = {
        cell.finding for table in tables.members for row in table.cells for cell in row if cell
    }
    raise click.exceptions.Exit(
        INCOMPLETE if findings & {Finding.INCOMPLETE, Finding.UNLIMITED} else 0
    )


def _lengths(study: Study, text: str, option: str, low: float, high: float) -> list[float]:
    parts = text.split(":")
    if len(parts) == 1:
        return [study.length(text, option, low, high)]
    if len(parts) == 3:
        first, last = (study.length(part, option, low, high) for part in parts[:2])
        step = study.length(parts[2], option, 1, high)
        if 0 <= (steps := (last - first) / step) <= _MOST_STEPS:
            return [round(first + n * step, 6) for n in range(int(steps + 1e-9) + 1)]
    message = f'"{text}" is no range of up to {_MOST_STEPS} steps. Write it like "2m:4m:0.25m"'
    raise InputError(Problem(message, key=option))
