"""A simply supported steel beam acting with a floor slab."""

from collections.abc import Iterator
from typing import Annotated, ClassVar

import attrs

from komposit_core.calculation.dimensions import Force, Length, Quantity, Share
from komposit_core.model.loads import Position
from komposit_core.model.record import Flaw, OneOf, Plausible
from komposit_core.model.steel_girder import SteelGirder
from komposit_core.model.steel_section import Flange
from komposit_core.model.tendon import Tendon


@attrs.frozen(kw_only=True)
class CoverPlate(Flange):
    """Welded under the bottom flange of a finished floor."""

    from_: Position | None = None
    to: Position | None = None
    before_superimposed: bool = False
    """The superimposed and wearing loads arrive after the plate, so it shares them."""

    def flaws(self) -> Iterator[Flaw]:
        yield from super().flaws()
        if self.to is not None and self.to <= (self.from_ or 0):
            yield Flaw("to", "must lie beyond from. Both are measured from the left support")

    def working_length(self, span: float) -> tuple[float, float]:
        """Where it is fully effective: from two widths inside an end that stops short."""
        start = self.from_ + 2 * self.width if self.from_ else 0.0
        stops_short = self.to is not None and self.to < span - 1e-6
        return start, (self.to or 0.0) - 2 * self.width if stops_short else span

    def flaws_on(self, span: float) -> Iterator[Flaw]:
        """What does not fit the span, with keys as the member sees them."""
        start, end = self.working_length(span)
        if max(self.from_ or 0, self.to or 0) > span + 1e-6:
            yield Flaw(
                "cover_plate",
                f"lies beyond the span of {span:g} mm. Measure from and to from the left support",
            )
        elif start >= end:
            yield Flaw(
                "cover_plate",
                "is too short to work: each end needs twice the plate's width to take up its "
                "force. Check from and to",
            )


@attrs.frozen(kw_only=True)
class FloorBeam(SteelGirder):
    """A simply supported steel beam acting with a floor slab."""

    kind: ClassVar[str] = "floor_beam"

    connection: Annotated[Quantity, OneOf((Force, Share))] | None = None
    """The studs' nominal strength over half the span, or its share of full composite action."""
    camber: Annotated[Length, Plausible(0, 1000)] | None = None
    tendon: Tendon | None = None
    cover_plate: CoverPlate | None = None

    def limit_states(self) -> tuple[str, ...]:
        return (
            *("detailing", "construction_stage", "flexure", "shear", "shear_connection"),
            "deflection",
            *(("tendon_stress", "stressing", "tendon_details") if self.tendon else ()),
            *(("plate_welds",) if self.cover_plate else ()),
            *("web_bearing", "slab_splitting", "vibration", "fire"),
        )

    def flaws(self) -> Iterator[Flaw]:
        yield from super().flaws()
        yield from self._connection_flaws()
        depth = self.section.plates.depth
        if self.camber is not None and self.camber > self.span / 20:
            yield Flaw("camber", "is over a twentieth of the span. Check its unit")
        if self.tendon and self.cover_plate:
            yield Flaw(
                "cover_plate", "give tendon or cover_plate; to compare them, make two members"
            )
        if self.cover_plate:
            yield from self.cover_plate.flaws_on(self.span)
        if self.tendon:
            yield from self.tendon.flaws_if_external()
            yield from self.tendon.flaws_on(self.span)
            if self.tendon.anchorage_height > depth:
                key = "tendon.height" if self.tendon.height > depth else "tendon.end_height"
                yield Flaw(key, "is above the steel. Measure it up from the beam's soffit")
            if self.tendon.height < -self.span / 10:
                yield Flaw("tendon.height", "is over a tenth of the span below the beam. Check it")

    def _connection_flaws(self) -> Iterator[Flaw]:
        if self.studs and (self.studs.spacing or 0) > self.span / 2:
            yield Flaw("studs.spacing", "leaves no stud on half the span. Check its unit")
        if self.connection is None:
            return
        if self.connection.is_a(Share):
            if not 0.01 <= self.connection.value <= 1:
                yield Flaw("connection", 'must be 1 % to 100 %. Full composite action is "100 %"')
        elif not 5e3 <= self.connection.value <= 2e8:
            yield Flaw(
                "connection",
                'is not plausible. Give all the studs on half the span together, such as "900 kN"',
            )
