"""The properties of the bare section that rules for buckling use."""

from math import sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Inertia, Length, SectionModulus, Warping
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.reuse import reused
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.composite_girder.steel import SteelProperties
from komposit_core.model.steel_section import Plates

_EQUAL_AREA_AXIS = Symbol("y_z", Length, "equal_area_axis")


class BucklingProperties(NamedTuple):
    """Of the three plates: fillets are left out, which is on the safe side."""

    I_yc: float
    """The top flange about the vertical axis."""
    I_yt: float
    I_y: float
    r_y: float
    J: float
    h_o: float
    """Between the flanges' centres."""
    C_w: float


@equation("I_yc")
def top_flange_minor_inertia(t_tf: Length, b_tf: Length) -> Inertia:
    return t_tf * b_tf**3 / 12


@equation("I_yt")
def bottom_flange_minor_inertia(t_bf: Length, b_bf: Length) -> Inertia:
    return t_bf * b_bf**3 / 12


@equation("I_y")
def girder_minor_inertia(I_yc: Inertia, I_yt: Inertia, D: Length, t_w: Length) -> Inertia:
    return I_yc + I_yt + D * t_w**3 / 12


@equation("r_y")
def minor_gyration_radius(I_y: Inertia, A_s: Area) -> Length:
    return sqrt(I_y / A_s)


@equation("J")
def torsion_constant(
    b_tf: Length, t_tf: Length, D: Length, t_w: Length, b_bf: Length, t_bf: Length
) -> Inertia:
    return (b_tf * t_tf**3 + D * t_w**3 + b_bf * t_bf**3) / 3


@equation("h_o")
def flange_centre_distance(D: Length, t_tf: Length, t_bf: Length) -> Length:
    return D + (t_tf + t_bf) / 2


@equation("C_w")
def warping_constant(I_yc: Inertia, I_yt: Inertia, h_o: Length) -> Warping:
    return I_yc * I_yt * h_o**2 / (I_yc + I_yt)


@equation("h", key="h_web")
def web_between_fillets(D: Length, r: Length) -> Length:
    return D - 2 * r


@equation("Z_x")
def girder_plastic_modulus(b: Length, t: Length, z: Length) -> SectionModulus:
    return b * t * z


def buckling_properties(sheet: Sheet, steel: SteelProperties) -> BucklingProperties:
    """A part: call it through `sheet.part`."""
    return _buckling_properties(sheet, steel.plates, steel.A_s)


@reused
def _buckling_properties(sheet: Sheet, plates: Plates, A_s: float) -> BucklingProperties:
    b_tf, t_tf, D, t_w, b_bf, t_bf = plates
    I_yc = sheet.step(top_flange_minor_inertia, t_tf, b_tf)
    I_yt = sheet.step(bottom_flange_minor_inertia, t_bf, b_bf)
    I_y = sheet.step(girder_minor_inertia, I_yc, I_yt, D, t_w)
    r_y = sheet.step(minor_gyration_radius, I_y, A_s)
    J = sheet.step(torsion_constant, b_tf, t_tf, D, t_w, b_bf, t_bf)
    h_o = sheet.step(flange_centre_distance, D, t_tf, t_bf)
    C_w = sheet.step(warping_constant, I_yc, I_yt, h_o)
    return BucklingProperties(I_yc, I_yt, I_y, r_y, J, h_o, C_w)


def clear_web_depth(sheet: Sheet, steel: SteelProperties) -> float:
    """h, between the fillets. A part: call it through `sheet.part`."""
    return sheet.step(web_between_fillets, steel.plates.D, steel.r)


def plastic_section_modulus(sheet: Sheet, steel: SteelProperties) -> float:
    """Z_x. A part: call it through `sheet.part`."""
    return _plastic_modulus(sheet, steel)


@reused
def _plastic_modulus(sheet: Sheet, steel: SteelProperties) -> float:
    remaining, axis = steel.A_s / 2, steel.d
    for _, b, t, y, _ in steel.layers:
        axis = y + t / 2 - min(t, remaining / b)
        remaining -= b * t
        if remaining <= 0:
            break
    sheet.given(_EQUAL_AREA_AXIS, axis)
    rows = []
    for name, b, t, y, _ in steel.layers:
        above, below = y + t / 2 - axis, axis - y + t / 2
        if above > 0 and below > 0:
            rows += [(name, (b, above, above / 2)), (name, (b, below, below / 2))]
        else:
            rows.append((name, (b, t, abs(y - axis))))
    return sheet.total(girder_plastic_modulus, rows)
