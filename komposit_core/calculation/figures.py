"""Figures as data, in N and mm. Mechanics describes them; a report draws them."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from komposit_core.calculation.phrases import Text

Point = tuple[float, float]


class Curve(NamedTuple):
    name: Text
    points: Sequence[Point]
    """(position, value), joined by straight lines. Repeat a position for a jump."""
    is_limit: bool = False


class SpanDiagram(NamedTuple):
    """Values along the member, such as moments against their resistance."""

    title: Text
    dimension: object
    curves: Sequence[Curve]
    marks: Sequence[tuple[Text, float]] = ()
    """Named positions, such as the governing one."""


class DepthDiagram(NamedTuple):
    """Values by height above the soffit, such as stresses: a panel for each curve, to one scale."""

    title: Text
    dimension: object
    curves: Sequence[Curve]
    levels: Sequence[tuple[Text, float]] = ()


class Shape(NamedTuple):
    """An outline of (x, height). For a bar or a tendon, one point is a dot and more are a line."""

    material: Literal["concrete", "steel", "void", "bar", "tendon"]
    points: Sequence[Point]


class Drawing(NamedTuple):
    """A section or an elevation."""

    title: Text
    shapes: Sequence[Shape]
    levels: Sequence[tuple[Text, float]] = ()
    """Named heights, such as neutral axes."""
    measures: Sequence[tuple[Point, Point]] = ()
    """Horizontal or vertical distances to dimension."""
    to_scale: bool = True
    """False lets an elevation's heights be stretched."""


Figure = SpanDiagram | DepthDiagram | Drawing
