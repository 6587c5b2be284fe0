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

from .hogging import hogging_reductions
from .loads import RULES, SERVICE_I, SERVICE_II
from .reductions import hybrid_reduction, load_shedding

SPAN_OVER_DEFLECTION, WITH_PEDESTRIANS = 800.0, 1000.0


@equation("F_t", key="F_t_service")
def top_flange_service_limit(R_b: Number, R_h: Number, F_yc: Stress) -> Stress:
    return 0.95 * R_b * R_h * F_yc


@equation("F_b", key="F_b_service")
def bottom_flange_service_limit(R_h: Number, F_yt: Stress) -> Stress:
    return 0.95 * R_h * F_yt


_pulled_top_limit = bottom_flange_service_limit.named(
    "F_t", key="F_t_service_hogging", label="top_flange_service_limit"
)
_pushed_bottom_limit = top_flange_service_limit.named(
    "F_b", key="F_b_service_hogging", label="bottom_flange_service_limit"
)


@check("service-stress", concerns=BridgeGirder)
def service_stress(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sheet.part(bridge.unfactored_stresses, girder, SERVICE_I)
    comparisons = []
    for moments in bridge.staged_moments(sheet, girder, SERVICE_II, "II", service=True):
        sections, steel = moments.sections, moments.sections.steel
        stresses = bridge.fibre_stresses(sheet, sections, moments, "II")
        D_c, R_h = (
            bridge.web_in_compression(sheet, steel, stresses),
            sheet.part(hybrid_reduction, sections),
        )
        R_b = load_shedding(sheet, steel, sections.E, D_c, -stresses.steel_top)
        F_t = sheet.step(top_flange_service_limit, R_b, R_h, steel.f_y_top)
        F_b = sheet.step(bottom_flange_service_limit, R_h, steel.f_y_bottom)
        comparisons.append(bridge.flange_outcome(moments.total, stresses, F_t, F_b))
    for moments in bridge.hogging_moments(sheet, girder, SERVICE_II, "II", service=True):
        steel, (R_b, R_h) = moments.sections.steel, sheet.part(hogging_reductions, moments)
        bridge.name_section(sheet, moments)
        F_t = sheet.step(_pulled_top_limit, R_h, steel.f_y_top)
        F_b = sheet.step(_pushed_bottom_limit, R_b, R_h, steel.f_y_bottom)
        comparisons.append(bridge.hogging_flange_outcome(sheet, moments, F_t, F_b))
    return governing(*comparisons)


@check("deflection", concerns=BridgeGirder)
def deflection(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    divisor = WITH_PEDESTRIANS if girder.carries_people else SPAN_OVER_DEFLECTION
    return bridge.deflection_outcome(sheet, girder, RULES, divisor)
