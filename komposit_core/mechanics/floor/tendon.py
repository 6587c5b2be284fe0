"""An unbonded external tendon, stressed with all permanent load in place.

It adds nothing to the section. Deviators are frictionless and slopes are small.
"""

from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Area,
    Force,
    Inertia,
    Length,
    LineLoad,
    Moment,
    Number,
    Share,
    Stress,
    quantity,
)
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.composite_girder import ElasticSection
from komposit_core.mechanics.floor.along_span import gauss_points
from komposit_core.mechanics.floor.loading import ServiceLoads, at_section
from komposit_core.mechanics.floor.tendon_path import TendonPath, tendon_elevation
from komposit_core.mechanics.statics import SpanLoad
from komposit_core.model.floor_beam import FloorBeam
from komposit_core.model.tendon import DEFAULT_MODULUS

USUAL_LOSS = 0.20

_AREA = Symbol("A_ps", Area, "external_tendon_area")


class TendonForce(NamedTuple):
    A_ps: float
    P_i: float
    P_e: float


class ExternalTendon(NamedTuple):
    path: TendonPath
    y_0: float
    """The axis from which its eccentricity is measured."""
    A_ps: float
    P_i: float
    P_e: float
    delta_P: float
    P: float
    """In service, under the whole live load."""


@equation("A_ps")
def external_tendon_area(N_p: Number, A_1: Area) -> Area:
    return N_p * A_1


@equation("P_i")
def external_initial_force(A_ps: Area, f_p_i: Stress) -> Force:
    return A_ps * f_p_i


@equation("P_e")
def external_effective_force(P_i: Force, lambda_p: Share) -> Force:
    return P_i * (1 - lambda_p)


@equation("P", key="P_service")
def external_service_force(P_e: Force, Delta_P: Force) -> Force:
    return P_e + Delta_P


@equation("e", key="e_tendon")
def external_eccentricity(y_0: Length, y_p: Length) -> Length:
    return y_0 - y_p


@equation("s_p")
def external_tendon_sag(y_e: Length, y_m: Length) -> Length:
    return y_e - y_m


@equation("k", key="k_tendon")
def axial_flexibility(I: Inertia, A: Area, E_s: Stress, E_p: Stress, A_ps: Area) -> Area:
    return I / A + E_s * I / (E_p * A_ps)


@equation("Delta_P", key="delta_P")
def straight_tendon_increment(
    w_L: LineLoad, L: Length, x_1: Length, x_2: Length, e_0: Length, k: Area
) -> Force:
    return w_L * (L**2 - (x_2 - x_1) ** 2 / 3) / 8 * e_0 / (e_0**2 + k)


@equation("Delta_P", key="delta_P")
def draped_tendon_increment(
    w_L: LineLoad, L: Length, a: Length, e_0: Length, s_p: Length, k: Area
) -> Force:
    return (
        w_L
        * L**2
        / 12
        * (e_0 + s_p * (1 - 2 * (a / L) ** 2 + (a / L) ** 3))
        / (e_0**2 + 2 * e_0 * s_p * (1 - a / L) + s_p**2 * (1 - 4 * a / (3 * L)) + k)
    )


@equation("Delta_P", key="delta_P")
def parabolic_tendon_increment(
    w_L: LineLoad, L: Length, e_0: Length, s_p: Length, k: Area
) -> Force:
    return (
        w_L * L**2 / 12 * (e_0 + 4 * s_p / 5) / (e_0**2 + 4 * e_0 * s_p / 3 + 8 * s_p**2 / 15 + k)
    )


@equation("delta_10")
def gap_under_live_load(l: Length, M: Moment, e: Length, E_s: Stress, I: Inertia) -> Length:
    return l * M * e / (E_s * I)


@equation("e_sq")
def mean_square_eccentricity(l: Length, e: Length, L_t: Length) -> Area:
    return l * e**2 / L_t


@equation("L_t")
def length_between_anchorages(x_1: Length, x_2: Length) -> Length:
    return x_2 - x_1


