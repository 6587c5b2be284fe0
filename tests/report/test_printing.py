import importlib.util
from math import ceil, exp, log10, pi, sqrt

import pytest
from hypothesis import given, strategies as st

from komposit_core import Length, Number, condition, equation
from komposit_core.calculation.working import Step
from komposit_core.report.language import Language
from komposit_core.report.notation import LATEX, MATHML
from komposit_core.report.numbers import number_texts, ratio_text, rounded
from komposit_core.report.working import Printer
from komposit_core.testing.formulas import assert_printed_as_computed


@equation("y")
def brackets(a: Length, b: Length, c: Length) -> Length:
    return a - (b - c) - (a + b) * -((c / a) ** 2) + (-a) ** 2 / (b * c) * c - -b


@equation("y")
def powers(a: Number, b: Length) -> Number:
    return (a**2) ** 3 + sqrt(abs(a)) ** 3 + b**2 / b**2 + 2e7**2 / 1e-7


@equation("y")
def functions(a: Number, b: Number) -> Number:
    return ceil(a / pi) + exp(-abs(a - b) / 100) * log10(abs(b)) + max(a, -b, 0.5)


@condition()
def logic(a: Number, b: Number, c: Number) -> bool:
    return (a < b or b <= c < 30) and a != c


@equation("y")
def too_wide(a: Length, b: Length, c: Length) -> Number:
    return -sqrt(
        (a * a + b * b + c * c + a * b + b * c + a * c + 2 * a * a + 3 * b * b)
        / (a - b / 2 - c / 3 + 2 * a + 3 * b + 4 * c + 5 * a + 6 * b + 7 * c - min(a, b)) ** 2
    ) * (a / b - max(b * c / (a * a), c * c / (a * b) - (a - b) / c, -a * b * c / c**3))


def test_a_wide_formula_is_broken_to_fit_paper():
    line = Printer(MATHML, Language("en")).line(Step(too_wide, (1.0, 2.0, 3.0), 0.0))
    assert line.width < 56  # the ems across A4
    assert len(line.sides[1]) > 8


@pytest.mark.parametrize("formula", [brackets, powers, functions, logic, too_wide])
def test_awkward_expressions_print_faithfully(formula):
    assert_printed_as_computed(formula)


def test_a_source_edited_after_import_is_not_printed(tmp_path):
    source = "from komposit_core import Number, equation\n"
    source += "@equation('y')\ndef f(a: Number) -> Number: return 2 * a"
    path = tmp_path / "edited.py"
    path.write_text(source)
    spec = importlib.util.spec_from_file_location("edited", path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    path.write_text(source.replace("2 *", "3 *"))
    line = Printer(LATEX, Language("en")).line(Step(module.f, (5.0,), 10.0))
    assert line.sides[1] == [r"\mathrm{f} \left( 5 \right)"]


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("f_c_prime", "f'_{c}"),
        ("phi_M_n", r"\phi M_{n}"),
        ("phi_f", r"\phi_{f}"),
        ("lambda_", r"\lambda"),
    ],
)
def test_symbols(name, latex):
    assert LATEX.symbol(name) == latex


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1250, "1250"),
        (0.00123456, "0,0012346"),
        (6046123, "6,0461×10⁶"),
        (999999.9, "1×10⁶"),
        (-2.5, "−2,5"),
    ],
)
def test_rounding(value, text):
    assert str(rounded(value, ",")) == text


def test_a_failing_ratio_never_prints_as_one():
    assert (ratio_text(1.0001, passes=False), ratio_text(1.0, passes=True)) == ("1.01", "1.00")


@given(st.lists(st.floats() | st.floats(-1e6, 1e6), min_size=1), st.sampled_from(".,"))
def test_a_row_prints_as_its_numbers_do_one_by_one(values, mark):
    assert number_texts(tuple(values), mark) == [str(rounded(value, mark)) for value in values]
