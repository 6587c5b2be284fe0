"""The lanes that one girder carries, and the range within which the formulas hold."""

from math import floor, pow

from komposit_core import (
    Area,
    BridgeGirder,
    Comparison,
    Inertia,
    Length,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Symbol,
    at_least,
    at_most,
    bridge,
    check,
    condition,
    equation,
    exact,
    for_information,
    governing,
)

from .section import girder_sections

TRUCK_ALLOWANCE = 0.33
LANES = bridge.Lanes(gauge=1800, clearance=600, presence=(1.2, 1.0, 0.85, 0.65))
LANE_WIDTH, WIDEST_SPACING, FEWEST_GIRDERS = 3600.0, 4900.0, 3
LEAST_SPACING, SPANS, THICKNESSES, KERBS = 1100.0, (6000.0, 73_000.0), (110.0, 300.0), (-300, 1700)

_MOMENT, _SHEAR = Symbol("g_M", Number, "moment_lanes"), Symbol("g_V", Number, "shear_lanes")


@equation("e_g")
def slab_eccentricity(D_t: Length, t_c: Length, y_s: Length) -> Length:
    return D_t - t_c / 2 - y_s


@equation("K_g")
def longitudinal_stiffness(n: Number, I_s: Inertia, A_s: Area, e_g: Length) -> Inertia:
    return n * (I_s + A_s * e_g**2)


@equation("g_M1", empirical=True)
def one_lane_moment(S: Length, L: Length, K_g: Inertia, t_c: Length) -> Number:
    return 0.06 + pow(S / 4300, 0.4) * pow(S / L, 0.3) * pow(K_g / (L * t_c**3), 0.1)


@equation("g_M2", empirical=True)
def more_lanes_moment(S: Length, L: Length, K_g: Inertia, t_c: Length) -> Number:
    return 0.075 + pow(S / 2900, 0.6) * pow(S / L, 0.2) * pow(K_g / (L * t_c**3), 0.1)


@equation("g_V1", empirical=True)
def one_lane_shear(S: Length) -> Number:
    return 0.36 + S / 7600


@equation("g_V2", empirical=True)
def more_lanes_shear(S: Length) -> Number:
    return 0.2 + S / 3600 - (S / 10_700) ** 2


@equation("g_M")
def moment_lanes(g_M1: Number, g_M2: Number) -> Number:
    return max(g_M1, g_M2)


@equation("g_M")
def three_girder_moment_lanes(g_M1: Number, g_M2: Number, g_lever: Number) -> Number:
    return min(max(g_M1, g_M2), g_lever)


@equation("g_M", empirical=True)
def edge_moment_lanes(d_e: Length, g_M2: Number, g_1: Number) -> Number:
    return max(max(0.77 + d_e / 2800, 1) * g_M2, g_1)


@equation("g_V", empirical=True)
def edge_shear_lanes(d_e: Length, g_V2: Number, g_1: Number) -> Number:
    return max((0.6 + d_e / 3000) * g_V2, g_1)


@equation("g_rigid")
def rigid_deck_share(m: Number, N_b: Number, e: Length, S: Length) -> Number:
    return m * (1 + 6 * e / ((N_b + 1) * S)) / N_b


@equation("g_1")
def least_edge_lanes(g_lever: Number, g_rigid: Number) -> Number:
    return max(g_lever, g_rigid)


@equation("g_fat")
def fatigue_lanes(g_V1: Number, m_1: Number) -> Number:
    return g_V1 / m_1


@condition()
def formulas_apply(S: Length, S_max: Length) -> bool:
    return S <= S_max


_shear_lanes = moment_lanes.named("g_V", label="shear_lanes", g_M1="g_V1", g_M2="g_V2")
_fatigue_by_lever = fatigue_lanes.named("g_fat", g_V1="g_1")


