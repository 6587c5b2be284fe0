"""Finding entry points. importlib.metadata takes longer to import than a member takes to report."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import reduce
from importlib import import_module
from importlib.machinery import PathFinder
from pathlib import Path
from typing import NamedTuple


class EntryPoint(NamedTuple):
    name: str
    value: str
    """`module`, or `module:attribute`."""
    version: str
    """Of the distribution that declares it."""

    def load(self) -> object:
        module, _, attributes = self.value.partition("[")[0].partition(":")
        names = filter(None, attributes.strip().split("."))
        return reduce(getattr, names, import_module(module.strip()))


class _Unusual(Exception):
    """Something is installed other than as pip does it, in a .dist-info folder."""


def entry_points(group: str) -> list[EntryPoint]:
    """The same as importlib.metadata finds, which is asked unless the installation is plain."""
    with suppress(_Unusual, OSError, ValueError):
        return [each for folder in _distributions() for each in _declared(folder, group)]
    from importlib import metadata

    return [
        EntryPoint(each.name, each.value, each.dist.version if each.dist else "")
        for each in metadata.entry_points(group=group)
    ]


def _distributions() -> Iterator[Path]:
    """The metadata folder of each, the first on the path hiding any other of that name."""
    if any(
        hasattr(each, "find_distributions") and each is not PathFinder for each in sys.meta_path
    ):
        raise _Unusual
    seen = set()
    for place in filter(Path.exists, map(Path, sys.path)):
        for child in list(os.scandir(place)):  # fails for a zip file
            if (folded := child.name.lower()).endswith((".dist-info", ".egg-info")):
                name = re.sub("[-_.]+", "_", folded.rpartition(".")[0].partition("-")[0])
                if name not in seen:
                    seen.add(name)
                    yield place / child.name
            elif folded == "egg-info":
                raise _Unusual


def _declared(folder: Path, group: str) -> Iterator[EntryPoint]:
    try:
        text = (folder / "entry_points.txt").read_bytes().decode()
    except (FileNotFoundError, NotADirectoryError):
        return
    section = None
    for line in map(str.strip, text.splitlines() if f"[{group}]" in text else ()):
        if line.startswith("[") and line.endswith("]"):
            section = line.strip("[]")
        elif section == group and line and not line.startswith("#"):
            name, value = line.split("=", 1)
            yield EntryPoint(name.strip(), value.strip(), _version(folder))


def _version(folder: Path) -> str:
    with (folder / "METADATA").open(encoding="utf-8") as lines:
        for line in lines:
            if line.startswith("Version:"):
                return line.partition(":")[2].strip()
    raise _Unusual
