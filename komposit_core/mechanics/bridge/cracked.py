"""The section in hogging: the steel and the slab's bars, with no concrete."""

from collections.abc import Sequence
from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Force, Inertia, Length
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import composite_girder
from komposit_core.mechanics.bridge.sections import Sections
from komposit_core.mechanics.composite_girder import ElasticSection, Layer, plastic

_STEEL = Phrase("bridge_stage_steel")
_AXIS = Symbol("y_p", Length, "hogging_plastic_axis", key="y_p_hogging")
_COMPRESSION, _TENSION = Symbol("C", Force), Symbol("T", Force)
_compression = plastic.plastic_compression.named("C", key="C_hogging")
_tension = plastic.plastic_tension.named("T", key="T_hogging")
_moment = plastic.plastic_block_moment.named("M_p", key="M_p_hogging")


class CrackedSection(NamedTuple):
    elastic: ElasticSection
    A_r: float
    bars: Sequence[Layer]
    """Each layer as a sheet, from the top down."""


class HoggingPlastic(NamedTuple):
    M_p: float
    D_cp: float


@equation("A_r")
def slab_bar_area(b_eff: Length, t_bar: Length) -> Area:
    return b_eff * t_bar


@equation("y_cr", key="y_hogging")
def cracked_girder_axis(A: Area, y: Length, A_s: Area, A_r: Area) -> Length:
    return A * y / (A_s + A_r)


@equation("I_cr", key="I_hogging")
def cracked_girder_inertia(I_0: Inertia, A: Area, y: Length, y_cr: Length) -> Inertia:
    return I_0 + A * (y - y_cr) ** 2


@equation("D_cp", key="D_cp_hogging")
def hogging_plastic_web(y_p: Length, t_bf: Length, D: Length) -> Length:
    return min(max(y_p - t_bf, 0), D)


def hogging_section(sheet: Sheet, sections: Sections) -> CrackedSection:
    """A part: call it through `sheet.part`."""
    steel, bars = sections.steel, composite_girder.bar_layers(sheet, sections.slab)
    if not bars:
        sheet.assume(Phrase("hogging_has_no_bars"))
        return CrackedSection(sections.bare, 0.0, bars)
    A_r = sheet.total(slab_bar_area, [(bar.name, (bar.b, bar.t)) for bar in bars])
    parts = [(bar.name, 0.0, bar.b * bar.t, bar.y) for bar in bars]
    parts.append((_STEEL, steel.I_s, steel.A_s, steel.y_s))
    y_cr = sheet.total(cracked_girder_axis, [(n, (A, y, steel.A_s, A_r)) for n, _, A, y in parts])
    I_cr = sheet.total(cracked_girder_inertia, [(n, (I, A, y, y_cr)) for n, I, A, y in parts])
    return CrackedSection(ElasticSection(steel.A_s + A_r, y_cr, I_cr), A_r, bars)


def hogging_plastic(sheet: Sheet, sections: Sections) -> HoggingPlastic:
    """Everything at yield, in tension above the axis. A part: call it through `sheet.part`."""
    layers = [*sheet.part(hogging_section, sections).bars, *sections.steel.layers]
    remaining, y_p = sum(f_y * b * t for _, b, t, _, f_y in layers) / 2, layers[0].y
    above, below = [], []
    for name, b, t, y, f_y in layers:
        pulled = min(t, remaining / (f_y * b))
        if pulled > 1e-9:
            remaining, y_p = remaining - f_y * b * pulled, y + t / 2 - pulled
            above.append(Layer(name, b, pulled, y_p + pulled / 2, f_y))
        if t - pulled > 1e-9:
            below.append(Layer(name, b, t - pulled, y - pulled / 2, f_y))
    sheet.given(_AXIS, y_p)
    C = sheet.total(_compression, [(name, (f, b, t)) for name, b, t, _, f in below])
    T = sheet.total(_tension, [(name, (f, b, t)) for name, b, t, _, f in above])
    sheet.balance(_COMPRESSION, C, _TENSION, T)
    M_p = sheet.total(_moment, [(n, (f, b, t, abs(y - y_p))) for n, b, t, y, f in above + below])
    plates = sections.steel.plates
    return HoggingPlastic(M_p, sheet.step(hogging_plastic_web, y_p, plates.t_bf, plates.D))
