"""Studs for full composite action, with each code's own factors."""

from collections.abc import Iterator, Sequence
from math import pi, sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Force, Length, Number, Stress, exact
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import Comparison, Unchecked, at_least, at_most, governing
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import composite_girder
from komposit_core.mechanics.bridge.cracked import hogging_section
from komposit_core.mechanics.bridge.sections import Sections
from komposit_core.mechanics.bridge.stages import StagedMoments
from komposit_core.mechanics.bridge.stretch import is_over_pier, name_place
from komposit_core.model.bridge_girder import BridgeGirder

_PITCH = Symbol("p", Length, "bridge_stud_pitch")
_WIDEST = Symbol("p_max", Length, "widest_stud_pitch")


class StudRules(NamedTuple):
    phi: float
    concrete_factor: float
    """Times A_sc √(f'c E_c), the strength of one stud."""
    block_factor: float


@equation("A_sc")
def bridge_stud_area(d_sc: Length) -> Area:
    return pi * d_sc**2 / 4


@equation("Q_n")
def bridge_stud_strength(
    k: Number, A_sc: Area, f_c_prime: Stress, E_c: Stress, F_u: Stress
) -> Force:
    return min(k * A_sc * sqrt(f_c_prime * E_c), A_sc * F_u)


@equation("V_h")
def bridge_horizontal_shear(k: Number, f_c_prime: Stress, A_c: Area, P_y: Force) -> Force:
    return min(k * f_c_prime * A_c, P_y)


@equation("N_req")
def bridge_studs_needed(V_h: Force, phi: Number, Q_n: Force) -> Number:
    return V_h / (phi * Q_n)


@equation("p")
def bridge_stud_pitch(n_r: Number, L: Length, N_half: Number) -> Length:
    return n_r * L / (2 * N_half)


@equation("L_v")
def shorter_shear_span(x: Length, L: Length) -> Length:
    return min(x, L - x)


@equation("L_v")
def half_effective_span(L_e: Length) -> Length:
    return L_e / 2


@equation("L_v")
def to_nearer_inflection(x: Length, x_1: Length, x_2: Length) -> Length:
    return min(x - x_1, x_2 - x)


@equation("V_h", key="V_h_hogging")
def slab_bar_force(f_yr: Stress, b_eff: Length, t_bar: Length) -> Force:
    return f_yr * b_eff * t_bar


@equation("N", key="N_studs")
def bridge_studs_provided(n_r: Number, L_v: Length, p: Length) -> Number:
    return n_r * L_v / p


@equation("p_min")
def closest_stud_pitch(k: Number, d_sc: Length) -> Length:
    return k * d_sc


@equation("h_min")
def shortest_stud(k: Number, d_sc: Length) -> Length:
    return k * d_sc


def stud_strength(sheet: Sheet, girder: BridgeGirder, sections: Sections, k: float) -> float:
    """Q_n = k A_sc √(f'c E_c), up to the stud's tensile strength, in a solid slab."""
    studs = sheet.need(girder.studs, "studs")
    if girder.slab.deck is not None:
        raise Unchecked(Phrase("studs_in_ribs_have_no_rule"))
    A_sc, F_u = sheet.step(bridge_stud_area, studs.diameter), sheet.need(studs.fu, "studs.fu")
    return sheet.step(bridge_stud_strength, k, A_sc, sections.f_c, sections.E_c, F_u)


def stud_pitch(sheet: Sheet, girder: BridgeGirder) -> float:
    """Between rows. A part: call it through `sheet.part`."""
    studs = sheet.need(girder.studs, "studs")
    if studs.count is None:
        return sheet.given(_PITCH, sheet.need(studs.spacing, "studs.spacing"), Phrase("as_given"))
    sheet.assume(Phrase("bridge_studs_are_even"))
    return sheet.step(bridge_stud_pitch, studs.per_rib, girder.longest_span, studs.count)


