"""Short-term deflections by stage, against limits that are shares of the span."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

import attrs

from komposit_core.calculation.dimensions import Length, Number, quantity
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import (
    NotApplicable,
    Outcome,
    Unchecked,
    at_most,
    for_information,
    governing,
)
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.composite_girder import steel_properties
from komposit_core.mechanics.floor.loading import ServiceLoads, beam_service_loads
from komposit_core.mechanics.floor.tendon import ExternalTendon
from komposit_core.mechanics.floor.virtual_work import (
    deflection_with_plate,
    lowest_point,
    tendon_camber,
)
from komposit_core.mechanics.statics import SpanLoad, greatest_deflection
from komposit_core.model.floor_beam import FloorBeam
from komposit_core.model.record import Plausible, Record

_SpanRatio = Annotated[Number, Plausible(50, 5000)]

_DEAD = Symbol("delta_D", Length, "beam_dead_deflection", key="deflection_dead")
_SUPERIMPOSED = Symbol("delta_SD", Length, "beam_later_deflection", key="deflection_superimposed")
_LIVE = Symbol("delta_L", Length, "beam_live_deflection", key="deflection_live")
_LIVE_ALONE = Symbol("delta_L0", Length, "live_deflection_alone", key="deflection_live_alone")
_RECOVERED = Symbol("delta_DP", Length, "camber_from_increment", key="camber_increment")
_CAMBER = Symbol("delta_P", Length, "camber_from_tendon", key="camber_tendon")
_CAMBER_ELSEWHERE = Symbol("delta_Px", Length, "camber_at_lowest", key="camber_tendon_governing")
_ROWS = [Phrase(f"case_{case}") for case in ("dead", "superimposed", "live")]
_BUILT_IN, _TENDON = Phrase("beam_camber"), Phrase("external_tendon_stage")


@attrs.frozen(kw_only=True)
class DeflectionLimits(Record):
    """The span over each deflection, at least. A code's options extend this."""

    dead_deflection: _SpanRatio = 360.0
    live_deflection: _SpanRatio = 360.0
    total_deflection: _SpanRatio = 240.0


class BeamStiffness(NamedTuple):
    E: float
    I: float
    """Of the composite section, as the code takes it for deflection."""
    I_plated: float | None = None


@equation("delta_L", key="deflection_live")
def live_deflection_with_tendon(delta_L0: Length, delta_DP: Length) -> Length:
    return delta_L0 - delta_DP


@equation("delta_net", key="deflection_dead_net")
def dead_deflection_less_camber(delta_D: Length, delta_c: Length) -> Length:
    return max(delta_D - delta_c, 0)


@equation("delta_T", key="deflection_total")
def beam_total_deflection(delta: Length) -> Length:
    return delta


@equation("delta_up", key="deflection_upward")
def beam_upward_deflection(delta: Length) -> Length:
    return delta


@equation("delta_max")
def beam_deflection_limit(L: Length, k: Number) -> Length:
    return L / k


@equation("delta_c", key="camber_suggested")
def usual_camber(k: Number, delta_D: Length) -> Length:
    return k * delta_D


_DEAD_LIMIT, _LIVE_LIMIT, _TOTAL_LIMIT = (
    beam_deflection_limit.named("delta_max", key=f"deflection_{name}_max")
    for name in ("dead", "live", "total")
)


