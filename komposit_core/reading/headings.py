"""Column headings: the key that each names, in English or Indonesian, and its unit."""

import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, Literal, NamedTuple, get_args, get_origin

from komposit_core.model.member import Member
from komposit_core.model.record import Record, bare, is_union, keys_of
from komposit_core.reading.grid import Cell
from komposit_core.reading.located import KeyPath
from komposit_core.reading.quantities import tidy
from komposit_core.reading.units import find_unit

_NO_UNIT = ("", "-", "pcs", "buah", "bh")
_LONGEST = 120


class Slot(NamedTuple):
    """Where a column's values go. A number in the path counts the items of a list from 0."""

    path: KeyPath
    types: tuple[Any, ...]
    """All that the key, or an item of it, may be."""


def folded(text: str) -> str:
    """Without the case, spaces and punctuation in which people's headings differ."""
    return re.sub(r"[\W_]", "", tidy(text).casefold())


def split_unit(heading: str) -> tuple[str, str]:
    """ "span (m)" as "span" and "m". Brackets that hold no unit stay in the name."""
    heading = tidy(heading)
    if parts := re.fullmatch(
        r"(.*)[(\[]([^()\[\]]*)[)\]]\W*|(.*?)(?:, ?| )(\S+)", heading[:_LONGEST]
    ):
        name, unit = (parts[1], parts[2].strip()) if parts[3] is None else (parts[3], parts[4])
        if unit.casefold() in _NO_UNIT:
            return name.strip(), ""
        if unit != "1" and find_unit(unit):
            return name.strip(), unit
    return heading, ""


def is_unit(text: str) -> bool:
    return split_unit(f"x ({text.strip('()[]')})")[0] == "x"


def is_named(heading: Cell, key: str) -> bool:
    return isinstance(heading, str) and _heading_word(heading) in _spellings(key)


def is_header(row: Sequence[Cell]) -> bool:
    if not any(is_named(cell, "id") for cell in row):
        return False
    labels = [isinstance(cell, str) and cell.endswith(":") for cell in row if cell]
    is_title_block = any(labels) and not all(labels)  # Nama: | Gedung A | Jenis: | Kantor
    return heading_count(row) > 0 and not is_title_block


def heading_count(row: Sequence[Cell]) -> int:
    """How many cells look like the heading of some key other than a member's id."""
    words = tuple(_vocabulary())
    return sum(
        isinstance(cell, str) and _heading_word(cell).startswith(words) and not is_named(cell, "id")
        for cell in row
    )


def kind_named(text: str, kinds: Sequence[str]) -> str | None:
    word, names = folded(text[:_LONGEST]), _names()["kinds"]
    return next((k for k in kinds if word in map(folded, (k, *names.get(k, ())))), None)


def choice_named(text: str, slot: Slot) -> str:
    """The English for an Indonesian choice such as "melintang"; any other text as it is."""
    choices = (c for each in slot.types if get_origin(each) is Literal for c in get_args(each))
    names = _names()["choices"]
    return next((c for c in choices if folded(text) in map(folded, names.get(c, ()))), text)


def slot_of(name: str, kind: type[Member]) -> Slot | None:
    word = folded(name)
    own = _names()["headings"].get(getattr(kind, "kind", ""), {})
    whole = {folded(heading): key for heading, key in own.items()}
    name = whole.get(word, name)
    if len(name) > _LONGEST:
        return None
    # Dots count first, since web.thickness and web_thickness are both keys of a section.
    slot: Slot | None = Slot((), (kind,))
    for part in name.split("."):
        slot = slot and _find(folded(part), slot.types, slot.path)
    return slot or _find(folded(name), (kind,), ())


def indonesian(key: str) -> str:
    """The dotted key, with each part under its first Indonesian name."""
    names = _names()["keys"]
    return re.sub(r"[^.\[\]]+", lambda part: names.get(part[0], [part[0]])[0], key)


def keys_within(types: Sequence[Any]) -> dict[str, list[Any]]:
    """The keys of every record among `types`, and of their variants, each with its annotations."""
    keys: dict[str, list[Any]] = {}
    for record in filter(is_record, types):
        for variant in [record] if issubclass(record, Member) else _with_subclasses(record):
            for name, key in keys_of(variant).items():
                keys.setdefault(name, []).append(key.annotation)
    return keys


def choices_of(annotations: Sequence[Any]) -> tuple[tuple[Any, ...], bool]:
    """The types in the annotations, out of their unions and lists; and whether there was a list."""
    types: list[Any] = []
    is_list = False
    for each in annotations:
        if is_union(bare(each)) or get_origin(bare(each)) is tuple:
            inner, has_list = choices_of([arg for arg in get_args(bare(each)) if arg is not ...])
            types += inner
            is_list |= has_list or get_origin(bare(each)) is tuple
        else:
            types.append(each)
    return tuple(dict.fromkeys(types)), is_list


def dotted_keys(
    types: Sequence[Any], prefix: str = "", depth: int = 4
) -> Iterator[tuple[str, list[Any]]]:
    """Every key that a column can name, but for those inside the items of a list."""
    for name, annotations in keys_within(types).items():
        yield prefix + name, annotations
        inner, is_list = choices_of(annotations)
        if depth and not is_list:
            yield from dotted_keys(inner, f"{prefix}{name}.", depth - 1)


def is_record(annotation: object) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, Record)


def _find(word: str, types: Sequence[Any], path: KeyPath) -> Slot | None:
    """A whole name is tried first, then "slab thickness", then the Indonesian "tebal pelat"."""
    keys = keys_within(types)
    spelled = [(spelling, name) for name in keys for spelling in _spellings(name)]
    spelled.sort(key=lambda each: (-len(each[0]), each[0] != folded(each[1])))
    tries = [(name, word[len(s) :]) for s, name in spelled if word.startswith(s)]
    tries += [(name, word[: -len(s)]) for s, name in spelled if word.endswith(s)]
    for name, rest in tries:
        inner, is_list = choices_of(keys[name])
        here: KeyPath = (*path, name)
        if is_list:
            number = re.match(r"[1-9][0-9]{0,2}", rest)
            here += (int(number[0]) - 1 if number else 0,)
            rest = rest[number.end() :] if number else rest
        if slot := (_find(rest, inner, here) if rest else Slot(here, inner)):
            return slot
    return None


def _with_subclasses(record: type[Record]) -> Iterator[type[Record]]:
    if hasattr(record, "__attrs_attrs__"):
        yield record
    for subclass in record.__subclasses__():
        yield from _with_subclasses(subclass)


@lru_cache(maxsize=4096)
def _heading_word(heading: str) -> str:
    return folded(split_unit(heading)[0]) if len(heading) <= _LONGEST else ""


@cache
def _spellings(key: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(folded, (key, *_names()["keys"].get(key, ())))))


@cache
def _vocabulary() -> frozenset[str]:
    return frozenset(word for key in _names()["keys"] for word in _spellings(key) if len(word) > 3)


@cache
def _names() -> Mapping[str, Mapping[str, Any]]:
    return tomllib.loads((files("komposit_core.data") / "column_names.toml").read_text("utf-8"))
