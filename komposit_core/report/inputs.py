"""The inputs as they were understood."""

from functools import cache
from typing import NamedTuple

from komposit_core.calculation.dimensions import Dimension, Quantity, new_tuple
from komposit_core.model.record import Record, keys_of
from komposit_core.reading.writing import dimension_within
from komposit_core.report.language import Language

_FIGURES = 8


class Input(NamedTuple):
    key: str
    value: str
    is_default: bool


def inputs_of(record: Record, say: Language, figures: int = _FIGURES) -> list[Input]:
    """Every key that has a value, dotted as in a project file, with the loads last."""
    inputs: list[Input] = []
    _gather(inputs, record, say, "", figures)
    return sorted(inputs, key=lambda each: each.key.startswith("loads."))


def _gather(inputs: list[Input], record: Record, say: Language, prefix: str, figures: int) -> None:
    kind: type = type(record)
    for attribute, key, dimension, default in _keys(kind):
        if (value := getattr(record, attribute)) is None or value == ():
            continue
        name = prefix + key
        if type(value) is float and dimension:
            text = say.measure(value, dimension, figures)
        elif isinstance(value, Record):
            _gather(inputs, value, say, f"{name}.", figures)
            continue
        elif not isinstance(value, tuple) or isinstance(value, Quantity):
            text = _text(value, dimension, say, figures)
        elif isinstance(value[0], Record):
            for number, item in enumerate(value, 1):
                place = f"{name}[{number}]" if len(value) > 1 else name
                _gather(inputs, item, say, f"{place}.", figures)
            continue
        else:
            text = "; ".join(_text(item, dimension, say, figures) for item in value)
        inputs.append(new_tuple(Input, (name.removesuffix(".value"), text, value == default)))


@cache
def _keys(record: type) -> list[tuple[str, str, Dimension | None, object]]:
    """Of each: its attribute, its name, the dimension of its value or items, and its default."""
    return [
        (key.attribute, key.name, key.dimension or dimension_within(key.annotation), key.default)
        for key in keys_of(record).values()
    ]


def _text(value: object, dimension: Dimension | None, say: Language, figures: int) -> str:
    if isinstance(value, Quantity):
        return say.measure(*value, figures)
    if isinstance(value, tuple):
        return f"({'; '.join(_text(each, dimension, say, figures) for each in value)})"
    if dimension and isinstance(value, (int, float)) and not isinstance(value, bool):
        return say.measure(value, dimension, figures)
    return say.text(value)
