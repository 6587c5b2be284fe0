"""What may be tried in place of a member, lightest first."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from math import floor
from typing import Any, NamedTuple, TypeVar

import attrs

from komposit_core.calculation.dimensions import GRAVITY
from komposit_core.errors import InputError, suggestion
from komposit_core.model.deck import Deck
from komposit_core.model.deck_slab import DeckSlab
from komposit_core.model.member import Member
from komposit_core.model.precast_girder import PrecastGirder
from komposit_core.model.record import InvalidValue
from komposit_core.model.section_table import (
    find_section,
    sections_beginning,
    size_in,
    tabulated_sections,
)
from komposit_core.model.steel_girder import SteelGirder
from komposit_core.model.steel_section import NamedSection, SteelSection
from komposit_core.reading.named_values import Library
from komposit_core.reading.records import RecordReader

STEEL_DENSITY = 7850e-9
"""kg/mm³"""

_THICKNESS_STEP, _LEAST_TOPPING, _THICKEST_SLAB = 5, 40, 300
_OF_THE_GAUGE = ("thickness", "area", "inertia", "mass")
_STRENGTHS = ("section_modulus", "section_modulus_hogging", "shear_strength")

R = TypeVar("R")
Sections = Sequence[tuple[SteelSection, float]]
"""Each with its mass in kg/m."""


class Limits(NamedTuple):
    """What the user allows. Empty means everything."""

    sections: Sequence[str] = ()
    decks: Sequence[str] = ()
    max_depth: float | None = None
    max_strands: int | None = None


class Candidate(NamedTuple):
    member: Member
    weight: float
    unit: str
    changes: Mapping[str, object]
    """By project-file key, with lengths in mm."""
    family: str = ""


def varied(record: R, **changes: Any) -> R | None:
    """None if the result contradicts itself, as a beam deeper than half its span would."""
    with suppress(InvalidValue):
        return attrs.evolve(record, **changes)  # type: ignore[misc]
    return None


def candidate_maker(limits: Limits, library: Library) -> Callable[[Member], Iterator[Candidate]]:
    """Raises InputError for a name in `limits` that is not known."""
    sections = _sections(limits, library)
    catalogue = _catalogue_decks(library.names("decks"), library)
    chosen = _catalogue_decks(limits.decks, library)
    max_depth = limits.max_depth or float("inf")

    def candidates(member: Member) -> Iterator[Candidate]:
        if isinstance(member, SteelGirder):
            is_allowed = not limits.sections and member.section.plates.depth <= max_depth
            for section, mass in _with_own(sections, member.section) if is_allowed else sections:
                if girder := varied(member, section=section):
                    is_own = section is member.section and not isinstance(section, NamedSection)
                    name = None if is_own else section.name
                    yield Candidate(girder, mass, "kg/m", {"section": name} if name else {})
        elif isinstance(member, DeckSlab):
            gauges = _gauges(member.deck, catalogue, chosen)
            yield from sorted(_slabs(member, gauges, max_depth), key=lambda each: each.weight)
        elif isinstance(member, PrecastGirder) and member.section.height <= max_depth:
            yield from _strand_counts(member, limits.max_strands)

    return candidates


def stud_counts(member: Member) -> range:
    """Whole rows over half the span, up to as many as could fit. Empty if there is no choice."""
    studs = getattr(member, "studs", None)
    if not isinstance(member, SteelGirder) or not studs or getattr(member, "connection", None):
        return range(0)
    deck = member.slab.deck
    pitch = deck.pitch if deck and deck.ribs == "across" and deck.pitch else 4 * studs.diameter
    span = max(member.span) if isinstance(member.span, tuple) else member.span
    return range(studs.per_rib, (floor(span / 2 / pitch) + 1) * studs.per_rib + 1, studs.per_rib)


def _sections(limits: Limits, library: Library) -> Sections:
    """Those of the table, and those of catalogues, which replace any of the same name."""
    rows, names = list(tabulated_sections()), library.names("sections")
    if limits.sections:
        rows, names = [], []
        for name in limits.sections:
            if entry := library.find("sections", name):
                names.append(entry[0])
                continue
            try:
                size = size_in(name)
                rows += (size and sections_beginning(size)) or [find_section(name)]
            except ValueError as failure:
                known = library.names("sections")
                hint = f". In the catalogues: {suggestion(name, known)}" if known else ""
                raise InputError(f"section: {failure}{hint}") from None
    found: list[tuple[SteelSection, float]] = []
    for row in sorted(set(rows), key=lambda row: (row.mass, row.depth)):
        if entry := library.find("sections", row.name):
            names.append(entry[0])
        elif row.depth <= (limits.max_depth or row.depth):
            found.append((NamedSection(name=row.name), row.mass))
    for name in dict.fromkeys(names):
        with suppress(InvalidValue):  # a plugin's entry that is not whole
            section = RecordReader(".", library).read(name, SteelSection)
            if section.plates.depth <= (limits.max_depth or section.plates.depth):
                found.append((section, _mass_of(section)))
    return sorted(found, key=lambda each: each[1])


def _with_own(sections: Sections, own: SteelSection) -> Sections:
    """A section that is in no table competes too."""
    if isinstance(own, NamedSection) or any(own == section for section, _ in sections):
        return sections
    return sorted([*sections, (own, _mass_of(own))], key=lambda each: each[1])


def _mass_of(section: SteelSection) -> float:
    b_tf, t_tf, D, t_w, b_bf, t_bf = section.plates
    area = (section.rolled and section.rolled.area) or b_tf * t_tf + D * t_w + b_bf * t_bf
    return area * STEEL_DENSITY * 1000


def _catalogue_decks(names: Sequence[str], library: Library) -> list[Deck]:
    decks, reader = [], RecordReader(".", library)
    for name in names:
        if library.find("decks", name) is None:
            hint = suggestion(name, library.names("decks"))
            raise InputError(f'deck: "{name}" is in no catalogue. {hint}')
        with suppress(InvalidValue):  # an entry that is not whole without the project's keys
            decks.append(reader.read(name, Deck))
    return decks


def _gauges(deck: Deck, catalogue: Sequence[Deck], chosen: Sequence[Deck]) -> Iterator[Deck]:
    """Gauges of one product are the entries whose names differ only in the last word."""
    own = next((entry for entry in catalogue if entry.name == deck.name), None)
    if own is None and not chosen:
        yield deck
    for entry in chosen or catalogue:
        if entry == own:
            yield deck
        elif own and _product(entry) == _product(own):
            yield from filter(None, [_in_gauge(deck, own, entry)])
        elif chosen:
            yield entry


def _product(deck: Deck) -> tuple[str | None, float]:
    return (deck.name or "").rpartition(" ")[0] or deck.name, deck.depth


def _in_gauge(deck: Deck, own: Deck, entry: Deck) -> Deck | None:
    """A strength that the project gave holds for thicker sheet. For thinner it is unknown."""
    changes = {key: getattr(entry, key) for key in ("name", "source", *_OF_THE_GAUGE)}
    is_thicker = (entry.thickness or 0) >= (deck.thickness or float("inf"))
    for key in _STRENGTHS:
        given = getattr(deck, key)
        if given is None or given == getattr(own, key):
            changes[key] = getattr(entry, key)
        elif not is_thicker:
            if getattr(entry, key) is not None:
                return None  # the catalogue's figure is one that the project overruled
            changes[key] = None
    return varied(deck, **changes)


def _slabs(slab: DeckSlab, gauges: Iterator[Deck], max_depth: float) -> Iterator[Candidate]:
    for deck in gauges:
        thinnest = _THICKNESS_STEP * -int(-(deck.depth + _LEAST_TOPPING) // _THICKNESS_STEP)
        steps = range(thinnest, int(max(_THICKEST_SLAB, slab.thickness)) + 1, _THICKNESS_STEP)
        for h in sorted({*map(float, steps), slab.thickness}):
            if h <= max_depth and (member := varied(slab, deck=deck, thickness=h)):
                ribs = (deck.mean_rib_width or 0) / deck.pitch if deck.pitch else 0.5
                concrete = slab.concrete.unit_weight * (h - deck.depth * (1 - ribs))
                weight = (concrete + (deck.mass or 0)) * 1e6 / GRAVITY
                changes = {"deck": deck.name} if deck.name else {}
                yield Candidate(member, weight, "kg/m2", {**changes, "thickness": h})


def _strand_counts(girder: PrecastGirder, max_strands: int | None) -> Iterator[Candidate]:
    given = girder.tendon.strands
    for strands in range(1, (max_strands or max(3 * given, 40)) + 1) if given else ():
        tendon = varied(girder.tendon, strands=strands)
        if tendon and (member := varied(girder, tendon=tendon)):
            weight = tendon.steel_area * STEEL_DENSITY * 1000
            yield Candidate(member, weight, "kg/m", {"tendon.strands": strands})
