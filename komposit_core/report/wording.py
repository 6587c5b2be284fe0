"""What every format says about a check."""

from typing import NamedTuple

from komposit_core.calculation.outcome import Comparison
from komposit_core.engine.catalogue import Clause
from komposit_core.engine.phrasebook import core_phrases
from komposit_core.engine.results import CheckResult, Result, Status
from komposit_core.model.project import Waiver
from komposit_core.report.language import Language
from komposit_core.report.numbers import figures_to_tell_apart, ratio_text

NEEDING_ATTENTION = (Status.FAIL, Status.ERROR, Status.UNCHECKED, Status.WAIVED)
"""The gravest first."""
_SUMMARY_FIGURES = 4


class Languages:
    """One language, with the phrases of each code of a result."""

    def __init__(self, tag: str, result: Result) -> None:
        own = {code: plugin.phrases for code, plugin in result.plugins.items()}
        self.by_code = {code: Language(tag, phrases) for code, phrases in own.items()}
        # A plugin may name its own kinds and limit states, but not reword the report.
        self.common = Language(tag, *own.values(), core_phrases())


class CheckWording(NamedTuple):
    id: str
    code: str
    clause: str
    title: str
    status: Status
    status_name: str
    demand: str
    capacity: str
    ratio: str
    location: str
    reason: str


def check_wording(check: CheckResult, say: Language) -> CheckWording:
    outcome, demand, capacity, ratio = check.outcome, "", "", ""
    if isinstance(outcome, Comparison):
        figures = _SUMMARY_FIGURES
        if not outcome.passes:
            figures = figures_to_tell_apart(outcome.demand, outcome.capacity, figures)
        demand = say.measure(outcome.demand, outcome.dimension, figures)
        capacity = say.measure(outcome.capacity, outcome.dimension, figures)
        ratio = ratio_text(outcome.ratio, outcome.passes, say.mark)
    elif outcome is not None and outcome.value is not None:
        capacity = say.measure(outcome.value, outcome.dimension, _SUMMARY_FIGURES)
    return CheckWording(
        id=check.id,
        code=check.code,
        clause=check.clause.number,
        title=say.pick(check.clause.title),
        status=check.status,
        status_name=say(f"status_{check.status}"),
        demand=demand,
        capacity=capacity,
        ratio=ratio,
        location=location_of(check, say),
        reason=reason_of(check, say),
    )


def location_of(check: CheckResult, say: Language) -> str:
    if not isinstance(check.outcome, Comparison):
        return ""
    return "; ".join(
        map(say.text, filter(None, (check.outcome.location, check.outcome.combination)))
    )


def reason_of(check: CheckResult, say: Language) -> str:
    """The check's own reason, and what became of its waiver."""
    if check.reason is None and check.waiver is None:
        return ""
    sentences = [say.text(check.reason)]
    if waiver := check.waiver:
        if check.status is Status.WAIVED:
            key = "waived_by" if waiver.up_to is None else "waived_up_to"
        elif check.status is Status.FAIL:
            key = "waiver_needs_ratio" if waiver.up_to is None else "waiver_lapsed"
        elif check.status in (Status.ERROR, Status.UNCHECKED):
            key = f"waiver_void_{check.status}"
        else:
            key = "waiver_not_needed"
        sentences.append(say(key, by=waiver.by, reason=waiver.reason, up_to=waiver.up_to))
    return " ".join(filter(None, sentences))


def idle_waivers(result: Result) -> list[Waiver]:
    """Those whose check now passes, no longer applies, or no longer comes up."""
    waived = {waiver.member for waiver in result.project.waivers}
    members = {each.member.id: each for each in result.members if each.member.id in waived}
    return [
        waiver
        for waiver in result.project.waivers
        if waiver.member in members
        and not any(
            check.id == waiver.check and check.status in NEEDING_ATTENTION
            for check in members[waiver.member].checks
        )
    ]


def evidence_of(clause: Clause, say: Language) -> str:
    """One line: the basis, and how the rule and its number are known."""
    sentences = [
        say(f"basis_{clause.basis}"),
        say("evidence_of_rule", evidence=say(f"evidence_{clause.rule_evidence}")),
    ]
    if clause.number_evidence:
        sentences.append(
            say("evidence_of_number", evidence=say(f"evidence_{clause.number_evidence}"))
        )
    return " ".join([*sentences, say("evidence_source", source=say.pick(clause.source))])


def is_confirmed(clause: Clause) -> bool:
    return clause.rule_evidence == "standard" and clause.number_evidence in ("standard", None)


def limit_state_names(states: tuple[str, ...], say: Language) -> list[str]:
    return [say(f"limit_state_{state}") for state in states]
