"""The steel section as a stack of rectangles, and its elastic properties."""

from collections.abc import Sequence
from math import pi, sqrt
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Inertia, Length, Number, SectionModulus
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.reuse import reused
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.materials import Steel
from komposit_core.model.steel_section import (
    NamedSection,
    PlateGirder,
    Plates,
    RolledSection,
    SteelSection,
)

TOP_FLANGE, WEB, BOTTOM_FLANGE = Phrase("top_flange"), Phrase("girder_web"), Phrase("bottom_flange")
TOP_FILLETS, BOTTOM_FILLETS = Phrase("top_fillets"), Phrase("bottom_fillets")
COVER_PLATE = Phrase("layer_cover_plate")

_DIMENSIONS = tuple(Symbol(name, Length) for name in ("d", "b_f", "t_w", "t_f", "r"))
_AREA = Symbol("A_s", Area, "girder_area")
_INERTIA = Symbol("I_s", Inertia, "girder_inertia")
_AS_GIVEN, _TABULATED = Phrase("as_given"), Phrase("from_section_table")


class Layer(NamedTuple):
    """A rectangle b wide and t thick, whose centre is at the height y."""

    name: Text
    b: float
    t: float
    y: float
    f_y: float = 0.0


class SteelProperties(NamedTuple):
    plates: Plates
    d: float
    """The height of the top of the steel."""
    soffit: float
    """Zero, or below it by the thickness of a cover plate."""
    A_s: float
    y_s: float
    I_s: float
    S_top: float
    S_bottom: float
    r: float
    """The root radius; zero for a welded section."""
    is_rolled: bool
    f_y_top: float
    f_y_web: float
    f_y_bottom: float
    layers: tuple[Layer, ...]
    """From the top down. They add up to A_s."""


@equation("d")
def girder_depth(t_tf: Length, D: Length, t_bf: Length) -> Length:
    return t_tf + D + t_bf


@equation("A_s")
def girder_area(b: Length, t: Length) -> Area:
    return b * t


@equation("y_s")
def girder_centroid(b: Length, t: Length, y: Length, A_s: Area) -> Length:
    return b * t * y / A_s


@equation("I_s")
def girder_inertia(b: Length, t: Length, y: Length, y_s: Length) -> Inertia:
    return b * t**3 / 12 + b * t * (y - y_s) ** 2


@equation("y_s")
def centroid_of_rolled_section(d: Length) -> Length:
    return d / 2


@equation("A_pl")
def area_of_plates(b_f: Length, t_f: Length, d: Length, t_w: Length) -> Area:
    return 2 * b_f * t_f + (d - 2 * t_f) * t_w


@equation("A_s")
def area_with_fillets(A_pl: Area, r: Length) -> Area:
    return A_pl + (4 - pi) * r**2


@equation("r", key="r_fillet")
def radius_from_area(A_s: Area, A_pl: Area) -> Length:
    return sqrt((A_s - A_pl) / (4 - pi))


@equation("t_r")
def fillet_layer_thickness(r: Length) -> Length:
    return 0.4467 * r


@equation("b_r")
def fillet_layer_width(t_w: Length, A_s: Area, A_pl: Area, t_r: Length) -> Length:
    return t_w + (A_s - A_pl) / (2 * t_r)


@equation("k_A")
def plate_width_scale(A_s: Area, A_pl: Area) -> Number:
    return A_s / A_pl


@equation("S_st")
def girder_top_modulus(I_s: Inertia, d: Length, y_s: Length) -> SectionModulus:
    return I_s / (d - y_s)


@equation("S_sb")
def girder_bottom_modulus(I_s: Inertia, y_s: Length) -> SectionModulus:
    return I_s / y_s


@equation("A_sp")
def plated_area(A_s: Area, b_p: Length, t_p: Length) -> Area:
    return A_s + b_p * t_p


@equation("y_sp")
def plated_centroid(A_s: Area, y_s: Length, b_p: Length, t_p: Length, A_sp: Area) -> Length:
    return (A_s * y_s - b_p * t_p**2 / 2) / A_sp


@equation("I_sp")
def plated_inertia(
    I_s: Inertia, A_s: Area, y_s: Length, y_sp: Length, b_p: Length, t_p: Length
) -> Inertia:
    return I_s + A_s * (y_s - y_sp) ** 2 + b_p * t_p**3 / 12 + b_p * t_p * (y_sp + t_p / 2) ** 2


def steel_properties(sheet: Sheet, section: SteelSection, steel: Steel) -> SteelProperties:
    """A part: call it through `sheet.part`."""
    return _properties(sheet, section, steel.fy)


