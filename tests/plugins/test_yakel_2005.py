from functools import partial

import pytest
from pytest import approx

from support import Checked
from support.girders import D_P, GIRDER, M_P, SLENDER, plates

yakel = partial(Checked, GIRDER, "yakel-2005")


def test_no_reduction_up_to_a_ratio_of_one():
    assert (yakel().ductility_ratio, yakel().M_n) == approx((D_P * 6.5 / 1200, M_P))
    below_the_pole = yakel(slab={"concrete": {"fc": "50 MPa"}})
    assert below_the_pole.ductility_ratio < 0.5 and below_the_pole.r == 0


@pytest.mark.parametrize(
    ("f_y", "alpha", "divisor"), [(250, 6.5, 50), (345, 8.7, 50), (485, 7.5, 30)]
)
def test_both_categories_in_each_grade(f_y, alpha, divisor):
    # A slab that balances 20 000 mm2 of steel leaves half the top flange in compression.
    def at(area):
        width = f"{area * f_y / 4250:.4f} mm"
        return yakel(steel=f"{f_y} MPa", slab={"effective_width": width})

    x = 209 * alpha / 1200
    assert (at(20_800).D_p, at(20_800).r) == approx((209, (x - 1) / (10 * x - 5)))
    low = at(19_200)
    assert (low.D_p, low.M_n) == approx((211, low.M_p * (1 - 211 * alpha / 1200 / divisor)))


@pytest.mark.parametrize(
    ("steel", "status"), [("50 ksi", "pass"), ("BJ 37", "unchecked"), ("BJ 55", "unchecked")]
)
def test_only_its_three_grades(steel, status):
    girder = yakel(steel=steel)
    assert girder["positive-flexure"].status == girder["ductility"].status == status


def test_failures():
    assert yakel(loads={"live": "45 kN/m"})["positive-flexure"].status == "fail"
    assert yakel(slab={"effective_width": "3 m"})["effective-width"].status == "fail"
    brittle = yakel(
        section=plates(web="960x25", bottom="800x60"), slab={"effective_width": "500 mm"}
    )
    assert (brittle["ductility"].status, brittle["positive-flexure"].status) == (
        "fail",
        "unchecked",
    )


def test_the_web_must_be_compact():
    assert yakel(**SLENDER)["positive-flexure"].reason.key == "method_needs_compact_web"


def test_a_continuous_span_is_capped():
    girder = yakel(continuous=True, effective_span="14 m")
    assert girder.M_n == approx(1.3 * girder.M_y) and girder.M_n < M_P
