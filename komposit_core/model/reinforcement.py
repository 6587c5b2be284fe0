"""A layer of bars or mesh in a deck slab."""

import re
from collections.abc import Iterator, Mapping
from typing import Annotated

import attrs

from komposit_core.calculation.dimensions import AreaPerMetre, Length
from komposit_core.model.materials import SteelStrength
from komposit_core.model.record import Flaw, Plausible, Record

# As on a drawing: D10-200, M6-150, Ø8@150. Both numbers are millimetres.
_CALLOUT = re.compile(r"[DMPWØø⌀∅Φφ]\s*([\d.,]+)\s*[-–@]\s*([\d.,]+)(?:\s*mm)?", re.IGNORECASE)


@attrs.frozen(kw_only=True)
class Reinforcement(Record):
    """Its area comes from `diameter` and `spacing`, or is given. `cover` is from the top."""

    diameter: Annotated[Length, Plausible(2, 60)] | None = None
    spacing: Annotated[Length, Plausible(30, 2000)] | None = None
    area: Annotated[AreaPerMetre, Plausible(15, 20_000)] | None = None
    fy: SteelStrength | None = None
    cover: Annotated[Length, Plausible(5, 300)] | None = None

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        if callout := _CALLOUT.fullmatch(text.strip()):
            return {"diameter": f"{callout[1]} mm", "spacing": f"{callout[2]} mm"}
        if text.strip()[:1].isdigit():
            return {"area": text}
        raise ValueError(f'"{text}" is no bar size and spacing. Write it like "D10-200"')

    def flaws(self) -> Iterator[Flaw]:
        if (self.area is None) == (self.diameter is None or self.spacing is None):
            yield Flaw("area", "give diameter and spacing, or area; not all three")
