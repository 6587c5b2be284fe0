"""Sagging strength of the composite beam."""

from math import sqrt

from komposit_core import (
    Comparison,
    FloorBeam,
    Length,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    at_most,
    check,
    composite_girder,
    condition,
    equation,
    floor,
    governing,
    statics,
)

from .combinations import sagging_moment, strength_combinations
from .first_yield import first_yield
from .section import (
    STEEL_MODULUS,
    STUDS,
    elastic_section,
    peak_of,
    shear_connection,
    slab_concrete,
    steel_of,
    working_slab,
)

PHI = 0.90
LEAST_ELASTIC_SHARE = 0.25
"""Below it the studs slip too much for the effective modulus to hold."""
_AXIS, _FOR_COMPARISON = Phrase("plastic_axis"), Phrase("first_yield_for_comparison")
_COLUMNS = (Symbol("M_u", Moment), Symbol("phi_M_n", Moment))


@equation("f_cb")
def stress_block(f_c_prime: Stress) -> Stress:
    return 0.85 * f_c_prime


@equation("lambda_w")
def web_slenderness(h: Length, t_w: Length) -> Number:
    return h / t_w


@condition()
def web_is_compact(lambda_w: Number, E: Stress, F_y: Stress) -> bool:
    return lambda_w <= 3.76 * sqrt(E / F_y)


@condition()
def web_is_not_slender(lambda_w: Number, E: Stress, F_y: Stress) -> bool:
    return lambda_w <= 5.70 * sqrt(E / F_y)


@equation("M_n")
def nominal_moment(M_p: Moment) -> Moment:
    return M_p


@equation("M_n")
def yield_limited_moment(M_y: Moment, M_p: Moment) -> Moment:
    return min(M_y, M_p)


@equation("phi_M_n")
def design_moment(phi: Number, M_n: Moment) -> Moment:
    return phi * M_n


@equation("M_u", key="M_u_along_span")
def combined_moment(gamma: Number, M: Moment) -> Moment:
    return gamma * M


def web_class(sheet: Sheet, beam: FloorBeam) -> tuple[float, bool]:
    """h / t_w, and whether that is compact in flexure."""
    steel, E = steel_of(sheet, beam), beam.steel.modulus or STEEL_MODULUS
    h = composite_girder.clear_web_depth(sheet, steel)
    lambda_w = sheet.step(web_slenderness, h, steel.plates.t_w)
    return lambda_w, sheet.holds(web_is_compact, lambda_w, E, _strongest(steel))


def _strongest(steel: composite_girder.SteelProperties) -> float:
    return max(steel.f_y_top, steel.f_y_web, steel.f_y_bottom)


def is_plated(beam: FloorBeam, x: float) -> bool:
    if beam.cover_plate is None:
        return False
    start, end = beam.cover_plate.working_length(beam.span)
    return start <= x <= end


def nominal_strength(
    sheet: Sheet,
    beam: FloorBeam,
    place: floor.Place,
    connection: float,
    combination: statics.Combination | None,
) -> float:
    """M_n where the studs to the nearer support have the strength `connection`."""
    steel = sheet.part(floor.plated_steel, beam) if place.is_strengthened else steel_of(sheet, beam)
    slab, f_c = sheet.part(working_slab, beam), sheet.part(slab_concrete, beam).f_c
    block = sheet.step(stress_block, f_c)
    plastic = composite_girder.plastic_strength(sheet, steel, slab, block, connection=connection)
    sheet.figure(composite_girder.section_drawing, steel, slab, [(_AXIS, plastic.y_p)])
    lambda_w, is_compact = sheet.part(web_class, beam)
    if is_compact:
        return sheet.step(nominal_moment, plastic.M_p)
    E = beam.steel.modulus or STEEL_MODULUS
    if not sheet.holds(web_is_not_slender, lambda_w, E, _strongest(steel)):
        raise Unchecked(Phrase("web_is_too_slender"))
    combination = combination or sheet.part(sagging_moment, beam).combination
    M_y = first_yield(sheet, beam, place, connection, combination)
    return sheet.step(yield_limited_moment, M_y, plastic.M_p)


