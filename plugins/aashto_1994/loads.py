"""The load combinations, and the factored effects that several checks use."""

from komposit_core import BridgeGirder, Sheet, bridge, composite_girder, statics

from .section import girder_sections

_WET = (composite_girder.SELF_STEEL, composite_girder.SELF_CONCRETE, "dead")
_LETTERS = {"DC": (*_WET, "superimposed"), "DW": ("wearing",), "LL": ("live", "traffic")}

STRENGTH = statics.Combinations(_LETTERS, "1.25DC + 1.50DW + 1.75LL")
PERMANENT = statics.Combinations(_LETTERS, "1.25DC + 1.50DW")
SERVICE_I = statics.Combinations(_LETTERS, "1.00DC + 1.00DW + 1.00LL")
SERVICE_II = statics.Combinations(_LETTERS, "1.00DC + 1.00DW + 1.30LL")
CONSTRUCTION = statics.Combinations({"DC": _WET, "C": ("construction",)}, "1.25DC + 1.50C")


def strength_moments(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    return bridge.staged_moments(sheet, girder, sheet.part(girder_sections, girder), STRENGTH)


def known_moments(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    """A strength depends on the permanent moments, so it can be given before any live load is."""
    if bridge.has_live_load(girder):
        return sheet.part(strength_moments, girder)
    sections = sheet.part(girder_sections, girder)
    return sheet.part(bridge.permanent_moments, girder, sections, PERMANENT)
