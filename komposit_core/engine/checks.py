"""Declaring checks."""

from collections.abc import Callable
from types import ModuleType
from typing import Any, NamedTuple, TypeVar

from komposit_core.calculation.outcome import Outcome
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.member import Member

M = TypeVar("M", bound=Member)


class Check(NamedTuple):
    name: str
    concerns: tuple[type[Member], ...]
    function: Callable[[Sheet, Any], Outcome]


def check(
    name: str, *, concerns: type[Member] | tuple[type[Member], ...]
) -> Callable[[Callable[[Sheet, M], Outcome]], Check]:
    """Declare `function(sheet, member)` as the check `<code id>/<name>` for kinds of member."""
    kinds = concerns if isinstance(concerns, tuple) else (concerns,)
    return lambda function: Check(name, kinds, function)


def checks_in(*modules: ModuleType) -> list[Check]:
    """Every check declared in, or imported by, the modules."""
    found = (value for module in modules for value in vars(module).values())
    return list(dict.fromkeys(value for value in found if isinstance(value, Check)))
