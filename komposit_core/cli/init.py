"""komposit init"""

from collections.abc import Sequence
from pathlib import Path

import click

from komposit_core.cli.common import emit, language_option, require_new, tell
from komposit_core.engine.registry import installed
from komposit_core.errors import InputError, Problem
from komposit_core.report.files import write_atomically


@click.command("init")
@click.argument("kind")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path, allow_dash=True),
    metavar="FILE",
    help="A .toml, .xlsx or .csv file, or - for standard output.  [default: KIND.toml]",
)
@click.option("--code", "codes", multiple=True, metavar="ID", help="The plugin that adds KIND.")
@language_option
def command(kind: str, output: Path | None, codes: Sequence[str], language: str | None) -> None:
    """Write a starter project, or a schedule to fill in, for a KIND of member such as deck_slab.

    --lang sets the language of a schedule's headings.
    """
    starter = installed().kind(kind, codes).starter
    if starter is None:
        raise InputError(f'the plugin that adds "{kind}" has no starter file. See its own docs')
    output = output or Path(f"{kind}.toml")
    if str(output) == "-":
        emit(starter.read_text("utf-8"))
        return
    suffix = output.suffix.lower()
    if suffix not in (".toml", ".xlsx", ".csv"):
        message = "has no known extension. End the name with .toml, .xlsx or .csv"
        raise InputError(Problem(message, str(output)))
    require_new(output)
    content = starter.read_bytes()
    if suffix != ".toml":
        from komposit_core.reading.project_file import parse_project
        from komposit_core.report.spreadsheet_template import schedule_template

        content = schedule_template(parse_project(content.decode()), suffix, language or "en")
    write_atomically(output, content)
    tell(f"Wrote {output}. Edit it, then run: komposit check {output} -o report.html")
