"""Dimensions, as annotations on plain floats. Values are held in N and mm."""

from typing import Annotated, NamedTuple, get_origin

GRAVITY = 9.80665

new_tuple = tuple.__new__
"""For hot paths, where a named tuple's own constructor costs more than the arithmetic."""


class Dimension(NamedTuple):
    """A kind of quantity: the unit it is held in, and the unit it is printed in."""

    name: str
    unit: str
    shown_unit: str
    shown_size: float = 1.0
    """One shown unit, in held units."""


Number = Annotated[float, Dimension("number", "", "")]
Share = Annotated[float, Dimension("percentage", "", "%", 0.01)]
Angle = Annotated[float, Dimension("angle", "rad", "rad")]
Duration = Annotated[float, Dimension("duration", "day", "day")]
Length = Annotated[float, Dimension("length", "mm", "mm")]
PerLength = Annotated[float, Dimension("rate per length", "1/mm", "1/m", 1e-3)]
Area = Annotated[float, Dimension("area", "mm2", "mm2")]
SectionModulus = Annotated[float, Dimension("section modulus", "mm3", "mm3")]
Inertia = Annotated[float, Dimension("moment of inertia", "mm4", "mm4")]
Warping = Annotated[float, Dimension("warping constant", "mm6", "mm6")]
Force = Annotated[float, Dimension("force", "N", "kN", 1e3)]
Moment = Annotated[float, Dimension("moment", "N.mm", "kN.m", 1e6)]
Stress = Annotated[float, Dimension("stress", "MPa", "MPa")]
LineLoad = Annotated[float, Dimension("line load", "N/mm", "kN/m")]
AreaLoad = Annotated[float, Dimension("area load", "MPa", "kPa", 1e-3)]
UnitWeight = Annotated[float, Dimension("unit weight", "N/mm3", "kN/m3", 1e-6)]
Density = Annotated[float, Dimension("density", "kg/m3", "kg/m3")]
"""For empirical rules that are written in kg/m³."""
SheetWeight = Annotated[float, Dimension("mass per area", "MPa", "kgf/m2", GRAVITY * 1e-6)]

# Properties of a 1000 mm strip. The held number is the strip's own area, inertia and so on.
AreaPerMetre = Annotated[float, Dimension("area per width", "mm2/m", "mm2/m")]
ModulusPerMetre = Annotated[float, Dimension("section modulus per width", "mm3/m", "mm3/m")]
InertiaPerMetre = Annotated[float, Dimension("inertia per width", "mm4/m", "mm4/m")]
MomentPerMetre = Annotated[float, Dimension("moment per width", "N.mm/m", "kN.m/m", 1e6)]

# By identity, because hashing an annotation or reading its attributes is slow.
_DECLARED: dict[int, Dimension] = {
    id(each): each.__metadata__[0] for each in list(globals().values()) if get_origin(each)
}


def dimension_of(annotation: object) -> Dimension:
    """The dimension that an annotation such as `Length` carries."""
    if dimension := _DECLARED.get(id(annotation)):
        return dimension
    for extra in getattr(annotation, "__metadata__", None) or (annotation,):
        if type(extra) is Dimension:
            return extra
    raise TypeError(f"{annotation!r} has no dimension: use Length, Stress, Number and the like")


class Quantity(NamedTuple):
    """A value with its dimension, for where an annotation cannot carry it."""

    value: float
    dimension: Dimension

    def is_a(self, annotation: object) -> bool:
        return self.dimension == dimension_of(annotation)


def quantity(value: float, annotation: object) -> Quantity:
    return new_tuple(Quantity, (value, dimension_of(annotation)))


def exact(value: float) -> float:
    """Clear the binary noise of unit conversion, so that 5 in less 3 in meets a limit of 2 in."""
    return round(value, 9) if value % 1 else value  # most are whole, and rounding is slow
