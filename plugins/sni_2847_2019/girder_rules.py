"""The code's constants for a prestressed girder."""

from komposit_core import (
    Area,
    Length,
    Number,
    Sheet,
    Stress,
    condition,
    equation,
    prestress,
    statics,
)

from .combinations import LETTERS, strength_combinations
from .materials import CONCRETE_MODULUS, PHI_SHEAR, block_factor, flexure_factor
from .options import Options

_TENDON_YIELD_STRAIN = 0.002
_LETTERS = {**LETTERS, "D": prestress.DEAD_CASES, "C": ("construction",)}


@equation("b_eff")
def girder_flange_width(L: Length, s: Length, b_top: Length, t_s: Length) -> Length:
    return min(b_top + L / 4, s, b_top + 16 * t_s)


@equation("epsilon_t")
def net_tensile_strain(d_t: Length, c: Length) -> Number:
    return 0.003 * (d_t - c) / c


@condition()
def is_within_transfer_length(x_end: Length, l_t: Length) -> bool:
    return x_end <= l_t


@equation("phi", key="phi_near_end")
def factor_within_transfer_length(phi: Number) -> Number:
    return min(phi, 0.75)


@equation("phi", key="phi_near_end")
def factor_while_developing(phi: Number, x_end: Length, l_t: Length, l_d: Length) -> Number:
    return min(phi, 0.75 + 0.15 * (x_end - l_t) / (l_d - l_t))


@equation("v_nh", empirical=True)
def tied_interface_strength(
    A_v: Area, f_yt: Stress, b_v: Length, s: Length, lambda_: Number
) -> Stress:
    return min(lambda_ * (1.8 + 0.6 * A_v * f_yt / (b_v * s)), 3.5)


def _phi(sheet: Sheet, strain: prestress.Strain) -> float:
    c, d_t, from_end, l_t, l_d = strain
    phi = sheet.step(flexure_factor, sheet.step(net_tensile_strain, d_t, c), _TENDON_YIELD_STRAIN)
    if from_end >= l_d:
        return phi
    if sheet.holds(is_within_transfer_length, from_end, l_t):
        return sheet.step(factor_within_transfer_length, phi)
    return sheet.step(factor_while_developing, phi, from_end, l_t, l_d)


def _serviceability(sheet: Sheet) -> tuple[bool, float]:
    options = sheet.options(Options)
    return options.fragile_finishes, options.sustained_live


RULES = prestress.Rules(
    modulus=CONCRETE_MODULUS,
    combinations=strength_combinations(_LETTERS),
    casting_combinations=statics.Combinations(_LETTERS, "1.4D", "1.2D + 1.6C"),
    slab_width=lambda sheet, *sizes: sheet.step(girder_flange_width, *sizes),
    serviceability=_serviceability,
    flexure=prestress.FlexureRules(
        beta_1=block_factor,
        phi=_phi,
        # Deeper than this the tendon is short of yield, and the approximate f_ps is too high.
        deepest_axis=0.003 / (0.003 + _TENDON_YIELD_STRAIN),
        unbonded_rise=(420, 210),
        rupture=0.62,
        greatest_yield=550,
    ),
    shear=prestress.ShearRules(
        phi=PHI_SHEAR,
        web=0.29,
        least_flexure_shear=0.14,
        stirrup_share=0.66,
        close_spacing_from=0.33,
        least_stirrups=(0.062, 0.35),
        greatest_yield=420,
        greatest_root=8.3,
        deep_below=4,
        plank_depth=315,
    ),
    interface=prestress.InterfaceRules(
        plain=0.55,
        tied=lambda sheet, *terms: sheet.step(tied_interface_strength, *terms),
        least_depth=0.8,
    ),
)
