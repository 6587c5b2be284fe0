"""What a check can conclude."""

from math import inf, isfinite
from typing import NamedTuple

from komposit_core.calculation.dimensions import Dimension, dimension_of, new_tuple
from komposit_core.calculation.phrases import Text


class Unchecked(Exception):
    """Raise when an input is missing, or the rule gives no answer for this member."""

    def __init__(self, reason: Text) -> None:
        self.reason = reason


class NotApplicable(Exception):
    """Raise when the clause does not concern this member."""

    def __init__(self, reason: Text) -> None:
        self.reason = reason


class Comparison(NamedTuple):
    """A demand against a capacity. Make one with `at_most` or `at_least`."""

    demand: float
    capacity: float
    dimension: Dimension
    symbols: tuple[str, str]
    location: Text | None
    combination: Text | None

    @property
    def passes(self) -> bool:
        # A negative capacity resists nothing: -20 <= -15 must not pass for a signed stress.
        return self.demand <= self.capacity and self.capacity >= 0

    @property
    def ratio(self) -> float:
        """Zero for a demand of zero or of the other sign; infinite with no capacity to meet one."""
        if self.capacity > 0:
            return self.demand / self.capacity if self.demand > 0 else 0.0
        return 0.0 if self.passes else inf


class Information(NamedTuple):
    """A value for comparison, which decides nothing. Make one with `for_information`."""

    value: float | None
    dimension: Dimension
    symbol: str
    reason: Text | None


Outcome = Comparison | Information


def at_most(
    demand: float,
    capacity: float,
    dimension: object,
    symbols: tuple[str, str],
    *,
    location: Text | None = None,
    combination: Text | None = None,
) -> Comparison:
    """Passes when `demand` <= `capacity`, with no tolerance. Give magnitudes, not signed values."""
    if not isfinite(demand + capacity):
        raise ArithmeticError(f"{symbols[0]} = {demand} against {symbols[1]} = {capacity}")
    fields = (demand, capacity, dimension_of(dimension), symbols, location, combination)
    return new_tuple(Comparison, fields)


def at_least(
    provided: float,
    required: float,
    dimension: object,
    symbols: tuple[str, str],
    *,
    location: Text | None = None,
) -> Comparison:
    """Passes when `provided` >= `required`. What is required counts as the demand."""
    return at_most(required, provided, dimension, (symbols[1], symbols[0]), location=location)


def governing(*comparisons: Comparison) -> Comparison:
    """The worst of one limit's comparisons, such as at several places along the span."""
    return max(comparisons, key=lambda each: (not each.passes, each.ratio))


def for_information(
    value: float | None, dimension: object, symbol: str, reason: Text | None = None
) -> Information:
    return Information(value, dimension_of(dimension), symbol, reason)
