"""Precast girders of round numbers.

BEAM is 400 × 1000 mm on 16 m, and weighs 10 kN/m. Its tendon gives 1500 kN at transfer and
1200 kN after losses, 300 mm below the centroid at midspan and on it at the ends.
DECKED adds a slab of 2000 × 150 mm with n = 5/6, which weighs 7.5 kN/m.
"""

from komposit_core.reading.records import merged
from support import Checked

ACI, SNI = "aci-318-89", "sni-2847-2019"
LINKS = {"diameter": "10 mm", "spacing": "300 mm", "fy": "400 MPa"}

BEAM = {
    "id": "G1",
    "kind": "precast_girder",
    "span": "16 m",
    "section": {"shape": "rectangle", "width": "400 mm", "depth": "1000 mm"},
    "concrete": {"fc": "36 MPa", "fci": "25 MPa", "unit_weight": "25 kN/m3"},
    "loads": {"superimposed": "2 kN/m", "live": "8 kN/m"},
    "tendon": {
        "method": "post-tensioned",
        "area": "1200 mm2",
        "grade": 270,
        "relaxation": "low",
        "profile": "parabolic",
        "height": "200 mm",
        "end_height": "500 mm",
        "jacking_stress": "1400 MPa",
        "initial_stress": "1250 MPa",
        "loss": "20 %",
    },
    "stirrups": LINKS,
    "lifting": {"overhang": "1 m", "impact": "20 %"},
}
DECKED = merged(
    BEAM,
    {
        "spacing": "2 m",
        "slab": {"thickness": "150 mm", "concrete": {"fc": "25 MPa", "unit_weight": "25 kN/m3"}},
        "interface": {"surface": "roughened", "ties": LINKS},
        "loads": {"live": "5 kN/m"},
    },
)
STRAIGHT = {"profile": "straight", "end_height": None}
PRETENSIONED = {**STRAIGHT, "method": "pretensioned", "size": "12.7 mm"}

L, A, I, E_C = 16_000, 400_000, 400 * 1000**3 / 12, 4700 * 6
S = I / 500
A_SLAB = 2000 * 150 * 5 / 6
A_C = A + A_SLAB
Y_C = (A * 500 + A_SLAB * 1075) / A_C
I_C = I + A * (Y_C - 500) ** 2 + A_SLAB * (150**2 / 12 + (1075 - Y_C) ** 2)


def moment(w, x=L / 2):
    return w * x * (L - x) / 2


def beam(code=ACI, **changes):
    return Checked(BEAM, code, **changes)


def decked(code=ACI, **changes):
    return Checked(DECKED, code, **changes)


def shaped(section, code=ACI, **changes):
    return Checked({**BEAM, "section": section}, code, **changes)


def place_of(check):
    """The x of a check's location."""
    blanks = check.outcome.location.blanks
    return (blanks["place"].blanks if "place" in blanks else blanks)["x"].value
