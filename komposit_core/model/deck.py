"""Profiled steel deck."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

import attrs

from komposit_core.calculation.dimensions import (
    AreaPerMetre,
    InertiaPerMetre,
    Length,
    LineLoad,
    ModulusPerMetre,
    Number,
    SheetWeight,
)
from komposit_core.model.materials import SteelModulus, SteelStrength
from komposit_core.model.record import Flaw, Plausible, Record

STRIP_WIDTH = 1000.0
"""Deck properties, and everything about a deck slab, are for a strip this wide."""

_STEEL_UNIT_WEIGHT = 77e-6
_RibWidth = Annotated[Length, Plausible(10, 1000)]
_Intensity = Annotated[Number, Plausible(0.01, 1000)]


@attrs.frozen(kw_only=True)
class Embossment(Record):
    """Type 1 runs across the web, type 2 along the span, and type 3 has both."""

    type: Literal[1, 2, 3]
    web_width: Annotated[Length, Plausible(8, 400)]
    height: Annotated[Length, Plausible(0.3, 15)]
    intensity_across: _Intensity | None = None
    intensity_along: _Intensity | None = None


@attrs.frozen(kw_only=True)
class Deck(Record):
    """Profiled steel sheet. Its properties are for 1000 mm of width."""

    named_in: ClassVar[str] = "decks"

    name: str | None = None
    source: str | None = None
    depth: Annotated[Length, Plausible(12, 300)]
    thickness: Annotated[Length, Plausible(0.2, 5)] | None = None
    fy: SteelStrength | None = None
    modulus: SteelModulus | None = None
    low_ductility: bool = False
    area: Annotated[AreaPerMetre, Plausible(200, 8000)] | None = None
    inertia: Annotated[InertiaPerMetre, Plausible(1e4, 1e8)] | None = None
    centroid: Annotated[Length, Plausible(4, 300)] | None = None
    """Above the soffit; half the depth if not given."""
    section_modulus: Annotated[ModulusPerMetre, Plausible(1e3, 1e6)] | None = None
    section_modulus_hogging: Annotated[ModulusPerMetre, Plausible(1e3, 1e6)] | None = None
    mass: Annotated[SheetWeight, Plausible(1.5e-5, 6e-4)] | None = None
    pitch: Annotated[Length, Plausible(50, 1200)] | None = None
    rib_width: _RibWidth | None = None
    rib_top: _RibWidth | None = None
    rib_bottom: _RibWidth | None = None
    shear_strength: Annotated[LineLoad, Plausible(2, 1000)] | None = None
    cells: Annotated[int, Plausible(1, 10_000)] | None = None
    embossment: Embossment | None = None
    ribs: Literal["across", "along"] | None = None

    @property
    def mean_rib_width(self) -> float | None:
        if self.rib_top is not None and self.rib_bottom is not None:
            return (self.rib_top + self.rib_bottom) / 2
        return self.rib_width

    def flaws(self) -> Iterator[Flaw]:
        if (self.rib_top is None) != (self.rib_bottom is None):
            yield Flaw("rib_top", "give rib_top and rib_bottom together, or rib_width alone")
        elif self.rib_width and abs(self.rib_width / (self.mean_rib_width or 1) - 1) > 0.01:
            yield Flaw("rib_width", "is not the mean of rib_top and rib_bottom. Remove it")
        widest = max(self.rib_width or 0, self.rib_top or 0, self.rib_bottom or 0)
        if self.pitch is not None and widest > self.pitch:
            yield Flaw("pitch", "is less than the rib's width. Give the distance from rib to rib")
        if self.centroid is not None and self.centroid >= self.depth:
            yield Flaw("centroid", "lies above the deck. Give its height above the soffit")
        if self.area is not None:
            yield from self._flaws_against(self.area)

    def _flaws_against(self, area: float) -> Iterator[Flaw]:
        if self.thickness is not None and not 0.5 < area / (self.thickness * STRIP_WIDTH) < 4:
            yield Flaw("area", "is at odds with the sheet's thickness. Check both units")
        # All of the steel in the two flanges would give A d²/4.
        if self.inertia is not None and not 0.2 < self.inertia / (area * self.depth**2 / 4) < 1.5:
            yield Flaw("inertia", "is at odds with the deck's area and depth. Check the units")
        for key in ("section_modulus", "section_modulus_hogging"):
            if (getattr(self, key) or 0) > area * self.depth:
                yield Flaw(key, "is at odds with the deck's area and depth. Check the units")
        if self.fy is not None and (self.shear_strength or 0) * STRIP_WIDTH > 0.6 * self.fy * area:
            yield Flaw("shear_strength", "is more than the whole sheet could carry. Check the unit")
        if self.mass is not None and not 0.3 < self.mass * 1e3 / (area * _STEEL_UNIT_WEIGHT) < 4:
            yield Flaw("mass", "is at odds with the deck's area. Check both units")
