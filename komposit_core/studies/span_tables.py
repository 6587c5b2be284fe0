"""The allowable uniform live load against span and slab thickness."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import attrs

from komposit_core.calculation.dimensions import Force, Quantity
from komposit_core.engine.registry import Registry
from komposit_core.engine.results import Result
from komposit_core.errors import InputError, Problem
from komposit_core.model.deck_slab import DeckSlab
from komposit_core.model.member import Member
from komposit_core.model.project import Project
from komposit_core.studies.candidates import varied
from komposit_core.studies.rating import Capacity, capacity, unit_load
from komposit_core.studies.trials import Judge, empty_result


class TabledMember(NamedTuple):
    member: Member
    unit_load: Quantity
    """What each cell's factor multiplies."""
    spans: Sequence[float]
    thicknesses: Sequence[float | None]
    """Of the slab. None for a girder that has no slab."""
    cells: Sequence[Sequence[Capacity | None]]
    """By span, then thickness. None where the member cannot be made to those dimensions."""


class SpanTables(NamedTuple):
    setting: Result
    members: Sequence[TabledMember]


def span_table(
    project: Project,
    *,
    spans: Sequence[float] = (),
    thicknesses: Sequence[float] = (),
    registry: Registry | None = None,
    progress: Callable[[TabledMember], object] | None = None,
) -> SpanTables:
    """Lengths are in mm. By default they range about each member's own."""
    if problems := [problem for member in project.members for problem in _problems(member)]:
        raise InputError(*problems)
    setting, tables = empty_result(project, registry), []
    for member in project.members:
        judge, load = Judge(setting, member), unit_load(member)
        loaded = attrs.evolve(member, loads=attrs.evolve(member.loads, live=(load,)))
        rows = sorted(set(spans)) or _usual_spans(member)
        columns = _thicknesses(member, thicknesses)
        cells = [
            [
                capacity(judge, each, "live") if (each := _resized(loaded, span, h)) else None
                for h in columns
            ]
            for span in rows
        ]
        assert load.value is not None
        tables.append(TabledMember(member, load.value, rows, columns, cells))
        if progress:
            progress(tables[-1])
    return SpanTables(setting, tables)


def _problems(member: Member) -> Iterator[Problem]:
    if not isinstance(getattr(member, "span", None), float):
        yield Problem(
            "a span table needs one span. Give a single length", member=member.id, key="span"
        )
    if member.loads.factored:
        message = "a span table gives unfactored loads. Give the others unfactored too"
        yield Problem(message, member=member.id, key="loads.factored")
    for case, items in member.loads.given().items():
        keys = ("given_moment", "at", "from_", "to")
        values = [value for item in items if (value := getattr(item, "value", None))]
        if case == "live" and any(value.is_a(Force) for value in values):
            message = "has a point load, and the table replaces it all. Give the uniform part alone"
            yield Problem(message, member=member.id, key="loads.live")
        elif any(getattr(item, key, None) for item in items for key in keys):
            message = "belongs to one span. For a table, give loads with no moment, at, from or to"
            yield Problem(message, member=member.id, key=f"loads.{case}")


def _usual_spans(member: Any) -> list[float]:
    step = next(
        (step for step in (250.0, 500.0, 1000.0, 2000.0) if member.span < 14 * step), 5000.0
    )
    middle = round(member.span / step)
    return [n * step for n in range(max(middle - 4, 2), middle + 5)]


def _thicknesses(member: Any, chosen: Sequence[float]) -> Sequence[float | None]:
    slab = member if isinstance(member, DeckSlab) else getattr(member, "slab", None)
    if slab and not member.loads.self_weight:
        if set(chosen) - {slab.thickness}:
            message = "is false, so the weight would not follow the thickness. Remove it"
            raise InputError(Problem(message, member=member.id, key="loads.self_weight"))
        return [slab.thickness]
    if isinstance(member, DeckSlab):
        return sorted(set(chosen)) or [member.thickness + step for step in (-10, 0, 10, 20, 30)]
    return sorted(set(chosen)) or [slab.thickness] if slab else [None]


def _resized(member: Any, span: float, thickness: float | None) -> Member | None:
    changes: dict[str, Any] = {"span": span}
    if isinstance(member, DeckSlab):
        changes |= {"thickness": thickness, "test": None}
    elif thickness is not None:
        changes["slab"] = varied(member.slab, thickness=thickness)
        if changes["slab"] is None:
            return None
    stretch = span / member.span
    if (studs := getattr(member, "studs", None)) and studs.count:
        # The studs keep their spacing, in whole rows.
        rows = max(int(studs.count / studs.per_rib * stretch + 1e-9), 1)
        changes["studs"] = attrs.evolve(studs, count=rows * studs.per_rib)
    if unbraced := getattr(member, "unbraced_length", None):
        changes["unbraced_length"] = span if unbraced == member.span else min(unbraced, span)
    resized: Member | None = varied(member, **changes)
    return resized
