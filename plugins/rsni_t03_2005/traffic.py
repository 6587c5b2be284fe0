"""The traffic of SNI 1725:2016, and a girder's share of its truck."""

from komposit_core import (
    BridgeGirder,
    Number,
    Outcome,
    Phrase,
    Sheet,
    bridge,
    check,
    for_information,
)

TRUCK_ALLOWANCE = 0.30
LANES = bridge.Lanes(gauge=1750, clearance=500, presence=(1.0,))

_LANE_SOURCE = "SNI 1725:2016, 8.3.1 and 8.6, read in programs that cite them"
_TRUCK_SOURCE = (
    "RSNI T-02-2005's truck, read in student reports, and recalled to be that of SNI 1725:2016"
)
_LANE = {
    "name": "D",
    "uniform": "9 kPa",
    "full_length": "30 m",
    "knife_edge": "49 kN/m",
    "second_knife_edge": True,
    "dynamic": "40 %",
    "long_dynamic": "30 %",
    "dynamic_spans": ["50 m", "90 m"],
}
_TRUCK = {
    "name": "T",
    "axles": ["50 kN", "225 kN", "225 kN"],
    "spacings": ["5 m", "4 m"],
    "longest_spacings": ["5 m", "9 m"],
    "dynamic": f"{TRUCK_ALLOWANCE:.0%}",
}

LOAD_MODELS: dict[str, dict[str, object]] = {
    "SNI 1725": {"source": f"D: {_LANE_SOURCE}. T: {_TRUCK_SOURCE}", "patterns": [_LANE, _TRUCK]},
    "SNI 1725 lane": {"source": _LANE_SOURCE, "patterns": [_LANE]},
    "SNI 1725 truck": {"source": _TRUCK_SOURCE, "patterns": [_TRUCK]},
    "SNI 1725 footway": {
        "source": "SNI 1725:2016, read in a program that cites it",
        "patterns": [{"name": "TP", "footway": "5 kPa"}],
    },
}


def lane_distribution(sheet: Sheet, girder: BridgeGirder) -> bridge.Distribution:
    sheet.assume(Phrase("truck_rule_is_unknown"))
    bridge.name_place(sheet, girder)
    share = bridge.lever_rule(sheet, girder, LANES)
    return bridge.Distribution(share, share, share)


@check("distribution", concerns=BridgeGirder)
def distribution(sheet: Sheet, girder: BridgeGirder) -> Outcome:
    bridge.require_distribution(girder)
    share = sheet.part(lane_distribution, bridge.stretches(sheet, girder)[0]).moment
    return for_information(share, Number, "g_lever", Phrase("truck_rule_is_unknown"))
