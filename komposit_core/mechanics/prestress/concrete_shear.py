"""The shear that the concrete carries at one section: the lesser of V_ci and V_cw."""

from math import sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Force,
    Inertia,
    Length,
    Moment,
    Number,
    Stress,
)
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import statics
from komposit_core.mechanics.prestress import loading, profile, section, stages
from komposit_core.mechanics.prestress.factored import Factored
from komposit_core.mechanics.prestress.rules import Rules, ShearRules
from komposit_core.mechanics.prestress.scratch import Scratch
from komposit_core.mechanics.prestress.stresses import Actions, Stage
from komposit_core.mechanics.prestress.strips import web_of
from komposit_core.mechanics.statics import Combination, effects
from komposit_core.mechanics.statics.naming import case_name
from komposit_core.model.precast_girder import PrecastGirder

_WEB = Symbol("b_w", Length, "precast_web_width")
_DEAD_SHEAR = effects.case_shear.named("V_d", label="precast_dead_shear")


class ConcreteShear(NamedTuple):
    V_u: float
    V_c: float
    d: float
    combination: Combination


class Web(NamedTuple):
    """What is the same at every section. `f_c` is capped as the code caps its root."""

    rules: ShearRules
    stage: Stage
    dead_cases: tuple[str, ...]
    shears: Factored
    moments: Factored
    b_w: float
    y_pc: float
    l_t: float
    f_c: float
    lambda_: float

    def at(self, sheet: Sheet, x: float) -> ConcreteShear:
        stage, b_w = self.stage, self.b_w
        combination = self.shears.shear_combination(x)
        sense = self.shears.sense(x, combination)
        V_u = abs(self.shears.show_shear(sheet, x, combination, sense))
        actions = stage.actions(sheet, x, self.l_t)
        y_p = profile.height_at(Scratch(), stage.girder, x)
        d = sheet.step(precast_shear_depth, (stage.whole or stage.bare).h, y_p)

        f_web = stage.show(sheet, actions._replace(M_c=0.0), "web", "f_web", self.y_pc)
        theta = profile.slope_at(sheet, stage.girder, x)
        # Past a heavy point load the shear changes sign, and the tendon's slope adds to it.
        helps = sense * (stage.girder.span / 2 - x) >= 0
        V_p = sheet.step(tendon_shear, actions.P, theta if helps else -theta) if theta else 0.0
        V_c = sheet.step(
            web_shear_strength, self.rules.web, self.lambda_, self.f_c, f_web, b_w, d, V_p
        )
        V_ci = self._flexure_shear(sheet, x, actions, d, sense, V_u, combination)
        if V_ci is not None:
            V_c = sheet.step(lesser_concrete_shear, V_ci, V_c)
        return ConcreteShear(V_u, V_c, d, combination)

    def _flexure_shear(
        self,
        sheet: Sheet,
        x: float,
        actions: Actions,
        d: float,
        sense: float,
        V_u: float,
        shear: Combination,
    ) -> float | None:
        """None where the loads add no moment, and so cannot start a flexural crack."""
        M_u, combination = self.moments.moment(x)
        if M_u - actions.M_b - actions.M_c < 1:
            return None
        whole, given = self.stage.whole or self.stage.bare, self.shears.loading
        M_u = self.moments.show_moment(sheet, x, combination, self.dead_cases)
        # V_i and M_max belong together, so both come from the combination with most moment.
        if combination.factors != shear.factors:
            V_u = sense * self.shears.show_shear(sheet, x, combination, sense)
        rows = [
            (case_name(c), (statics.shear_at(Scratch(), given, c, x, sense),))
            for c in self.dead_cases
        ]
        V_d = sheet.total(_DEAD_SHEAR, rows) if rows else 0.0
        V_i = sheet.step(shear_from_added_load, V_u, sense * V_d)
        M_max = sheet.step(moment_from_added_load, M_u, actions.M_b, actions.M_c)
        f_bottom = self.stage.show(sheet, actions, "bottom", "f_bottom_dead_here")
        M_cre = sheet.step(moment_left_to_crack, whole.I, whole.y, self.lambda_, self.f_c, f_bottom)
        concrete = (self.lambda_, self.f_c, self.b_w, d)
        k = self.rules.least_flexure_shear
        return sheet.step(flexure_shear_strength, *concrete, sense * V_d, V_i, M_cre, M_max, k)


