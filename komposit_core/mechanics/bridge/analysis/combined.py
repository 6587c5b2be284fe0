"""Envelopes under a combination, in which each load takes the factor that does most harm."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics import composite_girder
from komposit_core.mechanics.bridge.analysis.envelopes import (
    Case,
    Envelopes,
    girder_envelopes,
    live_load_at_section,
)
from komposit_core.mechanics.bridge.analysis.influence import Array, Kind
from komposit_core.mechanics.bridge.analysis.terms import Row, Site
from komposit_core.mechanics.bridge.rules import Factoring
from komposit_core.mechanics.bridge.stages import LIVE_CASES, stage_of
from komposit_core.mechanics.statics import Combination, Effect
from komposit_core.mechanics.statics.naming import case_name
from komposit_core.model.bridge_girder import BridgeGirder

_PATTERNED = (*LIVE_CASES, "construction")
_PERMANENT = (
    *(composite_girder.SELF_STEEL, composite_girder.SELF_CONCRETE),
    *("dead", "superimposed", "wearing"),
)


class Combined(NamedTuple):
    envelopes: Envelopes
    factoring: Factoring
    combination: Combination
    relieving: Mapping[str, float]
    is_wet: bool
    """Whether the slab is being poured, and so may lie on some lengths and not on others."""

    def by_stage(self, kind: Kind, sense: int) -> Array:
        """Times the sense, with a row for each stage."""
        stages = np.zeros((3, len(self.envelopes.x)))
        for name, factor in self.combination.factors.items():
            values = sense * self.envelopes.of(
                _case(self.envelopes, name, self.is_wet), kind, sense
            )
            factors = np.where(values < 0, self.relieving.get(name, factor), factor)
            stages[stage_of(self.envelopes.girder, name)] += factors * values
        return stages

    def total(self, kind: Kind, sense: int) -> Array:
        total: Array = self.by_stage(kind, sense).sum(axis=0)
        return total

    def rows(self, sheet: Sheet, site: Site) -> dict[str, Row]:
        """By case, its factor and its signed effect, whose working is shown."""
        (kind, section, sense, target), envelopes = site, self.envelopes
        # Loads placed for one section are read at another for a moment of the other sense.
        harm = sense if target == section else -sense
        wet = self.is_wet
        found = dict(sheet.part(permanent_load_at_section, envelopes, kind, target, harm, wet))
        if not self.combination.factors.keys().isdisjoint(LIVE_CASES):
            found |= sheet.part(live_load_at_section, envelopes, *site)
        place = envelopes.place(target)
        sheet.note(Phrase("combination_at", name=self.combination.name, place=place))
        rows: dict[str, Row] = {}
        for name, factor in self.combination.factors.items():
            used = self.relieving.get(name, factor) if harm * found[name] < 0 else factor
            label = case_name(name)
            label = label if used == factor else Phrase("case_relieves", case=label)
            rows[name] = (label, (used, found[name]))
        return rows

    def effect(self, value: float, section: int) -> Effect:
        return Effect(value, float(self.envelopes.x[section]), self.combination)


def combined(sheet: Sheet, girder: BridgeGirder, factoring: Factoring) -> Combined:
    envelopes = sheet.part(girder_envelopes, girder, factoring.rules)
    [combination], relieving = factoring.of(sheet, envelopes.loading), factoring.relieving
    lesser = relieving.of(sheet, envelopes.loading)[0].factors if relieving else {}
    # Loads that came factored are all offered together, but a combination takes only its own.
    own = {case: factor for case, factor in combination.factors.items() if case in factoring.cases}
    is_wet = "construction" in factoring.cases
    return Combined(envelopes, factoring, combination._replace(factors=own), lesser, is_wet)


def permanent_load_at_section(
    sheet: Sheet, envelopes: Envelopes, kind: Kind, section: int, sense: int, is_wet: bool
) -> Mapping[str, float]:
    sheet.note(Phrase("effects_taken_at", place=envelopes.place(section)))
    names = (*_PERMANENT[:3], "construction") if is_wet else _PERMANENT
    site = Site(kind, section, sense, section)
    return {
        name: envelopes.shown(sheet, _case(envelopes, name, is_wet), site)
        for name in names
        if name in envelopes.loading.cases
    }


def permanent_cases(envelopes: Envelopes) -> list[Case]:
    return [Case(name, False) for name in _PERMANENT if name in envelopes.loading.cases]


def _case(envelopes: Envelopes, name: str, is_wet: bool) -> Case:
    is_poured = is_wet and envelopes.girder.has_piers and name == composite_girder.SELF_CONCRETE
    return Case(name, is_poured or name in _PATTERNED)
