"""External tendons and cover plates. The specification has no rule for tendons."""

from math import sqrt

from komposit_core import (
    Area,
    FloorBeam,
    Force,
    Length,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    at_most,
    check,
    concrete_properties,
    equation,
    floor,
    for_information,
    governing,
    quantity,
)

from .allowable import allowable_stress, basic_allowable, composite_allowable, reduced_allowable
from .section import DEFLECTIONS, beam_in_service, steel_of, tendon_of
from .stresses import governing_nominal_stress, stress_outcome

_COLUMNS = (
    *(Symbol(name, Stress) for name in ("f_b", "f_steel_bottom", "f_slab_top")),
    *(Symbol(name, Length) for name in ("delta_L", "delta_T")),
)
_NO_TENDON = Phrase("beam_has_no_tendon")


@equation("F_t", empirical=True)
def allowable_slab_tension(f_ci_prime: Stress) -> Stress:
    return 0.5 * sqrt(f_ci_prime)


@equation("f_p")
def tendon_service_stress(P: Force, A_ps: Area) -> Stress:
    return P / A_ps


@equation("F_p")
def allowable_tendon_stress(k: Number, f_py: Stress) -> Stress:
    return k * f_py


def _stressed_beam(sheet: Sheet, beam: FloorBeam) -> floor.ElasticBeam:
    if beam.tendon is None:
        raise NotApplicable(_NO_TENDON)
    return sheet.part(beam_in_service, beam)


@check("stressing-steel", concerns=FloorBeam)
def steel_at_stressing(sheet: Sheet, beam: FloorBeam) -> Outcome:
    state, steel = _stressed_beam(sheet, beam), steel_of(sheet, beam)
    bottom = state.greatest_stress(sheet, "steel_bottom", -1, stressing=True)
    top = state.greatest_stress(sheet, "steel_top", -1, stressing=True)
    F_y = min(steel.f_y_top, steel.f_y_web, steel.f_y_bottom)
    F_bottom = reduced_allowable(sheet, beam, sheet.step(allowable_stress, 0.60, F_y))
    return governing(
        stress_outcome(bottom, F_bottom, ("f_steel_bottom", "F_b")),
        stress_outcome(top, basic_allowable(sheet, beam, 0.90, F_y), ("f_steel_top", "F_b")),
    )


@check("slab-tension", concerns=FloorBeam)
def slab_tension(sheet: Sheet, beam: FloorBeam) -> Outcome:
    state, concrete = _stressed_beam(sheet, beam), beam.slab.concrete
    found = state.greatest_stress(sheet, "slab_top", 1, stressing=True)
    f_ci = concrete.fci or concrete_properties.strength(sheet, concrete)
    return stress_outcome(found, sheet.step(allowable_slab_tension, f_ci), ("f_t", "F_t"))


@check("tendon-service", concerns=FloorBeam)
def tendon_in_service(sheet: Sheet, beam: FloorBeam) -> Outcome:
    if beam.tendon is None:
        raise NotApplicable(_NO_TENDON)
    tendon = tendon_of(sheet, beam)
    f_p = sheet.step(tendon_service_stress, tendon.P, tendon.A_ps)
    F_p = sheet.step(allowable_tendon_stress, 0.80, beam.tendon.yield_strength)
    return at_most(f_p, F_p, Stress, ("f_p", "F_p"))


@check("plate-stress", concerns=FloorBeam)
def plate_stress(sheet: Sheet, beam: FloorBeam) -> Outcome:
    if beam.cover_plate is None:
        raise NotApplicable(Phrase("beam_has_no_plate"))
    found = sheet.part(beam_in_service, beam).greatest_stress(sheet, "plate", 1)
    F_b = basic_allowable(sheet, beam, 0.60, beam.cover_plate.fy or beam.steel.fy)
    return stress_outcome(found, F_b, ("f_plate", "F_b"))


def without_strengthening(sheet: Sheet, state: floor.ElasticBeam) -> tuple[float, ...]:
    loads = floor.loads_before_strengthening(sheet, state.beam)
    before = state._replace(loads=loads, plated=None, tendon=None)
    f = floor.beam_service_stresses(sheet, before)
    f_b, _ = governing_nominal_stress(sheet, before)
    deflections = DEFLECTIONS.without_strengthening(sheet, state.beam, loads)
    return f_b, f["steel_bottom"], f["slab_top"], *deflections


@check("strengthening", concerns=FloorBeam)
def strengthening(sheet: Sheet, beam: FloorBeam) -> Outcome:
    if beam.tendon is None and beam.cover_plate is None:
        raise NotApplicable(Phrase("beam_is_not_strengthened"))
    state = sheet.part(beam_in_service, beam)
    f = sheet.part(floor.beam_service_stresses, state)
    f_b, _ = sheet.part(governing_nominal_stress, state)
    after = (f_b, f["steel_bottom"], f["slab_top"], *DEFLECTIONS.with_strengthening(sheet, beam))
    before = sheet.part(without_strengthening, state)
    rows = [(Phrase("without_strengthening"), before), (Phrase("with_strengthening"), after)]
    sheet.table(Phrase("strengthening_compared"), _COLUMNS, rows)
    stresses = (before[0], f_b, sheet.part(composite_allowable, beam))
    f_0, f_1, F_b = (quantity(stress, Stress) for stress in stresses)
    reason = Phrase("stress_before_and_after", before=f_0, after=f_1, allowed=F_b)
    return for_information(before[0], Stress, "f_b", reason)
