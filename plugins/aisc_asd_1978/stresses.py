"""Bending stresses in the composite beam."""

from komposit_core import (
    Area,
    Comparison,
    FloorBeam,
    Force,
    Inertia,
    Length,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    at_most,
    check,
    concrete_properties,
    condition,
    equation,
    floor,
    for_information,
    governing,
    quantity,
)

from .allowable import basic_allowable, composite_allowable
from .section import beam_in_service, effective_section, peak_of, steel_of


@equation("M_L", key="M_composite")
def moment_after_hardening(M_SD: Moment, M_live: Moment) -> Moment:
    return M_SD + M_live


@equation("S_tr_max")
def unshored_modulus_cap(M_L: Moment, M_D: Moment, S_sb: SectionModulus) -> SectionModulus:
    return (1.35 + 0.35 * M_L / M_D) * S_sb


@equation("f_b")
def shored_stress(M_D: Moment, M_L: Moment, S_eff: SectionModulus) -> Stress:
    return (M_D + M_L) / S_eff


@equation("f_b")
def unshored_stress(
    M_D: Moment, M_L: Moment, S_eff: SectionModulus, S_tr_max: SectionModulus
) -> Stress:
    return (M_D + M_L) / min(S_eff, S_tr_max)


@equation("f_b")
def stress_with_plate(f_b0: Stress, M_after: Moment, S_eff_p: SectionModulus) -> Stress:
    return f_b0 + M_after / S_eff_p


@equation("f_b")
def stress_with_tendon(
    f_b0: Stress, P: Force, A: Area, y_0: Length, y_p: Length, I: Inertia
) -> Stress:
    return f_b0 - P / A - P * (y_0 - y_p) * y_0 / I


@condition()
def cap_is_reached(S_eff: SectionModulus, S_tr_max: SectionModulus) -> bool:
    return S_eff > S_tr_max


@equation("f_st", key="f_top_before_hardening")
def top_flange_before_hardening(M_D: Moment, S_st: SectionModulus) -> Stress:
    return M_D / S_st


@equation("F_c")
def allowable_concrete_stress(k: Number, f_c_prime: Stress) -> Stress:
    return k * f_c_prime


_BEFORE_STRENGTHENING = shored_stress.named("f_b0"), unshored_stress.named("f_b0")
_local_modulus_cap = unshored_modulus_cap.named("S_tr_max", key="S_tr_max_governing")
_moment_after_plate = moment_after_hardening.named("M_after", label="moment_after_plate")


def nominal_stress(sheet: Sheet, state: floor.ElasticBeam, place: floor.Place) -> float:
    """The specification's stress at the soffit: every load on the composite section."""
    M_D, M_SD, M_live = sheet.part(floor.beam_service_moments, state.loads, place.x)
    plate, plain = state.beam.cover_plate, state.plain
    plated = state.plated if place.is_strengthened else None
    M_after = 0.0
    if plate is None or plated is None:
        M_L = sheet.step(moment_after_hardening, M_SD, M_live) if M_SD else M_live
    elif plate.before_superimposed:
        M_L, M_after = 0.0, sheet.step(_moment_after_plate, M_SD, M_live)
    else:
        M_L, M_after = M_SD, M_live

    rules = _BEFORE_STRENGTHENING if place.is_strengthened else (shored_stress, unshored_stress)
    if state.beam.shored or M_D < 1:  # with no dead moment the cap is endless
        f_b = sheet.step(rules[0], M_D, M_L, plain.S_eff)
    else:
        is_whole_peak = place.x == state.peak and not plated
        rule = unshored_modulus_cap if is_whole_peak else _local_modulus_cap
        cap = sheet.step(rule, M_L, M_D, plain.steel.S_bottom)
        f_b = sheet.step(rules[1], M_D, M_L, plain.S_eff, cap)
    if plated:
        return sheet.step(stress_with_plate, f_b, M_after, plated.S_eff)
    if state.tendon and place.is_strengthened:
        A, y_0, I, _ = plain.effective
        y_p = state.tendon.path.shown_height(sheet, place.x)
        return sheet.step(stress_with_tendon, f_b, state.tendon.P, A, y_0, y_p, I)
    return f_b


