"""The inputs as they were understood."""

from collections.abc import Iterator
from typing import NamedTuple

from komposit_core.calculation.dimensions import Quantity
from komposit_core.model.record import Record, keys_of
from komposit_core.reading.writing import dimension_within
from komposit_core.report.language import Language

_FIGURES = 8


class Input(NamedTuple):
    key: str
    value: str
    is_default: bool


def inputs_of(record: Record, say: Language, prefix: str = "") -> Iterator[Input]:
    """Every key that has a value, dotted as in a project file."""
    for key in keys_of(type(record)).values():
        value, name = getattr(record, key.attribute), prefix + key.name
        is_list = isinstance(value, tuple) and not isinstance(value, Quantity)
        items = value if is_list else () if value is None else (value,)
        if items and isinstance(items[0], Record):
            for number, item in enumerate(items, 1):
                place = f"{name}[{number}]" if len(items) > 1 else name
                for each in inputs_of(item, say, f"{place}."):
                    yield each._replace(key=each.key.removesuffix(".value"))
        elif items:
            dimension = dimension_within(key.annotation)
            texts = [
                _text(Quantity(item, dimension) if dimension and type(item) is float else item, say)
                for item in items
            ]
            yield Input(name, "; ".join(texts), value == key.default)


def _text(value: object, say: Language) -> str:
    return say.measure(*value, _FIGURES) if isinstance(value, Quantity) else say.text(value)