class Deflections(NamedTuple):
    """A code's stiffness, from its parts. `checks` gives a function for each check, by name."""

    steel_modulus: float
    """Where the steel has none of its own."""
    deflection_stiffness: Callable[[Sheet, FloorBeam], BeamStiffness]
    tendon: Callable[[Sheet, FloorBeam], ExternalTendon] | None = None
    """None takes no credit for a tendon."""

    def checks(self) -> dict[str, Callable[[Sheet, FloorBeam], Outcome]]:
        return {
            "deflection-dead": self._dead,
            "deflection-live": self._live,
            "deflection-total": self._total,
            "camber": self._camber,
        }

    def with_strengthening(self, sheet: Sheet, beam: FloorBeam) -> tuple[float, float]:
        """The live and the total deflection."""
        live = sheet.part(beam_live_deflection, beam, self)
        return live, sheet.part(deflection_under_all_loads, beam, self)

    def without_strengthening(
        self, sheet: Sheet, beam: FloorBeam, loads: ServiceLoads
    ) -> tuple[float, float]:
        stiffness = sheet.part(self.deflection_stiffness, beam)._replace(I_plated=None)
        live = _late_deflection(sheet, _LIVE, beam, loads.live_load(), stiffness)
        dead = sheet.part(beam_dead_deflection, beam, self)
        return live, _together(sheet, beam, loads, stiffness, None, dead, live)

    def _dead(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        delta, name = sheet.part(beam_dead_deflection, beam, self), "delta_D"
        if beam.camber:
            delta, name = sheet.step(dead_deflection_less_camber, delta, beam.camber), "delta_net"
        limit = sheet.step(_DEAD_LIMIT, beam.span, sheet.options(DeflectionLimits).dead_deflection)
        return at_most(delta, limit, Length, (name, "delta_max"))

    def _live(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        delta = sheet.part(beam_live_deflection, beam, self)
        limit = sheet.step(_LIVE_LIMIT, beam.span, sheet.options(DeflectionLimits).live_deflection)
        return at_most(delta, limit, Length, ("delta_L", "delta_max"))

    def _total(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        delta = sheet.part(deflection_under_all_loads, beam, self)
        ratio = sheet.options(DeflectionLimits).total_deflection
        limit = sheet.step(_TOTAL_LIMIT, beam.span, ratio)
        loaded = at_most(abs(delta), limit, Length, ("delta_T", "delta_max"))
        if beam.tendon is None or self.tendon is None:
            return loaded
        rise = sheet.part(rise_without_live_load, beam, self, self.tendon(sheet, beam))
        return governing(loaded, at_most(max(rise, 0.0), limit, Length, ("delta_up", "delta_max")))

    def _camber(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        if beam.camber == 0:
            raise NotApplicable(Phrase("beam_has_no_camber"))
        delta = sheet.part(beam_dead_deflection, beam, self)
        if beam.camber is not None:
            return at_most(beam.camber, delta, Length, ("delta_c", "delta_D"))
        usual = sheet.step(usual_camber, 0.8, delta)
        reason = Phrase("camber_not_given", camber=quantity(usual, Length))
        return for_information(usual, Length, "delta_c", reason)


def beam_dead_deflection(sheet: Sheet, beam: FloorBeam, rule: Deflections) -> float:
    loads = sheet.part(beam_service_loads, beam)
    if beam.shored:
        E, I, _ = sheet.part(rule.deflection_stiffness, beam)
    else:
        E = beam.steel.modulus or rule.steel_modulus
        I = sheet.part(steel_properties, beam.section, beam.steel).I_s
    return greatest_deflection(sheet, _DEAD, loads.of(loads.dead), beam.span, E, I)


def beam_live_deflection(sheet: Sheet, beam: FloorBeam, rule: Deflections) -> float:
    stiffness, L = sheet.part(rule.deflection_stiffness, beam), beam.span
    live = sheet.part(beam_service_loads, beam).live_load()
    if beam.tendon is None or rule.tendon is None:
        return _late_deflection(sheet, _LIVE, beam, live, stiffness)
    tendon, (E, I, _) = rule.tendon(sheet, beam), stiffness
    alone = greatest_deflection(sheet, _LIVE_ALONE, live, L, E, I)
    x = lowest_point([(live, I)], tendon, tendon.delta_P, L, E, I)
    recovered = tendon_camber(sheet, _RECOVERED, tendon, tendon.delta_P, L, x, E, I)
    return sheet.step(live_deflection_with_tendon, alone, recovered)


def deflection_under_all_loads(sheet: Sheet, beam: FloorBeam, rule: Deflections) -> float:
    loads, stiffness = (
        sheet.part(beam_service_loads, beam),
        sheet.part(rule.deflection_stiffness, beam),
    )
    dead = sheet.part(beam_dead_deflection, beam, rule)
    live = sheet.part(beam_live_deflection, beam, rule)
    tendon = rule.tendon(sheet, beam) if beam.tendon and rule.tendon else None
    return _together(sheet, beam, loads, stiffness, tendon, dead, live)


def rise_without_live_load(
    sheet: Sheet, beam: FloorBeam, rule: Deflections, tendon: ExternalTendon
) -> float:
    """How far a tendon lifts midspan above the supports."""
    loads, L = sheet.part(beam_service_loads, beam), beam.span
    E, I, _ = sheet.part(rule.deflection_stiffness, beam)
    rows: list[tuple[Text, tuple[float]]] = [
        (_TENDON, (tendon_camber(sheet, _CAMBER, tendon, tendon.P_e, L, L / 2, E, I),)),
        (_ROWS[0], (-sheet.part(beam_dead_deflection, beam, rule),)),
    ]
    if loads.superimposed:
        later = greatest_deflection(sheet, _SUPERIMPOSED, loads.of(loads.superimposed), L, E, I)
        rows.append((_ROWS[1], (-later,)))
    if beam.camber:
        rows.append((_BUILT_IN, (beam.camber,)))
    return sheet.total(beam_upward_deflection, rows)


def _together(
    sheet: Sheet,
    beam: FloorBeam,
    loads: ServiceLoads,
    stiffness: BeamStiffness,
    tendon: ExternalTendon | None,
    dead: float,
    live: float,
) -> float:
    """Each stage's own greatest deflection is added, wherever it lies."""
    rows: list[tuple[Text, tuple[float]]] = [(_ROWS[0], (dead,))]
    if loads.superimposed:
        shared = beam.cover_plate is not None and beam.cover_plate.before_superimposed
        section = stiffness if shared else BeamStiffness(stiffness.E, stiffness.I)
        later = _late_deflection(sheet, _SUPERIMPOSED, beam, loads.of(loads.superimposed), section)
        rows.append((_ROWS[1], (later,)))
    rows.append((_ROWS[2], (live,)))
    if beam.camber:
        rows.append((_BUILT_IN, (-beam.camber,)))
    if tendon:
        rows.append((_TENDON, (-_camber_at_lowest(sheet, beam, loads, stiffness, tendon),)))
    return sheet.total(beam_total_deflection, rows)


def _camber_at_lowest(
    sheet: Sheet,
    beam: FloorBeam,
    loads: ServiceLoads,
    stiffness: BeamStiffness,
    tendon: ExternalTendon,
) -> float:
    L, (E, I, _) = beam.span, stiffness
    I_dead = I if beam.shored else sheet.part(steel_properties, beam.section, beam.steel).I_s
    stages = [(loads.of(loads.dead), I_dead), (loads.of(loads.superimposed, loads.live), I)]
    camber = tendon_camber(sheet, _CAMBER, tendon, tendon.P_e, L, L / 2, E, I)
    x = lowest_point(stages, tendon, tendon.P, L, E, I)
    if x == L / 2:
        return camber
    return tendon_camber(sheet, _CAMBER_ELSEWHERE, tendon, tendon.P_e, L, x, E, I)


def _late_deflection(
    sheet: Sheet, symbol: Symbol, beam: FloorBeam, load: SpanLoad, stiffness: BeamStiffness
) -> float:
    """Under a load that arrives after any cover plate."""
    L, (E, I, I_plated) = beam.span, stiffness
    if I_plated is None or beam.cover_plate is None:
        return greatest_deflection(sheet, symbol, load, L, E, I)
    reach = beam.cover_plate.working_length(L)
    if reach == (0.0, L):
        return greatest_deflection(sheet, symbol, load, L, E, I_plated)
    if load.moment:
        raise Unchecked(Phrase("deflection_needs_loads"))
    return deflection_with_plate(sheet, symbol, load, L, E, (I, I_plated), reach)
