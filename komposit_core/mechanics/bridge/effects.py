"""Every moment, shear and deflection that a bridge check uses. No check reads the loads itself.

Fixed loads on one span have closed forms. Moving traffic and several spans need influence lines,
whose modules are imported only then.
"""

from collections.abc import Callable

from komposit_core.calculation.outcome import NotApplicable
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.bridge import simple_span
from komposit_core.mechanics.bridge.rules import AnalysisRules, Factoring
from komposit_core.mechanics.bridge.stages import Panel, StagedMoments, WebShear
from komposit_core.mechanics.bridge.stretch import stretches
from komposit_core.mechanics.statics import Effect
from komposit_core.model.bridge_girder import BridgeGirder


def staged_moments(
    sheet: Sheet,
    girder: BridgeGirder,
    factoring: Factoring,
    tag: str = "u",
    *,
    service: bool = False,
) -> list[StagedMoments]:
    """At the section of greatest sagging moment, then at every other that may govern.

    The total is shown as M_<tag>. A `service` combination is unchecked if the loads came factored.
    """
    if not girder.needs_influence_lines:
        return simple_span.staged_moments(sheet, girder, factoring, tag, service)
    from komposit_core.mechanics.bridge.analysis import moments

    if girder.lacks_piers:
        sheet.assume(Phrase("continuity_gives_no_relief"))
    return moments.governing_moments(sheet, girder, factoring, tag, 1, service)


def hogging_moments(
    sheet: Sheet,
    girder: BridgeGirder,
    factoring: Factoring,
    tag: str = "u",
    *,
    service: bool = False,
) -> list[StagedMoments]:
    """As `staged_moments`, in hogging. Empty unless the girder's piers are analysed."""
    if not girder.has_piers:
        return []
    from komposit_core.mechanics.bridge.analysis import moments

    return moments.governing_moments(sheet, girder, factoring, tag, -1, service)


def permanent_moments(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring
) -> list[StagedMoments]:
    """For a girder with no live load yet. A part: call it through `sheet.part`."""
    return staged_moments(sheet, girder, factoring, "perm")


def construction_moments(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring
) -> list[tuple[Effect, BridgeGirder]]:
    """On the bare girder, each with its stretch. Not applicable if it is shored.

    A stretch that hogs comes `upside_down`. A part: call it through `sheet.part`.
    """
    _require_unshored(girder)
    if not girder.loads.construction:
        sheet.assume(Phrase("no_construction_load_on_bridge"))
    if not girder.needs_influence_lines:
        return [(simple_span.wet_moment(sheet, girder, factoring), girder)]
    from komposit_core.mechanics.bridge.analysis import moments

    return moments.wet_moments(sheet, girder, factoring)


def construction_shears(sheet: Sheet, girder: BridgeGirder, factoring: Factoring) -> list[WebShear]:
    """As `panel_shears`, on the bare girder. Not applicable if it is shored."""
    _require_unshored(girder)
    return panel_shears(sheet, girder, factoring, "V_u_construction")


def panel_shears(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring, symbol: str = "V_u"
) -> list[WebShear]:
    """The greatest shear in the end panels, and then in any other panels that may govern."""
    if not girder.needs_influence_lines:
        return simple_span.panel_shears(sheet, girder, factoring, symbol)
    from komposit_core.mechanics.bridge.analysis import shears

    return shears.governing_shears(sheet, girder, factoring, symbol)


def web_panels(sheet: Sheet, girder: BridgeGirder, factoring: Factoring) -> list[Panel]:
    """Every panel, with no working: `panel_effects` shows one."""
    if not girder.needs_influence_lines:
        return simple_span.web_panels(sheet, girder, factoring)
    from komposit_core.mechanics.bridge.analysis import shears

    return shears.web_panels(sheet, girder, factoring)


def panel_effects(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring, panel: Panel
) -> tuple[Effect, Effect]:
    """The panel's shear and moment, with their working."""
    if not girder.needs_influence_lines:
        return simple_span.panel_effects(sheet, girder, factoring, panel)
    from komposit_core.mechanics.bridge.analysis import shears

    return shears.panel_effects(sheet, girder, factoring, panel)


def draw_shears(
    sheet: Sheet,
    girder: BridgeGirder,
    factoring: Factoring,
    resistance: Callable[[Panel], float],
    x: float,
) -> None:
    """The envelope, where there is one, against the `resistance`, with the governing place x."""
    if girder.needs_influence_lines:
        from komposit_core.mechanics.bridge.analysis import shears

        shears.draw_shears(sheet, girder, factoring, resistance, x)


def fatigue_shears(
    sheet: Sheet, girder: BridgeGirder, rules: AnalysisRules
) -> list[tuple[float, BridgeGirder, Phrase | None]]:
    """The unfactored range of shear in each stretch, and its place. A given range wins."""
    given = girder.fatigue.shear_range if girder.fatigue else None
    if given is None and girder.loads.models:
        from komposit_core.mechanics.bridge.analysis import shears

        if found := shears.fatigue_shears(sheet, girder, rules):
            return [*found]
    shear_range = sheet.need(given, "fatigue.shear_range")
    return [(shear_range, stretch, None) for stretch in stretches(sheet, girder)]


def live_deflection(
    sheet: Sheet, girder: BridgeGirder, rules: AnalysisRules
) -> tuple[float, float, Phrase | None]:
    """That which is greatest for its span, with the span and the place."""
    if not girder.needs_influence_lines:
        sections = sheet.part(rules.girder_sections, girder)
        return simple_span.live_deflection(sheet, girder, sections), girder.longest_span, None
    from komposit_core.mechanics.bridge.analysis import deflections

    return deflections.live_deflection(sheet, girder, rules)


def _require_unshored(girder: BridgeGirder) -> None:
    if girder.shored:
        raise NotApplicable(Phrase("shores_carry_the_wet_slab"))
