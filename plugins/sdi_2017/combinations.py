"""The standard defers to the building code for combinations. These are those of ASCE 7."""

from komposit_core import statics

LETTERS = {
    "D": (statics.SELF_WEIGHT, "dead", "superimposed", "wearing"),
    "L": ("live",),
    "Lr": ("roof_live",),
    "R": ("rain",),
    "W": ("wind",),
    "E": ("earthquake",),
}

STRENGTH = statics.Combinations(
    LETTERS,
    "1.4D",
    *(f"1.2D + 1.6L + 0.5{roof}" for roof in ("Lr", "R")),
    *(f"1.2D + 1.6{roof} + {other}" for roof in ("Lr", "R") for other in ("1.0L", "0.5W")),
    *(f"1.2D + 1.0W + 1.0L + 0.5{roof}" for roof in ("Lr", "R")),
    *(f"1.2D {sign} 1.0E + 1.0L" for sign in "+-"),
    "0.9D + 1.0W",
    *(f"0.9D {sign} 1.0E" for sign in "+-"),
)

ALLOWABLE = statics.Combinations(
    LETTERS,
    "1.0D",
    *(f"1.0D + {load}" for load in ("1.0L", "1.0Lr", "1.0R", "0.6W")),
    *(f"1.0D + 0.75L + 0.75{roof}{wind}" for roof in ("Lr", "R") for wind in ("", " + 0.45W")),
    "0.6D + 0.6W",
    *(f"{dead} {sign} 0.7E" for dead in ("1.0D", "0.6D") for sign in "+-"),
    *(f"1.0D + 0.75L {sign} 0.525E" for sign in "+-"),
)
