"""A sheet for trial sections. Only the one that governs is worked again in print."""

from collections.abc import Sequence
from typing import TypeVarTuple

from komposit_core.calculation.equation import Condition, Equation, Symbol
from komposit_core.calculation.phrases import Text
from komposit_core.calculation.sheet import Sheet

Args = TypeVarTuple("Args")


class Scratch(Sheet):
    """Runs the same equations, and spends no time on recording them."""

    __slots__ = ()

    def step(self, equation: Equation[*Args], *arguments: *Args) -> float:
        return equation.function(*arguments)

    def holds(self, condition: Condition[*Args], *arguments: *Args) -> bool:
        return condition.function(*arguments)

    def given(self, symbol: Symbol, value: float, note: Text | None = None) -> float:
        return value

    def total(self, term: Equation[*Args], rows: Sequence[tuple[Text, tuple[*Args]]]) -> float:
        function, result = term.function, 0.0
        for _, arguments in rows:
            result += function(*arguments)
        return result
