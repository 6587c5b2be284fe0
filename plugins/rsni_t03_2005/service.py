"""Stresses and deflection under service loads."""

from komposit_core import (
    BridgeGirder,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    bridge,
    check,
    equation,
    governing,
)

from .flexure import flange_elastic_limit
from .loads import RULES, SERVICE_I, SERVICE_II
from .section import girder_sections

SPAN_OVER_DEFLECTION, WITH_PEDESTRIANS = 800.0, 1000.0


@equation("f_c_max")
def concrete_service_limit(f_c_prime: Stress) -> Stress:
    return 0.45 * f_c_prime


_top_flange_limit = flange_elastic_limit.named("F_t", key="F_t_service")
_bottom_flange_limit = flange_elastic_limit.named("F_b", key="F_b_service")


@check("concrete-stress", concerns=BridgeGirder)
def concrete_stress(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sections = sheet.part(girder_sections, bridge.stretches(sheet, girder)[0])
    found = sheet.part(bridge.unfactored_stresses, girder, SERVICE_I)
    at, stresses = min(found, key=lambda each: each[1].slab_top)
    limit = sheet.step(concrete_service_limit, sections.f_c)
    return at._replace(value=abs(stresses.slab_top)).against(limit, Stress, ("f_slab", "f_c_max"))


@check("service-stress", concerns=BridgeGirder)
def service_stress(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    comparisons = []
    for find in (bridge.staged_moments, bridge.hogging_moments):
        for moments in find(sheet, girder, SERVICE_II, "II", service=True):
            sections, steel = moments.sections, moments.sections.steel
            if steel.f_y_web < max(steel.f_y_top, steel.f_y_bottom):
                sheet.assume(Phrase("hybrid_held_to_web"))
            bridge.name_section(sheet, moments)
            F_t = sheet.step(_top_flange_limit, steel.f_y_top, steel.f_y_web)
            F_b = sheet.step(_bottom_flange_limit, steel.f_y_bottom, steel.f_y_web)
            if moments.is_hogging:
                comparisons.append(bridge.hogging_flange_outcome(sheet, moments, F_t, F_b))
            else:
                stresses = bridge.fibre_stresses(sheet, sections, moments, "II")
                comparisons.append(bridge.flange_outcome(moments.total, stresses, F_t, F_b))
    return governing(*comparisons)


@check("deflection", concerns=BridgeGirder)
def deflection(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    divisor = WITH_PEDESTRIANS if girder.carries_people else SPAN_OVER_DEFLECTION
    return bridge.deflection_outcome(sheet, girder, RULES, divisor)
