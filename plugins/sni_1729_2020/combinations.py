"""The strength combinations of SNI 1727:2020."""

from komposit_core import FloorBeam, Sheet, floor, statics

_LETTERS = {
    "D": (*floor.WET_CASES, *floor.SUPERIMPOSED_CASES),
    "L": ("live",),
    "Lr": ("roof_live",),
    "R": ("rain",),
    "W": ("wind",),
    "E": ("earthquake",),
}

_FLOOR_ONLY = statics.Combinations(_LETTERS, "1.4D", "1.2D + 1.6L")
_ALL = statics.Combinations(
    _LETTERS,
    "1.4D",
    *(f"1.2D + 1.6L + 0.5{roof}" for roof in ("Lr", "R")),
    *(f"1.2D + 1.6{roof} + {other}" for roof in ("Lr", "R") for other in ("1.0L", "0.5W")),
    *(f"1.2D + 1.0W + 1.0L + 0.5{roof}" for roof in ("Lr", "R")),
    "0.9D + 1.0W",
    *(f"{gravity} {sign} 1.0E" for gravity in ("1.2D + 1.0L", "0.9D") for sign in "+-"),
)

CONSTRUCTION = statics.Combinations(
    {"D": floor.WET_CASES, "C": ("construction",)}, "1.4D", "1.2D + 1.6C"
)


def strength_combinations(beam: FloorBeam) -> statics.Combinations:
    """With only dead and live load, the combinations after the first two cannot govern."""
    loads = beam.loads
    return _ALL if loads.roof_live or loads.rain or loads.wind or loads.earthquake else _FLOOR_ONLY


def sagging_moment(sheet: Sheet, beam: FloorBeam) -> statics.Effect:
    loading = sheet.part(floor.beam_loading, beam)
    moment = statics.factored_moment(sheet, loading, strength_combinations(beam))
    if moment.x == beam.span / 2:
        return moment
    return moment._replace(x=floor.peak_section(moment.combination.load(loading), beam.span))


def wet_loading(sheet: Sheet, beam: FloorBeam) -> statics.Loading:
    """Only what acts before the slab hardens."""
    span, cases, factored = sheet.part(floor.beam_loading, beam)
    wet = {case: load for case, load in cases.items() if case in CONSTRUCTION.cases}
    return statics.Loading(span, wet, factored)
