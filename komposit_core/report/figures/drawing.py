"""Sections and elevations, with their dimension lines."""

from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup

from komposit_core.calculation.figures import Drawing, Point, Shape
from komposit_core.report.figures.canvas import (
    INK,
    LETTER,
    LEVEL_LABELS,
    SOLID,
    THIN,
    WIDTH,
    Canvas,
    draw_levels,
    extent,
    short_number,
    upright,
)
from komposit_core.report.language import Language

_TALLEST, _STRETCHED, _LANE, _MARGIN = 230.0, 100.0, 19.0, 8.0
_FILLS = {
    "concrete": f'fill="#e4e4e1" stroke="{INK}" stroke-width=".8"',
    "steel": f'fill="#8793a0" stroke="{INK}" stroke-width=".8"',
    "void": f'fill="#fff" stroke="{INK}" stroke-width=".6"',
}
_STRANDS = {"bar": (INK, 1.6), "tendon": ("#a31515", 3.0)}

Place = Callable[[Point], Point]


class _Measure(NamedTuple):
    start: Point
    end: Point
    label: str
    side: str
    lane: int

    @property
    def is_upright(self) -> bool:
        return self.side not in ("top", "bottom")


def drawing(figure: Drawing, say: Language) -> Markup:
    points = [point for shape in figure.shapes for point in shape.points]
    points += [point for measure in figure.measures for point in measure]
    x_low, x_high = extent([x for x, _ in points])
    y_low, y_high = extent([y for _, y in (*points, *figure.levels)])
    width, height = x_high - x_low, y_high - y_low

    def scales(room: float) -> Point:
        if not figure.to_scale:
            return room / width, _STRETCHED / height
        scale = min(room / width, _TALLEST / height)
        return scale, scale

    room = WIDTH - 2 * _MARGIN - (LEVEL_LABELS if figure.levels else 0)
    middle = (x_low + width / 2, y_low + height / 2)
    measures = _measures(figure, middle, width, scales(room - 3 * _LANE), say)
    lanes = dict.fromkeys(("left", "right", "top", "bottom", "within"), 0.0)
    for measure in measures:
        lanes[measure.side] = max(lanes[measure.side], (measure.lane + 1) * _LANE + 6)
    room -= lanes["left"] + lanes["right"]
    x_scale, y_scale = scales(room)
    left = _MARGIN + lanes["left"] + (room - width * x_scale) / 2
    top = _MARGIN + lanes["top"]
    right, bottom = left + width * x_scale, top + height * y_scale

    def place(point: Point) -> Point:
        return left + (point[0] - x_low) * x_scale, bottom - (point[1] - y_low) * y_scale

    canvas = Canvas(say.text(figure.title))
    for shape in figure.shapes:
        _draw_shape(canvas, shape, place)
    for measure in measures:
        offset = (measure.lane + 1) * _LANE
        lines = {
            "left": left - offset + 7,
            "right": right + offset,
            "top": top - offset + 7,
            "bottom": bottom + offset,
            "within": place(measure.start)[0],
        }
        _draw_measure(canvas, measure, place, lines[measure.side])
    foot = bottom + lanes["bottom"] + _MARGIN
    levels = [(name, y, place((x_low, y))[1]) for name, y in figure.levels]
    named = draw_levels(canvas, levels, (left - 4, right + lanes["right"] + 4), (0, foot), say)
    notes = [say("figure_to_scale" if figure.to_scale else "figure_stretched")]
    notes += [say("figure_heights")] if levels else []
    return canvas.svg(canvas.footnote(max(foot, named), " ".join(notes)) + 2)


def _measures(
    figure: Drawing, middle: Point, width: float, scales: Point, say: Language
) -> list[_Measure]:
    """Each goes to its nearer side, the shortest innermost, in the first lane with room."""
    taken: dict[tuple[str, int], list[Point]] = {}
    measures = []
    for start, end in sorted(figure.measures, key=lambda pair: max(_distances(*pair))):
        across, up = _distances(start, end)
        axis = int(up > across)
        if not max(across, up):
            continue
        if not axis:
            side = "top" if start[1] > middle[1] else "bottom"
        elif not figure.to_scale and abs(start[0] - middle[0]) < 0.4 * width:
            side = "within"
        else:
            side = "right" if start[0] > middle[0] else "left"
        label = short_number(max(across, up), say)
        centre = (start[axis] + end[axis]) / 2 * scales[axis]
        reach = max(max(across, up) * scales[axis], len(label) * LETTER + 4) / 2 - 0.01
        lane = 0
        while any(abs(centre - c) < reach + r for c, r in taken.get((side, lane), ())):
            lane += 1
        taken.setdefault((side, lane), []).append((centre, reach))
        measures.append(_Measure(start, end, label, side, lane))
    return measures


def _distances(start: Point, end: Point) -> Point:
    return abs(end[0] - start[0]), abs(end[1] - start[1])


def _draw_shape(canvas: Canvas, shape: Shape, place: Place) -> None:
    points = [place(point) for point in shape.points]
    if shape.material in _FILLS:
        canvas.path(points, _FILLS[shape.material], closed=True)
        return
    colour, size = _STRANDS[shape.material]
    if len(points) == 1:
        canvas.dot(*points[0], size, f'fill="{colour}"')
    else:
        canvas.path(points, f'fill="none" stroke="{colour}" stroke-width="{size * 0.7:.1f}"')


def _draw_measure(canvas: Canvas, measure: _Measure, place: Place, line: float) -> None:
    ends = place(measure.start), place(measure.end)
    feet = [(line, y) if measure.is_upright else (x, line) for x, y in ends]
    canvas.path([ends[0], *feet, ends[1]], THIN)
    for x, y in feet:
        canvas.line(x - 2.5, y + 2.5, x + 2.5, y - 2.5, SOLID)
    x, y = (feet[0][0] + feet[1][0]) / 2, (feet[0][1] + feet[1][1]) / 2
    if measure.side == "within":
        canvas.text(x + 5, y, measure.label)
    elif measure.is_upright:
        canvas.number(x - 8, y, measure.label, "middle", upright(x - 8, y))
    else:
        canvas.text(x, y - 8, measure.label, "middle")
