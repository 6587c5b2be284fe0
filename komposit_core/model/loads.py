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
    Quantity,
)
from komposit_core.model.record import Flaw, OneOf, Plausible, Record

PERMANENT_CASES = ("dead", "superimposed", "wearing")
REVERSIBLE_CASES = ("wind", "earthquake", "earth", "restraint")
CASES = (
    *PERMANENT_CASES,
    *("construction", "live", "traffic", "roof_live", "rain"),
    *REVERSIBLE_CASES,
)

Position = Annotated[Length, Plausible(0, 1e6)]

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
    traffic: Case = None
    roof_live: Case = None
    rain: Case = None
    wind: Case = None
    earthquake: Case = None
    earth: Case = None
    restraint: Case = None

    def given(self) -> dict[str, tuple[Load, ...]]:
        return {case: items for case in CASES if (items := getattr(self, case))}

    def flaws(self) -> Iterator[Flaw]:
        for case, items in self.given().items():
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
