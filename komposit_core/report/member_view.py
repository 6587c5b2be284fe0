"""What a report shows of one member."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from komposit_core.calculation.outcome import Comparison
from komposit_core.calculation.working import Block, Note
from komposit_core.engine.catalogue import Clause
from komposit_core.engine.results import CheckResult, MemberResult, Result, Status, Verdict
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
    """Empty if the clause was read in the standard."""
    checks: list["CheckView"]

    @property
    def tags(self) -> dict[Markup, None]:
        return {check.tag: None for check in self.checks}

    @property
    def counts(self) -> Counter[tuple[Status, str]]:
        return Counter((check.words.status, check.words.status_name) for check in self.checks)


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
    tag: Markup
    """`code:status`, for the filter."""


class BlockView(NamedTuple):
    """A check with its working, or a part that checks share."""

    anchor: Markup
    number: int
    title: str
    check: CheckView | None
    uses: Sequence["BlockView"]
    lines: Sequence[tuple[PrintedLine, Markup]]
    """Each with its mathematics."""
    tags: dict[Markup, None]
    """Those of every check that rests on it."""


class MemberView(NamedTuple):
    anchor: Markup
    id: str
    kind: str
    description: str
    verdict: Verdict
    governing: CheckView | None
    not_covered: Sequence[str]
    checks: Mapping[str, Sequence[CheckView]]
    """By the code's name, as is `working`."""
    side_by_side: Sequence[tuple[str, Sequence[CheckView]]]
    inputs: Sequence[Input]
    section: PrintedLine | None
    assumptions: Sequence[str]
    working: Mapping[str, Sequence[BlockView]]
    tags: Markup


