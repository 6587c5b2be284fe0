"""Concrete stresses against a code's limits."""

from collections.abc import Sequence
from math import sqrt

from komposit_core.calculation.dimensions import Area, Force, Length, Number, Stress
from komposit_core.calculation.equation import condition, equation
from komposit_core.calculation.outcome import Comparison, NotApplicable, Unchecked, at_most
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress import drawings, loading, places, section, stages
from komposit_core.mechanics.prestress.bars import bonded_bars
from komposit_core.mechanics.prestress.rules import Rules, StressLimit
from komposit_core.mechanics.prestress.stages import Survey
from komposit_core.mechanics.prestress.strips import between
from komposit_core.model.precast_girder import PrecastGirder
from komposit_core.model.precast_reinforcement import BondedBars


@equation("f_allow")
def precast_compression_limit(k: Number, f_c_prime: Stress) -> Stress:
    return k * f_c_prime


@equation("f_allow", empirical=True)
def precast_tension_limit(k: Number, f_c_prime: Stress) -> Stress:
    return k * sqrt(f_c_prime)


@condition()
def top_needs_bars(f_top: Stress, f_allow: Stress) -> bool:
    return f_top > f_allow


@equation("y_t")
def top_tension_depth(h: Length, f_top: Stress, f_bottom: Stress) -> Length:
    return h * f_top / (f_top - min(f_bottom, 0))


@equation("T")
def top_tension_force(f_top: Stress, f_bottom: Stress, b: Length, y_t: Length) -> Force:
    return (f_top + max(f_bottom, 0)) * b * y_t / 2


@equation("T_allow", empirical=True)
def top_bars_force(A_s_prime: Area, f_y: Stress) -> Force:
    return A_s_prime * min(0.6 * f_y, 210)


_LIMITS = {"compression": precast_compression_limit, "tension": precast_tension_limit}
_EARLY_LIMITS = {k: v.named("f_allow", f_c_prime="f_ci_prime") for k, v in _LIMITS.items()}
_EARLY_STAGES = ("transfer", "lifting")


def stress_check(
    sheet: Sheet, girder: PrecastGirder, rules: Rules, limit: StressLimit
) -> Comparison:
    """The worst of the limit's fibres, anywhere in its zone."""
    if girder.slab is None and all(fibre.startswith("slab") for fibre in limit.fibres):
        raise NotApplicable(Phrase("precast_has_no_slab"))
    sign, L = 1 if limit.sense == "tension" else -1, girder.span
    candidates = []
    for survey in _surveys(sheet, girder, rules, limit.stage):
        inside = [x for x in survey.stresses if _is_in(limit.zone, min(x, L - x), survey.l_end)]
        for fibre in survey.stage.fibres:
            if fibre in limit.fibres:
                f_c = _strength(sheet, girder, rules, survey, fibre)
                f, x = max((sign * survey.stresses[x][fibre], -x) for x in inside)
                ratio = f / _LIMITS[limit.sense](limit.factor, f_c)
                candidates.append((ratio, survey, fibre, -x, f_c))
    _, survey, fibre, x, f_c = max(candidates, key=lambda candidate: candidate[0])

    stage = survey.stage
    place = Phrase("precast_fibre_at", fibre=Phrase(f"precast_face_{fibre}"), place=places.at(x))
    name = Phrase(f"precast_stage_{stage.name}")
    sheet.note(Phrase("precast_stress_governs", name=name, place=place))
    actions = stage.actions(sheet, x, survey.l_t)
    f = stage.show(sheet, actions, fibre, "f_governing")
    limits = _EARLY_LIMITS if stage.name.startswith(_EARLY_STAGES) else _LIMITS
    allowed = sheet.step(limits[limit.sense], limit.factor, f_c)
    symbols = ("f_t" if sign > 0 else "f_c", "f_allow")
    outcome = at_most(
        max(0.0, sign * f), allowed, Stress, symbols, location=place, combination=name
    )
    if limit.stage in ("transfer", "handling") and sign > 0 and girder.top_bars:
        over = [(survey, fibre, f_c) for ratio, survey, fibre, _, f_c in candidates if ratio > 1]
        if over and all(fibre == "top" and survey.stage.whole is None for survey, fibre, _ in over):
            stresses = [
                (x, f["top"], f["bottom"], precast_tension_limit(limit.factor, f_c))
                for survey, _, f_c in over
                for x, f in survey.stresses.items()
                if _is_in(limit.zone, min(x, L - x), survey.l_end)
            ]
            return _with_top_bars(sheet, girder.top_bars, stage.bare, stresses)
    return outcome


