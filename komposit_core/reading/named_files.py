"""What the files that stand beside a project share: their paths, and their decimal marks."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from komposit_core.errors import InputError, Problem
from komposit_core.model.project import Source
from komposit_core.model.record import Record
from komposit_core.reading.located import Faults, Located
from komposit_core.reading.numbers import Written
from komposit_core.reading.records import RecordReader
from komposit_core.reading.source_files import read_source


def path_from(folder: Path, name: str) -> Path:
    return folder / name.replace("\\", "/")


def relative_name(path: Path, folder: Path) -> str:
    """How a file in `folder` names `path`. Links are followed, since `..` leads out of them."""
    try:
        real = path.parent.resolve() / path.name
    except (OSError, ValueError, RuntimeError):  # it will be refused when it is read
        return path.as_posix()
    try:
        return Path(os.path.relpath(real, folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return real.as_posix()


def read_named(path: Path) -> tuple[bytes, Source]:
    """Only a regular file, since a pipe or a device might never end."""
    if not os.path.isfile(path):  # noqa: PTH113
        message = "is not a file. Give its path from the folder of the file that names it"
        raise InputError(Problem(message, str(path)))
    return read_source(path)


def decimal_of(document: Located, faults: Faults) -> str | None:
    """A file that many projects read settles its own numbers."""
    decimal: str | None = document.raw.get("decimal")
    if decimal in (None, ".", ","):
        return decimal
    faults.add('must be "." or ","', document.place("decimal"), "decimal")
    return None


def is_sound(
    table: Located, record: type[Record], decimal: str | None, key: str, faults: Faults
) -> bool:
    """Whether it reads with no help from a project. Its faults go to `faults`."""
    own = Faults()
    own.read(RecordReader(decimal), table, record, f"{key}.")
    for problem in own.problems:
        message = problem.message.replace(" in [project] for", " at the top of this file for")
        faults.extend(problem._replace(message=message.removesuffix("; --decimal does the same")))
    return not own.problems


def written(raw: Any, decimal: str | None) -> Any:
    """With its text tied to that mark, whatever the project's is."""
    if isinstance(raw, Mapping):
        return {key: written(value, decimal) for key, value in raw.items()}
    if isinstance(raw, list):
        return [written(value, decimal) for value in raw]
    return Written(raw, decimal) if decimal and isinstance(raw, str) else raw
