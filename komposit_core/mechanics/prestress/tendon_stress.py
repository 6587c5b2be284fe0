"""A girder's tendon stress at the moments for which codes limit it."""

from komposit_core.calculation.outcome import NotApplicable
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress import force, losses, places
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.model.precast_girder import PrecastGirder


def peak_after_transfer(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> float:
    prestress = sheet.part(force.prestress_at_transfer, girder, rules).prestress
    if prestress.anchored is None:
        return prestress.f
    x = prestress.anchored.peak
    sheet.note(Phrase("precast_section_at", place=places.at(x)))
    return prestress.stress_at(sheet, x)


def at_anchorages(sheet: Sheet, girder: PrecastGirder) -> float:
    """The greater of the two ends, just after anchoring."""
    tendon = girder.tendon
    if not girder.is_post_tensioned:
        sheet.need(tendon.method, "tendon.method")
        raise NotApplicable(Phrase("tendon_has_no_anchorage"))
    if tendon.itemised_losses is None or tendon.initial_stress is not None:
        sheet.assume(Phrase("initial_stress_is_uniform"))
        return sheet.need(tendon.initial_stress, "tendon.initial_stress")
    anchored = sheet.part(losses.friction_and_seating, girder, tendon.itemised_losses)
    return max(anchored.stress_at(sheet, x) for x in (0.0, girder.span))
