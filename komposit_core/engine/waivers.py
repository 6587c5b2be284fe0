"""When a waiver takes effect."""

from komposit_core.engine.results import CheckResult, Status
from komposit_core.model.project import Waiver


def with_waiver(check: CheckResult, waiver: Waiver) -> CheckResult:
    """An error is never waived, and a failure only up to the stated ratio.

    A waiver with `up_to` accepts a known ratio, so it lapses if the check stops giving one.
    """
    if waiver.up_to is None:
        applies = check.status is Status.UNCHECKED
    else:
        applies = check.status is Status.FAIL and (check.ratio or 0) <= waiver.up_to
    return check._replace(status=Status.WAIVED if applies else check.status, waiver=waiver)
