"""Influence lines and envelopes, as figures."""

from collections.abc import Sequence

import numpy as np

from komposit_core.calculation.figures import Curve, SpanDiagram
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.mechanics.bridge.analysis import terms
from komposit_core.mechanics.bridge.analysis.influence import BESIDE, Array, Kind, Lines


def curve(name: Text, x: Array, values: Array, is_limit: bool = False) -> Curve:
    """Without the places that have no value."""
    known = np.isfinite(values)
    return Curve(name, list(zip(x[known].tolist(), values[known].tolist(), strict=True)), is_limit)


def influence_line(lines: Lines, kind: Kind, section: int) -> SpanDiagram:
    x, nodes = float(lines.grid.x[section]), lines.grid.nodes
    places = np.union1d(nodes[::5], np.clip([x - BESIDE, x + BESIDE, nodes[-1]], 0, nodes[-1]))
    title = Phrase("influence_line")
    line = Curve(title, [(a, lines.ordinate(section, a)) for a in places.tolist()])
    return SpanDiagram(title, terms.ORDINATES[kind], [line], [(Phrase("this_section"), x)])


def against_resistance(
    title: Text, dimension: object, x: Array, values: Sequence[Array], limits: Array, at: float
) -> SpanDiagram:
    names = (Phrase("envelope_greatest"), Phrase("envelope_least"))
    curves = [curve(name, x, each) for name, each in zip(names, values, strict=False)]
    curves.append(curve(Phrase("envelope_resistance"), x, limits, True))
    return SpanDiagram(title, dimension, curves, [(Phrase("governing"), at)])
