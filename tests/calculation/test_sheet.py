from math import inf, nan

import pytest

from komposit_core import Length, Number, Sheet, Symbol, Unchecked, at_least, at_most, equation
from komposit_core.calculation.reuse import reused
from komposit_core.calculation.sheet import blocks_of
from komposit_core.calculation.working import named_values

FACTOR = 0.9


@equation("c")
def least(a: Length, b: Length) -> Length:
    return min(a, b)


def shared(sheet, a):
    return sheet.step(least, a, 5.0)


def test_a_part_is_worked_once_for_each_set_of_arguments():
    sheet = Sheet()
    assert [sheet.part(shared, a) for a in (1.0, 1.0, 9.0)] == [1, 1, 5]
    values = named_values(blocks_of(sheet))
    assert {key: value for key, (value, _) in values.items()} == {"c": 1, "c@shared": 5}


def test_a_part_that_stops_stops_every_user():
    sheet, calls = Sheet(), []

    def needy(sheet):
        calls.append(1)
        sheet.need(None, "deck.fy")

    for _ in range(2):
        with pytest.raises(Unchecked):
            sheet.part(needy)
    assert len(calls) == 1


@pytest.mark.parametrize("bad", [nan, inf])
def test_min_cannot_swallow_a_bad_argument(bad):
    with pytest.raises(ArithmeticError):
        Sheet().step(least, 1.0, bad)


def test_a_root_must_balance():
    with pytest.raises(ArithmeticError):
        Sheet().balance(Symbol("C", Length), 100.0, Symbol("T", Length), 101.0)


def test_an_equation_cannot_hide_a_value():
    def uses_a_global(a: Length) -> Length:
        return FACTOR * a

    def uses_a_local(a: Length) -> Length:
        b = 2 * a
        return b + a

    def has_no_dimension(a: float) -> Length:
        return a

    for function in (uses_a_global, uses_a_local, has_no_dimension):
        with pytest.raises(TypeError, match=function.__name__):
            equation("x")(function)


@pytest.mark.parametrize(
    ("demand", "capacity", "passes", "ratio"),
    [
        (1, 2, True, 0.5),
        (2, 2, True, 1),
        (2 + 1e-15, 2, False, 1),
        (0, 2, True, 0),
        (0, 0, True, 0),
        (1, 0, False, inf),
        (-1, 2, True, 0),
        (-20, -15, False, inf),
    ],
)
def test_every_comparison_has_a_ratio(demand, capacity, passes, ratio):
    comparison = at_most(demand, capacity, Number, ("S", "R"))
    assert (comparison.passes, comparison.ratio) == (passes, pytest.approx(ratio))


def test_what_is_required_is_the_demand():
    assert at_least(20, 17, Number, ("f", "f_min"))[:2] == (17, 20)


def test_reused_working_runs_once_for_equal_arguments_and_shows_on_every_sheet():
    runs = []

    @reused
    def doubled(sheet, b):
        runs.append(b)
        return sheet.given(Symbol("B", Length), 2 * b)

    for b in (3.0, 4.0, 3.0):
        sheet = Sheet()
        assert sheet.part(doubled, b) == 2 * b
        assert named_values(blocks_of(sheet))["B"].value == 2 * b
    assert runs == [3.0, 4.0]


def test_working_that_uses_a_part_is_not_reused_without_it():
    with pytest.raises(TypeError, match="uses a part"):
        reused(lambda sheet: sheet.part(lambda _: 1.0))(Sheet())
