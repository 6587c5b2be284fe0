"""The combinations of SNI 1725:2016, and the factored effects that several checks use."""

from komposit_core import BridgeGirder, Phrase, Sheet, bridge, composite_girder, statics

from .options import TRAFFIC_FACTORS, Options
from .section import girder_sections

# A dead load of unnamed material takes the largest factor, that of concrete cast in place.
_LETTERS = {
    "MSs": (composite_girder.SELF_STEEL,),
    "MS": (composite_girder.SELF_CONCRETE, "dead"),
    "MA": ("superimposed", "wearing"),
    "T": ("live", "traffic"),
    "PL": ("construction",),
}

_STRENGTH = {
    factor: statics.Combinations(_LETTERS, f"1.1MSs + 1.3MS + 2.0MA + {factor}T")
    for factor in TRAFFIC_FACTORS
}
PERMANENT = statics.Combinations(_LETTERS, "1.1MSs + 1.3MS + 2.0MA")
SERVICE_I = statics.Combinations(_LETTERS, "1.0MSs + 1.0MS + 1.0MA + 1.0T")
SERVICE_II = statics.Combinations(_LETTERS, "1.0MSs + 1.0MS + 1.0MA + 1.3T")
CONSTRUCTION = statics.Combinations(_LETTERS, "1.1MSs + 1.3MS + 1.5PL")


def strength_combination(sheet: Sheet) -> statics.Combinations:
    return _STRENGTH[sheet.options(Options).traffic_factor]


def strength_moments(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    if not girder.loads.factored:
        sheet.assume(Phrase("traffic_factor_used", factor=sheet.options(Options).traffic_factor))
    sections = sheet.part(girder_sections, girder)
    return bridge.staged_moments(sheet, girder, sections, strength_combination(sheet))


def known_moments(sheet: Sheet, girder: BridgeGirder) -> list[bridge.StagedMoments]:
    """A strength depends on the permanent moments, so it can be given before any live load is."""
    if bridge.has_live_load(girder):
        return sheet.part(strength_moments, girder)
    return sheet.part(
        bridge.permanent_moments, girder, sheet.part(girder_sections, girder), PERMANENT
    )
