"""Finding phrases that are missing, or not whole in every language."""

import ast
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from unittest.mock import patch

from komposit_core.engine.catalogue import Catalogue, Translations
from komposit_core.engine.results import Result
from komposit_core.report.language import DECIMAL_MARKS, Language
from komposit_core.report.rendering import FORMATS, render


def catalogue_texts(catalogue: Catalogue) -> dict[str, Translations]:
    texts = {"code.title": catalogue.title, **catalogue.phrases}
    texts |= {f"code.omissions[{n}]": text for n, text in enumerate(catalogue.omissions, 1)}
    for name, clause in catalogue.clauses.items():
        texts |= {f"{name}.{key}": getattr(clause, key) for key in ("title", "summary", "source")}
    return texts


def untranslated(
    texts: Mapping[str, Translations], languages: tuple[str, ...] = tuple(DECIMAL_MARKS)
) -> Iterator[str]:
    """Each text that lacks a language, or whose blanks differ from the English."""
    for key, text in texts.items():
        for tag in languages:
            if not text.get(tag) or _blanks(text[tag]) != _blanks(text["en"]):
                yield f"{key}.{tag}"


def unphrased(result: Result) -> set[str]:
    """The keys that a report of this result asks for and no table has."""
    with patch.object(Language, "unphrased", return_value="") as asked:
        for format in FORMATS:
            render(result, format)
    return {call.args[0] for call in asked.call_args_list}


def keys_in_source(path: Path) -> Iterator[str]:
    """Keys that are written out: phrases, labels, and the names of formulas and parts."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        match node:
            case ast.Call(ast.Name("Phrase"), [ast.Constant(str(key)), *_]):
                yield key
            case ast.Call(ast.Name("Symbol"), [_, _, ast.Constant(str(key))]):
                yield key
            case ast.keyword("label", ast.Constant(str(key))):
                yield key
            case ast.Call(ast.Attribute(_, "part"), [ast.Name(key) | ast.Attribute(_, key), *_]):
                yield key
            case ast.FunctionDef(
                key, decorator_list=[ast.Call(ast.Name("equation" | "condition"))]
            ):
                yield key


def _blanks(text: str) -> set[str]:
    return set(re.findall(r"\{(\w+)\}", text))
