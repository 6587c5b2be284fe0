"""Elastic stresses anywhere on the span, summed by stage. Tension is positive."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from komposit_core.calculation.dimensions import Force, Length, Moment, Stress
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.figures import Curve, DepthDiagram
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics.composite_girder import Stage, bare_section, steel_stress
from komposit_core.mechanics.composite_girder.stresses import (
    stage_slab_stress,
    stage_slab_stress_with_force,
    stage_steel_stress_with_force,
)
from komposit_core.mechanics.floor.along_span import Place, place_at, worst_place
from komposit_core.mechanics.floor.loading import (
    ServiceLoads,
    at_section,
    beam_service_moments,
    has_uniform_loads,
)
from komposit_core.mechanics.floor.sections import CompositeSection
from komposit_core.mechanics.floor.tendon import ExternalTendon, external_eccentricity
from komposit_core.model.floor_beam import FloorBeam

_DEAD, _SUPERIMPOSED, _LIVE = (Phrase(f"case_{case}") for case in ("dead", "superimposed", "live"))
_TENDON = Phrase("external_tendon_stage")
_FIBRES = ("slab_top", "slab_bottom", "steel_top", "steel_bottom")
_LABELS = {**{name: f"girder_stress_{name}" for name in _FIBRES}, "plate": "cover_plate_stress"}
_AT_PEAK = {name: Symbol(f"f_{name}", Stress, label) for name, label in _LABELS.items()}
_ELSEWHERE = {
    name: Symbol(symbol.name, Stress, symbol.label, key=f"{symbol.key}_governing")
    for name, symbol in _AT_PEAK.items()
}
_IN_SLAB: dict[Symbol, tuple[AnyEquation, ...]] = {
    symbol: tuple(
        term.named(symbol.name, key=symbol.key, label=symbol.label)
        for term in (stage_slab_stress, stage_slab_stress_with_force)
    )
    for name in _FIBRES[:2]
    for symbol in (_AT_PEAK[name], _ELSEWHERE[name])
}


@equation("M_P")
def external_tendon_moment(P: Force, e: Length) -> Moment:
    return -P * e


class ElasticBeam(NamedTuple):
    """A beam in service. Without `plated` and `tendon` it is the beam before strengthening."""

    beam: FloorBeam
    loads: ServiceLoads
    peak: float
    """Where the moment is greatest."""
    plain: CompositeSection
    plated: CompositeSection | None = None
    tendon: ExternalTendon | None = None

    @property
    def reach(self) -> tuple[float, float] | None:
        if self.tendon:
            return self.tendon.path.x_1, self.tendon.path.x_2
        plate = self.beam.cover_plate
        return plate.working_length(self.beam.span) if plate and self.plated else None

    def worst(self, value: Callable[[Sheet, Place], float]) -> Place:
        """Where `value` is greatest. It is worked on a sheet that no one reads."""
        reach = self.reach
        first = place_at(self.peak, reach)
        if reach is None and has_uniform_loads(self.loads.loading):
            return first
        breaks = self.loads.total.breaks(self.beam.span)
        breaks += self.tendon.path.breaks if self.tendon else []
        scratch = Sheet()
        return worst_place(lambda place: value(scratch, place), first, breaks, reach)[1]

    def stages(
        self, sheet: Sheet, place: Place, in_slab: bool = False, stressing: bool = False
    ) -> list[Stage]:
        """In service; or at `stressing`, with the initial force and no live load."""
        loads, plain, plate = self.loads, self.plain, self.beam.cover_plate
        M_D, M_SD, M_L = sheet.part(beam_service_moments, loads, place.x)
        early = late = plain.full if in_slab else plain.effective
        if self.plated and place.is_strengthened:
            late = self.plated.full if in_slab else self.plated.effective
        stages = []
        if loads.dead:
            stages.append(
                Stage(_DEAD, early if self.beam.shored else bare_section(plain.steel), M_D)
            )
        if loads.superimposed:
            shared = plate is not None and plate.before_superimposed
            stages.append(Stage(_SUPERIMPOSED, late if shared else early, M_SD))
        if self.tendon and place.is_strengthened:
            P = self.tendon.P_i if stressing else self.tendon.P
            y_p = self.tendon.path.shown_height(sheet, place.x)
            e = sheet.step(external_eccentricity, early.y, y_p)
            stages.append(Stage(_TENDON, early, sheet.step(external_tendon_moment, P, e), -P))
        if not stressing:
            stages.append(Stage(_LIVE, late, M_L))
        return stages

    def greatest_stress(
        self, sheet: Sheet, fibre: str, sign: int, stressing: bool = False
    ) -> tuple[float, Place]:
        """The greatest tension (`sign` 1) or compression (-1) as a magnitude, and its place.

        `fibre` is slab_top, slab_bottom, steel_top, steel_bottom or plate.
        """

        def stress(sheet: Sheet, place: Place) -> float:
            stages = self.stages(sheet, place, fibre.startswith("slab"), stressing)
            return sign * _stress(sheet, self, _ELSEWHERE[fibre], fibre, stages)

        at_peak = sheet.part(beam_service_stresses, self)
        place = self.worst(stress)
        if not stressing and place == place_at(self.peak, self.reach) and fibre in at_peak:
            return max(0.0, sign * at_peak[fibre]), place
        state = Phrase("beam_at_stressing") if stressing else Phrase("beam_in_service")
        sheet.note(Phrase("beam_stress_peaks", state=state, place=at_section(place.x)))
        return max(0.0, stress(sheet, place)), place


def beam_service_stresses(sheet: Sheet, state: ElasticBeam) -> Mapping[str, float]:
    """By fibre, at the greatest moment. A part: call it through `sheet.part`."""
    place = place_at(state.peak, state.reach)
    in_steel = in_slab = state.stages(sheet, place)
    if any(s and s.effective is not s.full for s in (state.plain, state.plated)):
        in_slab = state.stages(sheet, place, in_slab=True)
    fibres = (*_FIBRES, "plate") if state.plated and place.is_strengthened else _FIBRES
    stresses = {
        fibre: _stress(
            sheet, state, _AT_PEAK[fibre], fibre, in_slab if fibre.startswith("slab") else in_steel
        )
        for fibre in fibres
    }
    sheet.figure(_stress_diagram, state, in_steel, in_slab)
    return stresses


def _stress(
    sheet: Sheet, state: ElasticBeam, symbol: Symbol, fibre: str, stages: Sequence[Stage]
) -> float:
    slab = state.plain.slab
    if fibre.startswith("slab"):
        y = slab.D_t if fibre == "slab_top" else slab.D_t - slab.t_c
        bending, with_force = _IN_SLAB[symbol]
        if state.tendon:
            rows = [(name, (N, s.A, M, s.y, y, s.n, s.I)) for name, s, M, N in stages if s.n]
            return sheet.total(with_force, rows)
        return sheet.total(
            bending, [(name, (M, s.y, y, s.n, s.I)) for name, s, M, _ in stages if s.n]
        )
    if fibre == "plate" and state.plated:
        carried = [stage for stage in stages if stage.section is state.plated.effective]
        return steel_stress(sheet, symbol, carried, state.plated.steel.soffit)
    return steel_stress(sheet, symbol, stages, state.plain.steel.d if fibre == "steel_top" else 0.0)


def _stress_diagram(
    state: ElasticBeam, in_steel: Sequence[Stage], in_slab: Sequence[Stage]
) -> DepthDiagram:
    d, slab = state.plain.steel.d, state.plain.slab
    underside = slab.D_t - slab.t_c
    kinks = sorted(s.section.y for s in in_slab if underside < s.section.y < slab.D_t)

    def stress(stage: Stage, y: float) -> float:
        _, s, M, N = stage
        f = stage_steel_stress_with_force(N, s.A, M, s.y, y, s.I)
        if y <= d:
            return f
        return 0.0 if s.n is None else (f if state.tendon else min(f, 0.0)) / s.n

    def points(steel: Sequence[Stage], concrete: Sequence[Stage]) -> list[tuple[float, float]]:
        # Just above the underside, which may be the very height of the top of the steel.
        heights = (underside + 1e-6, *kinks, slab.D_t)
        return [
            *((y, sum(stress(stage, y) for stage in steel)) for y in (0.0, d)),
            *((y, 0.0) for y in (d, underside)),
            *((y, sum(stress(stage, y) for stage in concrete)) for y in heights),
        ]

    curves = [Curve(a.name, points([a], [b])) for a, b in zip(in_steel, in_slab, strict=True)]
    if len(curves) > 1:
        curves.append(Curve(Phrase("girder_stages_together"), points(in_steel, in_slab)))
    return DepthDiagram(Phrase("girder_stresses_by_stage"), Stress, curves)
