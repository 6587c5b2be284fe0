"""A code's catalogue: what each check is, and how well its source is known."""

from collections.abc import Mapping
from importlib.resources.abc import Traversable
from typing import Any, NamedTuple

from komposit_core.engine import plain_toml
from komposit_core.errors import suggestion
from komposit_core.model.loads import CASES

BASES = ("requirement", "practice", "research")
EVIDENCE = ("standard", "secondary", "recalled", "derived")
LOADS_UNUSED = "unused"

Translations = Mapping[str, str]
"""One text by language. English is always there."""


class Clause(NamedTuple):
    id: str
    number: str
    """Empty where the code has no such clause, or its number is not known."""
    title: Translations
    summary: Translations
    limit_state: str
    basis: str
    rule_evidence: str
    number_evidence: str | None
    source: Translations
    predicts: str | None = None
    """The value that is this method's nominal moment, for comparison with tests."""


class Catalogue(NamedTuple):
    code: str
    version: str
    name: str
    title: Translations
    clauses: Mapping[str, Clause]
    """By check name, in the order of the file."""
    load_cases: Mapping[str, frozenset[str]]
    """By member kind: the cases that the code accounts for."""
    omissions: tuple[Translations, ...]
    """What the code has and the plugin does not check."""
    phrases: Mapping[str, Translations]
    borrows: tuple[str, ...]
    """Codes whose steps, and so whose phrases, this one uses."""


def read_catalogue(file: Traversable) -> Catalogue:
    """Raises ValueError, naming the entry, if the file is not a whole catalogue."""
    document = plain_toml.loads(file.read_text("utf-8-sig"))
    require_keys(document, "the catalogue", ("code",), ("checks", "load_cases", "phrases"))
    code = document["code"]
    require_keys(code, "[code]", ("id", "version", "name", "title"), ("omissions", "borrows"))
    return Catalogue(
        code=code["id"],
        version=str(code["version"]),
        name=code["name"],
        title=read_translations(code["title"], "code.title"),
        clauses={
            name: _clause(f"{code['id']}/{name}", entry)
            for name, entry in document.get("checks", {}).items()
        },
        load_cases={
            kind: _load_cases(kind, cases) for kind, cases in document.get("load_cases", {}).items()
        },
        omissions=tuple(read_translations(t, "code.omissions") for t in code.get("omissions", ())),
        phrases={
            key: read_translations(text, f"phrases.{key}")
            for key, text in document.get("phrases", {}).items()
        },
        borrows=tuple(code.get("borrows", ())),
    )


def _clause(check_id: str, entry: Mapping[str, Any]) -> Clause:
    required = ("title", "summary", "limit_state", "basis", "evidence")
    require_keys(entry, check_id, required, ("clause", "predicts"))
    number, evidence = str(entry.get("clause", "")), entry["evidence"]
    needed = ("rule", "source", "number") if number else ("rule", "source")
    require_keys(evidence, f"{check_id} evidence", needed, ())
    return Clause(
        id=check_id,
        number=number,
        title=read_translations(entry["title"], f"{check_id} title"),
        summary=read_translations(entry["summary"], f"{check_id} summary"),
        limit_state=entry["limit_state"],
        basis=_choice(entry["basis"], BASES, check_id),
        rule_evidence=_choice(evidence["rule"], EVIDENCE, check_id),
        number_evidence=_choice(evidence["number"], EVIDENCE, check_id) if number else None,
        source=read_translations(evidence["source"], f"{check_id} source"),
        predicts=entry.get("predicts"),
    )


def _load_cases(kind: str, cases: list[str] | str) -> frozenset[str]:
    if cases == LOADS_UNUSED:
        return frozenset(CASES)
    return frozenset(_choice(case, CASES, f"load_cases.{kind}") for case in cases)


def read_translations(text: object, where: str) -> Translations:
    texts = {"en": text} if isinstance(text, str) else text
    if not isinstance(texts, dict) or not texts.get("en"):
        raise ValueError(f"{where} needs text, or a table with the English under en")
    return {language: str(words) for language, words in texts.items()}


def _choice(value: str, choices: tuple[str, ...], where: str) -> str:
    if value not in choices:
        raise ValueError(f'{where}: "{value}" is unknown. {suggestion(str(value), choices)}')
    return value


def require_keys(
    table: Mapping[str, Any], where: str, required: tuple[str, ...], optional: tuple[str, ...]
) -> None:
    for key in table:
        _choice(key, required + optional, where)
    if missing := [key for key in required if key not in table]:
        raise ValueError(f"{where} lacks {', '.join(missing)}")
