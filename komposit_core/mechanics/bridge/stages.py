"""The three sections that carry a girder's loads, and the effects that its checks are given."""

from functools import cache
from typing import NamedTuple

from komposit_core.calculation.dimensions import Moment, Number
from komposit_core.calculation.equation import equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.calculation.working import AnyEquation
from komposit_core.mechanics import composite_girder
from komposit_core.mechanics.bridge.rules import Factoring
from komposit_core.mechanics.bridge.sections import Sections
from komposit_core.mechanics.statics import Effect
from komposit_core.model.bridge_girder import BridgeGirder

LIVE_CASES = ("live", "traffic")
STEEL, LONG_TERM, SHORT_TERM = range(3)
UNSTIFFENED_PANELS = 20
"""Into which a span without stiffeners is divided."""
STAGE_NAMES = (
    Phrase("bridge_stage_steel"),
    Phrase("bridge_stage_long"),
    Phrase("bridge_stage_short"),
)

_ON_BARE_STEEL = (
    composite_girder.SELF_STEEL,
    composite_girder.SELF_CONCRETE,
    "dead",
    "construction",
)
_SHARES = (("D1", "moment_on_steel"), ("D2", "moment_long_term"), ("LL", "moment_short_term"))


class StagedMoments(NamedTuple):
    """The moment at one section, and its shares on the steel, long-term and short-term sections.

    Those of `hogging_moments` count hogging as positive.
    """

    total: Effect
    M_D1: float
    M_D2: float
    M_LL: float
    girder: BridgeGirder
    """The stretch in which it lies."""
    sections: Sections
    factoring: Factoring
    is_hogging: bool = False
    number: int = 0
    """Among the sections of an analysis by influence lines."""


class WebShear(NamedTuple):
    """The greatest shear in the end panels, or in the other panels of one stretch."""

    is_end: bool
    shear: Effect
    girder: BridgeGirder


class Panel(NamedTuple):
    """A length of web, with its greatest shear and its greatest moment of one sense."""

    is_end: bool
    shear: Effect
    moment: Effect
    girder: BridgeGirder
    is_hogging: bool = False
    indices: tuple[int, int] = (0, 0)
    """Of those two among the sections of an analysis by influence lines."""


@equation("M")
def stage_moment(gamma: Number, M: Moment) -> Moment:
    return gamma * M


@equation("M")
def stage_hogging_moment(gamma: Number, M: Moment) -> Moment:
    return -gamma * M


def has_live_load(girder: BridgeGirder) -> bool:
    return bool(girder.loads.live or girder.loads.traffic)


def stage_of(girder: BridgeGirder, case: str) -> int:
    if case in LIVE_CASES:
        return SHORT_TERM
    return STEEL if case in _ON_BARE_STEEL and not girder.shored else LONG_TERM


def name_section(sheet: Sheet, moments: StagedMoments) -> None:
    """An envelope gives several sections, whose working looks alike."""
    if moments.girder.needs_influence_lines:
        sheet.note(Phrase("effects_taken_at", place=moments.total.location))


def note_loading(sheet: Sheet, girder: BridgeGirder) -> None:
    sheet.assume(Phrase("bridge_is_shored" if girder.shored else "bridge_is_unshored"))
    patterns = (pattern for model in girder.loads.models for pattern in model.all_patterns)
    if girder.footway is not None and not any(pattern.footway for pattern in patterns):
        sheet.assume(Phrase("footway_is_not_loaded"))


@cache
def stage_terms(tag: str, suffix: str = "", sense: int = 1) -> tuple[AnyEquation, ...]:
    ending = ("" if tag == "u" else f"_{tag}") + suffix + ("" if sense > 0 else "_hogging")
    term = stage_moment if sense > 0 else stage_hogging_moment
    return tuple(
        term.named(f"M_{stage}", key=f"M_{stage}{ending}", label=label) for stage, label in _SHARES
    )


@cache
def total_term(symbol: str, key: str, sense: int = 1) -> AnyEquation:
    if sense < 0:
        return stage_hogging_moment.named(symbol, key=f"{key}_hogging")
    return stage_moment.named(symbol, key=key, label="combined_moment")
