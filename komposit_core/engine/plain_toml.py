"""Reading TOML that is mostly `a.b = "text"`, as phrases and catalogues are, at start-up.

tomllib is ten times slower on such lines, so it is given only the others.
"""

import re
import tomllib
from contextlib import suppress
from typing import Any

_KEY = r"[A-Za-z0-9_-]+(?:\.[A-Za-z0-9_-]+)*"
_HEADER = re.compile(rf"(?m)^\[({_KEY})\]\n")
_PLAIN_LINE = re.compile(rf'(?m)^({_KEY}) = "([^"\\\x00-\x1f\x7f]*)"\n')


def loads(text: str) -> dict[str, Any]:
    """As `tomllib.loads`, which has the last word on anything unusual or wrong."""
    if '"""' not in text and "'''" not in text:
        with suppress(ValueError):
            return _by_sections(text)
    return tomllib.loads(text)


def _by_sections(text: str) -> dict[str, Any]:
    first, *others = _HEADER.split(text)
    document = _section(first)
    for header, body in zip(others[::2], others[1::2], strict=True):
        _put(document, header, _section(body))
    return document


def _section(body: str) -> dict[str, Any]:
    pieces = _PLAIN_LINE.split(body)
    rest = "".join(pieces[::3])
    if re.search(r"(?m)^[ \t]*\[", rest):
        raise ValueError("a header of another form")
    table = tomllib.loads(rest) if rest.strip("\n") else {}
    for key, words in zip(pieces[1::3], pieces[2::3], strict=True):
        _put(table, key, words)
    return table


def _put(table: dict[str, Any], dotted_key: str, value: object) -> None:
    *parents, last = dotted_key.split(".")
    for name in parents:
        table = table.setdefault(name, {})
        if type(table) is not dict:
            raise ValueError("a key under a value")
    if last in table:
        raise ValueError("a key given twice")
    table[last] = value
