"""A section as level strips, each a trapezoid. That is exact for any polygon."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from komposit_core.model import polygons
from komposit_core.model.precast_section import Outline


class Strip(NamedTuple):
    """From `y` up to `y + t`, its width running from `b_1` to `b_2`."""

    b_1: float
    b_2: float
    t: float
    y: float

    def width_at(self, height: float) -> float:
        return self.b_1 + (self.b_2 - self.b_1) * (height - self.y) / self.t


def strips_of(outline: Outline) -> list[Strip]:
    """From the top down."""
    sides = []
    for ring, sign in ((outline.outer, 1), *((void, -1) for void in outline.voids)):
        turn = sign if polygons.signed_area(ring) > 0 else -sign
        for a, b in polygons.edges(ring):
            if a[1] != b[1]:
                sides.append((turn, a, b) if a[1] < b[1] else (-turn, b, a))
    levels = sorted({corner[1] for _, *corners in sides for corner in corners}, reverse=True)
    strips = []
    for top, bottom in pairwise(levels):
        b_1 = b_2 = 0.0
        for sign, (x1, y1), (x2, y2) in sides:
            if y1 <= bottom and top <= y2:
                slope = (x2 - x1) / (y2 - y1)
                b_1 += sign * (x1 + slope * (bottom - y1))
                b_2 += sign * (x1 + slope * (top - y1))
        if top - bottom > 1e-6:
            strips.append(Strip(b_1, b_2, top - bottom, bottom))
    return strips


def between(strips: Iterable[Strip], low: float, high: float) -> Iterator[Strip]:
    """What lies between two heights."""
    for strip in strips:
        bottom, top = max(strip.y, low), min(strip.y + strip.t, high)
        if top > bottom:
            yield Strip(strip.width_at(bottom), strip.width_at(top), top - bottom, bottom)


def web_of(strips: Sequence[Strip], h: float) -> tuple[float, float]:
    """The least width, clear of chamfers at the faces, and the height of the flange's foot."""
    b_w = min(min(s.b_1, s.b_2) for s in between(strips, 0.1 * h, 0.9 * h))
    narrow = (s for s in between(strips, 0.1 * h, h) if min(s.b_1, s.b_2) <= b_w + 1e-6)
    # A tapered stem is narrowest at its foot, so also look for the top of whatever is not flange.
    stems = (s for s in strips if s.b_2 <= strips[0].b_2 / 2)
    junction = max(s.y + s.t for s in (*narrow, *stems))
    return b_w, junction
