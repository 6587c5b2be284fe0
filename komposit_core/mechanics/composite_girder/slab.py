"""The part of the slab that works with the girder."""

from math import pi
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Length, exact
from komposit_core.calculation.equation import equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.composite_girder.steel import Layer, SteelProperties
from komposit_core.model.slab import Slab

SLAB, RIBS = Phrase("layer_slab"), Phrase("layer_ribs")


class EffectiveSlab(NamedTuple):
    slab: Slab
    b_eff: float
    t_c: float
    """The solid concrete: above the ribs, where there is a deck."""
    D_t: float
    """The height of the top of the slab."""
    A_c: float
    layers: tuple[Layer, ...]
    """The concrete that counts: the solid slab, then any ribs that run along the girder."""


@equation("D_t")
def composite_depth(d: Length, t_h: Length, t_s: Length) -> Length:
    return d + t_h + t_s


@equation("t_c")
def solid_slab_thickness(t_s: Length, h_r: Length) -> Length:
    return t_s - h_r


@equation("b_rib")
def width_of_ribs(b_eff: Length, w_r: Length, s_r: Length) -> Length:
    return b_eff * w_r / s_r


@equation("A_c")
def effective_slab_area(b_eff: Length, t_c: Length) -> Area:
    return b_eff * t_c


@equation("A_c")
def effective_area_with_ribs(b_eff: Length, t_c: Length, b_rib: Length, h_r: Length) -> Area:
    return b_eff * t_c + b_rib * h_r


@equation("t_bar")
def bars_as_sheet(d_b: Length, s_b: Length) -> Length:
    return pi * d_b**2 / (4 * s_b)


def effective_slab(sheet: Sheet, slab: Slab, steel: SteelProperties, b_eff: float) -> EffectiveSlab:
    """A part: call it through `sheet.part`. The width is each code's own."""
    D_t = sheet.step(composite_depth, steel.d, slab.haunch, slab.thickness)
    deck, t_c = slab.deck, slab.thickness
    if deck is not None:
        t_c = exact(sheet.step(solid_slab_thickness, t_c, deck.depth))
    solid = Layer(SLAB, b_eff, t_c, D_t - t_c / 2)
    if deck is not None and deck.ribs == "along":
        if deck.mean_rib_width and deck.pitch:
            b_rib = sheet.step(width_of_ribs, b_eff, deck.mean_rib_width, deck.pitch)
            A_c = sheet.step(effective_area_with_ribs, b_eff, t_c, b_rib, deck.depth)
            ribs = Layer(RIBS, b_rib, deck.depth, D_t - t_c - deck.depth / 2)
            return EffectiveSlab(slab, b_eff, t_c, D_t, A_c, (solid, ribs))
        sheet.assume(Phrase("ribs_of_unknown_width"))
    A_c = sheet.step(effective_slab_area, b_eff, t_c)
    return EffectiveSlab(slab, b_eff, t_c, D_t, A_c, (solid,))


def bar_layers(sheet: Sheet, slab: EffectiveSlab) -> list[Layer]:
    """Each layer of bars as a sheet of the same area, from the top down."""
    layers = []
    for number, bars in enumerate(sorted(slab.slab.bars or (), key=lambda b: b.depth), 1):
        if bars.diameter and bars.spacing:
            t = sheet.step(bars_as_sheet, bars.diameter, bars.spacing)
        else:
            t = (bars.area or 0.0) / 1000
        name = Phrase("layer_bars", number=number)
        layers.append(Layer(name, slab.b_eff, t, slab.D_t - bars.depth, bars.fy))
    return layers
