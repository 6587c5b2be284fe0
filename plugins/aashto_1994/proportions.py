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
from .loads import strength_moments
from .reductions import compressed_web_ratio
from .section import girder_sections

LEAST_FLANGE_SHARE, GREATEST_FLANGE_SHARE = 0.1, 0.9


@equation("lambda_max")
def greatest_web_ratio(E: Stress, f_c: Stress) -> Number:
    return 6.77 * sqrt(E / f_c)


@check("proportions", concerns=BridgeGirder)
def proportions(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    steel = bridge.steel_of(sheet, girder)
    return bridge.flange_share_outcome(sheet, steel, LEAST_FLANGE_SHARE, GREATEST_FLANGE_SHARE)


@check("web-slenderness", concerns=BridgeGirder)
def web_slenderness(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sections, comparisons = sheet.part(girder_sections, girder), []
    states = [
        (moments.total, *sheet.part(bridge.factored_web_stress, sections, moments))
        for moments in sheet.part(strength_moments, girder)
    ]
    if not girder.shored:
        states.append(sheet.part(wet_concrete_stress, girder))
    for at, D_c, f_c in states:
        if D_c > 0 and f_c > 0:
            ratio = sheet.step(compressed_web_ratio, D_c, sections.steel.plates.t_w)
            limit, symbols = (
                sheet.step(greatest_web_ratio, sections.E, f_c),
                ("lambda_c", "lambda_max"),
            )
            comparisons.append(at._replace(value=ratio).against(limit, Number, symbols))
    if not comparisons:
        raise NotApplicable(Phrase("web_is_not_compressed"))
    return governing(*comparisons)
