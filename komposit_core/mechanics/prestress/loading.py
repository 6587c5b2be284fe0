"""The girder's loads, and which section carries each at each stage."""

from collections.abc import Sequence
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Length, LineLoad, Moment, Share, UnitWeight
from komposit_core.calculation.equation import equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import statics
from komposit_core.mechanics.prestress.rules import DEAD_CASES, SLAB_WEIGHT
from komposit_core.mechanics.prestress.section import precast_section
from komposit_core.mechanics.statics import SELF_WEIGHT, Loading, SpanLoad
from komposit_core.mechanics.statics.naming import case_name, for_case
from komposit_core.model.precast_girder import PrecastGirder

LIVE_CASES = ("live", "roof_live", "rain")
_LASTING_CASES = ("earth", "restraint")
_STAYING = "live_stays"


class GirderLoads(NamedTuple):
    given: Loading
    """For shears and deflections."""
    spread: Loading
    """For moments: one from another analysis has become a uniform load with the same peak."""


class Carried(NamedTuple):
    """The cases that act at one stage, by the section that carries them."""

    loading: Loading
    bare: tuple[str, ...]
    composite: tuple[str, ...] = ()

    def moments(self, sheet: Sheet, x: float) -> tuple[float, float]:
        """On the girder alone, and on the composite section."""
        M_b, M_c = (
            sheet.total(
                term,
                [(case_name(c), (statics.moment_at(sheet, self.loading, c, x),)) for c in cases],
            )
            if cases
            else 0.0
            for term, cases in ((moment_on_precast, self.bare), (moment_on_whole, self.composite))
        )
        return M_b, M_c

    @property
    def total(self) -> SpanLoad:
        cases = self.loading.cases
        return statics.superposed((1.0, cases[case]) for case in (*self.bare, *self.composite))


@equation("w_self", key="w_self_weight")
def precast_weight(gamma_c: UnitWeight, A: Area) -> LineLoad:
    return gamma_c * A


@equation("w_self_concrete")
def topping_weight(
    gamma_c: UnitWeight, s: Length, t_s: Length, b_top: Length, t_haunch: Length
) -> LineLoad:
    return gamma_c * (s * t_s + b_top * t_haunch)


@equation("w_equivalent")
def load_with_same_peak(w: LineLoad, M_given: Moment, L: Length) -> LineLoad:
    return w + 8 * M_given / L**2


@equation("w_live_stays")
def live_load_that_stays(psi: Share, w_live: LineLoad) -> LineLoad:
    return psi * w_live


@equation("M_b")
def moment_on_precast(M: Moment) -> Moment:
    return M


@equation("M_c")
def moment_on_whole(M: Moment) -> Moment:
    return M


def precast_own_weight(sheet: Sheet, girder: PrecastGirder) -> float:
    A = sheet.part(precast_section, girder).A
    return sheet.step(precast_weight, girder.concrete.unit_weight, A)


def precast_loads(sheet: Sheet, girder: PrecastGirder) -> GirderLoads:
    weights, slab, L = {}, girder.slab, girder.span
    if girder.loads.self_weight:
        weights[SELF_WEIGHT] = sheet.part(precast_own_weight, girder)
        if slab is not None:
            s, b_top = sheet.need(girder.spacing, "spacing"), girder.section.top_width
            weights[SLAB_WEIGHT] = sheet.step(
                topping_weight, slab.concrete.unit_weight, s, slab.thickness, b_top, slab.haunch
            )
    elif girder.shored:
        sheet.assume(Phrase("shored_without_own_weight"))
    given = statics.span_loading(sheet, girder.loads, L, girder.spacing, weights)
    cases = dict(given.cases)
    for case, load in given.cases.items():
        if load.moment:
            sheet.assume(Phrase("given_moment_is_parabolic", key=f"loads.{case}"))
            w = sheet.step(for_case(load_with_same_peak, case, 1), load.uniform, load.moment, L)
            cases[case] = SpanLoad(w, load.patches, load.points)
    return GirderLoads(given, given._replace(cases=cases))


def at_transfer(sheet: Sheet, girder: PrecastGirder) -> Carried:
    if girder.is_stressed_after_slab:
        return _carried(sheet, girder, SELF_WEIGHT, SLAB_WEIGHT, "dead")
    if not girder.loads.self_weight:
        return Carried(Loading(girder.span, {}), ())
    weight = SpanLoad(sheet.part(precast_own_weight, girder))
    return Carried(Loading(girder.span, {SELF_WEIGHT: weight}), (SELF_WEIGHT,))


def at_casting(sheet: Sheet, girder: PrecastGirder) -> Carried:
    loading = sheet.part(precast_loads, girder).spread
    wet = () if girder.shored else (SLAB_WEIGHT, "dead", "construction")
    return Carried(loading, tuple(loading.unfactored(SELF_WEIGHT, *wet)))


def dead(sheet: Sheet, girder: PrecastGirder) -> Carried:
    return _carried(sheet, girder, *DEAD_CASES)


def creeping(sheet: Sheet, girder: PrecastGirder) -> Carried:
    return _carried(sheet, girder, *DEAD_CASES, *_downward(sheet, girder, "earth"))


def sustained(sheet: Sheet, girder: PrecastGirder, live_share: float) -> Carried:
    lasting = _downward(sheet, girder, *_LASTING_CASES)
    loading, bare, composite = _carried(sheet, girder, *DEAD_CASES, *lasting)
    if not (live_share and loading.unfactored("live")):
        return Carried(loading, bare, composite)
    live = loading.cases["live"]
    sheet.step(live_load_that_stays, live_share, live.uniform)
    cases = {**loading.cases, _STAYING: statics.superposed([(live_share, live)])}
    if girder.slab is None:
        return Carried(loading._replace(cases=cases), (*bare, _STAYING))
    return Carried(loading._replace(cases=cases), bare, (*composite, _STAYING))


def in_service(sheet: Sheet, girder: PrecastGirder) -> Carried:
    others = _downward(sheet, girder, *_LASTING_CASES, "wind")
    return _carried(sheet, girder, *DEAD_CASES, *LIVE_CASES, *others)


def lifted(sheet: Sheet, girder: PrecastGirder, with_wind: bool) -> Carried:
    return _carried(sheet, girder, *DEAD_CASES, *upward(sheet, girder, with_wind))


def upward(sheet: Sheet, girder: PrecastGirder, with_wind: bool) -> list[str]:
    return _bending(sheet, girder, -1, (*_LASTING_CASES, "wind") if with_wind else _LASTING_CASES)


def _downward(sheet: Sheet, girder: PrecastGirder, *cases: str) -> list[str]:
    return _bending(sheet, girder, 1, cases)


def _bending(sheet: Sheet, girder: PrecastGirder, sign: int, cases: Sequence[str]) -> list[str]:
    """Those of `cases` that give a moment of this sign somewhere."""
    L, loads, _ = sheet.part(precast_loads, girder).spread
    return [
        case
        for case in cases
        if case in loads
        and any(sign * loads[case].moment_at(L, x) > 1e-3 for x in loads[case].peak_sections(L))
    ]


def _carried(sheet: Sheet, girder: PrecastGirder, *cases: str) -> Carried:
    loading = sheet.part(precast_loads, girder).spread
    present = loading.unfactored(*cases)
    if girder.slab is None:
        return Carried(loading, tuple(present))
    early = (SELF_WEIGHT,) if girder.shored else (SELF_WEIGHT, SLAB_WEIGHT, "dead")
    bare = tuple(case for case in present if case in early)
    return Carried(loading, bare, tuple(case for case in present if case not in early))
