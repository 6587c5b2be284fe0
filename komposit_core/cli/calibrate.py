"""komposit calibrate"""

from typing import Any

import click

from komposit_core.cli.studying import INCOMPLETE, Study, study_options
from komposit_core.studies.calibration import calibrate
from komposit_core.studies.wording.calibration import calibration_findings, calibration_json


@click.command("calibrate")
@study_options()
@click.option("--beta", type=float, default=3.0, show_default=True, help="The reliability index.")
def command(beta: float, **options: Any) -> None:
    """Compare each method's moment with the deck slabs' laboratory tests.

    Exits 3 if a method could not predict some specimen.
    """
    study = Study(**options)
    calibration = calibrate(study.project, beta=beta)
    study.deliver(calibration, calibration_findings, calibration_json)
    raise click.exceptions.Exit(0 if calibration.is_complete else INCOMPLETE)
