"""Rigid-plastic strength in sagging. The axis is found by force balance, wherever it falls."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from komposit_core.calculation.dimensions import Force, Length, Moment, Stress
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.figures import Curve, DepthDiagram
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.composite_girder.slab import EffectiveSlab, bar_layers
from komposit_core.mechanics.composite_girder.steel import Layer, SteelProperties

_THINNEST = 1e-9  # what rounding leaves of a layer that the axis only touches


class PlasticStrength(NamedTuple):
    M_p: float
    D_p: float
    """From the top of the slab (of the steel, without one) down to the axis. Under a partial
    connection it is the steel's own axis."""
    y_p: float
    """The height of that axis."""
    C: float
    """The net compression in the slab."""
    a: float
    """The depth of concrete in compression."""


_Block = tuple[Text, float, float, float, float]
"""(name, f, b, t, y): a rectangle under one stress, tension positive."""


@equation("C", key="C_plastic")
def plastic_compression(f: Stress, b: Length, t: Length) -> Force:
    return f * b * t


@equation("T", key="T_plastic")
def plastic_tension(f: Stress, b: Length, t: Length) -> Force:
    return f * b * t


@equation("P_y")
def girder_yield_force(f_y: Stress, b: Length, t: Length) -> Force:
    return f_y * b * t


@equation("M_p")
def plastic_block_moment(f: Stress, b: Length, t: Length, z: Length) -> Moment:
    return f * b * t * z


def steel_yield_force(sheet: Sheet, steel: SteelProperties) -> float:
    """The whole section at yield. A part: call it through `sheet.part`."""
    return sheet.total(girder_yield_force, [(s.name, (s.f_y, s.b, s.t)) for s in steel.layers])


def plastic_strength(
    sheet: Sheet,
    steel: SteelProperties,
    slab: EffectiveSlab | None = None,
    block_stress: float = 0.0,
    *,
    connection: float | None = None,
    tag: str = "",
) -> PlasticStrength:
    """M_p and D_p, with `tag` added to their names.

    Concrete in compression is at `block_stress`. `connection` is the most force that the slab can
    be given; with it, the slab's bars are left out. Without a slab it is the bare steel's strength.
    """
    concrete = slab.layers if slab else ()
    bars = bar_layers(sheet, slab) if slab and connection is None else []
    P_y = sum(f_y * b * t for _, b, t, _, f_y in steel.layers)
    limit = P_y if connection is None else min(connection, P_y)
    blocks, C, y_a, place = _slab_blocks(concrete, bars, block_stress, limit)
    y_p = y_a
    # Steel that changes from tension to compression counts twice in the balance.
    excess = (P_y - C) / 2 if C < P_y * (1 - 1e-12) else 0.0
    for name, b, t, y, f_y in steel.layers:
        above = min(t, excess / (f_y * b))
        if above > _THINNEST:
            excess -= f_y * b * above
            y_p, place = y + t / 2 - above, name
            blocks.append((name, -f_y, b, above, y_p + above / 2))
        if t - above > _THINNEST:
            blocks.append((name, f_y, b, t - above, y - above / 2))

    top, shown = slab.D_t if slab else steel.d, _named(tag)
    D_p = sheet.given(shown.axis, top - y_p, Phrase("plastic_axis_in", layer=place))
    pushing, pulling, rows = [], [], []
    for name, f, b, t, y in blocks:
        if f < 0:
            pushing.append((name, (-f, b, t)))
        elif f > 0:
            pulling.append((name, (f, b, t)))
        rows.append((name, (abs(f), b, t, abs(y - y_p))))
    compression = sheet.total(shown.compression, pushing)
    sheet.balance(_COMPRESSION, compression, _TENSION, sheet.total(shown.tension, pulling))
    M_p = sheet.total(shown.moment, rows)
    if slab:
        sheet.figure(_stress_blocks, blocks, bars, y_p)
    return PlasticStrength(M_p, D_p, y_p, C, top - y_a if slab else 0.0)


def _slab_blocks(
    concrete: Sequence[Layer], bars: Sequence[Layer], f_c: float, limit: float
) -> tuple[list[_Block], float, float, Text]:
    """Lower the axis through the slab until its net compression is `limit`, or the slab is spent.

    Returns the blocks, that compression, the axis's height, and what it lies in.
    """
    if not concrete:
        return [], 0.0, 0.0, ""
    net = -sum(bar.f_y * bar.b * bar.t for bar in bars)
    stresses = [bar.f_y for bar in bars]
    blocks, axis, place = [], 0.0, concrete[0].name
    for name, b, t, y, _ in concrete:
        top = axis = y + t / 2
        place = name
        stops = [(i, bar.y) for i, bar in enumerate(bars) if y - t / 2 < bar.y <= top]
        for index, level in (*stops, (None, y - t / 2)):
            drop = min(axis - level, (limit - net) / (f_c * b))
            net, axis = net + f_c * b * drop, axis - drop
            if index is None or axis > level + _THINNEST:
                break
            # At a layer of bars the axis waits, while their stress turns from tension.
            bar = bars[index]
            turn = min(2 * bar.f_y, (limit - net) / (bar.b * bar.t))
            net, stresses[index] = net + turn * bar.b * bar.t, bar.f_y - turn
            if turn < 2 * bar.f_y:
                place = bar.name
                break
        if top - axis > _THINNEST:
            blocks.append((name, -f_c, b, top - axis, (top + axis) / 2))
        if axis > y - t / 2 + _THINNEST:
            break
    blocks += [(bar.name, f, bar.b, bar.t, bar.y) for bar, f in zip(bars, stresses, strict=True)]
    return blocks, net, axis, place


class _Shown(NamedTuple):
    axis: Symbol
    compression: AnyEquation
    tension: AnyEquation
    moment: AnyEquation


_COMPRESSION, _TENSION = Symbol("C", Force), Symbol("T", Force)


@cache
def _named(tag: str) -> _Shown:
    suffix = f"_{tag}" if tag else ""
    return _Shown(
        Symbol(f"D_p{suffix}", Length, "plastic_axis_depth"),
        plastic_compression.named("C", key=f"C_plastic{suffix}"),
        plastic_tension.named("T", key=f"T_plastic{suffix}"),
        plastic_block_moment.named(f"M_p{suffix}"),
    )


def _stress_blocks(blocks: Sequence[_Block], bars: Sequence[Layer], y_p: float) -> DepthDiagram:
    bar_names = [bar.name for bar in bars]
    points: list[tuple[float, float]] = []
    for name, f, _, t, y in blocks:
        if name in bar_names:
            continue
        top, bottom = y + t / 2, y - t / 2
        if points and points[-1][0] - top > 1e-6:
            points += [(points[-1][0], 0.0), (top, 0.0)]
        points += [(top, f), (bottom, f)]
    curve = Curve(Phrase("plastic_moment"), points[::-1])
    return DepthDiagram(Phrase("plastic_blocks"), Stress, [curve], [(Phrase("plastic_axis"), y_p)])
