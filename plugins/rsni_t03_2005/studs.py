"""Studs, by Indonesian practice: the standard's own form could not be confirmed."""

from komposit_core import BridgeGirder, Outcome, Sheet, bridge, check

from .loads import known_moments
from .section import BLOCK_FACTOR

STUD_RULES = bridge.StudRules(phi=0.75, concrete_factor=0.5, block_factor=BLOCK_FACTOR)


@check("stud-number", concerns=BridgeGirder)
def stud_number(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sheet.need(girder.studs, "studs")
    return bridge.stud_count(sheet, girder, known_moments(sheet, girder), STUD_RULES)


@check("stud-spacing", concerns=BridgeGirder)
def stud_spacing(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return bridge.stud_pitch_range(sheet, girder, diameters=6, widest=600)


@check("stud-height", concerns=BridgeGirder)
def stud_height(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return bridge.stud_height(sheet, girder, diameters=4)
