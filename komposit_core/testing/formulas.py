"""The two sweeps: what is printed is what is computed, and the dimensions agree."""

import math
import pkgutil
import random
from collections.abc import Iterator
from importlib import import_module
from types import FunctionType
from typing import Any

from komposit_core.calculation.equation import Condition, Equation, Formula
from komposit_core.calculation.working import Branch, Step
from komposit_core.report.language import Language
from komposit_core.report.notation import LATEX, MATHML
from komposit_core.report.working import Printer
from komposit_core.testing.calculator import from_latex, from_mathml, pint_unit

_SAMPLES = 6


def formulas_in(package: str) -> list[Formula]:
    """Every equation and condition that a module, or the modules of a package, hold."""
    root = import_module(package)
    below = pkgutil.walk_packages(getattr(root, "__path__", []), f"{package}.")
    modules = [root, *(import_module(each.name) for each in below)]
    found = (value for module in modules for value in vars(module).values())
    return list(dict.fromkeys(value for value in found if isinstance(value, Formula)))


def assert_printed_as_computed(formula: Formula) -> None:
    for number, (arguments, result) in enumerate(_samples(formula)):
        language = Language("id" if number % 2 else "en")
        if isinstance(formula, Equation):
            line: Step | Branch = Step(formula, arguments, result)
        else:
            assert isinstance(formula, Condition)
            line = Branch(formula, arguments, bool(result))
        html_symbols, html_numbers, _ = Printer(MATHML, language).line(line).sides
        _, latex_numbers, latex_result = Printer(LATEX, language).line(line).sides
        symbols = {
            MATHML.symbol(p.name): a for p, a in zip(formula.parameters, arguments, strict=True)
        }
        try:
            readings = {
                "symbols": from_mathml("".join(html_symbols), symbols),
                "MathML": from_mathml("".join(html_numbers)),
                "LaTeX": from_latex(" ".join(latex_numbers)),
            }
        except (NameError, SyntaxError) as failure:
            raise AssertionError(f"{formula} is not one printable expression") from failure
        if latex_result:
            readings["result"] = from_latex(latex_result.rpartition("=")[2].strip())
        for form, reading in readings.items():
            tolerance = 1e-4 if form == "result" else 1e-7
            assert math.isclose(reading, result, rel_tol=tolerance, abs_tol=1e-12), (
                f"{formula} gives {result} for {arguments}, but its {form} reads {reading}"
            )


def assert_dimensions_agree(formula: Formula) -> None:
    """An empirical formula is exempt: its annotations declare the units in which it holds."""
    if formula.empirical:
        return
    function = FunctionType(formula.source.__code__, _WITH_UNITS)
    for arguments, result in _samples(formula):
        units = (pint_unit(parameter.dimension.unit) for parameter in formula.parameters)
        try:
            answer = function(*(a * unit for a, unit in zip(arguments, units, strict=True)))
            if isinstance(formula, Equation) and answer != 0:
                answer = _plain(answer / pint_unit(formula.dimension.unit))
        except (TypeError, ValueError) as failure:
            raise AssertionError(f"{formula} mixes dimensions: {failure}") from None
        same = answer == result == 0 or math.isclose(answer, result, rel_tol=1e-7, abs_tol=1e-9)
        assert same, f"{formula} gives {result} as floats, and {answer} with units"


def _plain(value: Any) -> float:
    return float(value.to("").magnitude if hasattr(value, "to") else value)


def _of_a_number(function: Any) -> Any:
    return lambda value: function(_plain(value))


def _keeping_units(choose: Any) -> Any:
    """In max(x, 0) the zero has the units of x."""

    def chosen(*values: Any) -> Any:
        best = choose(values)
        return best if best else 0 * max(values, key=lambda value: hasattr(value, "units"))

    return chosen


_WITH_UNITS = {
    "min": _keeping_units(min),
    "max": _keeping_units(max),
    **{
        name: _of_a_number(getattr(math, name))
        for name in ("exp", "log", "log10", "sin", "cos", "tan", "atan", "ceil", "floor")
    },
    "sqrt": lambda value: value**0.5,
    "pow": lambda value, power: value ** _plain(power),
    "pi": math.pi,
}


def _samples(formula: Formula) -> Iterator[tuple[list[float], float]]:
    """Seeded arguments, some negative, of few enough figures to print exactly."""
    chance, found = random.Random(formula.source.__name__), 0
    for _ in range(2000):
        arguments = [
            float(f"{10 ** chance.uniform(-1, 2.5):.4g}")
            * (-1 if found > 2 and chance.random() < 0.3 else 1)
            * (1 if formula.empirical else parameter.dimension.shown_size)
            for parameter in formula.parameters
        ]
        try:
            result: Any = formula.source(*arguments)
            if not math.isfinite(result):
                continue
        except (ArithmeticError, TypeError, ValueError):
            continue  # outside the formula's domain
        yield arguments, float(result)
        found += 1
        if found == _SAMPLES:
            return
    assert found, f"{formula} could not be evaluated for any arguments"
