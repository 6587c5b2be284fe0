"""The base of every model class, and the annotations that describe its keys."""

from collections.abc import Iterator, Mapping
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, ClassVar, NamedTuple, Union, get_args, get_origin, get_type_hints

import attrs

from komposit_core.calculation.dimensions import Dimension


class Plausible(NamedTuple):
    """The range, in N and mm, outside which a value is taken for a slip.

    Set it about ten times wider than practice: a poor design is to be checked, not refused.
    """

    low: float
    high: float


class OneOf(NamedTuple):
    """Marks a `Quantity` whose unit tells which of these dimensions it has."""

    dimensions: tuple[object, ...]


class Flaw(NamedTuple):
    """What is wrong and how to mend it. `key` is dotted, from the record that reports it."""

    key: str
    message: str


class InvalidValue(ValueError):
    """Raised when a record is made with implausible or contradictory values."""

    def __init__(self, *flaws: Flaw) -> None:
        super().__init__("; ".join(f"{f.key}: {f.message}" if f.key else f.message for f in flaws))
        self.flaws = flaws


class Record:
    """A table of a project file. Subclass it with `@attrs.frozen(kw_only=True)`.

    Fields are the table's keys, less any trailing underscore. Their annotations drive reading,
    validation and the report's list of inputs.
    """

    __slots__ = ()

    named_in: ClassVar[str | None] = None
    """The table of named values ("decks") in which text, or a `name` key, is looked up."""

    @classmethod
    def expand(cls, text: str) -> Mapping[str, object] | None:
        """The table that a shorthand stands for. May raise ValueError with a remedy."""
        return None

    @classmethod
    def variant(cls, table: Mapping[str, object]) -> "type[Record]":
        """The subclass that a table describes. May raise ValueError with a remedy."""
        return cls

    def flaws(self) -> Iterator[Flaw]:
        """Contradictions between keys that are each plausible alone."""
        return iter(())

    def __attrs_post_init__(self) -> None:
        record: type = type(self)
        flaws = [
            Flaw(key, f"{value!r} is outside {low:g} to {high:g} (in N and mm)")
            for key, name, low, high in _ranges(record)
            if (value := getattr(self, name)) is not None and not low <= value <= high
        ] or list(self.flaws())
        if flaws:
            raise InvalidValue(*flaws)


class Key(NamedTuple):
    """One field of a record, as users see it."""

    name: str
    attribute: str
    annotation: Any
    """Without its `| None`."""
    default: Any
    """`attrs.NOTHING` for a required key."""
    dimension: Dimension | None
    plausible: Plausible | None


def keys_of(record: type) -> Mapping[str, Key]:
    return _keys_of(record)


@cache
def _keys_of(record: type) -> Mapping[str, Key]:
    hints = get_type_hints(record, include_extras=True)
    keys = {}
    for field in attrs.fields(record):
        annotation = without_none(hints[field.name])
        name = field.name.removesuffix("_")
        default = field.default
        if isinstance(default, attrs.Factory):  # type: ignore[arg-type]
            default = None if default.takes_self else default.factory()
        dimension, plausible = extra_of(annotation, Dimension), extra_of(annotation, Plausible)
        keys[name] = Key(name, field.name, annotation, default, dimension, plausible)
    return keys


def extra_of(annotation: object, kind: type) -> Any:
    """The last `Annotated` extra of that kind, or None."""
    extras = getattr(annotation, "__metadata__", ())
    return next((extra for extra in reversed(extras) if isinstance(extra, kind)), None)


def is_union(annotation: object) -> bool:
    return get_origin(annotation) in (Union, UnionType)


def without_none(annotation: Any) -> Any:
    if not is_union(annotation):
        return annotation
    return Union[tuple(each for each in get_args(annotation) if each is not NoneType)]  # noqa: UP007


def bare(annotation: Any) -> Any:
    """The annotation without its `Annotated` extras."""
    return get_args(annotation)[0] if get_origin(annotation) is Annotated else annotation


@cache
def _ranges(record: type) -> tuple[tuple[str, str, float, float], ...]:
    keys = keys_of(record).values()
    return tuple((key.name, key.attribute, *key.plausible) for key in keys if key.plausible)
