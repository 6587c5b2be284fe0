"""Things that a project may give by name, such as a steel grade or a deck."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from komposit_core.engine.hooks import NamedValues
from komposit_core.reading.numbers import Written
from komposit_core.reading.quantities import tidy

Entry = tuple[str, Mapping[str, object]]


class Library:
    """The built-in tables, overlaid in order by `sources`. Case and separators do not count."""

    def __init__(self, sources: Iterable[NamedValues] = ()) -> None:
        self._sources = list(sources)
        self._tables: dict[str, dict[str, Entry]] = {}

    def find(self, table: str, name: str) -> Entry | None:
        """The proper name and its keys."""
        return self._table(table).get(folded(name))

    def names(self, table: str) -> list[str]:
        return [name for name, _ in self._table(table).values()]

    def _table(self, table: str) -> dict[str, Entry]:
        if table not in self._tables:
            layers = (_built_in(table), *(source.get(table, {}) for source in self._sources))
            self._tables[table] = {
                folded(name): (name, _with_decimal_point(keys))
                for layer in layers
                for name, keys in layer.items()
            }
        return self._tables[table]


@cache
def _built_in(table: str) -> Mapping[str, Mapping[str, object]]:
    file = files("komposit_core.data") / f"{table}.toml"
    return tomllib.loads(file.read_text("utf-8")) if file.is_file() else {}


@lru_cache(maxsize=1024)
def folded(name: str) -> str:
    return re.sub(r"[\s_-]|(?<![0-9])\.", "", tidy(name).casefold().replace(",", "."))


def _with_decimal_point(raw: Any) -> Any:
    if isinstance(raw, Mapping):
        return {key: _with_decimal_point(value) for key, value in raw.items()}
    if isinstance(raw, list):
        return [_with_decimal_point(value) for value in raw]
    return Written(raw, ".") if type(raw) is str else raw
