import attrs
import pytest

from komposit_core import Concrete, InvalidValue, Steel


def test_records_are_frozen():
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        Concrete(fc=25).fc = 30


@pytest.mark.parametrize(
    "make",
    [
        lambda: Concrete(fc=-25),
        lambda: Concrete(fc=float("nan")),
        lambda: Concrete(),
        lambda: Concrete(grade="K-25"),
        lambda: Concrete(fc=25, fci=30),
        lambda: Steel(fy=370, fu=240),
        lambda: attrs.evolve(Steel(fy=240), allowable=300),
    ],
)
def test_python_callers_cannot_build_nonsense(make):
    with pytest.raises(InvalidValue):
        make()


@pytest.mark.parametrize("grade", ["K-300", "K300", "k 300"])
def test_k_grade(grade):
    assert Concrete(grade=grade).strength == pytest.approx(24.9)
