"""komposit convert"""

from collections.abc import Sequence
from pathlib import Path

import attrs
import click

from komposit_core.cli.common import codes_option, decimal_option, emit, require_new, tell
from komposit_core.errors import InputError, Problem
from komposit_core.reading.project_file import ProjectReader
from komposit_core.reading.toml_writing import project_as_toml
from komposit_core.report.files import write_atomically


@click.command("convert")
@click.argument("file", type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path, allow_dash=True),
    default="-",
    metavar="FILE",
    help="A new .toml file.  [default: standard output]",
)
@codes_option
@decimal_option
def command(file: Path, output: Path, codes: Sequence[str], decimal: str | None) -> None:
    """Turn a schedule, or a project with its schedules, into one project file."""
    is_file = str(output) != "-"
    if is_file:
        if output.suffix.lower() != ".toml":
            message = "is not a project file's name. End it with .toml"
            raise InputError(Problem(message, str(output)))
        require_new(output)
    project = ProjectReader(codes, decimal, needs_codes=False).read(file)
    heading = attrs.evolve(project.heading, decimal=project.heading.decimal or ".")
    project = attrs.evolve(project, heading=heading)
    for notice in project.notices:
        tell(f"note: {notice}")
    if is_file:
        write_atomically(output, project_as_toml(project, folder=output.parent).encode())
        tell(f"Wrote {output}")
    else:
        emit(project_as_toml(project))
    if not all(map(project.codes_of, project.members)):
        tell("note: no code is enabled. List some as codes in [project], or check with --code")
