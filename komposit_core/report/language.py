"""Phrases and numbers in one language."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache

from komposit_core.calculation.dimensions import Dimension, Quantity
from komposit_core.calculation.phrases import Figures, Phrase
from komposit_core.engine.catalogue import Translations
from komposit_core.engine.phrasebook import core_phrases
from komposit_core.report.numbers import FIGURES, number_text, unit_text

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
        self.words: Mapping[str, str] = _Words(self)
        """By key, with any blanks left as they are."""

    def __call__(self, key: str, /, **blanks: object) -> str:
        return self._filled(key, blanks) if blanks else self.words[key]

    def _filled(self, key: str, blanks: Mapping[str, object]) -> str:
        if key not in self._phrases:
            return self.unphrased(key, blanks)
        words, rest = _around_blanks(self.words[key])
        for name, after in rest:
            words += (self.text(blanks[name]) if name in blanks else f"{{{name}}}") + after
        return words

    def unphrased(self, key: str, blanks: Mapping[str, object]) -> str:
        """A key with no phrase still has to say what it can."""
        values = ", ".join(f"{name} = {self.text(value)}" for name, value in blanks.items())
        return key.replace("_", " ").capitalize() + (f" ({values})" if values else "")

    def pick(self, translations: Translations) -> str:
        return translations.get(self.tag) or translations["en"]

    def text(self, value: object) -> str:
        if type(value) is str:
            return value
        if value is None:
            return ""
        if isinstance(value, Phrase):
            return self._filled(value.key, value.blanks) if value.blanks else self.words[value.key]
        if isinstance(value, Figures):
            return value.replace(".", self.mark)
        if isinstance(value, Quantity):
            return self.measure(*value)
        if isinstance(value, bool):
            return self("yes" if value else "no")
        if isinstance(value, float):
            return number_text(value, self.mark)
        if isinstance(value, list | tuple):
            separator = ", " if all(isinstance(item, str | Phrase) for item in value) else "; "
            return separator.join(map(self.text, value))
        return str(value)

    def measure(self, value: float, dimension: Dimension, figures: int = FIGURES) -> str:
        number = number_text(value / dimension.shown_size, self.mark, figures)
        return number + _spaced_unit(self.unit(dimension))

    def unit(self, dimension: Dimension) -> str:
        """The shown unit. Only the day is a word."""
        return self("unit_days") if dimension.shown_unit == "day" else dimension.shown_unit


class _Words(dict[str, str]):
    def __init__(self, language: Language) -> None:
        self._language = language

    def __missing__(self, key: str) -> str:
        if (translations := self._language._phrases.get(key)) is None:
            return self._language.unphrased(key, {})  # not kept: the conformance kit listens there
        words = self[key] = self._language.pick(translations)
        return words


@cache
def core_language(tag: str) -> Language:
    return Language(tag)


@lru_cache
def _spaced_unit(unit: str) -> str:
    return f" {unit_text(unit)}" if unit else ""


@lru_cache(maxsize=4096)
def _around_blanks(words: str) -> tuple[str, list[tuple[str, str]]]:
    """The words before the first blank, then each blank's name with the words after it."""
    first, *rest = _BLANK.split(words)
    return first, list(zip(rest[::2], rest[1::2], strict=True))
