"""Girders of every make, sound or absurd, are answered without an error and can be reported."""

import random

import pytest

from komposit_core.testing.phrases import unphrased
from support import result_of
from support.precast import ACI, BEAM, LINKS, SNI

SECTIONS = [
    BEAM["section"],
    {"shape": "I", "top_flange": "400x80 mm", "web": "720x120 mm", "bottom_flange": "500x200 mm"},
    {"shape": "T", "top_flange": "1500x60 mm", "web": "700x200 mm", "top_taper": "60 mm"},
    {"shape": "double-T", "top_flange": "2000x50 mm", "web": "650x150 mm", "web_bottom": "90 mm"},
    {
        "shape": "hollow-core",
        "width": "1.2 m",
        "depth": "0.6 m",
        "cores": 3,
        "core_diameter": "0.3 m",
    },
    {
        "shape": "polygon",
        "points": [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in ((0, 0), (300, 900), (-300, 900))],
    },
]


def any_tendon(pick, has_slab):
    method = pick(["pretensioned", "post-tensioned"])
    is_post, profile = method == "post-tensioned", pick(["straight", "harped", "parabolic"])
    tendon = {
        "method": method,
        "profile": profile,
        "size": "12.7 mm",
        "area": f"{pick([20, 600, 1500, 20_000])} mm2",
        "end_height": None if profile == "straight" else f"{pick([200, 400, 590])} mm",
        "bonded": pick([True, not is_post]),
        "stressed": pick([None, "after-slab"]) if is_post and has_slab else None,
    }
    duct = {"friction": pick([0, 0.2]), "wobble": f"{pick([0, 0.002])} /m", "seating": "6 mm"}
    items = {"humidity": "60 %", **(duct if is_post else {})}
    return tendon | pick([{}, {"initial_stress": None, "loss": None, "itemised_losses": items}])


def any_girder(seed):
    pick = random.Random(seed).choice
    slab = {
        "thickness": f"{pick([40, 200])} mm",
        "haunch": f"{pick([0, 50])} mm",
        "concrete": pick(["K-300", {"fc": "60 MPa", "fci": "30 MPa"}]),
    }
    has_slab = pick([False, True, True])
    decked = {
        "slab": slab,
        "shored": pick([False, True]),
        "interface": pick(["smooth", {"surface": "roughened", "ties": LINKS}]),
    }
    live = [
        *("0 kPa", "5 kPa", "400 kN/m", {"moment": "500 kN.m", "shear": "120 kN"}),
        [{"value": "200 kN", "at": f"{pick([0, 0.2, 1, 2.5])} m"}, {"value": "3 kPa", "to": "2 m"}],
    ]
    return {
        **(decked if has_slab else {}),
        "span": f"{pick([2.5, 7, 16, 40])} m",
        "spacing": "2 m",
        "concrete": {"unit_weight": f"{pick([18, 25])} kN/m3"},
        "tendon": any_tendon(pick, has_slab),
        "stirrups": pick([LINKS, "none", None]),
        "bars": pick([None, {"count": 4, "diameter": "22 mm", "fy": "420 MPa", "height": "60 mm"}]),
        "top_bars": pick([None, {"area": "400 mm2", "fy": "420 MPa"}]),
        "transport": pick([None, {"overhang": "0 m", "impact": "120 %"}]),
        "loads": {
            "live": pick(live),
            "self_weight": pick([True, True, False]),
            "superimposed": pick([None, "1 kPa"]),
            "factored": pick([False] * 5 + [True]),
            pick(["construction", "wind", "earth", "dead", "rain"]): "1 kPa",
        },
    }, pick(SECTIONS)


@pytest.mark.parametrize("seed", range(40))
def test_any_girder(seed):
    changes, section = any_girder(seed)
    options = {SNI: {"sustained_live": f"{seed % 2 * 30} %"}}
    result = result_of({**BEAM, "section": section}, [ACI, SNI], options=options, **changes)
    [member] = result.members
    assert [(check.id, check.reason) for check in member.checks if check.status == "error"] == []
    if seed % 8 < 1:
        assert unphrased(result) == set()
