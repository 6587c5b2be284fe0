"""The dimensions of deck and studs, against the limits that a code supplies."""

from collections.abc import Callable
from typing import NamedTuple

from komposit_core.calculation.dimensions import Length, Number, exact, quantity
from komposit_core.calculation.equation import equation
from komposit_core.calculation.outcome import NotApplicable, Outcome, Unchecked, at_least, at_most
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.composite_girder.slab import solid_slab_thickness
from komposit_core.mechanics.floor.connection import stud_count, stud_row_spacing
from komposit_core.model.deck import Deck
from komposit_core.model.floor_beam import FloorBeam

_NO_DECK = Phrase("beam_has_no_deck")


@equation("H_above")
def stud_above_deck(H_s: Length, h_r: Length) -> Length:
    return H_s - h_r


@equation("c_stud")
def concrete_over_stud(t_s: Length, t_h: Length, H_s: Length) -> Length:
    return t_s + t_h - H_s


@equation("H_above")
def stud_above_raised_deck(H_s: Length, h_r: Length, t_h: Length) -> Length:
    return H_s - h_r - t_h


@equation("H_above")
def stud_above_haunch(H_s: Length, t_h: Length) -> Length:
    return H_s - t_h


@equation("w_r_min")
def rib_width_for_studs(w_0: Length, k: Number, d_sa: Length, N_r: Number) -> Length:
    return w_0 + k * d_sa * (N_r - 1)


@equation("d_sa_max", key="d_sa_max_on_flange")
def thickest_stud_on_flange(k: Number, t_tf: Length) -> Length:
    return k * t_tf


@equation("H_s_min")
def least_stud_length(k: Number, d_sa: Length) -> Length:
    return k * d_sa


@equation("b_row")
def width_of_stud_row(k: Number, d_sa: Length, N_r: Number) -> Length:
    return d_sa + k * d_sa * (N_r - 1)


@equation("s_min")
def closest_studs(k: Number, d_sa: Length) -> Length:
    return k * d_sa


@equation("s_min")
def closest_studs_in_ribs(k: Number, d_sa: Length, s_r: Length) -> Length:
    return max(k * d_sa, s_r)


@equation("s_max")
def widest_studs(k: Number, t_s: Length) -> Length:
    return k * t_s


@equation("s_max")
def widest_studs_with_cap(k: Number, t_s: Length, s_cap: Length) -> Length:
    return min(k * t_s, s_cap)


