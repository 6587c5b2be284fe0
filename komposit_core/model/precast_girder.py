"""A precast prestressed girder on a simple span, with or without a cast-in-place slab."""

from collections.abc import Iterator
from typing import Annotated, ClassVar

import attrs

from komposit_core.calculation.dimensions import Length, Share
from komposit_core.model.materials import Concrete
from komposit_core.model.member import Member
from komposit_core.model.precast_reinforcement import BondedBars, BottomBars, Interface, Stirrups
from komposit_core.model.precast_section import PrecastSection
from komposit_core.model.record import Flaw, Plausible, Record
from komposit_core.model.slab import Slab
from komposit_core.model.tendon import Tendon


@attrs.frozen(kw_only=True)
class Handling(Record):
    """Two supports, each `overhang` from its end. The weight swings by `impact` either way."""

    overhang: Annotated[Length, Plausible(0, 100_000)]
    impact: Annotated[Share, Plausible(0, 2)]


@attrs.frozen(kw_only=True)
class PrecastGirder(Member):
    """A prestressed girder on a simple span, with or without a slab."""

    kind: ClassVar[str] = "precast_girder"

    span: Annotated[Length, Plausible(500, 200_000)]
    spacing: Annotated[Length, Plausible(100, 30_000)] | None = None
    shored: bool = False
    section: PrecastSection
    concrete: Concrete
    slab: Slab | None = None
    tendon: Tendon
    bars: BottomBars | None = None
    top_bars: BondedBars | None = None
    stirrups: Stirrups | None = None
    interface: Interface | None = None
    lifting: Handling | None = None
    transport: Handling | None = None

    @property
    def is_stressed_after_slab(self) -> bool:
        return self.tendon.stressed == "after-slab"

    @property
    def is_post_tensioned(self) -> bool:
        """Said outright, or implied by what only post-tensioning can do."""
        tendon = self.tendon
        return (
            tendon.method == "post-tensioned"
            or tendon.bonded is False
            or self.is_stressed_after_slab
        )

    def limit_states(self) -> tuple[str, ...]:
        return (
            *("tendon_stress", "transfer", "handling", "handling_stability"),
            *("construction_stage", "service_stress", "flexure", "shear"),
            *(("horizontal_shear",) if self.slab else ()),
            *("deflection", "end_zones", "detailing", "vibration", "fire"),
        )

    def flaws(self) -> Iterator[Flaw]:
        h, b = self.section.height, self.section.top_width
        if h >= self.span:
            yield Flaw("section", "is deeper than the span is long. Check both units")
        if self.spacing is not None and self.spacing < b - 1e-6:
            yield Flaw("spacing", f"is less than the girder's top width, {b:g} mm. Check both")
        if self.bars is not None and self.bars.height >= h / 2:
            yield Flaw("bars.height", "is not in the lower half. Measure it up from the soffit")
        for key, handling in (("lifting", self.lifting), ("transport", self.transport)):
            if handling is not None and handling.overhang >= self.span / 2:
                yield Flaw(f"{key}.overhang", "reaches midspan. Measure it from the girder's end")
        yield from self._slab_flaws(b)
        yield from self._tendon_flaws(h)
        yield from self.loads.flaws_on(self.span)

    def _slab_flaws(self, top_width: float) -> Iterator[Flaw]:
        if self.slab is None:
            if self.interface is not None:
                yield Flaw("interface", "is the joint with a slab. Add the slab, or remove it")
            if self.is_stressed_after_slab:
                yield Flaw("tendon.stressed", 'is "after-slab", but there is no slab. Add it')
            if self.shored:
                yield Flaw("shored", "props carry a wet slab, and there is none. Remove it")
        elif self.slab.deck is not None:
            yield Flaw("slab.deck", "is for a steel beam. A precast girder takes a solid slab")
        if self.interface is not None and (self.interface.width or 0) > top_width + 1e-6:
            yield Flaw("interface.width", f"is over the girder's top width, {top_width:g} mm")

    def _tendon_flaws(self, h: float) -> Iterator[Flaw]:
        tendon = self.tendon
        for key, height in (("height", tendon.height), ("end_height", tendon.end_height)):
            if height is not None and not 0 < height < h:
                yield Flaw(
                    f"tendon.{key}",
                    f"is outside the girder, which is {h:g} mm deep. Measure it up from the soffit",
                )
        if tendon.anchorages(self.span) != (0.0, self.span):
            yield Flaw("tendon", "runs the whole length of a precast girder. Remove from and to")
        else:
            yield from tendon.flaws_on(self.span)
        losses = tendon.itemised_losses
        for key in ("friction", "wobble", "seating", "age") if losses else ():
            if getattr(losses, key) is None:
                continue
            place = f"tendon.itemised_losses.{key}"
            if tendon.method == "pretensioned":
                yield Flaw(
                    place, "is for post-tensioning. Remove it, and net it off jacking_stress"
                )
            elif tendon.initial_stress is not None and key != "age":
                yield Flaw(place, "is already in initial_stress. Remove one of the two")
