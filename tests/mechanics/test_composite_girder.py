"""The section mechanics against methods that share nothing with them."""

from itertools import pairwise
from math import pi

import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx

from komposit_core import Concrete, Deck, Sheet, Steel, composite_girder as girders
from komposit_core.model.section_table import tabulated_sections
from komposit_core.model.slab import SlabBars
from komposit_core.model.steel_section import (
    Flange,
    NamedSection,
    PlateGirder,
    RolledSection,
    Web,
)

STRIPS = 1500
grades = st.sampled_from([250, 345, 485])
flanges = st.builds(Flange, width=st.floats(150, 800), thickness=st.floats(8, 70), fy=grades)
webs = st.builds(Web, depth=st.floats(200, 2500), thickness=st.floats(6, 25), fy=grades)
welded = st.builds(PlateGirder, top_flange=flanges, web=webs, bottom_flange=flanges)
rolled = st.sampled_from([NamedSection(name=row.name) for row in tabulated_sections()])


@st.composite
def slabs(draw):
    thickness, ribs = draw(st.floats(120, 350)), draw(st.sampled_from([None, "across", "along"]))
    deck = ribs and Deck(depth=60, ribs=ribs, rib_width=140, pitch=300)
    solid = thickness - (60 if ribs else 0)
    bars = [
        SlabBars(area=draw(st.floats(200, 6000)), depth=share * solid, fy=400)
        for share in draw(st.sampled_from([(), (0.3,), (0.8, 0.25)]))
    ]
    haunch = draw(st.sampled_from([0, 60]))
    return girders.Slab(
        thickness=thickness, concrete=Concrete(fc=30), haunch=haunch, deck=deck, bars=tuple(bars)
    )


def built(section, slab, width, f_y=345):
    sheet = Sheet()
    steel = girders.steel_properties(sheet, section, Steel(fy=f_y))
    return sheet, steel, girders.effective_slab(sheet, slab, steel, width)


def strips(bottom, top, width, strength):
    """Rows of (height, area, strength). `width` may vary with the height."""
    edges = np.linspace(bottom, top, STRIPS + 1)
    y = (edges[1:] + edges[:-1]) / 2
    area = (width(y) if callable(width) else np.full(STRIPS, width)) * (top - bottom) / STRIPS
    return np.column_stack([y, area, np.full(STRIPS, strength)])


def steel_strips(section):
    b_tf, t_tf, D, t_w, b_bf, t_bf = section.plates
    if section.rolled:
        f_y, r = [345] * 3, section.rolled.root_radius
    else:
        f_y, r = [section.bottom_flange.fy, section.web.fy, section.top_flange.fy], 0

    def web(y):
        into_fillet = np.clip(r - np.minimum(y - t_bf, t_bf + D - y), 0, r)
        return t_w + 2 * (r - np.sqrt(r**2 - into_fillet**2))

    return np.vstack(
        [
            strips(0, t_bf, b_bf, f_y[0]),
            strips(t_bf, t_bf + D, web, f_y[1]),
            strips(t_bf + D, t_bf + D + t_tf, b_tf, f_y[2]),
        ]
    )


def concrete_strips(section, slab, width):
    soffit = section.plates.depth + slab.haunch
    ribs = slab.deck.depth if slab.deck else 0
    parts = [strips(soffit + ribs, soffit + slab.thickness, width, 25.5)]
    if slab.deck and slab.deck.ribs == "along":
        parts.append(strips(soffit, soffit + ribs, width * 140 / 300, 25.5))
    return np.vstack(parts)


@given(welded | rolled, slabs(), st.floats(300, 5000), st.floats(5, 30))
def test_elastic_section_agrees_with_strips(section, slab, width, n):
    steel, concrete = steel_strips(section), concrete_strips(section, slab, width)
    axis = 0.0
    for _ in range(40):
        rows = np.vstack([steel, concrete[concrete[:, 0] > axis] * (1, 1 / n, 1)])
        axis = np.average(rows[:, 0], weights=rows[:, 1])
    inertia = np.sum(rows[:, 1] * (rows[:, 0] - axis) ** 2)
    found = girders.transformed_section(*built(section, slab, width), n)
    # The table's inertias have three figures.
    assert (found.y, found.I) == approx((axis, inertia), rel=6e-3 if section.rolled else 1e-5)


