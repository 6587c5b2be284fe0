"""Moment and shear diagrams of one combination."""

from komposit_core.calculation.dimensions import Force, Moment
from komposit_core.calculation.figures import Curve, SpanDiagram
from komposit_core.calculation.phrases import Phrase
from komposit_core.mechanics.statics.cases import Loading
from komposit_core.mechanics.statics.combinations import Combination

_STEPS = 16


def moment_diagram(loading: Loading, combination: Combination, x: float) -> SpanDiagram:
    load, L = combination.load(loading), loading.span
    places = sorted({x, *load.breaks(L), *(L * step / _STEPS for step in range(_STEPS))})
    curve = Curve(combination.name, [(place, load.moment_at(L, place)) for place in places])
    return SpanDiagram(Phrase("moment_diagram"), Moment, [curve], [(Phrase("governing"), x)])


def shear_diagram(loading: Loading, combination: Combination, x: float) -> SpanDiagram:
    load, L = combination.load(loading), loading.span
    points = []
    for place in load.breaks(L):
        for beside in (place - 1e-6, place + 1e-6):
            if 0 < beside < L:
                V = load.shear_at(L, beside)
                points.append((place, V + (load.shear or 0.0) * (1 if beside < L / 2 else -1)))
    curve = Curve(combination.name, points)
    return SpanDiagram(Phrase("shear_diagram"), Force, [curve], [(Phrase("governing"), x)])