class MemberViews:
    """Views the members of one result, and gathers their checks by clause as it goes."""

    def __init__(
        self, result: Result, notation: Notation, tag: str, detail: str, prefix: str
    ) -> None:
        self.languages, self.detail, self.prefix = Languages(tag, result), detail, prefix
        self.clauses: dict[str, ClauseView] = {}
        self._names = {code: plugin.catalogue.name for code, plugin in result.plugins.items()}
        self._printers = {c: Printer(notation, say) for c, say in self.languages.by_code.items()}

    def view(self, checked: MemberResult, number: int) -> MemberView:
        say, member = self.languages.common, checked.member
        link = Link(Markup(f"{self.prefix}m{number}"), member.id)
        blocks = {} if self.detail == "summary" else checked.working
        numbers = _numbered(blocks, checked.checks)
        views = {c.id: self._check(c, link, numbers.get(c.working, 0)) for c in checked.checks}
        by_code: dict[str, list[CheckView]] = {}
        for view in views.values():
            by_code.setdefault(view.code_name, []).append(view)
        by_block = {check.working: (check, views[check.id]) for check in checked.checks}
        drawn: dict[Markup, PrintedLine] = {}
        working = {
            self._names[code]: self._blocks(code, each, numbers, by_block, link.anchor, drawn)
            for code, each in blocks.items()
        }
        governing = checked.governing
        return MemberView(
            anchor=link.anchor,
            id=member.id,
            kind=say(f"kind_{member.kind}"),
            description=member.description or "",
            verdict=checked.verdict,
            governing=views[governing.id] if governing else None,
            not_covered=limit_state_names(checked.not_covered, say),
            checks=by_code,
            side_by_side=[
                (say(f"limit_state_{state}"), [views[c.id] for c in self._compared(checks)])
                for state, checks in checked.side_by_side.items()
            ],
            inputs=[i for i in inputs_of(member, say) if i.key not in ("id", "description")],
            section=next((line for line in drawn.values() if line.kind == "drawing"), None),
            assumptions=self._assumptions(blocks),
            working=working,
            tags=Markup(" ".join(dict.fromkeys(view.tag for view in views.values()))),
        )

    def _check(self, check: CheckResult, member: Link, number: int) -> CheckView:
        outcome = check.outcome
        clause = self.clauses.get(check.id) or self._clause(check.clause, check.code)
        # Check ids hold only letters, digits, hyphens and a slash.
        view = CheckView(
            anchor=Markup(f"{member.anchor}-{check.id.replace('/', '--')}"),
            member=member,
            clause=clause,
            code_name=self._names[check.code],
            words=check_wording(check, self.languages.by_code[check.code]),
            ratio=check.ratio or 0.0,
            bar=ratio_bar(outcome.ratio, outcome.passes) if type(outcome) is Comparison else None,
            number=number,
            tag=Markup(f"{check.code}:{check.status}"),
        )
        clause.checks.append(view)
        return view

    def _clause(self, clause: Clause, code: str) -> ClauseView:
        say = self.languages.by_code[code]
        view = self.clauses[clause.id] = ClauseView(
            anchor=Markup(f"{self.prefix}c-{clause.id.replace('/', '--')}"),
            id=clause.id,
            number=clause.number,
            title=say.pick(clause.title),
            summary=say.pick(clause.summary),
            evidence=evidence_of(clause, say),
            confirmation="" if is_confirmed(clause) else say("not_confirmed"),
            checks=[],
        )
        return view

    def _blocks(
        self,
        code: str,
        blocks: Sequence[Block],
        numbers: Mapping[Block, int],
        checks: Mapping[Block, tuple[CheckResult, CheckView]],
        anchor: str,
        drawn: dict[Markup, PrintedLine],
    ) -> list[BlockView]:
        printer, views = self._printers[code], dict[Block, BlockView]()
        for block in filter(numbers.__contains__, blocks):
            lines = list(self._without_repeats(map(printer.line, block.lines), drawn))
            number, uses = numbers[block], [views[used] for used in block.uses if used in views]
            check, view = checks.get(block, (None, None))
            if check and check.outcome and (last := printer.outcome(check.outcome)):
                lines.append(last)
            views[block] = BlockView(
                anchor=view.anchor if view else Markup(f"{anchor}-{number}"),
                number=number,
                title=view.words.title if view else printer.language(block.name),
                check=view,
                uses=uses,
                lines=[(line, printer.maths(line)) for line in lines],
                tags={view.tag: None} if view else {},
            )
        for each in reversed(views.values()):
            for used in each.uses:
                used.tags.update(each.tags)
        return list(views.values())

    def _without_repeats(
        self, lines: Iterator[PrintedLine], drawn: dict[Markup, PrintedLine]
    ) -> Iterator[PrintedLine]:
        for line in lines:
            is_new = line.figure is None or drawn.setdefault(line.figure, line) is line
            if is_new or self.detail == "full":
                yield line

    def _compared(self, checks: Sequence[CheckResult]) -> Sequence[CheckResult]:
        """In full, all. Otherwise the worst under each code."""
        if self.detail == "full":
            return checks
        worst: dict[str, CheckResult] = {}
        for check in sorted(checks, key=lambda c: (_GRAVITY.get(c.status, 9), -(c.ratio or 0))):
            worst.setdefault(check.code, check)
        return [check for check in checks if check is worst[check.code]]

    def _assumptions(self, working: Mapping[str, Sequence[Block]]) -> list[str]:
        """Each once, naming its codes unless all of them make it."""
        names_by_text: dict[str, dict[str, None]] = {}
        for code, blocks in working.items():
            for line in [line for block in blocks for line in block.lines if type(line) is Note]:
                if line.is_assumption:
                    text = self.languages.by_code[code].text(line.text)
                    names_by_text.setdefault(text, {})[self._names[code]] = None
        return [
            text if len(names) == len(working) else f"{', '.join(names)}: {text}"
            for text, names in names_by_text.items()
        ]


def _numbered(
    working: Mapping[str, Sequence[Block]], checks: Sequence[CheckResult]
) -> dict[Block, int]:
    """The blocks that have something to show, numbered so that paper can refer to them."""
    of_checks, numbers = {check.working for check in checks}, dict[Block, int]()
    for block in (block for blocks in working.values() for block in blocks):
        if block.lines or block in of_checks or any(used in numbers for used in block.uses):
            numbers[block] = len(numbers) + 1
    return numbers
