"""Limits on the proportions of the steel section."""

from math import sqrt

from komposit_core import (
    BridgeGirder,
    NotApplicable,
    Number,
    Outcome,
    Phrase,
    Sheet,
    Stress,
    bridge,
    check,
    equation,
    governing,
)

from .construction import wet_concrete_stress
from .loads import strength_hogging, strength_moments
from .reductions import compressed_web_ratio
from .section import STEEL_MODULUS

LEAST_FLANGE_SHARE, GREATEST_FLANGE_SHARE = 0.1, 0.9


@equation("lambda_max")
def greatest_web_ratio(E: Stress, f_c: Stress) -> Number:
    return 6.77 * sqrt(E / f_c)


@check("proportions", concerns=BridgeGirder)
def proportions(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    def outcome(stretch: BridgeGirder) -> Outcome:
        steel = bridge.steel_of(sheet, stretch)
        return bridge.flange_share_outcome(sheet, steel, LEAST_FLANGE_SHARE, GREATEST_FLANGE_SHARE)

    return bridge.worst_stretch(bridge.stretches(sheet, girder), outcome)


@check("web-slenderness", concerns=BridgeGirder)
def web_slenderness(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    states = [
        (at.total, at.girder, *sheet.part(bridge.factored_web_stress, at.sections, at))
        for at in sheet.part(strength_moments, girder)
    ]
    for at in sheet.part(strength_hogging, girder):
        f_c, _, D_c = sheet.part(bridge.hogging_stresses, at)
        states.append((at.total, at.girder, D_c, f_c))
    if not girder.shored:
        states += sheet.part(wet_concrete_stress, girder)
    comparisons, E = [], girder.steel.modulus or STEEL_MODULUS
    for moment, bent, D_c, f_c in states:
        if D_c > 0 and f_c > 0:
            sheet.note(Phrase("effects_taken_at", place=moment.location))
            ratio = moment._replace(
                value=sheet.step(compressed_web_ratio, D_c, bent.section.plates.t_w)
            )
            limit = sheet.step(greatest_web_ratio, E, f_c)
            comparisons.append(ratio.against(limit, Number, ("lambda_c", "lambda_max")))
    if not comparisons:
        raise NotApplicable(Phrase("web_is_not_compressed"))
    return governing(*comparisons)
