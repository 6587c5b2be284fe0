"""A concrete slab on steel deck, spanning along the ribs."""

from collections.abc import Iterator
from typing import Annotated, ClassVar

import attrs

from komposit_core.calculation.dimensions import Force, Length
from komposit_core.model.deck import Deck
from komposit_core.model.materials import Concrete
from komposit_core.model.member import Member
from komposit_core.model.record import Flaw, Plausible, Record


@attrs.frozen(kw_only=True)
class LoadTest(Record):
    """A two-point bending test. `load` is both points together."""

    load: Annotated[Force, Plausible(500, 5e6)]
    shear_span: Annotated[Length, Plausible(50, 10_000)]
    width: Annotated[Length, Plausible(100, 10_000)]


@attrs.frozen(kw_only=True)
class DeckSlab(Member):
    kind: ClassVar[str] = "deck_slab"

    span: Annotated[Length, Plausible(400, 20_000)]
    thickness: Annotated[Length, Plausible(30, 800)]
    """Overall, ribs included."""
    concrete: Concrete
    deck: Deck
    shored: bool = False
    spans: Annotated[int, Plausible(1, 100)] = 1
    props: Annotated[int, Plausible(0, 20)] = 0
    test: LoadTest | None = None

    def limit_states(self) -> tuple[str, ...]:
        return (
            *("materials", "detailing", "construction_stage", "flexure"),
            *(("negative_flexure",) if self.spans > 1 else ()),
            *("shear", "shear_bond", "deflection", "shrinkage_steel", "vibration", "fire"),
        )

    def flaws(self) -> Iterator[Flaw]:
        if self.thickness <= self.deck.depth:
            yield Flaw("thickness", "is no more than the deck's depth. Give it with the ribs")
        if self.deck.ribs is not None:
            yield Flaw("deck.ribs", "is for a deck on a beam. Remove it: a slab spans along them")
        if self.test is not None and self.test.shear_span > self.span / 2:
            yield Flaw("test.shear_span", "is over half the span. Measure it from support to load")
        yield from self.loads.flaws_on(self.span)
