"""Immediate and long-term deflection, by the multipliers of the PCI Design Handbook."""

from math import sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Area,
    Force,
    Inertia,
    Length,
    Number,
    Share,
    Stress,
)
from komposit_core.calculation.equation import Symbol, condition, equation
from komposit_core.calculation.outcome import (
    Comparison,
    Outcome,
    Unchecked,
    at_most,
    for_information,
)
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import statics
from komposit_core.mechanics.prestress import (
    camber,
    drawings,
    force,
    loading,
    losses,
    section,
    stages,
    stress_limits,
)
from komposit_core.mechanics.prestress.rules import DEAD_CASES, SLAB_WEIGHT, Rules
from komposit_core.mechanics.prestress.strength import depth_to_tendon
from komposit_core.mechanics.statics import SELF_WEIGHT
from komposit_core.mechanics.statics.naming import case_name
from komposit_core.model.precast_girder import PrecastGirder

_DEAD = {
    case: Symbol(f"delta_{name}", Length, key=f"deflection_{case}")
    for case, name in zip(
        (*DEAD_CASES, "earth"), ("self", "slab", "dead", "sup", "wear", "earth"), strict=True
    )
}
_LIVE = Symbol("delta_L", Length, "precast_live_deflection", key="deflection_live")
_LIVE_UNCRACKED = Symbol("delta_g", Length, "uncracked_live_deflection")


class Movement(NamedTuple):
    """An elastic deflection, downward, and its multipliers at erection and in the end."""

    name: Text
    delta: float
    at_erection: float
    final: float


@equation("delta_Pi", key="camber_tendon_transfer")
def camber_before_losses(
    delta_P: Length, P_i: Force, P_e: Force, E_c: Stress, E_ci: Stress
) -> Length:
    return delta_P * P_i / P_e * E_c / E_ci


@equation("delta_self_i", key="deflection_self_weight_transfer")
def sag_at_transfer(delta_self: Length, E_c: Stress, E_ci: Stress) -> Length:
    return delta_self * E_c / E_ci


@equation("delta_erection", key="deflection_erection")
def deflection_at_erection(C_1: Number, delta: Length) -> Length:
    return C_1 * delta


@equation("delta_final", key="deflection_final")
def deflection_in_the_end(C_2: Number, delta: Length) -> Length:
    return C_2 * delta


@equation("delta_later", key="deflection_after_finishes")
def movement_after_finishes(
    delta_final: Length, delta_erection: Length, psi: Share, delta_L: Length
) -> Length:
    # The live load may come before the camber has grown, so that growth cannot offset it.
    return max(
        delta_final - delta_erection + (1 + 2 * psi) * delta_L,
        delta_erection - delta_final,
        delta_L,
    )


@condition()
def girder_stays_uncracked(f_bottom: Stress, f_r: Stress) -> bool:
    return f_bottom <= f_r


@equation("I_cr")
def prestressed_cracked_inertia(
    E_p: Stress, E_c: Stress, A_ps: Area, d_p: Length, E_top: Stress, b: Length
) -> Inertia:
    return E_p / E_c * A_ps * d_p**2 * (1 - 1.6 * sqrt(E_p / E_top * A_ps / (b * d_p)))


@equation("k_cr")
def share_after_cracking(f_bottom: Stress, f_r: Stress, f_dead: Stress) -> Number:
    return (f_bottom - f_r) / (f_bottom - f_dead)


@equation("delta_L", key="deflection_live")
def bilinear_deflection(delta_g: Length, k_cr: Number, I_c: Inertia, I_cr: Inertia) -> Length:
    return delta_g * (1 - k_cr + k_cr * max(I_c / I_cr, 1))


@equation("delta_max")
def precast_deflection_limit(L: Length, N: Number) -> Length:
    return L / N


