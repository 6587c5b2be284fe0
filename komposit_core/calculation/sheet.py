"""The sheet on which one code's checks of one member are worked."""

from collections.abc import Callable, Sequence
from math import isclose, isfinite
from typing import TypeVar, TypeVarTuple

from komposit_core.calculation.equation import Condition, Equation, Symbol
from komposit_core.calculation.figures import Figure
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.working import (
    Balance,
    Block,
    Branch,
    Given,
    Note,
    Row,
    Sketch,
    Step,
    Table,
    Total,
)

Args = TypeVarTuple("Args")
T = TypeVar("T")

_COMPARED_BY_VALUE = frozenset({bool, float, int, str})


class Sheet:
    """Computes and records. Nothing is formatted until a report asks."""

    __slots__ = ("_block", "_blocks", "_options", "_parts", "code")

    def __init__(self, code: str = "", options: object = None) -> None:
        self.code = code
        self._options = options
        self._block = Block("")
        self._blocks: list[Block] = []
        self._parts: dict[object, Block] = {}

    def step(self, equation: Equation[*Args], *arguments: *Args) -> float:
        """Evaluate an equation and show it."""
        result = equation.function(*arguments)
        # The arguments too: min() and max() can swallow a NaN.
        if not isfinite(sum(arguments, result)):  # type: ignore[arg-type]
            raise ArithmeticError(f"{equation.name} = {result} from {arguments}")
        self._block.entries.append((Step, equation, arguments, result))
        return result

    def holds(self, condition: Condition[*Args], *arguments: *Args) -> bool:
        """Evaluate the condition that chooses a branch, and show it."""
        if not isfinite(sum(arguments)):  # type: ignore[arg-type]
            raise ArithmeticError(f"{condition.label} was given {arguments}")
        result = condition.function(*arguments)
        self._block.entries.append((Branch, condition, arguments, result))
        return result

    def given(self, symbol: Symbol, value: float, note: Text | None = None) -> float:
        """Show a value that has no formula: an input, a constant or a solved root."""
        if not isfinite(value):
            raise ArithmeticError(f"{symbol.name} = {value}")
        self._block.entries.append((Given, symbol, value, note))
        return value

    def total(self, term: Equation[*Args], rows: Sequence[tuple[Text, tuple[*Args]]]) -> float:
        """Sum `term` over rows of (label, arguments), and show them as a table."""
        function, result = term.function, 0.0
        for _, arguments in rows:
            result += function(*arguments)
        if not isfinite(result):
            raise ArithmeticError(f"{term.name} = {result}")
        self._block.entries.append((Total, term, rows, result))
        return result

    def table(self, title: Text, columns: Sequence[Symbol], rows: Sequence[Row]) -> None:
        """Show values side by side, such as the candidates from which the worst was taken."""
        self._block.entries.append((Table, title, columns, rows))

    def balance(self, left: Symbol, left_value: float, right: Symbol, right_value: float) -> None:
        """Show the balance that a solved root satisfies. It is an error if it does not."""
        if not isclose(left_value, right_value, rel_tol=1e-6, abs_tol=1e-6):
            raise ArithmeticError(f"{left.name} = {left_value} but {right.name} = {right_value}")
        self._block.entries.append((Balance, left, left_value, right, right_value))

    def figure(self, describe: Callable[[*Args], Figure], *arguments: *Args) -> None:
        """Show `describe(*arguments)`, which is called only if a report draws it."""
        self._block.entries.append((Sketch, describe, arguments))

    def note(self, text: Text) -> None:
        self._block.entries.append((Note, text, False))

    def assume(self, text: Text) -> None:
        """A note that the report also lists among the member's assumptions."""
        self._block.entries.append((Note, text, True))

    def need(self, value: T | None, key: str) -> T:
        """An optional input. Without it the check is unchecked, and the reason names `key`."""
        if value is None:
            raise Unchecked(Phrase("missing_input", key=key))
        return value

    def options(self, kind: type[T]) -> T:
        """This code's options, as the project set them."""
        if not isinstance(self._options, kind):
            raise TypeError(f"{self.code} has no options of type {kind.__name__}")
        return self._options

    def part(self, work: Callable[["Sheet", *Args], T], *arguments: *Args) -> T:
        """Run `work(sheet, *arguments)` and show it once, however many checks use it.

        Numbers and text are matched by value, anything else by identity. The function's name is
        the phrase that titles the part.
        """
        key: object = work
        for each in arguments:
            key = key, (each if type(each) in _COMPARED_BY_VALUE else id(each))
        block = self._parts.get(key)
        user = self._block
        if block is None:
            # The block keeps the arguments alive, so their ids cannot be reused.
            block = self._block = Block(work.__name__, arguments)
            try:
                block.result = work(self, *arguments)
            except Exception as failure:
                block.failure = failure
            finally:
                self._block = user
            self._parts[key] = block
            self._blocks.append(block)
        if block not in user.uses:
            user.uses.append(block)
        if block.failure is not None:
            raise block.failure
        result: T = block.result
        return result


def open_block(sheet: Sheet, name: str) -> Block:
    """For the engine: send the lines that follow to a new block."""
    block = sheet._block = Block(name)
    return block


def close_block(sheet: Sheet) -> None:
    """For the engine: file the open block after the parts that it used."""
    sheet._blocks.append(sheet._block)


def copy_lines(block: Block, sheet: Sheet) -> None:
    """Show again, in the open block, what was worked on another sheet."""
    sheet._block.entries += block.entries


def blocks_of(sheet: Sheet) -> list[Block]:
    """Finished parts and checks, each after everything that it uses."""
    return sheet._blocks
