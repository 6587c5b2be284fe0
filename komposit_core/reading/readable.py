"""Records as a person would type them: short forms, round figures and no defaults."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import Any

from komposit_core.calculation.dimensions import Dimension, Quantity
from komposit_core.model.member import Member
from komposit_core.model.record import InvalidValue, Key, Record, keys_of
from komposit_core.reading.named_values import Library
from komposit_core.reading.numbers import ambiguous_in
from komposit_core.reading.quantities import held_unit, read_quantity
from komposit_core.reading.records import RecordReader
from komposit_core.reading.units import find_unit
from komposit_core.reading.writing import as_table, dimension_within, exact_text

_OTHER_UNITS = (
    *("kg/m2", "t/m2", "kg/m", "t/m", "kg", "t", "kg.m", "t.m", "kg/m3", "kg/cm2"),
    *("ft", "in", "in2", "in3", "in4", "in2/ft", "in3/ft", "in4/ft"),
    *("kip", "lb", "kip.ft", "kip.in", "kip/ft", "lb/ft", "psf", "ksi", "psi", "pcf"),
)
_STRESS_UNITS = ("kg/cm2", "ksi", "psi")
_FIGURES = (4, 7, 15)
_IN_METRES = re.compile(r".*(span|spacing|length|overhang|distance)s?|at|from|to")


class ReadableWriter:
    """Its tables read back as equal records, under the same decimal mark and library."""

    def __init__(self, decimal: str | None = None, library: Library | None = None) -> None:
        self._decimal, self._reader = decimal, RecordReader(decimal, library)
        self._shortest = lru_cache(maxsize=4096)(self._shortest_form)

    def table(self, record: Record) -> dict[str, Any]:
        is_member = isinstance(record, Member)
        table = {name: getattr(record, name) for name in ("id", "kind") if is_member}
        for key in keys_of(type(record)).values():
            value = getattr(record, key.attribute)
            if value is not None and value != key.default:
                table[key.name] = self._raw(value, key)
        if is_member and "loads" in table:
            table["loads"] = table.pop("loads")  # after the member that they act on
        return table

    def _raw(self, value: object, key: Key) -> object:
        if isinstance(value, Record):
            return self._shortest(value)
        if isinstance(value, Quantity):
            return quantity_text(*value, self._decimal)
        if isinstance(value, tuple):
            items = [self._raw(item, key) for item in value]
            is_lone = len(value) == 1 and isinstance(value[0], Record) and isinstance(items[0], str)
            return items[0] if is_lone else items
        dimension = dimension_within(key.annotation)
        if (
            isinstance(value, int | float)
            and type(value) is not bool
            and dimension
            and dimension.shown_unit
        ):
            is_long = abs(value) >= 1000 and bool(_IN_METRES.fullmatch(key.name))
            return quantity_text(value, dimension, self._decimal, is_long)
        return value

    def _shortest_form(self, record: Record) -> object:
        for form in _forms(self.table(record)):
            with suppress(InvalidValue):
                if self._reader.read(form, type(record)) == record:
                    return form
        return as_table(record)


def _forms(table: dict[str, Any]) -> Iterator[object]:
    """What might stand for the table, shortest first."""
    values = list(table.values())
    if "name" in table:
        yield table["name"]
    if values and all(isinstance(value, str) for value in values):
        if len(values) == 1:
            yield values[0]
        elif len(values) == 2:
            yield f"{values[0].removesuffix(' ' + values[1].rpartition(' ')[2])} x {values[1]}"
    yield table


@lru_cache(maxsize=4096)
def quantity_text(
    value: float, dimension: Dimension, decimal: str | None, is_long: bool = False
) -> str:
    """In the first unit that gives a round figure, and this very value when it is read."""
    held = held_unit(dimension)
    for figures in _FIGURES:
        for spelling in _spellings(dimension, is_long):
            unit = find_unit(spelling)
            if not (held and unit and unit.shape == held.shape):
                continue
            digits = format(Decimal(f"{value * float(held.size / unit.size):.{figures}g}"), "f")
            if decimal is None and ambiguous_in(digits):
                digits += "0"
            text = f"{digits.replace('.', decimal or '.')} {spelling}"
            with suppress(ValueError):
                if read_quantity(text, (dimension,), decimal).value == value:
                    return text
    return exact_text(value, dimension)


def _spellings(dimension: Dimension, is_long: bool) -> tuple[str, ...]:
    if dimension.name == "length":
        return ("m", "ft", "in") if is_long else ("mm", "in")
    if dimension.name == "stress":
        return (dimension.shown_unit, *_STRESS_UNITS)
    return (dimension.shown_unit, *_OTHER_UNITS, "kPa")
