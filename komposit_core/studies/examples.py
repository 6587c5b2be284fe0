"""A plugin's file of worked examples."""

import re
import tomllib
from collections.abc import Mapping
from decimal import Decimal
from importlib.resources.abc import Traversable
from typing import Any, NamedTuple

from komposit_core.engine.catalogue import Translations, read_translations, require_keys
from komposit_core.engine.results import Status
from komposit_core.reading.records import merged

TOLERANCE = 0.003
_GREATEST_TOLERANCE = 0.05
_FIGURE = re.compile(r"(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)(?: (\D.*))?")


class Figure(NamedTuple):
    """A number with the digits and the unit in which it was written."""

    digits: str
    unit: str

    @property
    def number(self) -> float:
        return float(self.digits)

    @property
    def rounding(self) -> float:
        """Half of the last written place."""
        return 0.5 * 10.0 ** int(Decimal(self.digits).as_tuple().exponent)


class Claim(NamedTuple):
    key: str
    """A value's key, or a check's name and `.demand`, `.capacity` or `.status`."""
    printed: Figure | Status | None
    corrected: Figure | Status | None
    recomputed: Figure | Status | None
    reason: Translations | None

    @property
    def target(self) -> Figure | Status:
        """What the plugin is held to."""
        return next(filter(None, (self.corrected, self.recomputed, self.printed)))


class Example(NamedTuple):
    source: Translations
    note: Translations | None
    second_hand: bool
    tolerance: float
    codes: tuple[str, ...]
    """Others that the member needs, for its kind or for a name."""
    options: Mapping[str, Any]
    member: Mapping[str, Any]
    claims: tuple[Claim, ...]


def read_examples(file: Traversable) -> list[Example]:
    """Raises ValueError, naming the entry, if the file is not whole."""
    document = tomllib.loads(file.read_text("utf-8-sig"))
    require_keys(document, "the file", (), ("example", "members"))
    entries, members = document.get("example", []), _table(document, "members", "the file")
    if not isinstance(entries, list) or not all(isinstance(each, dict) for each in entries):
        raise ValueError("begin each example with [[example]]")
    return [_example(entry, members, f"example {n}") for n, entry in enumerate(entries, 1)]


def _example(entry: Mapping[str, Any], members: Mapping[str, Any], where: str) -> Example:
    optional = ("like", "member", "note", "second_hand", "tolerance", "codes", "options")
    require_keys(entry, where, ("source", "expect"), optional)
    like, tolerance = entry.get("like"), entry.get("tolerance", TOLERANCE)
    if like is not None and str(like) not in members:
        raise ValueError(f'{where} is like "{like}", but there is no [members.{like}]')
    if type(tolerance) not in (int, float) or not 0 <= tolerance <= _GREATEST_TOLERANCE:
        raise ValueError(f"{where}: give tolerance as a share, from 0 to {_GREATEST_TOLERANCE}")
    if not isinstance(entry.get("second_hand", False), bool):
        raise ValueError(f"{where}: second_hand is true or false")
    if not isinstance(entry.get("codes", []), list):
        raise ValueError(f"{where}: codes is a list of code ids")
    if not (expected := _table(entry, "expect", where)):
        raise ValueError(f"{where} expects nothing. Add a value under [example.expect]")
    return Example(
        source=read_translations(entry["source"], f"{where} source"),
        note=read_translations(entry["note"], f"{where} note") if "note" in entry else None,
        second_hand=entry.get("second_hand", False),
        tolerance=tolerance,
        codes=tuple(entry.get("codes", ())),
        options=_table(entry, "options", where),
        member=merged(_table(members, str(like), "members"), _table(entry, "member", where)),
        claims=tuple(_claim(key, raw, f"{where}, {key}") for key, raw in expected.items()),
    )


def _table(parent: Mapping[str, Any], key: str, where: str) -> Mapping[str, Any]:
    if not isinstance(table := parent.get(key, {}), dict):
        raise ValueError(f"{where}: {key} must be a table")
    return table


def _claim(key: str, raw: object, where: str) -> Claim:
    table = raw if isinstance(raw, dict) else {"printed": raw}
    if table.keys() - {"reason"} not in ({"printed"}, {"printed", "corrected"}, {"recomputed"}):
        raise ValueError(
            f"{where}: give printed, or printed with corrected and reason, or recomputed. "
            'Put a key with a dot in quotes: "flexure.capacity"'
        )
    if "corrected" in table and "reason" not in table:
        raise ValueError(f"{where}: a corrected value needs the reason why the source is in error")
    read = _status if key.endswith(".status") else _figure
    printed, corrected, recomputed = (
        read(table[name], where) if name in table else None
        for name in ("printed", "corrected", "recomputed")
    )
    if len({each.unit for each in (printed, corrected) if isinstance(each, Figure)}) > 1:
        raise ValueError(f"{where}: give the corrected value in the printed one's unit")
    reason = read_translations(table["reason"], f"{where} reason") if "reason" in table else None
    return Claim(key, printed, corrected, recomputed, reason)


def _figure(raw: object, where: str) -> Figure:
    parts = _FIGURE.fullmatch(raw.strip()) if isinstance(raw, str) else None
    if not parts or not abs(float(parts[1])) < 1e30 or abs(Decimal(parts[1]).adjusted()) > 30:
        raise ValueError(
            f'{where}: write the figure in quotes, such as "25.73 kN.m" or "1.36", with a decimal '
            "point and no thousands mark"
        )
    return Figure(parts[1], parts[2] or "")


def _status(raw: object, where: str) -> Status:
    choices = [each for each in Status if each not in (Status.ERROR, Status.WAIVED)]
    if raw not in choices:
        raise ValueError(f"{where}: a status is one of {', '.join(choices)}")
    return Status(str(raw))
