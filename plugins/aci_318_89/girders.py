"""Precast girders: concrete stresses (18.4) and the limit on reinforcement (18.8.1)."""

from komposit_core import (
    Length,
    Number,
    Outcome,
    Phrase,
    PrecastGirder,
    Sheet,
    at_most,
    check,
    equation,
    prestress,
)

from .options import Options
from .rules import GREATEST_INDEX, RULES

_Limit = prestress.StressLimit
_LIMITS = {
    "transfer-compression": _Limit("transfer", "compression", 0.60),
    "transfer-tension": _Limit("transfer", "tension", 0.25, zone="span"),
    "transfer-tension-ends": _Limit("transfer", "tension", 0.5, zone="ends"),
    "handling-compression": _Limit("handling", "compression", 0.60),
    "handling-tension": _Limit("handling", "tension", 0.5),
    "casting-compression": _Limit("casting", "compression", 0.45),
    "casting-tension": _Limit("casting", "tension", 0.5, ("bottom",)),
    "service-compression": _Limit("service", "compression", 0.45, ("top", "bottom")),
    "slab-compression": _Limit("service", "compression", 0.45, ("slab_top", "slab_bottom")),
}

SHARED = [
    check(name, concerns=PrecastGirder)(work)
    for name, work in prestress.girder_checks(RULES, _LIMITS).items()
]


@equation("omega")
def reinforcement_index(a: Length, d_p: Length) -> Number:
    return 0.85 * a / d_p


@equation("omega_max")
def greatest_index(k: Number, beta_1: Number) -> Number:
    return k * beta_1


@check("service-tension", concerns=PrecastGirder)
def service_tension(sheet: Sheet, girder: PrecastGirder) -> Outcome:
    is_higher = sheet.options(Options).higher_tension
    if is_higher:
        sheet.assume(Phrase("higher_tension_conditions"))
    limit = _Limit("service", "tension", 1.0 if is_higher else 0.5, ("bottom",))
    return prestress.stress_check(sheet, girder, RULES, limit)


@check("reinforcement-limit", concerns=PrecastGirder)
def reinforcement_limit(sheet: Sheet, girder: PrecastGirder) -> Outcome:
    a, beta_1, d_p = prestress.block_at_midspan(sheet, girder, RULES)
    omega = sheet.step(reinforcement_index, a, d_p)
    limit = sheet.step(greatest_index, GREATEST_INDEX, beta_1)
    return at_most(omega, limit, Number, ("omega", "omega_max"))