@equation("Delta_P", key="delta_P")
def integrated_tendon_increment(
    E_s: Stress, I: Inertia, delta_10: Length, L_t: Length, e_sq: Area, k: Area
) -> Force:
    return E_s * I * delta_10 / (L_t * (e_sq + k))


end_eccentricity = external_eccentricity.named("e_0", label="external_end_eccentricity", y_p="y_e")


def external_tendon_force(sheet: Sheet, beam: FloorBeam) -> TendonForce:
    """A part: call it through `sheet.part`."""
    tendon = sheet.need(beam.tendon, "tendon")
    if tendon.area is None:
        A_ps = sheet.step(external_tendon_area, tendon.strands or 0, tendon.strand_area or 0.0)
    else:
        A_ps = sheet.given(_AREA, tendon.area)
    f_p_i = sheet.need(tendon.initial_stress, "tendon.initial_stress")
    P_i, loss = sheet.step(external_initial_force, A_ps, f_p_i), tendon.loss
    if loss is None:
        loss = USUAL_LOSS
        sheet.assume(Phrase("external_loss_assumed", loss=quantity(loss, Share)))
    return TendonForce(A_ps, P_i, sheet.step(external_effective_force, P_i, loss))


def external_tendon(
    sheet: Sheet, beam: FloorBeam, loads: ServiceLoads, section: ElasticSection, E_s: float
) -> ExternalTendon:
    """The tendon with its rise in force under live load. A part: call it through `sheet.part`."""
    tendon = sheet.need(beam.tendon, "tendon")
    A_ps, P_i, P_e = sheet.part(external_tendon_force, beam)
    path, live = TendonPath.of(tendon, beam.span), loads.live_load()
    sheet.figure(tendon_elevation, beam, path, section.y)
    sheet.assume(Phrase("external_tendon_model"))
    if loads.total.moment:
        raise Unchecked(Phrase("tendon_needs_loads"))
    if tendon.modulus is None:
        sheet.assume(Phrase("external_modulus_assumed", E=quantity(DEFAULT_MODULUS, Stress)))
    E_p = tendon.modulus or DEFAULT_MODULUS
    k = sheet.step(axial_flexibility, section.I, section.A, E_s, E_p, A_ps)
    if live.is_uniform and path.has_closed_form(beam.span):
        delta_P = _closed_form(sheet, path, live.uniform, beam.span, section.y, k)
    else:
        delta_P = _integrated(sheet, path, live, beam.span, section, E_s, k)
    P = sheet.step(external_service_force, P_e, delta_P)
    return ExternalTendon(path, section.y, A_ps, P_i, P_e, delta_P, P)


def _closed_form(sheet: Sheet, path: TendonPath, w: float, L: float, y_0: float, k: float) -> float:
    e_0 = sheet.step(end_eccentricity, y_0, path.y_e)
    if path.profile == "straight":
        return sheet.step(straight_tendon_increment, w, L, path.x_1, path.x_2, e_0, k)
    s_p = sheet.step(external_tendon_sag, path.y_e, path.y_m)
    if path.profile == "parabolic":
        return sheet.step(parabolic_tendon_increment, w, L, e_0, s_p, k)
    return sheet.step(draped_tendon_increment, w, L, path.a, e_0, s_p, k)


def _integrated(
    sheet: Sheet,
    path: TendonPath,
    live: SpanLoad,
    L: float,
    section: ElasticSection,
    E_s: float,
    k: float,
) -> float:
    breaks = [*path.breaks, *(x for x in live.breaks(L) if path.x_1 < x < path.x_2)]
    points = [(x, l, section.y - path.height(x)) for x, l in gauss_points(breaks)]
    sheet.note(Phrase("integrated_at_gauss_points"))
    L_t = sheet.step(length_between_anchorages, path.x_1, path.x_2)
    gap = sheet.total(
        gap_under_live_load,
        [(at_section(x), (l, live.moment_at(L, x), e, E_s, section.I)) for x, l, e in points],
    )
    e_sq = sheet.total(
        mean_square_eccentricity, [(at_section(x), (l, e, L_t)) for x, l, e in points]
    )
    return sheet.step(integrated_tendon_increment, E_s, section.I, gap, L_t, e_sq, k)
