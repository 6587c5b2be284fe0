"""Where an external tendon runs."""

from typing import NamedTuple

from komposit_core.calculation.dimensions import Length
from komposit_core.calculation.equation import equation
from komposit_core.calculation.figures import Drawing, Point, Shape
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.floor_beam import FloorBeam
from komposit_core.model.tendon import Tendon


@equation("y_p")
def draped_tendon_height(
    y_m: Length, y_e: Length, x: Length, x_1: Length, x_2: Length, a: Length
) -> Length:
    return y_m + (y_e - y_m) * max(1 - min(x - x_1, x_2 - x) / a, 0)


@equation("y_p")
def parabolic_external_height(
    y_m: Length, y_e: Length, x: Length, x_1: Length, x_2: Length
) -> Length:
    return y_m + (y_e - y_m) * ((2 * x - x_1 - x_2) / (x_2 - x_1)) ** 2


class TendonPath(NamedTuple):
    profile: str
    x_1: float
    x_2: float
    """The anchorages."""
    y_m: float
    y_e: float
    """Heights at its middle and at its ends."""
    a: float
    """From an anchorage to the nearer deviator."""

    @classmethod
    def of(cls, tendon: Tendon, span: float) -> "TendonPath":
        profile = tendon.profile if tendon.profile in ("straight", "parabolic") else "draped"
        heights = tendon.height, tendon.anchorage_height
        return cls(profile, *tendon.anchorages(span), *heights, tendon.deviator_distance(span))

    @property
    def breaks(self) -> list[float]:
        deviators = [self.x_1 + self.a, self.x_2 - self.a] if self.profile == "draped" else []
        return [self.x_1, *deviators, self.x_2]

    def height(self, x: float) -> float:
        profile, x_1, x_2, y_m, y_e, a = self
        if profile == "parabolic":
            return parabolic_external_height(y_m, y_e, x, x_1, x_2)
        return draped_tendon_height(y_m, y_e, x, x_1, x_2, a)

    def shown_height(self, sheet: Sheet, x: float) -> float:
        profile, x_1, x_2, y_m, y_e, a = self
        if profile == "straight":
            return y_m
        if profile == "parabolic":
            return sheet.step(parabolic_external_height, y_m, y_e, x, x_1, x_2)
        return sheet.step(draped_tendon_height, y_m, y_e, x, x_1, x_2, a)

    def has_closed_form(self, span: float) -> bool:
        """Centred on the span, and reaching the supports unless it is straight."""
        is_centred = abs(self.x_1 + self.x_2 - span) < 1e-6
        return is_centred and (self.profile == "straight" or self.x_1 == 0)


def tendon_elevation(beam: FloorBeam, path: TendonPath, y_0: float) -> Drawing:
    L, d = beam.span, beam.section.plates.depth
    soffit = d + beam.slab.haunch

    def band(bottom: float, top: float) -> list[Point]:
        return [(0.0, bottom), (L, bottom), (L, top), (0.0, top)]

    places = path.breaks
    if path.profile == "parabolic":
        places = [path.x_1 + (path.x_2 - path.x_1) * step / 24 for step in range(25)]
    shapes = [
        Shape("concrete", band(soffit, soffit + beam.slab.thickness)),
        Shape("steel", band(0.0, d)),
        Shape("tendon", [(x, path.height(x)) for x in places]),
    ]
    lowest = min(path.y_m, 0.0)
    measures = [((path.x_1, lowest), (path.x_2, lowest))]
    levels = [(Phrase("beam_neutral_axis"), y_0)]
    return Drawing(Phrase("external_tendon_figure"), shapes, levels, measures, to_scale=False)
