"""TOML files as editors save them, and the lines on which their keys stand."""

import re
import tomllib
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate
from pathlib import Path
from typing import Any

from komposit_core.errors import InputError, Problem
from komposit_core.model.project import Source
from komposit_core.reading import limits
from komposit_core.reading.located import KeyPath, Located
from komposit_core.reading.source_files import decoded, read_source

FORMAT = 1
_STRING_OR_COMMENT = (
    r'''"""(?:\\.|[^\\])*?"{3,5}|\'\'\'.*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#[^\n]*'''
)
_TOKEN = rf"(?s){_STRING_OR_COMMENT}|[\[\]{{}}=\n]|[^\[\]{{}}=\n\"'#]+"
_ODD_SPACE = rf"(?s)({_STRING_OR_COMMENT})|[\u00a0\u2007\u202f\u200b\ufeff]"
_NOWHERE = 1000


class TomlFile:
    def __init__(self, name: str, text: str, source: Source | None = None) -> None:
        """Raises InputError if the text is not TOML."""
        self.name, self.source = name, source
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        self.text = text if text.isascii() else re.sub(_ODD_SPACE, lambda m: m[1] or " ", text)
        if is_too_deep(self.text):
            raise InputError(Problem(limits.TOO_DEEP, name))
        try:
            self.tables: dict[str, Any] = tomllib.loads(self.text)
        except (ValueError, RecursionError) as failure:
            raise InputError(self._syntax_problem(str(failure))) from None

    @classmethod
    def open(cls, path: Path) -> "TomlFile":
        data, source = read_source(path)
        return cls(str(path), decoded(data, str(path)), source)

    @property
    def document(self) -> Located:
        return Located(self.tables, ((self, ()),))

    def place(self, *paths: KeyPath) -> str:
        """The file and line of whichever path is written most fully."""
        return min(map(self.locate, paths or [()]), key=lambda each: each[0])[1]

    def locate(self, path: KeyPath) -> tuple[float, str]:
        for missing in range(len(path)):
            if line := self._lines.get(path[: len(path) - missing]):
                return missing, f"{self.name}:{line}"
        return _NOWHERE, self.name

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
        for token in re.findall(_TOKEN, self.text + "\n"):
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


def require_known_format(file: TomlFile) -> None:
    number = file.tables.get("format", FORMAT)
    if type(number) is not int or not 1 <= number <= FORMAT:
        is_newer = type(number) is int and number > FORMAT
        remedy = "Upgrade Komposit to read it" if is_newer else f"Write format = {FORMAT}"
        message = f"this file is in format {number!r}, and this Komposit reads {FORMAT}. {remedy}"
        raise InputError(Problem(message, file.place(("format",)), key="format"))


def is_too_deep(text: str) -> bool:
    """Found before parsing, which takes quadratic time over a long dotted key."""
    bare = re.sub(f"(?s){_STRING_OR_COMMENT}", "", text)
    steps = (1 if bracket in "[{" else -1 for bracket in re.findall(r"[\[\]{}]", bare))
    dotted_key = rf"(?:\.[\w \t-]*+){{{limits.NESTING}}}"
    return max(accumulate(steps), default=0) > limits.NESTING or bool(re.search(dotted_key, bare))


def _names(dotted_key: str) -> list[str]:
    names, table = [], tomllib.loads(f"{dotted_key} = 0")
    while isinstance(table, dict):
        [(name, table)] = table.items()
        names.append(name)
    return names
