"""Top bars over supports. The deck is only a form here, and the ribs take the compression."""

from typing import NamedTuple

from komposit_core import (
    Area,
    DeckSlab,
    Length,
    LineLoad,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Unchecked,
    at_least,
    at_most,
    check,
    concrete_properties,
    condition,
    deck_strip,
    equation,
    governing,
    statics,
)

from .combinations import STRENGTH
from .deck_detailing import least_steel_ratio
from .deck_flexure import design_moment
from .deck_shear import ribs_width
from .materials import STEEL_MODULUS, block_factor, flexure_factor, yield_strain

LEAST_STRAIN = 0.004

_compression_width = ribs_width.named("b_r")
_design_hogging_moment = design_moment.named("phi_M_n_neg", M_n="M_n_neg")


class HoggingSection(NamedTuple):
    A_s: float
    f_y: float
    d: float
    a: float
    epsilon_t: float


@equation("d_top")
def top_bar_depth(h: Length, z_top: Length) -> Length:
    return h - z_top


@equation("a_neg")
def block_in_ribs(A_top: Area, f_y: Stress, f_c_prime: Stress, b_r: Length) -> Length:
    return A_top * f_y / (0.85 * f_c_prime * b_r)


@equation("epsilon_t")
def top_bar_strain(d_top: Length, beta_1: Number, a_neg: Length) -> Number:
    return 0.003 * (beta_1 * d_top / a_neg - 1)


@condition()
def top_bars_yield(epsilon_t: Number, epsilon_ty: Number) -> bool:
    return epsilon_t >= epsilon_ty


@equation("M_n_neg")
def hogging_strength(A_top: Area, f_y: Stress, d_top: Length, a_neg: Length) -> Moment:
    return A_top * f_y * (d_top - a_neg / 2)


@condition()
def coefficients_apply(w_L: LineLoad, w_D: LineLoad) -> bool:
    return w_L <= 3 * w_D


@equation("M_coef")
def moment_by_coefficient(w_u: LineLoad, L: Length, k: Number) -> Moment:
    return w_u * L**2 / k


@equation("A_top_min")
def least_top_steel(rho_min: Number, A_c: Area) -> Area:
    return rho_min * A_c


@equation("s_max", key="s_top_max", empirical=True)
def widest_top_bar_spacing(h: Length) -> Length:
    return min(3 * h, 450)


def hogging_section(sheet: Sheet, slab: DeckSlab) -> HoggingSection:
    b, h, _, _ = sheet.part(deck_strip.strip_geometry, slab)
    deck, bars = slab.deck, sheet.need(slab.top_bars, "top_bars")
    A_s, f_y = deck_strip.layer_area(sheet, bars, "top_bars"), sheet.need(bars.fy, "top_bars.fy")
    d = sheet.step(top_bar_depth, h, deck_strip.layer_depth(sheet, bars, "top_bars"))
    mean = sheet.need(deck.mean_rib_width, "deck.rib_width")
    if deck.rib_bottom is None:
        sheet.assume(Phrase("rib_taken_as_rectangle"))
    narrowest = min(deck.rib_top or mean, deck.rib_bottom or mean)
    b_r = sheet.step(_compression_width, narrowest, b, sheet.need(deck.pitch, "deck.pitch"))
    f_c = concrete_properties.strength(sheet, slab.concrete)
    a = sheet.step(block_in_ribs, A_s, f_y, f_c, b_r)
    epsilon_t = sheet.step(top_bar_strain, d, block_factor(sheet, f_c), a)
    return HoggingSection(A_s, f_y, d, a, epsilon_t)


def interior_hogging(sheet: Sheet, slab: DeckSlab) -> statics.Effect:
    """By the coefficients of 6.5 within their conditions, and by elastic theory beyond."""
    loading = sheet.part(deck_strip.strip_loading, slab)
    if not loading.factored and all(load.is_uniform for load in loading.cases.values()):
        w_L = deck_strip.transient_load(sheet, loading).uniform
        w_D = statics.service_load(sheet, loading, "D", *deck_strip.PERMANENT).uniform
        if sheet.holds(coefficients_apply, w_L, w_D):
            w_u = deck_strip.uniform_load(sheet, loading, STRENGTH)
            k = 9.0 if slab.spans == 2 else 10.0
            return w_u._replace(value=sheet.step(moment_by_coefficient, w_u.value, slab.span, k))
    return sheet.part(deck_strip.interior_moment, loading, STRENGTH)


@check("deck-negative-flexure", concerns=DeckSlab)
def negative_flexure(sheet: Sheet, slab: DeckSlab) -> Outcome:
    _require_hogging(slab)
    demands = []
    if slab.is_continuous:
        demands.append((Phrase("first_interior_support"), sheet.part(interior_hogging, slab)))
    if slab.cantilever is not None:
        loading = sheet.part(deck_strip.strip_loading, slab)
        root = sheet.part(deck_strip.cantilever_moment, loading, STRENGTH, slab.cantilever)
        demands.append((Phrase("cantilever_root"), root))
    A_s, f_y, d, a, epsilon_t = sheet.part(hogging_section, slab)
    epsilon_ty = sheet.step(yield_strain, f_y, STEEL_MODULUS)
    if not sheet.holds(top_bars_yield, epsilon_t, epsilon_ty):
        raise Unchecked(Phrase("top_bars_do_not_yield"))
    phi = sheet.step(flexure_factor, epsilon_t, epsilon_ty)
    phi_M_n = sheet.step(_design_hogging_moment, phi, sheet.step(hogging_strength, A_s, f_y, d, a))
    symbols = ("M_u_neg", "phi_M_n_neg")
    return governing(
        *(M.against(phi_M_n, Moment, symbols)._replace(location=place) for place, M in demands)
    )


@check("deck-top-bar-strain", concerns=DeckSlab)
def ductility(sheet: Sheet, slab: DeckSlab) -> Outcome:
    _require_hogging(slab)
    epsilon_t = sheet.part(hogging_section, slab).epsilon_t
    return at_least(epsilon_t, LEAST_STRAIN, Number, ("epsilon_t", "epsilon_t_min"))


@check("deck-top-bar-minimum", concerns=DeckSlab)
def least_top_bars(sheet: Sheet, slab: DeckSlab) -> Outcome:
    _require_hogging(slab)
    A_s = deck_strip.layer_area(sheet, slab.top_bars, "top_bars")
    rho_min = least_steel_ratio(sheet, sheet.need(slab.top_bars, "top_bars").fy, "top_bars")
    least = sheet.step(least_top_steel, rho_min, sheet.part(deck_strip.concrete_area, slab))
    return at_least(A_s, least, Area, ("A_top", "A_top_min"))


@check("deck-top-bar-spacing", concerns=DeckSlab)
def top_bar_spacing(sheet: Sheet, slab: DeckSlab) -> Outcome:
    _require_hogging(slab)
    s = sheet.need(sheet.need(slab.top_bars, "top_bars").spacing, "top_bars.spacing")
    return at_most(s, sheet.step(widest_top_bar_spacing, slab.thickness), Length, ("s", "s_max"))


def _require_hogging(slab: DeckSlab) -> None:
    if not slab.hogs:
        raise NotApplicable(Phrase("slab_is_simply_supported"))
