"""The cross-sections of precast girders."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import Annotated, Literal, NamedTuple

import attrs

from komposit_core.calculation.dimensions import Length
from komposit_core.errors import suggestion
from komposit_core.model import polygons
from komposit_core.model.polygons import Ring
from komposit_core.model.record import Flaw, InvalidValue, Plausible, Record

_Size = Annotated[Length, Plausible(15, 20_000)]
_Taper = Annotated[Length, Plausible(0, 5000)]
_Coordinate = Annotated[Length, Plausible(-20_000, 20_000)]
_MOST_CORNERS = 400


class Outline(NamedTuple):
    """Corners as (x, height above the soffit)."""

    outer: Ring
    voids: tuple[Ring, ...] = ()


@attrs.frozen(kw_only=True)
class Flange(Record):
    width: _Size
    thickness: _Size

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        from komposit_core.model import steel_section  # only for the way that sizes are written

        return steel_section.Flange.expand(text)


@attrs.frozen(kw_only=True)
class Stem(Record):
    """A web. Its depth is clear of the flanges, and includes their tapers."""

    depth: _Size
    thickness: _Size

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        from komposit_core.model import steel_section

        return steel_section.Web.expand(text)


@attrs.frozen(kw_only=True)
class PrecastSection(Record):
    shape: Literal["rectangle", "I", "T", "double-T", "hollow-core", "polygon"]

    @classmethod
    def variant(cls, table: Mapping[str, object]) -> type[Record]:
        typed = str(table.get("shape", "")).strip()
        for name, shape in _SHAPES.items():
            if name.casefold() == typed.casefold():
                return shape
        fault = f'cannot be "{typed[:100]}"' if typed else "is missing"
        raise InvalidValue(Flaw("shape", f"{fault}. {suggestion(typed, _SHAPES)}"))

    def outline(self) -> Outline:
        raise NotImplementedError

    @property
    def height(self) -> float:
        return max(y for _, y in self.outline().outer)

    @property
    def top_width(self) -> float:
        """Of the level face at the top, on which a slab bears."""
        h, sides = self.height, polygons.edges(self.outline().outer)
        return sum(abs(x2 - x1) for (x1, y1), (x2, y2) in sides if y1 == y2 == h)


@attrs.frozen(kw_only=True)
class Rectangle(PrecastSection):
    width: _Size
    depth: _Size

    def outline(self) -> Outline:
        return _mirrored([(self.width / 2, 0.0), (self.width / 2, self.depth)])


@attrs.frozen(kw_only=True)
class HollowCore(Rectangle):
    """A plank with round cores at mid-depth."""

    cores: Annotated[int, Plausible(1, 100)]
    core_diameter: _Size

    def outline(self) -> Outline:
        """Each core as the square around it, which is on the safe side for strength."""
        r, y = self.core_diameter / 2, self.depth / 2
        squares = (
            [(x - r, y - r), (x + r, y - r), (x + r, y + r), (x - r, y + r)]
            for x in self.core_centres()
        )
        return Outline(super().outline().outer, tuple(squares))

    def core_centres(self) -> list[float]:
        return [self.width * ((number + 0.5) / self.cores - 0.5) for number in range(self.cores)]

    def flaws(self) -> Iterator[Flaw]:
        if self.core_diameter >= self.depth:
            yield Flaw("core_diameter", "is no less than the depth. Check both")
        elif self.cores * self.core_diameter >= self.width:
            yield Flaw("cores", "leave no concrete between them. Check their count and diameter")


@attrs.frozen(kw_only=True)
class IShape(PrecastSection):
    top_flange: Flange
    web: Stem
    bottom_flange: Flange
    top_taper: _Taper = 0.0
    """The height over which the flange narrows to the web."""
    bottom_taper: _Taper = 0.0

    def outline(self) -> Outline:
        top, web, bottom = self.top_flange, self.web, self.bottom_flange
        under_top = bottom.thickness + web.depth
        return _mirrored(
            [
                (bottom.width / 2, 0.0),
                (bottom.width / 2, bottom.thickness),
                (web.thickness / 2, bottom.thickness + self.bottom_taper),
                (web.thickness / 2, under_top - self.top_taper),
                (top.width / 2, under_top),
                (top.width / 2, under_top + top.thickness),
            ]
        )

    def flaws(self) -> Iterator[Flaw]:
        if self.web.thickness > min(self.top_flange.width, self.bottom_flange.width):
            yield Flaw("web", 'is thicker than a flange is wide. Give it as "depth x thickness"')
        if self.top_taper + self.bottom_taper > self.web.depth:
            yield Flaw("web", "is shallower than the tapers. Give its depth with the tapers")


@attrs.frozen(kw_only=True)
class Tee(PrecastSection):
    top_flange: Flange
    web: Stem
    top_taper: _Taper = 0.0
    web_bottom: _Size | None = None
    """The thickness at the soffit, where the web is tapered."""

    def outline(self) -> Outline:
        flange, web = self.top_flange, self.web
        return _mirrored(
            [
                ((self.web_bottom or web.thickness) / 2, 0.0),
                (web.thickness / 2, web.depth - self.top_taper),
                (flange.width / 2, web.depth),
                (flange.width / 2, web.depth + flange.thickness),
            ]
        )

    def flaws(self) -> Iterator[Flaw]:
        if max(self.web.thickness, self.web_bottom or 0) > self.top_flange.width:
            yield Flaw("web", 'is thicker than the flange is wide. Give it as "depth x thickness"')
        if self.top_taper >= self.web.depth:
            yield Flaw("web", "is shallower than the taper. Give its depth with the taper")


@attrs.frozen(kw_only=True)
class DoubleTee(PrecastSection):
    """`web` is one of the two. They are drawn at the quarter points, which changes no result."""

    top_flange: Flange
    web: Stem
    web_bottom: _Size | None = None

    def outline(self) -> Outline:
        flange, web = self.top_flange, self.web
        x, top, foot = flange.width / 4, web.thickness / 2, (self.web_bottom or web.thickness) / 2
        return _mirrored(
            [
                *((x - top, web.depth), (x - foot, 0.0), (x + foot, 0.0), (x + top, web.depth)),
                *((2 * x, web.depth), (2 * x, web.depth + flange.thickness)),
            ]
        )

    def flaws(self) -> Iterator[Flaw]:
        if 2 * max(self.web.thickness, self.web_bottom or 0) >= self.top_flange.width:
            yield Flaw("web", 'is too thick for the flange. Give one web, as "depth x thickness"')


@attrs.frozen(kw_only=True)
class Corner(Record):
    x: _Coordinate
    y: _Coordinate


@attrs.frozen(kw_only=True)
class Void(Record):
    points: tuple[Corner, ...]


@attrs.frozen(kw_only=True)
class Polygon(PrecastSection):
    """Corners in order, either way round and from any origin."""

    points: tuple[Corner, ...]
    voids: tuple[Void, ...] | None = None

    def outline(self) -> Outline:
        soffit = min((corner.y for corner in self.points), default=0.0)
        outer, *voids = (
            [(corner.x, round(corner.y - soffit, 6)) for corner in ring]
            for ring in (self.points, *(void.points for void in self.voids or ()))
        )
        return Outline(outer, tuple(voids))

    def flaws(self) -> Iterator[Flaw]:
        outer, voids = self.outline()
        if len(outer) + sum(map(len, voids)) > _MOST_CORNERS:
            yield Flaw("points", f"are too many. Use {_MOST_CORNERS} corners or fewer in all")
            return
        for key, ring in (("points", outer), *(("voids", void) for void in voids)):
            if len(ring) < 3 or not polygons.signed_area(ring) or polygons.crosses_itself(ring):
                yield Flaw(key, "do not make one outline. List three or more corners, in order")
                return
        if self.height < 15:
            yield Flaw("points", "make a section less than 15 mm deep. Check the unit")
        elif not self.top_width:
            yield Flaw("points", "leave no level face at the top. Give two corners at that height")
        if any(polygons.touch(outer, v) or not polygons.encloses(outer, v[0]) for v in voids):
            yield Flaw("voids", "must lie inside the outline, clear of its sides")
        elif any(
            polygons.touch(a, b) or polygons.encloses(a, b[0]) or polygons.encloses(b, a[0])
            for a, b in combinations(voids, 2)
        ):
            yield Flaw("voids", "overlap. Give them as one void")


_SHAPES: Mapping[str, type[PrecastSection]] = {
    "rectangle": Rectangle,
    "I": IShape,
    "T": Tee,
    "double-T": DoubleTee,
    "hollow-core": HollowCore,
    "polygon": Polygon,
}


def _mirrored(right_half: Ring) -> Outline:
    return Outline([*right_half, *((-x, y) for x, y in reversed(right_half))])
