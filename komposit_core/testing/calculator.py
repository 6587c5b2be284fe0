"""Reads printed mathematics back and works it out, as an auditor would.

It shares nothing with the printer, so that a dropped bracket or a wrong unit changes the answer.
"""

import math
import re
from collections.abc import Mapping
from functools import cache
from typing import Any
from xml.etree import ElementTree

import pint

_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "tan")},
    "ln": math.log,
    "arctan": math.atan,
    "ceil": math.ceil,
    "floor": math.floor,
    "pi": math.pi,
    "min": min,
    "max": max,
    "abs": abs,
}
_SIGNS = {
    "−": "-",
    "×": "*",
    "·": "*",
    "≤": "<=",
    "≥": ">=",
    "=": "==",
    "≠": "!=",
    ";": ",",
    "√": "sqrt",
    "∧": " and ",
    "∨": " or ",
    "⌈": "ceil(",
    "⌊": "floor(",
    "⌉": ")",
    "⌋": ")",
}
_LATEX = {
    r"\left\vert": "abs(",
    r"\right\vert": ")",
    r"\left\lceil": "ceil(",
    r"\right\rceil": ")",
    r"\left\lfloor": "floor(",
    r"\right\rfloor": ")",
    r"\left(": "(",
    r"\right)": ")",
    "=": "==",
    r"\times": "*",
    r"\le": "<=",
    r"\ge": ">=",
    r"\lt": "<",
    r"\gt": ">",
    r"\ne": "!=",
    r"\land": " and ",
    r"\lor": " or ",
    r"\pi": "pi",
    r"\sqrt": "sqrt",
    r"\frac": "",
    "}{": "}/{",
    "^": "**",
    ";": ",",
    "\\ ": "",
    "{": "(",
    "}": ")",
}


@cache
def units() -> Any:
    return pint.UnitRegistry()


def pint_unit(spelling: str) -> Any:
    text = re.sub(r"(?<=[a-z])\^?(\d)", r"**\1", spelling).replace(".", "*").replace("%", "percent")
    return units().Quantity(1.0, text or "dimensionless")


@cache
def _size(unit: str) -> float:
    """In newtons and millimetres (and kilograms per cubic metre, for a density)."""
    unit = unit.translate(str.maketrans("²³⁴⁶·", "2346.", "^"))
    unit = "day" if unit in ("days", "hari") else re.sub("^/", "1/", unit)
    one = pint_unit(unit)
    for held in ("day", "kg/m3", "mm2/m", "mm3/m", "mm4/m", "N.mm/m"):
        if unit.endswith(held[-2:]) and one.is_compatible_with(pint_unit(held)):
            return float((one / pint_unit(held)).to("").magnitude)
    forces = one.dimensionality["[mass]"]
    lengths = one.dimensionality["[length]"] - forces
    return float((one / (pint_unit("N") ** forces * pint_unit("mm") ** lengths)).to("").magnitude)


def from_mathml(markup: str, symbols: Mapping[str, float] | None = None) -> float:
    """`symbols` gives the value of each symbol, by its markup."""
    return _evaluated(_python(ElementTree.fromstring(f"<mrow>{markup}</mrow>"), symbols or {}))


def _python(node: ElementTree.Element, symbols: Mapping[str, float]) -> str:
    if symbols and (markup := ElementTree.tostring(node, encoding="unicode")) in symbols:
        return f"({symbols[markup]!r})"
    text, parts = node.text or "", [_python(child, symbols) for child in node]
    if node.tag == "mrow" and parts[0] == parts[-1] == "|":
        return f"abs({''.join(parts[1:-1])})"
    match node.tag, parts:
        case "mfrac", [above, below]:
            return f"(({above})/({below}))"
        case "msup", [base, power]:
            return f"{base}**({power})"
        case "msqrt", _:
            return f"sqrt({''.join(parts)})"
        case "mn", _:
            return text.replace("−", "-").replace(",", ".")
        case "mtext", _:
            return f"*{_size(text.strip())!r}"
    return "".join(parts) + _SIGNS.get(text, text.replace("π", "pi"))


def from_latex(markup: str) -> float:
    def unit_size(unit: re.Match[str]) -> str:
        return "*" + repr(_size(unit[1].replace(r"{\cdot}", ".").replace("\\", "")))

    text = re.sub(r"(?<=[\d}])\\ \\mathrm\{((?:\{\\cdot\}|[^{}])*)\}", unit_size, markup)
    text = re.sub(r"\\mathrm\{(\w+)\}", r"\1", text).replace("{,}", ".").replace(r"{\times}", "*")
    # The braces of a power group nothing that the reader can see.
    while (end := text.find("}^{")) >= 0:
        start, depth = end, 1
        while depth:
            start -= 1
            depth += (text[start] == "}") - (text[start] == "{")
        text = f"{text[:start]}{text[start + 1 : end]}^{text[end + 2 :]}"
    for latex, python in _LATEX.items():
        text = text.replace(latex, python)
    return _evaluated(text)


def _evaluated(expression: str) -> float:
    return float(eval(expression, {"__builtins__": {}, **_FUNCTIONS}))
