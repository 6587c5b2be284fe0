"""Phrases and numbers in one language."""

import re
from collections.abc import Mapping
from functools import lru_cache

from komposit_core.calculation.dimensions import Dimension, Quantity
from komposit_core.calculation.phrases import Figures, Phrase
from komposit_core.engine.catalogue import Translations
from komposit_core.engine.phrasebook import core_phrases
from komposit_core.report.numbers import FIGURES, rounded, unit_text

DECIMAL_MARKS = {"en": ".", "id": ","}
_BLANK = re.compile(r"\{(\w+)\}")


class Language:
    """Lays `own` tables over the core's phrases. What is not translated stays English."""

    def __init__(self, tag: str, *own: Mapping[str, Translations]) -> None:
        self.tag = tag
        self.mark = DECIMAL_MARKS[tag]
        self._phrases = dict(core_phrases())
        for table in own:
            self._phrases.update(table)

    def __call__(self, key: str, /, **blanks: object) -> str:
        if (translations := self._phrases.get(key)) is None:
            return self.unphrased(key, blanks)
        words = translations.get(self.tag) or translations["en"]
        if not blanks:
            return words
        pieces = _BLANK.split(words)
        for index in range(1, len(pieces), 2):
            name = pieces[index]
            pieces[index] = self.text(blanks[name]) if name in blanks else f"{{{name}}}"
        return "".join(pieces)

    def unphrased(self, key: str, blanks: Mapping[str, object]) -> str:
        """A key with no phrase still has to say what it can."""
        values = ", ".join(f"{name} = {self.text(value)}" for name, value in blanks.items())
        return key.replace("_", " ").capitalize() + (f" ({values})" if values else "")

    def pick(self, translations: Translations) -> str:
        return translations.get(self.tag) or translations["en"]

    def text(self, value: object) -> str:
        if type(value) is str:
            return value
        if isinstance(value, Phrase):
            return self(value.key, **value.blanks)
        if isinstance(value, Figures):
            return value.replace(".", self.mark)
        if isinstance(value, Quantity):
            return self.measure(*value)
        if isinstance(value, bool):
            return self("yes" if value else "no")
        if isinstance(value, float):
            return str(rounded(value, self.mark))
        if isinstance(value, list | tuple):
            separator = ", " if all(isinstance(item, str | Phrase) for item in value) else "; "
            return separator.join(map(self.text, value))
        return "" if value is None else str(value)

    def measure(self, value: float, dimension: Dimension, figures: int = FIGURES) -> str:
        number = rounded(value / dimension.shown_size, self.mark, figures)
        return f"{number}{_spaced_unit(self.unit(dimension))}"

    def unit(self, dimension: Dimension) -> str:
        """The shown unit. Only the day is a word."""
        return self("unit_days") if dimension.shown_unit == "day" else dimension.shown_unit


@lru_cache
def _spaced_unit(unit: str) -> str:
    return f" {unit_text(unit)}" if unit else ""
