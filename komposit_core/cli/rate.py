"""komposit rate"""

from typing import Any

import click

from komposit_core.cli.progress import ProgressBar
from komposit_core.cli.studying import FAILS, INCOMPLETE, Study, study_options
from komposit_core.studies.rating import Finding, rate
from komposit_core.studies.wording.rating import rating_findings, rating_json


@click.command("rate")
@study_options()
def command(**options: Any) -> None:
    """Find the greatest live load, or factor on the traffic, that each member carries.

    Exits 1 if a member fails with no live load at all, or 3 if one cannot be rated.
    """
    study = Study(**options)
    with ProgressBar() as bar:
        bar.begin("Rating", len(study.project.members))
        rating = rate(study.project, progress=bar.advance)
    study.deliver(rating, rating_findings, rating_json)
    problems = {rated.overall.finding for rated in rating.members} - {Finding.RATED}
    raise click.exceptions.Exit(
        FAILS if Finding.FAILS_UNLOADED in problems else INCOMPLETE if problems else 0
    )
