"""Charts of y against x, and the diagrams along a span that are drawn as such."""

from collections.abc import Iterable, Sequence
from itertools import chain, repeat
from math import ceil, floor, log10
from operator import itemgetter
from typing import Literal, NamedTuple

from markupsafe import Markup

from komposit_core.calculation.dimensions import dimension_of
from komposit_core.calculation.figures import Point, SpanDiagram
from komposit_core.report.figures.canvas import (
    ACCENT,
    CHAIN,
    INK,
    LETTER,
    LINE,
    SHADED,
    SOLID,
    WIDTH,
    Canvas,
    extent,
    route_of,
    short_number,
    upright,
    wrapped,
)
from komposit_core.report.language import Language
from komposit_core.report.numbers import number_text, unit_text

_LEFT, _RIGHT, _TOP = 66.0, WIDTH - 18.0, 20.0
_VALUE = itemgetter(1)
_GRID = 'fill="none" stroke="#d8dde2" stroke-width=".6"'
_COLOURS = (ACCENT, "#8a5300", "#116329", "#6b3fa0", INK)
# Each series differs in more than its colour.
_DASHES = ("none", "2 2", "9 3 2 3", "12 3", "1 4")
_LIMIT_DASHES = ("6 4", "3 5", "12 5")
_MARKERS = (
    [(-3.0, -3.0), (3.0, -3.0), (3.0, 3.0), (-3.0, 3.0)],
    [(0.0, -4.0), (4.0, 3.0), (-4.0, 3.0)],
    [(0.0, -4.0), (4.0, 0.0), (0.0, 4.0), (-4.0, 0.0)],
    [(0.0, 4.0), (4.0, -3.0), (-4.0, -3.0)],
)


class Series(NamedTuple):
    name: str
    """For the legend, which leaves out a series with none."""
    points: Sequence[Point]
    style: Literal["line", "limit", "points"] = "line"


def xy_chart(
    title: str, series: Sequence[Series], x_label: str, y_label: str, say: Language
) -> Markup:
    """Values are drawn as given, on axes that include zero. Name their units in the labels."""
    plot = _Plot(title, series, 260, say, is_rounded=True)
    return plot.finish(x_label, y_label)


def span_diagram(figure: SpanDiagram, say: Language) -> Markup:
    dimension = dimension_of(figure.dimension)
    series = [
        Series(
            say.text(curve.name),
            [(x / 1000, value / dimension.shown_size) for x, value in curve.points],
            "limit" if curve.is_limit else "line",
        )
        for curve in figure.curves
        if curve.points
    ]
    effects = [each.points for each in series if each.style == "line"]
    plot = _Plot(say.text(figure.title), series, 100 if len(series) == 1 else 140, say)
    if len(effects) == 1:
        plot.shade(next(index for index, each in enumerate(series) if each.style == "line"))
    if points := [point for each in effects for point in each]:
        plot.label_peaks(points)
    for name, x in figure.marks:
        plot.mark(f"{say.text(name)}: x = {short_number(x / 1000, say)} m", x / 1000)
    return plot.finish("x (m)", unit_text(dimension.shown_unit))


