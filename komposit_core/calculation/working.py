"""What a sheet records: the lines of working, grouped in blocks."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from komposit_core.calculation.dimensions import Quantity, new_tuple
from komposit_core.calculation.equation import Condition, Equation, Symbol
from komposit_core.calculation.figures import Figure
from komposit_core.calculation.phrases import Text

AnyEquation: TypeAlias = "Equation[*tuple[Any, ...]]"
AnyCondition: TypeAlias = "Condition[*tuple[Any, ...]]"
Row: TypeAlias = tuple[Text, Sequence[float]]


class Step(NamedTuple):
    equation: AnyEquation
    arguments: Sequence[float]
    result: float


class Branch(NamedTuple):
    condition: AnyCondition
    arguments: Sequence[float]
    holds: bool


class Given(NamedTuple):
    symbol: Symbol
    result: float
    note: Text | None


class Total(NamedTuple):
    """One equation applied to each row, and summed."""

    equation: AnyEquation
    rows: Sequence[Row]
    result: float


class Table(NamedTuple):
    title: Text
    columns: Sequence[Symbol]
    rows: Sequence[Row]


class Balance(NamedTuple):
    left: Symbol
    left_value: float
    right: Symbol
    right_value: float


class Note(NamedTuple):
    text: Text
    is_assumption: bool


class Sketch(NamedTuple):
    """A figure that is described only if a report draws it."""

    describe: Callable[..., Figure]
    arguments: tuple[object, ...]


Line: TypeAlias = Step | Branch | Given | Total | Table | Balance | Note | Sketch


class Block:
    """The working of one check, or of one part that checks share."""

    __slots__ = ("arguments", "entries", "failure", "name", "result", "uses")

    def __init__(self, name: str, arguments: tuple[object, ...] = ()) -> None:
        self.name = name
        self.arguments = arguments
        self.entries: list[tuple[Any, ...]] = []
        """Each is a kind of line, then its fields: a plain tuple costs far less to record."""
        self.uses: list[Block] = []
        self.result: Any = None
        self.failure: Exception | None = None

    @property
    def lines(self) -> list[Line]:
        return [new_tuple(entry[0], entry[1:]) for entry in self.entries]


def named_values(blocks: Iterable[Block]) -> dict[str, Quantity]:
    """Every named step by its key. A key reused for another value gains its block's name."""
    values: dict[str, Quantity] = {}
    for block in blocks:
        for key, value in _values_in(block):
            unique, repeats = key, 0
            while values.setdefault(unique, value) != value:
                repeats += 1
                unique = f"{key}@{block.name}" + (f"#{repeats}" if repeats > 1 else "")
    return values


def _values_in(block: Block) -> Iterator[tuple[str, Quantity]]:
    for line in block.lines:
        if isinstance(line, Step | Total):
            yield line.equation.key, Quantity(line.result, line.equation.dimension)
        elif isinstance(line, Given):
            yield line.symbol.key, Quantity(line.result, line.symbol.dimension)
