"""A concrete slab on steel deck, spanning along the ribs."""

from collections.abc import Iterator
from typing import Annotated, ClassVar

import attrs

from komposit_core.calculation.dimensions import Force, Length
from komposit_core.model.deck import Deck
from komposit_core.model.materials import Concrete
from komposit_core.model.member import Member
from komposit_core.model.record import Flaw, Plausible, Record
from komposit_core.model.reinforcement import Reinforcement


@attrs.frozen(kw_only=True)
class LoadTest(Record):
    """A two-point bending test. `load` is both points together."""

    load: Annotated[Force, Plausible(500, 5e6)]
    shear_span: Annotated[Length, Plausible(50, 10_000)]
    width: Annotated[Length, Plausible(100, 10_000)]


@attrs.frozen(kw_only=True)
class DeckSlab(Member):
    """A concrete slab on steel deck, spanning along the ribs."""

    kind: ClassVar[str] = "deck_slab"

    span: Annotated[Length, Plausible(400, 20_000)]
    thickness: Annotated[Length, Plausible(30, 800)]
    """Overall, ribs included."""
    concrete: Concrete
    deck: Deck
    shored: bool = False
    spans: Annotated[int, Plausible(1, 100)] = 1
    """Equal spans that each sheet of deck runs over."""
    continuous: bool | None = None
    """Whether the hardened slab is designed as continuous. It is if `spans` is 2 or more."""
    props: Annotated[int, Plausible(0, 20)] = 0
    """Equally spaced rows in each span."""
    cantilever: Annotated[Length, Plausible(50, 10_000)] | None = None
    mesh: Reinforcement | None = None
    top_bars: Reinforcement | None = None
    exposed: bool = False
    point_load_size: Annotated[Length, Plausible(5, 3000)] | None = None
    """The side of the square on which each point load stands."""
    test: LoadTest | None = None

    @property
    def is_continuous(self) -> bool:
        return self.spans > 1 if self.continuous is None else self.continuous

    @property
    def hogs(self) -> bool:
        return self.is_continuous or self.cantilever is not None

    def point_loads(self) -> list[tuple[str, float, float]]:
        """(case, force, position) of each on the hardened slab. A wall is not one."""
        return [
            (case, item.value.value, self.span / 2 if item.at is None else item.at)
            for case, items in self.loads.given().items()
            for item in items
            if case != "construction" and item.value and item.value.is_a(Force)
        ]

    def limit_states(self) -> tuple[str, ...]:
        return (
            *("materials", "detailing", "construction_stage", "deck_bearing", "flexure"),
            *(("negative_flexure",) if self.hogs else ()),
            *("shear", "shear_bond"),
            *(("concentrated_load",) if self.point_loads() else ()),
            "deflection",
            *(("cantilever_deflection",) if self.cantilever else ()),
            *("shrinkage_steel", "vibration", "fire"),
        )

    def flaws(self) -> Iterator[Flaw]:
        if self.thickness <= self.deck.depth:
            yield Flaw("thickness", "is no more than the deck's depth. Give it with the ribs")
        if self.deck.ribs is not None:
            yield Flaw("deck.ribs", "is for a deck on a beam. Remove it: a slab spans along them")
        if self.test is not None and self.test.shear_span > self.span / 2:
            yield Flaw("test.shear_span", "is over half the span. Measure it from support to load")
        if self.continuous and self.spans == 1:
            yield Flaw("continuous", "needs two or more spans. Set spans")
        for key, layer in (("mesh", self.mesh), ("top_bars", self.top_bars)):
            reach = (layer.cover or 0) + (layer.diameter or 0) if layer else 0
            if reach > self.thickness - self.deck.depth > 0:
                yield Flaw(key, "would lie below the top of the deck. Give its cover from the top")
        yield from self.loads.flaws_on(self.span)
