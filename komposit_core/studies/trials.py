"""Trying variations of a member against the ordinary checks."""

from collections.abc import Iterable, Sequence

from komposit_core.engine.plugin import Plugin
from komposit_core.engine.registry import Registry, installed
from komposit_core.engine.results import CheckResult, MemberResult, Result, Status, Verdict
from komposit_core.engine.running import check_member
from komposit_core.model.member import Member
from komposit_core.model.project import Project
from komposit_core.report.confirmations import by_check, renumbered_plugin

UNANSWERED = (Status.UNCHECKED, Status.ERROR)
_SUSPECTS = 3


def empty_result(project: Project, registry: Registry | None) -> Result:
    """The project with its plugins, for wording what a study finds."""
    registry = registry or installed()
    confirmations = by_check(project.confirmations)
    plugins = {c: renumbered_plugin(registry.plugin(c), confirmations) for c in project.codes}
    return Result(project, (), plugins)


class Judge:
    """Waivers are left out: each accepted one design, not whatever a study tries."""

    def __init__(self, setting: Result, member: Member, codes: Iterable[str] | None = None) -> None:
        enabled = dict.fromkeys(setting.project.codes_of(member) if codes is None else codes)
        self.plugins = [
            setting.plugins[c] for c in enabled if member.kind in setting.plugins[c].rules
        ]
        self._options = setting.project.options
        self._alone: dict[str, Sequence[Plugin]] = {
            rule.clause.id: [plugin._replace(rules={member.kind: (rule,)})]
            for plugin in self.plugins
            for rule in plugin.rules[member.kind]
        }
        self._suspects: list[str] = []

    def check(self, member: Member) -> MemberResult:
        return check_member(member, self.plugins, self._options)

    def fails(self, member: Member, check_id: str) -> bool:
        """By that check alone."""
        checks = check_member(member, self._alone[check_id], self._options).checks
        return checks[0].status is Status.FAIL

    def unless_failing(self, member: Member) -> MemberResult | None:
        """The full result, or None if a check fails. What failed lately is tried first."""
        for suspect in self._suspects:
            if self.fails(member, suspect):
                self._suspect(suspect)
                return None
        checked = self.check(member)
        if checked.verdict is not Verdict.FAIL:
            return checked
        self._suspect(failures(checked)[0].id)
        return None

    def _suspect(self, check_id: str) -> None:
        self._suspects = list(dict.fromkeys([check_id, *self._suspects]))[:_SUSPECTS]


def failures(checked: MemberResult) -> list[CheckResult]:
    """The worst first."""
    failed = (check for check in checked.checks if check.status is Status.FAIL)
    return sorted(failed, key=lambda check: -(check.ratio or 0))


def unanswered(checked: MemberResult) -> list[CheckResult]:
    return [check for check in checked.checks if check.status in UNANSWERED]


def obstacles(checked: MemberResult) -> list[CheckResult]:
    """Everything that keeps the member from passing."""
    return failures(checked) + unanswered(checked)
