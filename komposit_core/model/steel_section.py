"""Steel I-sections: from the table, rolled to given dimensions, or welded from three plates."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from math import pi
from typing import Annotated, ClassVar, NamedTuple

import attrs

from komposit_core.calculation.dimensions import Area, Inertia, Length
from komposit_core.model.materials import SteelStrength
from komposit_core.model.record import Flaw, Plausible, Record
from komposit_core.model.section_table import find_section

_Width = Annotated[Length, Plausible(20, 4000)]
_Depth = Annotated[Length, Plausible(40, 12_000)]
_Thickness = Annotated[Length, Plausible(2, 250)]

_TWO_SIZES = re.compile(r"\s*([0-9][0-9.,]*)\s*(\w*?)\s*[xX×*]\s*([0-9][0-9.,]*)\s*([^\sxX×*]*)\s*")


class Plates(NamedTuple):
    """Any I-section as a top flange, a web of depth D between the flanges, and a bottom flange."""

    b_tf: float
    t_tf: float
    D: float
    t_w: float
    b_bf: float
    t_bf: float

    @property
    def depth(self) -> float:
        return self.t_tf + self.D + self.t_bf


@attrs.frozen(kw_only=True)
class SteelSection(Record):
    """One of `NamedSection`, `RolledSection` and `PlateGirder`, told apart by their keys."""

    named_in: ClassVar[str] = "sections"

    name: str | None = None

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        return {"name": text}

    @classmethod
    def variant(cls, table: Mapping[str, object]) -> type[Record]:
        if table.keys() & {"top_flange", "web", "bottom_flange"}:
            return PlateGirder
        return NamedSection if table.keys() == {"name"} else RolledSection

    @property
    def plates(self) -> Plates:
        raise NotImplementedError

    @property
    def rolled(self) -> "RolledSection | None":
        """Its dimensions and properties, unless it is welded."""
        return None


@attrs.frozen(kw_only=True)
class RolledSection(SteelSection):
    depth: _Depth
    flange_width: _Width
    web_thickness: _Thickness
    flange_thickness: _Thickness
    root_radius: Annotated[Length, Plausible(0, 150)] | None = None
    area: Annotated[Area, Plausible(100, 2e6)] | None = None
    inertia: Annotated[Inertia, Plausible(5e4, 1e13)] | None = None

    @property
    def plates(self) -> Plates:
        b, t = self.flange_width, self.flange_thickness
        return Plates(b, t, self.depth - 2 * t, self.web_thickness, b, t)

    @property
    def rolled(self) -> "RolledSection":
        return self

    def flaws(self) -> Iterator[Flaw]:
        b, t, D, t_w, *_ = self.plates
        r = self.root_radius or 0
        if D <= 2 * t:
            yield Flaw("flange_thickness", "leaves little or no web. Check it against the depth")
        elif t_w >= b:
            yield Flaw("web_thickness", "is no less than the flange's width. Check both units")
        elif 2 * r >= min(D, b - t_w):
            yield Flaw("root_radius", "does not fit between the web and the flanges. Check it")
        else:
            fillets = (4 - pi) * r**2
            area = 2 * b * t + D * t_w + fillets
            inertia = (b * self.depth**3 - (b - t_w) * D**3) / 12 + fillets * D**2 / 4
            if self.area is not None and not 0.8 < self.area / area < 1.3:
                hint = f"which give about {area / 100:.4g} cm2. Check the units"
                yield Flaw("area", f"is at odds with the dimensions, {hint}")
            if self.inertia is not None and not 0.7 < self.inertia / inertia < 1.3:
                hint = (
                    f"which give about {inertia / 1e4:.0f} cm4 on the strong axis. Check the units"
                )
                yield Flaw("inertia", f"is at odds with the dimensions, {hint}")


@attrs.frozen(kw_only=True)
class NamedSection(SteelSection):
    """A section of the table, by its actual or its nominal size."""

    name: str

    @property
    def plates(self) -> Plates:
        return self.rolled.plates

    @property
    def rolled(self) -> RolledSection:
        return _tabulated(self.name)

    def flaws(self) -> Iterator[Flaw]:
        try:
            find_section(self.name)
        except ValueError as failure:
            yield Flaw("name", str(failure))


@lru_cache(maxsize=256)
def _tabulated(name: str) -> RolledSection:
    row = find_section(name)
    return RolledSection(
        **{key.name: getattr(row, key.name) for key in attrs.fields(RolledSection)}
    )


def _two_sizes(text: str, first: str) -> Mapping[str, object]:
    match = _TWO_SIZES.fullmatch(text) if len(text) < 100 else None
    if not match or not match[4]:
        raise ValueError(
            f'"{text[:100]}" is no plate size. Give {first} x thickness with the unit, such as '
            '"500x25 mm"'
        )
    return {first: f"{match[1]} {match[2] or match[4]}", "thickness": f"{match[3]} {match[4]}"}


@attrs.frozen(kw_only=True)
class Flange(Record):
    """A flat plate. Without an `fy` it is of the member's steel."""

    width: _Width
    thickness: _Thickness
    fy: SteelStrength | None = None

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        return _two_sizes(text, "width")

    def flaws(self) -> Iterator[Flaw]:
        if self.thickness >= self.width:
            yield Flaw("thickness", "is no less than the width. Give width x thickness")


@attrs.frozen(kw_only=True)
class Web(Record):
    depth: _Depth
    """Between the flanges."""
    thickness: _Thickness
    fy: SteelStrength | None = None

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object]:
        return _two_sizes(text, "depth")

    def flaws(self) -> Iterator[Flaw]:
        if self.thickness >= self.depth:
            yield Flaw("thickness", "is no less than the depth. Give depth x thickness")


@attrs.frozen(kw_only=True)
class PlateGirder(SteelSection):
    top_flange: Flange
    web: Web
    bottom_flange: Flange

    @property
    def plates(self) -> Plates:
        top, web, bottom = self.top_flange, self.web, self.bottom_flange
        return Plates(
            top.width, top.thickness, web.depth, web.thickness, bottom.width, bottom.thickness
        )

    def flaws(self) -> Iterator[Flaw]:
        if self.web.thickness >= min(self.top_flange.width, self.bottom_flange.width):
            yield Flaw("web", "is thicker than a flange is wide. Check the units")
