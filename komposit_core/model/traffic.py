"""The ways in which a load model puts traffic on a bridge."""

from collections.abc import Iterator
from typing import Annotated, Literal

import attrs

from komposit_core.calculation.dimensions import AreaLoad, Force, Length, LineLoad, Share
from komposit_core.model.record import Flaw, Plausible, Record

Axles = tuple[Annotated[Force, Plausible(500, 5e6)], ...]
AxleSpacings = tuple[Annotated[Length, Plausible(100, 1e6)], ...]
LaneLoad = Annotated[LineLoad, Plausible(0.1, 1000)]
Allowance = Annotated[Share, Plausible(0, 2)]
_DeckLoad = Annotated[AreaLoad, Plausible(1e-4, 0.2)]
_LoadedLength = Annotated[Length, Plausible(1000, 1e6)]

MOST_AXLES = 60


@attrs.frozen(kw_only=True)
class Pattern(Record):
    """Loads that act together, each where it does most harm. A model's worst pattern governs."""

    name: str | None = None
    use: Literal["all", "piers", "deflection", "fatigue"] = "all"
    """Patterns for deflection replace those for `all`. Those for piers compete with them."""
    share: Annotated[Share, Plausible(0.01, 10)] | None = None

    # On one lane
    axles: Axles | None = None
    spacings: AxleSpacings | None = None
    longest_spacings: AxleSpacings | None = None
    """As `spacings`, with the one that may vary at its greatest."""
    relieving_axles: bool | None = None
    """False leaves out axles that lessen the effect."""
    lane: LaneLoad | None = None

    # Over the width of the deck
    uniform: _DeckLoad | None = None
    full_length: _LoadedLength | None = None
    """Over a longer loaded length L, `uniform` is times 0.5 (1 + full_length / L)."""
    knife_edge: LaneLoad | None = None
    second_knife_edge: bool | None = None
    """In another span, for hogging at a pier."""
    footway: _DeckLoad | None = None

    dynamic: Allowance | None = None
    """On axles and knife edges. Without it they take the code's allowance for a truck."""
    long_dynamic: Allowance | None = None
    dynamic_spans: tuple[_LoadedLength, ...] | None = None
    """The two spans between which the allowance goes from `dynamic` to `long_dynamic`."""

    @property
    def loads_a_lane(self) -> bool:
        return bool(self.axles or self.lane)

    @property
    def loads_the_deck(self) -> bool:
        return bool(self.uniform or self.knife_edge)

    def flaws(self) -> Iterator[Flaw]:
        yield from vehicle_flaws(self.axles, self.spacings)
        if not (self.loads_a_lane or self.loads_the_deck or self.footway):
            yield Flaw("", "has no load. Give axles, lane, uniform, knife_edge or footway")
        if self.longest_spacings is not None:
            least, most = self.spacings or (), self.longest_spacings
            changes = [b - a for a, b in zip(least, most, strict=False) if a != b]
            if len(least) != len(most) or len(changes) != 1 or changes[0] < 0:
                yield Flaw("longest_spacings", "must repeat spacings, with one of them longer")
        for key, needed in (("full_length", "uniform"), ("second_knife_edge", "knife_edge")):
            if getattr(self, key) and not getattr(self, needed):
                yield Flaw(key, f"goes with {needed}. Add that, or remove it")
        if self.long_dynamic is not None or self.dynamic_spans is not None:
            spans = self.dynamic_spans or ()
            if None in (self.dynamic, self.long_dynamic) or len(spans) != 2 or spans[0] >= spans[1]:
                message = "give two rising spans, with both dynamic and long_dynamic"
                yield Flaw("dynamic_spans", message)


def vehicle_flaws(axles: Axles | None, spacings: AxleSpacings | None) -> Iterator[Flaw]:
    count, gaps = len(axles or ()), len(spacings or ())
    if count > MOST_AXLES:
        yield Flaw("axles", f"are more than {MOST_AXLES}. Give a long train as a lane load")
    elif gaps != max(count - 1, 0):
        yield Flaw("spacings", f"has {gaps} for {count} axles. Give one between each pair of axles")
