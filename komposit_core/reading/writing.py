"""Records back to raw tables that read as equal records."""

from decimal import Decimal
from typing import Any, get_args, get_origin

from komposit_core.calculation.dimensions import Dimension, Quantity
from komposit_core.model.member import Member
from komposit_core.model.record import Record, extra_of, is_union, keys_of


def as_table(record: Record) -> dict[str, Any]:
    """Every key that has a value, in N and mm, in text that needs no decimal setting."""
    table: dict[str, Any] = (
        {"id": record.id, "kind": record.kind} if isinstance(record, Member) else {}
    )
    for key in keys_of(type(record)).values():
        if (value := getattr(record, key.attribute)) is not None:
            table[key.name] = _raw(value, key.annotation)
    return table


def dimension_within(annotation: Any) -> Dimension | None:
    """The dimension of a value, or of the items of a list of them."""
    if is_union(annotation) or get_origin(annotation) is tuple:
        return next(filter(None, map(dimension_within, get_args(annotation))), None)
    dimension: Dimension | None = extra_of(annotation, Dimension)
    return dimension


def _raw(value: object, annotation: Any) -> object:
    if isinstance(value, Record):
        return as_table(value)
    if isinstance(value, Quantity):
        return exact_text(*value)
    if isinstance(value, tuple):
        return [_raw(item, annotation) for item in value]
    dimension = dimension_within(annotation)
    if isinstance(value, int | float) and not isinstance(value, bool) and dimension:
        return exact_text(value, dimension) if dimension.shown_unit else value
    return value


def exact_text(value: float, dimension: Dimension) -> str:
    is_share = dimension.shown_unit == "%"
    number = Decimal(repr(float(value))).scaleb(2 if is_share else 0)
    digits = format(number, "f") if -20 < number.adjusted() < 20 else format(number, "e")
    if len(digits.partition(".")[2]) == 3:
        digits += "" if "e" in digits else "0"  # 1.250 could be read two ways; 1.2500 cannot
    return f"{digits} {'%' if is_share else dimension.unit}"
