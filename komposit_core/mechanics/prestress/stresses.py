"""Elastic stresses at one section, summed by stage. Tension is positive."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Area,
    Force,
    Inertia,
    Length,
    Moment,
    Number,
    Stress,
)
from komposit_core.calculation.equation import equation
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.prestress import profile
from komposit_core.mechanics.prestress.force import Prestress
from komposit_core.mechanics.prestress.section import Section
from komposit_core.model.precast_girder import PrecastGirder


class Actions(NamedTuple):
    P: float
    e: float
    M_b: float
    M_c: float


class Stage(NamedTuple):
    """One state of the girder. `whole` is None until a slab works with it."""

    name: str
    girder: PrecastGirder
    bare: Section
    whole: Section | None
    prestress: Prestress | None
    moments: Callable[[Sheet, float], tuple[float, float]]

    @property
    def fibres(self) -> Mapping[str, float]:
        """Heights by name."""
        heights = {"top": self.bare.h, "bottom": 0.0}
        if self.whole and self.whole.slab:
            heights |= {"slab_top": self.whole.h, "slab_bottom": self.whole.slab.y}
        return heights

    @property
    def stressed(self) -> Section:
        """The section that the tendon was stressed against."""
        return self.whole if self.whole and self.girder.is_stressed_after_slab else self.bare

    def actions(self, sheet: Sheet, x: float, l_t: float) -> Actions:
        P = e = 0.0
        if self.prestress is not None:
            P = self.prestress.force_at(sheet, x, self.girder.span, l_t)
            y_p = profile.height_at(sheet, self.girder, x)
            term = tendon_eccentricity if self.stressed is self.bare else _ECCENTRICITY_IN_WHOLE
            e = sheet.step(term, self.stressed.y, y_p)
        return Actions(P, e, *self.moments(sheet, x))

    def formula(
        self, actions: Actions, fibre: str, y: float
    ) -> tuple[AnyEquation, tuple[float, ...]]:
        """The equation for the stress at height y, and its arguments."""
        (P, e, M_b, M_c), bare, whole = actions, self.bare, self.whole
        if whole is None:
            return precast_stress, (P, bare.A, e, M_b, y, bare.y, bare.I)
        later, is_slab = (M_c, y, whole.y, whole.I), fibre.startswith("slab")
        if self.stressed is bare:
            if is_slab:
                return topping_stress, (whole.n, *later)
            return precast_staged_stress, (P, bare.A, e, M_b, bare.y, bare.I, *later)
        if is_slab:
            return prestressed_topping_stress, (whole.n, P, whole.A, e, *later)
        return precast_stress_stressed_late, (P, whole.A, e, M_b, bare.y, bare.I, *later)

    def stresses(self, actions: Actions) -> dict[str, float]:
        formulas = ((f, self.formula(actions, f, y)) for f, y in self.fibres.items())
        return {fibre: term.function(*arguments) for fibre, (term, arguments) in formulas}

    def show(
        self, sheet: Sheet, actions: Actions, fibre: str, key: str, y: float | None = None
    ) -> float:
        term, arguments = self.formula(actions, fibre, self.fibres[fibre] if y is None else y)
        return sheet.step(_shown_as(term, fibre, key), *arguments)


@equation("e")
def tendon_eccentricity(y_b: Length, y_p: Length) -> Length:
    return y_b - y_p


@equation("f")
def precast_stress(
    P: Force, A: Area, e: Length, M_b: Moment, y: Length, y_b: Length, I: Inertia
) -> Stress:
    return -P / A + (P * e - M_b) * (y - y_b) / I


@equation("f")
def precast_staged_stress(
    P: Force,
    A: Area,
    e: Length,
    M_b: Moment,
    y_b: Length,
    I: Inertia,
    M_c: Moment,
    y: Length,
    y_c: Length,
    I_c: Inertia,
) -> Stress:
    return -P / A + (P * e - M_b) * (y - y_b) / I - M_c * (y - y_c) / I_c


@equation("f")
def precast_stress_stressed_late(
    P: Force,
    A_c: Area,
    e: Length,
    M_b: Moment,
    y_b: Length,
    I: Inertia,
    M_c: Moment,
    y: Length,
    y_c: Length,
    I_c: Inertia,
) -> Stress:
    return -P / A_c + (P * e - M_c) * (y - y_c) / I_c - M_b * (y - y_b) / I


@equation("f")
def topping_stress(n: Number, M_c: Moment, y: Length, y_c: Length, I_c: Inertia) -> Stress:
    return -n * M_c * (y - y_c) / I_c


@equation("f")
def prestressed_topping_stress(
    n: Number, P: Force, A_c: Area, e: Length, M_c: Moment, y: Length, y_c: Length, I_c: Inertia
) -> Stress:
    return n * (-P / A_c + (P * e - M_c) * (y - y_c) / I_c)


_ECCENTRICITY_IN_WHOLE = tendon_eccentricity.named("e", y_b="y_c")


@cache
def _shown_as(term: AnyEquation, fibre: str, key: str) -> AnyEquation:
    return term.named(f"f_{fibre}", key=key, label=f"precast_fibre_{fibre}")
