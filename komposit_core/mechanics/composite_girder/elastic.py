"""Transformed sections in sagging, in steel units. Concrete in tension and bars are left out."""

from functools import cache
from math import sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Inertia, Length, Number
from komposit_core.calculation.equation import condition, equation
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.composite_girder.slab import EffectiveSlab
from komposit_core.mechanics.composite_girder.steel import SteelProperties


class ElasticSection(NamedTuple):
    A: float
    y: float
    """The height of the neutral axis."""
    I: float
    n: float | None = None
    """None for the bare steel."""


@condition()
def axis_lies_in_slab(
    b_eff: Length, t_c: Length, n: Number, A_s: Area, D_t: Length, y_s: Length
) -> bool:
    return b_eff * t_c**2 / (2 * n) > A_s * (D_t - t_c - y_s)


@equation("c")
def compressed_slab_depth(n: Number, A_s: Area, b_eff: Length, D_t: Length, y_s: Length) -> Length:
    return n * A_s / b_eff * (sqrt(1 + 2 * b_eff * (D_t - y_s) / (n * A_s)) - 1)


@equation("A")
def transformed_girder_area(A_s: Area, b_eff: Length, t_c: Length, n: Number) -> Area:
    return A_s + b_eff * t_c / n


@equation("y")
def transformed_girder_axis(
    A_s: Area, y_s: Length, b_eff: Length, t_c: Length, n: Number, D_t: Length, A: Area
) -> Length:
    return (A_s * y_s + b_eff * t_c / n * (D_t - t_c / 2)) / A


@equation("I")
def transformed_girder_inertia(
    I_s: Inertia,
    A_s: Area,
    y: Length,
    y_s: Length,
    b_eff: Length,
    t_c: Length,
    n: Number,
    D_t: Length,
) -> Inertia:
    return I_s + A_s * (y - y_s) ** 2 + b_eff * t_c / n * (t_c**2 / 12 + (D_t - t_c / 2 - y) ** 2)


@equation("c_r")
def compressed_rib_depth(
    h_r: Length, n: Number, A: Area, b_rib: Length, D_t: Length, t_c: Length, y: Length
) -> Length:
    return min(h_r, n * A / b_rib * (sqrt(1 + 2 * b_rib * (D_t - t_c - y) / (n * A)) - 1))


@equation("y_r")
def top_of_ribs(D_t: Length, t_c: Length) -> Length:
    return D_t - t_c


class _Equations(NamedTuple):
    area: AnyEquation
    axis: AnyEquation
    inertia: AnyEquation


def bare_section(steel: SteelProperties) -> ElasticSection:
    return ElasticSection(steel.A_s, steel.y_s, steel.I_s)


def transformed_section(
    sheet: Sheet, steel: SteelProperties, slab: EffectiveSlab, n: float, tag: str = "n"
) -> ElasticSection:
    """The section for the modular ratio n. Its values are named by `tag`: A_n, y_n and I_n."""
    section, b, t_c, D_t = bare_section(steel), slab.b_eff, slab.t_c, slab.D_t
    if sheet.holds(axis_lies_in_slab, b, t_c, n, steel.A_s, D_t, steel.y_s):
        c = sheet.step(_cracked_depth(tag), n, steel.A_s, b, D_t, steel.y_s)
        return _with_block(sheet, _named(tag, t_c=f"c_{tag}"), section, b, c, n, D_t)
    if len(slab.layers) == 1:
        return _with_block(sheet, _named(tag), section, b, t_c, n, D_t)
    solid, ribs = f"{tag}0", slab.layers[1]
    section = _with_block(sheet, _named(solid), section, b, t_c, n, D_t)
    c_r = sheet.step(_rib_depth(tag), ribs.t, n, section.A, ribs.b, D_t, t_c, section.y)
    so_far = {"A_s": f"A_{solid}", "y_s": f"y_{solid}", "I_s": f"I_{solid}"}
    equations = _named(tag, b_eff="b_rib", t_c="c_r", D_t="y_r", **so_far)
    return _with_block(sheet, equations, section, ribs.b, c_r, n, sheet.step(top_of_ribs, D_t, t_c))


def _with_block(
    sheet: Sheet, shown: _Equations, base: ElasticSection, b: float, t: float, n: float, top: float
) -> ElasticSection:
    A = sheet.step(shown.area, base.A, b, t, n)
    y = sheet.step(shown.axis, base.A, base.y, b, t, n, top, A)
    return ElasticSection(
        A, y, sheet.step(shown.inertia, base.I, base.A, y, base.y, b, t, n, top), n
    )


def _ratio_symbol(tag: str) -> str:
    return "n_L" if tag.startswith("3n") else "n"


@cache
def _named(tag: str, **renames: str) -> _Equations:
    renames |= {"A": f"A_{tag}", "y": f"y_{tag}", "n": _ratio_symbol(tag)}
    equations: list[AnyEquation] = [
        transformed_girder_area,
        transformed_girder_axis,
        transformed_girder_inertia,
    ]
    return _Equations(
        *(
            each.named(
                f"{each.name}_{tag}", **{k: renames[k] for k in each.arguments & renames.keys()}
            )
            for each in equations
        )
    )


@cache
def _cracked_depth(tag: str) -> AnyEquation:
    return compressed_slab_depth.named(f"c_{tag}", n=_ratio_symbol(tag))


@cache
def _rib_depth(tag: str) -> AnyEquation:
    renames = {"A": f"A_{tag}0", "y": f"y_{tag}0", "n": _ratio_symbol(tag)}
    return compressed_rib_depth.named("c_r", key=f"c_r_{tag}", **renames)
