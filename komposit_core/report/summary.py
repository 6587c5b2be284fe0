"""The text for many members: a line for each, and one for each check that needs attention."""

from collections.abc import Iterator, Sequence

from komposit_core.calculation.outcome import Comparison
from komposit_core.engine.results import CheckResult, MemberResult, Result
from komposit_core.report.escaping import for_terminal
from komposit_core.report.language import Language
from komposit_core.report.numbers import ratio_text
from komposit_core.report.terminal import columns, heading_lines, verdict_line
from komposit_core.report.wording import (
    NEEDING_ATTENTION,
    Languages,
    idle_waivers,
    limit_state_names,
    reason_of,
)

_IDS_LISTED = 10


def summary_text(results: Sequence[Result], tag: str) -> str:
    lines = [line for result in results for line in _project_lines(result, Languages(tag, result))]
    lines.append(verdict_line(results, Language(tag)))
    return "".join(f"{for_terminal(line).rstrip()}\n" for line in lines)


def _project_lines(result: Result, languages: Languages) -> Iterator[str]:
    say = languages.common
    yield from heading_lines(result, say)
    yield ""
    header = [say(key) for key in ("member", "verdict", "ratio", "governing")]
    heading, *lines = columns([header, *(_row(each, say) for each in result.members)], right=(2,))
    yield heading
    for checked, line in zip(result.members, lines, strict=True):
        yield line
        yield from _attention_lines(checked, languages)
    yield ""
    yield from _not_covered_lines(result, say)
    for waiver in idle_waivers(result):
        yield f"{waiver.member}, {waiver.check}: {say('waiver_not_needed', by=waiver.by)}"
    yield ""


def _row(checked: MemberResult, say: Language) -> list[str]:
    row = [checked.member.id, say.words["verdict_" + checked.verdict].upper()]
    if governing := checked.governing:
        return [*row, _ratio(governing, say), governing.id]
    return [*row, "", "" if checked.checks else say("no_check_concerns")]


def _ratio(check: CheckResult, say: Language) -> str:
    if not isinstance(check.outcome, Comparison):
        return ""
    return ratio_text(check.outcome.ratio, check.outcome.passes, say.mark)


def _attention_lines(checked: MemberResult, languages: Languages) -> Iterator[str]:
    for check in checked.checks:
        if check.status in NEEDING_ATTENTION:
            say = languages.by_code[check.code]
            words = say(f"status_{check.status}"), _ratio(check, say), reason_of(check, say)
            yield f"    {check.id}: {'  '.join(filter(None, words))}"


def _not_covered_lines(result: Result, say: Language) -> Iterator[str]:
    groups: dict[tuple[str, ...], list[str]] = {}
    for checked in result.members:
        if checked.not_covered:
            groups.setdefault(checked.not_covered, []).append(checked.member.id)
    for states, ids in groups.items():
        more = f", +{len(ids) - _IDS_LISTED}" if len(ids) > _IDS_LISTED else ""
        names = ", ".join(limit_state_names(states, say))
        yield f"{say('not_covered')} ({', '.join(ids[:_IDS_LISTED])}{more}): {names}"
