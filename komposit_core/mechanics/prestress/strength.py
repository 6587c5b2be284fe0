"""Nominal and design flexural strength at one section."""

from typing import NamedTuple

from komposit_core.calculation.dimensions import Area, Force, Length, Moment, Number, Stress
from komposit_core.calculation.equation import condition, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress import (
    drawings,
    force,
    profile,
    section,
    stress_block,
    tendon_at_strength as steel,
)
from komposit_core.mechanics.prestress.bars import bonded_bars
from komposit_core.mechanics.prestress.rules import FlexureRules, Rules, Strain
from komposit_core.mechanics.prestress.stress_block import Zone
from komposit_core.model.precast_girder import PrecastGirder

_LARGEST_STRAND = 15.2


class Strength(NamedTuple):
    phi_M_n: float
    a: float
    """Before any cap on the depth of the block."""
    beta_1: float
    d: float
    """To the tendon, or to the bars if it is not yet stressed."""
    l_d: float = 0.0


class Resisting(NamedTuple):
    """What resists bending, all along the span."""

    girder: PrecastGirder
    rules: FlexureRules
    zone: Zone
    A_ps: float
    prestress: force.Prestress | None
    A_s: float
    f_y: float
    d_b: float | None
    """Of a strand that is held by bond alone."""

    def at(self, sheet: Sheet, x: float, with_bars: bool = True) -> Strength:
        zone, bars, L = self.zone, self.girder.bars if with_bars else None, self.girder.span
        from_end, f_c = min(x, L - x), zone.strengths[0]
        beta_1 = self.rules.beta_1(sheet, f_c)
        T_p = T_s = d_p = d_s = l_t = l_d = 0.0
        if self.A_ps:
            d_p = sheet.step(depth_to_tendon, zone.h, profile.height_at(sheet, self.girder, x))
            f_se = self.prestress.stress_at(sheet, x) if self.prestress else None
            f_ps = self._tendon_stress(sheet, d_p, beta_1, f_se, with_bars)
            if self.d_b and f_se:
                f_ps, l_t, l_d = steel.developed(sheet, f_ps, f_se, self.d_b, from_end)
            T_p = sheet.step(tendon_force_at_strength, self.A_ps, f_ps)
        if bars is not None:
            d_s = sheet.step(_DEPTH_TO_BARS, zone.h, bars.height)
            T_s = sheet.step(bars_force_at_strength, self.A_s, self.f_y)
        T = sheet.step(steel_forces_together, T_p, T_s) if T_s else T_p
        d = d_p or d_s
        if T <= 0:
            return Strength(0.0, 0.0, beta_1, d)

        a = stress_block.block_depth(sheet, zone, T)
        if zone.strengths[-1] > f_c and a > zone.strips[0].t:
            # The block has reached the girder's stronger concrete, whose β1 gives the deeper axis.
            beta_1 = self.rules.beta_1(sheet, zone.strengths[-1])
        c = sheet.step(axis_depth_at_strength, a, beta_1)
        if bars and not sheet.holds(bottom_bars_yield, d_s, c, self.f_y, section.BAR_MODULUS):
            sheet.note(Phrase("bottom_bars_left_out"))
            return self.at(sheet, x, with_bars=False)._replace(a=a)
        M_n = self._moment(sheet, a, c, beta_1, d, T, T_s, d_s)
        phi = self.rules.phi(sheet, Strain(c, max(d_p, d_s), from_end, l_t, l_d))
        return Strength(sheet.step(precast_design_moment, phi, M_n), a, beta_1, d, l_d)

    def _tendon_stress(
        self, sheet: Sheet, d_p: float, beta_1: float, f_se: float | None, with_bars: bool
    ) -> float:
        tendon, bars = self.girder.tendon, self.girder.bars
        b, f_c = self.zone.strips[0].b_2, self.zone.strengths[0]
        rho_p = sheet.step(steel.prestressing_ratio, self.A_ps, b, d_p)
        if tendon.bonded is False:
            is_stocky = sheet.holds(steel.span_is_stocky, self.girder.span, self.zone.h)
            k, rise = 100 if is_stocky else 300, self.rules.unbonded_rise[not is_stocky]
            f_se = sheet.need(f_se, "tendon.initial_stress")
            return sheet.step(
                steel.unbonded_tendon_stress, f_se, f_c, k, rho_p, tendon.yield_strength, rise
            )
        terms = (tendon.tensile_strength, steel.type_factor(sheet, tendon), beta_1, rho_p, f_c)
        if bars is not None and with_bars:
            return steel.bonded(sheet, (*terms, self.A_s, self.f_y, b, d_p), f_se, with_bars=True)
        return steel.bonded(sheet, terms, f_se, with_bars=False)

    def _moment(
        self,
        sheet: Sheet,
        a: float,
        c: float,
        beta_1: float,
        d: float,
        C: float,
        T_s: float,
        d_s: float,
    ) -> float:
        if not sheet.holds(steel_governs_strength, c, d, self.rules.deepest_axis):
            a = sheet.step(deepest_block, self.rules.deepest_axis, beta_1, d)
            C = stress_block.force_in(sheet, self.zone, a)
        z_C = stress_block.centroid_of(sheet, self.zone, a, C)
        if T_s and d != d_s:
            return sheet.step(couple_with_bars, C, d, z_C, T_s, d_s)
        return sheet.step(couple_at_strength, C, d, z_C)


