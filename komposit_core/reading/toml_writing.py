"""A project as the text of a project file."""

import json
import re
from typing import Any

import toml

from komposit_core.engine.registry import Registry, installed
from komposit_core.model.project import Project
from komposit_core.reading.named_values import Library
from komposit_core.reading.project_file import FORMAT
from komposit_core.reading.readable import ReadableWriter

_LONGEST_INLINE = 70
_ESCAPES = {code: f"\\u{code:04x}" for code in (*range(0x7F, 0xA0), 0x2028, 0x2029)}


def project_as_toml(project: Project, *, registry: Registry | None = None) -> str:
    """Reads back as an equal project. Each member is written whole, with its defaults in it."""
    writer = writer_for(project, registry or installed())
    sections: list[dict[str, Any]] = [
        {"format": FORMAT},
        {"project": writer.table(project.heading)},
        *({"options": {code: writer.table(each)}} for code, each in project.options.items()),
        *({"member": [_laid_out(writer.table(member))]} for member in project.members),
        *({"waiver": [writer.table(waiver)]} for waiver in project.waivers),
    ]
    text = "".join(toml.dumps(each, encoder=_ENCODER) for each in sections)
    return re.sub(r"\n+\[", "\n\n[", text).rstrip("\n") + "\n"


def writer_for(project: Project, registry: Registry) -> ReadableWriter:
    library = Library(registry.plugin(code).named_values for code in project.codes)
    return ReadableWriter(project.heading.decimal, library)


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