def strength_at_peak(sheet: Sheet, beam: FloorBeam) -> float:
    """φM_n. It is given even where the loads leave the check unchecked."""
    sheet.part(elastic_section, beam)
    try:
        combination = sheet.part(sagging_moment, beam).combination
    except Unchecked:
        combination = None
    x, connection = peak_of(sheet, beam), sheet.part(shear_connection, beam).at_peak
    place = floor.Place(x, is_plated(beam, x))
    M_n = nominal_strength(sheet, beam, place, connection, combination)
    phi_M_n = sheet.step(design_moment, PHI, M_n)
    if combination and sheet.part(web_class, beam)[1]:
        sheet.note(_FOR_COMPARISON)
        first_yield(sheet, beam, place, connection, combination)
    return phi_M_n


@check("flexure", concerns=FloorBeam)
def flexure(sheet: Sheet, beam: FloorBeam) -> Outcome:
    phi_M_n = sheet.part(strength_at_peak, beam)
    outcome = sheet.part(sagging_moment, beam).against(phi_M_n, Moment, ("M_u", "phi_M_n"))
    C_f, _, connection = sheet.part(shear_connection, beam)
    is_elastic = not sheet.part(web_class, beam)[1]
    if is_elastic and outcome.passes and connection < LEAST_ELASTIC_SHARE * C_f:
        raise Unchecked(Phrase("too_few_studs_for_first_yield"))
    return outcome


@check("flexure-along-span", concerns=FloorBeam)
def flexure_along_span(sheet: Sheet, beam: FloorBeam) -> Outcome:
    L, loading = beam.span, sheet.part(floor.beam_loading, beam)
    ends = [x for x in beam.cover_plate.working_length(L) if 0 < x < L] if beam.cover_plate else []
    is_uniform = floor.has_uniform_loads(loading)
    # First yield depends on the combination, so the greatest moment need not govern it.
    if is_uniform and not ends and sheet.part(web_class, beam)[1]:
        raise NotApplicable(Phrase("only_the_peak_matters"))
    connection = sheet.part(shear_connection, beam)

    def outcome(sheet: Sheet, place: floor.Place, combination: statics.Combination) -> Comparison:
        sheet.note(Phrase("combination_governs", name=combination.name, place=at(place)))
        rows = [
            (Phrase(f"case_{case}"), (factor, statics.moment_at(sheet, loading, case, place.x)))
            for case, factor in combination.factors.items()
        ]
        M_u = sheet.total(combined_moment, rows)
        V = STUDS.up_to(sheet, connection, place.x, L)
        phi_M_n = sheet.step(
            design_moment, PHI, nominal_strength(sheet, beam, place, V, combination)
        )
        symbols = ("M_u", "phi_M_n")
        return at_most(
            M_u, phi_M_n, Moment, symbols, location=at(place), combination=combination.name
        )

    def at(place: floor.Place) -> Phrase:
        return floor.at_section(place.x)

    candidates = []
    for combination in strength_combinations(beam).of(sheet, loading):
        load = combination.load(loading)
        inner = {floor.peak_section(load, L), *floor.concentrated_sections(load, L)}
        places = [floor.Place(x, is_plated(beam, x)) for x in sorted(inner) if 0 < x < L]
        candidates += [(place, combination) for place in (*places, *map(floor.Place, ends))]
    scratch = Sheet(sheet.code)
    outcomes = [outcome(scratch, *candidate) for candidate in candidates]
    rows = [
        (Phrase("section_under", place=each.location, name=each.combination), each[:2])
        for each in outcomes
    ]
    sheet.table(Phrase("sections_compared"), _COLUMNS, rows)
    worst = outcomes.index(governing(*outcomes))
    shown = outcome(sheet, *candidates[worst])
    return shown if ends or is_uniform else floor.with_stud_layout(beam, shown)


@check("uplift", concerns=FloorBeam)
def uplift(sheet: Sheet, beam: FloorBeam) -> Outcome:
    if not (beam.loads.wind or beam.loads.earthquake):
        raise NotApplicable(Phrase("moment_never_reverses"))
    statics.require_no_reversal(
        sheet, sheet.part(floor.beam_loading, beam), strength_combinations(beam)
    )
