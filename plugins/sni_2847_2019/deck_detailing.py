"""Shrinkage steel and cover in a deck slab."""

from komposit_core import (
    Area,
    DeckSlab,
    Length,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    at_least,
    at_most,
    check,
    condition,
    deck_strip,
    equation,
    governing,
)

_LEAST_RATIO = Symbol("rho_min", Number, "least_ratio")
MILD_STEEL_RATIO = 0.002
INDOOR_COVER, EXPOSED_COVER, EXPOSED_COVER_OF_LARGE_BARS = 20.0, 40.0, 50.0
LARGEST_SMALL_BAR = 16.0


@condition(empirical=True)
def is_mild_steel(f_y: Stress) -> bool:
    return f_y < 420


@equation("rho_min", empirical=True)
def least_ratio(f_y: Stress) -> Number:
    return max(0.0018 * 420 / f_y, 0.0014)


@equation("A_mesh_min")
def least_mesh(rho_min: Number, b: Length, h_c: Length) -> Area:
    return rho_min * b * h_c


@equation("s_max", key="s_mesh_max", empirical=True)
def widest_mesh_spacing(h_c: Length) -> Length:
    return min(5 * h_c, 450)


def least_steel_ratio(sheet: Sheet, f_y: float | None, key: str) -> float:
    if f_y is None:
        sheet.assume(Phrase("mild_steel_assumed", key=f"{key}.fy"))
    if f_y is None or sheet.holds(is_mild_steel, f_y):
        return sheet.given(_LEAST_RATIO, MILD_STEEL_RATIO)
    return sheet.step(least_ratio, f_y)


@check("deck-shrinkage-steel", concerns=DeckSlab)
def shrinkage_steel(sheet: Sheet, slab: DeckSlab) -> Outcome:
    b, _, h_c, _ = sheet.part(deck_strip.strip_geometry, slab)
    mesh = sheet.need(slab.mesh, "mesh")
    least = sheet.step(least_mesh, least_steel_ratio(sheet, mesh.fy, "mesh"), b, h_c)
    return at_least(
        deck_strip.layer_area(sheet, mesh, "mesh"), least, Area, ("A_mesh", "A_mesh_min")
    )


@check("deck-shrinkage-spacing", concerns=DeckSlab)
def shrinkage_spacing(sheet: Sheet, slab: DeckSlab) -> Outcome:
    s = sheet.need(sheet.need(slab.mesh, "mesh").spacing, "mesh.spacing")
    s_max = sheet.step(widest_mesh_spacing, sheet.part(deck_strip.strip_geometry, slab).h_c)
    return at_most(s, s_max, Length, ("s", "s_max"))


@check("deck-cover", concerns=DeckSlab)
def cover(sheet: Sheet, slab: DeckSlab) -> Outcome:
    layers = {"mesh": sheet.need(slab.mesh, "mesh")}
    if slab.top_bars is not None:
        layers["top_bars"] = slab.top_bars
    comparisons = []
    for key, layer in layers.items():
        least = INDOOR_COVER
        if slab.exposed:
            is_small = sheet.need(layer.diameter, f"{key}.diameter") <= LARGEST_SMALL_BAR
            least = EXPOSED_COVER if is_small else EXPOSED_COVER_OF_LARGE_BARS
        provided = sheet.need(layer.cover, f"{key}.cover")
        comparisons.append(at_least(provided, least, Length, ("c_c", "c_c_min"), location=key))
    return governing(*comparisons)
