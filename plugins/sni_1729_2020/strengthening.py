"""What a cover plate gains, and what a tendon does not."""

from komposit_core import (
    FloorBeam,
    Length,
    Moment,
    NotApplicable,
    Outcome,
    Phrase,
    Sheet,
    Symbol,
    check,
    floor,
    for_information,
    quantity,
)

from .combinations import sagging_moment
from .flexure import PHI, design_moment, nominal_strength, strength_at_peak
from .section import shear_connection
from .stiffness import DEFLECTIONS

_COLUMNS = (Symbol("phi_M_n", Moment), Symbol("delta_L", Length), Symbol("delta_T", Length))


def without_strengthening(sheet: Sheet, beam: FloorBeam) -> tuple[float, float, float]:
    _, x, combination = sheet.part(sagging_moment, beam)
    connection = sheet.part(shear_connection, beam).at_peak
    M_n = nominal_strength(sheet, beam, floor.Place(x), connection, combination)
    phi_M_n = sheet.step(design_moment, PHI, M_n)
    loads = floor.loads_before_strengthening(sheet, beam)
    return phi_M_n, *DEFLECTIONS.without_strengthening(sheet, beam, loads)


@check("strengthening", concerns=FloorBeam)
def strengthening(sheet: Sheet, beam: FloorBeam) -> Outcome:
    if beam.tendon:
        no_credit = Phrase("no_rule_for_tendons")
        sheet.assume(no_credit)
        return for_information(None, Moment, "phi_M_n", no_credit)
    if beam.cover_plate is None:
        raise NotApplicable(Phrase("beam_is_not_strengthened"))
    after = (sheet.part(strength_at_peak, beam), *DEFLECTIONS.with_strengthening(sheet, beam))
    before = sheet.part(without_strengthening, beam)
    rows = [(Phrase("without_strengthening"), before), (Phrase("with_strengthening"), after)]
    sheet.table(Phrase("strengthening_compared"), _COLUMNS, rows)
    M_0, M_1 = quantity(before[0], Moment), quantity(after[0], Moment)
    reason = Phrase("strength_before_and_after", before=M_0, after=M_1)
    return for_information(before[0], Moment, "phi_M_n", reason)
