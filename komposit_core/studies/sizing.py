"""The lightest option that passes every enabled check.

Every lighter candidate is tried. Nothing is bisected: more steel does not always help.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from heapq import nsmallest
from itertools import islice
from typing import Any, NamedTuple

import attrs

from komposit_core.engine.registry import Registry, installed
from komposit_core.engine.results import MemberResult, Result, Verdict
from komposit_core.errors import InputError
from komposit_core.model.floor_beam import FloorBeam
from komposit_core.model.member import Member
from komposit_core.model.project import Project
from komposit_core.reading.settings import library_of
from komposit_core.studies.candidates import Candidate, Limits, candidate_maker, stud_counts, varied
from komposit_core.studies.strengthening import strengthenings
from komposit_core.studies.stud_screen import StudScreen
from komposit_core.studies.trials import Judge, empty_result, failures, unanswered

_FINALISTS = 3


class Option(NamedTuple):
    candidate: Candidate
    checked: MemberResult

    @property
    def passes(self) -> bool:
        return self.checked.verdict is Verdict.PASS


class SizedMember(NamedTuple):
    original: Member
    options: Sequence[Option]
    """Those that pass, lightest first."""
    nearest: Sequence[Option] = ()
    """If none passes, the one that comes closest. In strengthening, one for each such family."""

    @property
    def member(self) -> Member:
        """The lightest that passes, or else the member as it was."""
        return self.options[0].candidate.member if self.options else self.original


class Sizing(NamedTuple):
    setting: Result
    members: Sequence[SizedMember]
    is_strengthening: bool

    @property
    def project(self) -> Project:
        members = tuple(each.member for each in self.members)
        return attrs.evolve(self.setting.project, members=members)


def size(
    project: Project,
    *,
    sections: Sequence[str] = (),
    decks: Sequence[str] = (),
    max_depth: float | None = None,
    max_strands: int | None = None,
    runners_up: int = 2,
    strengthen: bool = False,
    registry: Registry | None = None,
    progress: Callable[[SizedMember], object] | None = None,
) -> Sizing:
    """`sections` and `decks` name the candidates allowed, and `max_depth` is in mm."""
    setting, limits = (
        empty_result(project, registry),
        Limits(sections, decks, max_depth, max_strands),
    )
    candidates = candidate_maker(limits, library_of(project, registry or installed()))
    if strengthen and not any(isinstance(member, FloorBeam) for member in project.members):
        raise InputError("there is no floor beam to strengthen. Size other members without it")
    sized = []
    for member in project.members:
        judge = Judge(setting, member)
        if not strengthen:
            sized.append(_lightest(judge, member, candidates(member), 1 + runners_up))
        elif isinstance(member, FloorBeam):
            sized.append(_strengthened(judge, member, limits))
        else:
            sized.append(SizedMember(member, ()))
        if progress:
            progress(sized[-1])
    return Sizing(setting, sized, strengthen)


def _lightest(
    judge: Judge,
    member: Member,
    candidates: Iterable[Candidate],
    most: int,
    with_studs: bool = True,
) -> SizedMember:
    counts = stud_counts(member) if with_studs else range(0)
    screen = StudScreen(judge)
    tried: list[Candidate] = []
    incomplete: list[Option] = []

    def passing() -> Iterator[Option]:
        for candidate in candidates:
            tried.append(candidate)
            for option in _not_failing(judge, screen, candidate, counts):
                if option.passes:
                    yield option
                    break
                incomplete.append(option)

    if options := list(islice(passing(), most)):
        return SizedMember(member, options)
    if not incomplete:
        # The best few with a middling number of studs, then those few with every number.
        best = _nearest(judge, tried, counts[len(counts) // 2 :][:1], _FINALISTS)
        incomplete = _nearest(judge, [option.candidate for option in best], counts, 1)
    return SizedMember(member, (), sorted(incomplete, key=_distance)[:1])


def _nearest(
    judge: Judge, candidates: Iterable[Candidate], counts: Sequence[int], most: int
) -> list[Option]:
    variants = (each for candidate in candidates for each in _with_studs(candidate, counts))
    return nsmallest(most, (Option(each, judge.check(each.member)) for each in variants), _distance)


def _strengthened(judge: Judge, beam: FloorBeam, limits: Limits) -> SizedMember:
    options: list[Option] = []
    nearest: list[Option] = []
    for family in strengthenings(beam, limits):
        best = _lightest(judge, beam, family, 1, with_studs=False)
        options += best.options
        nearest += best.nearest
    return SizedMember(beam, sorted(options, key=lambda each: each.candidate.weight), nearest)


def _distance(option: Option) -> tuple[float, int, float]:
    failed = failures(option.checked)
    worst = failed[0].ratio or 0.0 if failed else 0.0
    return worst, len(failed) + len(unanswered(option.checked)), option.candidate.weight


def _not_failing(
    judge: Judge, screen: StudScreen, candidate: Candidate, counts: range
) -> Iterator[Option]:
    """The candidate with each number of studs for which no check fails, fewest first."""
    if counts and screen.fails_whatever_the_studs(candidate.member):
        return
    for each in _with_studs(candidate, counts):
        if checked := judge.unless_failing(each.member):
            yield Option(each, checked)


def _with_studs(candidate: Candidate, counts: Sequence[int]) -> Iterator[Candidate]:
    member: Any = candidate.member
    if not counts:
        yield candidate
    for count in counts:
        if each := varied(member, studs=attrs.evolve(member.studs, count=count, spacing=None)):
            yield candidate._replace(
                member=each, changes={**candidate.changes, "studs.count": count}
            )
