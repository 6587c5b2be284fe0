"""The effective width, the horizontal shear, and the sections that follow from them."""

from komposit_core import (
    Area,
    FloorBeam,
    Force,
    Length,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Unchecked,
    check,
    composite_girder,
    concrete_properties,
    equation,
    floor,
    statics,
)

from .stud_load import NORMAL_WEIGHT, stud_load

STEEL_MODULUS = 200_000.0
NORMAL_CONCRETE = concrete_properties.ModulusRule(normal=4700, by_density=0.043, normal_from=0)
LIGHT_CONCRETE = NORMAL_CONCRETE._replace(normal_from=float("inf"))
STUDS = floor.StudRule(stud_load, stud="q", total="V_h_prime", full="V_h", of_nominal=0.5)

_SERVICE_CASES = (*floor.WET_CASES, *floor.SUPERIMPOSED_CASES, *floor.TRANSIENT_CASES)
_AXIS = Phrase("beam_neutral_axis")
_SHORED, _UNSHORED = Phrase("stages_when_shored"), Phrase("stages_when_unshored")


@equation("b_max")
def interior_width(L: Length, S: Length, b_tf: Length, t_s: Length) -> Length:
    return min(L / 4, S, b_tf + 16 * t_s)


@equation("b_max")
def edge_width(L: Length, S: Length, b_tf: Length, t_s: Length) -> Length:
    return min(b_tf + L / 12, (S + b_tf) / 2, b_tf + 6 * t_s)


@equation("V_h")
def horizontal_shear(f_c_prime: Stress, A_c: Area, P_y: Force) -> Force:
    return min(0.85 * f_c_prime * A_c, P_y) / 2


_plated_horizontal_shear = horizontal_shear.named("V_h_p")


def widest_slab(sheet: Sheet, beam: FloorBeam) -> float:
    rule = interior_width if beam.position == "interior" else edge_width
    if beam.overhang:
        sheet.assume(Phrase("overhang_is_load_only"))
    S = sheet.need(beam.spacing, "spacing")
    return sheet.step(rule, beam.span, S, beam.section.plates.b_tf, beam.slab.thickness)


@check("effective-width", concerns=FloorBeam)
def effective_width(sheet: Sheet, beam: FloorBeam) -> Outcome:
    return floor.width_outcome(sheet, beam, widest_slab)


def steel_of(sheet: Sheet, beam: FloorBeam) -> composite_girder.SteelProperties:
    return sheet.part(composite_girder.steel_properties, beam.section, beam.steel)


def full_section(
    sheet: Sheet, beam: FloorBeam
) -> tuple[composite_girder.EffectiveSlab, composite_girder.ElasticSection, float]:
    """The slab, the transformed section, and the n of normal-weight concrete."""
    steel, concrete = steel_of(sheet, beam), beam.slab.concrete
    b_eff = floor.width_used(sheet, beam, widest_slab)
    slab = composite_girder.effective_slab(sheet, beam.slab, steel, b_eff)
    f_c, E_s = concrete_properties.strength(sheet, concrete), beam.steel.modulus or STEEL_MODULUS
    n = concrete_properties.stiffness(sheet, concrete, f_c, E_s, NORMAL_CONCRETE).n
    section = composite_girder.transformed_section(sheet, steel, slab, n)
    sheet.figure(composite_girder.section_drawing, steel, slab, [(_AXIS, section.y)])
    return slab, section, n


def peak_of(sheet: Sheet, beam: FloorBeam) -> float:
    """Where the service moment is greatest. Every stress is unchecked if the loads are unknown."""
    try:
        loading = sheet.part(floor.beam_loading, beam)
    except Unchecked:
        return beam.span / 2
    if floor.has_uniform_loads(loading):
        return beam.span / 2
    total = statics.superposed(
        (1.0, load) for case, load in loading.cases.items() if case in _SERVICE_CASES
    )
    return floor.peak_section(total, beam.span)


