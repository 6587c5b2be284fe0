"""One steel girder of a bridge, acting with the deck slab."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar, Literal

import attrs

from komposit_core.calculation.dimensions import Force, Length, Moment, Number
from komposit_core.model.record import Flaw, Plausible, Record
from komposit_core.model.steel_girder import GirderSpan, SteelGirder

_PierMoment = Annotated[Moment, Plausible(-5e12, 5e12)]
_PanelLength = Annotated[Length, Plausible(80, 100_000)]


@attrs.frozen(kw_only=True)
class Pier(Record):
    """What another analysis found at the piers of a continuous girder. Signs are ignored."""

    compact: bool = False
    resistance: _PierMoment | None = None
    moment: _PierMoment | None = None
    """Factored, and concurrent with the span's greatest sagging moment."""
    span: Literal["end", "interior"] | None = None
    distance: Annotated[Length, Plausible(100, 400_000)] | None = None
    """In an end span: from the abutment to the section that is checked."""

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        word = "".join(filter(str.isalpha, text.casefold()))
        if word not in ("compact", "noncompact"):
            raise ValueError(
                f'cannot be "{text[:60]}". Give "compact", "noncompact", or a table with '
                "resistance, moment and span"
            )
        return {"compact": word == "compact"}

    def flaws(self) -> Iterator[Flaw]:
        refined = {"resistance": self.resistance, "moment": self.moment, "span": self.span}
        missing = [key for key, value in refined.items() if value is None]
        if len(missing) == len(refined) and self.distance is None:
            return
        if self.compact:
            yield Flaw("compact", "leaves no use for the pier's moments. Remove it, or them")
        elif missing:
            yield Flaw(missing[0], "is missing. Give resistance, moment and span together")
        elif (self.span == "end") != (self.distance is not None):
            yield Flaw("distance", 'goes with span = "end": from the abutment to the section')


@attrs.frozen(kw_only=True)
class Fatigue(Record):
    shear_range: Annotated[Force, Plausible(1e3, 2e7)] | None = None
    """On this girder from the fatigue truck, with its dynamic allowance and no load factor."""
    cycles: Annotated[Number, Plausible(1e3, 1e11)] | None = None


@attrs.frozen(kw_only=True)
class BridgeGirder(SteelGirder):
    kind: ClassVar[str] = "bridge_girder"

    stiffener_spacing: _PanelLength | None = None
    end_panel: _PanelLength | None = None
    """From a bearing to the first stiffener, where that differs from `stiffener_spacing`."""
    continuous: bool = False
    """This is one span of a continuous girder."""
    effective_span: GirderSpan | None = None
    """Between the points where the permanent moment is zero."""
    pier: Pier | None = None
    pedestrians: bool = False
    fatigue: Fatigue | None = None

    def limit_states(self) -> tuple[str, ...]:
        return (
            *("detailing", "construction_stage", "flexure", "ductility"),
            *(("negative_flexure",) if self.continuous else ()),
            *("shear", "shear_connection", "stud_fatigue", "service_stress", "deflection"),
            *("steel_fatigue", "stiffeners", "slab_splitting"),
        )

    def flaws(self) -> Iterator[Flaw]:
        yield from super().flaws()
        for key in ("effective_span", "pier"):
            if getattr(self, key) is not None and not self.continuous:
                yield Flaw(key, "is for a continuous girder. Add continuous = true, or remove it")
        if self.effective_span is not None and self.effective_span > self.span:
            yield Flaw("effective_span", "is more than the span. Give it between the zero moments")
        if self.pier and self.pier.distance is not None and self.pier.distance >= self.span:
            yield Flaw("pier.distance", "lies beyond the span. Measure it from the abutment")
        if self.end_panel is not None and self.stiffener_spacing is None:
            yield Flaw("end_panel", "needs stiffener_spacing for the other panels. Add it")
        elif self.end_panel is not None and self.end_panel >= self.span / 2:
            yield Flaw("end_panel", "reaches midspan. Give the distance to the first stiffener")
