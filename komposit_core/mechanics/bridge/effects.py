"""Every moment, shear and deflection that a bridge check uses. No check reads the loads itself."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from komposit_core.calculation.dimensions import Length, Moment, Number
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import NotApplicable, Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics import composite_girder, statics
from komposit_core.mechanics.bridge.sections import Sections
from komposit_core.mechanics.statics import Combinations, Effect, Loading
from komposit_core.mechanics.statics.naming import case_name
from komposit_core.model.bridge_girder import BridgeGirder

_LIVE_CASES = ("live", "traffic")
_ON_BARE_STEEL = (composite_girder.SELF_STEEL, composite_girder.SELF_CONCRETE, "dead")
_STEEL, _LONG_TERM, _SHORT_TERM = range(3)
_STAGES = (("D1", "moment_on_steel"), ("D2", "moment_long_term"), ("LL", "moment_short_term"))
_STRETCHES = 20  # into which a web without stiffeners is divided
_DEFLECTION = Symbol("delta_live", Length, "bridge_live_deflection", key="deflection_live")


class StagedMoments(NamedTuple):
    """The moment at one section, and its shares on the steel, long-term and short-term sections."""

    total: Effect
    M_D1: float
    M_D2: float
    M_LL: float


class Panel(NamedTuple):
    """A length of web, with its greatest shear and its greatest moment."""

    is_end: bool
    shear: Effect
    moment: Effect


@equation("M")
def stage_moment(gamma: Number, M: Moment) -> Moment:
    return gamma * M


def has_live_load(girder: BridgeGirder) -> bool:
    return bool(girder.loads.live or girder.loads.traffic)


def bridge_loading(sheet: Sheet, girder: BridgeGirder) -> Loading:
    loading = composite_girder.girder_loading(sheet, girder)
    sheet.assume(Phrase("bridge_is_shored" if girder.shored else "bridge_is_unshored"))
    if has_live_load(girder):
        sheet.assume(Phrase("live_load_is_per_girder"))
    if girder.continuous and _has_placed_loads(loading):
        sheet.assume(Phrase("continuity_gives_no_relief"))
    return loading


def construction_moment(sheet: Sheet, girder: BridgeGirder, combinations: Combinations) -> Effect:
    """On the bare girder. Not applicable if it is shored."""
    _require_unshored(girder)
    loading = sheet.part(bridge_loading, girder)
    if not girder.loads.construction:
        sheet.assume(Phrase("no_construction_load_on_bridge"))
    return statics.factored_moment(sheet, loading, combinations, "M_u_construction")


def construction_shears(
    sheet: Sheet, girder: BridgeGirder, combinations: Combinations
) -> list[Effect]:
    """As `panel_shears`, on the bare girder. Not applicable if it is shored."""
    _require_unshored(girder)
    return panel_shears(sheet, girder, combinations, "V_u_construction")


def staged_moments(
    sheet: Sheet,
    girder: BridgeGirder,
    sections: Sections,
    combinations: Combinations,
    tag: str = "u",
    *,
    service: bool = False,
) -> list[StagedMoments]:
    """At the section of greatest moment, then at any other where a flange's stress is greatest.

    The total is shown as M_<tag>. A `service` combination is unchecked if the loads came factored.
    """
    loading, L = sheet.part(bridge_loading, girder), girder.span
    if service:
        loading.unfactored(*loading.cases)
    places = [statics.factored_moment(sheet, loading, combinations, f"M_{tag}")]
    found = [_by_stage(sheet, girder, loading, places[0], tag)]
    if not any(load.points or load.patches for load in loading.cases.values()):
        return found
    resisting = (sections.bare, sections.long_term, sections.short_term)
    for combination in combinations.of(sheet, loading):
        for fibre, sense in ((0.0, 1), (sections.steel.d, -1)):
            per_moment = [sense * (s.y - fibre) / s.I for s in resisting]
            stress = statics.superposed(
                (factor * per_moment[_stage_of(girder, case)], loading.cases[case])
                for case, factor in combination.factors.items()
            )
            _, x = max((stress.moment_at(L, x), x) for x in stress.peak_sections(L))
            if 0 < x < L and all(abs(x - p.x) > 1 or p.combination != combination for p in places):
                places.append(Effect(0.0, x, combination))
                found.append(sheet.part(flange_stress_peak, girder, places[-1], tag))
    return found


def permanent_moments(
    sheet: Sheet, girder: BridgeGirder, sections: Sections, combinations: Combinations
) -> list[StagedMoments]:
    """For a girder with no live load yet. A part: call it through `sheet.part`."""
    return staged_moments(sheet, girder, sections, combinations, "perm")


def flange_stress_peak(sheet: Sheet, girder: BridgeGirder, at: Effect, tag: str) -> StagedMoments:
    loading = sheet.part(bridge_loading, girder)
    effect = _moment_at(sheet, loading, at, f"M_{tag}", f"M_{tag}_flange")
    return _by_stage(sheet, girder, loading, effect, tag, "_flange")


def greatest_shear(
    sheet: Sheet,
    girder: BridgeGirder,
    combinations: Combinations,
    symbol: str = "V_u",
    inset: float = 0.0,
) -> Effect:
    """The greatest shear no nearer to a support than `inset`."""
    places = (inset, girder.span - inset) if inset else ()
    return statics.factored_shear(sheet, _for_shear(sheet, girder), combinations, symbol, places)


def panel_shears(
    sheet: Sheet, girder: BridgeGirder, combinations: Combinations, symbol: str = "V_u"
) -> list[Effect]:
    """The greatest shear, and then that beyond the end panel if it has a length of its own."""
    shears = [greatest_shear(sheet, girder, combinations, symbol)]
    if girder.end_panel is not None:
        inset = girder.end_panel
        shears.append(greatest_shear(sheet, girder, combinations, f"{symbol}_panel", inset))
    return shears


def fatigue_shear(sheet: Sheet, girder: BridgeGirder) -> float:
    """The unfactored range of shear under the fatigue load."""
    return sheet.need(girder.fatigue.shear_range if girder.fatigue else None, "fatigue.shear_range")


def web_panels(sheet: Sheet, girder: BridgeGirder, combinations: Combinations) -> list[Panel]:
    """Every panel under every combination, with no working: `panel_effects` shows one."""
    loading, L = _for_shear(sheet, girder), girder.span
    spacing = girder.stiffener_spacing or L / _STRETCHES
    first = min(girder.end_panel or spacing, L / 2)
    edges = [0.0, *(first + i * spacing for i in range(ceil((L / 2 - first) / spacing))), L / 2]
    panels = []
    for combination in combinations.of(sheet, loading):
        load = combination.load(loading)
        peaks = load.peak_sections(L)
        for near, far in pairwise(edges):
            for outer, inner in ((near, far), (L - near, L - far)):
                inside = (x for x in peaks if min(outer, inner) < x < max(outer, inner))
                M, x_M = max((load.moment_at(L, x), x) for x in (outer, inner, *inside))
                V, x_V = max((abs(load.shear_at(L, x)), x) for x in (outer, inner))
                shear = Effect(V + (load.shear or 0.0), x_V, combination)
                panels.append(Panel(not near, shear, Effect(M, x_M, combination)))
    return panels


def panel_effects(
    sheet: Sheet, girder: BridgeGirder, combinations: Combinations, panel: Panel
) -> tuple[Effect, Effect]:
    """The panel's shear and moment, with their working."""
    loading = _for_shear(sheet, girder)
    shear = statics.factored_shear(sheet, loading, combinations, "V_u_panel", [panel.shear.x])
    return shear, _moment_at(sheet, loading, panel.moment, "M_u_panel", "M_u_panel")


