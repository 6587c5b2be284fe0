"""The greatest live load, or factor on the traffic, that a member carries."""

from collections.abc import Callable, Sequence
from enum import StrEnum
from math import floor, log10
from typing import NamedTuple

import attrs

from komposit_core.calculation.dimensions import AreaLoad, LineLoad, Quantity, quantity
from komposit_core.engine.registry import Registry
from komposit_core.engine.results import CheckResult, Result, Verdict
from komposit_core.model.deck_slab import DeckSlab
from komposit_core.model.loads import Load
from komposit_core.model.member import Member
from komposit_core.model.project import Project
from komposit_core.model.record import InvalidValue
from komposit_core.studies.trials import Judge, empty_result, obstacles, unanswered

_FIRST_FACTOR, _GROWTH, _LAST_FACTOR = 1 / 32, 1.25, 1e4
_PRECISION = 2e-4


class Finding(StrEnum):
    RATED = "rated"
    FAILS_UNLOADED = "fails_unloaded"
    INCOMPLETE = "incomplete"
    """Something is unchecked at any load, so there is only an upper bound."""
    UNLIMITED = "unlimited"
    """None of the checks limits the load. That is no rating."""


class Capacity(NamedTuple):
    finding: Finding
    factor: float | None
    """On the load that was rated. Only if the finding is `rated`."""
    upper_bound: float | None
    """If incomplete: the factor at which a check that was answered fails."""
    limits: Sequence[CheckResult]
    """What stops more load, the worst first. If incomplete, what is unanswered."""
    not_covered: tuple[str, ...]


class RatedMember(NamedTuple):
    member: Member
    """With the load that the factors apply to."""
    case: str
    load: Quantity | None
    """That load as one figure, where it is one."""
    by_code: dict[str, Capacity]
    overall: Capacity


class Rating(NamedTuple):
    setting: Result
    members: Sequence[RatedMember]


def rate(
    project: Project,
    *,
    registry: Registry | None = None,
    progress: Callable[[RatedMember], object] | None = None,
) -> Rating:
    """Raises each member's traffic, or else its live load, until a check stops passing."""
    setting, rated = empty_result(project, registry), []
    for given in project.members:
        member, case = _with_a_load_to_rate(given)
        judge = Judge(setting, member)
        by_code = {
            p.id: capacity(Judge(setting, member, [p.id]), member, case) for p in judge.plugins
        }
        overall = (
            next(iter(by_code.values())) if len(by_code) == 1 else capacity(judge, member, case)
        )
        rated.append(
            RatedMember(member, case, _as_one(getattr(member.loads, case)), by_code, overall)
        )
        if progress:
            progress(rated[-1])
    return Rating(setting, rated)


def capacity(judge: Judge, member: Member, case: str) -> Capacity:
    """The load climbs from nothing, so that a rating never lies beyond a load that fails."""
    unloaded = judge.check(scaled(member, case, 0.0))
    not_covered, missing = unloaded.not_covered, unanswered(unloaded)
    if unloaded.verdict is Verdict.FAIL:
        return Capacity(Finding.FAILS_UNLOADED, None, None, obstacles(unloaded), not_covered)
    known = {check.id for check in missing}

    def stopping(factor: float) -> list[CheckResult]:
        checked = judge.check(scaled(member, case, factor))
        return [c for c in obstacles(checked) if c.id not in known or c.ratio is not None]

    factor, limits = _first_stop(stopping)
    if unloaded.verdict is Verdict.INCOMPLETE:
        return Capacity(Finding.INCOMPLETE, None, factor, missing, not_covered)
    finding = Finding.UNLIMITED if factor is None else Finding.RATED
    return Capacity(finding, factor, None, limits, not_covered)


def scaled(member: Member, case: str, factor: float) -> Member:
    items = tuple(item.scaled(factor) for item in getattr(member.loads, case))
    return attrs.evolve(member, loads=attrs.evolve(member.loads, **{case: items}))  # type: ignore[arg-type]


def unit_load(member: Member) -> Load:
    """1 kPa where there is a width for it to act on, and otherwise 1 kN/m."""
    has_width = isinstance(member, DeckSlab) or getattr(member, "spacing", None)
    return Load(value=quantity(1e-3, AreaLoad) if has_width else quantity(1.0, LineLoad))


def _first_stop(
    stopping: Callable[[float], list[CheckResult]],
) -> tuple[float | None, list[CheckResult]]:
    low, high = 0.0, _FIRST_FACTOR
    try:
        while not (limits := stopping(high)):
            if high > _LAST_FACTOR:
                return None, []
            low, high = high, high * _GROWTH
    except InvalidValue:  # the load has left the plausible range
        return None, []
    while high - low > _PRECISION * high and high > 1e-6:
        middle = (low + high) / 2
        if found := stopping(middle):
            high, limits = middle, found
        else:
            low = middle
    return low, limits


def rounded_down(value: float, figures: int = 4) -> float:
    """For print: a rating must never be rounded up to a load that fails."""
    if value <= 0:
        return 0.0
    places = figures - 1 - floor(log10(value))
    return round(floor(value * 10.0**places) / 10.0**places, places)


def _with_a_load_to_rate(member: Member) -> tuple[Member, str]:
    given = member.loads.given()
    case = next((case for case in ("traffic", "live", "roof_live") if case in given), "live")
    if case in given and scaled(member, case, 0.0) != member:
        return member, case
    loads = attrs.evolve(member.loads, **{case: (unit_load(member),)})  # type: ignore[arg-type]
    return attrs.evolve(member, loads=loads), case


def _as_one(items: Sequence[Load]) -> Quantity | None:
    values = [getattr(item, "value", None) or getattr(item, "moment", None) for item in items]
    is_placed = any(getattr(item, key, None) for item in items for key in ("at", "from_", "to"))
    known = [value for value in values if value]
    if (
        len(known) < len(values)
        or len({v.dimension for v in known}) > 1
        or (is_placed and known[1:])
    ):
        return None
    return Quantity(sum(value.value for value in known), known[0].dimension)
