"""The content of a report, in the order in which templates lay it out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from komposit_core.calculation.working import Block, Note
from komposit_core.engine.results import CheckResult, MemberResult, Result, Verdict
from komposit_core.report.inputs import Input, inputs_of
from komposit_core.report.language import Language
from komposit_core.report.notation import Notation
from komposit_core.report.wording import (
    CheckWording,
    Languages,
    check_wording,
    evidence_of,
    is_confirmed,
    limit_state_names,
)
from komposit_core.report.working import PrintedLine, Printer

_HEADING_FACTS = ("number", "client", "engineer", "checker", "date")


class Link(NamedTuple):
    anchor: str
    title: str


class CheckView(NamedTuple):
    anchor: str
    words: CheckWording
    code_name: str
    summary: str
    evidence: str
    is_confirmed: bool


class BlockView(NamedTuple):
    """A check with its working, or a part that checks share."""

    anchor: str
    title: str
    check: CheckView | None
    uses: Sequence[Link]
    lines: Sequence[PrintedLine]


class CodeView(NamedTuple):
    id: str
    name: str
    title: str
    options: Sequence[Input]


class MemberView(NamedTuple):
    anchor: str
    id: str
    kind: str
    description: str
    verdict: Verdict
    governing: CheckView | None
    not_covered: Sequence[str]
    checks: Sequence[CheckView]
    side_by_side: Sequence[tuple[str, Sequence[CheckView]]]
    inputs: Sequence[Input]
    assumptions: Sequence[str]
    working: Sequence[tuple[str, Sequence[BlockView]]]
    """By the code's name."""


class ProjectView(NamedTuple):
    name: str
    facts: Sequence[tuple[str, str]]
    codes: Sequence[CodeView]
    members: Sequence[MemberView]


def project_view(result: Result, notation: Notation, tag: str, anchor: str) -> ProjectView:
    languages = Languages(tag, result)
    say, heading = languages.common, result.project.heading
    codes = []
    for code, plugin in result.plugins.items():
        options = result.project.options.get(code, plugin.default_options)
        shown = list(inputs_of(options, say)) if options else []
        codes.append(CodeView(code, plugin.catalogue.name, say.pick(plugin.catalogue.title), shown))
    return ProjectView(
        name=heading.name or say("untitled"),
        facts=[(say(f"project_{k}"), v) for k in _HEADING_FACTS if (v := getattr(heading, k))],
        codes=codes,
        members=[
            _member_view(member, result, notation, languages, f"{anchor}m{number}")
            for number, member in enumerate(result.members, 1)
        ],
    )


def _member_view(
    checked: MemberResult, result: Result, notation: Notation, languages: Languages, anchor: str
) -> MemberView:
    say, member = languages.common, checked.member
    names = {code: plugin.catalogue.name for code, plugin in result.plugins.items()}
    views = {
        check.id: _check_view(check, names[check.code], languages.by_code[check.code], anchor)
        for check in checked.checks
    }
    by_block = {check.working: (check, views[check.id]) for check in checked.checks}
    working = []
    for code, blocks in checked.working.items():
        printer = Printer(notation, languages.by_code[code])
        working.append(
            (names[code], list(_block_views(blocks, by_block, printer, f"{anchor}-{code}")))
        )
    governing = checked.governing
    return MemberView(
        anchor=anchor,
        id=member.id,
        kind=say(f"kind_{member.kind}"),
        description=member.description or "",
        verdict=checked.verdict,
        governing=views[governing.id] if governing else None,
        not_covered=limit_state_names(checked.not_covered, say),
        checks=list(views.values()),
        side_by_side=[
            (say(f"limit_state_{state}"), [views[check.id] for check in checks])
            for state, checks in checked.side_by_side.items()
        ],
        inputs=[each for each in inputs_of(member, say) if each.key not in ("id", "description")],
        assumptions=_assumptions(checked, names, languages),
        working=working,
    )


def _check_view(check: CheckResult, code_name: str, say: Language, anchor: str) -> CheckView:
    return CheckView(
        anchor=f"{anchor}-{check.id.replace('/', '-')}",
        words=check_wording(check, say),
        code_name=code_name,
        summary=say.pick(check.clause.summary),
        evidence=evidence_of(check.clause, say),
        is_confirmed=is_confirmed(check.clause),
    )


def _block_views(
    blocks: Sequence[Block],
    checks: dict[Block, tuple[CheckResult, CheckView]],
    printer: Printer,
    anchor: str,
) -> Iterator[BlockView]:
    parts: dict[Block, Link] = {}
    for block in blocks:
        lines = [printer.line(line) for line in block.lines]
        uses = [parts[used] for used in block.uses if used in parts]
        if block in checks:
            check, view = checks[block]
            if check.outcome is not None and (last := printer.outcome(check.outcome)):
                lines.append(last)
            yield BlockView(view.anchor, view.words.title, view, uses, lines)
        elif lines or uses:
            parts[block] = Link(f"{anchor}-{len(parts) + 1}", printer.language(block.name))
            yield BlockView(*parts[block], None, uses, lines)


def _assumptions(checked: MemberResult, names: dict[str, str], languages: Languages) -> list[str]:
    """Each once, naming its codes unless all of them make it."""
    codes_by_text: dict[str, dict[str, None]] = {}
    for code, blocks in checked.working.items():
        for line in (line for block in blocks for line in block.lines):
            if isinstance(line, Note) and line.is_assumption:
                codes_by_text.setdefault(languages.by_code[code].text(line.text), {})[code] = None
    return [
        text
        if len(codes) == len(checked.working)
        else f"{', '.join(map(names.__getitem__, codes))}: {text}"
        for text, codes in codes_by_text.items()
    ]
