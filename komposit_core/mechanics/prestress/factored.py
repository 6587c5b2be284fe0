"""Factored moments and shears at a chosen section."""

from collections.abc import Sequence
from math import copysign
from typing import NamedTuple

from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import statics
from komposit_core.mechanics.prestress.scratch import Scratch
from komposit_core.mechanics.statics import Combination, Combinations, Loading, SpanLoad, effects
from komposit_core.mechanics.statics.naming import case_name

_MOMENT_HERE = effects.combined_moment.named("M_u", key="M_u_here")
_SHEAR_HERE = effects.combined_shear.named("V_u", key="V_u_here")


class Factored(NamedTuple):
    loading: Loading
    loads: Sequence[tuple[SpanLoad, Combination]]

    @classmethod
    def of(cls, sheet: Sheet, loading: Loading, combinations: Combinations) -> "Factored":
        return cls(loading, [(c.load(loading), c) for c in combinations.of(sheet, loading)])

    def moment(self, x: float) -> tuple[float, Combination]:
        """The greatest at x."""
        L = self.loading.span
        return max(((load.moment_at(L, x), c) for load, c in self.loads), key=lambda m: m[0])

    def shear_combination(self, x: float) -> Combination:
        L = self.loading.span
        return max(self.loads, key=lambda e: abs(e[0].shear_at(L, x)) + (e[0].shear or 0.0))[1]

    def sense(self, x: float, combination: Combination) -> float:
        """The sign of the shear, which is positive near the left support."""
        load = next(load for load, each in self.loads if each is combination)
        L = self.loading.span
        return copysign(1.0, load.shear_at(L, x) or L / 2 - x)

    def show_moment(
        self, sheet: Sheet, x: float, combination: Combination, shown: Sequence[str] = ()
    ) -> float:
        """The moments of the cases in `shown` are on the sheet already."""
        rows = [
            (
                case_name(c),
                (factor, statics.moment_at(Scratch() if c in shown else sheet, self.loading, c, x)),
            )
            for c, factor in combination.factors.items()
        ]
        return sheet.total(_MOMENT_HERE, rows)

    def show_shear(self, sheet: Sheet, x: float, combination: Combination, sense: float) -> float:
        rows = [
            (case_name(c), (factor, statics.shear_at(sheet, self.loading, c, x, sense * factor)))
            for c, factor in combination.factors.items()
        ]
        return sheet.total(_SHEAR_HERE, rows)
