"""Symbols for the values of one load case."""

from functools import cache

from komposit_core.calculation.equation import Symbol
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.working import AnyEquation

_SUBSCRIPTS = {
    "self_weight": "self",
    "superimposed": "sup",
    "construction": "con",
    "roof_live": "roof",
    "earthquake": "quake",
}


def _subscript(case: str) -> str:
    return _SUBSCRIPTS.get(case, case)


@cache
def case_name(case: str) -> Phrase:
    return Phrase(f"case_{case}")


@cache
def for_case(equation: AnyEquation, case: str, item: int | None = None) -> AnyEquation:
    """`w` becomes `w_live`, or `w_live_2` for the second item; so does a uniform load's `w`."""
    suffix = "" if item is None else f"_{item}"
    is_whole_case = item is None and "w" in equation.arguments and equation.name != "w"
    renames = {"w": f"w_{_subscript(case)}"} if is_whole_case else {}
    name, key = f"{equation.name}_{_subscript(case)}{suffix}", f"{equation.key}_{case}{suffix}"
    return equation.named(name, key=key, label=None, **renames)


@cache
def for_factored_case(equation: AnyEquation, case: str) -> AnyEquation:
    """Under another key, since one such as `M_live` promises an unfactored value."""
    named = for_case(equation, case)
    return (
        named if case.startswith("self_") else named.named(named.name, key=f"{named.key}_factored")
    )


@cache
def symbol_for_case(symbol: Symbol, case: str) -> Symbol:
    name = f"{symbol.name}_{_subscript(case)}"
    return Symbol(name, symbol.dimension, symbol.label, key=f"{symbol.key}_{case}")
