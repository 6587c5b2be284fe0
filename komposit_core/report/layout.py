"""The layout of a formula: once with symbols, once with slots for numbers."""

import re
from collections.abc import Sequence
from functools import cache
from math import ceil
from typing import NamedTuple

from komposit_core.calculation.dimensions import Dimension
from komposit_core.calculation.equation import Formula
from komposit_core.report.formula_writer import TIMES, FormulaWriter
from komposit_core.report.layout_store import store_of
from komposit_core.report.notation import Notation

_SLOT = re.compile("\0(\\d+)([a-z])\0")
_PRINTED_EMS = 33.0
"""What fits beside a label on paper."""

Slot = tuple[int, Dimension, str, str]
"""Which argument, its dimension, its place, and the markup that follows it."""
Pieces = Sequence[tuple[str, Sequence[Slot]]]
"""Of each, the markup before its first slot, and its slots."""


class Layout(NamedTuple):
    """Each side is a list of pieces, between which a line may break."""

    symbols: Sequence[str]
    numbers: Pieces
    width: int
    """In ems, of a formula that needs the whole width of the page; otherwise 0."""
    is_sum: bool
    is_bare: bool
    """Whether it is only one of its arguments."""
    slot_count: int


@cache
def layout(formula: Formula, notation: Notation, mark: str) -> Layout:
    store = store_of(type(notation).__name__, mark)
    if not (written := store.find(formula)):
        writer = FormulaWriter(formula, notation, mark)
        written = _written(writer)
        if not writer.is_unprintable:
            store.keep(formula, written)
    symbols, numbers, widest, is_sum = written
    pieces = [_with_slots(markup, formula) for markup in numbers]
    is_bare = len(numbers) == 1 and bool(_SLOT.fullmatch(numbers[0]))
    width = ceil(widest) + 2 if widest > _PRINTED_EMS else 0
    return Layout(symbols, pieces, width, is_sum, is_bare, sum(len(slots) for _, slots in pieces))


def save_layouts(notation: Notation, mark: str) -> None:
    store_of(type(notation).__name__, mark).save()


def _written(writer: FormulaWriter) -> tuple[list[str], list[str], float, bool]:
    symbols, numbers = writer.whole(with_symbols=True), writer.whole(with_symbols=False)
    names = [writer.notation.symbol(each.name) for each in writer.formula.parameters]
    times, dot, cross = map(writer.notation.operator, (TIMES, "·", "×"))
    return (
        [
            _SLOT.sub(lambda s: names[int(s[1])], markup.replace(times, dot))
            for markup, _ in symbols
        ],
        [markup.replace(times, cross) for markup, _ in numbers],
        max(width for _, width in symbols + numbers),
        writer.is_sum,
    )


def _with_slots(markup: str, formula: Formula) -> tuple[str, list[Slot]]:
    first, *rest = _SLOT.split(markup)
    slots = []
    for index, place, after in zip(map(int, rest[::3]), rest[1::3], rest[2::3], strict=True):
        dimension = formula.parameters[index].dimension
        slots.append((index, as_held(dimension) if formula.empirical else dimension, place, after))
    return first, slots


@cache
def as_held(dimension: Dimension) -> Dimension:
    """Shown in the unit in which it is held, as an empirical formula needs."""
    return dimension._replace(shown_unit=dimension.unit, shown_size=1.0)
