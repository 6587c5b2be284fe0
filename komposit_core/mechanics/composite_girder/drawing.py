"""The composite section, to scale."""

from collections.abc import Sequence
from math import cos, pi, sin

from komposit_core.calculation.figures import Drawing, Point, Shape
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.mechanics.composite_girder.slab import EffectiveSlab
from komposit_core.mechanics.composite_girder.steel import SteelProperties


def section_drawing(
    steel: SteelProperties, slab: EffectiveSlab, levels: Sequence[tuple[Text, float]] = ()
) -> Drawing:
    """For `sheet.figure`. `levels` are named heights, such as neutral axes."""
    plates, half, top = steel.plates, slab.b_eff / 2, slab.D_t
    underside, soffit = top - slab.t_c, top - slab.slab.thickness
    shapes = [Shape("concrete", _box(slab.b_eff, underside, top)), *_ribs(slab)]
    if slab.slab.haunch:
        shapes.append(Shape("concrete", _box(plates.b_tf, steel.d, soffit)))
    shapes.append(Shape("steel", _outline(steel)))
    if steel.soffit:
        shapes.append(Shape("steel", _box(steel.layers[-1].b, steel.soffit, 0.0)))
    for bars in slab.slab.bars or ():
        pitch = bars.spacing or 200.0
        reach = int(half / pitch - 0.25)
        shapes += [Shape("bar", [(i * pitch, top - bars.depth)]) for i in range(-reach, reach + 1)]
    measures = [
        ((-half, top), (half, top)),
        ((half, soffit), (half, top)),
        ((-half, 0.0), (-half, steel.d)),
        ((-plates.b_bf / 2, steel.soffit), (plates.b_bf / 2, steel.soffit)),
    ]
    return Drawing(Phrase("girder_section_figure"), shapes, levels, measures)


def _box(width: float, bottom: float, top: float, middle: float = 0.0) -> list[Point]:
    left, right = middle - width / 2, middle + width / 2
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _ribs(slab: EffectiveSlab) -> list[Shape]:
    deck = slab.slab.deck
    if deck is None:
        return []
    top, bottom = slab.D_t - slab.t_c, slab.D_t - slab.slab.thickness
    width, pitch = deck.mean_rib_width, deck.pitch
    if deck.ribs != "along" or not width or not pitch:
        return [Shape("void", _box(slab.b_eff, bottom, top))]
    reach = int((slab.b_eff - width) / 2 / pitch)
    return [
        Shape("concrete", _box(width, bottom, top, i * pitch)) for i in range(-reach, reach + 1)
    ]


def _outline(steel: SteelProperties) -> list[Point]:
    b_tf, t_tf, _, t_w, b_bf, t_bf = steel.plates
    r, d = steel.r, steel.d
    angles = [step * pi / 8 for step in range(5)] if r else [0.0]
    arc = [(t_w / 2 + r - r * sin(angle), r - r * cos(angle)) for angle in angles]
    right = [
        (b_bf / 2, 0.0),
        (b_bf / 2, t_bf),
        *((x, t_bf + rise) for x, rise in arc),
        *((x, d - t_tf - rise) for x, rise in reversed(arc)),
        (b_tf / 2, d - t_tf),
        (b_tf / 2, d),
    ]
    return right + [(-x, y) for x, y in reversed(right)]
