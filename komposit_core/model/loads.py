"""Loads as the user gives them, by case."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar

import attrs

from komposit_core.calculation.dimensions import (
    AreaLoad,
    Force,
    Length,
    LineLoad,
    Moment,
    MomentPerMetre,
    Number,
    Quantity,
)
from komposit_core.model.record import Flaw, OneOf, Plausible, Record
from komposit_core.model.traffic import (
    Allowance,
    Axles,
    AxleSpacings,
    LaneLoad,
    Pattern,
    vehicle_flaws,
)

PERMANENT_CASES = ("dead", "superimposed", "wearing")
REVERSIBLE_CASES = ("wind", "earthquake", "earth", "restraint")
CASES = (
    *PERMANENT_CASES,
    *("construction", "live", "traffic", "roof_live", "rain"),
    *REVERSIBLE_CASES,
)

Position = Annotated[Length, Plausible(0, 4e6)]

# Ten times or more above any real load; an area load beyond this was meant in kPa or kg/m².
_IMPLAUSIBLE = ((AreaLoad, 0.2), (LineLoad, 5e3), (Force, 1e8), (Moment, 5e12))


@attrs.frozen(kw_only=True)
class Load(Record):
    """One item of a case: a `value` whose unit tells its form, or effects from another analysis."""

    named_in: ClassVar[str] = "loads"

    name: str | None = None
    value: (
        Annotated[Quantity, OneOf((AreaLoad, LineLoad, Force, Moment, MomentPerMetre))] | None
    ) = None
    at: Position | None = None
    from_: Position | None = None
    to: Position | None = None
    moment: Annotated[Quantity, OneOf((Moment, MomentPerMetre))] | None = None
    shear: Annotated[Quantity, OneOf((Force, LineLoad))] | None = None
    source: str | None = None

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object] | None:
        return None if text.strip()[:1].isalpha() else {"value": text}

    @classmethod
    def variant(cls, table: Mapping[str, object]) -> type[Record]:
        return Load if table.keys().isdisjoint(_TRAFFIC_KEYS) else Traffic

    @property
    def given_moment(self) -> Quantity | None:
        """The moment from another analysis, under whichever key it was typed."""
        value = self.value
        is_moment = value is not None and (value.is_a(Moment) or value.is_a(MomentPerMetre))
        return value if is_moment else self.moment

    def scaled(self, factor: float) -> "Load":
        sizes = {key: getattr(self, key) for key in ("value", "moment", "shear")}
        scaled = {key: q._replace(value=q.value * factor) for key, q in sizes.items() if q}
        return attrs.evolve(self, **scaled)

    def flaws(self) -> Iterator[Flaw]:
        if self.value is not None and (self.moment or self.shear):
            yield Flaw("value", "give either value, or moment and shear, in one item; not both")
        elif self.value is None and self.moment is None:
            yield Flaw("value", 'is missing. Give value = "2.5 kPa", or a moment with its shear')
        else:
            yield from self._placing_flaws()
        for key, given in (("value", self.value), ("moment", self.moment), ("shear", self.shear)):
            for dimension, limit in _IMPLAUSIBLE if given else ():
                if given and given.is_a(dimension) and not abs(given.value) < limit:
                    yield Flaw(key, "is implausibly large. Check the unit (kg for kN, kPa for MPa)")

    def _placing_flaws(self) -> Iterator[Flaw]:
        has_extent = self.from_ is not None or self.to is not None
        if self.value is None or self.given_moment is not None:
            if has_extent or self.at is not None:
                yield Flaw("", "a moment acts at the governing section. Remove at, from and to")
        elif has_extent and (self.at is not None or self.value.is_a(Force)):
            yield Flaw("", "place a point load with at, and a spread load with from and to")
        elif self.at is not None and self.value.is_a(AreaLoad):
            yield Flaw("at", "an area load has an extent. Use from and to")
        elif self.to is not None and self.to <= (self.from_ or 0):
            yield Flaw("to", "must lie beyond from. Both are measured from the left support")


_Distribution = Annotated[Number, Plausible(0.02, 10)]


@attrs.frozen(kw_only=True)
class Traffic(Load):
    """A load model, moved to its worst place: named `patterns`, or the user's own `axles`."""

    axles: Axles | None = None
    spacings: AxleSpacings | None = None
    lane: LaneLoad | None = None
    patterns: tuple[Pattern, ...] | None = None
    distribution: _Distribution | None = None
    """The lanes that this girder carries, in place of the code's rule."""
    shear_distribution: _Distribution | None = None
    width: Annotated[Length, Plausible(100, 30_000)] | None = None
    """Of deck whose load this girder carries, in place of the lever rule."""
    dynamic: Allowance | None = None
    """Replaces every allowance of the model."""
    factor: Annotated[Number, Plausible(0, 1e5)] = 1.0

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        if (table := super().expand(text)) is None:
            raise ValueError(_unknown_model(text))
        return table

    @property
    def all_patterns(self) -> tuple[Pattern, ...]:
        return self.patterns or (Pattern(axles=self.axles, spacings=self.spacings, lane=self.lane),)

    def scaled(self, factor: float) -> "Traffic":
        return attrs.evolve(self, factor=self.factor * factor)

    def flaws(self) -> Iterator[Flaw]:
        plain = ("value", "at", "from_", "to", "moment", "shear")
        if given := [key.rstrip("_") for key in plain if getattr(self, key) is not None]:
            other = next((key for key in _TRAFFIC_KEYS if getattr(self, key) is not None), "")
            yield Flaw(given[0], f"is for a fixed load, and {other} for moving traffic. Keep one")
        elif self.patterns and (self.axles or self.spacings or self.lane):
            yield Flaw("", "has a model's patterns and loads of its own. Keep one, or rename it")
        elif not (self.patterns or self.axles or self.lane):
            message = _unknown_model(self.name) if self.name else "give a model's name, or axles"
            yield Flaw("", message)
        else:
            yield from list(vehicle_flaws(self.axles, self.spacings)) or self._unused_keys()

    def _unused_keys(self) -> Iterator[Flaw]:
        patterns = self.all_patterns
        if not any(pattern.use == "all" for pattern in patterns):
            yield Flaw("patterns", 'has none with use = "all". Add one')
        if not any(pattern.loads_a_lane for pattern in patterns):
            for key in ("distribution", "shear_distribution"):
                if getattr(self, key) is not None:
                    yield Flaw(key, "counts lanes, and this model loads an area. Give width")
        if self.width is not None and not any(pattern.loads_the_deck for pattern in patterns):
            remedy = "Give distribution for lanes, or the girder's footway"
            yield Flaw("width", f"is for a load over the deck, and this model has none. {remedy}")
        if self.dynamic and not any(pattern.axles or pattern.knife_edge for pattern in patterns):
            yield Flaw("dynamic", "acts on axles and knife edges, and there are none. Use factor")


