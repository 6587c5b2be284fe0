"""The load combinations, and the factored effects that several checks use."""

from komposit_core import BridgeGirder, Sheet, bridge, composite_girder

from .distribution import TRUCK_ALLOWANCE, lane_distribution
from .section import girder_sections

_WET = (composite_girder.SELF_STEEL, composite_girder.SELF_CONCRETE, "dead")
_LETTERS = {"DC": (*_WET, "superimposed"), "DW": ("wearing",), "LL": ("live", "traffic")}

RULES = bridge.AnalysisRules(girder_sections, lane_distribution, TRUCK_ALLOWANCE)
_RELIEVING = "0.90DC + 0.65DW"

STRENGTH = bridge.Factoring(RULES, _LETTERS, "1.25DC + 1.50DW + 1.75LL", _RELIEVING)
PERMANENT = bridge.Factoring(RULES, _LETTERS, "1.25DC + 1.50DW", _RELIEVING)
SERVICE_I = bridge.Factoring(RULES, _LETTERS, "1.00DC + 1.00DW + 1.00LL")
SERVICE_II = bridge.Factoring(RULES, _LETTERS, "1.00DC + 1.00DW + 1.30LL")
CONSTRUCTION = bridge.Factoring(
    RULES, {"DC": _WET, "C": ("construction",)}, "1.25DC + 1.50C", "0.90DC"
)


def strength_moments(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    return bridge.staged_moments(sheet, girder, STRENGTH)


def strength_hogging(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    return bridge.hogging_moments(sheet, girder, STRENGTH)


def known_moments(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    """A strength depends on the permanent moments, so it can be given before any live load is."""
    if bridge.has_live_load(girder):
        return sheet.part(strength_moments, girder)
    return sheet.part(bridge.permanent_moments, girder, PERMANENT)
