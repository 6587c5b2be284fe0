"""Where the tendon runs, and how far from the ends a pretensioned one takes hold."""

from komposit_core.calculation.dimensions import Area, Length, Number
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress import drawings
from komposit_core.model.precast_girder import PrecastGirder
from komposit_core.model.tendon import Tendon

_SMALLEST_STRAND = 7.8  # 5/16 in, however it is rounded
_AREA = Symbol("A_ps", Area, "prestressing_area")
_HEIGHT = Symbol("y_p", Length, "tendon_centroid_height")


@equation("A_ps")
def prestressing_area(N: Number, A_strand: Area) -> Area:
    return N * A_strand


@equation("y_p")
def parabola_height(y_mid: Length, y_end: Length, x: Length, L: Length) -> Length:
    return y_mid + (y_end - y_mid) * (1 - 2 * x / L) ** 2


@equation("y_p")
def harp_height(y_mid: Length, y_end: Length, x: Length, L: Length, a: Length) -> Length:
    return y_mid + (y_end - y_mid) * max(1 - min(x, L - x) / a, 0)


@equation("theta")
def parabola_slope(y_mid: Length, y_end: Length, x: Length, L: Length) -> Number:
    return 4 * (y_end - y_mid) * abs(L - 2 * x) / L**2


@equation("theta")
def harp_slope(y_mid: Length, y_end: Length, a: Length) -> Number:
    return (y_end - y_mid) / a


@equation("l_t")
def strand_transfer_length(d_b: Length) -> Length:
    return 50 * d_b


@equation("d_b", key="d_b_wire")
def wire_as_strand(d_wire: Length) -> Length:
    return 2 * d_wire


def is_harped(tendon: Tendon) -> bool:
    return tendon.profile not in ("straight", "parabolic")


def precast_tendon(sheet: Sheet, girder: PrecastGirder) -> float:
    """A_ps."""
    tendon = girder.tendon
    if is_harped(tendon) and tendon.deviator is None:
        sheet.assume(
            Phrase("hold_down_assumed", a=drawings.mm(tendon.deviator_distance(girder.span)))
        )
    sheet.figure(drawings.elevation, girder, height_at)
    if tendon.strands is None:
        return sheet.given(_AREA, tendon.steel_area)
    return sheet.step(prestressing_area, tendon.strands, tendon.strand_area or 0.0)


def height_at(sheet: Sheet, girder: PrecastGirder, x: float) -> float:
    tendon, L = girder.tendon, girder.span
    if tendon.profile == "straight" or x == L / 2:
        return sheet.given(_HEIGHT, tendon.height)
    if tendon.profile == "parabolic":
        return sheet.step(parabola_height, tendon.height, tendon.anchorage_height, x, L)
    a = tendon.deviator_distance(L)
    return sheet.step(harp_height, tendon.height, tendon.anchorage_height, x, L, a)


def slope_at(sheet: Sheet, girder: PrecastGirder, x: float) -> float:
    """Its magnitude. At a hold-down, that of the level side."""
    tendon, L = girder.tendon, girder.span
    if tendon.profile == "parabolic":
        return sheet.step(parabola_slope, tendon.height, tendon.anchorage_height, x, L)
    a = tendon.deviator_distance(L)
    if is_harped(tendon) and min(x, L - x) < a - 1e-6:
        return sheet.step(harp_slope, tendon.height, tendon.anchorage_height, a)
    return 0.0


def kinks(girder: PrecastGirder) -> list[float]:
    """Distances from an end."""
    return [girder.tendon.deviator_distance(girder.span)] if is_harped(girder.tendon) else []


def transfer_length(sheet: Sheet, girder: PrecastGirder) -> float:
    """Zero for an anchored tendon."""
    if girder.is_post_tensioned:
        return 0.0
    sheet.need(girder.tendon.method, "tendon.method")
    return sheet.part(strand_transfer, sheet.need(girder.tendon.size, "tendon.size"))


def strand_transfer(sheet: Sheet, d_b: float) -> float:
    sheet.assume(Phrase("strand_is_bonded_throughout"))
    return sheet.step(strand_transfer_length, bond_diameter(sheet, d_b))


def bond_diameter(sheet: Sheet, size: float) -> float:
    """That of the strand which takes hold as this steel does. Wire needs 100 diameters, not 50."""
    if size >= _SMALLEST_STRAND:
        return size
    sheet.assume(Phrase("tendon_is_wire", size=drawings.mm(size)))
    return sheet.step(wire_as_strand, size)
