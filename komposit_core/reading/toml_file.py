"""TOML files as editors save them, and the lines on which their keys stand."""

import codecs
import re
import tomllib
from collections.abc import Iterator
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import Any

from komposit_core.errors import InputError, Problem
from komposit_core.model.project import Source

KeyPath = tuple[str | int, ...]

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_STRING_OR_COMMENT = (
    r'''"""(?:\\.|[^\\])*?"{3,5}|\'\'\'.*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#[^\n]*'''
)
_TOKEN = re.compile(rf"{_STRING_OR_COMMENT}|[\[\]{{}}=\n]|[^\[\]{{}}=\n\"'#]+", re.DOTALL)
_ODD_SPACE = re.compile(rf"({_STRING_OR_COMMENT})|[\u00a0\u2007\u202f\u200b\ufeff]", re.DOTALL)


class TomlFile:
    def __init__(self, name: str, text: str, source: Source | None = None) -> None:
        """Raises InputError if the text is not TOML."""
        self.name, self.source = name, source
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        self.text = text if text.isascii() else _ODD_SPACE.sub(lambda m: m[1] or " ", text)
        try:
            self.tables: dict[str, Any] = tomllib.loads(self.text)
        except (ValueError, RecursionError) as failure:
            raise InputError(self._syntax_problem(str(failure))) from None

    @classmethod
    def open(cls, path: Path) -> "TomlFile":
        try:
            data = path.read_bytes()
            return cls(str(path), decoded(data), Source(path, sha256(data).hexdigest()))
        except OSError as failure:
            message = f"cannot be read: {failure.strerror}. Check the file's name"
        except UnicodeError:
            message = "is not text, or mixes encodings. Save the project as TOML, in UTF-8"
        raise InputError(Problem(message, str(path)))

    def place(self, *paths: KeyPath) -> str:
        """The file and line of whichever path is written most fully."""
        best_line, best_missing = None, 1000
        for path in paths:
            for missing in range(len(path)):
                line = self._lines.get(path[: len(path) - missing])
                if line and missing < best_missing:
                    best_line, best_missing = line, missing
        return f"{self.name}:{best_line}" if best_line else self.name

    @cached_property
    def _lines(self) -> dict[KeyPath, int]:
        lines: dict[KeyPath, int] = {}
        latest: dict[KeyPath, int] = {}
        table: KeyPath = ()
        for line, head in self._statements():
            path = () if head.startswith("[") else table
            *parents, last = _names(head.strip("[]"))
            for name in parents:
                path += (name,)
                path += (latest[path],) if path in latest else ()
                lines.setdefault(path, line)
            path += (last,)
            if head.startswith("[["):
                lines.setdefault(path, line)
                latest[path] = latest.get(path, -1) + 1
                path += (latest[path],)
            if head.startswith("["):
                table = path
            lines[path] = line
        return lines

    def _statements(self) -> Iterator[tuple[int, str]]:
        """The line and text of each table header and each key."""
        line, depth, head, in_value = 1, 0, "", False
        for token in _TOKEN.findall(self.text + "\n"):
            if token == "\n" and depth == 0:
                if head.strip() and not in_value:
                    yield line, head.strip()
                head, in_value = "", False
            elif in_value:
                depth += (token in ("[", "{")) - (token in ("]", "}"))
            elif token == "=":
                yield line, head.strip()
                in_value = True
            elif not token.startswith("#"):
                head += token
            line += token.count("\n")

    def _syntax_problem(self, message: str) -> Problem:
        at = re.search(r" \(at line (\d+), column \d+\)", message)
        if not at:
            return Problem(f"is not valid TOML: {message}. Check quotes and brackets", self.name)
        source = self.text.split("\n")[int(at[1]) - 1].strip()
        if re.search("[“”‘’]", source):
            remedy = 'Use straight quotes ("), not curly ones'
        elif "overwrite" in message or "twice" in message:
            remedy = "Give each key once, and begin each member with [[member]]"
        elif "\\" in source:
            remedy = "Write a backslash twice, or put the text in single quotes"
        else:
            remedy = 'Write key = value, with text and quantities in quotes: span = "2,5 m"'
        cause = message.replace(at[0], "")
        return Problem(f"{cause} in `{source[:120]}`. {remedy}", f"{self.name}:{at[1]}")


def decoded(data: bytes) -> str:
    """By its byte-order mark, else as UTF-8, else as Windows-1252 (Notepad's "ANSI")."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if b"\0" in data:
        text = data.decode("utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be")
        if "\0" in text or "=" not in text:
            raise UnicodeError
        return text
    try:
        return data.decode("utf-8")
    except UnicodeError:
        if not data.decode("utf-8", "ignore").isascii():
            raise  # damaged UTF-8, which a code page would garble silently
        return data.decode("cp1252")


def _names(dotted_key: str) -> list[str]:
    names, table = [], tomllib.loads(f"{dotted_key} = 0")
    while isinstance(table, dict):
        [(name, table)] = table.items()
        names.append(name)
    return names
