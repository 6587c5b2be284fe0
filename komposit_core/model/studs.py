"""Headed studs."""

from collections.abc import Iterator
from typing import Annotated

import attrs

from komposit_core.calculation.dimensions import Length
from komposit_core.model.materials import SteelStrength
from komposit_core.model.record import Flaw, Plausible, Record


@attrs.frozen(kw_only=True)
class Studs(Record):
    diameter: Annotated[Length, Plausible(5, 60)]
    height: Annotated[Length, Plausible(25, 600)] | None = None
    fu: SteelStrength | None = None
    per_rib: Annotated[int, Plausible(1, 12)] = 1
    """Side by side: in one rib of a deck, or in one row on a solid slab."""
    count: Annotated[int, Plausible(1, 20_000)] | None = None
    """Over half the span."""
    spacing: Annotated[Length, Plausible(20, 5000)] | None = None
    """Between rows, along the girder."""

    def flaws(self) -> Iterator[Flaw]:
        if self.count is not None and self.spacing is not None:
            yield Flaw("count", "give count (over half the span) or spacing; not both")
        elif self.count is not None and self.count < self.per_rib:
            yield Flaw("count", "is less than one row (per_rib). Count every stud on half the span")
