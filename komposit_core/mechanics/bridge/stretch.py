"""A continuous girder, as lengths that each have one cross-section."""

from collections.abc import Callable, Sequence
from typing import Any

import attrs

from komposit_core.calculation.outcome import Comparison, NotApplicable, Outcome, governing
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.bridge_girder import BridgeGirder
from komposit_core.model.steel_section import PlateGirder

LEAST_EFFECTIVE_SHARE = 0.25
"""Of a span that permanent load hardly makes sag, so that it still has a slab to work with."""


@attrs.frozen(kw_only=True)
class Stretch(BridgeGirder):
    """A span or a pier, as one span of a continuous girder, so that the rules for that apply.

    Over a pier, `span` is the mean of the two beside it. Its loads are the whole girder's.
    """

    place: Phrase
    is_over_pier: bool
    bottom_unbraced_length: float | None

    def __attrs_post_init__(self) -> None:
        """It is cut from a girder that was sound."""

    @property
    def lacks_piers(self) -> bool:
        return False

    @property
    def needs_influence_lines(self) -> bool:
        return True


def stretch_of(girder: BridgeGirder, **changes: Any) -> Stretch:
    kept = {field.name: getattr(girder, field.name) for field in attrs.fields(BridgeGirder)}
    return Stretch(**{**kept, "continuous": True, "pier": None, **changes})


def is_over_pier(girder: BridgeGirder) -> bool:
    return isinstance(girder, Stretch) and girder.is_over_pier


def hardly_sags(girder: BridgeGirder) -> bool:
    """Whether a stretch's effective span is assumed, and longer than its length in sagging."""
    if not isinstance(girder, Stretch) or girder.is_over_pier:
        return False
    return (girder.effective_span or 0) <= round(LEAST_EFFECTIVE_SHARE * girder.longest_span)


def name_place(sheet: Sheet, girder: BridgeGirder) -> None:
    if isinstance(girder, Stretch):
        sheet.note(Phrase("working_is_for", place=girder.place))


def bottom_bracing(sheet: Sheet, girder: BridgeGirder) -> float:
    """The unbraced length of a stretch's bottom flange."""
    length = girder.bottom_unbraced_length if isinstance(girder, Stretch) else None
    return sheet.need(length, "pier.unbraced_length")


def upside_down(sheet: Sheet, girder: BridgeGirder) -> BridgeGirder:
    """A stretch with its bottom flange on top, for rules that take the top one as compressed.

    A part: call it through `sheet.part`.
    """
    name_place(sheet, girder)
    sheet.note(Phrase("section_is_turned_over"))
    braces, section = bottom_bracing(sheet, girder), girder.section
    if isinstance(section, PlateGirder) and section.top_flange != section.bottom_flange:
        section = attrs.evolve(
            section, top_flange=section.bottom_flange, bottom_flange=section.top_flange
        )
    assert isinstance(girder, Stretch)
    place = Phrase("place_turned_over", place=girder.place)
    return attrs.evolve(girder, section=section, unbraced_length=braces, place=place)


def stretches(sheet: Sheet, girder: BridgeGirder, *, piers: bool = True) -> Sequence[BridgeGirder]:
    """The distinct spans, the longest first, and then the piers. One span is its own stretch."""
    if not girder.has_piers:
        return [girder]
    from komposit_core.mechanics.bridge.analysis.layout import girder_layout

    found = sheet.part(girder_layout, girder).stretches
    return [each for each in found if piers or not is_over_pier(each)]


def worst_stretch(
    among: Sequence[BridgeGirder], outcome_of: Callable[[BridgeGirder], Outcome]
) -> Outcome:
    """One check of several stretches. A failure comes first, and then any remark."""
    comparisons, remarks, exemptions = [], [], []
    for stretch in among:
        try:
            outcome = outcome_of(stretch)
        except NotApplicable as exemption:
            exemptions.append(exemption)
            continue
        if not isinstance(outcome, Comparison):
            remarks.append(outcome)
        elif isinstance(stretch, Stretch) and outcome.location is None:
            comparisons.append(outcome._replace(location=stretch.place))
        else:
            comparisons.append(outcome)
    if remarks and all(each.passes for each in comparisons):
        return remarks[0]
    if not comparisons:
        raise exemptions[0]
    return governing(*comparisons)
