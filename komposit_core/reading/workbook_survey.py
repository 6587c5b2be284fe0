"""What a workbook's XML tells and calamine does not.

Calamine gives an error value, and a formula that was never worked out, as an empty cell; gives
20% as 0.2; and sets aside memory for a sheet's whole extent before it can be asked for its size.
"""

import posixpath
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from komposit_core.reading.grid import Damaged, error_value
from komposit_core.reading.quantities import tidy
from komposit_core.reading.units import find_unit

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_NO_STORED_VALUE = Damaged(
    "is a formula with no stored value. Open the workbook in Excel or LibreOffice, recalculate "
    "it, and save it"
)


class Survey:
    """One worksheet: its extent, its damaged cells, and those whose format shows a unit."""

    def __init__(self, style_units: Mapping[str, str], awaits_calculation: bool) -> None:
        self.height = self.width = 0
        self.damaged: dict[tuple[int, int], Damaged] = {}
        self.units: dict[tuple[int, int], str] = {}
        self._style_units, self._awaits_calculation = style_units, awaits_calculation
        self._row = self._column = -1
        self._cell: Mapping[str, str] = {}
        self._value: str | None = None
        self._is_formula = self._in_value = False

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self._cell, self._value, self._is_formula = attributes, None, False
            self._column += 1
            if name := attributes.get("r"):
                letters = name.rstrip("0123456789")
                self._row, self._column = int(name[len(letters) :]) - 1, _column_index(letters)
        elif tag in ("v", "is"):
            self._value, self._in_value = "", True
        elif tag == "f":
            self._is_formula = True
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1

    def text(self, text: str) -> None:
        if self._in_value:
            self._value = text

    def end(self, tag: str) -> None:
        self._in_value = False
        if tag.rpartition(":")[2] != "c" or (self._value is None and not self._is_formula):
            return
        at, kind = (self._row, self._column), self._cell.get("t")
        self.height, self.width = max(self.height, at[0] + 1), max(self.width, at[1] + 1)
        if kind == "e":
            self.damaged[at] = error_value(self._value or "value")
        elif self._is_formula and self._lacks_result(kind):
            self.damaged[at] = _NO_STORED_VALUE
        elif unit := self._style_units.get(self._cell.get("s", "0")):
            self.units[at] = unit

    def _lacks_result(self, kind: str | None) -> bool:
        # Libraries that write formulas store a 0 for each, to be worked out on opening.
        if self._awaits_calculation and self._value in ("0", ""):
            return True
        return self._value is None or (not self._value and kind != "str")


class WorkbookParts:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        book = self._xml("xl/workbook.xml")
        targets = {
            link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:]
            for link in self._xml("xl/_rels/workbook.xml.rels")
            if link.get("Type", "").endswith("/worksheet")
        }
        self.worksheets = {
            sheet.get("name", ""): targets[link]
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            for attribute, link in sheet.items()
            if attribute.endswith("}id") and link in targets
        }
        self._awaits_calculation = any(
            each.get("fullCalcOnLoad") in ("1", "true") for each in book.iterfind("{*}calcPr")
        )
        self._style_units = dict(self._units_of_styles())

    def survey(self, sheet: str) -> Survey:
        survey, parser = Survey(self._style_units, self._awaits_calculation), expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = survey.start, survey.end
        parser.CharacterDataHandler = survey.text
        with self._archive.open(self.worksheets[sheet]) as part:
            parser.ParseFile(part)
        return survey

    def _units_of_styles(self) -> Iterator[tuple[str, str]]:
        if "xl/styles.xml" not in self._archive.namelist():
            return
        styles = self._xml("xl/styles.xml")
        formats = _BUILT_IN_FORMATS | {
            each.get("numFmtId", ""): each.get("formatCode", "")
            for each in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
            if unit := _unit_shown(formats.get(style.get("numFmtId", ""), "")):
                yield str(index), unit

    def _xml(self, name: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._archive.read(name))


def _unit_shown(number_format: str) -> str:
    """ "%" where the number is shown times 100; else the unit in a format such as 0.0 "kN"."""
    literal = r'"([^"]*)"|\\(.)'
    first = number_format.partition(";")[0]
    if "%" in re.sub(literal, "", first):
        return "%"
    words = tidy("".join(map("".join, re.findall(literal, first))))
    return {"%": "percent"}.get(words, words) if find_unit(words) else ""


@lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
