"""Studs, by Indonesian practice: the standard's own form could not be confirmed."""

from komposit_core import BridgeGirder, Outcome, Sheet, bridge, check

from .loads import known_moments
from .section import BLOCK_FACTOR, girder_sections

PHI_STUD, CONCRETE_FACTOR = 0.75, 0.5


@check("stud-number", concerns=BridgeGirder)
def stud_number(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    sections = sheet.part(girder_sections, girder)
    Q_n = bridge.stud_strength(sheet, girder, sections, CONCRETE_FACTOR)
    peak = known_moments(sheet, girder)[0].total
    return bridge.stud_count(sheet, girder, sections, Q_n, PHI_STUD, BLOCK_FACTOR, peak)


@check("stud-spacing", concerns=BridgeGirder)
def stud_spacing(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return bridge.stud_pitch_range(sheet, girder, diameters=6, widest=600)


@check("stud-height", concerns=BridgeGirder)
def stud_height(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    return bridge.stud_height(sheet, girder, diameters=4)
