from itertools import pairwise
from math import pi

import pytest
from hypothesis import given, strategies as st
from pytest import approx

from komposit_core.mechanics.prestress.stress_block import Zone
from komposit_core.mechanics.prestress.strips import strips_of, web_of
from komposit_core.model.precast_section import Outline
from support.precast import A_C, ACI, I_C, SNI, Y_C, beam, decked, shaped

I_SHAPE = {
    "shape": "I",
    "top_flange": "500x100 mm",
    "web": "700x200 mm",
    "bottom_flange": "600x200 mm",
    "top_taper": "60 mm",
    "bottom_taper": "150 mm",
}
TEE = {"shape": "T", "top_flange": "1200x100 mm", "web": "900x200 mm"}
PLANK = {"shape": "hollow-core", "width": "1.2 m", "depth": "600 mm", "cores": 4}


def rectangle(b, t, y):
    return b * t, y + t / 2, b * t**3 / 12


def triangle(b, t, centroid):
    return b * t / 2, centroid, b * t**3 / 36


def together(*pieces):
    A = sum(a for a, _, _ in pieces)
    y = sum(a * y for a, y, _ in pieces) / A
    return A, y, sum(i + a * (at - y) ** 2 for a, at, i in pieces)


def corners(*points):
    return [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in points]


BOX = {
    "shape": "polygon",
    "points": corners((0, -100), (0, 900), (800, 900), (800, -100), (0, -100)),
    "voids": [{"points": corners((100, 100), (700, 100), (700, 750), (100, 750))}],
}


@pytest.mark.parametrize(
    ("section", "pieces", "b_w"),
    [
        (
            I_SHAPE,
            [
                *(rectangle(600, 200, 0), rectangle(200, 700, 200), rectangle(500, 100, 900)),
                *(triangle(400, 150, 250), triangle(300, 60, 880)),
            ],
            200,
        ),
        (TEE, [rectangle(200, 900, 0), rectangle(1200, 100, 900)], 200),
        (
            {**TEE, "shape": "double-T", "web_bottom": "110 mm"},
            [rectangle(220, 900, 0), triangle(180, 900, 600), rectangle(1200, 100, 900)],
            240,  # a tenth of the depth up
        ),
        (
            {**PLANK, "core_diameter": "200 mm"},
            [rectangle(1200, 600, 0), (-4 * pi * 100**2, 300, -pi * 100**4)],
            400,
        ),
        (BOX, [rectangle(800, 1000, 0), rectangle(-600, 650, 200)], 200),
    ],
    ids=["I", "T", "double-T", "hollow-core", "polygon"],
)
def test_shapes_against_their_pieces(section, pieces, b_w):
    checked = shaped(section)
    assert (checked.A, checked.y_b, checked.I) == approx(together(*pieces))
    assert checked.b_w == approx(b_w)


def test_composite_section():
    checked = decked()
    assert (checked.n, checked.A_c, checked.y_c, checked.I_c) == approx((5 / 6, A_C, Y_C, I_C))


def test_a_haunch_lifts_the_slab_and_only_adds_weight():
    checked = decked(slab={"haunch": "50 mm"})
    assert checked.A_c == approx(A_C)
    assert checked.y_c == approx((400_000 * 500 + 250_000 * 1125) / A_C)
    assert checked.w_self_concrete == approx(7.5 + 0.5)


@pytest.mark.parametrize(
    ("code", "changes", "b_eff"),
    [
        (ACI, {}, 2000),
        (ACI, {"spacing": "4 m"}, 400 + 16 * 150),
        (ACI, {"span": "7 m"}, 1750),
        (SNI, {"span": "6 m"}, 400 + 1500),
    ],
)
def test_effective_width(code, changes, b_eff):
    assert decked(code, **changes).b_eff == b_eff


@pytest.mark.parametrize("code", [ACI, SNI])
@pytest.mark.parametrize(("width", "status"), [(2000, "pass"), (2001, "fail")])
def test_a_given_width_is_used_and_checked(code, width, status):
    checked = decked(code, slab={"effective_width": f"{width} mm"})
    assert (checked.b_eff, checked["effective-width"].status) == (width, status)


def test_kern_is_the_middle_third_of_a_rectangle():
    assert (beam().k_t, beam().k_b) == approx((1000 / 6, 1000 / 6))


def test_a_tapered_stem_meets_its_flange_at_the_top():
    half = [(50, 0), (100, 500), (600, 500), (600, 560)]
    strips = strips_of(Outline([*half, *((-x, y) for x, y in reversed(half))]))
    assert web_of(strips, 560)[1] == 500


@given(
    st.lists(st.tuples(st.integers(20, 900), st.integers(20, 400)), min_size=2, max_size=5),
    st.floats(0.01, 0.99),
)
def test_the_stress_block_holds_its_force_in_any_outline(steps, share):
    heights = [sum(rise for _, rise in steps[1 : n + 1]) for n in range(len(steps))]
    half = [(width, y) for (width, _), y in zip(steps, heights, strict=True)]
    strips, h = strips_of(Outline([*half, *((-x, y) for x, y in reversed(half))])), heights[-1]

    def area_above(level):
        area = 0
        for (x1, y1), (x2, y2) in pairwise(half):
            low = min(max(level, y1), y2)
            area += (x1 + (x2 - x1) * (low - y1) / (y2 - y1) + x2) * (y2 - low)
        return area

    a = Zone(h, strips, [40] * len(strips)).depth_for(share * 34 * area_above(0))
    assert area_above(h - a) == approx(share * area_above(0))
