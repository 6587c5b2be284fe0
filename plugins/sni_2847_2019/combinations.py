"""The strength combinations of table 5.3.1."""

from collections.abc import Mapping, Sequence

from komposit_core import statics

LETTERS = {
    "D": (statics.SELF_WEIGHT, "dead", "superimposed", "wearing"),
    "L": ("live",),
    "Lr": ("roof_live",),
    "R": ("rain",),
    "W": ("wind",),
    "E": ("earthquake",),
}


def strength_combinations(letters: Mapping[str, Sequence[str]]) -> statics.Combinations:
    return statics.Combinations(
        letters,
        "1.4D",
        *(f"1.2D + 1.6L + 0.5{roof}" for roof in ("Lr", "R")),
        *(f"1.2D + 1.6{roof} + {other}" for roof in ("Lr", "R") for other in ("1.0L", "0.5W")),
        *(f"1.2D + 1.0W + 1.0L + 0.5{roof}" for roof in ("Lr", "R")),
        *(f"1.2D {sign} 1.0E + 1.0L" for sign in "+-"),
        "0.9D + 1.0W",
        *(f"0.9D {sign} 1.0E" for sign in "+-"),
    )


STRENGTH = strength_combinations(LETTERS)
