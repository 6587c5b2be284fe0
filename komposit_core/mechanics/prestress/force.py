"""The prestressing force: just after transfer, and after all losses."""

from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Force, Length, Share, Stress, quantity
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress import losses, profile, section
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.model.precast_girder import PrecastGirder

_USUAL_LOSS = {True: 0.20, False: 0.25}  # by whether the tendon is post-tensioned
_INITIAL = Symbol("f_p_i", Stress, "stress_after_transfer", key="f_pi")


class Prestress(NamedTuple):
    """`f` and `P` are at midspan. They hold all along unless friction was worked out."""

    A_ps: float
    f: float
    P: float
    anchored: losses.Anchored | None = None
    lost: float = 0.0
    """Since anchoring."""

    def stress_at(self, sheet: Sheet, x: float) -> float:
        if self.anchored is None or x == self.anchored.L / 2:
            return self.f
        f_p0 = self.anchored.stress_at(sheet, x)
        return sheet.step(tendon_stress_here, f_p0, self.lost)

    def force_at(self, sheet: Sheet, x: float, L: float, l_t: float) -> float:
        if min(x, L - x) < l_t - 1e-6:
            return sheet.step(force_being_transferred, self.P, x, L, l_t)
        f = self.stress_at(sheet, x)
        return self.P if f == self.f else sheet.step(prestress_force, self.A_ps, f)


class Transfer(NamedTuple):
    prestress: Prestress
    f_p0: float
    """At midspan, before elastic shortening if that was worked out."""
    beside_tendon: tuple[float, float] | None = None


@equation("f_p_i", key="f_pi")
def stress_after_transfer(f_p0: Stress, Delta_f_ES: Stress) -> Stress:
    return f_p0 - Delta_f_ES


@equation("f_se")
def stress_after_stated_loss(f_p_i: Stress, R_loss: Share) -> Stress:
    return f_p_i * (1 - R_loss)


@equation("f_se")
def stress_after_losses(f_p_i: Stress, Delta_f_LT: Stress) -> Stress:
    return f_p_i - Delta_f_LT


@equation("Delta_f_p")
def loss_since_anchoring(Delta_f_ES: Stress, Delta_f_LT: Stress) -> Stress:
    return Delta_f_ES + Delta_f_LT


@equation("f_p")
def tendon_stress_here(f_p0: Stress, Delta_f_p: Stress) -> Stress:
    return f_p0 - Delta_f_p


@equation("P")
def prestress_force(A_ps: Area, f_p: Stress) -> Force:
    return A_ps * f_p


@equation("P")
def force_being_transferred(P_full: Force, x: Length, L: Length, l_t: Length) -> Force:
    return P_full * min(x, L - x) / l_t


_INITIAL_FORCE = prestress_force.named("P_i", f_p="f_p_i")
_EFFECTIVE_FORCE = prestress_force.named("P_e", f_p="f_se")


def prestress_at_transfer(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Transfer:
    tendon, items = girder.tendon, girder.tendon.itemised_losses
    A_ps = sheet.part(profile.precast_tendon, girder)
    if items is None or tendon.initial_stress is not None:
        f_p_i = sheet.given(_INITIAL, sheet.need(tendon.initial_stress, "tendon.initial_stress"))
        sheet.assume(Phrase("initial_stress_is_uniform"))
        return Transfer(Prestress(A_ps, f_p_i, sheet.step(_INITIAL_FORCE, A_ps, f_p_i)), f_p_i)

    anchored = None
    if _is_post_tensioned(sheet, girder):
        anchored = sheet.part(losses.friction_and_seating, girder, items)
        f_p0 = anchored.stress_at(sheet, girder.span / 2)
        K_cir, K_es = 1.0, 0.5
    else:
        f_p0 = sheet.need(tendon.jacking_stress, "tendon.jacking_stress")
        K_cir, K_es = 0.9, 1.0
    sheet.assume(Phrase("losses_after_zia"))
    beside = losses.concrete_beside_tendon(sheet, girder, rules, f_p0, K_cir)
    E_p = sheet.part(losses.tendon_modulus, girder)
    E_ci = sheet.part(section.concrete_at_transfer, girder, rules).E_c
    shortening = sheet.step(losses.shortening_loss, K_es, E_p, E_ci, beside[0])
    f_p_i = _left_over(sheet.step(stress_after_transfer, f_p0, shortening))
    P_i = sheet.step(_INITIAL_FORCE, A_ps, f_p_i)
    return Transfer(Prestress(A_ps, f_p_i, P_i, anchored, shortening), f_p0, beside)


def prestress_after_losses(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Prestress:
    initial, f_p0, beside = sheet.part(prestress_at_transfer, girder, rules)
    tendon, items, lost = girder.tendon, girder.tendon.itemised_losses, 0.0
    if items is None:
        share = tendon.loss
        if share is None:
            share = _USUAL_LOSS[_is_post_tensioned(sheet, girder)]
            sheet.assume(Phrase("usual_loss_assumed", loss=quantity(share, Share)))
        f_se = sheet.step(stress_after_stated_loss, initial.f, share)
    else:
        if beside is None:
            sheet.assume(Phrase("losses_after_zia"))
            beside = losses.concrete_beside_tendon(sheet, girder, rules, f_p0, 1.0)
            if not _is_post_tensioned(sheet, girder):
                f_p0 = sheet.need(tendon.jacking_stress, "tendon.jacking_stress")
        later = losses.time_dependent(sheet, girder, rules, items, f_p0, beside, initial.lost)
        f_se = _left_over(sheet.step(stress_after_losses, initial.f, later))
        if initial.anchored is not None:
            lost = sheet.step(loss_since_anchoring, initial.lost, later)
    P_e = sheet.step(_EFFECTIVE_FORCE, initial.A_ps, f_se)
    return Prestress(initial.A_ps, f_se, P_e, initial.anchored, lost)


def _is_post_tensioned(sheet: Sheet, girder: PrecastGirder) -> bool:
    if not girder.is_post_tensioned:
        sheet.need(girder.tendon.method, "tendon.method")
    return girder.is_post_tensioned


def _left_over(stress: float) -> float:
    if stress <= 0:
        raise Unchecked(Phrase("losses_take_everything"))
    return stress
