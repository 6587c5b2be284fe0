"""Stud shear connectors: strength, fatigue and detailing."""

from math import log10

from komposit_core import (
    Area,
    BridgeGirder,
    Force,
    Inertia,
    Length,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    SectionModulus,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    at_least,
    at_most,
    bridge,
    check,
    equation,
    exact,
    governing,
)

from .loads import RULES, known_moments
from .section import BLOCK_FACTOR, girder_sections

STUD_RULES = bridge.StudRules(phi=0.85, concrete_factor=0.5, block_factor=BLOCK_FACTOR)
FATIGUE_FACTOR = 0.75
LEAST_HEIGHT, CLOSEST_PITCH = 4.0, 6.0
"""In diameters."""
WIDEST_PITCH, LEAST_EMBEDMENT, LEAST_COVER = 600.0, 50.0, 50.0

_ENDURANCE = Symbol("alpha", Stress, "stud_fatigue_stress")


@equation("alpha", empirical=True)
def stud_fatigue_stress(N: Number) -> Stress:
    return max(238 - 29.5 * log10(N), 19)


@equation("Z_r")
def stud_fatigue_strength(alpha: Stress, d_sc: Length) -> Force:
    return alpha * d_sc**2


@equation("V_sr")
def factored_shear_range(gamma: Number, Delta_V: Force) -> Force:
    return gamma * Delta_V


@equation("Q")
def slab_first_moment(A_s: Area, y_n: Length, y_s: Length) -> SectionModulus:
    return A_s * (y_n - y_s)


@equation("p_fat")
def fatigue_pitch(n_r: Number, Z_r: Force, I_n: Inertia, V_sr: Force, Q: SectionModulus) -> Length:
    return n_r * Z_r * I_n / (V_sr * Q)


@equation("h_e")
def stud_embedment(h_sc: Length, t_h: Length, h_r: Length) -> Length:
    return max(h_sc - t_h - h_r, 0)


@equation("c_sc")
def stud_cover(t_s: Length, t_h: Length, h_sc: Length) -> Length:
    return max(t_s + t_h - h_sc, 0)


@equation("b_req", empirical=True)
def flange_width_for_studs(n_r: Number, d_sc: Length) -> Length:
    return (n_r - 1) * 4 * d_sc + d_sc + 2 * 25


@check("stud-number", concerns=BridgeGirder)
def stud_number(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sheet.need(girder.studs, "studs")
    return bridge.stud_count(sheet, girder, known_moments(sheet, girder), STUD_RULES)


@check("stud-fatigue", concerns=BridgeGirder)
def stud_fatigue(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    studs = sheet.need(girder.studs, "studs")
    if girder.slab.deck is not None:
        raise Unchecked(Phrase("studs_in_ribs_have_no_rule"))
    if girder.fatigue is None or girder.fatigue.cycles is None:
        alpha = sheet.given(_ENDURANCE, 19.0, Phrase("life_is_unlimited"))
    else:
        alpha = sheet.step(stud_fatigue_stress, girder.fatigue.cycles)
    Z_r = sheet.step(stud_fatigue_strength, alpha, studs.diameter)
    comparisons = []
    for Delta_V, stretch, place in sheet.part(bridge.fatigue_shears, girder, RULES):
        bridge.name_place(sheet, stretch)
        sections = sheet.part(girder_sections, stretch)
        V_sr, short_term = (
            sheet.step(factored_shear_range, FATIGUE_FACTOR, Delta_V),
            sections.short_term,
        )
        Q = sheet.step(slab_first_moment, sections.bare.A, short_term.y, sections.bare.y)
        p = sheet.part(bridge.stud_pitch, girder)
        if V_sr > 0:
            widest = sheet.step(fatigue_pitch, studs.per_rib, Z_r, short_term.I, V_sr, Q)
            comparisons.append(at_most(p, widest, Length, ("p", "p_fat"), location=place))
    if not comparisons:
        raise NotApplicable(Phrase("shear_has_no_range"))
    return governing(*comparisons)


@check("stud-spacing", concerns=BridgeGirder)
def stud_spacing(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return bridge.stud_pitch_range(sheet, girder, CLOSEST_PITCH, WIDEST_PITCH)


@check("stud-height", concerns=BridgeGirder)
def stud_height(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return bridge.stud_height(sheet, girder, LEAST_HEIGHT)


@check("stud-embedment", concerns=BridgeGirder)
def embedment(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    slab = girder.slab
    ribs = slab.deck.depth if slab.deck else 0.0
    h_e = exact(sheet.step(stud_embedment, _height(sheet, girder), slab.haunch, ribs))
    return at_least(h_e, LEAST_EMBEDMENT, Length, ("h_e", "h_e_min"))


@check("stud-cover", concerns=BridgeGirder)
def cover(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    slab = girder.slab
    c_sc = exact(sheet.step(stud_cover, slab.thickness, slab.haunch, _height(sheet, girder)))
    return at_least(c_sc, LEAST_COVER, Length, ("c_sc", "c_sc_min"))


@check("stud-row", concerns=BridgeGirder)
def row(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    studs = sheet.need(girder.studs, "studs")
    needed = exact(sheet.step(flange_width_for_studs, studs.per_rib, studs.diameter))
    b_tf = min(each.section.plates.b_tf for each in bridge.stretches(sheet, girder))
    return at_least(exact(b_tf), needed, Length, ("b_tf", "b_req"))


def _height(sheet: Sheet, girder: BridgeGirder) -> float:
    return sheet.need(sheet.need(girder.studs, "studs").height, "studs.height")
