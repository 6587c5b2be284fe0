"""The moment that a laboratory slab carried."""

from komposit_core.calculation.dimensions import Force, Length, LineLoad, Moment
from komposit_core.calculation.equation import equation
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.deck_strip.loading import self_weight
from komposit_core.model.deck import STRIP_WIDTH
from komposit_core.model.deck_slab import DeckSlab, LoadTest


@equation("M_test")
def two_point_moment(
    P: Force, a: Length, b: Length, b_test: Length, w_self: LineLoad, L: Length
) -> Moment:
    return P * a / 2 * b / b_test + w_self * L**2 / 8


def measured_moment(sheet: Sheet, slab: DeckSlab, test: LoadTest) -> float:
    """On the strip. A specimen carries its own weight, whatever `loads` says."""
    w = self_weight(sheet, slab)
    return sheet.step(
        two_point_moment, test.load, test.shear_span, STRIP_WIDTH, test.width, w, slab.span
    )
