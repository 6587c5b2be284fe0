"""A floor beam's loads, grouped by the section that they meet."""

from typing import NamedTuple

from komposit_core.calculation.dimensions import Length, LineLoad, UnitWeight, quantity
from komposit_core.calculation.equation import equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.composite_girder import SELF_CONCRETE, SELF_STEEL, girder_loading
from komposit_core.mechanics.composite_girder.loading import STEEL_UNIT_WEIGHT
from komposit_core.mechanics.statics import Loading, SpanLoad, moment_at, service_load, superposed
from komposit_core.model.floor_beam import FloorBeam

SELF_PLATE = "self_plate"

WET_CASES = (SELF_STEEL, SELF_CONCRETE, "dead")
"""In place before the slab hardens."""
SUPERIMPOSED_CASES = (SELF_PLATE, "superimposed", "wearing")
TRANSIENT_CASES = ("live", "roof_live", "rain")


class ServiceLoads(NamedTuple):
    """Unfactored loads. Each group names a case of `loading`, or is None if it has no load."""

    loading: Loading
    dead: str | None
    superimposed: str | None
    live: str | None

    def of(self, *groups: str | None) -> SpanLoad:
        if len(groups) == 1 and groups[0]:
            return self.loading.cases[groups[0]]
        return superposed([(1.0, self.loading.cases[group]) for group in groups if group])

    @property
    def total(self) -> SpanLoad:
        return self.of(self.dead, self.superimposed, self.live)

    def live_load(self) -> SpanLoad:
        if self.live is None:
            raise Unchecked(Phrase("no_live_load"))
        return self.loading.cases[self.live]


@equation("w_self_plate")
def cover_plate_weight(gamma_s: UnitWeight, b_p: Length, t_p: Length) -> LineLoad:
    return gamma_s * b_p * t_p


def beam_loading(sheet: Sheet, beam: FloorBeam) -> Loading:
    """A part: call it through `sheet.part`."""
    loading, plate = girder_loading(sheet, beam), beam.cover_plate
    if plate is None or not beam.loads.self_weight:
        return loading
    w = sheet.step(cover_plate_weight, STEEL_UNIT_WEIGHT, plate.width, plate.thickness)
    return loading._replace(cases={**loading.cases, SELF_PLATE: SpanLoad(w)})


def beam_service_loads(sheet: Sheet, beam: FloorBeam) -> ServiceLoads:
    """A part: call it through `sheet.part`."""
    return grouped(sheet, sheet.part(beam_loading, beam))


def grouped(sheet: Sheet, loading: Loading) -> ServiceLoads:
    cases: dict[str, SpanLoad] = {}
    names: list[str | None] = []
    for name, group in (("D", WET_CASES), ("SD", SUPERIMPOSED_CASES), ("L", TRANSIENT_CASES)):
        present = loading.unfactored(*group)
        if len(present) > 1:
            cases[name] = service_load(sheet, loading, name, *present)
            names.append(name)
        elif present:
            cases[present[0]] = loading.cases[present[0]]
            names.append(present[0])
        else:
            names.append(None)
    return ServiceLoads(Loading(loading.span, cases), *names)


def beam_service_moments(sheet: Sheet, loads: ServiceLoads, x: float) -> list[float]:
    """Dead, superimposed and live, at x. A part: call it through `sheet.part`."""
    if x != loads.loading.span / 2:
        sheet.note(at_section(x))
    return [moment_at(sheet, loads.loading, group, x) if group else 0.0 for group in loads[1:]]


def peak_section(load: SpanLoad, L: float) -> float:
    """Where the moment is greatest: along a level peak, the place nearest to midspan."""
    if not (load.patches or load.points):
        return L / 2
    moments = {x: load.moment_at(L, x) for x in (L / 2, *load.peak_sections(L))}
    peak = max(moments.values())
    level = [x for x, M in moments.items() if M >= peak - 1e-9 * abs(peak)]
    return min(level, key=lambda x: abs(x - L / 2))


def concentrated_sections(load: SpanLoad, L: float) -> set[float]:
    """At each point load, and at both ends of a load spread over at most a quarter of the span."""
    ends = (end for w, a, b in load.patches if w and b - a <= L / 4 for end in (a, b))
    return {x for x in (*(a for P, a in load.points if P), *ends) if 0 < x < L}


def has_uniform_loads(loading: Loading) -> bool:
    """Then the moment is greatest at midspan, and the shear at a support."""
    return not any(load.points or load.patches for load in loading.cases.values())


def at_section(x: float) -> Phrase:
    return Phrase("at_distance", x=quantity(x, Length))
