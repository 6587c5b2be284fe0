"""The bars of a precast girder, and its joint with the slab."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal

import attrs

from komposit_core.calculation.dimensions import Area, Length
from komposit_core.model.materials import SteelStrength
from komposit_core.model.record import Flaw, Plausible, Record

_Diameter = Annotated[Length, Plausible(3, 70)]
_Spacing = Annotated[Length, Plausible(20, 5000)]


@attrs.frozen(kw_only=True)
class BondedBars(Record):
    """Bars along the whole girder: `count` and `diameter`, or their total `area`."""

    count: Annotated[int, Plausible(1, 500)] | None = None
    diameter: _Diameter | None = None
    area: Annotated[Area, Plausible(10, 200_000)] | None = None
    fy: SteelStrength

    def flaws(self) -> Iterator[Flaw]:
        given = (self.count is not None, self.diameter is not None, self.area is None)
        if len(set(given)) > 1:
            yield Flaw("area", "give count and diameter, or area alone")


@attrs.frozen(kw_only=True)
class BottomBars(BondedBars):
    height: Annotated[Length, Plausible(5, 5000)]
    """Of their centroid above the soffit."""


@attrs.frozen(kw_only=True)
class Stirrups(Record):
    """Upright stirrups or ties. "none" says that there are none, as does `legs = 0`."""

    legs: Annotated[int, Plausible(0, 50)] = 2
    diameter: _Diameter | None = None
    spacing: _Spacing | None = None
    end_spacing: _Spacing | None = None
    end_length: Annotated[Length, Plausible(50, 100_000)] | None = None
    """From each support, the stretch that has `end_spacing`."""
    fy: SteelStrength | None = None

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object] | None:
        return {"legs": 0} if text.strip().casefold() == "none" else None

    def spacing_at(self, from_support: float) -> float:
        is_near_end = from_support < (self.end_length or 0)
        return (self.end_spacing if is_near_end else self.spacing) or 0.0

    def flaws(self) -> Iterator[Flaw]:
        for key in ("diameter", "spacing", "fy") if self.legs else ():
            if getattr(self, key) is None:
                yield Flaw(key, 'is missing. Give diameter, spacing and fy, or write "none"')
        if (self.end_spacing is None) != (self.end_length is None):
            yield Flaw("end_spacing", "give end_spacing and end_length together")


@attrs.frozen(kw_only=True)
class Interface(Record):
    """The top of the girder, clean and free of laitance, where the slab is cast on it."""

    surface: Literal["roughened", "smooth"]
    """Roughened means on purpose, to about 6 mm."""
    width: Annotated[Length, Plausible(15, 20_000)] | None = None
    ties: Stirrups | None = None

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        return {"surface": text}
