"""Computing a result again from the inputs that it records."""

from collections import Counter
from collections.abc import Iterator, Sequence
from hashlib import file_digest
from math import isclose
from pathlib import Path
from typing import Any, NamedTuple

from komposit_core.calculation.phrases import Phrase
from komposit_core.engine.running import check_project
from komposit_core.report.json_result import as_document
from komposit_core.studies.result_files import Document, read_result, recorded_project

ABSENT = object()
_NOT_COMPUTED = ("sources", "versions", "firm_settings", "notices")
_TOLERANCE = 1e-9
"""Machines differ in the last bits of a power or a logarithm."""


class Difference(NamedTuple):
    path: tuple[str, ...]
    recorded: Any
    recomputed: Any


class Verification(NamedTuple):
    document: Document
    differences: Sequence[Difference]
    notes: Sequence[Phrase]
    """On versions and source files, which may differ while the result holds."""


def verify(path: Path) -> Verification:
    recorded = read_result(path)
    projects = [recorded_project(entry, str(path)) for entry in recorded["projects"]]
    fresh = as_document(list(map(check_project, projects)), recorded["language"])
    differences = list(_differences(_comparable(recorded), _comparable(fresh), ()))
    notes = [
        Phrase("verify_version", name=name, old=old, new=new)
        for name, old, new in version_changes(recorded, fresh)
    ]
    if isinstance(selection := recorded.get("selection"), dict):
        count = len(fresh["members"])
        notes.append(Phrase("only_some_members", count=count, all=selection.get("of")))
    return Verification(recorded, differences, [*notes, *_sources(recorded, path.parent)])


def version_changes(old: Document, new: Document) -> list[tuple[str, str, str]]:
    """(of what, old, new)"""
    before, after = _versions(old), _versions(new)
    return [(name, v, after[name]) for name, v in before.items() if after.get(name, v) != v]


def _versions(document: Document) -> dict[str, str]:
    versions = {"Komposit": document["engine"]}
    for project in document["projects"]:
        for code, parts in project["versions"].items():
            if isinstance(parts, dict):
                versions |= {f"{code} ({part})": str(each) for part, each in parts.items()}
    return versions


def _sources(document: Document, folder: Path) -> Iterator[Phrase]:
    sources = [each for project in document["projects"] for each in project["sources"]]
    for source in sources:
        # Only a name counts, so a result cannot point at files elsewhere.
        path, key = folder / Path(source["file"]).name, "verify_source_absent"
        try:
            if path.is_file():
                with path.open("rb") as file:
                    found = {**source, "sha256": file_digest(file, "sha256").hexdigest()}
                if found == source:
                    key = "verify_source_same"
                elif found not in sources:  # a firm and a project may each have one of that name
                    key = "verify_source_changed"
        except OSError:
            pass
        yield Phrase(key, file=source["file"], digest=source["sha256"])


def _comparable(document: Document) -> dict[str, Any]:
    """All but what cannot be computed: the versions, and what came of reading the files."""
    projects = [
        {key: value for key, value in each.items() if key not in _NOT_COMPUTED}
        for each in document["projects"]
    ]
    return {**document, "engine": None, "selection": None, "projects": projects}


def _differences(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[Difference]:
    if isinstance(old, list) and isinstance(new, list) and _are_tables(old + new):
        old, new = _keyed(old), _keyed(new)
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            name = key if isinstance(key, str) else key[0] + f" #{key[1]}" * (key[1] > 1)
            yield from _differences(old.get(key, ABSENT), new.get(key, ABSENT), (*path, name))
    elif not _is_same(old, new):
        yield Difference(path, old, new)


def _is_same(old: Any, new: Any) -> bool:
    if type(old) in (int, float) and type(new) in (int, float) and abs(old) < 1e300:
        return isclose(old, new, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE)
    return type(old) is type(new) and bool(old == new)


def _are_tables(items: list[Any]) -> bool:
    return all(isinstance(item, dict) for item in items)


def _keyed(tables: list[dict[str, Any]]) -> dict[tuple[str, int], Any]:
    """By id if they have one, else by position. A repeated id is counted, so that none is lost."""
    keyed, seen = {}, Counter[str]()
    for position, table in enumerate(tables, 1):
        name = str(table.get("id", position))
        seen[name] += 1
        keyed[name, seen[name]] = table
    return keyed
