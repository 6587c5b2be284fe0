"""Elastic stresses, summed over the stages of construction. Tension is positive."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Area,
    Force,
    Inertia,
    Length,
    Moment,
    Number,
    Stress,
)
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.figures import Curve, DepthDiagram
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.composite_girder.elastic import ElasticSection
from komposit_core.mechanics.composite_girder.slab import EffectiveSlab
from komposit_core.mechanics.composite_girder.steel import SteelProperties

_FIBRES = {
    name: Symbol(f"f_{name}", Stress, f"girder_stress_{name}")
    for name in ("slab_top", "slab_bottom", "steel_top", "steel_bottom")
}


class Stage(NamedTuple):
    """A sagging moment, and any axial tension, on the section that exists when they arrive."""

    name: Text
    section: ElasticSection
    M: float
    N: float = 0.0


class FibreStresses(NamedTuple):
    slab_top: float
    slab_bottom: float
    """Under the solid slab. Concrete below a stage's axis is cracked, and takes nothing from it."""
    steel_top: float
    steel_bottom: float


@equation("f")
def stage_steel_stress(M: Moment, y_0: Length, y: Length, I: Inertia) -> Stress:
    return M * (y_0 - y) / I


@equation("f")
def stage_slab_stress(M: Moment, y_0: Length, y: Length, n: Number, I: Inertia) -> Stress:
    return M * min(y_0 - y, 0) / (n * I)


@equation("f")
def stage_steel_stress_with_force(
    N: Force, A: Area, M: Moment, y_0: Length, y: Length, I: Inertia
) -> Stress:
    return N / A + M * (y_0 - y) / I


@equation("f")
def stage_slab_stress_with_force(
    N: Force, A: Area, M: Moment, y_0: Length, y: Length, n: Number, I: Inertia
) -> Stress:
    return (N / A + M * (y_0 - y) / I) / n


def steel_stress(sheet: Sheet, symbol: Symbol, stages: Sequence[Stage], y: float) -> float:
    """The stress in steel at the height y, shown as `symbol`."""
    if any(stage.N for stage in stages):
        with_force = [(name, (N, s.A, M, s.y, y, s.I)) for name, s, M, N in stages]
        return sheet.total(_shown_as(stage_steel_stress_with_force, symbol), with_force)
    rows = [(name, (M, s.y, y, s.I)) for name, s, M, _ in stages]
    return sheet.total(_shown_as(stage_steel_stress, symbol), rows)


def staged_stresses(
    sheet: Sheet,
    steel: SteelProperties,
    slab: EffectiveSlab,
    stages: Sequence[Stage],
    tag: str = "",
) -> FibreStresses:
    """f_slab_top, f_slab_bottom, f_steel_top and f_steel_bottom, with `tag` added to their names.

    The last is at the section's own soffit, above any cover plate. With an axial force the
    concrete is taken as uncracked, so that tension in it shows.
    """
    slab_top, slab_bottom, steel_top, steel_bottom = _symbols(tag)
    stresses = FibreStresses(
        _slab_stress(sheet, slab_top, stages, slab.D_t),
        _slab_stress(sheet, slab_bottom, stages, slab.D_t - slab.t_c),
        steel_stress(sheet, steel_top, stages, steel.d),
        steel_stress(sheet, steel_bottom, stages, 0.0),
    )
    sheet.figure(_stress_diagram, steel, slab, stages)
    return stresses


def _slab_stress(sheet: Sheet, symbol: Symbol, stages: Sequence[Stage], y: float) -> float:
    if any(stage.N for stage in stages):
        with_force = [(name, (N, s.A, M, s.y, y, s.n, s.I)) for name, s, M, N in stages if s.n]
        return sheet.total(_shown_as(stage_slab_stress_with_force, symbol), with_force)
    rows = [(name, (M, s.y, y, s.n, s.I)) for name, s, M, _ in stages if s.n]
    return sheet.total(_shown_as(stage_slab_stress, symbol), rows)


@cache
def _symbols(tag: str) -> tuple[Symbol, ...]:
    suffix = f"_{tag}" if tag else ""
    return tuple(Symbol(f.name + suffix, Stress, f.label) for f in _FIBRES.values())


@cache
def _shown_as(term: AnyEquation, symbol: Symbol) -> AnyEquation:
    return term.named(symbol.name, key=symbol.key, label=symbol.label)


def _stress_diagram(
    steel: SteelProperties, slab: EffectiveSlab, stages: Sequence[Stage]
) -> DepthDiagram:
    underside, has_force = slab.D_t - slab.t_c, any(stage.N for stage in stages)
    kinks = sorted(s.section.y for s in stages if underside < s.section.y < slab.D_t)

    def in_concrete(stage: Stage, y: float) -> float:
        _, s, M, N = stage
        if s.n is None:
            return 0.0
        if has_force:
            return stage_slab_stress_with_force(N, s.A, M, s.y, y, s.n, s.I)
        return stage_slab_stress(M, s.y, y, s.n, s.I)

    def curve(name: Text, acting: Sequence[Stage]) -> Curve:
        points = [
            (y, sum(stage_steel_stress_with_force(N, s.A, M, s.y, y, s.I) for _, s, M, N in acting))
            for y in (0.0, steel.d)
        ]
        points += [(steel.d, 0.0), (underside, 0.0)]
        for y in (underside, *kinks, slab.D_t):
            points.append((y, sum(in_concrete(stage, y) for stage in acting)))
        return Curve(name, points)

    curves = [curve(stage.name, [stage]) for stage in stages]
    if len(stages) > 1:
        curves.append(curve(Phrase("girder_stages_together"), stages))
    return DepthDiagram(Phrase("girder_stresses_by_stage"), Stress, curves)
