"""Elastic stresses and deflection of a bridge girder."""

from collections.abc import Sequence

from komposit_core.calculation.dimensions import Length, Number, Stress
from komposit_core.calculation.equation import equation
from komposit_core.calculation.outcome import Comparison, NotApplicable, at_most, governing
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import composite_girder
from komposit_core.mechanics.bridge.effects import live_deflection, staged_moments
from komposit_core.mechanics.bridge.flexure import PlasticRules, design_at
from komposit_core.mechanics.bridge.rules import AnalysisRules, Factoring
from komposit_core.mechanics.bridge.sections import Sections, crushing_block_stress
from komposit_core.mechanics.bridge.stages import STAGE_NAMES, StagedMoments, name_section
from komposit_core.mechanics.composite_girder import FibreStresses, Stage, SteelProperties
from komposit_core.mechanics.statics import Effect
from komposit_core.model.bridge_girder import BridgeGirder


@equation("D_c")
def elastic_web_compression(f_top: Stress, f_bottom: Stress, d: Length, t_tf: Length) -> Length:
    return max(d * f_top / (f_top - f_bottom) - t_tf, 0)


@equation("D_c", key="D_c_steel")
def bare_web_compression(d: Length, y_s: Length, t_tf: Length) -> Length:
    return max(d - y_s - t_tf, 0)


@equation("delta_max")
def bridge_deflection_limit(L: Length, k: Number) -> Length:
    return L / k


def fibre_stresses(
    sheet: Sheet, sections: Sections, moments: StagedMoments, tag: str = ""
) -> FibreStresses:
    """The four fibres' stresses, with `tag` added to their names."""
    name_section(sheet, moments)
    resisting = (sections.bare, sections.long_term, sections.short_term)
    shares = (moments.M_D1, moments.M_D2, moments.M_LL)
    stages = [Stage(*each) for each in zip(STAGE_NAMES, resisting, shares, strict=True)]
    acting = [stage for stage in stages[:-1] if stage.M] + stages[-1:]
    return composite_girder.staged_stresses(sheet, sections.steel, sections.slab, acting, tag)


def unfactored_stresses(
    sheet: Sheet, girder: BridgeGirder, factoring: Factoring
) -> list[tuple[Effect, FibreStresses]]:
    """At each section of `staged_moments`. A part: call it through `sheet.part`."""
    found = staged_moments(sheet, girder, factoring, "I", service=True)
    return [(moments.total, fibre_stresses(sheet, moments.sections, moments)) for moments in found]


def factored_stresses(sheet: Sheet, sections: Sections, moments: StagedMoments) -> FibreStresses:
    return fibre_stresses(sheet, sections, moments, "u")


def slab_crushing_outcome(
    sheet: Sheet, found: Sequence[StagedMoments], rules: PlasticRules
) -> Comparison:
    """At sections held to first yield: the slab's factored stress against the plastic block's."""
    elastic = [moments for moments in found if design_at(sheet, moments, rules).obstacle]
    if not elastic:
        raise NotApplicable(Phrase("ductility_guards_the_slab"))
    f_c = elastic[0].sections.f_c
    limit, comparisons = sheet.step(crushing_block_stress, rules.block_factor, f_c), []
    for moments in elastic:
        stress = abs(sheet.part(factored_stresses, moments.sections, moments).slab_top)
        at = moments.total._replace(value=stress)
        comparisons.append(at.against(limit, Stress, ("f_slab", "f_cp")))
    return governing(*comparisons)


def factored_web_stress(
    sheet: Sheet, sections: Sections, moments: StagedMoments
) -> tuple[float, float]:
    """D_c, and the compression in the top flange. A part: call it through `sheet.part`."""
    stresses = sheet.part(factored_stresses, sections, moments)
    return web_in_compression(sheet, sections.steel, stresses), -stresses.steel_top


def web_in_compression(sheet: Sheet, steel: SteelProperties, stresses: FibreStresses) -> float:
    """D_c under elastic stresses: zero unless the top of the steel is in compression."""
    if stresses.steel_top >= 0:
        sheet.note(Phrase("web_is_not_compressed"))
        return 0.0
    top, bottom = stresses.steel_top, stresses.steel_bottom
    return sheet.step(elastic_web_compression, top, bottom, steel.d, steel.plates.t_tf)


def bare_web_in_compression(sheet: Sheet, steel: SteelProperties) -> float:
    return sheet.step(bare_web_compression, steel.d, steel.y_s, steel.plates.t_tf)


def flange_outcome(at: Effect, stresses: FibreStresses, F_t: float, F_b: float) -> Comparison:
    """The worse of the two flanges against their limits."""
    return governing(
        at._replace(value=abs(stresses.steel_bottom)).against(F_b, Stress, ("f_bottom", "F_b")),
        at._replace(value=abs(stresses.steel_top)).against(F_t, Stress, ("f_top", "F_t")),
    )


def deflection_outcome(
    sheet: Sheet, girder: BridgeGirder, rules: AnalysisRules, divisor: float
) -> Comparison:
    """The live-load deflection against the span over `divisor`."""
    delta, L, place = live_deflection(sheet, girder, rules)
    limit = sheet.step(bridge_deflection_limit, L, divisor)
    return at_most(delta, limit, Length, ("delta_live", "delta_max"), location=place)
