"""The summary for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from komposit_core.engine.results import MemberResult, Result, Status, overall
from komposit_core.report.escaping import for_terminal
from komposit_core.report.language import Language
from komposit_core.report.wording import (
    NEEDING_ATTENTION,
    Languages,
    check_wording,
    idle_waivers,
    limit_state_names,
)


def as_text(results: Sequence[Result], tag: str) -> str:
    lines = []
    for result in results:
        languages = Languages(tag, result)
        lines += [*heading_lines(result, languages.common), ""]
        for member in result.members:
            lines += [*_member_lines(member, languages), ""]
        for waiver in idle_waivers(result):
            note = languages.common("waiver_not_needed", by=waiver.by)
            lines.append(f"{waiver.member}, {waiver.check}: {note}")
    lines.append(verdict_line(results, Language(tag)))
    return "".join(f"{for_terminal(line).rstrip()}\n" for line in lines)


def heading_lines(result: Result, say: Language) -> Iterator[str]:
    yield f"{result.project.heading.name or say('untitled')} ({', '.join(result.plugins)})"
    if result.project.firm_settings or result.project.confirmations:
        from komposit_core.report.provenance import settings_of

        yield from (f"{title}: {text}" for title, text in settings_of(result, say))


def verdict_line(results: Sequence[Result], say: Language) -> str:
    verdict = overall(result.verdict for result in results)
    return f"{say('verdict')}: {say(f'verdict_{verdict}').upper()} ({tally(results, say)})"


def tally(results: Sequence[Result], say: Language) -> str:
    counts = sum((result.counts for result in results), Counter())
    counted = [say(f"count_{status}", count=counts[status]) for status in Status if counts[status]]
    if selection := results[0].project.selection:
        counted.insert(0, say("count_some_members", count=selection[0], all=selection[1]))
    states = {
        state for result in results for member in result.members for state in member.not_covered
    }
    if states:
        counted.append(say("count_not_covered", count=len(states)))
    if idle := sum(len(idle_waivers(result)) for result in results):
        counted.append(say("count_idle_waivers", count=idle))
    return ", ".join(counted)


def columns(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> list[str]:
    """Rows with their cells lined up; the columns in `right` to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            cell.rjust(width) if index in right else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    ]


def _member_lines(checked: MemberResult, languages: Languages) -> Iterator[str]:
    say, member = languages.common, checked.member
    yield f"{member.id} ({say(f'kind_{member.kind}')}): {say(f'verdict_{checked.verdict}').upper()}"
    checks = [check_wording(check, languages.by_code[check.code]) for check in checked.checks]
    if not checks:
        yield f"  {say('no_check_concerns')}"
    else:
        header = [say(key) for key in ("check", "demand", "capacity", "ratio", "status")]
        rows = [[c.id, c.demand, c.capacity, c.ratio, c.status_name] for c in checks]
        heading, *lines = columns([header, *rows], right=(1, 2, 3))
        yield f"  {heading}"
        for check, words, line in zip(checked.checks, checks, lines, strict=True):
            yield f"  {line}"
            if words.reason and check.status in NEEDING_ATTENTION:
                yield f"      {words.reason}"
    if governing := checked.governing:
        ratio = checks[checked.checks.index(governing)].ratio
        yield f"  {say('governing')}: {governing.id} ({ratio})"
    if checked.not_covered:
        yield f"  {say('not_covered')}: {', '.join(limit_state_names(checked.not_covered, say))}"
