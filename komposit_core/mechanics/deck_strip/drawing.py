"""The slab's section, two ribs wide."""

from komposit_core.calculation.figures import Drawing, Point, Shape
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.deck_slab import DeckSlab


def show_cracked_section(sheet: Sheet, slab: DeckSlab, y_cc: float) -> None:
    """Draw it with its neutral axis, if the shape of the ribs is known."""
    if slab.deck.pitch and slab.deck.mean_rib_width:
        sheet.figure(_drawing, slab, slab.deck.pitch, slab.deck.mean_rib_width, y_cc)


def _drawing(slab: DeckSlab, pitch: float, mean_width: float, y_cc: float) -> Drawing:
    deck, h, width = slab.deck, slab.thickness, 2 * pitch
    top, bottom = (deck.rib_top or mean_width) / 2, (deck.rib_bottom or mean_width) / 2
    soffit: list[Point] = [(0.0, deck.depth)]
    for x in (pitch / 2, 3 * pitch / 2):
        soffit += [(x - top, deck.depth), (x - bottom, 0), (x + bottom, 0), (x + top, deck.depth)]
    soffit.append((width, deck.depth))
    sheet_top = [(x, y + (deck.thickness or 1.0)) for x, y in reversed(soffit)]
    shapes = [Shape("concrete", [*soffit, (width, h), (0, h)]), Shape("steel", soffit + sheet_top)]
    for layer in (slab.mesh, slab.top_bars):
        if layer and layer.cover and layer.diameter and layer.spacing:
            y, count = h - layer.cover - layer.diameter / 2, round(width / layer.spacing)
            start = (width - (count - 1) * layer.spacing) / 2
            shapes += [Shape("bar", [(start + n * layer.spacing, y)]) for n in range(count)]
    return Drawing(
        Phrase("cracked_section"),
        shapes,
        levels=[(Phrase("strip_neutral_axis"), h - y_cc)],
        measures=[
            ((0, 0), (0, h)),
            ((0, 0), (0, deck.depth)),
            ((pitch / 2, 0), (3 * pitch / 2, 0)),
        ],
    )
