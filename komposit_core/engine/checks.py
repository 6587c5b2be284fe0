"""Declaring checks."""

from collections.abc import Callable
from types import ModuleType
from typing import Any, NamedTuple, TypeVar

from komposit_core.calculation.outcome import Outcome
from komposit_core.calculation.sheet import Sheet
from komposit_core.engine.kinds import BUILT_IN_KINDS
from komposit_core.errors import suggestion
from komposit_core.model.member import Member

M = TypeVar("M", bound=Member)
Kind = type[Member] | str


class Check(NamedTuple):
    """What `check` makes of a function, and `komposit_checks` returns."""

    name: str
    concerns: tuple[str, ...]
    function: Callable[[Sheet, Any], Outcome]


def check(
    name: str, *, concerns: Kind | tuple[Kind, ...]
) -> Callable[[Callable[[Sheet, M], Outcome]], Check]:
    """Declare `function(sheet, member)` as the check `<code id>/<name>` for kinds of member.

    A kind is its class. A built-in one may be named instead, which spares importing it.
    """
    given = concerns if isinstance(concerns, tuple) else (concerns,)
    for kind in given:
        if isinstance(kind, str) and kind not in BUILT_IN_KINDS:
            raise ValueError(
                f'"{kind}" is not a kind of member. {suggestion(kind, BUILT_IN_KINDS)}'
            )
    kinds = tuple(kind if isinstance(kind, str) else kind.kind for kind in given)
    return lambda function: Check(name, kinds, function)


def checks_in(*modules: ModuleType) -> list[Check]:
    """Every check declared in, or imported by, the modules."""
    found = (value for module in modules for value in vars(module).values())
    return list(dict.fromkeys(value for value in found if isinstance(value, Check)))
