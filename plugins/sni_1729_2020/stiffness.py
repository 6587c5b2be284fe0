"""The lower-bound inertia: the slab counts as the steel that its force would yield."""

from komposit_core import (
    Area,
    FloorBeam,
    Force,
    Inertia,
    Length,
    Sheet,
    Stress,
    composite_girder,
    equation,
    floor,
)

from .section import (
    STEEL_MODULUS,
    plated_connection,
    shear_connection,
    slab_concrete,
    steel_of,
    working_slab,
)


@equation("C", key="C_slab")
def slab_force(Sigma_Q_n: Force, C_f: Force) -> Force:
    return min(Sigma_Q_n, C_f)


@equation("y_C")
def slab_force_height(D_t: Length, C: Force, f_c_prime: Stress, b_eff: Length) -> Length:
    return D_t - C / (2 * 0.85 * f_c_prime * b_eff)


@equation("y_C")
def slab_force_height_in_ribs(
    D_t: Length, t_c: Length, C: Force, C_1: Force, f_c_prime: Stress, b_rib: Length
) -> Length:
    return (
        D_t - (C_1 * t_c / 2 + (C - C_1) * (t_c + (C - C_1) / (2 * 0.85 * f_c_prime * b_rib))) / C
    )


@equation("C_1")
def solid_slab_force(f_c_prime: Stress, b_eff: Length, t_c: Length) -> Force:
    return 0.85 * f_c_prime * b_eff * t_c


@equation("A_prime")
def equivalent_slab_area(C: Force, F_y: Stress) -> Area:
    return C / F_y


@equation("y_LB")
def lower_bound_axis(A_s: Area, y_s: Length, A_prime: Area, y_C: Length) -> Length:
    return (A_s * y_s + A_prime * y_C) / (A_s + A_prime)


@equation("I_LB")
def lower_bound_inertia(
    I_s: Inertia, A_s: Area, y_s: Length, A_prime: Area, y_C: Length, y_LB: Length
) -> Inertia:
    return I_s + A_s * (y_LB - y_s) ** 2 + A_prime * (y_C - y_LB) ** 2


_PLAIN = lower_bound_axis, lower_bound_inertia
_PLATED = (
    lower_bound_axis.named("y_LB_p", A_s="A_sp", y_s="y_sp"),
    lower_bound_inertia.named("I_LB_p", I_s="I_sp", A_s="A_sp", y_s="y_sp", y_LB="y_LB_p"),
)


def lower_bound_stiffness(sheet: Sheet, beam: FloorBeam) -> floor.BeamStiffness:
    E, C_f = beam.steel.modulus or STEEL_MODULUS, sheet.part(shear_connection, beam).full
    I = _inertia(sheet, beam, steel_of(sheet, beam), C_f)
    if beam.cover_plate is None:
        return floor.BeamStiffness(E, I)
    steel, C_f = sheet.part(floor.plated_steel, beam), sheet.part(plated_connection, beam)
    return floor.BeamStiffness(E, I, _inertia(sheet, beam, steel, C_f))


def _inertia(
    sheet: Sheet, beam: FloorBeam, steel: composite_girder.SteelProperties, C_f: float
) -> float:
    slab, f_c = sheet.part(working_slab, beam), sheet.part(slab_concrete, beam).f_c
    C = sheet.step(slab_force, sheet.part(shear_connection, beam).at_peak, C_f)
    if len(slab.layers) > 1 and C > solid_slab_force(f_c, slab.b_eff, slab.t_c):
        C_1 = sheet.step(solid_slab_force, f_c, slab.b_eff, slab.t_c)
        b_rib = slab.layers[1].b
        y_C = sheet.step(slab_force_height_in_ribs, slab.D_t, slab.t_c, C, C_1, f_c, b_rib)
    else:
        y_C = sheet.step(slab_force_height, slab.D_t, C, f_c, slab.b_eff)
    A = sheet.step(equivalent_slab_area, C, max(layer.f_y for layer in steel.layers))
    axis, inertia = _PLATED if steel.soffit else _PLAIN
    y = sheet.step(axis, steel.A_s, steel.y_s, A, y_C)
    return sheet.step(inertia, steel.I_s, steel.A_s, steel.y_s, A, y_C, y)


DEFLECTIONS = floor.Deflections(STEEL_MODULUS, lower_bound_stiffness)
