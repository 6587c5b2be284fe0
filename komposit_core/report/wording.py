"""What every format says about a check."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from komposit_core.calculation.outcome import Comparison
from komposit_core.engine.catalogue import Clause, Translations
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
        own = {code: _Phrases(plugin.phrases) for code, plugin in result.plugins.items()}
        self.by_code = {code: _of_code(tag, phrases) for code, phrases in own.items()}
        self.common = _common(tag, *own.values())


class _Phrases:
    """A plugin's table, as a key that is compared by identity."""

    def __init__(self, table: Mapping[str, Translations]) -> None:
        self.table = table

    def __hash__(self) -> int:
        return id(self.table)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Phrases) and other.table is self.table


@lru_cache(maxsize=64)
def _of_code(tag: str, own: _Phrases) -> Language:
    return Language(tag, own.table)


@lru_cache(maxsize=64)
def _common(tag: str, *own: _Phrases) -> Language:
    # A plugin may name its own kinds and limit states, but not reword the report.
    return Language(tag, *(each.table for each in own), core_phrases())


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
    code, clause, status, outcome = check[:4]
    demand = capacity = ratio = ""
    if isinstance(outcome, Comparison):
        passes, figures = outcome.passes, _SUMMARY_FIGURES
        if not passes:
            figures = figures_to_tell_apart(outcome.demand, outcome.capacity, figures)
        demand = say.measure(outcome.demand, outcome.dimension, figures)
        capacity = say.measure(outcome.capacity, outcome.dimension, figures)
        ratio = ratio_text(outcome.ratio, passes, say.mark)
    elif outcome is not None and outcome.value is not None:
        capacity = say.measure(outcome.value, outcome.dimension, _SUMMARY_FIGURES)
    return CheckWording(
        clause.id,
        code,
        clause.number,
        say.pick(clause.title),
        status,
        say.words["status_" + status],
        demand,
        capacity,
        ratio,
        location_of(check, say),
        reason_of(check, say),
    )


def location_of(check: CheckResult, say: Language) -> str:
    if not isinstance(outcome := check.outcome, Comparison):
        return ""
    if outcome.location and outcome.combination:
        return f"{say.text(outcome.location)}; {say.text(outcome.combination)}"
    return say.text(outcome.location or outcome.combination or None)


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
    source = say.pick(clause.source)
    return _evidence(say, clause.basis, clause.rule_evidence, clause.number_evidence, source)


@lru_cache(maxsize=1024)
def _evidence(say: Language, basis: str, of_rule: str, of_number: str | None, source: str) -> str:
    sentences = [
        say(f"basis_{basis}"),
        say("evidence_of_rule", evidence=say(f"evidence_{of_rule}")),
    ]
    if of_number:
        sentences.append(say("evidence_of_number", evidence=say(f"evidence_{of_number}")))
    return " ".join([*sentences, say("evidence_source", source=source)])


def is_confirmed(clause: Clause) -> bool:
    return clause.rule_evidence == "standard" and clause.number_evidence in ("standard", None)


def limit_state_names(states: tuple[str, ...], say: Language) -> list[str]:
    return [say(f"limit_state_{state}") for state in states]
