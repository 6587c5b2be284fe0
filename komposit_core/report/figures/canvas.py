"""A sheet of SVG, and the placing of labels on it."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain
from math import isfinite

from markupsafe import Markup

from komposit_core.calculation.figures import Point
from komposit_core.calculation.phrases import Text
from komposit_core.report.escaping import as_markup, escape, for_terminal
from komposit_core.report.language import Language
from komposit_core.report.numbers import number_text

WIDTH = 540
LINE = 13.0
"""The height of a line of text."""
LETTER = 6.1
"""A generous mean width of a letter."""
LEVEL_LABELS = 140
"""The room on the right for the names of levels."""

INK, QUIET, ACCENT = "#1b1f24", "#57606a", "#174a8b"
THIN = f'fill="none" stroke="{QUIET}" stroke-width=".6"'
SOLID = f'fill="none" stroke="{INK}"'
CHAIN = f'fill="none" stroke="{ACCENT}" stroke-width=".9" stroke-dasharray="9 3 2 3"'
SHADED = 'fill="#dbe6f4"'
_LINE = '<path d="M%.1f %.1f %.1f %.1f" %s/>'
_TEXT = '<text x="%.1f" y="%.1f" text-anchor="%s" %s>%s</text>'


class Canvas:
    def __init__(self, title: str) -> None:
        self._title = _on_one_line(title)
        self._shapes: list[str] = []
        self._texts: list[str] = []

    def path(self, points: Iterable[Point], style: str, closed: bool = False) -> None:
        if route := route_of(points):
            self._shapes.append(f'<path d="M{route}{"z" if closed else ""}" {style}/>')

    def line(self, x_1: float, y_1: float, x_2: float, y_2: float, style: str) -> None:
        self._shapes.append(_LINE % (x_1, y_1, x_2, y_2, style))

    def outline(self, commands: str, style: str) -> None:
        self._shapes.append(f'<path d="{commands}" {style}/>')

    def dot(self, x: float, y: float, radius: float, style: str = "") -> None:
        self._shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:g}" {style}/>')

    def text(self, x: float, y: float, words: str, anchor: str = "start", style: str = "") -> None:
        """`y` is the middle of the line."""
        self._texts.append(_TEXT % (x, y + 4, anchor, style, _on_one_line(words)))

    def tick_labels(self, labels: Iterable[tuple[str, str, str]], anchor: str) -> None:
        """As `text`, for numbers of ours: (x, y, digits)."""
        texts = [f'<text x="{x}" y="{y}" dy="4">{digits}</text>' for x, y, digits in labels]
        self._texts.append(f'<g text-anchor="{anchor}" fill="{QUIET}">{"".join(texts)}</g>')

    def number(self, x: float, y: float, digits: str, anchor: str, style: str = "") -> None:
        """On a white ground, so that a line behind it cannot pass for a sign."""
        width = len(digits) * LETTER + 2
        left = x - width * {"start": 0.0, "middle": 0.5, "end": 1.0}[anchor]
        self._texts.append(
            f'<rect x="{left:.1f}" y="{y - 5:.1f}" width="{width:.0f}" height="10" fill="#fff" '
            f"{style}/>"
        )
        self.text(x, y, digits, anchor, style)

    def footnote(self, top: float, words: str) -> float:
        """Returns the bottom of the note."""
        for line in wrapped(words, WIDTH - 8):
            self.text(4, top + LINE / 2, line, style=f'fill="{QUIET}"')
            top += LINE
        return top

    def svg(self, height: float) -> Markup:
        height = round(height)
        size = f'width="{WIDTH}" height="{height}"'
        return as_markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" {size} '
            f'role="img" font-family="Arial,Helvetica,sans-serif" font-size="11.5" fill="{INK}">'
            f'<title>{self._title}</title><rect {size} fill="#fff"/>'
            f"{''.join(self._shapes)}{''.join(self._texts)}</svg>"
        )


@lru_cache(maxsize=1024)
def _on_one_line(words: str) -> str:
    return escape(for_terminal(words))


def route_of(points: Iterable[Point]) -> str:
    return coordinates(tuple(chain.from_iterable(points)))


def coordinates(numbers: tuple[float, ...]) -> str:
    return ("%.1f " * len(numbers))[:-1] % numbers


def upright(x: float, y: float) -> str:
    return f'transform="rotate(-90 {x:.1f} {y:.1f})"'


def extent(values: Iterable[float]) -> tuple[float, float]:
    """The least and the greatest, never equal."""
    values = list(values)
    if not values or not isfinite(sum(values)):
        raise ValueError("a figure needs points, all finite")
    low, high = min(values), max(values)
    return (low, high) if high > low else (low, low + (abs(low) or 1.0))


def wrapped(words: str, width: float) -> list[str]:
    if len(words) * LETTER < width and words.strip():
        return [" ".join(words.split())]
    lines: list[str] = []
    for word in words.split():
        if lines and (len(lines[-1]) + len(word)) * LETTER < width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def spread(wanted: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """Centres near those `wanted` (which ascend), such that labels of `sizes` do not overlap."""
    placed, edge = [], low
    for centre, size in zip(wanted, sizes, strict=True):
        placed.append(max(centre, edge + size / 2))
        edge = placed[-1] + size / 2
    edge = max(high, low + sum(sizes))
    for index in reversed(range(len(placed))):
        placed[index] = min(placed[index], edge - sizes[index] / 2)
        edge = placed[index] - sizes[index] / 2
    return placed


def short_number(value: float, say: Language, figures: int = 4) -> str:
    return number_text(value, say.mark, figures)


def draw_levels(
    canvas: Canvas,
    levels: Iterable[tuple[Text, float, float]],
    across: tuple[float, float],
    down: tuple[float, float],
    say: Language,
) -> float:
    """Chain lines for (name, height, y), named on the right. Returns the bottom of the names."""
    ordered = sorted(levels, key=lambda level: level[2])
    labels = [
        [*wrapped(say.text(name), LEVEL_LABELS - 16), f"y = {short_number(height, say)} mm"]
        for name, height, _ in ordered
    ]
    sizes = [len(lines) * LINE + 3 for lines in labels]
    centres = spread([y for _, _, y in ordered], sizes, *down)
    (left, right), bottom = across, 0.0
    for (_, _, y), lines, centre in zip(ordered, labels, centres, strict=True):
        canvas.path([(left, y), (right, y), (right + 11, centre)], CHAIN)
        for number, line in enumerate(lines):
            bottom = centre + (number + 1 - len(lines) / 2) * LINE
            canvas.text(right + 14, bottom - LINE / 2, line, style=f'fill="{ACCENT}"')
    return bottom
