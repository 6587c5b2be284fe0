"""Areas of bars."""

from math import pi

from komposit_core.calculation.dimensions import Area, Length, Number
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.precast_reinforcement import BondedBars

_AREA = Symbol("A_s", Area, "bonded_bars_area")


@equation("A_s")
def bonded_bars_area(N: Number, d_b: Length) -> Area:
    return N * pi * d_b**2 / 4


legs_area = bonded_bars_area.named("A_v", label="legs_area")


def bonded_bars(sheet: Sheet, bars: BondedBars) -> float:
    if bars.area is not None:
        return sheet.given(_AREA, bars.area)
    return sheet.step(bonded_bars_area, bars.count or 0, bars.diameter or 0.0)
