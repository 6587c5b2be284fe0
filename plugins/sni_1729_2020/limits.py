"""Limits on materials, deck and studs.

AISC 360 gives each length in inches and in rounded millimetres. Either figure is accepted.
"""

from komposit_core import (
    Comparison,
    FloorBeam,
    Force,
    Length,
    LineLoad,
    Outcome,
    Share,
    Sheet,
    Stress,
    at_least,
    at_most,
    check,
    concrete_properties,
    equation,
    exact,
    floor,
    governing,
)

from .section import STUDS, plated_connection, shear_connection, steel_of

WEAKEST_CONCRETE, STRONGEST_CONCRETE, STRONGEST_LIGHTWEIGHT = 21.0, 69.0, 41.0
NORMAL_WEIGHT = 21.2e-6  # 135 pcf
STRONGEST_STEEL = 525.0
SHORT_SPAN, AMPLE_SHARE, AMPLE_FLOW = 9144.0, 0.5, 233.5  # 30 ft and 16 kip/ft


@equation("eta", key="composite_action")
def degree_of_connection(Sigma_Q_n: Force, C_f: Force) -> Share:
    return Sigma_Q_n / C_f


@equation("q_n")
def connection_per_length(Sigma_Q_n: Force, L: Length) -> LineLoad:
    return Sigma_Q_n / (L / 2)


def studs_for_connection(sheet: Sheet, beam: FloorBeam) -> float:
    return STUDS.needed(sheet, beam, sheet.part(shear_connection, beam))


DETAILING = floor.Detailing(
    studs_for_connection,
    deepest_deck=76.2,
    narrowest_rib=50.0,
    thinnest_slab=50.0,
    least_projection=38.0,
    thickest_stud_in_deck=19.05,
    thickest_stud=25.4,
    least_stud_cover=12.7,
    diameter_per_flange=2.5,
    length_in_diameters=4.0,
    along_in_diameters=6.0,
    across_in_diameters=4.0,
    along_ribs_in_diameters=4.0,
    spacing_per_slab=8.0,
    widest_spacing=914.4,
    widest_spacing_in_ribs=914.4,
    widest_deck_fastening=450.0,
)


@check("concrete-strength", concerns=FloorBeam)
def concrete_strength(sheet: Sheet, beam: FloorBeam) -> Outcome:
    concrete = beam.slab.concrete
    f_c = exact(concrete_properties.strength(sheet, concrete))
    most = STRONGEST_CONCRETE if concrete.unit_weight >= NORMAL_WEIGHT else STRONGEST_LIGHTWEIGHT
    return governing(
        at_least(f_c, WEAKEST_CONCRETE, Stress, ("f_c_prime", "f_c_min_prime")),
        at_most(f_c, most, Stress, ("f_c_prime", "f_c_max_prime")),
    )


@check("steel-strength", concerns=FloorBeam)
def steel_strength(sheet: Sheet, beam: FloorBeam) -> Outcome:
    steel = sheet.part(floor.plated_steel, beam) if beam.cover_plate else steel_of(sheet, beam)
    F_y = max(layer.f_y for layer in steel.layers)
    return at_most(exact(F_y), STRONGEST_STEEL, Stress, ("F_y", "F_y_max"))


@check("slip-capacity", concerns=FloorBeam)
def slip_capacity(sheet: Sheet, beam: FloorBeam) -> Outcome:
    C_f, half_span, at_peak = sheet.part(shear_connection, beam)
    if beam.cover_plate:
        C_f = sheet.part(plated_connection, beam)
    eta = sheet.step(degree_of_connection, at_peak, C_f)
    q_n = sheet.step(connection_per_length, half_span, beam.span)
    ways: list[Comparison] = [
        at_least(exact(eta), AMPLE_SHARE, Share, ("eta", "eta_min")),
        at_least(q_n, AMPLE_FLOW, LineLoad, ("q_n", "q_min")),
        at_most(exact(beam.span), SHORT_SPAN, Length, ("L", "L_max")),
    ]
    return min(ways, key=lambda way: way.ratio)
