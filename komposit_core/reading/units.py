"""Units, in the spellings that engineers use.

A general library would take "ton" for 907 kg and kg for a mass. Here kg and t are forces.
"""

import re
from decimal import Decimal
from functools import lru_cache
from math import pi
from typing import NamedTuple


class Unit(NamedTuple):
    """A size in N and mm, and the powers of force and length above and below the stroke.

    The two sides stay apart so that mm²/m is not taken for a length.
    """

    size: Decimal
    shape: tuple[int, int, int, int] | str


_KGF, _INCH, _LBF = Decimal("9.80665"), Decimal("25.4"), Decimal("4.4482216152605")
_FOOT = 12 * _INCH
_LENGTH, _FORCE, _MOMENT = (0, 1, 0, 0), (1, 0, 0, 0), (1, 1, 0, 0)
_PER_LENGTH, _PER_AREA, _PER_VOLUME = (1, 0, 0, 1), (1, 0, 0, 2), (1, 0, 0, 3)

_NAMED: dict[str, Unit] = {
    name: Unit(Decimal(size), shape)
    for names, size, shape in (
        ("mm", 1, _LENGTH),
        ("cm", 10, _LENGTH),
        ("m meter metre meters metres", 1000, _LENGTH),
        ("in inch inches inci", _INCH, _LENGTH),
        ("ft foot feet", _FOOT, _LENGTH),
        ("n", 1, _FORCE),
        ("kn", 1000, _FORCE),
        ("mn", 10**6, _FORCE),
        ("kg kgf", _KGF, _FORCE),
        ("t tf ton tonf tonne", 1000 * _KGF, _FORCE),
        ("lb lbf lbs", _LBF, _FORCE),
        ("kip kips", 1000 * _LBF, _FORCE),
        ("nmm", 1, _MOMENT),
        ("nm knmm", 1000, _MOMENT),
        ("knm", 10**6, _MOMENT),
        ("kgcm", 10 * _KGF, _MOMENT),
        ("kgm kgfm", 1000 * _KGF, _MOMENT),
        ("tm tfm tonm", 10**6 * _KGF, _MOMENT),
        ("plf", _LBF / _FOOT, _PER_LENGTH),
        ("klf", 1000 * _LBF / _FOOT, _PER_LENGTH),
        ("pa", "1e-6", _PER_AREA),
        ("kpa", "1e-3", _PER_AREA),
        ("mpa", 1, _PER_AREA),
        ("gpa", 1000, _PER_AREA),
        ("psi", _LBF / _INCH**2, _PER_AREA),
        ("ksi", 1000 * _LBF / _INCH**2, _PER_AREA),
        ("psf", _LBF / _FOOT**2, _PER_AREA),
        ("ksf", 1000 * _LBF / _FOOT**2, _PER_AREA),
        ("pcf", _LBF / _FOOT**3, _PER_VOLUME),
        ("% persen percent", "0.01", "share"),
        ("rad", 1, "angle"),
        ("deg ° derajat", pi / 180, "angle"),
        ("day days hari", 1, "duration"),
        ("month months bulan", 30, "duration"),
        ("year years tahun", 365, "duration"),
    )
    for name in names.split()
}

_FACTOR = re.compile(r"([a-z]+)([2346]?)")


@lru_cache(maxsize=512)
def find_unit(spelling: str) -> Unit | None:
    # The mark in kN/m' means "per running metre".
    text = re.sub(r"\^|\*\*|(?<=m)['’′]$", "", spelling.strip().lower())
    if text in _NAMED:
        return _NAMED[text]
    above, stroke, below = text.partition("/")
    top = _product(above) if above.strip() not in ("", "1") else (Decimal(1), 0, 0)
    bottom = _product(below) if stroke else (Decimal(1), 0, 0)
    if top is None or bottom is None or not text:
        return None
    return Unit(top[0] / bottom[0], (top[1], top[2], bottom[1], bottom[2]))


def _product(text: str) -> tuple[Decimal, int, int] | None:
    size, force, length = Decimal(1), 0, 0
    for word in re.split(r"\s*[.·⋅•*-]\s*|\s+", re.sub(r" (?=[2346]\b)", "", text.strip())):
        factor = _FACTOR.fullmatch(word)
        unit = _NAMED.get(factor[1]) if factor else None
        if not factor or not unit or isinstance(unit.shape, str) or unit.shape[3]:
            return None
        power = int(factor[2] or 1)
        size *= unit.size**power
        force += unit.shape[0] * power
        length += unit.shape[1] * power
    return size, force, length
