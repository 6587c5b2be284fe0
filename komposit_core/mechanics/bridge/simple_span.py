"""Effects of fixed loads on one span, in closed form."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil

from komposit_core.calculation.dimensions import Length, quantity
from komposit_core.calculation.equation import Symbol
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import composite_girder, statics
from komposit_core.mechanics.bridge.rules import Factoring
from komposit_core.mechanics.bridge.sections import Sections
from komposit_core.mechanics.bridge.stages import (
    LIVE_CASES,
    UNSTIFFENED_PANELS,
    Panel,
    StagedMoments,
    WebShear,
    has_live_load,
    note_loading,
    stage_of,
    stage_terms,
    total_term,
)
from komposit_core.mechanics.statics import Combinations, Effect, Loading
from komposit_core.mechanics.statics.effects import case_moment
from komposit_core.mechanics.statics.naming import case_name
from komposit_core.model.bridge_girder import BridgeGirder

_LIVE_PEAK = case_moment.named("M_live", label="greatest_live_moment")
_DEFLECTION = Symbol("delta_live", Length, "bridge_live_deflection", key="deflection_live")


def bridge_loading(sheet: Sheet, girder: BridgeGirder) -> Loading:
    loading = composite_girder.girder_loading(sheet, girder)
    note_loading(sheet, girder)
    if has_live_load(girder):
        sheet.assume(Phrase("live_load_is_per_girder"))
    if girder.continuous and _has_placed_loads(loading):
        sheet.assume(Phrase("continuity_gives_no_relief"))
    live = loading.cases.get("live")
    if (girder.loads.traffic or (live and (live.points or live.patches))) and not loading.factored:
        _show_live_peak(sheet, loading)
    return loading


def _show_live_peak(sheet: Sheet, loading: Loading) -> None:
    """M_live is the peak of `live` with traffic, so it is named before that case's moment is."""
    L, cases = loading.span, loading.unfactored(*LIVE_CASES)
    load = statics.superposed((1.0, loading.cases[case]) for case in cases)
    x = max(load.peak_sections(L), key=lambda place: load.moment_at(L, place))
    sheet.note(Phrase("moment_taken_at", place=Phrase("at_distance", x=quantity(x, Length))))
    sheet.total(_LIVE_PEAK, [(case_name(c), (loading.cases[c].moment_at(L, x),)) for c in cases])
    for case in cases:
        statics.moment_at(sheet, loading, case, x)


def wet_moment(sheet: Sheet, girder: BridgeGirder, combinations: Combinations) -> Effect:
    loading = sheet.part(bridge_loading, girder)
    return statics.factored_moment(sheet, loading, combinations, "M_u_construction")


def staged_moments(
    sheet: Sheet, girder: BridgeGirder, combinations: Factoring, tag: str, service: bool
) -> list[StagedMoments]:
    """At the section of greatest moment, then at any other where a flange's stress is greatest."""
    sections = sheet.part(combinations.rules.girder_sections, girder)
    loading, L = sheet.part(bridge_loading, girder), girder.longest_span
    if service:
        loading.unfactored(*loading.cases)
    places = [statics.factored_moment(sheet, loading, combinations, f"M_{tag}")]
    found = [_by_stage(sheet, girder, combinations, places[0], tag)]
    if not any(load.points or load.patches for load in loading.cases.values()):
        return found
    resisting = (sections.bare, sections.long_term, sections.short_term)
    for combination in combinations.of(sheet, loading):
        for fibre, sense in ((0.0, 1), (sections.steel.d, -1)):
            per_moment = [sense * (s.y - fibre) / s.I for s in resisting]
            stress = statics.superposed(
                (factor * per_moment[stage_of(girder, case)], loading.cases[case])
                for case, factor in combination.factors.items()
            )
            _, x = max((stress.moment_at(L, x), x) for x in stress.peak_sections(L))
            if 0 < x < L and all(abs(x - p.x) > 1 or p.combination != combination for p in places):
                places.append(Effect(0.0, x, combination))
                found.append(sheet.part(flange_stress_peak, girder, combinations, places[-1], tag))
    return found


def flange_stress_peak(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring, at: Effect, tag: str
) -> StagedMoments:
    loading = sheet.part(bridge_loading, girder)
    effect = _moment_at(sheet, loading, at, f"M_{tag}", f"M_{tag}_flange")
    return _by_stage(sheet, girder, factoring, effect, tag, "_flange")


def panel_shears(
    sheet: Sheet, girder: BridgeGirder, combinations: Combinations, symbol: str
) -> list[WebShear]:
    """The greatest shear, and then that beyond the end panel if it has a length of its own."""
    loading = _for_shear(sheet, girder)
    shears = [WebShear(True, statics.factored_shear(sheet, loading, combinations, symbol), girder)]
    if girder.end_panel is not None:
        places = (girder.end_panel, loading.span - girder.end_panel)
        beyond = statics.factored_shear(sheet, loading, combinations, f"{symbol}_panel", places)
        shears.append(WebShear(False, beyond, girder))
    return shears


def web_panels(sheet: Sheet, girder: BridgeGirder, combinations: Combinations) -> list[Panel]:
    """Every panel under every combination, with no working: `panel_effects` shows one."""
    loading, L = _for_shear(sheet, girder), girder.longest_span
    spacing = girder.stiffener_spacing or L / UNSTIFFENED_PANELS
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
                panels.append(Panel(not near, shear, Effect(M, x_M, combination), girder))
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
    load = statics.service_load(sheet, loading, "transient", *LIVE_CASES)
    I = sections.short_term.I
    return statics.greatest_deflection(sheet, _DEFLECTION, load, girder.longest_span, sections.E, I)


def _by_stage(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring, at: Effect, tag: str, suffix: str = ""
) -> StagedMoments:
    loading = sheet.part(bridge_loading, girder)
    rows: Sequence[list[tuple[Phrase, tuple[float, float]]]] = ([], [], [])
    for case, factor in at.combination.factors.items():
        M = loading.cases[case].moment_at(loading.span, at.x)
        rows[stage_of(girder, case)].append((case_name(case), (factor, M)))
    terms = zip(stage_terms(tag, suffix), rows, strict=True)
    M_D1, M_D2, M_LL = (sheet.total(term, own) if own else 0.0 for term, own in terms)
    sections = sheet.part(factoring.rules.girder_sections, girder)
    return StagedMoments(at, M_D1, M_D2, M_LL, girder, sections, factoring)


def _moment_at(sheet: Sheet, loading: Loading, at: Effect, symbol: str, key: str) -> Effect:
    sheet.note(Phrase("moment_taken_at", place=at.location))
    rows = [
        (case_name(case), (factor, statics.moment_at(sheet, loading, case, at.x)))
        for case, factor in at.combination.factors.items()
    ]
    return at._replace(value=sheet.total(total_term(symbol, key), rows))


def _for_shear(sheet: Sheet, girder: BridgeGirder) -> Loading:
    loading = sheet.part(bridge_loading, girder)
    if girder.continuous and _has_placed_loads(loading):
        raise Unchecked(Phrase("pier_shear_is_unknown"))
    return loading


def _has_placed_loads(loading: Loading) -> bool:
    return any(load.uniform or load.patches or load.points for load in loading.cases.values())
