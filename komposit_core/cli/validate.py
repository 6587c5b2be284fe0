"""komposit validate"""

from collections.abc import Sequence
from pathlib import Path

import click

from komposit_core.cli.common import language_option
from komposit_core.cli.studying import FAILS, FORMATS, INCOMPLETE, deliver, format_for, writers_of
from komposit_core.engine.registry import installed
from komposit_core.engine.results import Verdict
from komposit_core.errors import InputError, suggestion
from komposit_core.studies.validation import validate_code, verdict_of
from komposit_core.studies.wording.validation import validation_findings, validation_json

_EXIT_CODES = {Verdict.PASS: 0, Verdict.FAIL: FAILS, Verdict.INCOMPLETE: INCOMPLETE}


@click.command("validate")
@click.option("--code", "codes", multiple=True, metavar="ID", help="Only this code.")
@click.option("--format", type=click.Choice(FORMATS), help="For standard output.  [default: text]")
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Write the format of its extension.",
)
@language_option
def command(
    codes: Sequence[str], format: str | None, outputs: Sequence[Path], language: str | None
) -> None:
    """Rerun the published examples of the installed codes, and report how each agrees.

    Exits 1 if a value disagrees, or 3 if a code is unusable or has no examples.
    """
    registry, tag = installed(), language or "en"
    for code in codes:
        if code not in registry.code_ids:
            hint = suggestion(code, registry.code_ids)
            raise InputError(f'"{code}" is not an installed code. {hint}')
    formats = {path: format_for(path) for path in outputs}
    found = [validate_code(code, registry) for code in dict.fromkeys(codes or registry.code_ids)]
    writers = writers_of(
        lambda: validation_findings(found, tag), lambda: validation_json(found, tag), tag
    )
    deliver(writers, formats, format or (None if outputs else "text"))
    raise click.exceptions.Exit(_EXIT_CODES[verdict_of(found)])