@given(welded | rolled, slabs(), st.floats(300, 5000))
def test_plastic_moment_agrees_with_strips(section, slab, width):
    top = section.plates.depth + slab.haunch + slab.thickness
    bars = [(top - each.depth, each.area * width / 1000, 400) for each in slab.bars]
    steel, concrete = (
        np.vstack([steel_strips(section), *bars]),
        concrete_strips(section, slab, width),
    )

    def work(axis):
        in_steel = np.sum(steel[:, 1] * steel[:, 2] * abs(steel[:, 0] - axis))
        return in_steel + np.sum(concrete[:, 1] * 25.5 * np.maximum(concrete[:, 0] - axis, 0))

    # The upper-bound theorem: the true axis is the one about which the least work is done.
    low, high = 0, top
    while high - low > 1e-4:
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        low, high = (left, high) if work(left) > work(right) else (low, right)
    found = girders.plastic_strength(*built(section, slab, width), 25.5)
    assert found.M_p == approx(work(low), rel=2e-3 if section.rolled else 1e-5)
    assert work(top - found.D_p) == approx(work(low), rel=1e-3 if section.rolled else 1e-5)


SMALL = PlateGirder(
    top_flange=Flange(width=200, thickness=10),
    web=Web(depth=400, thickness=10),
    bottom_flange=Flange(width=200, thickness=10),
)
PLAIN = girders.Slab(thickness=200, concrete=Concrete(fc=30))


def test_axis_waits_at_a_layer_of_bars():
    # 2000 kN of steel. Concrete down to the bars gives 2100, so they pull 100 of their 400 kN.
    bars = (SlabBars(area=1000, depth=105, fy=400),)
    slab = girders.Slab(thickness=200, concrete=Concrete(fc=30), bars=bars)
    found = girders.plastic_strength(*built(SMALL, slab, 1000, 250), 20)
    assert (found.D_p, found.M_p) == approx((105, 2100e3 * 52.5 + 2000e3 * (410 - 105)))


def test_bars_by_size_are_their_area():
    def moment(**bars):
        layer = SlabBars(depth=160, fy=400, **bars)
        slab = girders.Slab(thickness=200, concrete=Concrete(fc=30), bars=(layer,))
        return girders.plastic_strength(*built(SMALL, slab, 1000), 20).M_p

    assert moment(diameter=16, spacing=200) == approx(moment(area=5 * 64 * pi))


def test_axis_in_a_fillet():
    sheet, steel, slab = built(NamedSection(name="WF 400x200x8x13"), PLAIN, 1000, 250)
    # The flange, and 60 mm2 more, are in compression.
    found = girders.plastic_strength(sheet, steel, slab, 25, connection=250 * (8412 - 2 * 2660))
    assert 213 < found.D_p < 213 + 60 / 8 / 2


def test_partial_connection():
    # 1500 kN in the slab leaves 250 kN, half the top flange, in compression.
    found = girders.plastic_strength(*built(SMALL, PLAIN, 1000, 250), 20, connection=1500e3)
    assert (found.a, found.C, found.D_p) == approx((75, 1500e3, 205))
    assert found.M_p == approx(1500e3 * (200 - 37.5) + 2000e3 * 210 - 2 * 250e3 * 2.5)


@given(welded | rolled, st.floats(500, 3000))
def test_more_connection_never_weakens(section, width):
    sheet, steel, slab = built(section, PLAIN, width)
    moments = [
        girders.plastic_strength(sheet, steel, slab, 25.5, connection=force).M_p
        for force in (0, 1e4, 1e5, 1e6, 1e7, 1e9)
    ]
    assert moments[0] == approx(girders.plastic_strength(sheet, steel).M_p)
    assert moments[-1] == approx(girders.plastic_strength(sheet, steel, slab, 25.5).M_p)
    assert all(a <= b * (1 + 1e-12) for a, b in pairwise(moments))


