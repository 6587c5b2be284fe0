"""The slab on top of a steel girder."""

from collections.abc import Iterator
from typing import Annotated

import attrs

from komposit_core.calculation.dimensions import AreaPerMetre, Length
from komposit_core.model.deck import Deck
from komposit_core.model.materials import Concrete, SteelStrength
from komposit_core.model.record import Flaw, Plausible, Record


@attrs.frozen(kw_only=True)
class SlabBars(Record):
    """One layer of bars along the girder: `diameter` with `spacing`, or `area` per metre."""

    diameter: Annotated[Length, Plausible(4, 60)] | None = None
    spacing: Annotated[Length, Plausible(30, 2000)] | None = None
    area: Annotated[AreaPerMetre, Plausible(20, 30_000)] | None = None
    depth: Annotated[Length, Plausible(8, 1000)]
    """From the top of the slab to the bars' centres."""
    fy: SteelStrength

    def flaws(self) -> Iterator[Flaw]:
        by_size = (self.diameter, self.spacing)
        if (None in by_size) if self.area is None else any(by_size):
            yield Flaw("area", 'give either diameter and spacing, or area such as "1000 mm2/m"')
        elif self.diameter and self.spacing and self.spacing <= self.diameter:
            yield Flaw("spacing", "is no more than the diameter. Give it from centre to centre")


@attrs.frozen(kw_only=True)
class Slab(Record):
    thickness: Annotated[Length, Plausible(35, 1000)]
    """Overall, with the ribs of any deck."""
    concrete: Concrete
    haunch: Annotated[Length, Plausible(0, 1000)] = 0.0
    """From the top of the girder to the slab's soffit. It has weight and no strength."""
    effective_width: Annotated[Length, Plausible(100, 20_000)] | None = None
    deck: Deck | None = None
    bars: tuple[SlabBars, ...] | None = None

    @property
    def solid_thickness(self) -> float:
        return self.thickness - (self.deck.depth if self.deck else 0.0)

    def flaws(self) -> Iterator[Flaw]:
        ribs = self.deck.depth if self.deck else 0.0
        if self.thickness <= ribs:
            yield Flaw("thickness", "is no more than the deck's depth. Give it with the ribs")
        if self.deck and self.deck.ribs is None:
            yield Flaw("deck.ribs", 'is missing. Say whether they run "across" or "along" the beam')
        if any(layer.depth >= self.thickness - ribs for layer in self.bars or ()):
            yield Flaw("bars", "lie below the solid slab. Give each depth from the top of the slab")
