"""The tendon's stress at the moments for which codes limit it."""

from komposit_core.calculation.dimensions import Number, Stress, exact
from komposit_core.calculation.equation import equation
from komposit_core.calculation.outcome import Comparison, NotApplicable, at_most
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress import force, losses, places
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.model.precast_girder import PrecastGirder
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


def peak_after_transfer(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> float:
    prestress = sheet.part(force.prestress_at_transfer, girder, rules).prestress
    if prestress.anchored is None:
        return prestress.f
    x = prestress.anchored.peak
    sheet.note(Phrase("precast_section_at", place=places.at(x)))
    return prestress.stress_at(sheet, x)


def at_anchorages(sheet: Sheet, girder: PrecastGirder) -> float:
    """The greater of the two ends, just after anchoring."""
    tendon = girder.tendon
    if not girder.is_post_tensioned:
        sheet.need(tendon.method, "tendon.method")
        raise NotApplicable(Phrase("tendon_has_no_anchorage"))
    if tendon.itemised_losses is None or tendon.initial_stress is not None:
        sheet.assume(Phrase("initial_stress_is_uniform"))
        return sheet.need(tendon.initial_stress, "tendon.initial_stress")
    anchored = sheet.part(losses.friction_and_seating, girder, tendon.itemised_losses)
    return max(anchored.stress_at(sheet, x) for x in (0.0, girder.span))
