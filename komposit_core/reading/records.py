"""Raw tables to records, with cattrs, collecting every fault on the way."""

import datetime
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple, TypeVar, get_args, get_origin

import attrs
import cattrs

from komposit_core.calculation.dimensions import Dimension, dimension_of
from komposit_core.errors import suggestion
from komposit_core.model.record import (
    Flaw,
    InvalidValue,
    Key,
    OneOf,
    Plausible,
    Record,
    bare,
    extra_of,
    is_union,
    keys_of,
)
from komposit_core.reading import scalars
from komposit_core.reading.named_values import Library
from komposit_core.reading.numbers import Written
from komposit_core.reading.quantities import tidy

R = TypeVar("R", bound=Record)
Hook = Callable[[Any, Any], Any]
_TEXTS = frozenset({str, Written})


class Amended(NamedTuple):
    """A name or shorthand with more keys, as from the columns `concrete` and `concrete.fci`."""

    text: object
    keys: Mapping[str, object]


class RecordReader:
    """Reads tables under one decimal convention and one library of names."""

    def __init__(self, decimal: str | None = None, library: Library | None = None) -> None:
        self._decimal = decimal
        self._library = library or Library()
        self._fields: dict[type, dict[str, tuple[Key, Hook]]] = {}
        self._converter = cattrs.BaseConverter()
        self._converter.register_structure_hook(bool, lambda raw, _: scalars.truth(raw))
        self._converter.register_structure_hook(str, lambda raw, _: _text(raw))
        # Later registrations are tried first.
        factories: tuple[tuple[Callable[[Any], bool], Callable[[Any], Hook]], ...] = (
            (lambda t: isinstance(t, type) and issubclass(t, Record), self._record_hook),
            (lambda t: get_origin(t) is tuple, self._list_hook),
            (lambda t: get_origin(t) is Literal, _choice_hook),
            (is_union, self._union_hook),
            (lambda t: extra_of(t, Dimension) is not None, self._number_hook),
            (lambda t: extra_of(t, OneOf) is not None, self._quantity_hook),
            (lambda t: t is not int and bare(t) is int, _count_hook),
        )
        for concerns, factory in factories:
            self._converter.register_structure_hook_factory(concerns, factory)
        self._converter.register_structure_hook(int, _count_hook(int))

    def read(self, raw: object, record: type[R]) -> R:
        """Raises InvalidValue with a flaw for everything that is wrong."""
        try:
            return self._converter.structure(raw, record)
        except ValueError as failure:
            raise InvalidValue(*_flaws("", failure)) from None

    def _hook(self, annotation: Any) -> Hook:
        return self._converter.get_structure_hook(annotation)

    def _number_hook(self, annotation: Any) -> Hook:
        dimensions, plausible = (extra_of(annotation, Dimension),), extra_of(annotation, Plausible)
        return lambda raw, _: scalars.measure(raw, dimensions, self._decimal, plausible).value

    def _quantity_hook(self, annotation: Any) -> Hook:
        dimensions = tuple(map(dimension_of, extra_of(annotation, OneOf).dimensions))
        return lambda raw, _: scalars.measure(raw, dimensions, self._decimal, None)

    def _list_hook(self, annotation: Any) -> Hook:
        item_type = get_args(annotation)[0]
        read_item = self._hook(item_type)

        def read(raw: object, _: object) -> tuple[object, ...]:
            if not isinstance(raw, list):
                return (read_item(raw, item_type),)
            items, flaws = [], []
            for number, item in enumerate(raw, 1):
                try:
                    items.append(read_item(item, item_type))
                except ValueError as failure:
                    flaws += _flaws(f"[{number}]", failure)
            if flaws:
                raise InvalidValue(*flaws)
            return tuple(items)

        return read

    def _union_hook(self, annotation: Any) -> Hook:
        """A list is read as the union's tuple; anything else as the first choice that fits."""
        lists = [each for each in get_args(annotation) if get_origin(each) is tuple]
        others = [each for each in get_args(annotation) if each not in lists]

        def read(raw: object, _: object) -> object:
            failures = []
            for choice in lists if lists and isinstance(raw, list) else others:
                try:
                    return self._hook(choice)(raw, choice)
                except ValueError as failure:
                    failures.append(failure)
            raise failures[0]

        return read

    def _record_hook(self, record: type[Record]) -> Hook:
        @lru_cache(maxsize=1024, typed=True)
        def read_text(text: str, _decimal: str | None) -> Record:
            """The members of a schedule repeat a few names, such as those of their sections."""
            return read_any(text)

        @lru_cache(maxsize=1024)
        def read_cells(cells: tuple[tuple[str, str], ...], *_decimals: str | None) -> Record:
            """They also repeat small tables, such as their slabs and studs."""
            return read_any(dict(cells))

        def read(raw: object, _: object) -> Record:
            if isinstance(raw, str):
                return read_text(raw, raw.decimal if isinstance(raw, Written) else None)
            if type(raw) is dict and _TEXTS.issuperset(map(type, raw.values())):
                marks = [getattr(text, "decimal", None) for text in raw.values()]
                return read_cells(tuple(raw.items()), *marks)
            return read_any(raw)

        def read_any(raw: object) -> Record:
            table, implied = self._table_for(record, raw)
            try:
                return self._fill(record.variant(table), table)
            except InvalidValue as failure:
                # The user typed a shorthand, so a key inside it would mean nothing to them.
                hint = self._other_names(record, raw) if implied == {"name"} else ""
                flaws = (
                    Flaw("", f.message + hint) if f.key in implied else f for f in failure.flaws
                )
                raise InvalidValue(*dict.fromkeys(flaws)) from None

        return read

    def _other_names(self, record: type[Record], raw: object) -> str:
        """For a record with a table of its own, as sections have, which knows no catalogue."""
        names = self._library.names(record.named_in) if record.named_in else []
        return f". In the catalogues: {suggestion(str(raw), names)}" if names else ""

    def _table_for(self, record: type[Record], raw: object) -> tuple[Mapping[str, Any], set[str]]:
        """The table that `raw` stands for, and those of its keys that a shorthand implied."""
        if isinstance(raw, Amended):
            base, implied = self._table_for(record, raw.text)
            if twice := sorted(implied & raw.keys.keys()):
                raise InvalidValue(Flaw(twice[0], "is given in two columns. Keep one"))
            return merged(base, raw.keys), implied
        if isinstance(raw, (dict, Mapping)):  # the abstract class alone is slow
            name = raw.get("name")
            # A load's name is a label; elsewhere a known name supplies the keys not given.
            if record.named_in and isinstance(name, str) and not raw.keys() & {"value", "moment"}:
                return merged(self._named(record, name) or {}, raw), set()
            return raw, set()
        is_number = isinstance(raw, int | float) and not isinstance(raw, bool)
        if isinstance(raw, str) or is_number:
            text = raw if isinstance(raw, str) else str(raw)
            if named := self._named(record, text):
                return named, set()
            if (table := record.expand(_tidied(text))) is not None:
                return scalars.written_like(text, table), set(table)
            if record.named_in and (names := self._library.names(record.named_in)):
                hint = suggestion(text, names)
                raise ValueError(f'"{text}" is not a known name. {hint} Or give the values')
        keys = ", ".join(keys_of(record))
        raise ValueError(f"cannot be {scalars.shown(raw)}. Give a table; its keys are {keys}")

    def _named(self, record: type[Record], name: str) -> Mapping[str, object] | None:
        entry = self._library.find(record.named_in, name) if record.named_in else None
        return entry and {"name": entry[0], **entry[1]}

    def _fill(self, record: type[Record], table: Mapping[str, object]) -> Record:
        kind: type = record
        keys, fields = keys_of(record), self._fields.setdefault(record, {})
        values, flaws = {}, []
        for name, raw in table.items():
            if name not in fields:
                if name not in keys:
                    flaws.append(Flaw(name, f"is not a key here. {suggestion(name, keys)}"))
                    continue
                fields[name] = keys[name], self._hook(keys[name].annotation)
            key, hook = fields[name]
            try:
                values[key.attribute] = hook(raw, key.annotation)
            except ValueError as failure:
                flaws += _flaws(name, failure)
        for key in _required_keys(kind):
            if key.name not in table:
                unit = key.dimension.shown_unit if key.dimension else ""
                hint = f", with a unit such as {unit}" if unit else ""
                flaws.append(Flaw(key.name, f"is missing. Add it{hint}"))
        if flaws:
            raise InvalidValue(*flaws)
        return record(**values)


