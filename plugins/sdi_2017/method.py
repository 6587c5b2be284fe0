"""LRFD or ASD: the combinations, and how a nominal strength is reduced."""

from typing import NamedTuple

from komposit_core import Force, Moment, Number, Sheet, equation, statics

from .combinations import ALLOWABLE, STRENGTH
from .options import Options


class Safety(NamedTuple):
    phi: float
    Omega: float


@equation("phi_M_n")
def design_moment(phi: Number, M_n: Moment) -> Moment:
    return phi * M_n


@equation("M_allow")
def allowable_moment(M_n: Moment, Omega: Number) -> Moment:
    return M_n / Omega


@equation("phi_V_n")
def design_shear(phi: Number, V_n: Force) -> Force:
    return phi * V_n


@equation("V_allow")
def allowable_shear(V_n: Force, Omega: Number) -> Force:
    return V_n / Omega


class Reduction:
    """Reduces the strength `<letter>_n`, or `<letter>_n_<subscript>`, by the project's method."""

    def __init__(self, letter: str, subscript: str = "") -> None:
        tail = f"_{subscript}" if subscript else ""
        lrfd, asd = (
            (design_moment, allowable_moment) if letter == "M" else (design_shear, allowable_shear)
        )
        nominal = {f"{letter}_n": f"{letter}_n{tail}"}
        self._lrfd = lrfd.named(f"phi_{letter}_n{tail}", key=None, label=None, **nominal)
        self._asd = asd.named(f"{letter}_allow{tail}", key=None, label=None, **nominal)

    def __call__(self, sheet: Sheet, nominal: float, safety: Safety) -> float:
        if is_asd(sheet):
            return sheet.step(self._asd, nominal, safety.Omega)
        return sheet.step(self._lrfd, safety.phi, nominal)

    def symbol(self, sheet: Sheet) -> str:
        return (self._asd if is_asd(sheet) else self._lrfd).name


def is_asd(sheet: Sheet) -> bool:
    return sheet.options(Options).method == "ASD"


def combinations(sheet: Sheet) -> statics.Combinations:
    return ALLOWABLE if is_asd(sheet) else STRENGTH
