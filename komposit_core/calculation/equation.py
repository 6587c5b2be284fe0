"""Equations: small typed functions that are both computed and printed."""

import builtins
import math
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Generic, TypeVarTuple, get_type_hints

from komposit_core.calculation.dimensions import Dimension, dimension_of

Args = TypeVarTuple("Args")

_FROM_MATH = "sqrt pow exp log log10 sin cos tan atan ceil floor pi"
PRINTABLE_NAMES: Mapping[str, object] = {
    **{name: getattr(math, name) for name in _FROM_MATH.split()},
    "abs": abs,
    "max": max,
    "min": min,
}


class Symbol:
    """A named value.

    `name` is spelled like an identifier: `f_c_prime` prints as f′c and `phi_M_n` as φMn. `key`
    names it among the JSON values, and `label` is the phrase that describes it.
    """

    __slots__ = ("dimension", "key", "label", "name")

    def __init__(
        self, name: str, dimension: object, label: str | None = None, *, key: str | None = None
    ) -> None:
        self.name = name
        self.dimension = dimension_of(dimension)
        self.label = label
        self.key = key or name


class Formula:
    """What equations and conditions share: one printable expression of typed parameters."""

    def __init__(
        self, function: Callable[..., object], empirical: bool, renames: Mapping[str, str]
    ) -> None:
        self.source = function
        self.empirical = empirical
        code = function.__code__
        self.arguments: tuple[str, ...] = code.co_varnames[: code.co_argcount]
        if unknown := renames.keys() - self.arguments:
            raise TypeError(f"{function.__name__} has no parameter {min(unknown)}")
        self.renames = renames

    @cached_property
    def _hints(self) -> dict[str, object]:
        written = self.source.__annotations__
        if any(isinstance(each, str) for each in written.values()):
            return get_type_hints(self.source, include_extras=True)
        return written

    @cached_property
    def parameters(self) -> tuple[Symbol, ...]:
        return tuple(
            Symbol(self.renames.get(name, name), self._hints[name]) for name in self.arguments
        )


class Equation(Formula, Generic[*Args]):
    """Call it for the bare number, or pass it to `Sheet.step` to show the work."""

    def __init__(
        self,
        function: Callable[[*Args], float],
        name: str,
        key: str,
        label: str,
        empirical: bool,
        renames: Mapping[str, str],
    ) -> None:
        super().__init__(function, empirical, renames)
        self.function = function
        self.name = name
        self.key = key
        self.label = label

    def __call__(self, *args: *Args) -> float:
        return self.function(*args)

    def __repr__(self) -> str:
        return f"<equation {self.name}: {self.source.__module__}.{self.source.__name__}>"

    @cached_property
    def dimension(self) -> Dimension:
        return dimension_of(self._hints["return"])

    def named(
        self, name: str, /, *, key: str | None = None, label: str | None = None, **renames: str
    ) -> "Equation[*Args]":
        """The same formula under other symbols. Make these once, at module level."""
        return Equation(
            self.function,
            name,
            key or name,
            label or self.label,
            self.empirical,
            {**self.renames, **renames},
        )


class Condition(Formula, Generic[*Args]):
    """A comparison that chooses a branch; see `Sheet.holds`."""

    def __init__(self, function: Callable[[*Args], bool], empirical: bool) -> None:
        super().__init__(function, empirical, {})
        self.function = function
        self.label = function.__name__

    def __repr__(self) -> str:
        return f"<condition {self.source.__module__}.{self.source.__name__}>"


def equation(
    name: str, *, key: str | None = None, empirical: bool = False
) -> Callable[[Callable[[*Args], float]], Equation[*Args]]:
    """Declare a function of one `return` expression as the formula for the symbol `name`.

    The function's own name is the phrase that labels the step. `empirical` declares that the
    constants carry units, so the formula holds only in those of its annotations (N, mm, MPa).
    """

    def declare(function: Callable[[*Args], float]) -> Equation[*Args]:
        _require_printable(function, needs_result=True)
        return Equation(function, name, key or name, function.__name__, empirical, {})

    return declare


def condition(*, empirical: bool = False) -> Callable[[Callable[[*Args], bool]], Condition[*Args]]:
    """Declare a function that returns one comparison."""

    def declare(function: Callable[[*Args], bool]) -> Condition[*Args]:
        _require_printable(function, needs_result=False)
        return Condition(function, empirical)

    return declare


def _require_printable(function: Callable[..., object], needs_result: bool) -> None:
    """Refuse anything that would let a value into the result without showing in print."""
    code, name = function.__code__, function.__name__
    if (
        code.co_nlocals != code.co_argcount
        or code.co_freevars
        or function.__defaults__
        or hasattr(function, "__wrapped__")
    ):
        raise TypeError(f"{name} must be one return expression of its own, required parameters")
    for used in code.co_names:
        meaning = function.__globals__.get(used, getattr(builtins, used, None))
        if used not in PRINTABLE_NAMES or meaning is not PRINTABLE_NAMES[used]:
            raise TypeError(
                f"{name} uses {used}, which cannot be printed. Pass it as a parameter, or use "
                f"only {', '.join(PRINTABLE_NAMES)} (from math or built in)"
            )
    for argument in code.co_varnames + (("return",) if needs_result else ()):
        annotation = function.__annotations__.get(argument)
        if not isinstance(annotation, str) and not hasattr(annotation, "__metadata__"):
            raise TypeError(f"{name}: annotate {argument} with a dimension, such as Length")
