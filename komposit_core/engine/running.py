"""Running checks so that nothing but an earned comparison can pass."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from math import isfinite

from komposit_core.calculation.dimensions import new_tuple
from komposit_core.calculation.outcome import Comparison, Information, NotApplicable, Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet, blocks_of, close_block, open_block
from komposit_core.calculation.working import Block
from komposit_core.engine.catalogue import Clause
from komposit_core.engine.phrasebook import core_phrases
from komposit_core.engine.plugin import LOAD_CASES_CHECK, Plugin, Rule
from komposit_core.engine.registry import Registry, installed
from komposit_core.engine.results import CheckResult, MemberResult, Result, Status
from komposit_core.engine.waivers import with_waiver
from komposit_core.model.member import Member
from komposit_core.model.project import Project, Waiver
from komposit_core.model.record import Record

_NO_WORKING = Block("")
_PASS, _FAIL, _INFO = Status.PASS, Status.FAIL, Status.INFO  # an enum's attributes are slow


def check_project(
    project: Project,
    *,
    registry: Registry | None = None,
    keep_working: bool = True,
    progress: Callable[[MemberResult], object] | None = None,
) -> Result:
    """Run every enabled check on every member, calling `progress` after each member.

    Without `keep_working` the result has outcomes but no steps or values, and is far smaller.
    """
    registry = registry or installed()
    plugins = {code: registry.plugin(code) for code in project.codes}
    members = []
    for checked in check_members(project, plugins, keep_working):
        members.append(checked)
        if progress:
            progress(checked)
    return Result(project, members, plugins)


def check_members(
    project: Project, plugins: Mapping[str, Plugin], keep_working: bool = True
) -> Iterator[MemberResult]:
    waivers: dict[str, list[Waiver]] = {}
    for waiver in project.waivers:
        waivers.setdefault(waiver.member, []).append(waiver)
    for member in project.members:
        enabled = [plugins[code] for code in dict.fromkeys(project.codes_of(member))]
        its_waivers = waivers.get(member.id, ())
        yield check_member(member, enabled, project.options, its_waivers, keep_working)


def check_member(
    member: Member,
    plugins: Iterable[Plugin],
    options: Mapping[str, Record],
    waivers: Iterable[Waiver] = (),
    keep_working: bool = True,
) -> MemberResult:
    checks: list[CheckResult] = []
    working: dict[str, list[Block]] = {}
    for plugin in plugins:
        if rules := plugin.rules.get(member.kind):
            sheet = Sheet(plugin.id, options.get(plugin.id, plugin.default_options))
            checks += [_run(rule, member, sheet, keep_working) for rule in rules]
            working[plugin.id] = blocks_of(sheet)
            if left_out := _uncombined_cases(member, plugin):
                checks.append(left_out)
                working[plugin.id].append(left_out.working)
    for waiver in waivers:
        checks = [with_waiver(c, waiver) if c.id == waiver.check else c for c in checks]
    covered = {check.clause.limit_state for check in checks if check.status is not _INFO}
    not_covered = tuple(state for state in member.limit_states() if state not in covered)
    return MemberResult(member, checks, not_covered, working if keep_working else {})


def _run(rule: Rule, member: Member, sheet: Sheet, keep_working: bool) -> CheckResult:
    name, clause, function = rule
    block = open_block(sheet, name)
    outcome = reason = None
    try:
        answer = function(sheet, member)
        if type(answer) is Comparison and isfinite(answer.demand + answer.capacity):
            status = _PASS if answer.passes else _FAIL
        elif type(answer) is Information and isfinite(answer.value or 0):
            status, reason = _INFO, answer.reason
        else:
            raise TypeError(f"the check returned {answer!r}, not a finite outcome")
        outcome = answer
    except Unchecked as stop:
        status, reason = Status.UNCHECKED, stop.reason
    except NotApplicable as stop:
        status, reason = Status.NOT_APPLICABLE, stop.reason
    except (Exception, SystemExit) as failure:
        status = Status.ERROR
        reason = Phrase("plugin_failed", cause=f"{type(failure).__name__}: {failure}")
    close_block(sheet)
    if not keep_working:
        block = _NO_WORKING
    return new_tuple(CheckResult, (sheet.code, clause, status, outcome, reason, block, None))


def _uncombined_cases(member: Member, plugin: Plugin) -> CheckResult | None:
    combined = plugin.catalogue.load_cases[member.kind]
    cases = [f"loads.{case}" for case in member.loads.given() if case not in combined]
    if not cases:
        return None
    reason = Phrase("cases_not_combined", cases=cases)
    clause = load_cases_clause(plugin.id)
    return CheckResult(plugin.id, clause, Status.UNCHECKED, None, reason, Block(LOAD_CASES_CHECK))


def load_cases_clause(code: str) -> Clause:
    """The entry for the engine's own item, worded from the core's phrases."""
    phrases = core_phrases()
    return Clause(
        id=f"{code}/{LOAD_CASES_CHECK}",
        number="",
        title=phrases["load_cases_title"],
        summary=phrases["load_cases_summary"],
        limit_state="",
        basis="practice",
        rule_evidence="derived",
        number_evidence=None,
        source={"en": "Komposit"},
    )
