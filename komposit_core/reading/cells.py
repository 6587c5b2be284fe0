"""What is typed in a cell, to the raw value that a project file would hold."""

import re
import tomllib
from collections.abc import Iterable
from typing import Any

from komposit_core.model.loads import Load
from komposit_core.reading import limits
from komposit_core.reading.grid import Cell, Damaged, Numeric, text_of
from komposit_core.reading.headings import Slot, choice_named, is_record
from komposit_core.reading.numbers import Written, marks_in
from komposit_core.reading.quantities import tidy
from komposit_core.reading.toml_file import is_too_deep

DASHES = ("-", "–", "—", "−")
"""A cell that says "none", where an empty one says "as the defaults have it"."""

_BARE_NUMBERS = re.compile(r"[+-]?[0-9.,][0-9.,xX* ]*(?:[eE][+-]?[0-9]+)?")
_PLUS = re.compile(r"(?<![0-9][eE])(?<=.)\+(?= ?[0-9.,]+(?![^:]*:))")
_LOAD = re.compile(
    r"(?:(?P<name>.+): ?)?(?P<value>[+-]?[0-9.,].*?)"
    r"(?: (?:at|di|pada) (?P<at>.+?))?(?: (?:from|dari) (?P<from>.+?))?"
    r"(?: (?:to|sampai|hingga) (?P<to>.+))?",
    re.IGNORECASE,
)
_MONTHS = "jan|feb|mar|apr|may|mei|jun|jul|aug|agu|agt|sep|oct|okt|nov|dec|des"
_DATE = re.compile(
    rf"[0-9]{{1,4}}([-/])[0-9]{{1,2}}\1[0-9]{{1,4}}(?: [0-9:]+)?|(?:{_MONTHS})-[0-9]+"
    rf"|[0-9]{{1,2}}[- ](?:{_MONTHS})(?:[- ][0-9]+)?",
    re.IGNORECASE,
)
_LONGEST_ITEM = 300


def values_in(cell: Cell, slot: Slot, unit: str, decimal: str | None) -> list[object]:
    """One value, or several for a key that takes a list. Raises ValueError with a remedy.

    `unit` is the heading's, and serves numbers that have none of their own.
    """
    is_list, is_text = isinstance(slot.path[-1], int), slot.types == (str,)
    if isinstance(cell, Damaged) and not (cell.text and slot.path == ("description",)):
        raise ValueError(cell.message)
    text = text_of(cell)
    if is_text:
        return [*filter(None, re.split(r"[;,\s]+", tidy(text)))] if is_list else [text]
    if isinstance(cell, Numeric):
        return [_with_unit(text, unit, ".")]
    if text.startswith(("{", "[")):
        return _toml_values(text, is_list, decimal)
    if _DATE.fullmatch(text):
        raise ValueError(
            f'"{text}" is a date, which Excel may have made of what was typed. Type the value again'
        )
    if not is_list:
        text = choice_named(tidy(text), slot) if text[0].isalpha() else tidy(text)
        return [_with_unit(text, unit, decimal)]
    lines = filter(None, map(tidy, re.split("[;\n]", text)))
    items = [item.strip() for line in lines for item in _PLUS.split(_bounded(line))]
    if not items or not all(items):
        raise ValueError(f'"{text[:100]}" lacks a value. Separate values as in 1.2 kPa; 0.5 kPa')
    if any(is_record(each) and issubclass(each, Load) for each in slot.types):
        return [_load(item, unit, decimal) for item in items]
    return [_with_unit(item, unit, decimal) for item in items]


def decimal_mark_of(cells: Iterable[Cell]) -> str | None:
    """The mark of a column's unambiguous numbers, if they agree."""
    marks = {mark for cell in set(cells) if isinstance(cell, str) for mark in marks_in(cell)}
    return marks.pop() if len(marks) == 1 else None


def _bounded(item: str) -> str:
    if len(item) > _LONGEST_ITEM:
        raise ValueError(f"has an item of over {_LONGEST_ITEM} characters. Separate items with ;")
    return item


def _with_unit(text: str, unit: str, decimal: str | None) -> str:
    if unit and _BARE_NUMBERS.fullmatch(text):
        text = f"{text} {unit}"
    return Written(text, decimal) if decimal else text


def _load(item: str, unit: str, decimal: str | None) -> object:
    """ "Tank: 10 kN at 2 m", or "4 kPa from 1 m to 2 m"."""
    parts = _LOAD.fullmatch(item)
    given = {key: text for key, text in parts.groupdict().items() if text} if parts else {}
    if len(given) < 2:
        return _with_unit(item, unit, decimal)
    return {k: _with_unit(text, unit if k == "value" else "", decimal) for k, text in given.items()}


def _toml_values(text: str, is_list: bool, decimal: str | None) -> list[object]:
    if is_too_deep(text):
        raise ValueError(limits.TOO_DEEP)
    try:
        [value] = tomllib.loads(f"cell = {text.translate({0x201C: 34, 0x201D: 34})}").values()
    except ValueError:
        example = '{ value = "10 kN", at = "2 m" }'
        raise ValueError(f"is not a table or list as a project file has them: {example}") from None
    marked = _marked(value, decimal)
    return marked if is_list and isinstance(marked, list) else [marked]


def _marked(raw: Any, decimal: str | None) -> Any:
    if isinstance(raw, dict):
        return {key: _marked(value, decimal) for key, value in raw.items()}
    if isinstance(raw, list):
        return [_marked(value, decimal) for value in raw]
    return _with_unit(raw, "", decimal) if isinstance(raw, str) else raw
