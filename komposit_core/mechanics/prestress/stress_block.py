"""The rectangular stress block, in a section whose width and concrete change with depth."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import Force, Length, Moment, Stress
from komposit_core.calculation.equation import Symbol, condition, equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress.section import Section
from komposit_core.mechanics.prestress.strips import Strip, between

_DEPTH = Symbol("a", Length, "flanged_block_depth")
_FORCES = Symbol("C", Force), Symbol("T", Force)


class Layer(NamedTuple):
    """Concrete in compression, from `z` below the top down to `z + t`."""

    f_c: float
    b_1: float
    """At its foot."""
    b_2: float
    t: float
    z: float


class Zone(NamedTuple):
    """All the concrete that compression may reach."""

    h: float
    strips: Sequence[Strip]
    strengths: Sequence[float]

    @classmethod
    def of(cls, section: Section, f_girder: float, f_slab: float) -> "Zone":
        strengths = [f_girder] * len(section.strips)
        if section.slab is None:
            return cls(section.h, section.strips, strengths)
        return cls(section.h, [section.slab, *section.strips], [f_slab, *strengths])

    def layers(self, a: float) -> list[Layer]:
        return [
            Layer(f_c, b_1, b_2, t, self.h - y - t)
            for f_c, strip in zip(self.strengths, self.strips, strict=True)
            for b_1, b_2, t, y in between((strip,), self.h - a, self.h)
        ]

    def depth_for(self, force: float) -> float:
        """The whole depth if the section cannot balance the force."""
        for f_c, (b_1, b_2, t, y) in zip(self.strengths, self.strips, strict=True):
            area, whole = force / (0.85 * f_c), (b_1 + b_2) * t / 2
            if area <= whole:
                root = sqrt(max(b_2**2 + 2 * area * (b_1 - b_2) / t, 0))
                return self.h - y - t + 2 * area / (b_2 + root)
            force -= 0.85 * f_c * whole
        return self.h


@condition()
def block_stays_in_flange(T: Force, f_c_prime: Stress, b: Length, h_f: Length) -> bool:
    return T <= 0.85 * f_c_prime * b * h_f


@equation("a")
def rectangular_block_depth(T: Force, f_c_prime: Stress, b: Length) -> Length:
    return T / (0.85 * f_c_prime * b)


@equation("C")
def block_force(f_c_prime: Stress, b_1: Length, b_2: Length, t: Length) -> Force:
    return 0.85 * f_c_prime * (b_1 + b_2) * t / 2


@equation("M_C")
def block_moment_about_top(
    f_c_prime: Stress, b_1: Length, b_2: Length, t: Length, z: Length
) -> Moment:
    return 0.85 * f_c_prime * ((b_1 + b_2) * t * z / 2 + (2 * b_1 + b_2) * t**2 / 6)


@equation("z_C")
def block_centroid(M_C: Moment, C: Force) -> Length:
    return M_C / C


@equation("z_C")
def rectangular_block_centroid(a: Length) -> Length:
    return a / 2


def block_depth(sheet: Sheet, zone: Zone, T: float) -> float:
    (b_1, b, h_f, _), f_c = zone.strips[0], zone.strengths[0]
    if abs(b_1 - b) < 1e-6 and sheet.holds(block_stays_in_flange, T, f_c, b, h_f):
        return sheet.step(rectangular_block_depth, T, f_c, b)
    a = sheet.given(_DEPTH, zone.depth_for(T))
    if a < zone.h:
        sheet.balance(_FORCES[0], force_in(sheet, zone, a), _FORCES[1], T)
    else:
        sheet.note(Phrase("block_fills_section"))
    return a


def force_in(sheet: Sheet, zone: Zone, a: float) -> float:
    rows = [(str(number), layer[:4]) for number, layer in enumerate(zone.layers(a), 1)]
    return sheet.total(block_force, rows)


def centroid_of(sheet: Sheet, zone: Zone, a: float, C: float) -> float:
    """Below the top."""
    b_1, b_2, h_f, _ = zone.strips[0]
    if a <= h_f and abs(b_1 - b_2) < 1e-6:
        return sheet.step(rectangular_block_centroid, a)
    rows = [(str(number), (*layer,)) for number, layer in enumerate(zone.layers(a), 1)]
    return sheet.step(block_centroid, sheet.total(block_moment_about_top, rows), C)
