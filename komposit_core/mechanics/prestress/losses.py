"""Itemised losses of prestress, after Zia, Preston, Scott and Workman (1979)."""

from math import ceil, exp, sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Area,
    Force,
    Inertia,
    Length,
    Moment,
    Number,
    PerLength,
    Share,
    Stress,
)
from komposit_core.calculation.equation import Symbol, condition, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.prestress import loading, profile, section
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.model.precast_girder import PrecastGirder
from komposit_core.model.tendon import DEFAULT_MODULUS, ItemisedLosses

_MODULUS = Symbol("E_p", Stress, "prestressing_modulus")
_RELAXATION_FACTOR = Symbol("C", Number, "relaxation_factor")
_SHRINKAGE_FACTOR = Symbol("K_sh", Number, "shrinkage_factor")

# Days from the end of curing to stressing.
_SHRINKAGE_LEFT = {60: 0.45, 30: 0.58, 20: 0.64, 10: 0.73, 7: 0.77, 5: 0.80, 3: 0.85, 0: 0.92}
# (K_re, J) for grades 250 and 270
_RELAXATION = {
    "low": ((31.9, 0.037), (34.5, 0.040)),
    "stress-relieved": ((127.6, 0.14), (137.9, 0.15)),
}
# C in hundredths, for each hundredth of f_pu from 0.60 up
_STRESS_LEVEL = {
    "low": (33, 37, 41, 45, 49, 53, 57, 61, 66, 70, 75, 80, 85, 90, 95,
            100, 105, 111, 116, 122, 128),
    "stress-relieved": (49, 53, 58, 63, 68, 73, 78, 83, 89, 94, 100, 109, 118, 127, 136, 145),
}  # fmt: skip


class Anchored(NamedTuple):
    """A tendon that is jacked at the left end and then anchored."""

    f_pj: float
    k: float
    Delta_f_A: float
    Delta_f_F: float
    L: float

    def stress_at(self, sheet: Sheet, x: float) -> float:
        return sheet.step(
            anchored_stress, self.f_pj, self.k, x, self.Delta_f_A, self.Delta_f_F, self.L
        )

    @property
    def peak(self) -> float:
        """Where the seating loss runs out, and so the stress is greatest."""
        return min(self.Delta_f_A / (2 * self.Delta_f_F), 1) * self.L if self.Delta_f_F else self.L


@equation("k")
def friction_rate(K: PerLength, mu: Number, theta: Number, L: Length) -> PerLength:
    return K + mu * 2 * theta / L


@equation("Delta_f_F")
def friction_loss(f_pj: Stress, k: PerLength, L: Length) -> Stress:
    return f_pj * (1 - exp(-k * L))


@condition()
def seating_stays_in_span(delta_A: Length, E_p: Stress, Delta_f_F: Stress, L: Length) -> bool:
    return delta_A * E_p / L <= Delta_f_F


@equation("Delta_f_A")
def seating_loss(delta_A: Length, E_p: Stress, Delta_f_F: Stress, L: Length) -> Stress:
    return 2 * sqrt(delta_A * E_p * Delta_f_F / L)


@equation("Delta_f_A")
def seating_loss_throughout(delta_A: Length, E_p: Stress, Delta_f_F: Stress, L: Length) -> Stress:
    return delta_A * E_p / L + Delta_f_F


@equation("f_p0")
def anchored_stress(
    f_pj: Stress, k: PerLength, x: Length, Delta_f_A: Stress, Delta_f_F: Stress, L: Length
) -> Stress:
    return f_pj * exp(-k * x) - Delta_f_A + min(2 * Delta_f_F * x / L, Delta_f_A)


@equation("f_g")
def load_stress_at_tendon(M_b: Moment, y_b: Length, y_p: Length, I: Inertia) -> Stress:
    return M_b * (y_b - y_p) / I


