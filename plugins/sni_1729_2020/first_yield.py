"""The moment at which the steel first yields, allowing for what it carried at each stage."""

from komposit_core import (
    FloorBeam,
    Inertia,
    Length,
    Moment,
    Number,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    Symbol,
    composite_girder,
    equation,
    floor,
    statics,
)

from .section import (
    elastic_section,
    plated_connection,
    shear_connection,
    slab_concrete,
    steel_of,
    working_slab,
)

_BOTTOM = Symbol("f_0b", Stress, "locked_in_bottom")
_TOP = Symbol("f_0t", Stress, "locked_in_top")
_ON_STEEL, _BEFORE_PLATE = Phrase("moment_on_bare_steel"), Phrase("moment_before_plate")


@equation("M_1")
def moment_on_bare_steel(gamma: Number, M: Moment) -> Moment:
    return gamma * M


@equation("M_add")
def moment_to_yield(F_y: Stress, f_0: Stress, I: Inertia, y_0: Length, y: Length) -> Moment:
    return max(F_y - abs(f_0), 0) * I / abs(y_0 - y)


@equation("M_y")
def first_yield_moment(M_1: Moment, M_2: Moment, M_add: Moment) -> Moment:
    return M_1 + M_2 + M_add


@equation("M_y")
def bare_top_flange_yields(F_y: Stress, S_st: SectionModulus) -> Moment:
    return F_y * S_st


_moment_before_plate = moment_on_bare_steel.named("M_2", label="moment_before_plate")
_bottom_yields = moment_to_yield.named(
    "M_add", key="M_add_bottom", label="bottom_yields", f_0="f_0b"
)
_top_yields = moment_to_yield.named("M_add", key="M_add_top", label="top_yields", f_0="f_0t")
_plate_yields = moment_to_yield.named("M_add", key="M_add_plate", label="plate_yields")


def first_yield(
    sheet: Sheet,
    beam: FloorBeam,
    place: floor.Place,
    connection: float,
    combination: statics.Combination,
) -> float:
    steel, plate = steel_of(sheet, beam), beam.cover_plate
    loading = sheet.part(floor.beam_loading, beam)
    slab, n = sheet.part(working_slab, beam), sheet.part(slab_concrete, beam).n

    def rows(cases: tuple[str, ...]) -> list[tuple[Phrase, tuple[float, float]]]:
        return [
            (Phrase(f"case_{case}"), (factor, statics.moment_at(sheet, loading, case, place.x)))
            for case, factor in combination.factors.items()
            if case in cases
        ]

    full = sheet.part(elastic_section, beam)
    C_f = sheet.part(shear_connection, beam).full
    section = floor.with_slip(sheet, steel, slab, full, connection, C_f).effective
    M_1 = M_2 = 0.0
    stages = []
    if not beam.shored:
        M_1 = sheet.total(moment_on_bare_steel, rows(floor.WET_CASES))
        stages.append(composite_girder.Stage(_ON_STEEL, composite_girder.bare_section(steel), M_1))
    if plate and place.is_strengthened:
        earlier = floor.WET_CASES if beam.shored else ()
        later = () if plate.before_superimposed else floor.SUPERIMPOSED_CASES
        M_2 = sheet.total(_moment_before_plate, rows((*earlier, *later)))
        stages.append(composite_girder.Stage(_BEFORE_PLATE, section, M_2))
        plated, C_f = sheet.part(floor.plated_steel, beam), sheet.part(plated_connection, beam)
        sheet.note(Phrase("steel_includes_the_plate"))
        full = composite_girder.transformed_section(sheet, plated, slab, n, "np")
        section = floor.with_slip(sheet, plated, slab, full, connection, C_f).effective

    _, y_0, I, _ = section
    f_0 = composite_girder.steel_stress(sheet, _BOTTOM, stages, 0.0) if stages else 0.0
    added = [sheet.step(_bottom_yields, min(steel.f_y_bottom, steel.f_y_web), f_0, I, y_0, 0.0)]
    F_y = min(steel.f_y_top, steel.f_y_web)
    if y_0 < steel.d:
        f_0 = composite_girder.steel_stress(sheet, _TOP, stages, steel.d) if stages else 0.0
        added.append(sheet.step(_top_yields, F_y, f_0, I, y_0, steel.d))
    elif M_1 > F_y * steel.S_top:  # later loads relieve the top flange, but too late
        return sheet.step(bare_top_flange_yields, F_y, steel.S_top)
    if plate and place.is_strengthened:
        F_y = plate.fy or beam.steel.fy
        added.append(sheet.step(_plate_yields, F_y, 0.0, I, y_0, -plate.thickness))
    return sheet.step(first_yield_moment, M_1, M_2, min(added))
