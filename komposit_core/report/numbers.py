"""Rounding for print."""

import re
from functools import cache
from math import isfinite, isinf
from typing import NamedTuple

FIGURES = 5
_GENERAL, _SCIENTIFIC, _FIXED = ([f"%.{n}{style}" for n in range(22)] for style in "gef")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Rounded(NamedTuple):
    """digits × 10^exponent, with no thousands mark for one reader or another to misread."""

    digits: str
    exponent: int

    def __str__(self) -> str:
        return _text(*self)


def rounded(value: float, mark: str = ".", figures: int = FIGURES) -> Rounded:
    return Rounded(*digits_and_exponent(value, mark, figures))


def digits_and_exponent(value: float, mark: str, figures: int) -> tuple[str, int]:
    if 1e-3 < abs(value) < 9e5 and "e" not in (plain := _GENERAL[figures] % value):
        return plain.replace(".", mark), 0
    if value == 0:
        return "0", 0
    if not isfinite(value):
        return str(value).replace("inf", "∞").replace("nan", "?"), 0
    magnitude = int((_SCIENTIFIC[figures - 1] % value).rpartition("e")[2])
    exponent = 0 if -5 < magnitude < 6 else magnitude - magnitude % 3
    digits = _FIXED[max(figures - 1 - magnitude + exponent, 0)] % (value / 10.0**exponent)
    if "." in digits:
        digits = digits.rstrip("0").rstrip(".").replace(".", mark)
    return digits, exponent


def _text(digits: str, exponent: int) -> str:
    return digits.replace("-", "−") + _power(exponent)


@cache
def _power(exponent: int) -> str:
    return f"×10{str(exponent).translate(_RAISED)}" if exponent else ""


def number_text(value: float, mark: str = ".", figures: int = FIGURES) -> str:
    """`str(rounded(...))`, and quicker."""
    if 1e-3 < value < 9e5 and "e" not in (plain := _GENERAL[figures] % value):
        return plain.replace(".", mark)
    return _text(*digits_and_exponent(value, mark, figures)) if value else "0"


def number_texts(values: tuple[float, ...], mark: str) -> list[str]:
    """`number_text` of each, and quicker for a row of ordinary numbers."""
    plain = (_GENERAL[FIGURES] + " ") * len(values) % values
    texts = plain.replace(".", mark).split()
    if "e" in plain or "-" in plain or "n" in plain:  # a power of ten, a sign, inf or nan
        for index, text in enumerate(texts):
            if "e" in text or "-" in text or "n" in text:
                texts[index] = _text(*digits_and_exponent(values[index], mark, FIGURES))
    return texts


def figures_to_tell_apart(first: float, second: float, least: int = FIGURES) -> int:
    """Enough figures that two different values do not print alike."""
    if first == second or (least > 2 and abs(first - second) > 0.02 * abs(first)):
        return least
    differing = (n for n in range(least, 17) if rounded(first, ".", n) != rounded(second, ".", n))
    return next(differing, 17)


def ratio_text(ratio: float, passes: bool, mark: str = ".") -> str:
    if isinf(ratio):
        return "∞"
    return f"{ratio if passes else max(ratio, 1.01):.2f}".replace(".", mark)


@cache
def unit_text(unit: str) -> str:
    """kN.m as kN·m, mm4 as mm⁴, and 1/m as /m, whose 1 would run into the number."""
    unit = unit.removeprefix("1")
    return re.sub(r"(?<=[a-z])\d", lambda m: m[0].translate(_RAISED), unit).replace(".", "·")
