"""Steps that every code for floor beams takes in the same way."""

from collections.abc import Callable

from komposit_core.calculation.dimensions import Length, exact
from komposit_core.calculation.equation import Symbol
from komposit_core.calculation.outcome import (
    Comparison,
    NotApplicable,
    Outcome,
    Unchecked,
    at_most,
    for_information,
)
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.floor.loading import (
    SELF_PLATE,
    ServiceLoads,
    beam_loading,
    beam_service_loads,
    grouped,
)
from komposit_core.model.floor_beam import FloorBeam

_WIDTH = Symbol("b_eff", Length, "beam_effective_width")
_AS_GIVEN, _BY_RULE = Phrase("as_given"), Phrase("width_by_the_rule")

WidthRule = Callable[[Sheet, FloorBeam], float]


def width_used(sheet: Sheet, beam: FloorBeam, widest_slab: WidthRule) -> float:
    """b_eff: as given, or else the code's greatest, from the part `widest_slab`."""
    if beam.slab.effective_width is None:
        return sheet.given(_WIDTH, sheet.part(widest_slab, beam))
    return sheet.given(_WIDTH, beam.slab.effective_width, _AS_GIVEN)


def width_outcome(sheet: Sheet, beam: FloorBeam, widest_slab: WidthRule) -> Outcome:
    b_max, given = sheet.part(widest_slab, beam), beam.slab.effective_width
    if given is None:
        return for_information(b_max, Length, "b_eff", _BY_RULE)
    return at_most(exact(given), exact(b_max), Length, ("b_eff", "b_max"))


def require_unshored(beam: FloorBeam) -> None:
    if beam.shored:
        raise NotApplicable(Phrase("beam_is_shored"))


def with_construction_load(beam: FloorBeam, outcome: Comparison) -> Comparison:
    """A pass on the wet concrete alone is not earned; a failure stands."""
    if outcome.passes and not beam.loads.construction:
        raise Unchecked(Phrase("beam_needs_construction_load"))
    return outcome


def with_stud_layout(beam: FloorBeam, outcome: Comparison) -> Comparison:
    """A shortfall of evenly spaced studs is a failure only if the user placed them so."""
    is_placed = beam.studs is not None and bool(beam.studs.count or beam.studs.spacing)
    if not (outcome.passes or is_placed):
        raise Unchecked(Phrase("studs_need_placing", place=outcome.location))
    return outcome


def flange_bracing(sheet: Sheet, beam: FloorBeam) -> float:
    """The unbraced length of the top flange while the concrete is wet."""
    if beam.unbraced_length is None and beam.slab.deck and beam.slab.deck.ribs == "across":
        sheet.assume(Phrase("deck_braces_the_flange"))
        return 0.0
    return sheet.need(beam.unbraced_length, "unbraced_length")


def loads_before_strengthening(sheet: Sheet, beam: FloorBeam) -> ServiceLoads:
    """The service loads, less the weight of a cover plate."""
    loading = sheet.part(beam_loading, beam)
    if SELF_PLATE not in loading.cases:
        return sheet.part(beam_service_loads, beam)
    cases = {case: load for case, load in loading.cases.items() if case != SELF_PLATE}
    return grouped(sheet, loading._replace(cases=cases))
