"""Prestressing steel: inside a precast girder, or outside a steel beam."""

from collections.abc import Iterator
from typing import Annotated, Literal

import attrs

from komposit_core.calculation.dimensions import (
    Area,
    Duration,
    Length,
    Number,
    PerLength,
    Share,
    Stress,
)
from komposit_core.model.loads import Position
from komposit_core.model.materials import SteelModulus
from komposit_core.model.record import Flaw, Plausible, Record

DEFAULT_MODULUS = 195_000.0
"""Usual for seven-wire strand. The working says when it stands in for the maker's figure."""

GRADE_STRENGTHS = {250: 1725.0, 270: 1860.0}
YIELD_RATIOS = {"low": 0.90, "stress-relieved": 0.85}

# Seven-wire strand to ASTM A416: nominal diameter to area, by grade.
_STRAND_AREAS = {
    250: {7.9: 37.4, 9.5: 51.6, 11.1: 69.7, 12.7: 92.9, 15.2: 139.4},
    270: {9.5: 54.8, 11.1: 74.2, 12.7: 98.7, 15.2: 140.0},
}
_SIZE_TOLERANCE = 0.1  # 0.6 in is sold as both 15.2 and 15.24 mm

_Height = Annotated[Length, Plausible(-5000, 10_000)]
_Strength = Annotated[Stress, Plausible(300, 3000)]
_Prestress = Annotated[Stress, Plausible(30, 3000)]


@attrs.frozen(kw_only=True)
class ItemisedLosses(Record):
    """What the losses are worked out from. All but `humidity` concern post-tensioning."""

    humidity: Annotated[Share, Plausible(0.05, 1)]
    friction: Annotated[Number, Plausible(0, 1)] | None = None
    wobble: Annotated[PerLength, Plausible(0, 1e-4)] | None = None
    seating: Annotated[Length, Plausible(0, 50)] | None = None
    age: Annotated[Duration, Plausible(0, 10_000)] | None = None
    """From the end of curing to stressing."""


