"""The two ways in which mathematics is written out: MathML for HTML, LaTeX for Markdown."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

from komposit_core.report.escaping import escape
from komposit_core.report.numbers import unit_text
from komposit_core.report.symbols import GREEK, symbol_parts

_FENCES = {"(": ")", "|": "|", "⌈": "⌉", "⌊": "⌋"}
_EQUALS, _ARROW = "<mo>=</mo>", '<mo lspace=".8em" rspace=".8em" stretchy="false">→</mo>'
_RESULT = f'<math class="result">{_EQUALS}'


class Notation(ABC):
    """Each method returns markup that stands as one piece."""

    wraps: bool
    """Whether a long formula can run on to further lines."""

    @abstractmethod
    def symbol(self, name: str) -> str: ...
    @abstractmethod
    def number(self, digits: str, exponent: int, unit: str = "") -> str: ...
    @abstractmethod
    def operator(self, sign: str) -> str: ...
    @abstractmethod
    def word(self, text: str) -> str: ...
    @abstractmethod
    def row(self, pieces: Sequence[str]) -> str: ...
    @abstractmethod
    def fraction(self, above: str, below: str) -> str: ...
    @abstractmethod
    def power(self, base: str, exponent: str) -> str: ...
    @abstractmethod
    def root(self, inside: str) -> str: ...
    @abstractmethod
    def fenced(self, inside: str, opening: str = "(") -> str: ...
    @abstractmethod
    def bracket(self, sign: str, is_tall: bool) -> str:
        """One whose partner may be on another line."""

    @abstractmethod
    def cells(self, numbers: Iterable[str]) -> str:
        """For a row of a table, in the document that has this notation."""

    @abstractmethod
    def display(
        self, left: str, symbols: Sequence[str], numbers: Sequence[str], result: str
    ) -> str:
        """`left = symbols = numbers = result`, or with no `left`, `symbols → numbers`."""


class MathML(Notation):
    wraps = True

    def symbol(self, name: str) -> str:
        return _mathml_symbol(name)

    def number(self, digits: str, exponent: int, unit: str = "") -> str:
        before, after = _mathml_around(exponent, unit)
        return f"{before}{digits.replace('-', '−')}{after}"

    def operator(self, sign: str) -> str:
        return _mathml_operator(sign)

    def word(self, text: str) -> str:
        return f"<mi>{escape(text)}</mi>"

    def row(self, pieces: Sequence[str]) -> str:
        return pieces[0] if len(pieces) == 1 else f"<mrow>{''.join(pieces)}</mrow>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def root(self, inside: str) -> str:
        return f"<msqrt>{inside}</msqrt>"

    def fenced(self, inside: str, opening: str = "(") -> str:
        fence = "<mo>" if "<mfrac>" in inside else '<mo stretchy="false">'
        return f"<mrow>{fence}{opening}</mo>{inside}{fence}{_FENCES[opening]}</mo></mrow>"

    def bracket(self, sign: str, is_tall: bool) -> str:
        size = 'minsize="2.4em" maxsize="2.4em"' if is_tall else 'stretchy="false"'
        return f"<mo {size}>{sign}</mo>"

    def cells(self, numbers: Iterable[str]) -> str:
        return f"<td>{'</td><td>'.join(numbers)}</td>"

    def display(
        self, left: str, symbols: Sequence[str], numbers: Sequence[str], result: str
    ) -> str:
        stated = _stated(left, *symbols)
        if left and result and len(numbers) == 1:  # the usual step, in one copy
            return f"{stated}<math>{_EQUALS}{numbers[0]}</math>{_RESULT}{result}</math>"
        worked = _run_on(_EQUALS if left else _ARROW, numbers) if numbers else ""
        if not result:
            return stated + worked
        return f"{stated}{worked}{_RESULT}{result}</math>"


@lru_cache(maxsize=2048)
def _stated(left: str, *symbols: str) -> str:
    return _run_on(left + _EQUALS if left and symbols else left, symbols)


def _run_on(lead: str, pieces: Sequence[str]) -> str:
    """Browsers never break a line inside <math>, so each piece has its own."""
    if len(pieces) < 2:
        return f"<math>{lead}{pieces[0] if pieces else ''}</math>"
    # The empty <mi> keeps a leading + or − spaced as an operator, not as a sign.
    return f"<span><math>{lead}{'</math><math><mi></mi>'.join(pieces)}</math></span>"


@cache
def _mathml_operator(sign: str) -> str:
    return f"<mo>{escape(sign)}</mo>"


@cache
def _mathml_around(exponent: int, unit: str) -> tuple[str, str]:
    """What stands before and after the digits of a number."""
    after = ""
    if exponent:
        power = str(exponent).replace("-", "−")
        after = f'<mo lspace="0" rspace="0">×</mo><msup><mn>10</mn><mn>{power}</mn></msup>'
    if unit:
        after += f"<mtext>\u2009{escape(unit_text(unit))}</mtext>"
    return ("<mrow><mn>", f"</mn>{after}</mrow>") if after else ("<mn>", "</mn>")


@cache
def _mathml_symbol(name: str) -> str:
    letters, subscripts, is_primed = symbol_parts(name)
    *prefix, base = (f"<mi>{escape(GREEK.get(each, each))}</mi>" for each in letters)
    words = escape(",".join(GREEK.get(each, each) for each in subscripts))
    below = f"<mn>{words}</mn>" if words.isdecimal() else f"<mi>{words}</mi>"
    if subscripts and is_primed:
        base = f"<msubsup>{base}{below}<mo>′</mo></msubsup>"
    elif subscripts:
        base = f"<msub>{base}{below}</msub>"
    elif is_primed:
        base = f"<msup>{base}<mo>′</mo></msup>"
    return f"<mrow>{prefix[0]}{base}</mrow>" if prefix else base


_LONGEST_LATEX_LINE = 150
_LATEX_SIGNS = {
    "−": "-",
    "×": r"\times",
    "·": r"\cdot",
    "∑": r"\sum",
    ",": r",\ ",
    ";": r";\ ",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "<": r"\lt",
    ">": r"\gt",
    "∧": r"\land",
    "∨": r"\lor",
    "⌈": r"\lceil",
    "⌉": r"\rceil",
    "⌊": r"\lfloor",
    "⌋": r"\rfloor",
    "|": r"\vert",
}


class LaTeX(Notation):
    wraps = False

    def symbol(self, name: str) -> str:
        letters, subscripts, is_primed = symbol_parts(name)
        below = f"_{{{','.join(map(_latex_word, subscripts))}}}" if subscripts else ""
        return " ".join(map(_latex_word, letters)) + ("'" if is_primed else "") + below

    def number(self, digits: str, exponent: int, unit: str = "") -> str:
        power = rf"{{\times}}10^{{{exponent}}}" if exponent else ""
        spelled = re.sub(r"(?<=[a-z])(\d)", r"^\1", unit.removeprefix("1"))
        spelled = spelled.replace(".", r"{\cdot}").replace("%", r"\%")
        return digits.replace(",", "{,}") + power + (rf"\ \mathrm{{{spelled}}}" if unit else "")

    def operator(self, sign: str) -> str:
        return _LATEX_SIGNS.get(sign, sign)

    def word(self, text: str) -> str:
        return rf"\mathrm{{{re.sub('[^0-9A-Za-z]', ' ', text)}}}"

    def row(self, pieces: Sequence[str]) -> str:
        return " ".join(pieces)

    def fraction(self, above: str, below: str) -> str:
        return rf"\frac{{{above}}}{{{below}}}"

    def power(self, base: str, exponent: str) -> str:
        return f"{{{base}}}^{{{exponent}}}"

    def root(self, inside: str) -> str:
        return rf"\sqrt{{{inside}}}"

    def fenced(self, inside: str, opening: str = "(") -> str:
        return rf"\left{self.operator(opening)} {inside} \right{self.operator(_FENCES[opening])}"

    def bracket(self, sign: str, is_tall: bool) -> str:
        return rf"\left{sign}" if sign == "(" else rf"\right{sign}"

    def cells(self, numbers: Iterable[str]) -> str:
        return f" {' | '.join(numbers)} |"

    def display(
        self, left: str, symbols: Sequence[str], numbers: Sequence[str], result: str
    ) -> str:
        sides = [side for side in (" ".join(symbols), " ".join(numbers), result) if side]
        if not left:
            return r" \quad \to \quad ".join(sides)
        if len(sides) < 3 or sum(map(len, sides)) < _LONGEST_LATEX_LINE:
            return " = ".join([left, *sides])
        lines = " \\\\\n&= ".join(sides)
        return f"\\begin{{aligned}}\n{left} &= {lines}\n\\end{{aligned}}"


def _latex_word(word: str) -> str:
    if word in GREEK:
        return f"\\{word}"
    word = re.sub(r"\W", "", word)
    return word if len(word) == 1 or word.isdecimal() else rf"\mathrm{{{word}}}"


MATHML, LATEX = MathML(), LaTeX()
