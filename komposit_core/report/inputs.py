"""The inputs as they were understood."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from komposit_core.calculation.dimensions import Dimension, Quantity
from komposit_core.model.record import Key, Record, keys_of
from komposit_core.reading.writing import dimension_within
from komposit_core.report.language import Language

_FIGURES = 8


class Input(NamedTuple):
    key: str
    value: str
    is_default: bool


def inputs_of(record: Record, say: Language, figures: int = _FIGURES) -> list[Input]:
    """Every key that has a value, dotted as in a project file, with the loads last."""
    inputs = _inputs(record, say, "", figures)
    return sorted(inputs, key=lambda each: each.key.startswith("loads."))


def _inputs(record: Record, say: Language, prefix: str, figures: int) -> Iterator[Input]:
    kind: type = type(record)
    for key in _keys(kind):
        if (value := getattr(record, key.attribute)) is None:
            continue
        name = prefix + key.name
        if type(value) is float or type(value) is str:
            text = _text(value, key.dimension, say, figures)
            yield Input(name.removesuffix(".value"), text, value == key.default)
            continue
        is_list = isinstance(value, tuple) and not isinstance(value, Quantity)
        items = value if is_list else (value,)
        if items and isinstance(items[0], Record):
            for number, item in enumerate(items, 1):
                place = f"{name}[{number}]" if len(items) > 1 else name
                yield from _inputs(item, say, f"{place}.", figures)
        elif items:
            texts = [_text(item, key.dimension, say, figures) for item in items]
            yield Input(name.removesuffix(".value"), "; ".join(texts), value == key.default)


@cache
def _keys(record: type) -> list[Key]:
    """Each with the dimension of its value, or of its items."""
    keys = keys_of(record).values()
    return [
        key._replace(dimension=key.dimension or dimension_within(key.annotation)) for key in keys
    ]


def _text(value: object, dimension: Dimension | None, say: Language, figures: int) -> str:
    if isinstance(value, Quantity):
        return say.measure(*value, figures)
    if isinstance(value, tuple):
        return f"({'; '.join(_text(each, dimension, say, figures) for each in value)})"
    if dimension and isinstance(value, (int, float)) and not isinstance(value, bool):
        return say.measure(value, dimension, figures)
    return say.text(value)
