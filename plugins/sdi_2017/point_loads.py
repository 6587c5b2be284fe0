"""Point loads: the width that shares them, punching, and bending across the ribs."""

from math import sqrt

from komposit_core import (
    Area,
    DeckSlab,
    Force,
    Length,
    Moment,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    check,
    deck_strip,
    equation,
    governing,
    quantity,
    statics,
)

from .materials import lightweight_factor, usable_strength
from .method import Reduction, Safety, combinations

FOR_MOMENT, FOR_SHEAR = 2.0, 1.0
PUNCHING, TRANSVERSE = Safety(0.75, 2.0), Safety(0.9, 1.67)

_SIZE = Symbol("c_P", Length, "footprint")
_reduced_punching, _reduced_transverse = Reduction("V", "p"), Reduction("M", "t")


@equation("b_e", empirical=True)
def spread_width(c_P: Length, h_c: Length, k: Number, x: Length, L: Length, h: Length) -> Length:
    return min(c_P + 2 * h_c + k * (1 - x / L) * x, 106.8 * 25.4 * h_c / h)


@equation("b_e")
def width_within_slab(b_e: Length, N: Number, C_s: Length) -> Length:
    return min(b_e, N * C_s)


@equation("P_strip")
def share_on_strip(P: Force, b: Length, b_e: Length) -> Force:
    return P * b / b_e


@equation("P_u")
def combined_point_load(gamma: Number, P: Force) -> Force:
    return gamma * P


@equation("b_o")
def punching_perimeter(c_P: Length, h_c: Length) -> Length:
    return 4 * (c_P + h_c)


@equation("V_n_p", empirical=True)
def punching_strength(lambda_: Number, f_c_prime: Stress, b_o: Length, h_c: Length) -> Force:
    return 0.332 * lambda_ * sqrt(f_c_prime) * b_o * h_c


@equation("M_u_t")
def transverse_moment(P_u: Force, b_e: Length, L: Length, c_P: Length, b: Length) -> Moment:
    return P_u * b_e / (15 * min(L / 2 + c_P, L)) * b


@equation("M_n_t")
def mesh_strength(
    A_mesh: Area, f_y: Stress, z_mesh: Length, f_c_prime: Stress, b: Length
) -> Moment:
    return A_mesh * f_y * (z_mesh - A_mesh * f_y / (1.7 * f_c_prime * b))


def shared_loading(sheet: Sheet, slab: DeckSlab, k: float) -> statics.Loading:
    """The strip's loads, with each point load replaced by the strip's share of it."""
    loading = sheet.part(deck_strip.strip_loading, slab)
    return sheet.part(spread_point_loads, slab, k) if slab.point_loads() else loading


def spread_point_loads(sheet: Sheet, slab: DeckSlab, k: float) -> statics.Loading:
    loading = sheet.part(deck_strip.strip_loading, slab)
    b, cases = sheet.part(deck_strip.strip_geometry, slab).b, dict(loading.cases)
    sheet.assume(Phrase("point_loads_away_from_edges"))
    for case, P, x in slab.point_loads():
        points = list(cases[case].points)
        points.remove((P, x))
        share = sheet.step(share_on_strip, P, b, _width(sheet, slab, k, x))
        cases[case] = cases[case]._replace(points=(*points, (share, x)))
    return loading._replace(cases=cases)


def footprint(sheet: Sheet, slab: DeckSlab) -> float:
    if slab.point_load_size is None:
        sheet.assume(Phrase("footprint_not_given"))
    return sheet.given(_SIZE, slab.point_load_size or 0.0)


def combined_point_loads(sheet: Sheet, slab: DeckSlab) -> list[statics.Effect]:
    """The greatest combination at each place. Loads whose punching cones overlap act as one."""
    loads, loading = slab.point_loads(), sheet.part(deck_strip.strip_loading, slab)
    reach = sheet.part(footprint, slab) + sheet.part(deck_strip.strip_geometry, slab).h_c
    effects = []
    for x in sorted({x for _, _, x in loads}):
        here = [(case, P) for case, P, at in loads if abs(at - x) < reach]
        worst = max(
            combinations(sheet).of(sheet, loading),
            key=lambda each: sum(each.factors.get(case, 0.0) * P for case, P in here),
        )
        rows = [(Phrase(f"case_{case}"), (worst.factors.get(case, 0.0), P)) for case, P in here]
        sheet.note(Phrase("point_load_at", x=quantity(x, Length), combination=worst.name))
        effects.append(statics.Effect(sheet.total(combined_point_load, rows), x, worst))
    return effects


@check("punching", concerns=DeckSlab)
def punching(sheet: Sheet, slab: DeckSlab) -> Outcome:
    _require_point_loads(slab)
    h_c = sheet.part(deck_strip.strip_geometry, slab).h_c
    b_o = sheet.step(punching_perimeter, sheet.part(footprint, slab), h_c)
    lambda_, f_c = lightweight_factor(sheet, slab), sheet.part(usable_strength, slab)
    strength = _reduced_punching(
        sheet, sheet.step(punching_strength, lambda_, f_c, b_o, h_c), PUNCHING
    )
    symbols = ("P_u", _reduced_punching.symbol(sheet))
    loads = sheet.part(combined_point_loads, slab)
    return governing(*(P_u.against(strength, Force, symbols) for P_u in loads))


@check("transverse-flexure", concerns=DeckSlab)
def transverse_flexure(sheet: Sheet, slab: DeckSlab) -> Outcome:
    _require_point_loads(slab)
    b, mesh = sheet.part(deck_strip.strip_geometry, slab).b, sheet.need(slab.mesh, "mesh")
    A_s, z = deck_strip.layer_area(sheet, mesh, "mesh"), deck_strip.layer_depth(sheet, mesh, "mesh")
    f_y, f_c = sheet.need(mesh.fy, "mesh.fy"), sheet.part(usable_strength, slab)
    strength = _reduced_transverse(
        sheet, sheet.step(mesh_strength, A_s, f_y, z, f_c, b), TRANSVERSE
    )
    symbols, c_P = ("M_u_t", _reduced_transverse.symbol(sheet)), sheet.part(footprint, slab)
    comparisons = []
    for P_u in sheet.part(combined_point_loads, slab):
        b_e = _width(sheet, slab, FOR_MOMENT, P_u.x)
        M_u = sheet.step(transverse_moment, P_u.value, b_e, slab.span, c_P, b)
        comparisons.append(P_u._replace(value=M_u).against(strength, Moment, symbols))
    return governing(*comparisons)


def _width(sheet: Sheet, slab: DeckSlab, k: float, x: float) -> float:
    _, h, h_c, _ = sheet.part(deck_strip.strip_geometry, slab)
    b_e = sheet.step(spread_width, sheet.part(footprint, slab), h_c, k, x, slab.span, h)
    if slab.deck.cells is None:
        return b_e
    return sheet.step(
        width_within_slab, b_e, slab.deck.cells, sheet.need(slab.deck.pitch, "deck.pitch")
    )


def _require_point_loads(slab: DeckSlab) -> None:
    if not slab.point_loads():
        raise NotApplicable(Phrase("no_point_loads"))
