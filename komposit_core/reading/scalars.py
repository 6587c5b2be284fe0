"""Single values. Each reader raises ValueError with a remedy."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from komposit_core.calculation.dimensions import Dimension, Quantity
from komposit_core.errors import suggestion
from komposit_core.model.record import Plausible
from komposit_core.reading.numbers import Written
from komposit_core.reading.quantities import missing_unit, read_quantity, require_plausible, tidy

_TRUTHS = {
    **dict.fromkeys(("true", "yes", "ya", "benar"), True),
    **dict.fromkeys(("false", "no", "tidak", "salah"), False),
}


def measure(
    raw: object, dimensions: tuple[Dimension, ...], decimal: str | None, plausible: Plausible | None
) -> Quantity:
    if isinstance(raw, str):
        mark = raw.decimal if isinstance(raw, Written) else decimal
        return read_quantity(raw, dimensions, mark, plausible)
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        example = f'"10 {dimensions[0].shown_unit}"' if dimensions[0].shown_unit else "10"
        raise ValueError(f"cannot be {shown(raw)}. Give one value, such as {example}")
    if dimensions[0].shown_unit:
        raise ValueError(missing_unit(raw, dimensions))
    require_plausible(raw, plausible)
    return Quantity(float(raw), dimensions[0])


def count(raw: object, plausible: Plausible | None) -> int:
    digits = re.fullmatch(r"([+-]?[0-9]{1,15})([.,]0{1,2})?", tidy(str(raw)))
    if not digits:
        raise ValueError(f"cannot be {shown(raw)}. Give a whole number, with no thousands mark")
    require_plausible(int(digits[1]), plausible)
    return int(digits[1])


def truth(raw: object) -> bool:
    word = tidy(str(raw)).casefold()
    if word not in _TRUTHS:
        raise ValueError(f"cannot be {shown(raw)}. Give true or false")
    return _TRUTHS[word]


def choice(raw: object, choices: Sequence[object]) -> object:
    word = tidy(str(raw)).casefold()
    for each in choices:
        if word == str(each).casefold() or (type(raw) is float and raw == each):
            return each
    raise ValueError(f"cannot be {shown(raw)}. {suggestion(word, map(str, choices))}")


def written_like(text: str, table: Mapping[str, Any]) -> Mapping[str, Any]:
    """Pass the decimal convention of a shorthand on to the values that it expands to."""
    if not isinstance(text, Written):
        return table
    return {k: Written(v, text.decimal) if type(v) is str else v for k, v in table.items()}


def shown(raw: object) -> str:
    if isinstance(raw, Mapping | list):
        return "a list" if isinstance(raw, list) else "a table"
    if isinstance(raw, tuple):
        return "both a value and a table"
    return f'"{raw[:100]}"' if isinstance(raw, str) else str(raw).lower()[:100]
