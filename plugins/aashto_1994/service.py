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

from .loads import SERVICE_I, SERVICE_II
from .reductions import hybrid_reduction, load_shedding
from .section import girder_sections

SPAN_OVER_DEFLECTION, WITH_PEDESTRIANS = 800.0, 1000.0


@equation("F_t", key="F_t_service")
def top_flange_service_limit(R_b: Number, R_h: Number, F_yc: Stress) -> Stress:
    return 0.95 * R_b * R_h * F_yc


@equation("F_b", key="F_b_service")
def bottom_flange_service_limit(R_h: Number, F_yt: Stress) -> Stress:
    return 0.95 * R_h * F_yt


@check("service-stress", concerns=BridgeGirder)
def service_stress(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sections = sheet.part(girder_sections, girder)
    sheet.part(bridge.unfactored_stresses, girder, sections, SERVICE_I)
    steel, R_h, comparisons = sections.steel, sheet.part(hybrid_reduction, sections), []
    for moments in bridge.staged_moments(sheet, girder, sections, SERVICE_II, "II", service=True):
        stresses = bridge.fibre_stresses(sheet, sections, moments, "II")
        D_c = bridge.web_in_compression(sheet, steel, stresses)
        R_b = load_shedding(sheet, girder, sections.E, D_c, -stresses.steel_top)
        F_t = sheet.step(top_flange_service_limit, R_b, R_h, steel.f_y_top)
        F_b = sheet.step(bottom_flange_service_limit, R_h, steel.f_y_bottom)
        comparisons.append(bridge.flange_outcome(moments.total, stresses, F_t, F_b))
    return governing(*comparisons)


@check("deflection", concerns=BridgeGirder)
def deflection(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    divisor = WITH_PEDESTRIANS if girder.pedestrians else SPAN_OVER_DEFLECTION
    return bridge.deflection_outcome(sheet, girder, sheet.part(girder_sections, girder), divisor)
