"""The hardened slab in service: deflection and shrinkage steel."""

from komposit_core import (
    Area,
    DeckSlab,
    Inertia,
    Length,
    Number,
    Outcome,
    Sheet,
    Symbol,
    at_least,
    at_most,
    check,
    deck_strip,
    equation,
    statics,
)

from .materials import STEEL_MODULUS
from .point_loads import FOR_MOMENT, shared_loading
from .section import cracked_section

_LIVE = Symbol("delta_L", Length, "slab_live_deflection", key="deflection_live")
_TOTAL = Symbol("delta_T", Length, "slab_total_deflection", key="deflection_total")


@equation("I_d")
def average_inertia(I_u: Inertia, I_cr: Inertia) -> Inertia:
    return (I_u + I_cr) / 2


@equation("delta_max", key="deflection_live_limit")
def slab_deflection_limit(L: Length, k: Number) -> Length:
    return L / k


@equation("A_mesh_min", empirical=True)
def least_mesh(b: Length, h_c: Length) -> Area:
    return max(0.00075 * b * h_c, 0.059 * b)


_total_limit = slab_deflection_limit.named("delta_max", key="deflection_total_limit")


def deflection_inertia(sheet: Sheet, slab: DeckSlab) -> float:
    n, _, I_cr = sheet.part(cracked_section, slab)
    _, I_u = sheet.part(deck_strip.uncracked_section, slab, n)
    return sheet.step(average_inertia, I_u, I_cr)


@check("deflection-live", concerns=DeckSlab)
def live_deflection(sheet: Sheet, slab: DeckSlab) -> Outcome:
    I_d, E_s = sheet.part(deflection_inertia, slab), slab.deck.modulus or STEEL_MODULUS
    load = deck_strip.transient_load(sheet, _loading(sheet, slab))
    delta = statics.greatest_deflection(sheet, _LIVE, load, slab.span, E_s, I_d)
    limit = sheet.step(slab_deflection_limit, slab.span, 360.0)
    return at_most(delta, limit, Length, ("delta_L", "delta_max"))


@check("deflection-total", concerns=DeckSlab)
def total_deflection(sheet: Sheet, slab: DeckSlab) -> Outcome:
    I_d, E_s = sheet.part(deflection_inertia, slab), slab.deck.modulus or STEEL_MODULUS
    loading = _loading(sheet, slab)
    sheet.need(slab.loads.live or slab.loads.roof_live or None, "loads.live")
    # Unpropped, the bare deck has already taken the wet concrete.
    permanent = deck_strip.PERMANENT if slab.shored or slab.props else ("superimposed", "wearing")
    load = statics.service_load(sheet, loading, "T", *permanent, *deck_strip.TRANSIENT)
    delta = statics.greatest_deflection(sheet, _TOTAL, load, slab.span, E_s, I_d)
    return at_most(
        delta, sheet.step(_total_limit, slab.span, 240.0), Length, ("delta_T", "delta_max")
    )


@check("shrinkage-steel", concerns=DeckSlab)
def shrinkage_steel(sheet: Sheet, slab: DeckSlab) -> Outcome:
    b, _, h_c, _ = sheet.part(deck_strip.strip_geometry, slab)
    least, A_s = sheet.step(least_mesh, b, h_c), deck_strip.layer_area(sheet, slab.mesh, "mesh")
    return at_least(A_s, least, Area, ("A_mesh", "A_mesh_min"))


def _loading(sheet: Sheet, slab: DeckSlab) -> statics.Loading:
    return shared_loading(sheet, slab, FOR_MOMENT)
