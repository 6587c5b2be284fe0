"""What a report shows of one project: its first page, its members, and its codes by clause."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from komposit_core.engine.results import Result, Status, Verdict
from komposit_core.report.inputs import Input, inputs_of
from komposit_core.report.language import Language
from komposit_core.report.member_view import CheckView, Link, MemberView, MemberViews, UnderClause
from komposit_core.report.notation import Notation
from komposit_core.report.provenance import notices_of, options_of, settings_of, sources_of
from komposit_core.report.wording import NEEDING_ATTENTION, idle_waivers

_HEADING_FACTS = ("number", "client", "date")
_MOST_NAMED = 8


class Finding(NamedTuple):
    """The members for which one check came out alike."""

    worst: Sequence[CheckView]
    others: int
    reason: str


class Gap(NamedTuple):
    """Limit states that no check covers, for some members."""

    limit_states: Sequence[str]
    members: Sequence[Link]
    """Empty if it is all of them."""
    others: int


class CodeView(NamedTuple):
    anchor: str
    id: str
    name: str
    title: str
    options: Sequence[Input]
    omissions: Sequence[str]
    clauses: Sequence[UnderClause]
    plugin_version: str
    catalogue_version: str


class ProjectView(NamedTuple):
    anchor: str
    name: str
    verdict: Verdict
    facts: Sequence[tuple[str, str]]
    settings: Sequence[tuple[str, str]]
    signatories: Sequence[tuple[str, str]]
    """(role, name)"""
    findings: Sequence[Finding]
    notices: Sequence[str]
    gaps: Sequence[Gap]
    unconfirmed: str
    codes: Sequence[CodeView]
    members: Sequence[MemberView]
    sources: Sequence[tuple[str, str]]


def project_view(
    result: Result, notation: Notation, tag: str, detail: str, prefix: str
) -> ProjectView:
    """`prefix` begins every anchor."""
    views = MemberViews(result, notation, tag, detail, prefix)
    members = [views.view(checked, number) for number, checked in enumerate(result.members, 1)]
    say, heading, clauses = views.languages.common, result.project.heading, views.clauses.values()
    unconfirmed = sum(not each.clause.is_confirmed for each in clauses)
    idle = [
        f"{waiver.member}, {waiver.check}: {say('waiver_not_needed', by=waiver.by)}"
        for waiver in idle_waivers(result)
    ]
    return ProjectView(
        anchor=prefix,
        name=heading.name or say("untitled"),
        verdict=result.verdict,
        facts=[(say(f"project_{k}"), v) for k in _HEADING_FACTS if (v := getattr(heading, k))],
        settings=settings_of(result, say),
        signatories=[
            (say("project_engineer"), heading.engineer or ""),
            (say("project_checker"), heading.checker or ""),
        ],
        findings=_findings(clauses),
        notices=[*idle, *notices_of(result.project)],
        gaps=_gaps(members),
        unconfirmed=say("report_unconfirmed", count=unconfirmed, all=len(clauses))
        * bool(unconfirmed),
        codes=_codes(result, clauses, say, prefix),
        members=members,
        sources=sources_of(result.project),
    )


def _findings(clauses: Iterable[UnderClause]) -> list[Finding]:
    """Grouped by clause, so that the first page does not grow with the number of members."""
    groups: dict[tuple[Status, str], list[CheckView]] = {}
    for clause, checks, _ in clauses:
        for check in checks:
            if check.words.status in NEEDING_ATTENTION:
                groups.setdefault((check.words.status, clause.id), []).append(check)
    findings = []
    for key in sorted(groups, key=lambda key: NEEDING_ATTENTION.index(key[0])):
        by_reason: dict[str, list[CheckView]] = {}
        for check in sorted(groups[key], key=lambda check: -check.ratio):
            by_reason.setdefault(check.words.reason, []).append(check)
        if len(by_reason) > _MOST_NAMED:
            by_reason = {"": [check for checks in by_reason.values() for check in checks]}
        findings += [
            Finding(checks[:_MOST_NAMED], len(checks[_MOST_NAMED:]), reason)
            for reason, checks in by_reason.items()
        ]
    return findings


def _gaps(members: Sequence[MemberView]) -> list[Gap]:
    groups: dict[tuple[str, ...], list[Link]] = {}
    for member in members:
        if member.not_covered:
            groups.setdefault(tuple(member.not_covered), []).append(Link(member.anchor, member.id))
    return [
        Gap(states, (), 0)
        if len(links) == len(members)
        else Gap(states, links[:_MOST_NAMED], len(links[_MOST_NAMED:]))
        for states, links in groups.items()
    ]


def _codes(
    result: Result, clauses: Iterable[UnderClause], say: Language, prefix: str
) -> list[CodeView]:
    options = options_of(result)
    return [
        CodeView(
            anchor=f"{prefix}c-{code}",
            id=code,
            name=plugin.catalogue.name,
            title=say.pick(plugin.catalogue.title),
            options=inputs_of(options[code], say) if code in options else (),
            omissions=[say.pick(text) for text in plugin.catalogue.omissions],
            clauses=[each for each in clauses if each.clause.id.startswith(f"{code}/")],
            plugin_version=plugin.version,
            catalogue_version=plugin.catalogue.version,
        )
        for code, plugin in result.plugins.items()
    ]