def shear_connection(sheet: Sheet, beam: FloorBeam) -> floor.Connection:
    slab = sheet.part(full_section, beam)[0]
    f_c = concrete_properties.strength(sheet, beam.slab.concrete)
    P_y = composite_girder.steel_yield_force(sheet, steel_of(sheet, beam))
    V_h = sheet.step(horizontal_shear, f_c, slab.A_c, P_y)
    return STUDS.connection(sheet, beam, V_h, peak_of(sheet, beam))


def effective_section(sheet: Sheet, beam: FloorBeam) -> floor.CompositeSection:
    slab, full, _ = sheet.part(full_section, beam)
    V_h, _, V = sheet.part(shear_connection, beam)
    return floor.with_slip(sheet, steel_of(sheet, beam), slab, full, V, V_h)


def plated_horizontal_shear(sheet: Sheet, beam: FloorBeam) -> float:
    P_y = composite_girder.steel_yield_force(sheet, sheet.part(floor.plated_steel, beam))
    f_c = concrete_properties.strength(sheet, beam.slab.concrete)
    return sheet.step(_plated_horizontal_shear, f_c, sheet.part(full_section, beam)[0].A_c, P_y)


def plated_section(sheet: Sheet, beam: FloorBeam) -> floor.CompositeSection:
    slab, _, n = sheet.part(full_section, beam)
    steel = sheet.part(floor.plated_steel, beam)
    sheet.note(Phrase("steel_includes_the_plate"))
    full = composite_girder.transformed_section(sheet, steel, slab, n, "np")
    sheet.figure(composite_girder.section_drawing, steel, slab, [(_AXIS, full.y)])
    V = sheet.part(shear_connection, beam).at_peak
    return floor.with_slip(sheet, steel, slab, full, V, sheet.part(plated_horizontal_shear, beam))


def tendon_of(sheet: Sheet, beam: FloorBeam) -> floor.ExternalTendon:
    sheet.part(floor.external_tendon_force, beam)
    section = sheet.part(effective_section, beam).effective
    loads, E_s = sheet.part(floor.beam_service_loads, beam), beam.steel.modulus or STEEL_MODULUS
    return sheet.part(floor.external_tendon, beam, loads, section, E_s)


def beam_in_service(sheet: Sheet, beam: FloorBeam) -> floor.ElasticBeam:
    plain = sheet.part(effective_section, beam)
    plated = sheet.part(plated_section, beam) if beam.cover_plate else None
    tendon = tendon_of(sheet, beam) if beam.tendon else None
    loads = sheet.part(floor.beam_service_loads, beam)
    loads.live_load()
    sheet.note(_SHORED if beam.shored else _UNSHORED)
    if beam.cover_plate:
        shared = beam.cover_plate.before_superimposed
        sheet.assume(Phrase("plate_shares_later_loads" if shared else "plate_shares_live_load"))
    return floor.ElasticBeam(beam, loads, peak_of(sheet, beam), plain, plated, tendon)


def deflection_stiffness(sheet: Sheet, beam: FloorBeam) -> floor.BeamStiffness:
    E_s, concrete = beam.steel.modulus or STEEL_MODULUS, beam.slab.concrete
    sections = [sheet.part(effective_section, beam)]
    shears = [sheet.part(shear_connection, beam).full]
    if beam.cover_plate:
        sections.append(sheet.part(plated_section, beam))
        shears.append(sheet.part(plated_horizontal_shear, beam))
    if concrete.unit_weight < NORMAL_WEIGHT and not (concrete.modulus or concrete.modular_ratio):
        sheet.note(Phrase("lightweight_is_softer"))
        f_c = concrete_properties.strength(sheet, concrete)
        n = concrete_properties.stiffness(sheet, concrete, f_c, E_s, LIGHT_CONCRETE).n
        V = sheet.part(shear_connection, beam).at_peak
        for index, ((steel, slab, *_), V_h) in enumerate(zip(sections, shears, strict=True)):
            full = composite_girder.transformed_section(
                sheet, steel, slab, n, "np" if index else "n"
            )
            sections[index] = floor.with_slip(sheet, steel, slab, full, V, V_h)
    return floor.BeamStiffness(E_s, *(section.effective.I for section in sections))


DEFLECTIONS = floor.Deflections(STEEL_MODULUS, deflection_stiffness, tendon_of)
