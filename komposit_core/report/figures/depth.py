"""Values over the depth of a section: a panel for each curve, all to one scale."""

from collections.abc import Callable
from math import ceil

from markupsafe import Markup

from komposit_core.calculation.dimensions import dimension_of
from komposit_core.calculation.figures import Curve, DepthDiagram
from komposit_core.report.figures.canvas import (
    ACCENT,
    LEVEL_LABELS,
    LINE,
    SHADED,
    SOLID,
    WIDTH,
    Canvas,
    draw_levels,
    extent,
    short_number,
    spread,
    wrapped,
)
from komposit_core.report.language import Language
from komposit_core.report.numbers import unit_text

_DEPTH, _PANELS_ACROSS, _LONGEST_ORDINATE, _MOST_LABELS = 160.0, 4, 90.0, 8
_OUTLINE = f'fill="none" stroke="{ACCENT}" stroke-width="1.3"'


def depth_diagram(figure: DepthDiagram, say: Language) -> Markup:
    dimension, curves = dimension_of(figure.dimension), figure.curves
    points = [point for curve in curves for point in curve.points]
    low, high = extent([*(y for y, _ in points), *(y for _, y in figure.levels)])
    largest = max(map(abs, extent([0.0, *(value for _, value in points)])))
    across = ceil(len(curves) / ceil(len(curves) / _PANELS_ACROSS))
    room = WIDTH - (LEVEL_LABELS if figure.levels else 0)
    panel = room / across
    scale = min(panel / 2 - 5, _LONGEST_ORDINATE) / largest
    canvas, foot = Canvas(say.text(figure.title)), 4.0

    def label(value: float) -> str:
        return ("+" if value > 0 else "") + short_number(value / dimension.shown_size, say)

    for first in range(0, len(curves), across):
        row = curves[first : first + across]
        names = [wrapped(say.text(curve.name), panel - 8) for curve in row]
        top = foot + max(map(len, names)) * LINE + 10
        for number, (curve, name) in enumerate(zip(row, names, strict=True)):
            axis = (number + 0.5) * panel
            for count, line in enumerate(name):
                canvas.text(axis, foot + (count + 0.5) * LINE, line, "middle")
            placed = [(top + (high - y) / (high - low) * _DEPTH, v) for y, v in curve.points]
            _draw_panel(canvas, Curve(curve.name, placed, curve.is_limit), axis, top, scale, label)
        levels = [(name, y, top + (high - y) / (high - low) * _DEPTH) for name, y in figure.levels]
        foot = top + _DEPTH + 12
        foot = max(foot, draw_levels(canvas, levels, (4, room), (top - LINE, foot), say))
    notes = []
    if dimension.shown_unit:
        notes.append(say("figure_unit", unit=unit_text(dimension.shown_unit)))
    if dimension.name == "stress":
        notes.append(say("figure_tension_positive"))
    if figure.levels:
        notes.append(say("figure_heights"))
    return canvas.svg(canvas.footnote(foot, " ".join(notes)) + 2)


def _draw_panel(
    canvas: Canvas,
    curve: Curve,
    axis: float,
    top: float,
    scale: float,
    label: Callable[[float], str],
) -> None:
    """The curve's points are (y on the canvas, value)."""
    if not curve.points:
        return
    line = [(axis + value * scale, y) for y, value in curve.points]
    outline = [(axis, line[0][1]), *line, (axis, line[-1][1])]
    if not curve.is_limit:
        canvas.path(outline, SHADED, closed=True)
    canvas.path(outline, _OUTLINE + (' stroke-dasharray="5 3"' if curve.is_limit else ""))
    canvas.line(axis, top - 4, axis, top + _DEPTH + 4, SOLID)
    downwards = curve.points if line[0][1] <= line[-1][1] else curve.points[::-1]
    for sign in (1, -1):
        # A value is written across the axis from its ordinate, where the panel is empty.
        runs: list[tuple[float, str, list[float]]] = []
        for y, value in downwards:
            if value * sign * scale > 1e-4:
                digits = label(value)
                if runs and runs[-1][1] == digits:
                    runs[-1][2].append(y)
                else:
                    runs.append((value, digits, [y]))
        if len(runs) > _MOST_LABELS:
            runs = [runs[0], max(runs[1:-1], key=lambda run: abs(run[0])), runs[-1]]
        wanted = [(heights[0] + heights[-1]) / 2 for _, _, heights in runs]
        centres = spread(wanted, [LINE - 2] * len(runs), top - 6, top + _DEPTH + 6)
        for (_, digits, _), y in zip(runs, centres, strict=True):
            canvas.number(axis - 4 * sign, y, digits, "end" if sign > 0 else "start")