@equation("d_p")
def depth_to_tendon(h: Length, y_p: Length) -> Length:
    return h - y_p


@equation("T_p")
def tendon_force_at_strength(A_ps: Area, f_ps: Stress) -> Force:
    return A_ps * f_ps


@equation("f_y")
def bars_design_yield(f_y_bars: Stress, f_y_max: Stress) -> Stress:
    return min(f_y_bars, f_y_max)


@equation("T_s")
def bars_force_at_strength(A_s: Area, f_y: Stress) -> Force:
    return A_s * f_y


@equation("T")
def steel_forces_together(T_p: Force, T_s: Force) -> Force:
    return T_p + T_s


@equation("c")
def axis_depth_at_strength(a: Length, beta_1: Number) -> Length:
    return a / beta_1


@condition()
def bottom_bars_yield(d_s: Length, c: Length, f_y: Stress, E_s: Stress) -> bool:
    return 0.003 * (d_s - c) / c >= f_y / E_s


@condition()
def steel_governs_strength(c: Length, d_p: Length, k: Number) -> bool:
    return c <= k * d_p


@equation("a", key="a_max")
def deepest_block(k: Number, beta_1: Number, d_p: Length) -> Length:
    return k * beta_1 * d_p


@equation("M_n")
def couple_at_strength(C: Force, d_p: Length, z_C: Length) -> Moment:
    return C * (d_p - z_C)


@equation("M_n")
def couple_with_bars(C: Force, d_p: Length, z_C: Length, T_s: Force, d_s: Length) -> Moment:
    return C * (d_p - z_C) + min(T_s, C) * (d_s - d_p)


@equation("phi_M_n")
def precast_design_moment(phi: Number, M_n: Moment) -> Moment:
    return phi * M_n


_DEPTH_TO_BARS = depth_to_tendon.named("d_s", label="depth_to_bottom_bars", y_p="y_s")


def strength_at_midspan(
    sheet: Sheet, girder: PrecastGirder, rules: Rules
) -> tuple[Resisting, Strength]:
    whole = section.finished_section(sheet, girder, rules)
    f_slab = sheet.part(section.topping_concrete, girder.slab, rules).f_c if girder.slab else 0.0
    return _at_midspan(sheet, girder, rules, whole, f_slab, is_stressed=True)


def bare_strength_at_midspan(
    sheet: Sheet, girder: PrecastGirder, rules: Rules
) -> tuple[Resisting, Strength]:
    bare = sheet.part(section.precast_section, girder)
    if girder.is_stressed_after_slab:
        sheet.need(girder.bars, "bars")
    elif girder.is_post_tensioned and girder.tendon.bonded is not False:
        sheet.assume(Phrase("grouted_before_casting"))
    return _at_midspan(sheet, girder, rules, bare, 0.0, not girder.is_stressed_after_slab)


def _at_midspan(
    sheet: Sheet,
    girder: PrecastGirder,
    rules: Rules,
    shape: section.Section,
    f_slab: float,
    is_stressed: bool,
) -> tuple[Resisting, Strength]:
    zone = Zone.of(shape, sheet.part(section.precast_concrete, girder, rules).f_c, f_slab)
    A_s = sheet.part(bonded_bars, girder.bars) if girder.bars else 0.0
    f_y = girder.bars.fy if girder.bars else 0.0
    if f_y > rules.flexure.greatest_yield:
        f_y = sheet.step(bars_design_yield, f_y, rules.flexure.greatest_yield)
    resisting, L = Resisting(girder, rules.flexure, zone, 0.0, None, A_s, f_y, None), girder.span
    if is_stressed:
        resisting = resisting._replace(A_ps=sheet.part(profile.precast_tendon, girder))
        try:
            prestress = sheet.part(force.prestress_after_losses, girder, rules)
        except Unchecked:
            # A bonded tendon's f_ps is worth showing, though nothing confirms that it applies.
            if girder.tendon.bonded is not False:
                resisting.at(sheet, L / 2)
            raise
        steel.require_range(sheet, girder.tendon, prestress.f)
        resisting = resisting._replace(prestress=prestress, d_b=_strand_size(sheet, girder))
    strength = resisting.at(sheet, L / 2)
    sheet.figure(drawings.stress_block, zone, strength.a, strength.d)
    return resisting, strength


def _strand_size(sheet: Sheet, girder: PrecastGirder) -> float | None:
    if girder.is_post_tensioned:
        return None
    if girder.tendon.method is None or girder.tendon.size is None:
        sheet.assume(
            Phrase("strand_assumed", d_b=drawings.mm(girder.tendon.size or _LARGEST_STRAND))
        )
    return profile.bond_diameter(sheet, girder.tendon.size or _LARGEST_STRAND)
