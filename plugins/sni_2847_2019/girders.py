"""Precast prestressed girders: the limits that are this code's own."""

from math import sqrt
from typing import TYPE_CHECKING

from komposit_core import (
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    at_least,
    check,
    concrete_properties,
    condition,
    for_information,
    prestress,
)

from .girder_rules import RULES
from .materials import LEAST_STRENGTH
from .options import Options

if TYPE_CHECKING:
    from komposit_core import PrecastGirder

# By name, so that a project of deck slabs does not import it.
KIND = "precast_girder"

_CLASS_LIMITS = {"U": 0.62, "T": 1.0}

_Limit = prestress.StressLimit
_LIMITS = {
    "transfer-compression": _Limit("transfer", "compression", 0.60, zone="span"),
    "transfer-compression-ends": _Limit("transfer", "compression", 0.70, zone="ends"),
    "transfer-tension": _Limit("transfer", "tension", 0.25, zone="span"),
    "transfer-tension-ends": _Limit("transfer", "tension", 0.5, zone="ends"),
    "handling-compression": _Limit("handling", "compression", 0.70),
    "handling-tension": _Limit("handling", "tension", 0.5),
    "casting-compression": _Limit("casting", "compression", 0.60),
    "casting-tension": _Limit("casting", "tension", 0.62, ("bottom",)),
    "sustained-compression": _Limit("sustained", "compression", 0.45),
    "service-compression": _Limit("service", "compression", 0.60, ("top", "bottom")),
    "slab-compression": _Limit("service", "compression", 0.60, ("slab_top", "slab_bottom")),
}

_WORKINGS = prestress.girder_checks(RULES, _LIMITS)
_cracking_reserve = _WORKINGS.pop("cracking-reserve")
SHARED = [check(name, concerns=KIND)(work) for name, work in _WORKINGS.items()]


@condition(empirical=True)
def is_within_class(f_t: Stress, k: Number, f_c_prime: Stress) -> bool:
    return f_t <= k * sqrt(f_c_prime)


@check("concrete-strength", concerns=KIND)
def concrete_strength(sheet: Sheet, girder: "PrecastGirder") -> Outcome:
    mixes = (girder.concrete, *([girder.slab.concrete] if girder.slab else []))
    f_c = min(concrete_properties.strength(sheet, mix) for mix in mixes)
    return at_least(f_c, LEAST_STRENGTH, Stress, ("f_c_prime", "f_c_min_prime"))


@check("tendon-jacking", concerns=KIND)
def jacking(sheet: Sheet, girder: "PrecastGirder") -> Outcome:
    f_pj = sheet.need(girder.tendon.jacking_stress, "tendon.jacking_stress")
    return prestress.tendon_check(sheet, girder.tendon, "f_pj", f_pj, 0.94, 0.80)


@check("tendon-anchorage", concerns=KIND)
def anchorage(sheet: Sheet, girder: "PrecastGirder") -> Outcome:
    f_pa = prestress.at_anchorages(sheet, girder)
    return prestress.tendon_check(sheet, girder.tendon, "f_pa", f_pa, None, 0.70)


@check("service-tension", concerns=KIND)
def service_tension(sheet: Sheet, girder: "PrecastGirder") -> Outcome:
    wanted = sheet.options(Options).prestress_class
    sheet.note(Phrase("class_wanted", name=wanted))
    limit = _Limit("service", "tension", _CLASS_LIMITS[wanted], ("bottom",))
    return prestress.stress_check(sheet, girder, RULES, limit)


@check("service-class", concerns=KIND)
def service_class(sheet: Sheet, girder: "PrecastGirder") -> Outcome:
    f_t = prestress.service_tension(sheet, girder, RULES)
    f_c = concrete_properties.strength(sheet, girder.concrete)
    within = (
        name for name, k in _CLASS_LIMITS.items() if sheet.holds(is_within_class, f_t, k, f_c)
    )
    return for_information(f_t, Stress, "f_t", Phrase("class_found", name=next(within, "C")))


@check("cracking-reserve", concerns=KIND)
def cracking_reserve(sheet: Sheet, girder: "PrecastGirder") -> Outcome:
    if girder.tendon.bonded is False:
        raise NotApplicable(Phrase("reserve_is_for_bonded"))
    return _cracking_reserve(sheet, girder)
