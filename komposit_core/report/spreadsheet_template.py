"""A schedule to fill in, made from a kind's starter project."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, get_args, get_origin

import attrs

from komposit_core.calculation.dimensions import Dimension
from komposit_core.engine.registry import installed
from komposit_core.model.member import Member
from komposit_core.model.project import Project
from komposit_core.model.record import OneOf, bare, extra_of
from komposit_core.reading.headings import choices_of, dotted_keys, indonesian, is_record
from komposit_core.reading.toml_writing import inline, writer_for
from komposit_core.reading.units import find_unit
from komposit_core.report.language import Language
from komposit_core.report.spreadsheet_files import Column, Value, Worksheet, csv_bytes, xlsx_bytes

_TIPS = ("rows", "units", "empty", "lists", "loads", "notes")
_WORDS = ("id", "description", "name", "source")
_TEXT = "@"  # the format in which Excel makes no date of 1-2


def schedule_template(project: Project, suffix: str, tag: str) -> bytes:
    """The project's members as example rows; a workbook also lists every possible column."""
    say = Language(tag)
    project = attrs.evolve(project, heading=attrs.evolve(project.heading, decimal=None))
    writer = writer_for(project, installed())
    tables = [{**writer.table(m), "codes": list(project.codes_of(m))} for m in project.members]
    members = [dict(_cells(_with_mark(table, say.mark))) for table in tables]
    keys = list(dict.fromkeys(key for member in members for key in member))
    columns, values = zip(
        *(_column(k, [m.get(k) for m in members], tag) for k in keys), strict=True
    )
    sheet = Worksheet(say("spreadsheet_members"), columns, zip(*values, strict=True))
    if suffix == ".csv":
        return csv_bytes(sheet, say.mark)
    return xlsx_bytes([sheet, _columns_guide(type(project.members[0]), say), _tips(say)])


def _with_mark(raw: Any, mark: str) -> Any:
    """Its figures were written so that they read one way with either mark."""
    if isinstance(raw, dict):
        return {k: each if k in _WORDS else _with_mark(each, mark) for k, each in raw.items()}
    if isinstance(raw, list):
        return [_with_mark(each, mark) for each in raw]
    is_figure = isinstance(raw, str) and re.match(r"-?[0-9]", raw)
    return re.sub(r"(?<=[0-9])\.(?=[0-9])", mark, raw) if is_figure else raw


def _cells(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, object]]:
    for name, raw in table.items():
        if isinstance(raw, dict) and raw:
            yield from _cells(raw, f"{prefix}{name}.")
        elif isinstance(raw, list) and all(items := list(map(_item, raw))):
            yield prefix + name, "; ".join(items)
        else:
            yield prefix + name, inline(raw) if isinstance(raw, bool | list | dict) else raw


def _item(raw: object) -> str:
    """As it is typed in a list in one cell; empty if it cannot be."""
    if isinstance(raw, dict) and {"value"} <= raw.keys() <= {"name", "value", "at", "from", "to"}:
        name = f"{raw['name']}: " if "name" in raw else ""
        places = "".join(f" {key} {raw[key]}" for key in ("at", "from", "to") if key in raw)
        raw = f"{name}{raw['value']}{places}"
    return raw if isinstance(raw, str) and not re.search(r"[;+\n]|^[\[{]", raw) else ""


def _column(key: str, cells: Sequence[Any], tag: str) -> tuple[Column, Sequence[Value]]:
    """Where all of the cells share a unit, it goes in the heading."""
    heading = indonesian(key) if tag == "id" else key
    parts = [re.fullmatch(r"(-?[0-9.,]+) (\S+)", str(cell)) for cell in cells if cell is not None]
    units = {part[2] if part and find_unit(part[2]) else None for part in parts}
    if len(units) == 1 and (unit := units.pop()) and key.rpartition(".")[2] not in _WORDS:
        numbers = [
            None if cell is None else float(cell.split()[0].replace(",", ".")) for cell in cells
        ]
        return Column(f"{heading} ({unit})", 10), numbers
    if not any(isinstance(cell, str) for cell in cells):
        return Column(heading, 10), cells
    return Column(heading, min(max(len(str(cell)) for cell in cells) + 2, 60), _TEXT), cells


def _columns_guide(kind: type[Member], say: Language) -> Worksheet:
    rows = [("kind", indonesian("kind"), kind.kind)]
    for key, annotations in dotted_keys([kind]):
        types, is_list = choices_of(annotations)
        takes = [words for each in types if (words := _takes(each, say))]
        if takes:
            takes += [say("spreadsheet_takes_list")] if is_list else []
            rows.append((key, indonesian(key), "; ".join(dict.fromkeys(takes))))
    names = ("column", "indonesian", "takes")
    columns = [Column(say(f"spreadsheet_{name}"), 44) for name in names]
    return Worksheet(f"# {say('spreadsheet_columns')}", columns, rows)


def _takes(annotation: Any, say: Language) -> str:
    if get_origin(annotation) is Literal:
        return ", ".join(map(str, get_args(annotation)))
    if is_record(annotation):
        has_short_form = annotation.named_in or any(
            "expand" in vars(c) for c in annotation.__mro__[:-2]
        )
        return say("spreadsheet_takes_short_form") if has_short_form else ""
    dimension = extra_of(annotation, Dimension)
    if dimension and dimension.shown_unit:
        return say("spreadsheet_takes_quantity", unit=dimension.shown_unit)
    if extra_of(annotation, OneOf):
        return say("spreadsheet_takes_short_form")
    plain = {bool: "truth", str: "text"}.get(bare(annotation), "number")
    return say(f"spreadsheet_takes_{plain}")


def _tips(say: Language) -> Worksheet:
    title = say("spreadsheet_guide")
    rows = [[say(f"spreadsheet_tip_{tip}")] for tip in _TIPS]
    return Worksheet(f"# {title}", [Column(title, 130)], rows)
