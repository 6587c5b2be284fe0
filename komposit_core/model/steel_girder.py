"""What floor beams and bridge girders share: a steel I-section under a concrete slab."""

from collections.abc import Iterator
from typing import Annotated, Literal

import attrs

from komposit_core.calculation.dimensions import Length
from komposit_core.model.materials import Steel
from komposit_core.model.member import Member
from komposit_core.model.record import Flaw, Plausible
from komposit_core.model.slab import Slab
from komposit_core.model.steel_section import SteelSection
from komposit_core.model.studs import Studs

GirderSpan = Annotated[Length, Plausible(800, 400_000)]


@attrs.frozen(kw_only=True)
class SteelGirder(Member):
    span: GirderSpan
    shored: bool = False
    spacing: Annotated[Length, Plausible(200, 30_000)] | None = None
    position: Literal["interior", "edge"] = "interior"
    overhang: Annotated[Length, Plausible(0, 15_000)] | None = None
    """Of an edge girder: from its centre line to the slab's edge."""
    section: SteelSection
    steel: Steel
    slab: Slab
    studs: Studs | None = None
    unbraced_length: Annotated[Length, Plausible(0, 400_000)] | None = None
    """Of the top flange before the slab hardens. Zero is a flange held all along."""

    @property
    def spans(self) -> tuple[float, ...]:
        return (self.span,)

    @property
    def needs_influence_lines(self) -> bool:
        return False

    def flaws(self) -> Iterator[Flaw]:
        plates = self.section.plates
        if self.overhang is not None and self.position != "edge":
            yield Flaw("overhang", 'is for an edge girder. Add position = "edge", or remove it')
        if self.spacing is not None and self.spacing < max(plates.b_tf, plates.b_bf):
            yield Flaw("spacing", "is less than the flange's width. Give it from centre to centre")
        if min(self.spans) < 2 * plates.depth:
            yield Flaw("span", "is less than twice the girder's depth. Check both units")
        if self.unbraced_length is not None and self.unbraced_length > max(self.spans):
            yield Flaw("unbraced_length", "is more than the span. Give the distance between braces")
        yield from self.loads.flaws_on(sum(self.spans))
