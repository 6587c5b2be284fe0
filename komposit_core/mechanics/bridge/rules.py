"""What the analysis of a girder needs to know of a code."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.bridge.distribution import Distribution
from komposit_core.mechanics.bridge.sections import Sections
from komposit_core.mechanics.statics import Combinations
from komposit_core.model.bridge_girder import BridgeGirder


class AnalysisRules(NamedTuple):
    """Two parts of (sheet, girder), which give `Sections` and a `Distribution`, and a share.

    They are given one stretch of a continuous girder at a time. Only moving traffic uses the
    second part and `dynamic`.
    """

    girder_sections: Callable[[Sheet, BridgeGirder], Sections]
    lane_distribution: Callable[[Sheet, BridgeGirder], Distribution]
    dynamic: float
    """For axles that come with no allowance of their own."""


class Factoring(Combinations):
    """One combination, and the lesser factors that permanent loads take where they relieve.

    `letters` maps each letter of those two texts to its load cases.
    """

    def __init__(
        self,
        rules: AnalysisRules,
        letters: Mapping[str, Sequence[str]],
        combination: str,
        relieving: str | None = None,
    ) -> None:
        super().__init__(letters, combination)
        self.rules = rules
        self.relieving = Combinations(letters, relieving) if relieving else None
