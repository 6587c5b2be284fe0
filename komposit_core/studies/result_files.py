"""Reading a result back from JSON, and the projects that it records."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NoReturn

from komposit_core.errors import InputError, Problem
from komposit_core.model.project import Project
from komposit_core.reading.project_file import parse_project
from komposit_core.reading.source_files import decoded
from komposit_core.reading.toml_writing import inline
from komposit_core.report.json_result import FORMAT
from komposit_core.report.language import DECIMAL_MARKS

Document = Mapping[str, Any]
"""A result, as JSON holds it."""

_REMEDY = "Give a file that komposit check wrote with -o RESULT.json"
_NUMBER = (int, float, type(None))
# What comparing relies on. A list gives the shape of its items.
_SHAPE = {
    "verdict": str,
    "engine": str,
    "language": str,
    "projects": [
        {
            "name": str,
            "sources": [{"file": str, "sha256": str}],
            "versions": dict,
            "inputs": {"project": dict, "options": dict, "member": [{"id": str}], "waiver": [dict]},
        }
    ],
    "members": [
        {
            "id": str,
            "project": int,
            "verdict": str,
            "not_covered": [str],
            "checks": [{"id": str, "status": str, "ratio": _NUMBER}],
        }
    ],
}


def read_result(path: Path) -> Document:
    """Raises InputError if the file is not a whole result."""

    def refuse(fault: str, remedy: str = _REMEDY) -> NoReturn:
        raise InputError(Problem(f"{fault}. {remedy}", str(path))) from None

    def once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(table := dict(pairs)) < len(pairs):
            refuse("gives one key twice, so that programs would read it in different ways")
        return table

    try:
        document = json.loads(decoded(path.read_bytes(), str(path)), object_pairs_hook=once_each)
    except OSError as failure:
        refuse(f"cannot be read: {failure.strerror}", "Check the file's name")
    except (ValueError, RecursionError) as failure:
        refuse(f"is not JSON, or is cut short ({failure})")
    if not isinstance(document, dict) or type(document.get("format")) is not int:
        refuse("is not a result of Komposit")
    if document["format"] > FORMAT:
        refuse(f"is in format {document['format']}", f"This Komposit reads {FORMAT}: upgrade it")
    if key := _misshapen(document, _SHAPE, ""):
        refuse(f"is not a whole result: {key.lstrip('.')} is missing or damaged")
    projects = range(len(document["projects"]))
    if not projects or any(member["project"] not in projects for member in document["members"]):
        refuse("is not a whole result: a project is missing")
    if document["language"] not in DECIMAL_MARKS:
        refuse(f'is in the language "{document["language"]}"', "Upgrade Komposit to read it")
    result: Document = document
    return result


def recorded_project(entry: Document, place: str) -> Project:
    """From one of a result's `projects`, through the reader that guards any project file."""
    try:
        text = "".join(f"{name} = {inline(table)}\n" for name, table in entry["inputs"].items())
        return parse_project(text)
    except RecursionError:
        raise InputError(Problem(f"its inputs nest too deeply. {_REMEDY}", place)) from None
    except InputError as failure:
        where = f"{place}, recorded inputs"
        raise InputError(*(each._replace(place=where) for each in failure.problems)) from None


def _misshapen(value: Any, shape: Any, key: str) -> str:
    """The first key that is not as `shape` has it."""
    if isinstance(shape, dict) and isinstance(value, dict):
        inner = (_misshapen(value.get(k, ...), s, f"{key}.{k}") for k, s in shape.items())
    elif isinstance(shape, list) and isinstance(value, list):
        inner = (_misshapen(item, shape[0], f"{key}[{n}]") for n, item in enumerate(value))
    else:
        return "" if isinstance(shape, type | tuple) and isinstance(value, shape) else key
    return next(filter(None, inner), "")
