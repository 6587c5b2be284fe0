"""The table of rolled sections, and the many ways in which their names are typed."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

_NAME = re.compile(
    r"(?:i?wf|h[ -]?(?:beam|b)?|i)?[\s.:-]*([0-9][0-9.,x*/\s-]*?)\s*(?:mm)?", re.IGNORECASE
)


class TabulatedSection(NamedTuple):
    """In mm, with the mass in kg/m."""

    nominal: str
    depth: float
    flange_width: float
    web_thickness: float
    flange_thickness: float
    root_radius: float
    area: float
    mass: float
    inertia: float
    minor_inertia: float

    @property
    def name(self) -> str:
        return f"WF {self.depth:g}x{self.flange_width:g}x{self._thicknesses}"

    @property
    def nominal_name(self) -> str:
        return f"WF {self.nominal}x{self._thicknesses}"

    @property
    def _thicknesses(self) -> str:
        return f"{self.web_thickness:g}x{self.flange_thickness:g}"


@cache
def tabulated_sections() -> tuple[TabulatedSection, ...]:
    text = (files("komposit_core.data") / "wf_sections.csv").read_text("utf-8")
    _, *rows = (line.split(",") for line in text.splitlines() if not line.startswith("#"))
    scales = (1, 1, 1, 1, 1, 100, 1, 1e4, 1e4)
    return tuple(
        TabulatedSection(
            nominal, *(round(float(x) * scale, 6) for x, scale in zip(rest, scales, strict=True))
        )
        for nominal, *rest in rows
    )


def size_in(name: str) -> tuple[int, ...]:
    """The runs of digits, so that 6.5x9, 6,5x9 and 6.5.9 are alike. Empty if it is no WF name."""
    text = re.sub("[\u200b-\u200f\u2060\ufeff]", "", unicodedata.normalize("NFKC", name))
    text = re.sub("[\u2010-\u2013\u2212]", "-", text.replace("×", "x")).strip()
    match = _NAME.fullmatch(text) if len(text) < 60 else None
    return tuple(filter(None, map(int, re.findall("[0-9]+", match[1])))) if match else ()


def sections_beginning(size: tuple[int, ...]) -> list[TabulatedSection]:
    """Those whose actual or nominal size begins with these figures."""
    return [row for row, sizes in _sizes() if any(each[: len(size)] == size for each in sizes)]


@lru_cache(maxsize=256)
def find_section(name: str) -> TabulatedSection:
    """By actual or nominal size. Raises ValueError with a remedy."""
    size = size_in(name)
    # With the web's thickness alone, 6.5 could not be told from a web of 6 and a flange of 5.
    found = sections_beginning(size) if len(size) == 2 else [r for r, s in _sizes() if size in s]
    if len(found) == 1:
        return found[0]
    if found:
        raise ValueError(f'"{name}" fits several sections. Choose one of {_names(found)}')
    series = (sections_beginning(size[:2]) or sections_beginning(size[:1])) if size else []
    hint = f"The nearest are {_names(series[:6])}. " if series else ""
    raise ValueError(
        f'"{name[:60]}" is not in the table of sections. {hint}`komposit sections` lists them all. '
        "For any other, give a table: depth, flange_width, web_thickness and flange_thickness, or "
        "top_flange, web and bottom_flange"
    )


@cache
def _sizes() -> list[tuple[TabulatedSection, tuple[tuple[int, ...], ...]]]:
    def digits(name: str) -> tuple[int, ...]:
        return tuple(map(int, re.split("[x.]", name.removeprefix("WF "))))

    return [(row, (digits(row.name), digits(row.nominal_name))) for row in tabulated_sections()]


def _names(sections: Iterable[TabulatedSection]) -> str:
    return ", ".join(section.name for section in sections)
