"""The stress that the tendon reaches at the girder's nominal strength."""

from komposit_core.calculation.dimensions import Area, Length, Number, Stress, exact
from komposit_core.calculation.equation import Symbol, condition, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.model.tendon import Tendon

_GAMMA = Symbol("gamma_p", Number, "tendon_type_factor")
_TYPE_FACTORS = {0.90: 0.28, 0.85: 0.40, 0.80: 0.55}  # by the least f_py / f_pu


@condition()
def approximation_applies(f_se: Stress, f_pu: Stress) -> bool:
    return f_se >= 0.5 * f_pu


@equation("rho_p")
def prestressing_ratio(A_ps: Area, b: Length, d_p: Length) -> Number:
    return A_ps / (b * d_p)


@equation("f_ps")
def bonded_tendon_stress(
    f_pu: Stress, gamma_p: Number, beta_1: Number, rho_p: Number, f_c_prime: Stress
) -> Stress:
    return f_pu * (1 - gamma_p / beta_1 * rho_p * f_pu / f_c_prime)


@equation("f_ps")
def bonded_tendon_stress_with_bars(
    f_pu: Stress,
    gamma_p: Number,
    beta_1: Number,
    rho_p: Number,
    f_c_prime: Stress,
    A_s: Area,
    f_y: Stress,
    b: Length,
    d_p: Length,
) -> Stress:
    return f_pu * (
        1 - gamma_p / beta_1 * (rho_p * f_pu / f_c_prime + A_s * f_y / (b * d_p * f_c_prime))
    )


@equation("f_ps")
def no_less_than_prestress(f_ps: Stress, f_se: Stress) -> Stress:
    return max(f_ps, f_se)


@condition()
def span_is_stocky(L: Length, h: Length) -> bool:
    return L / h <= 35


@equation("f_ps", empirical=True)
def unbonded_tendon_stress(
    f_se: Stress, f_c_prime: Stress, k: Number, rho_p: Number, f_py: Stress, Delta_f_max: Stress
) -> Stress:
    return min(f_se + 70 + f_c_prime / (k * rho_p), f_py, f_se + Delta_f_max)


@equation("l_d", empirical=True)
def strand_development_length(f_se: Stress, f_ps: Stress, d_b: Length) -> Length:
    return (f_se / 21 + max(f_ps - f_se, 0) / 7) * d_b


@equation("l_t", empirical=True, key="l_t_bond")
def strand_first_hold(f_se: Stress, d_b: Length) -> Length:
    return f_se / 21 * d_b


@condition()
def strand_is_developed(x_end: Length, l_d: Length) -> bool:
    return x_end >= l_d


@equation("f_ps", key="f_ps_developed", empirical=True)
def developed_tendon_stress(
    f_se: Stress, x_end: Length, l_t: Length, d_b: Length, f_ps: Stress
) -> Stress:
    return min(f_se * min(x_end / l_t, 1) + 7 * max(x_end - l_t, 0) / d_b, f_ps)


_LINES: dict[bool, AnyEquation] = {
    False: bonded_tendon_stress,
    True: bonded_tendon_stress_with_bars,
}
_OVERRULED = {key: line.named("f_ps", key="f_ps_line") for key, line in _LINES.items()}


def bonded(sheet: Sheet, terms: tuple[float, ...], f_se: float | None, with_bars: bool) -> float:
    """The line runs down without end as the steel ratio grows; the tendon keeps its prestress."""
    if f_se is None or _LINES[with_bars].function(*terms) >= f_se:
        return sheet.step(_LINES[with_bars], *terms)
    return sheet.step(no_less_than_prestress, sheet.step(_OVERRULED[with_bars], *terms), f_se)


def type_factor(sheet: Sheet, tendon: Tendon) -> float:
    ratio = exact(tendon.yield_strength / tendon.tensile_strength)
    for least, gamma_p in _TYPE_FACTORS.items():
        if ratio >= least:
            return sheet.given(_GAMMA, gamma_p, Phrase("for_yield_ratio", ratio=ratio))
    raise Unchecked(Phrase("yield_ratio_too_low", ratio=ratio))


def require_range(sheet: Sheet, tendon: Tendon, f_se: float) -> None:
    if not sheet.holds(approximation_applies, exact(f_se), tendon.tensile_strength):
        raise Unchecked(Phrase("prestress_too_low"))


def developed(
    sheet: Sheet, f_ps: float, f_se: float, d_b: float, from_end: float
) -> tuple[float, float, float]:
    """What a pretensioned strand can reach so near its end, with l_t and l_d."""
    l_d = sheet.step(strand_development_length, f_se, f_ps, d_b)
    if sheet.holds(strand_is_developed, from_end, l_d):
        return f_ps, 0.0, l_d
    l_t = sheet.step(strand_first_hold, f_se, d_b)
    return sheet.step(developed_tendon_stress, f_se, from_end, l_t, d_b, f_ps), l_t, l_d
