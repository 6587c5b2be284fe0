"""The phrases of the core and of the reports."""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files

from komposit_core.engine.catalogue import Translations

_PLAIN_LINE = re.compile(r'(?m)^(\w+)\.(\w+) = "([^"\\\n]*)"\n')


@cache
def core_phrases() -> Mapping[str, Translations]:
    """All the files of the templates' `phrases` folder, as one table."""
    phrases: dict[str, Translations] = {}
    for file in (files("komposit_templates") / "phrases").iterdir():
        if file.name.endswith(".toml"):
            phrases |= _parsed(file.read_text("utf-8"))
    return phrases


def _parsed(text: str) -> dict[str, dict[str, str]]:
    """As tomllib would, which is ten times slower, and so is given only the unusual lines."""
    if '"""' in text or "'''" in text or re.search(r"(?m)^\s*\[", text):
        return tomllib.loads(text)
    phrases = tomllib.loads(_PLAIN_LINE.sub("", text))
    for key, language, words in _PLAIN_LINE.findall(text):
        phrases.setdefault(key, {})[language] = words
    return phrases
