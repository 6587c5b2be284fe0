"""What a code supplies to the mechanics of a prestressed girder. Stresses are in MPa."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.concrete_properties import ModulusRule
from komposit_core.mechanics.statics import SELF_WEIGHT, Combinations

SLAB_WEIGHT = "self_concrete"
DEAD_CASES = (SELF_WEIGHT, SLAB_WEIGHT, "dead", "superimposed", "wearing")


class Strain(NamedTuple):
    """What a strength reduction factor may depend on, at one section."""

    c: float
    d_t: float
    """Depth to the lowest steel."""
    from_end: float
    l_t: float
    l_d: float
    """Transfer and development lengths; zero for an anchored tendon."""


class FlexureRules(NamedTuple):
    beta_1: Callable[[Sheet, float], float]
    """From f'c."""
    phi: Callable[[Sheet, Strain], float]
    deepest_axis: float
    """The greatest c/d that strength is taken from."""
    unbonded_rise: tuple[float, float]
    """The most that an unbonded tendon gains, up to and beyond 35 depths of span."""
    rupture: float
    """f_r over √f'c."""
    greatest_yield: float
    """Of bars."""


class ShearRules(NamedTuple):
    """Coefficients are multiples of √f'c."""

    phi: float
    web: float
    least_flexure_shear: float
    stirrup_share: float
    """The most that stirrups may carry."""
    close_spacing_from: float
    least_stirrups: tuple[float, float]
    """A_v f_y / (b s) is at least the first times √f'c, and at least the second."""
    greatest_yield: float
    greatest_root: float
    deep_below: float
    """The span, in depths, below which a girder is a deep beam."""
    plank_depth: float
    """Up to this depth a hollow-core plank is spared the least stirrups."""


class InterfaceRules(NamedTuple):
    plain: float
    """The stress that roughening or ties give alone."""
    tied: Callable[[Sheet, float, float, float, float, float], float]
    """The stress that they give together, from A_v, f_y, b_v, s and λ."""
    least_depth: float
    """The least d, as a share of the overall depth."""


class Rules(NamedTuple):
    """Make one for a code, at module level: shared working is matched by its identity."""

    modulus: ModulusRule
    combinations: Combinations
    casting_combinations: Combinations
    """For the bare girder."""
    slab_width: Callable[[Sheet, float, float, float, float], float]
    """The greatest effective width, from span, spacing, top width and slab thickness."""
    serviceability: Callable[[Sheet], tuple[bool, float]]
    """From the options: whether finishes are fragile, and the share of live load that stays."""
    flexure: FlexureRules
    shear: ShearRules
    interface: InterfaceRules


class StressLimit(NamedTuple):
    """Compression up to `factor` f'c, or tension up to `factor` √f'c, with f'c at that stage."""

    stage: Literal["transfer", "handling", "casting", "sustained", "service"]
    sense: Literal["compression", "tension"]
    factor: float
    fibres: tuple[str, ...] = ("top", "bottom", "slab_top", "slab_bottom")
    zone: Literal["all", "span", "ends"] = "all"
