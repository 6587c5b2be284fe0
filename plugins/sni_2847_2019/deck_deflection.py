"""Deflection of a deck slab on the effective inertia, as a simple span."""

from math import sqrt

from komposit_core import (
    DeckSlab,
    Inertia,
    Length,
    Moment,
    Number,
    Outcome,
    Sheet,
    Stress,
    Symbol,
    at_most,
    check,
    concrete_properties,
    condition,
    deck_strip,
    equation,
    statics,
)

from .deck_section import cracked_section
from .materials import STEEL_MODULUS, lightweight_factor
from .options import Options

LONG_TERM_FACTOR = 2.0

_LETTERS = {"D": deck_strip.PERMANENT, "L": deck_strip.TRANSIENT}
_PERMANENT = statics.Combinations(_LETTERS, "1.0D")
_TOTAL = statics.Combinations(_LETTERS, "1.0D + 1.0L")
_DEAD_DEFLECTION = Symbol("delta_D", Length, "slab_dead_deflection", key="deflection_dead")
_TOTAL_DEFLECTION = Symbol("delta_DL", Length, "slab_total_deflection", key="deflection_total")


@equation("f_r", empirical=True)
def slab_rupture_modulus(lambda_: Number, f_c_prime: Stress) -> Stress:
    return 0.62 * lambda_ * sqrt(f_c_prime)


@equation("M_cr")
def slab_cracking_moment(f_r: Stress, n: Number, I_u: Inertia, h: Length, y_u: Length) -> Moment:
    return f_r * n * I_u / (h - y_u)


@condition()
def slab_cracks(M_a: Moment, M_cr: Moment) -> bool:
    return M_a > M_cr


@equation("I_e")
def slab_effective_inertia(M_cr: Moment, M_a: Moment, I_u: Inertia, I_cr: Inertia) -> Inertia:
    return (M_cr / M_a) ** 3 * I_u + (1 - (M_cr / M_a) ** 3) * I_cr


@equation("delta_L", key="deflection_live")
def slab_live_deflection(delta_DL: Length, delta_D: Length) -> Length:
    return delta_DL - delta_D


@equation("delta_after", key="deflection_long_term")
def slab_deflection_after_finishes(
    xi: Number, delta_D: Length, psi: Number, delta_L: Length
) -> Length:
    return xi * (delta_D + psi * delta_L) + delta_L


@equation("delta_max", key="deflection_live_limit")
def slab_deflection_limit(L: Length, k: Number) -> Length:
    return L / k


_long_term_limit = slab_deflection_limit.named("delta_max", key="deflection_long_term_limit")
_inertia_under_dead_load = slab_effective_inertia.named("I_e_D")


def immediate_deflections(sheet: Sheet, slab: DeckSlab) -> tuple[float, float]:
    """Under the permanent load, and what the live load adds."""
    n, _, I_cr = sheet.part(cracked_section, slab)
    y_u, I_u = sheet.part(deck_strip.uncracked_section, slab, n)
    f_c = concrete_properties.strength(sheet, slab.concrete)
    f_r = sheet.step(slab_rupture_modulus, lightweight_factor(sheet, slab.concrete), f_c)
    M_cr = sheet.step(slab_cracking_moment, f_r, n, I_u, slab.thickness, y_u)
    loading, E_s = sheet.part(deck_strip.strip_loading, slab), slab.deck.modulus or STEEL_MODULUS

    deflections = []
    for name, combination, inertia, symbol in (
        ("D", _PERMANENT, _inertia_under_dead_load, _DEAD_DEFLECTION),
        ("DL", _TOTAL, slab_effective_inertia, _TOTAL_DEFLECTION),
    ):
        load = statics.service_load(
            sheet, loading, name, *(c for c in loading.cases if c in combination.cases)
        )
        M_a = statics.factored_moment(sheet, loading, combination, f"M_{name}").value
        cracks = sheet.holds(slab_cracks, M_a, M_cr)
        I_e = sheet.step(inertia, M_cr, M_a, I_u, I_cr) if cracks else I_u
        deflections.append(statics.greatest_deflection(sheet, symbol, load, slab.span, E_s, I_e))
    delta_D, delta_DL = deflections
    return delta_D, sheet.step(slab_live_deflection, delta_DL, delta_D)


@check("deck-deflection-live", concerns=DeckSlab)
def live_deflection(sheet: Sheet, slab: DeckSlab) -> Outcome:
    _, delta_L = sheet.part(immediate_deflections, slab)
    is_roof = not slab.loads.live and not sheet.options(Options).fragile_finishes
    limit = sheet.step(slab_deflection_limit, slab.span, 180.0 if is_roof else 360.0)
    return at_most(delta_L, limit, Length, ("delta_L", "delta_max"))


@check("deck-deflection-long-term", concerns=DeckSlab)
def long_term_deflection(sheet: Sheet, slab: DeckSlab) -> Outcome:
    options = sheet.options(Options)
    delta_D, delta_L = sheet.part(immediate_deflections, slab)
    psi = options.sustained_live
    delta = sheet.step(slab_deflection_after_finishes, LONG_TERM_FACTOR, delta_D, psi, delta_L)
    limit = sheet.step(_long_term_limit, slab.span, 480.0 if options.fragile_finishes else 240.0)
    return at_most(delta, limit, Length, ("delta_after", "delta_max"))