def service_tension(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> float:
    """The greatest stress at the soffit under all service loads."""
    survey = _in_service(sheet, girder, rules)
    return max(stresses["bottom"] for stresses in survey.stresses.values())


def require_live_load(girder: PrecastGirder) -> None:
    if not (girder.loads.live or girder.loads.roof_live):
        raise Unchecked(Phrase("no_live_load"))


def _in_service(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Survey:
    survey = sheet.part(stages.stresses_in_service, girder, rules)
    require_live_load(girder)
    _require_own_weight(girder)
    return survey


def _require_own_weight(girder: PrecastGirder) -> None:
    """Props never carry the girder, so its weight cannot be lumped with the loads on them."""
    if girder.shored and not girder.loads.self_weight:
        raise Unchecked(Phrase("shored_needs_own_weight"))


def _surveys(sheet: Sheet, girder: PrecastGirder, rules: Rules, stage: str) -> Sequence[Survey]:
    if stage == "transfer":
        return [sheet.part(stages.stresses_at_transfer, girder, rules)]
    if stage == "handling":
        return sheet.part(stages.stresses_in_handling, girder, rules)
    if stage == "casting":
        return [sheet.part(stages.stresses_at_casting, girder, rules)]
    surveys = []
    if stage == "service":
        surveys.append(_in_service(sheet, girder, rules))
        sheet.part(stresses_by_stage, girder, rules)
    elif girder.loads.earth or girder.loads.restraint or rules.serviceability(sheet)[1]:
        surveys.append(sheet.part(stages.stresses_under_sustained_load, girder, rules))
    # More load relieves some fibres, so the states with least load always count.
    surveys.append(sheet.part(stages.stresses_under_dead_load, girder, rules))
    _require_own_weight(girder)
    with_wind = stage == "service"
    if loading.upward(sheet, girder, with_wind):
        surveys.append(sheet.part(stages.stresses_under_upward_load, girder, rules, with_wind))
    return surveys


def stresses_by_stage(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> None:
    surveys = [
        sheet.part(stages.stresses_at_transfer, girder, rules),
        sheet.part(stages.stresses_under_dead_load, girder, rules),
        sheet.part(stages.stresses_in_service, girder, rules),
    ]
    sheet.figure(drawings.stresses_by_depth, surveys)
    sheet.figure(drawings.stresses_by_place, surveys[0], surveys[2])


def _is_in(zone: str, from_end: float, l_end: float) -> bool:
    if zone == "ends":
        return from_end <= l_end + 1e-6
    return zone == "all" or from_end >= l_end - 1e-6


def _strength(
    sheet: Sheet, girder: PrecastGirder, rules: Rules, survey: Survey, fibre: str
) -> float:
    is_early = survey.stage.name.startswith(_EARLY_STAGES)
    if girder.slab is not None and fibre.startswith("slab"):
        if is_early:
            return sheet.need(girder.slab.concrete.fci, "slab.concrete.fci")
        return sheet.part(section.topping_concrete, girder.slab, rules).f_c
    if is_early:
        return sheet.need(girder.concrete.fci, "concrete.fci")
    return sheet.part(section.precast_concrete, girder, rules).f_c


def _with_top_bars(
    sheet: Sheet,
    bars: BondedBars,
    bare: section.Section,
    stresses: Sequence[tuple[float, float, float, float]],
) -> Comparison:
    """Past the limit, bonded bars must take all the tension of the uncracked section.

    `stresses` are rows of x, f_top, f_bottom and the limit.
    """

    def tension(sheet: Sheet, f_top: float, f_bottom: float) -> float:
        y_t = sheet.step(top_tension_depth, bare.h, f_top, f_bottom)
        b = max(max(s.b_1, s.b_2) for s in between(bare.strips, bare.h - y_t, bare.h))
        return sheet.step(top_tension_force, f_top, f_bottom, b, y_t)

    over = (row for row in stresses if row[1] > row[3])
    x, f_top, f_bottom, allowed = max(over, key=lambda row: tension(Sheet(), row[1], row[2]))
    sheet.note(Phrase("precast_section_at", place=places.at(x)))
    sheet.holds(top_needs_bars, f_top, allowed)
    T = tension(sheet, f_top, f_bottom)
    T_allow = sheet.step(top_bars_force, sheet.part(bonded_bars, bars), bars.fy)
    return at_most(T, T_allow, Force, ("T", "T_allow"), location=places.at(x))