def governing_nominal_stress(sheet: Sheet, state: floor.ElasticBeam) -> tuple[float, float]:
    """The greatest on the span, and where it is."""
    place = state.worst(lambda scratch, place: nominal_stress(scratch, state, place))
    return nominal_stress(sheet, state, place), place.x


def stress_outcome(
    found: tuple[float, floor.Place], allowed: float, symbols: tuple[str, str]
) -> Comparison:
    return at_most(found[0], allowed, Stress, symbols, location=floor.at_section(found[1].x))


@check("steel-stress", concerns=FloorBeam)
def steel_stress(sheet: Sheet, beam: FloorBeam) -> Outcome:
    state = sheet.part(beam_in_service, beam)
    sheet.part(floor.beam_service_stresses, state)
    f_b, x = sheet.part(governing_nominal_stress, state)
    F_b = sheet.part(composite_allowable, beam)
    return at_most(abs(f_b), F_b, Stress, ("f_b", "F_b"), location=floor.at_section(x))


@check("staged-stress", concerns=FloorBeam)
def staged_stress(sheet: Sheet, beam: FloorBeam) -> Outcome:
    state, steel = sheet.part(beam_in_service, beam), steel_of(sheet, beam)
    F_y_bottom, F_y_top = (min(F_y, steel.f_y_web) for F_y in (steel.f_y_bottom, steel.f_y_top))
    F_bottom = basic_allowable(sheet, beam, 0.90, F_y_bottom)
    F_top = F_bottom if F_y_top == F_y_bottom else basic_allowable(sheet, beam, 0.90, F_y_top)
    bottom = state.greatest_stress(sheet, "steel_bottom", 1)
    top = state.greatest_stress(sheet, "steel_top", -1)
    outcomes = [
        stress_outcome(bottom, F_bottom, ("f_steel_bottom", "F_b")),
        stress_outcome(top, F_top, ("f_steel_top", "F_b")),
    ]
    if not beam.shored and state.plain.effective.y > steel.d:  # later loads relieve the top flange
        x = floor.peak_section(state.loads.of(state.loads.dead), beam.span)
        M_D = sheet.part(floor.beam_service_moments, state.loads, x)[0]
        f_st = sheet.step(top_flange_before_hardening, M_D, steel.S_top)
        outcomes.append(stress_outcome((f_st, floor.Place(x)), F_top, ("f_st", "F_b")))
    return governing(*outcomes)


@check("concrete-stress", concerns=FloorBeam)
def concrete_stress(sheet: Sheet, beam: FloorBeam) -> Outcome:
    state = sheet.part(beam_in_service, beam)
    f_c = concrete_properties.strength(sheet, beam.slab.concrete)
    found = [state.greatest_stress(sheet, "slab_top", -1)]
    if state.tendon:
        found += [state.greatest_stress(sheet, f, -1, True) for f in ("slab_top", "slab_bottom")]
    F_c = sheet.step(allowable_concrete_stress, 0.45, f_c)
    return stress_outcome(max(found), F_c, ("f_c", "F_c"))


@check("shoring", concerns=FloorBeam)
def shoring(sheet: Sheet, beam: FloorBeam) -> Outcome:
    loads = sheet.part(floor.beam_service_loads, beam)
    loads.live_load()
    M_D, M_SD, M_live = sheet.part(floor.beam_service_moments, loads, peak_of(sheet, beam))
    if M_D < 1:
        raise NotApplicable(Phrase("no_load_before_hardening"))
    M_L = sheet.step(moment_after_hardening, M_SD, M_live) if M_SD else M_live
    cap = sheet.step(unshored_modulus_cap, M_L, M_D, steel_of(sheet, beam).S_bottom)
    section = sheet.part(effective_section, beam)
    if sheet.holds(cap_is_reached, section.S_eff, cap):
        reason = Phrase("shoring_would_count", S=quantity(section.S_eff, SectionModulus))
    else:
        reason = Phrase("shoring_gains_nothing")
    return for_information(cap, SectionModulus, "S_tr_max", reason)
