"""The code's constants and load combinations."""

from komposit_core import (
    Length,
    Number,
    Sheet,
    Stress,
    Symbol,
    concrete_properties,
    equation,
    prestress,
    statics,
)

from .options import Options

GREATEST_INDEX = 0.36
"""Times β1."""

_PHI_FLEXURE = Symbol("phi", Number, "flexure_factor")
_TIED = Symbol("v_nh", Stress, "tied_interface_strength")

_LETTERS = {
    "D": prestress.DEAD_CASES,
    "L": ("live", "roof_live", "rain"),
    "W": ("wind",),
    "E": ("earthquake",),
    "H": ("earth",),
    "T": ("restraint",),
    "C": ("construction",),
}

# The code's 0.75 (...) is multiplied out, and 1.1E stands for W.
_STRENGTH = statics.Combinations(
    _LETTERS,
    *("1.05D + 1.275L + 1.275W", "1.05D + 1.275W", "0.9D + 1.3W"),
    *(f"1.05D{live} {sign} 1.4025E" for live in (" + 1.275L", "") for sign in "+-"),
    *(f"0.9D {sign} 1.43E" for sign in "+-"),
    *("1.4D + 1.7L + 1.7H", "0.9D + 1.7H"),
    *("1.05D + 1.275L + 1.05T", "1.4D + 1.4T"),
    "1.4D + 1.7L",
)


@equation("beta_1", empirical=True)
def stress_block_factor(f_c_prime: Stress) -> Number:
    return max(min(0.85, 0.85 - 0.008 * (f_c_prime - 30)), 0.65)


@equation("b_eff")
def flange_width(L: Length, s: Length, b_top: Length, t_s: Length) -> Length:
    return min(L / 4, s, b_top + 16 * t_s)


def _serviceability(sheet: Sheet) -> tuple[bool, float]:
    options = sheet.options(Options)
    return options.fragile_finishes, options.sustained_live


RULES = prestress.Rules(
    modulus=concrete_properties.ModulusRule(normal=4700, by_density=0.043, normal_from=2155),
    combinations=_STRENGTH,
    casting_combinations=statics.Combinations(_LETTERS, "1.4D + 1.7C"),
    slab_width=lambda sheet, *sizes: sheet.step(flange_width, *sizes),
    serviceability=_serviceability,
    flexure=prestress.FlexureRules(
        beta_1=lambda sheet, f_c: sheet.step(stress_block_factor, f_c),
        phi=lambda sheet, _: sheet.given(_PHI_FLEXURE, 0.9),
        deepest_axis=GREATEST_INDEX / 0.85,
        unbonded_rise=(400, 200),
        rupture=0.7,
        greatest_yield=550,
    ),
    shear=prestress.ShearRules(
        phi=0.85,
        web=0.3,
        least_flexure_shear=1 / 7,
        stirrup_share=2 / 3,
        close_spacing_from=1 / 3,
        least_stirrups=(0, 1 / 3),
        greatest_yield=400,
        greatest_root=25 / 3,
        deep_below=5,
        plank_depth=float("inf"),
    ),
    interface=prestress.InterfaceRules(
        plain=0.6, tied=lambda sheet, *_: sheet.given(_TIED, 2.5), least_depth=0
    ),
)