def lane_distribution(sheet: Sheet, girder: BridgeGirder) -> bridge.Distribution:
    bridge.name_place(sheet, girder)
    S, is_edge = exact(sheet.need(girder.spacing, "spacing")), girder.position == "edge"
    if girder.girders == 2 or not sheet.holds(formulas_apply, S, WIDEST_SPACING):
        sheet.assume(Phrase("lever_rule_replaces_formulas"))
        share = sheet.given(_MOMENT, _with_rigid_deck(sheet, girder, None))
        return bridge.Distribution(share, sheet.given(_SHEAR, share), _lone_truck(sheet, girder))
    sections, L = sheet.part(girder_sections, girder), girder.longest_span
    steel, t_c = sections.steel, sections.slab.t_c
    e_g = sheet.step(slab_eccentricity, sections.slab.D_t, t_c, steel.y_s)
    K_g = sheet.step(longitudinal_stiffness, sections.short_term.n or 1, steel.I_s, steel.A_s, e_g)
    g_M2 = sheet.step(more_lanes_moment, S, L, K_g, t_c)
    has_three = girder.girders == FEWEST_GIRDERS
    if has_three:
        sheet.assume(Phrase("rule_for_three_girders"))
    if is_edge:
        d_e, g_1 = sheet.part(bridge.kerb_distance, girder), _with_rigid_deck(sheet, girder, 1)
        g_M = sheet.step(edge_moment_lanes, d_e, g_M2, g_1)
        if has_three:
            g_V = sheet.given(_SHEAR, _with_rigid_deck(sheet, girder, None))
        else:
            g_V = sheet.step(edge_shear_lanes, d_e, sheet.step(more_lanes_shear, S), g_1)
        return bridge.Distribution(g_M, g_V, _lone_truck(sheet, girder))
    g_M1 = sheet.step(one_lane_moment, S, L, K_g, t_c)
    if has_three:
        g_V = sheet.given(_SHEAR, bridge.lever_rule(sheet, girder, LANES))
        g_M = sheet.step(three_girder_moment_lanes, g_M1, g_M2, g_V)
        return bridge.Distribution(g_M, g_V, _lone_truck(sheet, girder))
    g_M, g_V1 = sheet.step(moment_lanes, g_M1, g_M2), sheet.step(one_lane_shear, S)
    g_V = sheet.step(_shear_lanes, g_V1, sheet.step(more_lanes_shear, S))
    return bridge.Distribution(g_M, g_V, sheet.step(fatigue_lanes, g_V1, LANES.presence[0]))


def _lone_truck(sheet: Sheet, girder: BridgeGirder) -> float:
    g_1 = _with_rigid_deck(sheet, girder, 1, is_lone=True)
    return sheet.step(_fatigue_by_lever, g_1, LANES.presence[0])


def _with_rigid_deck(
    sheet: Sheet, girder: BridgeGirder, most: int | None, is_lone: bool = False
) -> float:
    """The lever rule. Cross-frames make an edge girder also take its share of a deck that turns
    as one piece."""
    N_b = girder.girders
    if girder.position != "edge" or N_b is None:
        return bridge.lever_rule(sheet, girder, LANES, most)
    S, d_e = sheet.need(girder.spacing, "spacing"), sheet.part(bridge.kerb_distance, girder)
    width = exact((N_b - 1) * S + 2 * d_e)
    lanes = 2 if 6000 <= width < 2 * LANE_WIDTH else max(floor(width / LANE_WIDTH), 1)
    g_lever = bridge.lever_rule(sheet, girder, LANES, most or lanes)
    first, pitch = width / 2 - LANES.clearance - LANES.gauge / 2, min(LANE_WIDTH, width / lanes)
    trials = [
        [(str(n + 1), (m, N_b, first - n * pitch, S)) for n in range(trucks)]
        for trucks in range(1, (1 if is_lone else lanes) + 1)
        for m in [LANES.presence[min(trucks, len(LANES.presence)) - 1]]
    ]
    worst = max(trials, key=lambda rows: sum(rigid_deck_share(*row) for _, row in rows))
    return sheet.step(least_edge_lanes, g_lever, sheet.total(rigid_deck_share, worst))


@check("distribution", concerns=BridgeGirder)
def distribution(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    bridge.require_distribution(girder)
    among = bridge.stretches(sheet, girder)
    shares = [sheet.part(lane_distribution, stretch) for stretch in among]
    S, N_b = exact(sheet.need(girder.spacing, "spacing")), sheet.need(girder.girders, "girders")
    if N_b < FEWEST_GIRDERS or S > WIDEST_SPACING:
        return for_information(
            shares[0].moment, Number, "g_M", Phrase("lever_rule_replaces_formulas")
        )
    limits = [
        *_within("S", S, LEAST_SPACING, WIDEST_SPACING),
        *_within("t_c", girder.slab.solid_thickness, *THICKNESSES),
        *(limit for span in girder.spans for limit in _within("L", span, *SPANS)),
    ]
    if girder.position == "edge":
        d_e = exact(sheet.part(bridge.kerb_distance, girder))
        side = ("d_e", "d_e_max") if d_e >= 0 else ("d_e_inward", "d_e_max")
        limits.append(at_most(abs(d_e), abs(KERBS[d_e >= 0]), Length, side))
    worst = governing(*limits)
    if not worst.passes:
        sheet.note(Phrase("give_the_distribution"))
    return worst


def _within(name: str, value: float, least: float, greatest: float) -> list[Comparison]:
    return [
        at_least(exact(value), least, Length, (name, f"{name}_min")),
        at_most(exact(value), greatest, Length, (name, f"{name}_max")),
    ]