def precast_dead_deflections(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> list[Movement]:
    bare, whole = (
        sheet.part(section.precast_section, girder),
        section.finished_section(sheet, girder, rules),
    )
    E_c = sheet.part(section.precast_concrete, girder, rules).E_c
    delta_P = sheet.part(camber.camber_from_prestress, girder, rules)
    carried, loads = (
        loading.creeping(sheet, girder),
        sheet.part(loading.precast_loads, girder).given,
    )
    sags = {
        case: statics.greatest_deflection(
            sheet, _DEAD[case], loads.cases[case], girder.span, E_c, I
        )
        for cases, I in ((carried.bare, bare.I), (carried.composite, whole.I))
        for case in cases
    }
    P_i = sheet.part(force.prestress_at_transfer, girder, rules).prestress.P
    P_e = sheet.part(force.prestress_after_losses, girder, rules).P
    E_ci = sheet.part(section.concrete_at_transfer, girder, rules).E_c
    delta_Pi = sheet.step(camber_before_losses, delta_P, P_i, P_e, E_c, E_ci)

    # A slab that is cast on the stressed girder restrains its later creep.
    is_restrained = girder.slab is not None and not girder.is_stressed_after_slab
    movements = [
        Movement(Phrase("precast_prestress"), -delta_Pi, 1.8, 2.2 if is_restrained else 2.45)
    ]
    for case, delta in sags.items():
        if case == SELF_WEIGHT:
            delta, factors = (
                sheet.step(sag_at_transfer, delta, E_c, E_ci),
                (1.85, 2.4 if is_restrained else 2.7),
            )
        elif case in (SLAB_WEIGHT, "dead"):
            factors = (1.0, 2.3 if is_restrained and case in carried.bare else 3.0)
        else:
            factors = (0.0, 3.0)
        movements.append(Movement(case_name(case), delta, *factors))
    return movements


def precast_creep(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> tuple[float, float]:
    """The deflection once the slab is cast, and in the end."""
    movements = sheet.part(precast_dead_deflections, girder, rules)
    sheet.assume(Phrase("precast_multipliers_assumed"))
    erection = sheet.total(
        deflection_at_erection, [(m.name, (m.at_erection, m.delta)) for m in movements]
    )
    return erection, sheet.total(
        deflection_in_the_end, [(m.name, (m.final, m.delta)) for m in movements]
    )


def precast_live_deflection(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> float:
    whole = section.finished_section(sheet, girder, rules)
    E_c = sheet.part(section.precast_concrete, girder, rules).E_c
    f_bottom = stress_limits.service_tension(sheet, girder, rules)
    f_r = sheet.part(section.precast_cracking_stress, girder, rules)
    loads = sheet.part(loading.precast_loads, girder).given
    live = statics.service_load(sheet, loads, "variable", *loading.LIVE_CASES)
    if sheet.holds(girder_stays_uncracked, f_bottom, f_r):
        return statics.greatest_deflection(sheet, _LIVE, live, girder.span, E_c, whole.I)

    at_rest = sheet.part(stages.stresses_under_dead_load, girder, rules)
    f_dead = max(stresses["bottom"] for stresses in at_rest.stresses.values())
    if girder.tendon.bonded is False or f_dead > f_r:
        raise Unchecked(Phrase("cracked_beyond_method"))
    E_top = sheet.part(section.topping_concrete, girder.slab, rules).E_c if girder.slab else E_c
    E_p = sheet.part(losses.tendon_modulus, girder)
    A_ps = sheet.part(force.prestress_after_losses, girder, rules).A_ps
    d_p, b = (
        sheet.step(depth_to_tendon, whole.h, girder.tendon.height),
        (whole.slab or whole.strips[0]).b_2,
    )
    I_cr = sheet.step(prestressed_cracked_inertia, E_p, E_c, A_ps, d_p, E_top, b)
    if I_cr <= 0:
        raise Unchecked(Phrase("cracked_beyond_method"))
    delta_g = statics.greatest_deflection(sheet, _LIVE_UNCRACKED, live, girder.span, E_c, whole.I)
    k_cr = sheet.step(share_after_cracking, f_bottom, f_r, f_dead)
    return sheet.step(bilinear_deflection, delta_g, k_cr, whole.I, I_cr)


def net_camber(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Outcome:
    erection, final = sheet.part(precast_creep, girder, rules)
    reason = Phrase("precast_camber_explained", erection=drawings.mm(erection))
    return for_information(final, Length, "delta_final", reason)


def live_deflection(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    delta = sheet.part(precast_live_deflection, girder, rules)
    is_roof = girder.loads.live is None
    limit = sheet.step(precast_deflection_limit, girder.span, 180 if is_roof else 360)
    return at_most(delta, limit, Length, ("delta_L", "delta_max"))


def long_term_deflection(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Comparison:
    erection, final = sheet.part(precast_creep, girder, rules)
    delta_L = sheet.part(precast_live_deflection, girder, rules)
    is_fragile, staying = rules.serviceability(sheet)
    if not is_fragile:
        sheet.assume(Phrase("precast_finishes_are_robust"))
    delta = sheet.step(movement_after_finishes, final, erection, staying, delta_L)
    limit = sheet.step(precast_deflection_limit, girder.span, 480 if is_fragile else 240)
    return at_most(delta, limit, Length, ("delta_later", "delta_max"))
