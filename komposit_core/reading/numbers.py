"""Numbers with either decimal mark."""

import re
from decimal import Decimal

_MARK_NAMES = {".": "point", ",": "comma"}
NUMBER = r"[+-]?(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9]))?[0-9.,]*(?<=[0-9.,])(?:[eE][+-]?[0-9]{1,3})?"
_PARTS = re.compile(r"([+-]?)([0-9., ]{1,40})([eE][+-]?[0-9]{1,3})?")
_PLAIN = re.compile(r"[0-9]{1,15}(?:[.,][0-9]{1,20})?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_ONE_MARK = re.compile(
    r"(?:[0-9]+|[0-9]{1,3}(?:\.[0-9]{3})+(?=,)|[0-9]{1,3}(?:,[0-9]{3})+(?=\.))([.,])[0-9]+"
)


class Written(str):
    """Text whose decimal mark is known apart from the project's, as in a catalogue."""

    decimal: str

    def __new__(cls, text: str, decimal: str) -> "Written":
        written = super().__new__(cls, text)
        written.decimal = decimal
        return written


def read_number(text: str, decimal: str | None) -> Decimal:
    """Raises ValueError with a remedy. `decimal` settles only what could be read two ways."""
    if _PLAIN.fullmatch(text) and not _EITHER_WAY.fullmatch(text):
        return Decimal(text.replace(",", "."))
    parts = _PARTS.fullmatch(text)
    if not parts:
        raise ValueError(f'"{text}" is not a number')
    sign, digits, exponent = parts[1], parts[2], parts[3] or ""
    mark = _decimal_mark(digits, decimal, is_scientific=bool(exponent))
    whole, _, fraction = digits.rpartition(mark) if mark and mark in digits else (digits, "", "")
    is_grouped = re.fullmatch(r"[1-9][0-9]{0,2}([., ])[0-9]{3}(\1[0-9]{3})*", whole)
    is_plain = re.fullmatch(r"[0-9]*", whole) and (whole or fraction)
    if not (is_plain or (is_grouped and is_grouped[1] != mark)) or " " in fraction:
        raise ValueError(f'"{text}" is not a number. Write it like 1250.5 or 1250,5')
    return Decimal(f"{sign}0{re.sub('[., ]', '', whole)}.{fraction}0{exponent}")


def _decimal_mark(digits: str, decimal: str | None, is_scientific: bool) -> str | None:
    marks = [char for char in digits if char in ".,"]
    if not marks or (len(marks) > 1 and len(set(marks)) == 1):
        return None
    if is_scientific or not _EITHER_WAY.fullmatch(digits):
        return marks[-1]
    if decimal is None:
        mark, other = marks[0], "," if marks[0] == "." else "."
        raise ValueError(
            f'"{digits}" could be {digits.replace(mark, "")} or '
            f"{float(digits.replace(mark, '.')):g} (with a decimal {_MARK_NAMES[mark]}). "
            f'Set decimal = "{other}" in [project] for the first, or decimal = "{mark}" for the '
            "second; --decimal does the same"
        )
    return decimal


def marks_in(text: str) -> set[str]:
    """The decimal marks of those numbers in the text that can be read only one way."""
    numbers = (each for each in _numbers_in(text) if not _EITHER_WAY.fullmatch(each))
    return {clear[1] for each in numbers if (clear := _ONE_MARK.fullmatch(each))}


def ambiguous_in(text: str) -> list[str]:
    if not _EITHER_WAY.search(text):
        return []
    return list(filter(_EITHER_WAY.fullmatch, _numbers_in(text)))


def _numbers_in(text: str) -> list[str]:
    # A label, as in "Room 2.1: 3 kPa", is no evidence.
    if ":" in text:
        text = re.sub(r"(?m)(?:^|;)[^;\n]*:", " ", text)
    return re.findall(r"[0-9][0-9.,]*", text)
