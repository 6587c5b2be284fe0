"""Stresses and deflection under service loads."""

from komposit_core import (
    BridgeGirder,
    Number,
    Outcome,
    Sheet,
    Stress,
    bridge,
    check,
    equation,
    governing,
)

from .flexure import hybrid_reduction
from .loads import RULES, SERVICE_I, SERVICE_II
from .section import girder_sections

SPAN_OVER_DEFLECTION, WITH_PEDESTRIANS = 800.0, 1000.0


@equation("F_t", key="F_t_service")
def flange_service_limit(R_h: Number, f_y: Stress) -> Stress:
    return R_h * f_y


@equation("f_c_max")
def concrete_service_limit(f_c_prime: Stress) -> Stress:
    return 0.45 * f_c_prime


_bottom_flange_limit = flange_service_limit.named("F_b", key="F_b_service")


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
            sections, R_h = moments.sections, sheet.part(hybrid_reduction, moments.sections)
            bridge.name_section(sheet, moments)
            F_t = sheet.step(flange_service_limit, R_h, sections.steel.f_y_top)
            F_b = sheet.step(_bottom_flange_limit, R_h, sections.steel.f_y_bottom)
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
