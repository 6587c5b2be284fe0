"""The combinations of SNI 1725:2016, and the factored effects that several checks use."""

from komposit_core import BridgeGirder, Phrase, Sheet, bridge, composite_girder

from .options import TRAFFIC_FACTORS, Options
from .section import girder_sections
from .traffic import TRUCK_ALLOWANCE, lane_distribution

# A dead load of unnamed material takes the largest factor, that of concrete cast in place.
_LETTERS = {
    "MSs": (composite_girder.SELF_STEEL,),
    "MS": (composite_girder.SELF_CONCRETE, "dead"),
    "MA": ("superimposed", "wearing"),
    "T": ("live", "traffic"),
    "PL": ("construction",),
}

RULES = bridge.AnalysisRules(girder_sections, lane_distribution, TRUCK_ALLOWANCE)
_RELIEVING = "0.9MSs + 0.75MS + 0.7MA"

_STRENGTH = {
    factor: bridge.Factoring(RULES, _LETTERS, f"1.1MSs + 1.3MS + 2.0MA + {factor}T", _RELIEVING)
    for factor in TRAFFIC_FACTORS
}
PERMANENT = bridge.Factoring(RULES, _LETTERS, "1.1MSs + 1.3MS + 2.0MA", _RELIEVING)
SERVICE_I = bridge.Factoring(RULES, _LETTERS, "1.0MSs + 1.0MS + 1.0MA + 1.0T")
SERVICE_II = bridge.Factoring(RULES, _LETTERS, "1.0MSs + 1.0MS + 1.0MA + 1.3T")
CONSTRUCTION = bridge.Factoring(RULES, _LETTERS, "1.1MSs + 1.3MS + 1.5PL", "0.9MSs + 0.75MS")


def strength_combination(sheet: Sheet) -> bridge.Factoring:
    return _STRENGTH[sheet.options(Options).traffic_factor]


def strength_moments(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    if not girder.loads.factored:
        sheet.assume(Phrase("traffic_factor_used", factor=sheet.options(Options).traffic_factor))
    return bridge.staged_moments(sheet, girder, strength_combination(sheet))


def strength_hogging(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    return bridge.hogging_moments(sheet, girder, strength_combination(sheet))


def known_moments(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    """A strength depends on the permanent moments, so it can be given before any live load is."""
    if bridge.has_live_load(girder):
        return sheet.part(strength_moments, girder)
    return sheet.part(bridge.permanent_moments, girder, PERMANENT)
