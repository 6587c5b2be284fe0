"""Figures of a precast girder. They are described only when a report draws them."""

from collections.abc import Callable, Mapping, Sequence
from math import cos, pi, sin
from typing import TYPE_CHECKING

from komposit_core.calculation.dimensions import Force, Length, Moment, Quantity, Stress, quantity
from komposit_core.calculation.figures import (
    Curve,
    DepthDiagram,
    Drawing,
    Point,
    Shape,
    SpanDiagram,
)
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.precast_girder import PrecastGirder
from komposit_core.model.precast_section import DoubleTee, HollowCore

if TYPE_CHECKING:
    from komposit_core.mechanics.prestress.concrete_shear import ConcreteShear
    from komposit_core.mechanics.prestress.shear import Limit
    from komposit_core.mechanics.prestress.stages import Survey
    from komposit_core.mechanics.prestress.stress_block import Zone

_STEPS = 24


def mm(length: float) -> Quantity:
    return quantity(length, Length)


def cross_section(girder: PrecastGirder, y_b: float, y_c: float | None, b_eff: float) -> Drawing:
    shape, slab = girder.section, girder.slab
    (outer, voids), h = shape.outline(), shape.height
    left, right = min(x for x, _ in outer), max(x for x, _ in outer)
    middle = (left + right) / 2
    if isinstance(shape, HollowCore):
        voids = tuple(_circle(x, h / 2, shape.core_diameter / 2) for x in shape.core_centres())
    shapes = [Shape("concrete", outer), *(Shape("void", void) for void in voids)]
    stems = (left / 2, right / 2) if isinstance(shape, DoubleTee) else (middle,)
    shapes += [Shape("tendon", [(x, girder.tendon.height)]) for x in stems]
    shapes += [Shape("bar", [(x, girder.bars.height)]) for x in stems if girder.bars]
    levels: list[tuple[Text, float]] = [(Phrase("precast_own_axis"), y_b)]
    measures = [((left, 0.0), (right, 0.0)), ((left, 0.0), (left, h))]
    if slab is not None and y_c is not None:
        soffit, top = h + slab.haunch, h + slab.haunch + slab.thickness
        shapes.append(Shape("concrete", _box(middle, b_eff, soffit, top)))
        if slab.haunch:
            shapes.append(Shape("concrete", _box(middle, shape.top_width, h, soffit)))
        levels.append((Phrase("precast_composite_axis"), y_c))
        edge = middle - b_eff / 2
        measures += [((edge, top), (edge + b_eff, top)), ((edge, soffit), (edge, top))]
    return Drawing(Phrase("precast_section_figure"), shapes, levels, measures)


def elevation(
    girder: PrecastGirder, height_at: Callable[[Sheet, PrecastGirder, float], float]
) -> Drawing:
    L, h, a = girder.span, girder.section.height, girder.tendon.deviator_distance(girder.span)
    places = sorted({a, L - a, *(L * step / _STEPS for step in range(_STEPS + 1))})
    tendon = Shape("tendon", [(x, height_at(Sheet(), girder, x)) for x in places])
    measures = [((0.0, 0.0), (L, 0.0)), ((0.0, 0.0), (0.0, girder.tendon.anchorage_height))]
    levels = [(Phrase("tendon_at_midspan"), girder.tendon.height)]
    shapes = [Shape("concrete", _box(L / 2, L, 0.0, h)), tendon]
    return Drawing(Phrase("precast_profile_figure"), shapes, levels, measures, to_scale=False)


def stresses_by_depth(surveys: Sequence["Survey"]) -> DepthDiagram:
    curves = []
    for stage, _, _, stresses in surveys:
        here, heights = stresses[stage.girder.span / 2], stage.fibres
        order = [fibre for fibre in ("bottom", "top", "slab_bottom", "slab_top") if fibre in here]
        points = [(heights[fibre], here[fibre]) for fibre in order]
        curves.append(Curve(Phrase(f"precast_stage_{stage.name}"), points))
    return DepthDiagram(Phrase("precast_midspan_figure"), Stress, curves)


def stresses_by_place(*surveys: "Survey") -> SpanDiagram:
    curves = []
    for stage, l_t, _, found in surveys:
        L, name = stage.girder.span, Phrase(f"precast_stage_{stage.name}")
        places = {*found, *(L - x for x in found), *(L * step / _STEPS for step in range(_STEPS))}
        stresses = [(x, stage.stresses(stage.actions(Sheet(), x, l_t))) for x in sorted(places)]
        for fibre in ("top", "bottom"):
            label = Phrase("precast_fibre_at", fibre=Phrase(f"precast_face_{fibre}"), place=name)
            curves.append(Curve(label, [(x, f[fibre]) for x, f in stresses]))
    return SpanDiagram(Phrase("precast_stresses_along_span"), Stress, curves)


def stress_block(zone: "Zone", a: float, d: float) -> DepthDiagram:
    points = [(0.0, 0.0)]
    for layer in reversed(zone.layers(a)):
        top, f = zone.h - layer.z, -0.85 * layer.f_c
        foot = top - layer.t
        if foot > points[-1][0] + 1e-6:
            points += [(points[-1][0], 0.0), (foot, 0.0)]
        points += [(foot, f), (top, f)]
    curve = Curve(Phrase("precast_block_curve"), points)
    levels = [(Phrase("precast_steel_level"), zone.h - d)]
    return DepthDiagram(Phrase("precast_block_figure"), Stress, [curve], levels)


def against_resistance(
    letter: str, found: Mapping[float, tuple[float, float]], L: float
) -> SpanDiagram:
    demand, capacity = (_whole_span({x: v[i] for x, v in found.items()}, L) for i in (0, 1))
    curves = [
        Curve(Phrase("precast_demand"), demand),
        Curve(Phrase("precast_resistance"), capacity, is_limit=True),
    ]
    if letter == "M":
        return SpanDiagram(Phrase("precast_bending_compared"), Moment, curves)
    return SpanDiagram(Phrase("precast_shears_compared"), Force, curves)


def shear_against_resistance(
    found: Mapping[float, "ConcreteShear"], limit: "Limit", L: float
) -> SpanDiagram:
    return against_resistance("V", {x: limit(Sheet(), x, s)[:2] for x, s in found.items()}, L)


def _whole_span(values: Mapping[float, float], L: float) -> list[Point]:
    mirrored = {L - x: value for x, value in values.items()} if max(values) <= L / 2 else {}
    return sorted({**mirrored, **values}.items())


def _box(middle: float, width: float, bottom: float, top: float) -> list[Point]:
    left, right = middle - width / 2, middle + width / 2
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _circle(x: float, y: float, r: float) -> list[Point]:
    angles = (2 * pi * step / _STEPS for step in range(_STEPS))
    return [(x + r * cos(angle), y + r * sin(angle)) for angle in angles]