def stud_count(
    sheet: Sheet,
    girder: BridgeGirder,
    found: Sequence[StagedMoments],
    rules: StudRules,
) -> Comparison:
    """The studs from each peak of moment to the nearer zero moment, against those needed."""
    Q_n = stud_strength(sheet, girder, found[0].sections, rules.concrete_factor)
    # In each stretch the greatest moment comes first.
    peaks = {id(at.girder): at for at in reversed(found) if not is_over_pier(at.girder)}
    comparisons = []
    for at in sorted(peaks.values(), key=lambda each: -each.total.value):
        name_place(sheet, at.girder)
        sections, k = at.sections, rules.block_factor
        P_y = sheet.part(composite_girder.steel_yield_force, sections.steel)
        V_h = sheet.step(bridge_horizontal_shear, k, sections.f_c, sections.slab.A_c, P_y)
        needed = sheet.step(bridge_studs_needed, V_h, rules.phi, Q_n)
        comparison = _enough(sheet, girder, _shear_span(sheet, girder, at), needed)
        comparisons.append(comparison._replace(location=at.total.location))
    if girder.has_piers:
        comparisons += _for_bars(sheet, girder, found[0], rules.phi, Q_n)
    return governing(*comparisons)


def _shear_span(sheet: Sheet, girder: BridgeGirder, peak: StagedMoments) -> float:
    x = peak.total.x
    if not peak.girder.continuous:
        return sheet.step(shorter_shear_span, x, girder.longest_span)
    if girder.has_piers:
        from komposit_core.mechanics.bridge.analysis.layout import girder_layout

        layout = sheet.part(girder_layout, girder)
        x_1, x_2 = layout.sagging_zones[layout.grid.span_of[peak.number]]
        # In a span that hardly sags under permanent load, traffic sets the peak's place.
        if min(x - x_1, x_2 - x) > (peak.girder.effective_span or 0) / 4:
            return sheet.step(to_nearer_inflection, x, x_1, x_2)
    return sheet.step(half_effective_span, sheet.need(peak.girder.effective_span, "effective_span"))


def _for_bars(
    sheet: Sheet, girder: BridgeGirder, any_section: StagedMoments, phi: float, Q_n: float
) -> Iterator[Comparison]:
    """To each side of a pier, the studs must yield the bars that its strength counts on."""
    from komposit_core.mechanics.bridge.analysis.layout import girder_layout

    layout = sheet.part(girder_layout, girder)
    for span, x in enumerate(layout.grid.supports[1:-1].tolist()):
        stretch = layout.stretch_at(int(layout.grid.x.searchsorted(x)), -1)
        sections = sheet.part(any_section.factoring.rules.girder_sections, stretch)
        if bars := sheet.part(hogging_section, sections).bars:
            place = Phrase("place_pier", numbers=str(span + 1))
            sheet.note(Phrase("working_is_for", place=place))
            V_h = sheet.total(slab_bar_force, [(bar.name, (bar.f_y, bar.b, bar.t)) for bar in bars])
            needed = sheet.step(bridge_studs_needed, V_h, phi, Q_n)
            (_, x_1), (x_2, _) = layout.sagging_zones[span : span + 2]
            L_v = sheet.step(to_nearer_inflection, x, x_1, x_2)
            yield _enough(sheet, girder, L_v, needed)._replace(location=place)


def _enough(sheet: Sheet, girder: BridgeGirder, L_v: float, needed: float) -> Comparison:
    across, p = sheet.need(girder.studs, "studs").per_rib, sheet.part(stud_pitch, girder)
    provided = sheet.step(bridge_studs_provided, across, L_v, p)
    return at_least(provided, needed, Number, ("N", "N_req"))


def stud_pitch_range(
    sheet: Sheet, girder: BridgeGirder, diameters: float, widest: float
) -> Comparison:
    """The pitch against a least number of `diameters`, and against the `widest` allowed."""
    p, d_sc = exact(sheet.part(stud_pitch, girder)), sheet.need(girder.studs, "studs").diameter
    return governing(
        at_least(p, exact(sheet.step(closest_stud_pitch, diameters, d_sc)), Length, ("p", "p_min")),
        at_most(p, sheet.given(_WIDEST, widest), Length, ("p", "p_max")),
    )


def stud_height(sheet: Sheet, girder: BridgeGirder, diameters: float) -> Comparison:
    """The height against a least number of `diameters`."""
    studs = sheet.need(girder.studs, "studs")
    least = exact(sheet.step(shortest_stud, diameters, studs.diameter))
    return at_least(
        exact(sheet.need(studs.height, "studs.height")), least, Length, ("h_sc", "h_min")
    )
