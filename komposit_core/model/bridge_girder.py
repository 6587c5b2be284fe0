"""One steel girder of a bridge, acting with the deck slab."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar, Literal

import attrs

from komposit_core.calculation.dimensions import Force, Length, Moment, Number
from komposit_core.model.record import Flaw, Plausible, Record
from komposit_core.model.slab import SlabBars
from komposit_core.model.steel_girder import GirderSpan, SteelGirder
from komposit_core.model.steel_section import SteelSection

MOST_SPANS = 10

_PierMoment = Annotated[Moment, Plausible(-5e12, 5e12)]
_PanelLength = Annotated[Length, Plausible(80, 100_000)]


@attrs.frozen(kw_only=True)
class Pier(Record):
    """With a list of spans: the girder over its piers. For one span of a continuous girder: what
    another analysis found there, whose signs are ignored."""

    unbraced_length: Annotated[Length, Plausible(0, 400_000)] | None = None
    """Of the bottom flange."""
    length: Annotated[Length, Plausible(200, 200_000)] | None = None
    """To each side of a pier, over which the next three keys replace the girder's."""
    section: SteelSection | None = None
    bars: tuple[SlabBars, ...] | None = None
    stiffener_spacing: _PanelLength | None = None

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
        if bool(self.section or self.bars or self.stiffener_spacing) != (self.length is not None):
            message = "goes with section, bars or stiffener_spacing: their reach to each side"
            yield Flaw("length", message)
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


def _lone_span_unlisted(span: float | tuple[float, ...]) -> float | tuple[float, ...]:
    return span[0] if isinstance(span, tuple) and len(span) == 1 else span


@attrs.frozen(kw_only=True)
class BridgeGirder(SteelGirder):
    """A steel girder acting with a bridge deck, simple or continuous."""

    kind: ClassVar[str] = "bridge_girder"
    moves_traffic: ClassVar[bool] = True

    span: GirderSpan | tuple[GirderSpan, ...] = attrs.field(converter=_lone_span_unlisted)  # type: ignore[assignment]
    """A list is a girder continuous over those spans."""
    girders: Annotated[int, Plausible(2, 60)] | None = None
    """Across the deck."""
    kerb: Annotated[Length, Plausible(-15_000, 15_000)] | None = None
    """From an edge girder's centre line out to the face of the kerb."""
    footway: Annotated[Length, Plausible(100, 15_000)] | None = None
    """Its width, along the edge of the slab."""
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

    @property
    def spans(self) -> tuple[float, ...]:
        return self.span if isinstance(self.span, tuple) else (self.span,)

    @property
    def longest_span(self) -> float:
        return max(self.spans)

    @property
    def has_piers(self) -> bool:
        """Whether it is analysed as a continuous girder."""
        return isinstance(self.span, tuple)

    @property
    def lacks_piers(self) -> bool:
        """Whether it is one span of a continuous girder whose other spans are not known."""
        return self.continuous and not self.has_piers

    @property
    def needs_influence_lines(self) -> bool:
        return self.has_piers or bool(self.loads.models)

    @property
    def carries_people(self) -> bool:
        return self.pedestrians or self.footway is not None

    def limit_states(self) -> tuple[str, ...]:
        return (
            *("detailing", "construction_stage", "flexure", "ductility"),
            *(("negative_flexure",) if self.continuous or self.has_piers else ()),
            *("shear", "shear_connection", "stud_fatigue", "service_stress", "deflection"),
            *("steel_fatigue", "stiffeners", "slab_splitting"),
            *(("uplift",) if self.has_piers else ()),
        )

    def flaws(self) -> Iterator[Flaw]:
        if not 1 <= len(self.spans) <= MOST_SPANS:
            yield Flaw("span", f"has {len(self.spans)} spans. Give from 1 to {MOST_SPANS}")
            return
        yield from super().flaws()
        yield from self._continuous_flaws() if self.has_piers else self._one_span_flaws()
        yield from self._deck_flaws()
        if self.end_panel is not None and self.stiffener_spacing is None:
            yield Flaw("end_panel", "needs stiffener_spacing for the other panels. Add it")
        elif self.end_panel is not None and self.end_panel >= min(self.spans) / 2:
            yield Flaw("end_panel", "reaches midspan. Give the distance to the first stiffener")

    def _one_span_flaws(self) -> Iterator[Flaw]:
        pier, span = self.pier or Pier(), self.longest_span
        if pier.length is not None or pier.unbraced_length is not None:
            yield Flaw("pier", "describes the girder over a pier. Give span as a list of the spans")
            return
        for key in ("effective_span", "pier"):
            if getattr(self, key) is not None and not self.continuous:
                yield Flaw(key, "is for a continuous girder. Add continuous = true, or remove it")
        if self.effective_span is not None and self.effective_span > span:
            yield Flaw("effective_span", "is more than the span. Give it between the zero moments")
        if pier.distance is not None and pier.distance >= span:
            yield Flaw("pier.distance", "lies beyond the span. Measure it from the abutment")

    def _continuous_flaws(self) -> Iterator[Flaw]:
        pier, spans = self.pier or Pier(), self.spans
        if self.effective_span is not None:
            yield Flaw("effective_span", "is found from the list of spans. Remove it")
        if pier.compact or pier.moment is not None:
            yield Flaw("pier", "is analysed from the list of spans. Remove compact and the moments")
        room = min(spans[0], spans[-1], *(span / 2 for span in spans[1:-1]))
        if pier.length is not None and pier.length >= room - 10:
            yield Flaw("pier.length", "takes up a whole span. Give it to one side of a pier")
        if (pier.unbraced_length or 0) > max(spans):
            yield Flaw("pier.unbraced_length", "is more than the span. Give it between braces")
        if any(layer.depth >= self.slab.solid_thickness for layer in pier.bars or ()):
            yield Flaw("pier.bars", "lie below the solid slab. Give each depth from its top")
        for case, items in self.loads.given().items():
            if any(item.given_moment is not None for item in items):
                remedy = "Give the loads, or one span with continuous = true"
                yield Flaw(
                    f"loads.{case}", f"is a moment, which has no place in a list of spans. {remedy}"
                )
            elif any(item.value and item.value.is_a(Force) and item.at is None for item in items):
                yield Flaw(f"loads.{case}", "has a point load. Add at, from the girder's left end")

    def _deck_flaws(self) -> Iterator[Flaw]:
        if self.kerb is not None and self.position != "edge":
            yield Flaw("kerb", 'is for an edge girder. Add position = "edge", or remove it')
        elif self.kerb is not None and self.kerb > (self.overhang or self.section.plates.b_tf / 2):
            yield Flaw("kerb", "lies beyond the slab. Check it against overhang")
        if self.girders == 2 and self.position != "edge":
            yield Flaw("girders", 'is 2, so both are at an edge. Add position = "edge"')
        has_crowd = any(p.footway for model in self.loads.models for p in model.all_patterns)
        if has_crowd and self.footway is None:
            yield Flaw("footway", "is missing, and the traffic has a footway load. Give its width")
