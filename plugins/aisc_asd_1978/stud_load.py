"""The allowable shear on one stud. The specification's tables are in inches, kips and pounds."""

from itertools import pairwise
from math import sqrt

from komposit_core import (
    Deck,
    FloorBeam,
    Force,
    Length,
    Number,
    Phrase,
    Sheet,
    Stress,
    Symbol,
    Unchecked,
    composite_girder,
    concrete_properties,
    condition,
    equation,
)

KIP = 4448.2216152605
KSI = KIP / 25.4**2
PCF = KIP / 1000 / 304.8**3
NORMAL_WEIGHT = 135 * PCF
SMALLEST_STUD = 12.0

_STRENGTHS = (3.0 * KSI, 3.5 * KSI, 4.0 * KSI)
_KIPS_BY_DIAMETER = {
    12.7: (5.1, 5.5, 5.9),
    15.875: (8.0, 8.6, 9.2),
    19.05: (11.5, 12.5, 13.3),
    22.225: (15.6, 16.8, 18.0),
}
# By unit weight, from 90 pcf in steps of 5.
_LIGHTWEIGHT_TO_4_KSI = (0.73, 0.76, 0.78, 0.81, 0.83, 0.86, 0.88)
_LIGHTWEIGHT_FROM_5_KSI = (0.82, 0.85, 0.87, 0.91, 0.93, 0.96, 0.99)

_LIGHTWEIGHT = Symbol("k_w", Number, "lightweight_factor")


@equation("q_t")
def tabulated_stud_load(
    q_1: Force, q_2: Force, f_c_prime: Stress, f_1: Stress, f_2: Stress
) -> Force:
    return q_1 + (q_2 - q_1) * (min(f_c_prime, f_2) - f_1) / (f_2 - f_1)


@equation("k_d")
def stud_size_factor(d_sa: Length, d_t: Length) -> Number:
    return min(1, (d_sa / d_t) ** 2)


@equation("k_r", empirical=True)
def crossing_rib_factor(N_r: Number, w_r: Length, h_r: Length, H_s: Length) -> Number:
    return min(1, 0.85 / sqrt(min(N_r, 3)) * (w_r / h_r) * (min(H_s, h_r + 76.2) / h_r - 1))


@condition()
def rib_is_narrow(w_r: Length, h_r: Length) -> bool:
    return w_r / h_r < 1.5


@equation("k_r", empirical=True)
def parallel_rib_factor(w_r: Length, h_r: Length, H_s: Length) -> Number:
    return min(1, 0.6 * (w_r / h_r) * (min(H_s, h_r + 76.2) / h_r - 1))


@equation("H_s", key="H_s_above_haunch")
def stud_within_slab(H: Length, t_h: Length) -> Length:
    return H - t_h


@equation("q")
def allowable_stud_load(k_d: Number, k_w: Number, k_r: Number, q_t: Force) -> Force:
    return k_d * k_w * k_r * q_t


def stud_load(sheet: Sheet, beam: FloorBeam) -> float:
    studs, concrete, deck = sheet.need(beam.studs, "studs"), beam.slab.concrete, beam.slab.deck
    f_c = concrete_properties.strength(sheet, concrete)
    is_too_light = concrete.unit_weight < 90 * PCF * (1 - 1e-9)
    if f_c < _STRENGTHS[0] * (1 - 1e-9) or studs.diameter < SMALLEST_STUD or is_too_light:
        raise Unchecked(Phrase("outside_the_stud_table"))
    d_t = min(_KIPS_BY_DIAMETER, key=lambda d: abs(d - studs.diameter))
    columns = list(pairwise(zip(_STRENGTHS, _KIPS_BY_DIAMETER[d_t], strict=True)))
    (f_1, q_1), (f_2, q_2) = columns[f_c > _STRENGTHS[1]]
    q_t = sheet.step(tabulated_stud_load, q_1 * KIP, q_2 * KIP, f_c, f_1, f_2)
    k_d, k_w = sheet.step(stud_size_factor, studs.diameter, d_t), 1.0
    if concrete.unit_weight < NORMAL_WEIGHT:
        factors = _LIGHTWEIGHT_FROM_5_KSI if f_c >= 5 * KSI * (1 - 1e-9) else _LIGHTWEIGHT_TO_4_KSI
        column = min(int((concrete.unit_weight / PCF - 90) / 5 + 1e-6), len(factors) - 1)
        k_w = sheet.given(_LIGHTWEIGHT, factors[column])
    k_r = _rib_factor(sheet, studs, deck, beam.slab.haunch) if deck else 1.0
    if k_r <= 0:
        raise Unchecked(Phrase("stud_ends_within_the_rib"))
    return sheet.step(allowable_stud_load, k_d, k_w, k_r, q_t)


def _rib_factor(sheet: Sheet, studs: composite_girder.Studs, deck: Deck, t_h: float) -> float:
    w_r = sheet.need(deck.mean_rib_width, "slab.deck.rib_width")
    if deck.ribs == "along" and not sheet.holds(rib_is_narrow, w_r, deck.depth):
        return 1.0
    H_s = sheet.need(studs.height, "studs.height")
    if t_h:
        H_s = sheet.step(stud_within_slab, H_s, t_h)
    if deck.ribs == "along":
        return sheet.step(parallel_rib_factor, w_r, deck.depth, H_s)
    return sheet.step(crossing_rib_factor, studs.per_rib, w_r, deck.depth, H_s)
