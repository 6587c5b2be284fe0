"""How much connection a beam needs, and where."""

from math import sqrt

from komposit_core import (
    Comparison,
    FloorBeam,
    Force,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    at_least,
    check,
    equation,
    floor,
    governing,
)

from .allowable import composite_allowable
from .section import STUDS, beam_in_service, plated_horizontal_shear, shear_connection


@equation("V_h_min")
def least_connection(V_h: Force) -> Force:
    return V_h / 4


@equation("M", key="M_service")
def service_moment(M_D: Moment, M_SD: Moment, M_live: Moment) -> Moment:
    return M_D + M_SD + M_live


@equation("V_1")
def connection_needed_at_peak(
    V_h: Force, M_max: Moment, F_b: Stress, S_sb: SectionModulus, S_tr: SectionModulus
) -> Force:
    return V_h * min(1, max(0.5, (M_max / F_b - S_sb) / (S_tr - S_sb))) ** 2


@equation("V_1")
def connection_relied_on(V_h_prime: Force, V_h: Force) -> Force:
    return min(V_h_prime, V_h)


@equation("beta")
def modulus_gain(V_1: Force, V_h: Force, S_tr: SectionModulus, S_sb: SectionModulus) -> Number:
    return 1 + sqrt(V_1 / V_h) * (S_tr / S_sb - 1)


@equation("V_2")
def connection_needed_at_load(V_1: Force, M: Moment, beta: Number, M_max: Moment) -> Force:
    return V_1 * max(M * beta / M_max - 1, 0) / (beta - 1)


@equation("V_2")
def connection_needed_at_end(
    V_h: Force, M: Moment, F_b: Stress, S_sb: SectionModulus, S_tr: SectionModulus
) -> Force:
    return V_h * min(1, max(0, (M / F_b - S_sb) / (S_tr - S_sb))) ** 2


_greatest_moment = service_moment.named("M_max")


def studs_for_connection(sheet: Sheet, beam: FloorBeam) -> float:
    return STUDS.needed(sheet, beam, sheet.part(shear_connection, beam))


DETAILING = floor.Detailing(
    studs_for_connection,
    deepest_deck=76.2,
    narrowest_rib=50.8,
    thinnest_slab=50.8,
    least_projection=38.1,
    thickest_stud_in_deck=19.05,
    thickest_stud=22.225,
    least_stud_cover=0.0,
    diameter_per_flange=2.5,
    length_in_diameters=4.0,
    along_in_diameters=6.0,
    across_in_diameters=4.0,
    along_ribs_in_diameters=6.0,
    spacing_per_slab=8.0,
    widest_spacing=None,
    widest_spacing_in_ribs=812.8,
)


@check("composite-action", concerns=FloorBeam)
def composite_action(sheet: Sheet, beam: FloorBeam) -> Outcome:
    V_h, _, V = sheet.part(shear_connection, beam)
    if beam.cover_plate:
        V_h = sheet.part(plated_horizontal_shear, beam)
    return at_least(V, sheet.step(least_connection, V_h), Force, ("V_h_prime", "V_h_min"))


@check("studs-to-point-loads", concerns=FloorBeam)
def studs_to_point_loads(sheet: Sheet, beam: FloorBeam) -> Outcome:
    L, loads = beam.span, sheet.part(floor.beam_service_loads, beam)
    points, ends = sorted(floor.concentrated_sections(loads.total, L)), _strengthening_ends(beam)
    if not (points or ends):
        raise NotApplicable(Phrase("no_point_loads"))
    state, connection = sheet.part(beam_in_service, beam), sheet.part(shear_connection, beam)
    section, V_h = state.plain, connection.full

    def moment(x: float) -> float:
        M_D, M_SD, M_live = sheet.part(floor.beam_service_moments, loads, x)
        sheet.note(floor.at_section(x))
        return sheet.step(service_moment, M_D, M_SD, M_live)

    def outcome(x: float, V_2: float) -> Comparison:
        V = STUDS.up_to(sheet, connection, x, L)
        symbols, place = ("V_h_prime_x", "V_2"), floor.at_section(x)
        return at_least(round(V, 3), round(V_2, 3), Force, symbols, location=place)

    outcomes = []
    if points:
        V_1, beta, M_max = _needs_of_the_peak(sheet, state, connection)
        for x in points:
            V_2 = sheet.step(connection_needed_at_load, V_1, moment(x), beta, M_max)
            outcomes.append(outcome(x, V_2))
    for x in ends:
        F_b, S_s = sheet.part(composite_allowable, beam), section.steel.S_bottom
        V_2 = sheet.step(connection_needed_at_end, V_h, moment(x), F_b, S_s, section.S_tr)
        outcomes.append(outcome(x, V_2))
    return floor.with_stud_layout(beam, governing(*outcomes))


def _strengthening_ends(beam: FloorBeam) -> list[float]:
    """Just beyond these the plain section may be fully stressed, with only some of the studs."""
    ends: tuple[float, ...] = ()
    if beam.tendon:
        ends = beam.tendon.anchorages(beam.span)
    elif beam.cover_plate:
        ends = beam.cover_plate.working_length(beam.span)
    return [x for x in ends if 0 < x < beam.span - 1e-6]


def _needs_of_the_peak(
    sheet: Sheet, state: floor.ElasticBeam, connection: floor.Connection
) -> tuple[float, float, float]:
    """V_1, beta and M_max."""
    beam, section, V_h = state.beam, state.plain, connection.full
    S_s = section.steel.S_bottom
    M_D, M_SD, M_live = sheet.part(floor.beam_service_moments, state.loads, state.peak)
    M_max = sheet.step(_greatest_moment, M_D, M_SD, M_live)
    if state.tendon or state.plated:
        V_most = sheet.part(plated_horizontal_shear, beam) if state.plated else V_h
        V_1 = sheet.step(connection_relied_on, connection.at_peak, V_most)
    else:
        F_b = sheet.part(composite_allowable, beam)
        V_1 = sheet.step(connection_needed_at_peak, V_h, M_max, F_b, S_s, section.S_tr)
    return V_1, sheet.step(modulus_gain, V_1, V_h, section.S_tr, S_s), M_max
