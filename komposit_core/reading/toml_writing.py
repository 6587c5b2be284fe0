"""A project as the text of a project file."""

import json
import re
from pathlib import Path
from typing import Any

import toml

from komposit_core.engine.registry import Registry, installed
from komposit_core.model.project import Project
from komposit_core.model.record import Record
from komposit_core.reading.named_files import path_from, relative_name
from komposit_core.reading.project_file import firm_file_for
from komposit_core.reading.readable import ReadableWriter
from komposit_core.reading.settings import library_of
from komposit_core.reading.toml_file import FORMAT
from komposit_core.reading.writing import as_table

_LONGEST_INLINE = 70
_ESCAPES = {code: f"\\u{code:04x}" for code in (*range(0x7F, 0xA0), 0x2028, 0x2029)}


def project_as_toml(
    project: Project, *, registry: Registry | None = None, folder: Path | None = None
) -> str:
    """Reads back as an equal project. Each member is written whole, with its defaults in it.

    `folder` is where the file will lie, if not beside the project. What a komposit.toml gave is
    left to it, unless the file will lie out of its reach.
    """
    writer, firm = writer_for(project, registry or installed()), project.firm_settings
    records: dict[tuple[str, ...], Record] = {
        ("project",): project.heading,
        **{("options", c): o for c, o in project.options.items()},
    }
    tables = {key: writer.table(record) for key, record in records.items()}
    heading, confirmations = tables["project",], project.confirmations
    if firm and (folder is None or _is_in_reach(firm.path, folder)):
        for key in firm.applied.keys() - {("project", "catalogues")}:
            tables.get(key[:-1], {}).pop(key[-1], None)
        for key in firm.overruled:  # a default has to be written too, where it overrules
            tables[key[:-1]].setdefault(key[-1], as_table(records[key[:-1]])[key[-1]])
        confirmations = tuple(
            c for c in confirmations if ("confirmed", c.check) not in firm.applied
        )
    elif firm and firm.catalogues:
        heading["catalogues"] = [*firm.catalogues, *heading.get("catalogues", ())]
    if folder and project.sources:
        for name in heading.keys() & {"logo", "catalogues", "templates"}:
            heading[name] = _moved(heading[name], project.sources[0].path.parent, folder)
    sections: list[dict[str, Any]] = [
        {"format": FORMAT},
        {"project": heading},
        *(
            {"options": {key[1]: table}}
            for key, table in tables.items()
            if key[1:] and (table or not firm)
        ),
        *({"member": [_laid_out(writer.table(member))]} for member in project.members),
        *({"waiver": [writer.table(waiver)]} for waiver in project.waivers),
        *({"confirmed": [writer.table(each)]} for each in confirmations),
    ]
    text = "".join(toml.dumps(each, encoder=_ENCODER) for each in sections)
    return re.sub(r"\n+\[", "\n\n[", text).rstrip("\n") + "\n"


def writer_for(project: Project, registry: Registry) -> ReadableWriter:
    return ReadableWriter(project.heading.decimal, library_of(project, registry))


def _is_in_reach(firm_file: Path, folder: Path) -> bool:
    found = firm_file_for(folder)
    return found is not None and found.parent.resolve() == firm_file.parent.resolve()


def _moved(name: Any, old: Path, new: Path) -> object:
    """A path, or a list of them, as it is named from the new folder."""
    if isinstance(name, list):
        return [_moved(each, old, new) for each in name]
    is_fixed = not name or Path(name).is_absolute()
    return name if is_fixed else relative_name(path_from(old, name), new)


def inline(raw: object) -> str:
    """Any raw value as TOML, on one line."""
    if isinstance(raw, dict):
        pairs = ", ".join(f"{key} = {inline(value)}" for key, value in raw.items())
        return f"{{ {pairs} }}" if raw else "{}"
    if isinstance(raw, list):
        return f"[{', '.join(map(inline, raw))}]"
    # JSON's escapes are TOML's too. The toml package's own mangle \x and no-break spaces.
    return json.dumps(raw, ensure_ascii=False).translate(_ESCAPES)


class _Inline(str):
    """A value that is TOML already."""


class _Encoder(toml.TomlEncoder):  # type: ignore[type-arg]
    def dump_value(self, v: object) -> str:
        return v if isinstance(v, _Inline) else inline(v)


_ENCODER = _Encoder()


def _laid_out(table: dict[str, Any]) -> dict[str, Any]:
    """Short tables on one line, and long ones under a heading."""
    laid: dict[str, Any] = {}
    for key, raw in table.items():
        text = inline(raw)
        if len(text) > _LONGEST_INLINE and isinstance(raw, dict):
            laid[key] = _laid_out(raw)
        elif len(text) > _LONGEST_INLINE and isinstance(raw, list):
            laid[key] = _Inline("[\n" + "".join(f"    {inline(item)},\n" for item in raw) + "]")
        else:
            laid[key] = _Inline(text)
    return laid
