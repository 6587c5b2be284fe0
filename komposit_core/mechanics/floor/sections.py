"""The sections of a floor beam: with and without a cover plate, fully and partly connected."""

from math import sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Force, Inertia, Length, SectionModulus
from komposit_core.calculation.equation import condition, equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.composite_girder import (
    EffectiveSlab,
    ElasticSection,
    SteelProperties,
    steel_properties,
    with_cover_plate,
)
from komposit_core.model.floor_beam import FloorBeam


class CompositeSection(NamedTuple):
    steel: SteelProperties
    slab: EffectiveSlab
    full: ElasticSection
    """Without slip. Stresses in the concrete are found on it."""
    effective: ElasticSection
    """With the slip of a partial connection."""
    S_tr: float
    S_eff: float
    """Both are to the soffit of the beam itself, above any cover plate."""


@equation("S_tr")
def transformed_bottom_modulus(I_n: Inertia, y_n: Length) -> SectionModulus:
    return I_n / y_n


@condition()
def connection_is_partial(V: Force, V_full: Force) -> bool:
    return V < V_full


@equation("S_eff")
def slipping_modulus(
    S_sb: SectionModulus, V: Force, V_full: Force, S_tr: SectionModulus
) -> SectionModulus:
    return S_sb + sqrt(V / V_full) * (S_tr - S_sb)


@equation("I_eff")
def slipping_inertia(I_s: Inertia, V: Force, V_full: Force, I_n: Inertia) -> Inertia:
    return I_s + sqrt(V / V_full) * (I_n - I_s)


@equation("A_eff")
def slipping_area(A_s: Area, V: Force, V_full: Force, A_n: Area) -> Area:
    return A_s + sqrt(V / V_full) * (A_n - A_s)


@equation("y_eff")
def slipping_axis(I_eff: Inertia, S_eff: SectionModulus) -> Length:
    return I_eff / S_eff


_PLAIN = (
    transformed_bottom_modulus,
    slipping_modulus,
    slipping_inertia,
    slipping_area,
    slipping_axis,
)
_PLATED = (
    transformed_bottom_modulus.named("S_tr_p", I_n="I_np", y_n="y_np"),
    slipping_modulus.named("S_eff_p", S_sb="S_sp", S_tr="S_tr_p"),
    slipping_inertia.named("I_eff_p", I_s="I_sp", I_n="I_np"),
    slipping_area.named("A_eff_p", A_s="A_sp", A_n="A_np"),
    slipping_axis.named("y_eff_p", I_eff="I_eff_p", S_eff="S_eff_p"),
)
_plated_steel_modulus = transformed_bottom_modulus.named(
    "S_sp", label="plated_steel_modulus", I_n="I_sp", y_n="y_sp"
)


def plated_steel(sheet: Sheet, beam: FloorBeam) -> SteelProperties:
    """The steel with its cover plate. A part: call it through `sheet.part`."""
    plate = sheet.need(beam.cover_plate, "cover_plate")
    steel = sheet.part(steel_properties, beam.section, beam.steel)
    if plate.working_length(beam.span) != (0.0, beam.span):
        sheet.assume(Phrase("plate_ends_do_not_count"))
    return with_cover_plate(sheet, steel, plate.width, plate.thickness, plate.fy or beam.steel.fy)


def with_slip(
    sheet: Sheet,
    steel: SteelProperties,
    slab: EffectiveSlab,
    full: ElasticSection,
    V: float,
    V_full: float,
) -> CompositeSection:
    """Between the steel and the full section, by the root of the connection's share V / V_full."""
    modulus, weakened, inertia, area, axis = _PLATED if steel.soffit else _PLAIN
    S_tr = sheet.step(modulus, full.I, full.y)
    if not sheet.holds(connection_is_partial, V, V_full):
        return CompositeSection(steel, slab, full, full, S_tr, S_tr)
    S_s = steel.S_bottom
    if steel.soffit:
        S_s = sheet.step(_plated_steel_modulus, steel.I_s, steel.y_s)
    S_eff = sheet.step(weakened, S_s, V, V_full, S_tr)
    I = sheet.step(inertia, steel.I_s, V, V_full, full.I)
    A = sheet.step(area, steel.A_s, V, V_full, full.A)
    effective = ElasticSection(A, sheet.step(axis, I, S_eff), I, full.n)
    return CompositeSection(steel, slab, full, effective, S_tr, S_eff)
