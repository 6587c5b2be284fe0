"""Every formula of the core. A plugin's own are swept by the conformance kit."""

from math import sqrt

import pytest

from komposit_core import Area, Force, Length, Moment, equation
from komposit_core.testing.formulas import (
    assert_dimensions_agree,
    assert_printed_as_computed,
    formulas_in,
)

FORMULAS = formulas_in("komposit_core.mechanics")


def test_the_sweep_finds_the_formulas():
    assert {"first_yield_moment", "type_3_factor", "is_under_reinforced"} <= {
        formula.source.__name__ for formula in FORMULAS + formulas_in("komposit_plugins.sdi_2017")
    }


@pytest.mark.parametrize("formula", FORMULAS, ids=repr)
def test_printed_substitution_gives_the_result(formula):
    assert_printed_as_computed(formula)


@pytest.mark.parametrize("formula", FORMULAS, ids=repr)
def test_dimensions_agree(formula):
    assert_dimensions_agree(formula)


@equation("M")
def divided_by_the_lever(C: Force, z: Length) -> Moment:
    return C / z


@equation("r")
def constant_with_a_unit(A: Area) -> Length:
    return sqrt(A) + 25


@equation("r")
def hidden_branch(a: Length, b: Length) -> Length:
    return a if a > b else b


@pytest.mark.parametrize("formula", [divided_by_the_lever, constant_with_a_unit])
def test_the_sweep_catches_wrong_dimensions(formula):
    with pytest.raises(AssertionError, match="mixes dimensions"):
        assert_dimensions_agree(formula)


def test_the_sweep_catches_what_cannot_be_printed():
    with pytest.raises(AssertionError, match="not one printable expression"):
        assert_printed_as_computed(hidden_branch)
