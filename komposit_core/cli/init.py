"""komposit init"""

import os
from collections.abc import Sequence
from pathlib import Path

import click

from komposit_core.cli.common import emit, tell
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
    help="Where to write, or - for standard output.  [default: KIND.toml]",
)
@click.option("--code", "codes", multiple=True, metavar="ID", help="The plugin that adds KIND.")
def command(kind: str, output: Path | None, codes: Sequence[str]) -> None:
    """Write a commented starter project for a KIND of member, such as deck_slab."""
    starter = installed().kind(kind, codes).starter
    if starter is None:
        raise InputError(f'the plugin that adds "{kind}" has no starter file. See its own docs')
    output = output or Path(f"{kind}.toml")
    if str(output) == "-":
        emit(starter.read_text("utf-8"))
        return
    if output.suffix.lower() != ".toml":
        raise InputError(Problem("is not a project file's name. End it with .toml", str(output)))
    if os.path.lexists(output):
        raise InputError(Problem("already exists. Choose another name with -o", str(output)))
    write_atomically(output, starter.read_bytes())
    tell(f"Wrote {output}. Edit it, then run: komposit check {output} -o report.html")