@attrs.frozen(kw_only=True)
class Tendon(Record):
    """All of a member's prestressing steel, taken at its centroid."""

    method: Literal["pretensioned", "post-tensioned"] | None = None
    bonded: bool | None = None
    """Not given: bonded in concrete. An external tendon never is."""
    stressed: Literal["before-slab", "after-slab"] | None = None
    """Not given: before a precast girder's slab is cast. An external tendon always comes after."""
    strands: Annotated[int, Plausible(1, 2000)] | None = None
    size: Annotated[Length, Plausible(2, 80)] | None = None
    area: Annotated[Area, Plausible(5, 300_000)] | None = None
    """Of all the strands together."""
    grade: Literal[250, 270] | None = None
    fpu: _Strength | None = None
    fpy: _Strength | None = None
    relaxation: Literal["low", "stress-relieved"] = "stress-relieved"
    modulus: SteelModulus | None = None
    profile: Literal["straight", "harped", "triangular", "trapezoidal", "parabolic"] = "straight"
    height: _Height
    """Above the girder's soffit, midway between the anchorages."""
    end_height: _Height | None = None
    deviator: Annotated[Length, Plausible(50, 1e6)] | None = None
    """From each anchorage to the nearer deviator or hold-down."""
    from_: Position | None = None
    to: Position | None = None
    jacking_stress: _Prestress | None = None
    initial_stress: _Prestress | None = None
    """Just after transfer."""
    loss: Annotated[Share, Plausible(0, 0.9)] | None = None
    """The share of `initial_stress` that is lost later."""
    itemised_losses: ItemisedLosses | None = None

    @property
    def strand_area(self) -> float | None:
        """Of one strand of this size and grade, if it is a listed one."""
        f_pu = self.tensile_strength
        grade = next((g for g, f in GRADE_STRENGTHS.items() if abs(f - f_pu) < 0.01 * f), 0)
        listed = _STRAND_AREAS.get(grade, {}).items()
        return next((a for d, a in listed if abs(d - (self.size or 0)) <= _SIZE_TOLERANCE), None)

    @property
    def steel_area(self) -> float:
        return self.area or (self.strands or 0) * (self.strand_area or 0.0)

    @property
    def tensile_strength(self) -> float:
        return self.fpu or GRADE_STRENGTHS[self.grade or 0]

    @property
    def yield_strength(self) -> float:
        return self.fpy or YIELD_RATIOS[self.relaxation] * self.tensile_strength

    @property
    def anchorage_height(self) -> float:
        return self.height if self.end_height is None else self.end_height

    def anchorages(self, span: float) -> tuple[float, float]:
        """Their distances from the left support."""
        return self.from_ or 0.0, span if self.to is None else self.to

    def deviator_distance(self, span: float) -> float:
        """As given; else the third points if trapezoidal, and the middle otherwise."""
        start, end = self.anchorages(span)
        return self.deviator or (end - start) / (3 if self.profile == "trapezoidal" else 2)

    def flaws(self) -> Iterator[Flaw]:
        if (self.grade is None) == (self.fpu is None):
            yield Flaw("grade", 'give one of grade = 270 and fpu = "1860 MPa"')
        else:
            yield from self._steel_flaws()
        yield from self._profile_flaws()
        yield from self._stressing_flaws()

    def _steel_flaws(self) -> Iterator[Flaw]:
        if self.yield_strength > self.tensile_strength:
            yield Flaw("fpy", "is above fpu. Check that the two are not swapped")
        if self.area is not None:
            if self.strands is not None:
                yield Flaw("area", "is that of all the steel. Give area or strands; not both")
        elif self.strands is None or self.size is None:
            yield Flaw("strands", 'give strands with size = "12.7 mm", or the total area')
        elif self.strand_area is None:
            sizes = "; ".join(
                f"grade {grade}: {', '.join(map(str, areas))} mm"
                for grade, areas in _STRAND_AREAS.items()
            )
            yield Flaw("size", f"is no listed strand ({sizes}). Give area in place of strands")

    def _profile_flaws(self) -> Iterator[Flaw]:
        if self.profile == "straight":
            if abs(self.anchorage_height - self.height) > 1e-6:
                yield Flaw("end_height", "differs from height. Name the profile, or remove it")
        elif self.end_height is None:
            yield Flaw("end_height", f"is missing. A {self.profile} tendon needs it")
        elif self.end_height < self.height:
            yield Flaw("end_height", "is below height. Measure both up from the girder's soffit")
        if self.deviator is not None and self.profile not in ("harped", "trapezoidal"):
            yield Flaw("deviator", "is for a harped or trapezoidal profile. Remove it")
        if self.to is not None and self.to <= (self.from_ or 0):
            yield Flaw("to", "must lie beyond from. Both are measured from the left support")

    def _stressing_flaws(self) -> Iterator[Flaw]:
        jacking, initial = self.jacking_stress, self.initial_stress
        if jacking is not None and initial is not None and initial > jacking:
            yield Flaw("initial_stress", "is above jacking_stress. Give the stress after transfer")
        if self.loss is not None and self.itemised_losses is not None:
            yield Flaw("loss", "give loss or itemised_losses; not both")
        if self.method == "pretensioned" and self.bonded is False:
            yield Flaw("bonded", "cannot be false: a pretensioned tendon is held by its bond")
        if self.method == "pretensioned" and self.stressed == "after-slab":
            yield Flaw("stressed", 'cannot be "after-slab" unless the tendon is post-tensioned')

    def flaws_on(self, span: float) -> Iterator[Flaw]:
        """What does not fit the span, with keys as the member sees them."""
        start, end = self.anchorages(span)
        if start >= span or end > span + 1e-6:
            yield Flaw(
                "tendon.from" if start >= span else "tendon.to",
                f"lies beyond the span of {span:g} mm. Measure it from the left support",
            )
        elif self.deviator_distance(span) > (end - start) / 2 + 1e-6:
            yield Flaw("tendon.deviator", "is past the tendon's middle. Measure from an anchorage")

    def flaws_if_external(self) -> Iterator[Flaw]:
        """Keys that only a tendon inside concrete can have, as the member sees them."""
        if self.method == "pretensioned":
            yield Flaw("tendon.method", "an external tendon is post-tensioned. Remove it")
        if self.bonded:
            yield Flaw("tendon.bonded", "an external tendon is never bonded. Remove it")
        if self.stressed == "before-slab":
            yield Flaw("tendon.stressed", "an external tendon is stressed last. Remove it")
        if self.itemised_losses is not None:
            yield Flaw("tendon.itemised_losses", 'is for a precast girder. Give loss = "20 %"')
