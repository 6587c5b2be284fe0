"""Ways to strengthen a floor beam that is already built, lightest first within each family."""

from collections.abc import Iterator
from math import hypot

from komposit_core.model.floor_beam import CoverPlate, FloorBeam
from komposit_core.model.tendon import Tendon
from komposit_core.studies.candidates import STEEL_DENSITY, Candidate, Limits, varied

PROFILES = ("straight", "triangular", "trapezoidal", "parabolic")

_MOST_STRANDS = 16
_STRESS_RATIOS = (0.65, 0.55, 0.45, 0.35)
_JACKING_MARGIN = 1.1
_PLATE_THICKNESSES = (6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 32.0)
_PLATE_LENGTHS = (0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
_USUAL_TENDON = Tendon(strands=2, size=12.7, grade=270, relaxation="low", height=-50.0, loss=0.2)


def strengthenings(beam: FloorBeam, limits: Limits) -> Iterator[list[Candidate]]:
    """The beam as it is, then a family for each tendon profile, and one of cover plates."""
    bare = varied(beam, tendon=None, cover_plate=None) or beam
    room = (limits.max_depth or float("inf")) - beam.section.plates.depth
    yield [Candidate(bare, 0.0, "kg", {}, "none")]
    for profile in PROFILES:
        yield list(_tendons(bare, beam.tendon or _USUAL_TENDON, profile, limits, room))
    early = bool(beam.cover_plate and beam.cover_plate.before_superimposed)
    yield sorted(_plates(bare, room, early), key=lambda each: each.weight)


def _tendons(
    beam: FloorBeam, model: Tendon, profile: str, limits: Limits, room: float
) -> Iterator[Candidate]:
    if -model.height > room:
        return
    is_draped = profile != "straight"
    end_height = model.anchorage_height
    if end_height <= model.height:
        end_height = float(round(beam.section.plates.depth / 2))
    shape = {"profile": profile, "end_height": end_height if is_draped else None, "deviator": None}
    for strands in range(1, (limits.max_strands or _MOST_STRANDS) + 1):
        steel = {"strands": strands} if model.strands else {"area": model.steel_area * strands / 4}
        for ratio in _STRESS_RATIOS:
            stress = float(round(ratio * model.tensile_strength))
            stresses = {
                "initial_stress": stress,
                "jacking_stress": float(round(stress * _JACKING_MARGIN)),
            }
            tendon = varied(model, **shape, **steel, **stresses)
            if tendon and (member := varied(beam, tendon=tendon)):
                weight = tendon.steel_area * _length(tendon, beam.span) * STEEL_DENSITY
                shown = {**steel, "initial_stress": stress, "height": tendon.height}
                shown |= {"end_height": end_height} if is_draped else {}
                changes = {
                    f"tendon.{key}": value for key, value in {"profile": profile, **shown}.items()
                }
                yield Candidate(member, weight, "kg", changes, profile)


def _length(tendon: Tendon, span: float) -> float:
    start, end = tendon.anchorages(span)
    L, sag = end - start, tendon.anchorage_height - tendon.height
    if tendon.profile == "parabolic":
        return L + 8 * sag**2 / (3 * L)
    run = tendon.deviator_distance(span)
    return L + 2 * (hypot(run, sag) - run)


def _plates(beam: FloorBeam, room: float, before_superimposed: bool) -> Iterator[Candidate]:
    for share in _PLATE_LENGTHS:
        start = float(round(beam.span * (1 - share) / 2, -1))
        extent = {"from_": start, "to": beam.span - start} if start else {}
        for width in map(float, range(50, int(beam.section.plates.b_bf) + 51, 25)):
            for thickness in (t for t in _PLATE_THICKNESSES if t <= room):
                keys = {"width": width, "thickness": thickness, **extent}
                plate = CoverPlate(**keys, before_superimposed=before_superimposed)
                if member := varied(beam, cover_plate=plate):
                    weight = width * thickness * (beam.span - 2 * start) * STEEL_DENSITY
                    changes = {
                        f"cover_plate.{key.rstrip('_')}": value for key, value in keys.items()
                    }
                    yield Candidate(member, weight, "kg", changes, "cover_plate")