def live_deflection(sheet: Sheet, girder: BridgeGirder, sections: Sections) -> float:
    loading = sheet.part(bridge_loading, girder)
    if not has_live_load(girder):
        raise Unchecked(Phrase("no_live_load"))
    load = statics.service_load(sheet, loading, "transient", *_LIVE_CASES)
    I = sections.short_term.I
    return statics.greatest_deflection(sheet, _DEFLECTION, load, girder.span, sections.E, I)


def _require_unshored(girder: BridgeGirder) -> None:
    if girder.shored:
        raise NotApplicable(Phrase("shores_carry_the_wet_slab"))


def _stage_of(girder: BridgeGirder, case: str) -> int:
    if case in _LIVE_CASES:
        return _SHORT_TERM
    return _STEEL if case in _ON_BARE_STEEL and not girder.shored else _LONG_TERM


def _by_stage(
    sheet: Sheet, girder: BridgeGirder, loading: Loading, at: Effect, tag: str, suffix: str = ""
) -> StagedMoments:
    rows: Sequence[list[tuple[Phrase, tuple[float, float]]]] = ([], [], [])
    for case, factor in at.combination.factors.items():
        M = loading.cases[case].moment_at(loading.span, at.x)
        rows[_stage_of(girder, case)].append((case_name(case), (factor, M)))
    terms = _stage_terms(tag, suffix)
    shares = (sheet.total(term, r) if r else 0.0 for term, r in zip(terms, rows, strict=True))
    return StagedMoments(at, *shares)


def _moment_at(sheet: Sheet, loading: Loading, at: Effect, symbol: str, key: str) -> Effect:
    sheet.note(Phrase("moment_taken_at", place=at.location))
    rows = [
        (case_name(case), (factor, statics.moment_at(sheet, loading, case, at.x)))
        for case, factor in at.combination.factors.items()
    ]
    return at._replace(value=sheet.total(_total_term(symbol, key), rows))


def _for_shear(sheet: Sheet, girder: BridgeGirder) -> Loading:
    loading = sheet.part(bridge_loading, girder)
    if girder.continuous and _has_placed_loads(loading):
        raise Unchecked(Phrase("pier_shear_is_unknown"))
    return loading


def _has_placed_loads(loading: Loading) -> bool:
    return any(load.uniform or load.patches or load.points for load in loading.cases.values())


@cache
def _stage_terms(tag: str, suffix: str) -> tuple[AnyEquation, ...]:
    ending = ("" if tag == "u" else f"_{tag}") + suffix
    return tuple(
        stage_moment.named(f"M_{stage}", key=f"M_{stage}{ending}", label=label)
        for stage, label in _STAGES
    )


@cache
def _total_term(symbol: str, key: str) -> AnyEquation:
    return stage_moment.named(symbol, key=key, label="combined_moment")
