"""What the tendon does to the girder's shape: camber, the balanced load and the kern."""

from komposit_core.calculation.dimensions import Area, Force, Inertia, Length, LineLoad, Stress
from komposit_core.calculation.equation import equation
from komposit_core.calculation.outcome import Outcome, for_information
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress import drawings, force, profile, section
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.mechanics.prestress.stresses import tendon_eccentricity
from komposit_core.model.precast_girder import PrecastGirder


@equation("delta_P", key="camber_tendon")
def straight_strand_camber(P_e: Force, e_mid: Length, L: Length, E_c: Stress, I: Inertia) -> Length:
    return P_e * e_mid * L**2 / (8 * E_c * I)


@equation("delta_P", key="camber_tendon")
def parabolic_strand_camber(
    P_e: Force, e_mid: Length, e_end: Length, L: Length, E_c: Stress, I: Inertia
) -> Length:
    return P_e * (5 * e_mid + e_end) * L**2 / (48 * E_c * I)


@equation("delta_P", key="camber_tendon")
def harped_strand_camber(
    P_e: Force, e_mid: Length, e_end: Length, a: Length, L: Length, E_c: Stress, I: Inertia
) -> Length:
    return P_e * (e_mid * L**2 / 8 - (e_mid - e_end) * a**2 / 6) / (E_c * I)


@equation("w_bal")
def load_balanced_at_midspan(P_e: Force, e_mid: Length, e_end: Length, L: Length) -> LineLoad:
    return 8 * P_e * (e_mid - e_end) / L**2


@equation("k_t")
def upper_kern(I: Inertia, A: Area, y_b: Length) -> Length:
    return I / (A * y_b)


@equation("k_b")
def lower_kern(I: Inertia, A: Area, h: Length, y_b: Length) -> Length:
    return I / (A * (h - y_b))


_MIDDLE = tendon_eccentricity.named("e_mid", y_p="y_mid")
_END = tendon_eccentricity.named("e_end", y_p="y_end")


def stressed_section(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> section.Section:
    if girder.is_stressed_after_slab:
        return section.finished_section(sheet, girder, rules)
    return sheet.part(section.precast_section, girder)


def camber_from_prestress(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> float:
    """Upward, from the force after losses."""
    tendon, L, shape = girder.tendon, girder.span, stressed_section(sheet, girder, rules)
    P_e = sheet.part(force.prestress_after_losses, girder, rules).P
    stiffness = (L, sheet.part(section.precast_concrete, girder, rules).E_c, shape.I)
    e_mid = sheet.step(_MIDDLE, shape.y, tendon.height)
    if tendon.profile == "straight":
        return sheet.step(straight_strand_camber, P_e, e_mid, *stiffness)
    e_end = sheet.step(_END, shape.y, tendon.anchorage_height)
    if profile.is_harped(tendon):
        a = tendon.deviator_distance(L)
        return sheet.step(harped_strand_camber, P_e, e_mid, e_end, a, *stiffness)
    return sheet.step(parabolic_strand_camber, P_e, e_mid, e_end, *stiffness)


def balanced_load(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Outcome:
    tendon, y = girder.tendon, stressed_section(sheet, girder, rules).y
    P_e = sheet.part(force.prestress_after_losses, girder, rules).P
    e_mid, e_end = (
        sheet.step(_MIDDLE, y, tendon.height),
        sheet.step(_END, y, tendon.anchorage_height),
    )
    w = sheet.step(load_balanced_at_midspan, P_e, e_mid, e_end, girder.span)
    return for_information(w, LineLoad, "w_bal")


def kern(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Outcome:
    A, y, I, h, *_ = stressed_section(sheet, girder, rules)
    k_t, k_b = sheet.step(upper_kern, I, A, y), sheet.step(lower_kern, I, A, h, y)
    reason = Phrase("kern_points", k_t=drawings.mm(k_t), k_b=drawings.mm(k_b))
    return for_information(k_b, Length, "k_b", reason)
