"""komposit size"""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import attrs
import click

from komposit_core.cli.common import require_new, tell
from komposit_core.cli.progress import ProgressBar
from komposit_core.cli.studying import FAILS, INCOMPLETE, Study, study_options
from komposit_core.engine.results import Verdict
from komposit_core.model.project import Project
from komposit_core.reading.toml_writing import project_as_toml
from komposit_core.report.files import write_atomically
from komposit_core.studies.sizing import Sizing, size
from komposit_core.studies.wording.sizing import sizing_findings, sizing_json


@click.command("size")
@study_options()
@click.option(
    "--section",
    "sections",
    multiple=True,
    metavar="NAME",
    help="Allow this section, or a series such as WF400.",
)
@click.option("--deck", "decks", multiple=True, metavar="NAME", help="Allow this catalogue deck.")
@click.option("--max-depth", metavar="LENGTH", help='Of the girder or the deck slab: "450 mm".')
@click.option(
    "--max-strands", type=click.IntRange(1, 2000), metavar="N", help="Try no more strands."
)
@click.option(
    "--runners-up",
    type=click.IntRange(0),
    default=2,
    show_default=True,
    metavar="N",
    help="How many more to list.",
)
@click.option(
    "--strengthen", is_flag=True, help="Compare tendons with a cover plate on floor beams."
)
def command(
    sections: Sequence[str],
    decks: Sequence[str],
    max_depth: str | None,
    max_strands: int | None,
    runners_up: int,
    strengthen: bool,
    **options: Any,
) -> None:
    """Find the lightest option for each member that passes every enabled check.

    -o NEW.toml writes the resized project. Exits 1 if nothing passes for some member, or 3 if
    only unanswered checks are in the way.
    """
    study = Study(**options, extra_formats=["toml"])
    projects = [path for path, format in study.outputs.items() if format == "toml"]
    for path in projects:
        require_new(path)
    depth = study.length(max_depth, "--max-depth", 50, 20_000) if max_depth else None
    with ProgressBar() as bar:
        bar.begin("Sizing", len(study.project.members))
        sizing = size(
            study.project,
            sections=sections,
            decks=decks,
            max_depth=depth,
            max_strands=max_strands,
            runners_up=runners_up,
            strengthen=strengthen,
            progress=bar.advance,
        )
    for path in projects:
        del study.outputs[path]
        write_atomically(path, _resized(study.whole, sizing, path.parent))
        tell(f"Wrote {path}")
    study.deliver(sizing, sizing_findings, sizing_json)
    unsized = [
        each for each in sizing.members if not each.options and (each.nearest or not strengthen)
    ]
    if unsized and projects:
        tell(f"Left as they were: {', '.join(each.original.id for each in unsized)}")
    all_fail = (all(o.checked.verdict is Verdict.FAIL for o in each.nearest) for each in unsized)
    raise click.exceptions.Exit(FAILS if any(all_fail) else INCOMPLETE if unsized else 0)


def _resized(whole: Project, sizing: Sizing, folder: Path) -> bytes:
    """Members that --member left out stay in the project."""
    sized = {member.id: member for member in sizing.project.members}
    members = tuple(sized.get(member.id, member) for member in whole.members)
    return project_as_toml(attrs.evolve(whole, members=members), folder=folder).encode()