@equation("f_c_prime", key="f_c_shear", empirical=True)
def strength_for_shear(f_c_prime: Stress, k: Number) -> Stress:
    return min(f_c_prime, k**2)


@equation("y", key="y_pc")
def web_stress_height(y_c: Length, y_flange: Length) -> Length:
    return min(y_c, y_flange)


@equation("d")
def precast_shear_depth(h: Length, y_p: Length) -> Length:
    return max(h - y_p, 0.8 * h)


@equation("V_p")
def tendon_shear(P: Force, theta: Number) -> Force:
    return P * theta / sqrt(1 + theta**2)


@equation("V_cw", empirical=True)
def web_shear_strength(
    k: Number, lambda_: Number, f_c_prime: Stress, f_web: Stress, b_w: Length, d: Length, V_p: Force
) -> Force:
    return max((k * lambda_ * sqrt(f_c_prime) - 0.3 * f_web) * b_w * d + V_p, 0)


@equation("V_i")
def shear_from_added_load(V_u: Force, V_d: Force) -> Force:
    return V_u - V_d


@equation("M_max")
def moment_from_added_load(M_u: Moment, M_b: Moment, M_c: Moment) -> Moment:
    return M_u - M_b - M_c


@equation("M_cre", empirical=True)
def moment_left_to_crack(
    I_c: Inertia, y_c: Length, lambda_: Number, f_c_prime: Stress, f_bottom: Stress
) -> Moment:
    return I_c / y_c * max(0.5 * lambda_ * sqrt(f_c_prime) - f_bottom, 0)


@equation("V_ci", empirical=True)
def flexure_shear_strength(
    lambda_: Number,
    f_c_prime: Stress,
    b_w: Length,
    d: Length,
    V_d: Force,
    V_i: Force,
    M_cre: Moment,
    M_max: Moment,
    k: Number,
) -> Force:
    return max(
        0.05 * lambda_ * sqrt(f_c_prime) * b_w * d + V_d + V_i * M_cre / M_max,
        k * lambda_ * sqrt(f_c_prime) * b_w * d,
    )


@equation("V_c")
def lesser_concrete_shear(V_ci: Force, V_cw: Force) -> Force:
    return min(V_ci, V_cw)


def precast_web(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Web:
    dead = loading.dead(sheet, girder)
    stage = stages.after_losses(sheet, girder, rules, "dead", dead)
    whole = stage.whole or stage.bare
    if girder.span < rules.shear.deep_below * whole.h:
        raise Unchecked(Phrase("precast_is_deep", depths=rules.shear.deep_below))
    given, spread = sheet.part(loading.precast_loads, girder)
    shears, moments = (Factored.of(sheet, each, rules.combinations) for each in (given, spread))
    statics.factored_shear(sheet, given, rules.combinations)
    b_w, junction = web_of(stage.bare.strips, stage.bare.h)
    sheet.given(_WEB, b_w)
    sheet.assume(Phrase("precast_shear_assumed"))
    y_pc = sheet.step(web_stress_height, whole.y, junction)
    f_c, _, lambda_ = sheet.part(section.precast_concrete, girder, rules)
    if f_c > rules.shear.greatest_root**2:
        f_c = sheet.step(strength_for_shear, f_c, rules.shear.greatest_root)
    l_t, cases = profile.transfer_length(sheet, girder), (*dead.bare, *dead.composite)
    return Web(rules.shear, stage, cases, shears, moments, b_w, y_pc, l_t, f_c, lambda_)
