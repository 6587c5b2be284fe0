"""The phrases of the core and of the reports."""

from collections.abc import Mapping
from functools import cache
from importlib.resources import files

from komposit_core.engine import plain_toml
from komposit_core.engine.catalogue import Translations


@cache
def core_phrases() -> Mapping[str, Translations]:
    """All the files of the templates' `phrases` folder, as one table."""
    phrases: dict[str, Translations] = {}
    for file in (files("komposit_templates") / "phrases").iterdir():
        if file.name.endswith(".toml"):
            phrases |= plain_toml.loads(file.read_text("utf-8"))
    return phrases
