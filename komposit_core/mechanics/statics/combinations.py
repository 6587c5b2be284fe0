"""Load combinations, written as the codes write them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from math import copysign
from typing import NamedTuple

from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Figures, Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.statics.cases import Loading
from komposit_core.mechanics.statics.span_load import SpanLoad, superposed
from komposit_core.model.loads import PERMANENT_CASES, REVERSIBLE_CASES

_LIVE_CASES = frozenset({"live", "traffic", "roof_live"})
_TERM = re.compile(r"([+-]?)(\d+\.\d+)([A-Za-z]+)")


class Combination(NamedTuple):
    name: Text
    factors: Mapping[str, float]
    """By case, for the cases that are present."""

    def load(self, loading: Loading) -> SpanLoad:
        return superposed([(factor, loading.cases[case]) for case, factor in self.factors.items()])


class Combinations:
    """A code's combinations, such as "1.2D + 1.6L", and the cases that each letter stands for.

    The factors are read from that text, so the name in a report is what was applied.
    """

    def __init__(self, letters: Mapping[str, Sequence[str]], *combinations: str) -> None:
        self._letters = letters
        self._terms = [_terms(combination) for combination in combinations]
        used = {letter for terms in self._terms for _, letter in terms}
        self.cases = frozenset(case for letter in used for case in letters[letter])
        self._resolved: dict[tuple[object, ...], tuple[Combination, ...]] = {}

    def of(self, sheet: Sheet, loading: Loading) -> tuple[Combination, ...]:
        """The distinct combinations of the cases that are present.

        Unchecked if they call for a live load and none was given, or if the loads carry another
        code's factors.
        """
        if isinstance(loading.factored, str) and loading.factored != sheet.code:
            raise Unchecked(Phrase("factored_for_another_code", code=loading.factored))
        key = (bool(loading.factored), *loading.cases)
        if key not in self._resolved:
            present = [case for case in loading.cases if case in self.cases]
            if self.cases & _LIVE_CASES and _LIVE_CASES.isdisjoint(present):
                raise Unchecked(Phrase("no_live_load"))
            found = [self._resolve(terms, present) for terms in self._terms]
            if loading.factored:
                found = [each for one in found for each in _as_given(one, present)]
            distinct = {tuple(each.factors.items()): each for each in found if each.factors}
            self._resolved[key] = tuple(distinct.values()) or (Combination(Figures("0"), {}),)
        return self._resolved[key]

    def _resolve(self, terms: Sequence[tuple[str, str]], present: Sequence[str]) -> Combination:
        acting = [(f, letter) for f, letter in terms if set(self._letters[letter]) & set(present)]
        name = " + ".join(factor + letter for factor, letter in acting).replace("+ -", "− ")
        factors = {case: float(f) for f, letter in acting for case in self._letters[letter]}
        return Combination(Figures(name), {c: factors[c] for c in present if c in factors})


def _terms(combination: str) -> list[tuple[str, str]]:
    text = combination.replace(" ", "")
    if _TERM.sub("", text):
        raise ValueError(f'cannot read the combination "{combination}": write 1.2D + 1.0L')
    return [(sign.strip("+") + factor, letter) for sign, factor, letter in _TERM.findall(text)]


def _as_given(combination: Combination, present: Sequence[str]) -> Iterator[Combination]:
    """Factored values keep their size, and act in the code's own grouping.

    Wherever a transient one acts they also act all together, with and without each that could
    relieve the others.
    """
    own = {case: copysign(1.0, factor) for case, factor in combination.factors.items()}
    groupings = [own]
    if not all(case.startswith(("self_", *PERMANENT_CASES)) for case in own):
        choices = [
            (own.get(case, 1.0), 0.0) if case in REVERSIBLE_CASES else (1.0,) for case in present
        ]
        groupings += [dict(zip(present, each, strict=True)) for each in product(*choices)]
    for grouping in groupings:
        given = {c: f for c, f in grouping.items() if f and not c.startswith("self_")}
        added = {c: f for c, f in combination.factors.items() if c.startswith("self_")}
        cases = [case if factor > 0 else f"−{case}" for case, factor in given.items()]
        name = Phrase("as_factored", cases=cases, combination=combination.name)
        yield Combination(name if given else combination.name, added | given)
