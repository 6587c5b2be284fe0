"""Concrete and structural steel."""

import re
from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar

import attrs

from komposit_core.calculation.dimensions import Number, Stress, UnitWeight
from komposit_core.model.record import Flaw, Plausible, Record

ConcreteStrength = Annotated[Stress, Plausible(5, 150)]
SteelStrength = Annotated[Stress, Plausible(100, 1200)]
SteelModulus = Annotated[Stress, Plausible(100_000, 300_000)]

CYLINDER_MPA_PER_K = 0.083
"""From a K grade (cube strength in kg/cm²) to f'c: 0.83 for the shape, 0.1 for the unit."""

_K_GRADE = re.compile(r"k\s*[-.]?\s*(\d{1,4})", re.IGNORECASE)


@attrs.frozen(kw_only=True)
class Concrete(Record):
    """Its strength is `fc`, or a K `grade`; `strength` gives f'c either way."""

    fc: ConcreteStrength | None = None
    grade: str | None = None
    fci: ConcreteStrength | None = None
    modulus: Annotated[Stress, Plausible(4000, 80_000)] | None = None
    modular_ratio: Annotated[Number, Plausible(2, 50)] | None = None
    unit_weight: Annotated[UnitWeight, Plausible(8e-6, 50e-6)] = 24e-6

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        return {"grade": text} if text.strip()[:1] in ("k", "K") else {"fc": text}

    @property
    def cube_strength(self) -> float | None:
        match = _K_GRADE.fullmatch(self.grade.strip()) if self.grade else None
        return float(match[1]) if match else None

    @property
    def strength(self) -> float:
        if self.fc is not None:
            return self.fc
        return CYLINDER_MPA_PER_K * (self.cube_strength or 0.0)

    def flaws(self) -> Iterator[Flaw]:
        if (self.fc is None) == (self.grade is None):
            yield Flaw("fc", 'give one of fc = "25 MPa" and grade = "K-300"')
        elif self.grade is not None and not 60 <= (self.cube_strength or 0) <= 1800:
            yield Flaw(
                "grade",
                f'"{self.grade}" is no concrete grade. A K grade is in kg/cm², as in "K-300"; '
                'for a cylinder strength write "25 MPa"',
            )
        elif self.fci is not None and self.fci > self.strength:
            yield Flaw("fci", "is above fc. Give the strength at transfer, which is at most fc")


@attrs.frozen(kw_only=True)
class Steel(Record):
    """Structural steel. Without a `modulus`, each code uses its own."""

    named_in: ClassVar[str] = "steels"

    name: str | None = None
    fy: SteelStrength
    fu: SteelStrength | None = None
    modulus: SteelModulus | None = None
    allowable: Annotated[Stress, Plausible(40, 1200)] | None = None

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object] | None:
        return None if text.strip()[:1].isalpha() else {"fy": text}

    def flaws(self) -> Iterator[Flaw]:
        if self.fu is not None and self.fu < self.fy:
            yield Flaw("fu", "is below fy. Check that the two are not swapped")
        if self.allowable is not None and self.allowable > self.fy:
            yield Flaw("allowable", "is above fy. Give an allowable stress below the yield stress")
