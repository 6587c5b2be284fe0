"""What a report shows of one member."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from komposit_core.calculation.dimensions import new_tuple
from komposit_core.calculation.outcome import Comparison
from komposit_core.engine.catalogue import Clause
from komposit_core.engine.results import (
    UNDER_NO_LOAD,
    CheckResult,
    MemberResult,
    Result,
    Status,
    Verdict,
)
from komposit_core.report.blocks import BlockView, Working, check_anchor, tag_of
from komposit_core.report.confirmations import by_check, confirmation_text
from komposit_core.report.figures import ratio_bar
from komposit_core.report.inputs import Input, inputs_of
from komposit_core.report.notation import Notation
from komposit_core.report.wording import (
    NEEDING_ATTENTION,
    CheckWording,
    Languages,
    check_wording,
    evidence_of,
    is_confirmed,
    limit_state_names,
)
from komposit_core.report.working import PrintedLine, Printer

_GRAVITY = {status: rank for rank, status in enumerate((*NEEDING_ATTENTION, Status.PASS))}


class Link(NamedTuple):
    anchor: Markup
    title: str


class ClauseView(NamedTuple):
    anchor: Markup
    id: str
    number: str
    title: str
    summary: str
    evidence: str
    confirmation: str
    """Who confirmed the clause, or that no one has. Empty if its author read the standard."""
    is_confirmed: bool


class CheckView(NamedTuple):
    anchor: Markup
    member: Link
    clause: ClauseView
    code_name: str
    words: CheckWording
    ratio: float
    bar: Markup | None
    number: int
    """Of its working, among the member's; 0 if none is shown."""
    tag: str


class UnderClause(NamedTuple):
    """The checks of every member under one clause."""

    clause: ClauseView
    checks: list[CheckView]
    tags: dict[str, None]

    @property
    def counts(self) -> Counter[tuple[Status, str]]:
        return Counter((check.words.status, check.words.status_name) for check in self.checks)


class MemberView(NamedTuple):
    anchor: Markup
    id: str
    kind: str
    description: str
    verdict: Verdict
    governing: CheckView | None
    most_loaded: CheckView | None
    """Where a limit on sizes or materials governs, the highest ratio among the other checks."""
    not_covered: Sequence[str]
    checks: Mapping[str, Sequence[CheckView]]
    """By the code's name, as is `working`."""
    by_id: Mapping[str, CheckView]
    side_by_side: Sequence[tuple[str, Sequence[CheckView]]]
    inputs: Sequence[Input]
    section: PrintedLine | None
    assumptions: Sequence[str]
    working: Mapping[str, Sequence[BlockView]]
    tags: str

    @staticmethod
    def tags_of(checks: Sequence[CheckView]) -> str:
        return " ".join({check.tag: None for check in checks})


class MemberViews:
    """Views the members of one result, and gathers their checks by clause as it goes."""

    def __init__(
        self, result: Result, notation: Notation, tag: str, detail: str, prefix: str
    ) -> None:
        self.languages, self.detail, self.prefix = Languages(tag, result), detail, prefix
        self.clauses: dict[str, UnderClause] = {}
        self._plugins, self._confirmations = result.plugins, by_check(result.project.confirmations)
        self._names = {code: plugin.catalogue.name for code, plugin in result.plugins.items()}
        self._printers = {c: Printer(notation, say) for c, say in self.languages.by_code.items()}

    def view(self, checked: MemberResult, number: int) -> MemberView:
        say, member = self.languages.common, checked.member
        link = Link(Markup(f"{self.prefix}m{number}"), member.id)
        blocks = {} if self.detail == "summary" else checked.working
        working = Working(link.anchor, checked.checks, repeats=self.detail == "full")
        shown = {
            self._names[code]: list(working.add(code, each, self._printers[code]))
            for code, each in blocks.items()
        }
        views = {c.id: self._check(c, link, working.number_of(c)) for c in checked.checks}
        by_code: dict[str, list[CheckView]] = {}
        for view in views.values():
            by_code.setdefault(view.code_name, []).append(view)
        governing = checked.governing
        loaded = None
        if governing and governing.clause.limit_state in UNDER_NO_LOAD:
            under_load = [c for c in checked.checks if c.clause.limit_state not in UNDER_NO_LOAD]
            loaded = checked._replace(checks=under_load).governing
        return MemberView(
            anchor=link.anchor,
            id=member.id,
            kind=say(f"kind_{member.kind}"),
            description=member.description or "",
            verdict=checked.verdict,
            governing=views[governing.id] if governing else None,
            most_loaded=views[loaded.id] if loaded else None,
            not_covered=limit_state_names(checked.not_covered, say),
            checks=by_code,
            by_id=views,
            side_by_side=[
                (say(f"limit_state_{state}"), [views[c.id] for c in self._compared(checks)])
                for state, checks in (checked.side_by_side if len(self._names) > 1 else {}).items()
            ],
            inputs=[i for i in inputs_of(member, say) if i.key not in ("id", "description")],
            section=next((f for f in working.figures.values() if f.kind == "drawing"), None),
            assumptions=[
                text
                if len(codes) == len(blocks)
                else f"{', '.join(self._names[code] for code in codes)}: {text}"
                for text, codes in working.assumptions.items()
            ],
            working=shown,
            tags=MemberView.tags_of(list(views.values())),
        )

    def _check(self, check: CheckResult, member: Link, number: int) -> CheckView:
        code, outcome, check_id = check.code, check.outcome, check.clause.id
        clause, gathered, tags = self.clauses.get(check_id) or self._clause(check.clause, code)
        ratio, bar = 0.0, None
        if isinstance(outcome, Comparison):
            ratio = outcome.ratio
            bar = ratio_bar(ratio, outcome.passes)
        anchor, name = check_anchor(member.anchor, check_id), self._names[code]
        words = check_wording(check, self.languages.by_code[code])
        fields = anchor, member, clause, name, words, ratio, bar, number, (tag := tag_of(check))
        view = new_tuple(CheckView, fields)
        gathered.append(view)
        tags[tag] = None
        return view

    def _clause(self, clause: Clause, code: str) -> UnderClause:
        say = self.languages.by_code[code]
        was_read = is_confirmed(clause)
        confirmation = "" if was_read else say.words["not_confirmed"]
        if confirmed := self._confirmations.get(clause.id):
            confirmation = confirmation_text(confirmed, self._plugins[code], say)
        view = ClauseView(
            check_anchor(f"{self.prefix}c", clause.id),
            clause.id,
            clause.number,
            say.pick(clause.title),
            say.pick(clause.summary),
            evidence_of(clause, say),
            confirmation,
            was_read or bool(confirmed),
        )
        under = self.clauses[clause.id] = new_tuple(UnderClause, (view, [], {}))
        return under

    def _compared(self, checks: Sequence[CheckResult]) -> Sequence[CheckResult]:
        """In full, all. Otherwise the worst under each code."""
        if self.detail == "full":
            return checks
        worst: dict[str, CheckResult] = {}
        for check in sorted(checks, key=lambda c: (_GRAVITY.get(c.status, 9), -(c.ratio or 0))):
            worst.setdefault(check.code, check)
        return [check for check in checks if check is worst[check.code]]
