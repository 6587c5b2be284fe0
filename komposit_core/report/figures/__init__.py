"""Figures as SVG that stands alone: no style sheet, no ids, and legible without colour."""

from functools import cache

from markupsafe import Markup

from komposit_core.calculation.figures import DepthDiagram, Drawing, Figure
from komposit_core.report.figures.chart import span_diagram
from komposit_core.report.figures.depth import depth_diagram
from komposit_core.report.figures.drawing import drawing
from komposit_core.report.language import Language

_BAR_LENGTH, _BAR_AT_ONE = 60, 48


def svg_of(figure: Figure, say: Language) -> Markup:
    if isinstance(figure, Drawing):
        return drawing(figure, say)
    if isinstance(figure, DepthDiagram):
        return depth_diagram(figure, say)
    return span_diagram(figure, say)


def ratio_bar(ratio: float, passes: bool) -> Markup:
    """With a tick at 1, which a failure always visibly crosses."""
    length = round(min(ratio * _BAR_AT_ONE, _BAR_LENGTH))
    return _bar(length if passes else max(length, _BAR_AT_ONE + 3), passes)


@cache
def _bar(length: int, passes: bool) -> Markup:
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" class="bar" width="{_BAR_LENGTH}" height="11" '
        f'viewBox="0 0 {_BAR_LENGTH} 11" aria-hidden="true">'
        f'<path d="M0 2h{_BAR_AT_ONE}v7H0" fill="#e3e7eb"/>'
        f'<path d="M0 2h{length}v7H0" fill="{"#5d9470" if passes else "#a31515"}"/>'
        f'<path d="M{_BAR_AT_ONE} 0h1v11h-1"/></svg>'
    )
