"""Shear strength and the rules for stirrups, each at its worst section."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Force, Length, Number, exact
from komposit_core.calculation.equation import Symbol, condition, equation
from komposit_core.calculation.outcome import Comparison, NotApplicable, at_least, at_most
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress import (
    drawings,
    force,
    places,
    profile,
    section,
    stirrups as links,
)
from komposit_core.mechanics.prestress.bars import bonded_bars
from komposit_core.mechanics.prestress.concrete_shear import ConcreteShear, Web, precast_web
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.mechanics.prestress.scratch import Scratch
from komposit_core.mechanics.prestress.stirrups import Legs
from komposit_core.model.precast_girder import PrecastGirder
from komposit_core.model.precast_reinforcement import Stirrups
from komposit_core.model.precast_section import HollowCore

_COLUMNS = (Symbol("V_u", Force), Symbol("V_c", Force), Symbol("d", Length))
_NO_STIRRUPS = Stirrups(legs=0)

Limit = Callable[[Sheet, float, ConcreteShear], Comparison]
"""One rule, worked at x."""


class Shears(NamedTuple):
    web: Web
    found: Mapping[float, ConcreteShear]


@equation("phi_V_n")
def precast_design_shear(phi: Number, V_c: Force, V_s: Force, V_s_max: Force) -> Force:
    return phi * (V_c + min(V_s, V_s_max))


@equation("phi_V_n")
def design_shear_unreinforced(phi: Number, V_c: Force) -> Force:
    return phi * V_c


@equation("phi_V_max")
def web_crushing_shear(phi: Number, V_c: Force, V_s_max: Force) -> Force:
    return phi * (V_c + V_s_max)


@equation("V_none")
def shear_without_stirrups(k: Number, phi: Number, V_c: Force) -> Force:
    return k * phi * V_c


@condition()
def stirrups_are_needed(V_u: Force, k: Number, phi: Number, V_c: Force) -> bool:
    return V_u > k * phi * V_c


def shear_along_span(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Shears:
    web, L, scratch = sheet.part(precast_web, girder, rules), girder.span, Scratch()
    loads, h = web.shears.loading, (web.stage.whole or web.stage.bare).h
    points = [a for load in loads.cases.values() for _, a in load.points]
    # A point load near a support rules out the relief of checking h/2 away from it.
    margin = 0.0 if any(0 < min(a, L - a) <= h / 2 for a in points) else h / 2
    from_ends = (
        *places.tenths(L),
        web.l_t,
        *profile.kinks(girder),
        *links.changes(girder.stirrups),
    )
    beside = (a + step for a in points for step in (-0.01, 0.01))
    breaks = places.breaks(loads, web.stage.prestress, from_ends, margin)
    breaks = sorted({*breaks, *(x for x in beside if margin <= x <= L - margin)})
    legs = _legs(sheet, girder, rules)

    def work(x: float) -> tuple[ConcreteShear, float]:
        here = web.at(scratch, x)
        return here, _strength(scratch, girder, web, legs, x, here).ratio

    found = {x: here for x, (here, _) in places.search(breaks, work, lambda r: r[1]).items()}
    rows = [(places.at(x), result[:3]) for x, result in found.items()]
    sheet.table(Phrase("precast_shears_compared"), _COLUMNS, rows)
    return Shears(web, found)


def concrete_shear_at_section(sheet: Sheet, web: Web, x: float) -> ConcreteShear:
    sheet.note(Phrase("precast_section_at", place=places.at(x)))
    return web.at(sheet, x)


def shear(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    web, found = shears = sheet.part(shear_along_span, girder, rules)
    legs = _legs(sheet, girder, rules)

    def limit(sheet: Sheet, x: float, here: ConcreteShear) -> Comparison:
        return _strength(sheet, girder, web, legs, x, here)

    outcome = _worst(sheet, shears, limit)
    if not outcome.passes:
        _stirrups(sheet, girder)
    sheet.figure(drawings.shear_against_resistance, found, limit, girder.span)
    return outcome


def web_crushing(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    (web, found), scratch = sheet.part(shear_along_span, girder, rules), Scratch()

    def limit(sheet: Sheet, x: float, here: ConcreteShear) -> Comparison:
        most = sheet.step(web_crushing_shear, web.rules.phi, here.V_c, _most(sheet, web, here))
        return _against(here, x, most, "phi_V_max")

    # Its worst section need not be that of the strength, for which the others were chosen.
    found = places.close_in(
        found, lambda x: web.at(scratch, x), lambda here: limit(scratch, 0.0, here).ratio
    )
    return _worst(sheet, Shears(web, found), limit)


def stirrup_area(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    web, _ = shears = _where_needed(sheet, girder, rules)
    stirrups, legs = _stirrups(sheet, girder), _legs(sheet, girder, rules)
    prestress, bars = sheet.part(force.prestress_after_losses, girder, rules), girder.bars
    steel = (sheet.part(bonded_bars, bars), bars.fy) if bars else (0.0, 0.0)
    f_c, f_pu = (
        sheet.part(section.precast_concrete, girder, rules).f_c,
        girder.tendon.tensile_strength,
    )
    k = _share_without_stirrups(girder, rules)

    def limit(sheet: Sheet, x: float, here: ConcreteShear) -> Comparison:
        sheet.holds(stirrups_are_needed, here.V_u, k, web.rules.phi, here.V_c)
        if legs is None:
            most = sheet.step(shear_without_stirrups, k, web.rules.phi, here.V_c)
            return _against(here, x, most, "V_none")
        s = stirrups.spacing_at(min(x, girder.span - x))
        least = links.least_area(sheet, web.rules, f_c, web.b_w, s, legs.f_y)
        if sheet.holds(links.prestress_eases_stirrups, prestress.A_ps, prestress.f, f_pu, *steel):
            terms = (prestress.A_ps, f_pu, s, legs.f_y, here.d, web.b_w)
            least = sheet.step(links.least_prestressed_legs_area, least, *terms)
        return at_least(legs.A_v, least, Area, ("A_v", "A_v_min"), location=places.at(x))

    return _worst(sheet, shears, limit)


def stirrup_spacing(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    web, _ = shears = _where_needed(sheet, girder, rules)
    stirrups, h = _stirrups(sheet, girder), (web.stage.whole or web.stage.bare).h
    if not stirrups.legs:
        raise NotApplicable(Phrase("precast_has_no_stirrups"))

    def limit(sheet: Sheet, x: float, here: ConcreteShear) -> Comparison:
        terms = (web.rules.close_spacing_from, web.f_c, web.b_w, here.d)
        is_hard = sheet.holds(links.stirrups_work_hard, here.V_u, web.rules.phi, here.V_c, *terms)
        s_max = sheet.step(
            links.halved_stirrup_spacing if is_hard else links.widest_stirrup_spacing, h
        )
        s = stirrups.spacing_at(min(x, girder.span - x))
        return at_most(exact(s), exact(s_max), Length, ("s", "s_max"), location=places.at(x))

    return _worst(sheet, shears, limit)


def _worst(sheet: Sheet, shears: Shears, limit: Limit) -> Comparison:
    scratch = Scratch()
    x = max(shears.found, key=lambda x: limit(scratch, x, shears.found[x]).ratio)
    return limit(sheet, x, sheet.part(concrete_shear_at_section, shears.web, x))


def _strength(
    sheet: Sheet, girder: PrecastGirder, web: Web, legs: Legs | None, x: float, here: ConcreteShear
) -> Comparison:
    if legs is None or girder.stirrups is None:
        return _against(here, x, sheet.step(design_shear_unreinforced, web.rules.phi, here.V_c))
    s = girder.stirrups.spacing_at(min(x, girder.span - x))
    V_s = sheet.step(links.stirrup_shear, *legs, here.d, s)
    V_s_max = _most(sheet, web, here)
    return _against(
        here, x, sheet.step(precast_design_shear, web.rules.phi, here.V_c, V_s, V_s_max)
    )


def _most(sheet: Sheet, web: Web, here: ConcreteShear) -> float:
    return sheet.step(
        links.greatest_stirrup_shear, web.rules.stirrup_share, web.f_c, web.b_w, here.d
    )


def _against(here: ConcreteShear, x: float, capacity: float, symbol: str = "phi_V_n") -> Comparison:
    place, name = places.at(x), here.combination.name
    return at_most(here.V_u, capacity, Force, ("V_u", symbol), location=place, combination=name)


def _where_needed(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Shears:
    web, found = sheet.part(shear_along_span, girder, rules)
    k, phi = _share_without_stirrups(girder, rules), rules.shear.phi
    needed = {x: s for x, s in found.items() if stirrups_are_needed.function(s.V_u, k, phi, s.V_c)}
    if not needed:
        closest = max(found.values(), key=lambda s: s.V_u / (s.V_c or 1))
        sheet.holds(stirrups_are_needed, closest.V_u, k, phi, closest.V_c)
        raise NotApplicable(Phrase("precast_needs_no_stirrups"))
    return Shears(web, needed)


def _share_without_stirrups(girder: PrecastGirder, rules: Rules) -> float:
    shape = girder.section
    return 1.0 if isinstance(shape, HollowCore) and shape.depth <= rules.shear.plank_depth else 0.5


def _stirrups(sheet: Sheet, girder: PrecastGirder) -> Stirrups:
    """A plank has none unless they are given; of any other shape we must be told."""
    if isinstance(girder.section, HollowCore):
        return girder.stirrups or _NO_STIRRUPS
    return sheet.need(girder.stirrups, "stirrups")


def _legs(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Legs | None:
    if girder.stirrups is None or not girder.stirrups.legs:
        return None
    return sheet.part(links.stirrup_legs, girder.stirrups, rules.shear)
