"""Charts of y against x, and the diagrams along a span that are drawn as such."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import repeat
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
    coordinates,
    extent,
    short_number,
    upright,
    wrapped,
)
from komposit_core.report.language import Language
from komposit_core.report.numbers import number_texts, unit_text

_LEFT, _RIGHT, _TOP = 66.0, WIDTH - 18.0, 20.0
_STEPS = (1, 2, 2.5, 5, 10, 20)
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
    size = dimension.shown_size
    series = [
        Series(
            say.text(curve.name),
            [(x / 1000, value / size) for x, value in curve.points],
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
        xs, ys = [0.0], [0.0]
        for each in series:
            for x, y in each.points:
                xs.append(x)
                ys.append(y)
        self.x_range, (low, high) = extent(xs), extent(ys)
        self.x_ticks, self.y_ticks = _ticks(*self.x_range, 8), _ticks(low, high, height / 20)
        # Room beneath for the label of a negative peak.
        self.y_range = low - (0.18 * (high - low) if low < (low - high) * 1e-6 else 0), high
        if is_rounded:
            self.x_range = self.x_ticks[0], self.x_ticks[-1]
            self.y_range = self.y_ticks[0], self.y_ticks[-1]
        (x_low, x_high), (y_low, y_high) = self.x_range, self.y_range
        self.across, self.up = (_RIGHT - _LEFT) / (x_high - x_low), height / (y_high - y_low)
        self.origin = _LEFT - x_low * self.across, self.bottom + y_low * self.up
        self.routes = [self.route(each.points) for each in series]

    def place(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.across, self.origin[1] - y * self.up

    def route(self, points: Iterable[Point]) -> str:
        (x_0, y_0), across, up, numbers = self.origin, self.across, self.up, []
        for x, y in points:
            numbers.append(x_0 + x * across)
            numbers.append(y_0 - y * up)
        return coordinates(tuple(numbers))

    def shade(self, index: int) -> None:
        """Between that series and the axis."""
        points = self.series[index].points
        feet = self.route(((points[-1][0], 0.0), (points[0][0], 0.0)))
        self.canvas.outline(f"M{self.routes[index]} {feet}z", SHADED)

    def label_peaks(self, points: Sequence[Point]) -> None:
        noise = (self.y_ticks[-1] - self.y_ticks[0]) * 1e-6
        for sign, peak in ((1, max(points, key=_VALUE)), (-1, min(points, key=_VALUE))):
            if peak[1] * sign > noise:
                x, y = self.place(*peak)
                self.canvas.dot(x, y, 2.2)
                anchor, shift = ("end", -4) if x > _RIGHT - 50 else ("start", 4)
                y = min(y - 9 * sign, self.bottom - 8)
                words = short_number(peak[1], self.say)
                self.canvas.text(x + shift, y, words, anchor, 'font-weight="bold"')

    def mark(self, name: str, position: float) -> None:
        x, _ = self.place(position, 0.0)
        self.canvas.line(x, _TOP - 4, x, self.bottom, CHAIN)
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
                for point in points:
                    self._draw_marker(self.place(*point), number, style)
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
        canvas, mark = self.canvas, self.say.mark
        left, right, top, foot = (f"{at:.0f}" for at in (_LEFT, _RIGHT, _TOP, self.bottom + 3))
        ys, y_digits = _marked(self.y_ticks, self.y_range, self.bottom, _TOP, mark)
        xs, x_digits = _marked(self.x_ticks, self.x_range, _LEFT, _RIGHT, mark)
        grid = [f"M{left} {y} {right} {y}" for y in ys] + [f"M{x} {top} {x} {foot}" for x in xs]
        axes = [
            line for line, digits in zip(grid, y_digits + x_digits, strict=True) if digits == "0"
        ]
        canvas.outline("".join(grid), _GRID)
        canvas.outline("".join(axes), SOLID)
        canvas.tick_labels(zip(repeat(f"{_LEFT - 5:.0f}"), ys, y_digits), "end")
        canvas.tick_labels(zip(xs, repeat(f"{self.bottom + 11:.0f}"), x_digits), "middle")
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
                self.canvas.line(x, y, x + 24, y, style)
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
    step = decade * _STEPS[bisect_left(_STEPS, least / decade)]
    return [n * step for n in range(floor(low / step + 1e-6), ceil(high / step - 1e-6) + 1)]


def _marked(
    ticks: Sequence[float], limits: Point, start: float, end: float, mark: str
) -> tuple[list[str], list[str]]:
    """The coordinate and the label of each tick that lies on an axis."""
    low, high = limits
    scale = (end - start) / (high - low)
    margin = 0.5 / abs(scale)
    shown = tuple([tick for tick in ticks if low - margin < tick < high + margin])
    places = tuple([start + (tick - low) * scale for tick in shown])
    return coordinates(places).split(), number_texts(shown, mark)
