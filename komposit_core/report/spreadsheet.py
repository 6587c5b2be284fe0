"""Results as spreadsheets: a row for each check. Numbers are unrounded, in the reports' units."""

from collections.abc import Iterator, Sequence
from math import isinf

from komposit_core.calculation.outcome import Comparison
from komposit_core.engine.results import CheckResult, MemberResult, Result, Status, overall
from komposit_core.report.language import Language
from komposit_core.report.numbers import unit_text
from komposit_core.report.provenance import notices_of, selection_of, settings_of, sources_of
from komposit_core.report.spreadsheet_files import Column, Value, Worksheet, csv_bytes, xlsx_bytes
from komposit_core.report.wording import Languages, limit_state_names, location_of, reason_of
from komposit_core.version import VERSION

_LEAST_FAILING_RATIO = 1.01


def as_csv(results: Sequence[Result], tag: str) -> bytes:
    say = Language(tag)
    return csv_bytes(_checks(results, say), say.mark)


def as_xlsx(results: Sequence[Result], tag: str) -> bytes:
    say = Language(tag)
    return xlsx_bytes([_checks(results, say), _members(results, say), _summary(results, say)])


def _checks(results: Sequence[Result], say: Language) -> Worksheet:
    tones = {"fail": "bad", "error": "bad", "unchecked": "open", "waived": "open"}
    columns = [
        Column(say("member")),
        Column(say("kind")),
        Column(say("code"), 16),
        Column(say("check"), 36),
        Column(say("clause")),
        Column(say("title"), 44),
        Column(say("status"), 18, highlights=[(say(f"status_{s}"), t) for s, t in tones.items()]),
        Column(say("demand"), 12),
        Column(say("capacity"), 12),
        Column(say("spreadsheet_unit"), 9),
        Column(say("ratio"), 8, "0.00"),
        Column(say("location"), 28),
        Column(say("spreadsheet_reason"), 50),
        _verdict_column(say),
        Column(say("not_covered"), 40),
        Column(say("spreadsheet_project"), 24),
    ]
    rows = _check_rows(results, say.tag)
    if note := selection_of(results[0].project, say):  # on each row, since rows get filtered
        columns.append(Column(say("report_notice"), 40))
        rows = ([*row, note] for row in rows)
    return Worksheet(say("checks"), columns, rows)


def _check_rows(results: Sequence[Result], tag: str) -> Iterator[list[Value]]:
    for result, checked, languages in _each_member(results, tag):
        say = languages.common
        first = [checked.member.id, say(f"kind_{checked.member.kind}")]
        last = [say(f"verdict_{checked.verdict}"), _not_covered(checked, say), _name(result, say)]
        for check in checked.checks:
            yield [*first, *_check_cells(check, languages.by_code[check.code]), *last]
        if not checked.checks:
            status, reason = say("status_unchecked"), say("no_check_concerns")
            yield [*first, *[None] * 4, status, *[None] * 5, reason, *last]


def _check_cells(check: CheckResult, say: Language) -> list[Value]:
    outcome, demand, capacity = check.outcome, None, None
    size = outcome.dimension.shown_size if outcome else 1
    if isinstance(outcome, Comparison):
        demand, capacity = outcome.demand / size, outcome.capacity / size
    elif outcome is not None and outcome.value is not None:
        capacity = outcome.value / size
    return [
        check.code,
        check.id,
        check.clause.number,
        say.pick(check.clause.title),
        say(f"status_{check.status}"),
        demand,
        capacity,
        unit_text(outcome.dimension.shown_unit) if outcome else None,
        _ratio(check),
        location_of(check, say),
        reason_of(check, say),
    ]


def _ratio(check: CheckResult) -> Value:
    if not isinstance(outcome := check.outcome, Comparison):
        return None
    if isinf(outcome.ratio):
        return "∞"
    return outcome.ratio if outcome.passes else max(outcome.ratio, _LEAST_FAILING_RATIO)


def _members(results: Sequence[Result], say: Language) -> Worksheet:
    counted = (Status.FAIL, Status.UNCHECKED, Status.ERROR, Status.WAIVED)
    columns = [
        Column(say("member")),
        Column(say("kind")),
        Column(say("spreadsheet_description"), 30),
        _verdict_column(say),
        Column(say("governing"), 36),
        Column(say("ratio"), 8, "0.00"),
        *(Column(say(f"status_{status}").capitalize(), 8) for status in counted),
        Column(say("not_covered"), 40),
        Column(say("spreadsheet_project"), 24),
    ]

    def row(result: Result, checked: MemberResult, say: Language) -> list[Value]:
        member, governing = checked.member, checked.governing
        statuses = [check.status for check in checked.checks]
        return [
            *(member.id, say(f"kind_{member.kind}"), member.description),
            say(f"verdict_{checked.verdict}"),
            *((governing.id, _ratio(governing)) if governing else (None, None)),
            *map(statuses.count, counted),
            *(_not_covered(checked, say), _name(result, say)),
        ]

    rows = (
        row(result, each, words.common) for result, each, words in _each_member(results, say.tag)
    )
    return Worksheet(say("spreadsheet_members"), columns, rows)


def _summary(results: Sequence[Result], say: Language) -> Worksheet:
    verdict = overall(result.verdict for result in results)
    rows: list[Sequence[Value]] = [(say("verdict"), say(f"verdict_{verdict}"))]
    if note := selection_of(results[0].project, say):
        rows.append((say("report_notice"), note))
    counts = [result.counts for result in results]
    for status in Status:
        rows.append((say(f"status_{status}").capitalize(), sum(each[status] for each in counts)))
    for result in results:
        rows += [(), (say("spreadsheet_project"), _name(result, say))]
        rows.append((say("codes"), ", ".join(result.plugins)))
        rows += settings_of(result, say)
        rows += [(say("report_notice"), notice) for notice in notices_of(result.project)]
        rows += [(name, f"SHA-256 {digest}") for name, digest in sources_of(result.project)]
    rows += [(), (say("made_with", version=VERSION), say("disclaimer"))]
    return Worksheet(say("summary"), [Column(say("summary"), 28), Column(say("value"), 16)], rows)


def _each_member(
    results: Sequence[Result], tag: str
) -> Iterator[tuple[Result, MemberResult, Languages]]:
    for result in results:
        languages = Languages(tag, result)
        yield from ((result, checked, languages) for checked in result.members)


def _verdict_column(say: Language) -> Column:
    highlights = [(say("verdict_fail"), "bad"), (say("verdict_incomplete"), "open")]
    return Column(say("spreadsheet_member_verdict"), 16, highlights=highlights)


def _not_covered(checked: MemberResult, say: Language) -> str:
    return ", ".join(limit_state_names(checked.not_covered, say))


def _name(result: Result, say: Language) -> str:
    return result.project.heading.name or say("untitled")