class _Plot:
    def __init__(
        self,
        title: str,
        series: Sequence[Series],
        height: float,
        say: Language,
        is_rounded: bool = False,
    ) -> None:
        self.canvas, self.series, self.say = Canvas(title), series, say
        self.bottom = _TOP + height
        self.legend: list[tuple[str, str, int | None]] = []
        points = [(0.0, 0.0), *chain.from_iterable(each.points for each in series)]
        self.x_range, (low, high) = map(extent, zip(*points, strict=True))
        self.x_ticks, self.y_ticks = _ticks(*self.x_range, 8), _ticks(low, high, height / 20)
        # Room beneath for the label of a negative peak.
        self.y_range = low - (0.18 * (high - low) if low < (low - high) * 1e-6 else 0), high
        if is_rounded:
            self.x_range = self.x_ticks[0], self.x_ticks[-1]
            self.y_range = self.y_ticks[0], self.y_ticks[-1]
        self.routes = [route_of(self.placed(each.points)) for each in series]

    def placed(self, points: Iterable[Point]) -> list[Point]:
        (x_low, x_high), (y_low, y_high), bottom = self.x_range, self.y_range, self.bottom
        across, up, width, height = x_high - x_low, y_high - y_low, _RIGHT - _LEFT, bottom - _TOP
        return [
            (_LEFT + (x - x_low) / across * width, bottom - (y - y_low) / up * height)
            for x, y in points
        ]

    def shade(self, index: int) -> None:
        """Between that series and the axis."""
        points = self.series[index].points
        feet = route_of(self.placed([(points[-1][0], 0.0), (points[0][0], 0.0)]))
        self.canvas.outline(f"M{self.routes[index]} {feet}z", SHADED)

    def label_peaks(self, points: Sequence[Point]) -> None:
        noise = (self.y_ticks[-1] - self.y_ticks[0]) * 1e-6
        for sign, peak in ((1, max(points, key=_VALUE)), (-1, min(points, key=_VALUE))):
            if peak[1] * sign > noise:
                [(x, y)] = self.placed([peak])
                self.canvas.dot(x, y, 2.2)
                anchor, shift = ("end", -4) if x > _RIGHT - 50 else ("start", 4)
                y = min(y - 9 * sign, self.bottom - 8)
                words = short_number(peak[1], self.say)
                self.canvas.text(x + shift, y, words, anchor, 'font-weight="bold"')

    def mark(self, name: str, position: float) -> None:
        [(x, _)] = self.placed([(position, 0.0)])
        self.canvas.path([(x, _TOP - 4), (x, self.bottom)], CHAIN)
        self.legend.append((name, CHAIN, None))

    def finish(self, x_label: str, y_label: str) -> Markup:
        self._draw_axes(x_label, y_label)
        drawn, counts = [], dict.fromkeys(("line", "limit", "points"), 0)
        for (name, points, kind), route in zip(self.series, self.routes, strict=True):
            number = counts[kind]
            counts[kind] += 1
            colour = _COLOURS[number % len(_COLOURS)]
            if kind == "points":
                style = f'fill="#fff" stroke="{colour}" stroke-width="1.4"'
                for point in self.placed(points):
                    self._draw_marker(point, number, style)
            else:
                dashes = _LIMIT_DASHES if kind == "limit" else _DASHES
                style = (
                    f'fill="none" stroke="{"#a31515" if kind == "limit" else colour}" '
                    f'stroke-width="1.6" stroke-dasharray="{dashes[number % len(dashes)]}"'
                )
                if route:
                    self.canvas.outline(f"M{route}", style)
            drawn.append((name, style, number if kind == "points" else None))
        self.legend[:0] = [entry for entry in drawn if entry[0]]
        return self.canvas.svg(self._draw_legend(self.bottom + 40))

    def _draw_axes(self, x_label: str, y_label: str) -> None:
        canvas = self.canvas
        left, right, top, bottom = map(round, (_LEFT, _RIGHT, _TOP, self.bottom))
        lines, mark = {_GRID: "", SOLID: ""}, self.say.mark
        ticks = self.y_ticks
        for tick, (_, y) in zip(ticks, self.placed(zip(repeat(0.0), ticks)), strict=True):
            if top - 0.5 < y < bottom + 0.5:
                at = f"{y:.1f}"
                lines[_GRID if tick else SOLID] += f"M{left} {at} {right} {at}"
                canvas.tick_label(left - 5, at, number_text(tick, mark, 4), "end")
        ticks = self.x_ticks
        for tick, (x, _) in zip(ticks, self.placed(zip(ticks, repeat(0.0))), strict=True):
            if left - 0.5 < x < right + 0.5:
                at = f"{x:.1f}"
                lines[_GRID if tick else SOLID] += f"M{at} {top} {at} {bottom + 3}"
                canvas.tick_label(at, bottom + 11, number_text(tick, mark, 4), "middle")
        for style, commands in lines.items():
            canvas.outline(commands, style)
        canvas.text((_LEFT + _RIGHT) / 2, self.bottom + 25, x_label, "middle")
        middle = (_TOP + self.bottom) / 2
        canvas.text(10, middle, y_label, "middle", upright(10, middle))

    def _draw_marker(self, centre: Point, number: int, style: str) -> None:
        corners = _MARKERS[number % len(_MARKERS)]
        self.canvas.path([(centre[0] + x, centre[1] + y) for x, y in corners], style, closed=True)

    def _draw_legend(self, y: float) -> float:
        x = _LEFT
        for name, style, marker in self.legend:
            width = len(name) * LETTER + 44
            if x > _LEFT and x + width > WIDTH:
                x, y = _LEFT, y + LINE + 1
            if marker is None:
                self.canvas.path([(x, y), (x + 24, y)], style)
            else:
                self._draw_marker((x + 12, y), marker, style)
            for number, line in enumerate(wrapped(name, WIDTH - _LEFT - 34)):
                y += LINE if number else 0
                self.canvas.text(x + 29, y, line)
            x += width
        return y + 10


def _ticks(low: float, high: float, most: float) -> list[float]:
    """Round values that enclose the range."""
    least = (high - low) / most
    decade = 10.0 ** floor(log10(least))
    step = next(decade * each for each in (1, 2, 2.5, 5, 10, 20) if decade * each >= least)
    return [n * step for n in range(floor(low / step + 1e-6), ceil(high / step - 1e-6) + 1)]
