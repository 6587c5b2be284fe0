"""A firm's komposit.toml, and laying a project over it."""

import os
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from komposit_core.engine.registry import Registry
from komposit_core.errors import InputError, suggestion
from komposit_core.model.firm import Confirmation, FirmSettings
from komposit_core.model.project import Heading
from komposit_core.model.record import keys_of
from komposit_core.reading.confirmations import read_confirmations
from komposit_core.reading.located import Faults, KeyPath, Located
from komposit_core.reading.named_files import (
    decimal_of,
    is_sound,
    path_from,
    relative_name,
    written,
)
from komposit_core.reading.records import RecordReader
from komposit_core.reading.toml_file import TomlFile, require_known_format

_SECTIONS = ("format", "decimal", "project", "options", "confirmed")
_HEADING_KEYS = ("codes", "language", "firm", "logo", "catalogues", "templates")
_OF_A_PROJECT = ("defaults", "member", "schedule", "waiver", *keys_of(Heading))

Keys = dict[tuple[str, ...], Any]


class Firm(NamedTuple):
    path: Path
    file: TomlFile
    heading: Heading
    keys: Keys
    """Its `[project]` and its options, as they were written."""
    confirmations: Mapping[str, Confirmation]

    def beneath(self, project: Located, folder: Path, has_chosen_codes: bool) -> Located:
        """Those of its keys that a project in `folder` leaves open, with paths from that folder."""
        tables: dict[str, Any] = {}
        left = self._left_open(project, has_chosen_codes)
        left.pop(("project", "catalogues"), None)  # a project's are added to the firm's
        for (*parents, name), raw in left.items():
            table = tables
            for parent in parents:
                table = table.setdefault(parent, {})
            is_path = parents == ["project"] and name in ("logo", "templates")
            table[name] = self._from(folder, getattr(self.heading, name)) if is_path else raw
        return Located(tables, ((_OnlyKeys(self.file, left), ()),))

    def settings_in(
        self, project: Located, folder: Path, has_chosen_codes: bool, codes: Collection[str]
    ) -> FirmSettings:
        """`project` is its own document, and `codes` are those that it runs under."""
        left = self._left_open(project, has_chosen_codes)
        keys = {k: raw for k, raw in self.keys.items() if k[0] != "options" or k[1] in codes}
        applied = {key: raw for key, raw in keys.items() if key in left}
        own = {str(table.get("check")).strip() for table in project.raw.get("confirmed", ())}
        for check, each in self.confirmations.items():
            if check not in own:
                applied["confirmed", check] = each
        return FirmSettings(
            path=self.path,
            applied=applied,
            overruled={key: raw for key, raw in keys.items() if key not in left},
            catalogues=tuple(self._from(folder, name) for name in self.heading.catalogues or ()),
            logo_place=self.file.place(("project", "logo")) * (("project", "logo") in left),
        )

    def _left_open(self, project: Located, has_chosen_codes: bool) -> Keys:
        return {
            key: raw
            for key, raw in self.keys.items()
            if key == ("project", "catalogues")
            or not (_has(project.raw, key) or (has_chosen_codes and key == ("project", "codes")))
        }

    def _from(self, folder: Path, name: str) -> str:
        return name and relative_name(path_from(self.path.parent, name), folder)


class _OnlyKeys(NamedTuple):
    """Keeps a project's faults from being laid at the line of a key that the project replaced."""

    file: TomlFile
    keys: Collection[KeyPath]

    def locate(self, path: KeyPath) -> tuple[float, str]:
        is_its_own = path[:2] in self.keys or path[:3] in self.keys
        return (-1, self.file.place(path)) if is_its_own else (float("inf"), self.file.name)


def read_firm(path: Path, registry: Registry) -> Firm:
    """Raises InputError with all of its faults, whether or not a project would meet them."""
    if os.path.lexists(path) and not os.path.isfile(path):  # noqa: PTH113
        raise InputError(f"{path}: is not a file that can be read. Mend it, or remove it")
    file, faults = TomlFile.open(path), Faults()
    require_known_format(file)
    document = _only(_SECTIONS, file.document, faults, "")
    decimal = decimal_of(document, faults)
    table = _only(_HEADING_KEYS, faults.table(document, "project"), faults, "project.")
    heading = faults.read(RecordReader(), table, Heading, "project.") or Heading()
    for code in heading.codes:
        if code not in registry.code_ids:
            message = f'"{code}" is not an installed code. {suggestion(code, registry.code_ids)}'
            faults.add(message, table.place("codes"), "project.codes")
    keys: Keys = {("project", name): raw for name, raw in table.raw.items()}
    options = faults.table(document, "options")
    for code in options.raw:
        table = faults.table(options, code, "options.")
        _try_options(code, table, decimal, registry, faults)
        keys |= {("options", code, name): written(raw, decimal) for name, raw in table.raw.items()}
    confirmations = read_confirmations(document, registry, faults)
    faults.raise_any()
    return Firm(path, file, heading, keys, confirmations)


def _only(known: Collection[str], table: Located, faults: Faults, prefix: str) -> Located:
    for name in table.raw:
        if name in known:
            continue
        if name in _HEADING_KEYS:
            message = "belongs under [project]. Move it there"
        elif name == "decimal":
            message = "cannot be set for every project. Above [project], it concerns this file"
        elif name in _OF_A_PROJECT:
            message = "is not for komposit.toml. Move it to the project's own file"
        else:
            message = f"is not a key here. {suggestion(name, known)}"
        faults.add(message, table.place(name), prefix + name)
    return table.holding({name: raw for name, raw in table.raw.items() if name in known})


def _try_options(
    code: str, table: Located, decimal: str | None, registry: Registry, faults: Faults
) -> None:
    key, defaults = f"options.{code}", None
    if code not in registry.code_ids:
        hint = suggestion(code, registry.code_ids)
        faults.add(f"is not an installed code. {hint}", table.place(), key)
        return
    with suppress(InputError):  # a broken plugin stops only the projects that enable it
        if (defaults := registry.plugin(code).default_options) is None and table.raw:
            faults.add("this code has no options. Remove them", table.place(), key)
    if defaults:
        is_sound(table, type(defaults), decimal, key, faults)


def _has(raw: Any, key: tuple[str, ...]) -> bool:
    return not key or (isinstance(raw, Mapping) and key[0] in raw and _has(raw[key[0]], key[1:]))
