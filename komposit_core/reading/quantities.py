"""Text such as "7,5 cm" to a number in N and mm."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from komposit_core.calculation.dimensions import Dimension, Quantity
from komposit_core.model.record import Plausible
from komposit_core.reading.numbers import NUMBER, read_number
from komposit_core.reading.units import Unit, find_unit

_QUANTITY = re.compile(rf"({NUMBER}) ?(.*)")
_LONGEST = 100
USUAL_UNITS = (
    *("mm", "cm", "m", "in", "ft", "mm2", "cm2", "in2", "mm3", "cm3", "mm4", "cm4", "in4"),
    *("kg/cm2", "MPa", "GPa", "psi", "ksi", "kg/m2", "kPa", "kN/m3", "kg/m3", "t/m3"),
    *("kN", "N", "kg", "t", "kN/m", "kg/m", "t/m", "kN.m", "kg.m", "t.m"),
    *("mm2/m", "cm2/m", "mm3/m", "cm3/m", "mm4/m", "cm4/m"),
)


def tidy(text: str) -> str:
    """Ordinary spaces, signs and digits for those that word processors put in."""
    if not text.isascii():
        # A raised digit after a number is a power; flattening it would make 10³ into 103.
        text = re.sub(r"(?<=[0-9])(?=[²³¹⁰⁴-⁹¼-¾⅐-⅞])", "^", text)
        text = re.sub("[\u200b-\u200f\u2060\ufeff]", "", unicodedata.normalize("NFKC", text))
        text = re.sub("[\u2010-\u2013\u2212]", "-", text)
        text = text.replace("×", "x")
    return " ".join(text.split())


@lru_cache(maxsize=4096)
def read_quantity(
    text: str,
    dimensions: tuple[Dimension, ...],
    decimal: str | None,
    plausible: Plausible | None = None,
) -> Quantity:
    """The text as whichever of `dimensions` its unit fits. Raises ValueError with a remedy."""
    parts = _QUANTITY.fullmatch(tidy(text)) if len(text) <= _LONGEST else None
    if not parts:
        wanted = _either(dimensions)
        raise ValueError(f'"{text[:_LONGEST]}" does not begin with a number. Give {wanted}')
    number, spelling = read_number(parts[1], decimal), parts[2]
    if not spelling and dimensions[0].name == "number":
        return _within(Quantity(float(number), dimensions[0]), text, 0, plausible)
    if not spelling:
        example = f'"{parts[1]} {dimensions[0].shown_unit}"'
        raise ValueError(f"{parts[1]} has no unit. Give one, such as {example}")
    unit = find_unit(spelling)
    if unit is None:
        wanted = _either(dimensions)
        raise ValueError(f'"{text}" has a unit, "{spelling}", that is not known. Give {wanted}')
    for dimension in dimensions:
        held = held_unit(dimension)
        if held and held.shape == unit.shape:
            value = Quantity(float(number * unit.size / held.size), dimension)
            return _within(value, text, float(number), plausible)
    raise ValueError(f'"{text}" has the wrong kind of unit. Give {_either(dimensions)}')


def missing_unit(number: object, dimensions: tuple[Dimension, ...]) -> str:
    example = f'"{number} {dimensions[0].shown_unit}"'
    return f"{number} has no unit. Write it in quotes with its unit, such as {example}"


def require_plausible(value: float, plausible: Plausible | None) -> None:
    """For a bare number."""
    if not abs(value) < 1e30:
        raise ValueError("is not a usable number. Give an ordinary finite one")
    if plausible and not plausible.low <= value <= plausible.high:
        raise ValueError(
            f"{value:g} is not plausible. Give {plausible.low:g} to {plausible.high:g}"
        )


@lru_cache
def held_unit(dimension: Dimension) -> Unit | None:
    if dimension.shown_unit == "%":
        return Unit(read_number("1", None), "share")
    return find_unit(dimension.unit)


def _either(dimensions: tuple[Dimension, ...]) -> str:
    names = [f"{d.name} ({d.shown_unit})" if d.shown_unit else f"bare {d.name}" for d in dimensions]
    return ("an " if names[0][0] in "aei" else "a ") + " or ".join(names)


def _within(given: Quantity, text: str, number: float, plausible: Plausible | None) -> Quantity:
    require_plausible(given.value, None)
    if plausible is None or plausible.low <= given.value <= plausible.high:
        return given
    size, unit = given.dimension.shown_size, given.dimension.shown_unit
    expected = f"{plausible.low / size:.6g} to {plausible.high / size:.6g} {unit}".strip()
    slips = " or ".join(list(_likely_meanings(number, given.dimension, plausible))[:3])
    remedy = f"Did you mean {slips}?" if slips else "Check the number and its unit"
    raise ValueError(f'"{text}" is not plausible (expected {expected}). {remedy}')


def _likely_meanings(number: float, dimension: Dimension, plausible: Plausible) -> Iterator[str]:
    held = held_unit(dimension)
    for spelling in USUAL_UNITS:
        unit = find_unit(spelling)
        if held and unit and unit.shape == held.shape:
            value = number * float(unit.size / held.size)
            if plausible.low <= value <= plausible.high:
                yield f'"{number:.10g} {spelling}"'
