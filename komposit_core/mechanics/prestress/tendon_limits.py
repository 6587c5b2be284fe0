"""Any tendon's stress against shares of its strength."""

from komposit_core.calculation.dimensions import Number, Stress, exact
from komposit_core.calculation.equation import equation
from komposit_core.calculation.outcome import Comparison, at_most
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.tendon import YIELD_RATIOS, Tendon


@equation("f_py")
def prestressing_yield(k: Number, f_pu: Stress) -> Stress:
    return k * f_pu


@equation("f_p_max")
def tendon_stress_limit(k_y: Number, f_py: Stress, k_u: Number, f_pu: Stress) -> Stress:
    return min(k_y * f_py, k_u * f_pu)


@equation("f_p_max")
def anchorage_stress_limit(k_u: Number, f_pu: Stress) -> Stress:
    return k_u * f_pu


def tendon_check(
    sheet: Sheet,
    tendon: Tendon,
    symbol: str,
    stress: float,
    of_yield: float | None,
    of_tensile: float,
) -> Comparison:
    """`stress` against shares of the tendon's yield and tensile strengths."""
    f_pu = tendon.tensile_strength
    if of_yield is None:
        limit = sheet.step(anchorage_stress_limit, of_tensile, f_pu)
    else:
        f_py = tendon.fpy or sheet.step(prestressing_yield, YIELD_RATIOS[tendon.relaxation], f_pu)
        limit = sheet.step(tendon_stress_limit, of_yield, f_py, of_tensile, f_pu)
    return at_most(exact(stress), exact(limit), Stress, (symbol, "f_p_max"))
