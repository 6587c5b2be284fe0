"""The shear connection: its strength, and the studs that make it. They are evenly spaced."""

from collections.abc import Callable
from contextlib import suppress
from math import ceil, floor
from typing import NamedTuple

from komposit_core.calculation.dimensions import Force, Length, Number, Share, exact
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import Outcome, Unchecked, at_least, for_information
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.floor_beam import FloorBeam

_COUNT = Symbol("N", Number, "studs_on_half_span")
_AS_GIVEN = Phrase("as_given")


class Connection(NamedTuple):
    full: float
    """What full composite action takes."""
    half_span: float
    at_peak: float
    """Between the greatest moment and the nearer support."""


@equation("k_s")
def stud_spaces_on_half_span(L: Length, s: Length) -> Number:
    return L / (2 * s)


@equation("N")
def studs_from_spacing(N_r: Number, k_s: Number) -> Number:
    return N_r * floor(k_s)


@equation("N_0")
def studs_needed(V: Force, Q: Force) -> Number:
    return V / Q


@equation("N_req")
def whole_studs_needed(N_0: Number) -> Number:
    return ceil(N_0)


@equation("s", key="stud_spacing")
def even_stud_spacing(L: Length, N: Number, N_r: Number) -> Length:
    return L / (2 * ceil(N / N_r))


@equation("V")
def connection_of_studs(N: Number, Q: Force) -> Force:
    return N * Q


@equation("V")
def connection_as_share(k: Share, V_full: Force) -> Force:
    return k * V_full


@equation("V")
def connection_from_nominal(k: Number, Sigma_Q_n: Force) -> Force:
    return k * Sigma_Q_n


@equation("V")
def connection_up_to_section(V_half: Force, x: Length, L: Length) -> Force:
    return V_half * min(x, L - x) / (L / 2)


@equation("V")
def connection_on_half_span(V: Force, x: Length, L: Length) -> Force:
    return V * (L / 2) / min(x, L - x)


class StudRule:
    """A code's studs: `strength` is the part that gives one stud's, and the rest are its symbols.

    `of_nominal` is the share of a given nominal strength that the code works with.
    """

    def __init__(
        self,
        strength: Callable[[Sheet, FloorBeam], float],
        *,
        stud: str,
        total: str,
        full: str,
        of_nominal: float = 1.0,
    ) -> None:
        self.stud_strength, self._of_nominal = strength, of_nominal
        half = f"{total}_half"
        self._given = {n: Symbol(n, Force, "connection_of_studs") for n in (total, half)}
        self._counted = {n: connection_of_studs.named(n, Q=stud) for n in (total, half)}
        self._from_nominal = {n: connection_from_nominal.named(n) for n in (total, half)}
        self._total, self._half = total, half
        self._as_share = connection_as_share.named(total, V_full=full)
        self._at_peak = connection_up_to_section.named(total, V_half=half)
        self._elsewhere = connection_up_to_section.named(f"{total}_x", V_half=half)
        self._on_half_span = connection_on_half_span.named(half, V=total)
        self._needed = {n: studs_needed.named("N_0", V=n, Q=stud) for n in (total, half)}

    def connection(self, sheet: Sheet, beam: FloorBeam, full: float, x: float) -> Connection:
        """From `beam.connection`, or else from the studs, for a greatest moment at x."""
        given, L = beam.connection, beam.span
        is_central = x == L / 2
        if given is not None and given.is_a(Share):
            if beam.cover_plate:
                sheet.assume(Phrase("share_is_without_plate"))
            V = sheet.step(self._as_share, given.value, full)
            half = V if is_central else sheet.step(self._on_half_span, V, x, L)
            return Connection(full, half, V)
        name = self._total if is_central else self._half
        if given is None:
            N = sheet.part(studs_given, beam)
            if N is None:
                with suppress(Unchecked):  # one stud's strength helps to choose how many
                    sheet.part(self.stud_strength, beam)
                raise Unchecked(Phrase("connection_not_given"))
            half = sheet.step(self._counted[name], N, sheet.part(self.stud_strength, beam))
        elif self._of_nominal == 1:
            half = sheet.given(self._given[name], given.value, _AS_GIVEN)
        else:
            half = sheet.step(self._from_nominal[name], self._of_nominal, given.value)
        return Connection(full, half, half if is_central else sheet.step(self._at_peak, half, x, L))

    def up_to(self, sheet: Sheet, connection: Connection, x: float, L: float) -> float:
        """The strength of the studs between x and the nearer support."""
        return sheet.step(self._elsewhere, connection.half_span, x, L)

    def needed(self, sheet: Sheet, beam: FloorBeam, connection: Connection) -> float:
        """How many studs on half the span make up the connection."""
        name = self._total if connection.half_span == connection.at_peak else self._half
        Q = sheet.part(self.stud_strength, beam)
        N_0 = sheet.step(self._needed[name], connection.half_span, Q)
        return sheet.step(whole_studs_needed, exact(N_0))


def studs_given(sheet: Sheet, beam: FloorBeam) -> float | None:
    """On half the span; None where neither a count nor a spacing is given."""
    studs = beam.studs
    if studs is None or (studs.count is None and studs.spacing is None):
        return None
    if studs.spacing is None:
        return sheet.given(_COUNT, studs.count or 0)
    spaces = sheet.step(stud_spaces_on_half_span, beam.span, studs.spacing)
    return sheet.step(studs_from_spacing, studs.per_rib, exact(spaces))


def stud_count(
    sheet: Sheet, beam: FloorBeam, studs_for_connection: Callable[[Sheet, FloorBeam], float]
) -> Outcome:
    sheet.need(beam.studs, "studs")
    N = sheet.part(studs_given, beam)
    if N is not None and beam.connection is None:
        return for_information(N, Number, "N", Phrase("studs_make_the_connection"))
    N_req = sheet.part(studs_for_connection, beam)
    if N is None:
        return for_information(N_req, Number, "N_req", Phrase("studs_to_provide", N=int(N_req)))
    return at_least(N, N_req, Number, ("N", "N_req"))


def stud_row_spacing(
    sheet: Sheet, beam: FloorBeam, studs_for_connection: Callable[[Sheet, FloorBeam], float]
) -> float:
    """A part: call it through `sheet.part`."""
    studs = sheet.need(beam.studs, "studs")
    if studs.spacing is not None:
        return studs.spacing
    N = sheet.part(studs_given, beam) or sheet.part(studs_for_connection, beam)
    return exact(sheet.step(even_stud_spacing, beam.span, N, studs.per_rib))