_TRAFFIC_KEYS = tuple(
    key for key in attrs.fields_dict(Traffic) if key not in attrs.fields_dict(Load)
)


def _unknown_model(name: str) -> str:
    return (
        f'"{name[:60]}" is no load model of an enabled code. Check its spelling, and that codes '
        "lists the plugin that brings it (`komposit codes`). Or give axles and spacings"
    )


Case = tuple[Load, ...] | None


@attrs.frozen(kw_only=True)
class Loads(Record):
    """A case that is None was not given, which is not the same as zero."""

    self_weight: bool = True
    factored: bool | str = False
    dead: Case = None
    construction: Case = None
    superimposed: Case = None
    wearing: Case = None
    live: Case = None
    traffic: tuple[Traffic | Load, ...] | None = None
    roof_live: Case = None
    rain: Case = None
    wind: Case = None
    earthquake: Case = None
    earth: Case = None
    restraint: Case = None

    def given(self) -> dict[str, tuple[Load, ...]]:
        return {case: items for case in CASES if (items := getattr(self, case))}

    @property
    def models(self) -> tuple[Traffic, ...]:
        """The items of `traffic` that move."""
        return tuple(item for item in self.traffic or () if isinstance(item, Traffic))

    def flaws(self) -> Iterator[Flaw]:
        if self.factored and self.models:
            yield Flaw("factored", "cannot hold for a load model. Give every load unfactored")
        for case, items in self.given().items():
            if case != "traffic" and any(isinstance(item, Traffic) for item in items):
                yield Flaw(case, "has moving traffic. Give that under traffic")
            sizes = [given.value for item in items if (given := item.value or item.moment)]
            if case not in REVERSIBLE_CASES and min(sizes, default=0) < 0:
                yield Flaw(
                    case,
                    "is negative. Downward loads and sagging moments are positive; only "
                    f"{', '.join(REVERSIBLE_CASES)} may be negative",
                )

    def flaws_on(self, span: float) -> Iterator[Flaw]:
        """Items placed off the span, with keys as the member sees them."""
        for case, items in self.given().items():
            for item in items:
                beyond = max(item.at or 0, item.to or 0) > span or (item.from_ or 0) >= span
                if beyond:
                    yield Flaw(
                        f"loads.{case}",
                        f"lies beyond the span of {span:g} mm. Measure at, from and to from the "
                        "left support",
                    )
