"""Layouts kept between runs beside the compiled templates, as Python keeps its bytecode.

Laying out a member's formulas takes a tenth of a short run. A layout is found only by the very
bytecode that ran, so a stale one cannot be printed. A damaged file is ignored.
"""

import marshal
import os
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any
from zlib import crc32

from komposit_core.calculation.equation import Formula

_WRITERS = "escaping formula_writer layout layout_store notation numbers symbols syntax widths"
_MOST_KEPT = 600


class LayoutStore:
    """Of one notation and decimal mark. With no `file`, it keeps nothing between runs."""

    def __init__(self, file: Path | None) -> None:
        self._file, self._is_changed = file, False
        self._kept: dict[str, Any] = {}
        self._used: dict[str, Any] = {}
        with suppress(OSError, ValueError, EOFError, TypeError):
            content = file.read_bytes() if file else b""
            if content[:4] == _checksum(content[4:]):
                self._kept = marshal.loads(content[4:])

    def find(self, formula: Formula) -> Any:
        key = _key(formula)
        if found := self._kept.get(key):
            self._used[key] = found
        return found

    def keep(self, formula: Formula, written: object) -> None:
        if key := _key(formula):
            self._used[key], self._is_changed = written, True

    def save(self) -> None:
        if not (self._file and self._is_changed):
            return
        self._is_changed = False
        older = [item for item in self._kept.items() if item[0] not in self._used]
        content = marshal.dumps(dict([*older[-_MOST_KEPT:], *self._used.items()]))
        with suppress(OSError):  # a torn file fails its checksum
            self._file.write_bytes(_checksum(content) + content)


@cache
def store_of(notation: str, mark: str) -> LayoutStore:
    from jinja2 import FileSystemBytecodeCache

    try:
        folder = Path(FileSystemBytecodeCache().directory)  # only this user can enter it
        files = (Path(__file__).with_name(f"{name}.py") for name in _WRITERS.split())
        sources = b"".join(map(Path.read_bytes, files))
    except (OSError, RuntimeError):
        return LayoutStore(None)
    edition = crc32(sources + f"{sys.version}{mark}".encode())
    return LayoutStore(folder / f"komposit-{notation}-{edition:x}.layouts")


def _key(formula: Formula) -> str:
    """All that a layout depends on. Empty if the formula has no file."""
    code = formula.source.__code__
    try:
        source = os.stat(code.co_filename)  # noqa: PTH116
    except (OSError, ValueError):
        return ""
    place = code.co_filename, source.st_mtime_ns, source.st_size, code.co_firstlineno
    facts = code.co_code, code.co_consts, code.co_names, code.co_varnames
    symbols = [(each.name, *each.dimension) for each in formula.parameters]
    return repr((place, facts, symbols, formula.empirical))


def _checksum(content: bytes) -> bytes:
    return crc32(content).to_bytes(4)
