"""Horizontal shear between the girder and its slab."""

from collections.abc import Callable

from komposit_core.calculation.dimensions import Area, Force, Length, Number, Stress, exact
from komposit_core.calculation.equation import Symbol, condition, equation
from komposit_core.calculation.outcome import Comparison, NotApplicable, at_most
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import statics
from komposit_core.mechanics.prestress import loading, places, profile, section, stirrups as links
from komposit_core.mechanics.prestress.factored import Factored
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.mechanics.prestress.scratch import Scratch
from komposit_core.mechanics.prestress.strength import depth_to_tendon
from komposit_core.model.precast_girder import PrecastGirder
from komposit_core.model.precast_reinforcement import Interface, Stirrups
from komposit_core.model.slab import Slab

_WIDTH = Symbol("b_v", Length, "interface_width")
_STRESS = Symbol("v_nh", Stress, "interface_strength")
_COLUMNS = (Symbol("V_u", Force), Symbol("phi_V_nh", Force))


@equation("d_p", key="d_interface")
def interface_depth(h: Length, y_p: Length, k: Number) -> Length:
    return max(h - y_p, k * h)


@condition()
def ties_are_enough(A_v: Area, A_v_min: Area) -> bool:
    return A_v >= A_v_min


@equation("phi_V_nh")
def interface_design_shear(phi: Number, v_nh: Stress, b_v: Length, d_p: Length) -> Force:
    return phi * v_nh * b_v * d_p


@equation("s_max", key="s_max_ties", empirical=True)
def widest_tie_spacing(t_s: Length) -> Length:
    return min(4 * t_s, 600)


def horizontal_shear(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    slab, interface = _joint(sheet, girder)
    if interface.ties is None:
        sheet.assume(Phrase("interface_has_no_ties"))
    return _at_worst_section(sheet, girder, rules, slab, interface, _ties(interface))


def tie_spacing(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    slab, interface = _joint(sheet, girder)
    ties = _ties(interface)
    if ties is None:
        raise NotApplicable(Phrase("interface_is_untied"))
    s = max(ties.spacing or 0.0, ties.end_spacing or 0.0)
    s_max = sheet.step(widest_tie_spacing, slab.thickness)
    outcome = at_most(exact(s), exact(s_max), Length, ("s", "s_max"))
    if not outcome.passes and _at_worst_section(sheet, girder, rules, slab, interface, None).passes:
        raise NotApplicable(Phrase("interface_needs_no_ties"))
    return outcome


def _joint(sheet: Sheet, girder: PrecastGirder) -> tuple[Slab, Interface]:
    if girder.slab is None:
        raise NotApplicable(Phrase("precast_has_no_slab"))
    return girder.slab, sheet.need(girder.interface, "interface")


def _ties(interface: Interface) -> Stirrups | None:
    return interface.ties if interface.ties and interface.ties.legs else None


def _at_worst_section(
    sheet: Sheet,
    girder: PrecastGirder,
    rules: Rules,
    slab: Slab,
    interface: Interface,
    ties: Stirrups | None,
) -> Comparison:
    loads, L = sheet.part(loading.precast_loads, girder).given, girder.span
    statics.factored_shear(Sheet(sheet.code), loads, rules.combinations)  # refuses a bare moment
    factored = Factored.of(sheet, loads, rules.combinations)
    h = section.finished_section(sheet, girder, rules).h
    b_v = sheet.given(_WIDTH, interface.width or girder.section.top_width)
    stress = _strength(sheet, girder, rules, slab, interface, ties, b_v)

    def work(sheet: Sheet, x: float) -> Comparison:
        combination = factored.shear_combination(x)
        V_u = abs(factored.show_shear(sheet, x, combination, factored.sense(x, combination)))
        y_p, k = profile.height_at(sheet, girder, x), rules.interface.least_depth
        d = sheet.step(interface_depth, h, y_p, k) if k else sheet.step(depth_to_tendon, h, y_p)
        v_nh = stress(sheet, min(x, L - x))
        capacity = sheet.step(interface_design_shear, rules.shear.phi, v_nh, b_v, d)
        symbols, name = ("V_u", "phi_V_nh"), combination.name
        return at_most(V_u, capacity, Force, symbols, location=places.at(x), combination=name)

    # Between breaks the shear falls and the depth grows, so the worst is at one of them.
    found = {x: work(Scratch(), x) for x in places.breaks(loads, None, links.changes(ties))}
    rows = [(places.at(x), outcome[:2]) for x, outcome in found.items()]
    sheet.table(Phrase("precast_shears_compared"), _COLUMNS, rows)
    x = max(found, key=lambda place: found[place].ratio)
    sheet.note(Phrase("precast_section_at", place=places.at(x)))
    return work(sheet, x)


def _strength(
    sheet: Sheet,
    girder: PrecastGirder,
    rules: Rules,
    slab: Slab,
    interface: Interface,
    ties: Stirrups | None,
    b_v: float,
) -> Callable[[Sheet, float], float]:
    """The stress that the joint can carry, by distance from the support."""
    mixes = (
        sheet.part(section.precast_concrete, girder, rules),
        sheet.part(section.topping_concrete, slab, rules),
    )
    f_c, lambda_ = max(mix.f_c for mix in mixes), min(mix.lambda_ for mix in mixes)
    legs = sheet.part(links.stirrup_legs, ties, rules.shear) if ties else None
    is_rough = interface.surface == "roughened"

    def stress(sheet: Sheet, from_support: float) -> float:
        is_tied = False
        if ties and legs:
            s = ties.spacing_at(from_support)
            least = links.least_area(sheet, rules.shear, f_c, b_v, s, legs.f_y)
            is_tied = sheet.holds(ties_are_enough, legs.A_v, least)
            if is_tied and is_rough:
                return rules.interface.tied(sheet, *legs, b_v, s, lambda_)
        if is_tied or is_rough:
            note = Phrase("interface_tied_only" if is_tied else "interface_roughened_only")
            return sheet.given(_STRESS, rules.interface.plain, note)
        return sheet.given(_STRESS, 0.0, Phrase("interface_has_neither"))

    return stress