@given(welded, st.floats(500, 5000), st.floats(5, 30))
def test_stresses_balance_the_moment(section, width, n):
    sheet, steel, slab = built(section, PLAIN, width)
    composite = girders.transformed_section(sheet, steel, slab, n)
    stages = [
        girders.Stage("", girders.bare_section(steel), 2e8),
        girders.Stage("", composite, 5e8),
    ]
    f = girders.staged_stresses(sheet, steel, slab, stages)
    y, area, _ = steel_strips(section).T
    forces = area * np.interp(y, (0, steel.d), (f.steel_bottom, f.steel_top))
    y_c, area_c, _ = concrete_strips(section, PLAIN, width).T
    levels = (max(steel.d, composite.y), slab.D_t)
    in_slab = area_c * np.interp(y_c, levels, (f.slab_bottom, f.slab_top), left=0)
    assert forces.sum() == approx(-in_slab.sum(), rel=1e-4)
    assert -(forces @ y + in_slab @ y_c) == approx(7e8, rel=1e-3)


def test_cover_plate():
    sheet, steel, _ = built(SMALL, PLAIN, 1000, 250)
    plated = girders.with_cover_plate(sheet, steel, 200, 20, 250)
    thick = Flange(width=200, thickness=30)
    _, same, _ = built(
        PlateGirder(top_flange=SMALL.top_flange, web=SMALL.web, bottom_flange=thick), PLAIN, 1, 250
    )
    assert (plated.y_s + 20, plated.I_s, plated.S_bottom) == approx(
        (same.y_s, same.I_s, same.S_bottom)
    )
    assert girders.plastic_strength(sheet, plated).M_p == approx(
        girders.plastic_strength(sheet, same).M_p
    )


def test_published_properties_of_a_w21x50():
    inch = 25.4
    sizes = {"depth": 20.8, "flange_width": 6.53, "web_thickness": 0.38, "flange_thickness": 0.535}
    section = RolledSection(**{k: v * inch for k, v in sizes.items()}, area=14.7 * inch**2)
    sheet, steel, _ = built(section, PLAIN, 1000)
    lateral = girders.buckling_properties(sheet, steel)
    found = (steel.I_s / inch**4, lateral.I_y / inch**4, lateral.r_y / inch, lateral.C_w / inch**6)
    assert found == approx((984, 24.9, 1.30, 2570), rel=0.01)
    assert girders.plastic_section_modulus(sheet, steel) / inch**3 == approx(110, rel=0.01)


def test_area_below_that_of_the_plates_is_kept():
    section = RolledSection(
        depth=420, flange_width=200, web_thickness=10, flange_thickness=10, area=7900
    )
    sheet, steel, _ = built(section, PLAIN, 1000, 250)
    assert girders.steel_yield_force(sheet, steel) == approx(7900 * 250)


@pytest.mark.parametrize("row", tabulated_sections(), ids=lambda row: row.name)
def test_table_agrees_with_its_dimensions(row):
    y, area, _ = steel_strips(NamedSection(name=row.name)).T
    inertia = area @ (y - row.depth / 2) ** 2
    assert (row.area, row.mass, row.inertia) == approx(
        (area.sum(), area.sum() * 7.85e-3, inertia), rel=6e-3
    )


def test_elastic_properties_agree_with_sectionproperties():
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Material
    from sectionproperties.pre.library import i_section, rectangular_section

    steel, concrete = (Material(name, E, 0.2, 1, 1, "grey") for name, E in (("s", 8), ("c", 1)))
    girder = i_section(d=900, b=300, t_f=28, t_w=16, r=28, n_r=16, material=steel)
    slab = rectangular_section(d=200, b=1500, material=concrete).shift_section(-600, 900)
    reference = Section((girder + slab).create_mesh(0))
    reference.calculate_geometric_properties()
    section = RolledSection(
        depth=900, flange_width=300, web_thickness=16, flange_thickness=28, root_radius=28
    )
    found = girders.transformed_section(*built(section, PLAIN, 1500), 8)
    expected = (reference.get_ea() / 8, reference.get_c()[1], reference.get_eic()[0] / 8)
    assert found[:3] == approx(expected, rel=2e-4)