@equation("f_g")
def staged_stress_at_tendon(
    M_b: Moment, y_b: Length, y_p: Length, I: Inertia, M_c: Moment, y_c: Length, I_c: Inertia
) -> Stress:
    return M_b * (y_b - y_p) / I + M_c * (y_c - y_p) / I_c


@equation("P_0")
def force_before_shortening(A_ps: Area, f_p0: Stress) -> Force:
    return A_ps * f_p0


@equation("f_cir")
def compression_at_tendon(
    K_cir: Number, P_0: Force, A: Area, y: Length, y_p: Length, I: Inertia, f_g: Stress
) -> Stress:
    return K_cir * (P_0 / A + P_0 * (y - y_p) ** 2 / I) - f_g


@equation("f_cir", key="f_cpa")
def compression_along_tendon(f_cir: Stress, P_0: Force, A: Area) -> Stress:
    return max(f_cir, P_0 / A)


@equation("f_cds")
def later_stress_at_tendon(f_d: Stress, f_g: Stress) -> Stress:
    return f_d - f_g


@equation("Delta_f_ES")
def shortening_loss(K_es: Number, E_p: Stress, E_ci: Stress, f_cir: Stress) -> Stress:
    return max(K_es * E_p / E_ci * f_cir, 0)


@equation("Delta_f_CR")
def creep_loss(K_cr: Number, E_p: Stress, E_c: Stress, f_cir: Stress, f_cds: Stress) -> Stress:
    return max(K_cr * E_p / E_c * (f_cir - f_cds), 0)


@equation("Delta_f_SH", empirical=True)
def shrinkage_loss(K_sh: Number, E_p: Stress, A: Area, u: Length, RH: Share) -> Stress:
    return 0.00082 * K_sh * E_p * max(1 - 0.00236 * A / u, 0) * (1 - RH)


@equation("r")
def tendon_stress_level(f_p0: Stress, f_pu: Stress) -> Number:
    return f_p0 / f_pu


@equation("Delta_f_RE")
def relaxation_loss(
    K_re: Stress, J: Number, Delta_f_SH: Stress, Delta_f_CR: Stress, Delta_f_ES: Stress, C: Number
) -> Stress:
    return max((K_re - J * (Delta_f_SH + Delta_f_CR + Delta_f_ES)) * C, 0)


@equation("Delta_f_LT")
def time_dependent_loss(Delta_f_CR: Stress, Delta_f_SH: Stress, Delta_f_RE: Stress) -> Stress:
    return Delta_f_CR + Delta_f_SH + Delta_f_RE


_DEAD_STRESSES = (load_stress_at_tendon.named("f_d"), staged_stress_at_tendon.named("f_d"))


def tendon_modulus(sheet: Sheet, girder: PrecastGirder) -> float:
    if girder.tendon.modulus is None:
        sheet.assume(Phrase("prestressing_modulus_assumed"))
    return sheet.given(_MODULUS, girder.tendon.modulus or DEFAULT_MODULUS)


def friction_and_seating(sheet: Sheet, girder: PrecastGirder, items: ItemisedLosses) -> Anchored:
    f_pj, L = sheet.need(girder.tendon.jacking_stress, "tendon.jacking_stress"), girder.span
    theta = profile.slope_at(sheet, girder, 0.0)
    mu = sheet.need(items.friction, "tendon.itemised_losses.friction") if theta else 0.0
    K = sheet.need(items.wobble, "tendon.itemised_losses.wobble")
    slip = sheet.need(items.seating, "tendon.itemised_losses.seating")
    sheet.assume(Phrase("jacked_at_left_end"))
    k = sheet.step(friction_rate, K, mu, theta, L)
    friction = sheet.step(friction_loss, f_pj, k, L)
    terms = (slip, sheet.part(tendon_modulus, girder), friction, L)
    is_local = sheet.holds(seating_stays_in_span, *terms)
    seating = sheet.step(seating_loss if is_local else seating_loss_throughout, *terms)
    return Anchored(f_pj, k, seating, friction, L)