@cache
def _required_keys(record: type) -> list[Key]:
    return [key for key in keys_of(record).values() if key.default is attrs.NOTHING]


def merged(base: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    """Tables merge key by key; anything else in `over` replaces what `base` has."""
    result = dict(base)
    for key, value in over.items():
        both_tables = isinstance(value, Mapping) and isinstance(result.get(key), Mapping)
        result[key] = merged(result[key], value) if both_tables else value
    return result


def _tidied(text: str) -> str:
    return Written(tidy(text), text.decimal) if isinstance(text, Written) else tidy(text)


def _flaws(key: str, failure: ValueError) -> list[Flaw]:
    if not isinstance(failure, InvalidValue):
        return [Flaw(key, str(failure))]
    return [
        Flaw(f"{key}.{flaw.key}".replace(".[", "[").strip("."), flaw.message)
        for flaw in failure.flaws
    ]


def _text(raw: object) -> str:
    if isinstance(raw, datetime.date) or (isinstance(raw, int) and not isinstance(raw, bool)):
        return str(raw)
    if not isinstance(raw, str):
        raise ValueError(f"cannot be {scalars.shown(raw)}. Give text, in quotes")
    return str(raw).strip()


def _choice_hook(annotation: Any) -> Hook:
    return lambda raw, _: scalars.choice(raw, get_args(annotation))


def _count_hook(annotation: Any) -> Hook:
    plausible = extra_of(annotation, Plausible)
    return lambda raw, _: scalars.count(raw, plausible)