class Detailing(NamedTuple):
    """A code's limits, in mm or as multiples. `checks` gives a function for each, by check name."""

    studs_needed: Callable[[Sheet, FloorBeam], float]
    """The part that counts the studs for a given `connection`."""
    deepest_deck: float
    narrowest_rib: float
    thinnest_slab: float
    least_projection: float
    thickest_stud_in_deck: float
    thickest_stud: float
    least_stud_cover: float
    diameter_per_flange: float
    length_in_diameters: float
    along_in_diameters: float
    across_in_diameters: float
    along_ribs_in_diameters: float
    """The closest spacing along the beam, where the ribs cross it."""
    spacing_per_slab: float
    widest_spacing: float | None
    widest_spacing_in_ribs: float
    widest_deck_fastening: float | None = None

    def checks(self) -> dict[str, Callable[[Sheet, FloorBeam], Outcome]]:
        return {
            "deck-depth": self._deck_depth,
            "rib-width": self._rib_width,
            "slab-above-deck": self._slab_above_deck,
            "stud-count": self._stud_count,
            "stud-diameter": self._stud_diameter,
            "stud-flange": self._stud_flange,
            "stud-length": self._stud_length,
            "stud-projection": self._stud_projection,
            "stud-cover": self._stud_cover,
            "stud-row": self._stud_row,
            "stud-spacing-min": self._least_spacing,
            "stud-spacing-max": self._greatest_spacing,
        }

    def _deck_depth(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        return at_most(exact(_deck_of(beam).depth), self.deepest_deck, Length, ("h_r", "h_r_max"))

    def _rib_width(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        deck, studs, least = _deck_of(beam), beam.studs, self.narrowest_rib
        w_r = sheet.need(deck.mean_rib_width, "slab.deck.rib_width")
        if deck.ribs == "along" and studs and studs.per_rib > 1:
            k = self.across_in_diameters
            least = exact(sheet.step(rib_width_for_studs, least, k, studs.diameter, studs.per_rib))
        return at_least(exact(w_r), least, Length, ("w_r", "w_r_min"))

    def _slab_above_deck(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        t_c = sheet.step(solid_slab_thickness, beam.slab.thickness, _deck_of(beam).depth)
        return at_least(exact(t_c), self.thinnest_slab, Length, ("t_c", "t_c_min"))

    def _stud_count(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        return stud_count(sheet, beam, self.studs_needed)

    def _stud_diameter(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        d = sheet.need(beam.studs, "studs").diameter
        thickest = self.thickest_stud_in_deck if beam.slab.deck else self.thickest_stud
        return at_most(exact(d), thickest, Length, ("d_sa", "d_sa_max"))

    def _stud_flange(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        studs, t_tf = sheet.need(beam.studs, "studs"), beam.section.plates.t_tf
        thickest = exact(sheet.step(thickest_stud_on_flange, self.diameter_per_flange, t_tf))
        outcome = at_most(exact(studs.diameter), thickest, Length, ("d_sa", "d_sa_max"))
        if studs.per_rib == 1 and not outcome.passes:
            over_the_web = Phrase("studs_over_the_web")
            sheet.assume(over_the_web)
            raise NotApplicable(over_the_web)
        return outcome

    def _stud_length(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        d = sheet.need(beam.studs, "studs").diameter
        shortest = exact(sheet.step(least_stud_length, self.length_in_diameters, d))
        return at_least(exact(_stud_height(sheet, beam)), shortest, Length, ("H_s", "H_s_min"))

    def _stud_projection(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        if beam.slab.haunch and beam.slab.deck is None:
            return self._projection_from_haunch(sheet, beam)
        h_r, H_s, t_h = _deck_of(beam).depth, _stud_height(sheet, beam), beam.slab.haunch
        if t_h:
            above = sheet.step(stud_above_raised_deck, H_s, h_r, t_h)
        else:
            above = sheet.step(stud_above_deck, H_s, h_r)
        return at_least(exact(above), self.least_projection, Length, ("H_above", "H_above_min"))

    def _projection_from_haunch(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        """The deck's limit is borrowed, so a shorter stud is not failed by it."""
        above = exact(sheet.step(stud_above_haunch, _stud_height(sheet, beam), beam.slab.haunch))
        if above < self.least_projection:
            least = quantity(self.least_projection, Length)
            raise Unchecked(Phrase("stud_is_short_for_haunch", least=least))
        return at_least(above, self.least_projection, Length, ("H_above", "H_above_min"))

    def _stud_cover(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        slab = beam.slab
        c = sheet.step(concrete_over_stud, slab.thickness, slab.haunch, _stud_height(sheet, beam))
        return at_least(exact(c), self.least_stud_cover, Length, ("c_stud", "c_stud_min"))

    def _stud_row(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        studs = sheet.need(beam.studs, "studs")
        row = sheet.step(width_of_stud_row, self.across_in_diameters, studs.diameter, studs.per_rib)
        return at_most(exact(row), exact(beam.section.plates.b_tf), Length, ("b_row", "b_tf"))

    def _least_spacing(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        s = sheet.part(stud_row_spacing, beam, self.studs_needed)
        d, deck = sheet.need(beam.studs, "studs").diameter, beam.slab.deck
        if deck and deck.ribs == "across":
            s_r = sheet.need(deck.pitch, "slab.deck.pitch")
            least = sheet.step(closest_studs_in_ribs, self.along_ribs_in_diameters, d, s_r)
        else:
            least = sheet.step(closest_studs, self.along_in_diameters, d)
        return at_least(exact(s), exact(least), Length, ("s", "s_min"))

    def _greatest_spacing(self, sheet: Sheet, beam: FloorBeam) -> Outcome:
        s = sheet.part(stud_row_spacing, beam, self.studs_needed)
        deck, k, t_s = beam.slab.deck, self.spacing_per_slab, beam.slab.thickness
        if deck and self.widest_deck_fastening and s > self.widest_deck_fastening:
            most = quantity(self.widest_deck_fastening, Length)
            sheet.assume(Phrase("deck_is_fastened_between_studs", most=most))
        cap = self.widest_spacing_in_ribs if deck and deck.ribs == "across" else self.widest_spacing
        if cap is None:
            widest = sheet.step(widest_studs, k, t_s)
        else:
            widest = sheet.step(widest_studs_with_cap, k, t_s, cap)
        return at_most(exact(s), exact(widest), Length, ("s", "s_max"))


def _deck_of(beam: FloorBeam) -> Deck:
    if beam.slab.deck is None:
        raise NotApplicable(_NO_DECK)
    return beam.slab.deck


def _stud_height(sheet: Sheet, beam: FloorBeam) -> float:
    return sheet.need(sheet.need(beam.studs, "studs").height, "studs.height")
