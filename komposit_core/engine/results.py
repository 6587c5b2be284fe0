"""Results, and how they add up to verdicts."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from komposit_core.calculation.dimensions import Quantity
from komposit_core.calculation.outcome import Comparison, Outcome
from komposit_core.calculation.phrases import Text
from komposit_core.calculation.working import Block, named_values
from komposit_core.engine.catalogue import Clause
from komposit_core.engine.plugin import Plugin
from komposit_core.model.member import Member
from komposit_core.model.project import Project, Waiver

UNDER_NO_LOAD = ("materials", "detailing")


class Status(StrEnum):
    """What became of one check. Each compares equal to its JSON text."""

    PASS = "pass"
    FAIL = "fail"
    UNCHECKED = "unchecked"
    ERROR = "error"
    NOT_APPLICABLE = "not_applicable"
    INFO = "info"
    WAIVED = "waived"


_DECIDED = (Status.PASS, Status.FAIL)


class Verdict(StrEnum):
    """Pass, fail or incomplete, for a member or a project."""

    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"


class CheckResult(NamedTuple):
    """One check of one member."""

    code: str
    clause: Clause
    status: Status
    outcome: Outcome | None
    reason: Text | None
    working: Block
    waiver: Waiver | None = None
    """The waiver that names this check, whether or not it took effect."""

    @property
    def id(self) -> str:
        return self.clause.id

    @property
    def ratio(self) -> float | None:
        return self.outcome.ratio if isinstance(self.outcome, Comparison) else None


class MemberResult(NamedTuple):
    """The checks and values of one member, and the limit states that none covers."""

    member: Member
    checks: Sequence[CheckResult]
    not_covered: tuple[str, ...]
    working: Mapping[str, Sequence[Block]]
    """By code, in reading order."""

    @property
    def verdict(self) -> Verdict:
        statuses = {check.status for check in self.checks}
        if Status.FAIL in statuses:
            return Verdict.FAIL
        answered = Status.PASS in statuses or Status.WAIVED in statuses
        if not answered or Status.UNCHECKED in statuses or Status.ERROR in statuses:
            return Verdict.INCOMPLETE
        return Verdict.PASS

    @property
    def governing(self) -> CheckResult | None:
        """The worst failure; else the highest ratio, leaving out what is waived.

        A limit on materials or detailing that is met says nothing of how hard the member works,
        so it comes last.
        """
        return _worst(self.checks)

    @property
    def side_by_side(self) -> dict[str, list[CheckResult]]:
        """For each limit state that several codes answer, the checks of all of them."""
        by_state: dict[str, list[CheckResult]] = {}
        for check in self.checks:
            if check.status is not Status.NOT_APPLICABLE and check.clause.limit_state:
                by_state.setdefault(check.clause.limit_state, []).append(check)
        return {
            state: checks
            for state, checks in by_state.items()
            if len({check.code for check in checks}) > 1
        }

    def check(self, check_id: str) -> CheckResult:
        return {check.id: check for check in self.checks}[check_id]

    def values(self, code: str) -> dict[str, Quantity]:
        """Every named step of one code, in N and mm."""
        return named_values(self.working.get(code, ()))


class Result(NamedTuple):
    """A checked project."""

    project: Project
    members: Sequence[MemberResult]
    plugins: Mapping[str, Plugin]

    @property
    def verdict(self) -> Verdict:
        return overall(member.verdict for member in self.members)

    @property
    def counts(self) -> Counter[Status]:
        return Counter(check.status for member in self.members for check in member.checks)

    def member(self, member_id: str) -> MemberResult:
        return {each.member.id: each for each in self.members}[member_id]


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    """Fail outranks incomplete, and nothing at all is incomplete."""
    found = set(verdicts)
    if Verdict.FAIL in found:
        return Verdict.FAIL
    return Verdict.PASS if found == {Verdict.PASS} else Verdict.INCOMPLETE


def _worst(checks: Iterable[CheckResult]) -> CheckResult | None:
    decided = (check for check in checks if check.status in _DECIDED)
    return max(decided, key=_rank, default=None)


def _rank(check: CheckResult) -> tuple[bool, bool, float]:
    fails = check.status is Status.FAIL
    return fails, fails or check.clause.limit_state not in UNDER_NO_LOAD, check.ratio or 0