@reused
def _properties(sheet: Sheet, section: SteelSection, f_y: float) -> SteelProperties:
    plates, rolled = section.plates, section.rolled
    grades: Sequence[float] = (f_y,) * 3
    if rolled is None:
        assert isinstance(section, PlateGirder)
        grades = [p.fy or f_y for p in (section.top_flange, section.web, section.bottom_flange)]
        d, r = sheet.step(girder_depth, plates.t_tf, plates.D, plates.t_bf), 0.0
        layers = _stack(plates, grades)
        A_s = sheet.total(girder_area, [(name, (b, t)) for name, b, t, _, _ in layers])
        y_s = sheet.total(girder_centroid, [(name, (b, t, y, A_s)) for name, b, t, y, _ in layers])
        I_s = _inertia_of(sheet, layers, y_s)
    else:
        source = _show_dimensions(sheet, section, rolled)
        A_s, r, layers = _rolled_stack(sheet, rolled, grades, source)
        d = rolled.depth
        y_s = sheet.step(centroid_of_rolled_section, d)
        if rolled.inertia is None:
            I_s = _inertia_of(sheet, layers, y_s)
        else:
            I_s = sheet.given(_INERTIA, rolled.inertia, source)
    S_top = sheet.step(girder_top_modulus, I_s, d, y_s)
    S_bottom = sheet.step(girder_bottom_modulus, I_s, y_s)
    top, web, bottom = grades
    return SteelProperties(
        plates, d, 0.0, A_s, y_s, I_s, S_top, S_bottom, r, bool(rolled), top, web, bottom, layers
    )


def with_cover_plate(
    sheet: Sheet, steel: SteelProperties, width: float, thickness: float, f_y: float
) -> SteelProperties:
    """The section with a plate under it. Heights keep their datum, so the plate's are negative."""
    A = sheet.step(plated_area, steel.A_s, width, thickness)
    y = sheet.step(plated_centroid, steel.A_s, steel.y_s, width, thickness, A)
    I = sheet.step(plated_inertia, steel.I_s, steel.A_s, steel.y_s, y, width, thickness)
    return steel._replace(
        soffit=-thickness,
        A_s=A,
        y_s=y,
        I_s=I,
        S_top=I / (steel.d - y),
        S_bottom=I / (y + thickness),
        layers=(*steel.layers, Layer(COVER_PLATE, width, thickness, -thickness / 2, f_y)),
    )


def _show_dimensions(sheet: Sheet, section: SteelSection, rolled: RolledSection) -> Text:
    """Returns the note that says where its area and inertia come from."""
    if not isinstance(section, NamedSection):
        return _AS_GIVEN
    if section.name != rolled.name:
        sheet.assume(Phrase("section_taken_as", typed=section.name, name=rolled.name))
    b_f, t_f, _, t_w, _, _ = rolled.plates
    sizes = (rolled.depth, b_f, t_w, t_f, rolled.root_radius or 0.0)
    sheet.table(_TABULATED, _DIMENSIONS, [(rolled.name or "", sizes)])
    return _TABULATED


def _rolled_stack(
    sheet: Sheet, rolled: RolledSection, grades: Sequence[float], source: Text
) -> tuple[float, float, tuple[Layer, ...]]:
    """The area, the root radius and the layers. Each pair of fillets becomes one rectangle."""
    plates, r = rolled.plates, rolled.root_radius or 0.0
    A_pl = sheet.step(area_of_plates, plates.b_tf, plates.t_tf, rolled.depth, plates.t_w)
    if rolled.area is None:
        A_s = sheet.step(area_with_fillets, A_pl, r)
    else:
        A_s = sheet.given(_AREA, rolled.area, source)
    if A_s <= A_pl:
        k = sheet.step(plate_width_scale, A_s, A_pl) if A_s < A_pl else 1.0
        return A_s, r, tuple(each._replace(b=k * each.b) for each in _stack(plates, grades))
    # A radius that is only inferred places the area, and earns no shorter web.
    t_r = sheet.step(fillet_layer_thickness, r or sheet.step(radius_from_area, A_s, A_pl))
    b_r = sheet.step(fillet_layer_width, plates.t_w, A_s, A_pl, t_r)
    top, web, bottom = _stack(plates, grades)
    reach = (plates.D - t_r) / 2
    layers = (
        top,
        Layer(TOP_FILLETS, b_r, t_r, web.y + reach, web.f_y),
        Layer(WEB, web.b, web.t - 2 * t_r, web.y, web.f_y),
        Layer(BOTTOM_FILLETS, b_r, t_r, web.y - reach, web.f_y),
        bottom,
    )
    return A_s, r, layers


def _stack(plates: Plates, grades: Sequence[float]) -> tuple[Layer, ...]:
    b_tf, t_tf, D, t_w, b_bf, t_bf = plates
    return (
        Layer(TOP_FLANGE, b_tf, t_tf, t_bf + D + t_tf / 2, grades[0]),
        Layer(WEB, t_w, D, t_bf + D / 2, grades[1]),
        Layer(BOTTOM_FLANGE, b_bf, t_bf, t_bf / 2, grades[2]),
    )


def _inertia_of(sheet: Sheet, layers: Sequence[Layer], y_s: float) -> float:
    return sheet.total(girder_inertia, [(name, (b, t, y, y_s)) for name, b, t, y, _ in layers])