def concrete_beside_tendon(
    sheet: Sheet, girder: PrecastGirder, rules: Rules, f_p0: float, K_cir: float
) -> tuple[float, float]:
    """At midspan just after transfer: f_cir, and the share f_g that the loads took from it."""
    f_g = _load_stress(sheet, girder, rules, loading.at_transfer(sheet, girder))
    if girder.is_stressed_after_slab:
        A, y, I, *_ = section.finished_section(sheet, girder, rules)
    else:
        A, y, I, *_ = sheet.part(section.precast_section, girder)
    P_0 = sheet.step(force_before_shortening, sheet.part(profile.precast_tendon, girder), f_p0)
    f_cir = sheet.step(compression_at_tendon, K_cir, P_0, A, y, girder.tendon.height, I, f_g)
    if girder.tendon.bonded is False:
        f_cir = sheet.step(compression_along_tendon, f_cir, P_0, A)
    return f_cir, f_g


def time_dependent(
    sheet: Sheet,
    girder: PrecastGirder,
    rules: Rules,
    items: ItemisedLosses,
    f_p0: float,
    beside_tendon: tuple[float, float],
    shortening: float,
) -> float:
    """Creep, shrinkage and relaxation together."""
    tendon, (f_cir, f_g) = girder.tendon, beside_tendon
    is_post = girder.is_post_tensioned
    E_p = sheet.part(tendon_modulus, girder)
    E_c = sheet.part(section.precast_concrete, girder, rules).E_c
    f_cds = 0.0
    if tendon.bonded is not False:
        f_d = _load_stress(sheet, girder, rules, loading.dead(sheet, girder), _DEAD_STRESSES)
        f_cds = sheet.step(later_stress_at_tendon, f_d, f_g)
    creep = sheet.step(creep_loss, 1.6 if is_post else 2.0, E_p, E_c, f_cir, f_cds)

    K_sh = next(K for days, K in _SHRINKAGE_LEFT.items() if (items.age or 0) >= days)
    K_sh = sheet.given(_SHRINKAGE_FACTOR, K_sh if is_post else 1.0)
    A, u = sheet.part(section.precast_section, girder).A, section.perimeter(girder)
    shrinkage = sheet.step(shrinkage_loss, K_sh, E_p, A, u, items.humidity)

    r = sheet.step(tendon_stress_level, f_p0, tendon.tensile_strength)
    # The next row up, but for a tenth of one: grade 270 is 1860 MPa, while 270 ksi is 1861.6.
    levels, row = _STRESS_LEVEL[tendon.relaxation], max(ceil(100 * r - 0.1) - 60, 0)
    if row >= len(levels):
        raise Unchecked(Phrase("relaxation_beyond_table", r=r))
    C = sheet.given(_RELAXATION_FACTOR, levels[row] / 100)
    K_re, J = _RELAXATION[tendon.relaxation][tendon.tensile_strength > 1750]
    relaxation = sheet.step(relaxation_loss, K_re, J, shrinkage, creep, shortening, C)
    return sheet.step(time_dependent_loss, creep, shrinkage, relaxation)


def _load_stress(
    sheet: Sheet,
    girder: PrecastGirder,
    rules: Rules,
    carried: loading.Carried,
    shown_as: tuple[AnyEquation, AnyEquation] = (load_stress_at_tendon, staged_stress_at_tendon),
) -> float:
    bare = sheet.part(section.precast_section, girder)
    M_b, M_c = carried.moments(sheet, girder.span / 2)
    terms = (M_b, bare.y, girder.tendon.height, bare.I)
    if not carried.composite:
        return sheet.step(shown_as[0], *terms)
    whole = section.finished_section(sheet, girder, rules)
    return sheet.step(shown_as[1], *terms, M_c, whole.y, whole.I)
