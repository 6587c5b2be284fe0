"""Ruling out a section without trying every number of studs on it."""

from typing import Any

import attrs

from komposit_core.studies.trials import Judge, failures

_SAME_FOR_ANY_COUNT = ("diameter", "height", "fu", "per_rib")


class _WatchedStuds:
    def __init__(self, studs: object) -> None:
        self._studs, self.was_counted = studs, False

    def __getattr__(self, key: str) -> object:
        self.was_counted |= key not in _SAME_FOR_ANY_COUNT
        return getattr(self._studs, key)


class StudScreen:
    """A check that fails without asking how many studs there are fails for any number of them."""

    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._blind: list[str] = []
        """Checks that have failed so before, the latest first."""
        self._counting: set[str] = set()
        """Checks that have asked. They are not watched again, which can only cost time."""

    def fails_whatever_the_studs(self, girder: Any) -> bool:
        studs = _WatchedStuds(girder.studs)
        watched = attrs.evolve(girder, studs=studs)

        def fails_blind(check_id: str) -> bool:
            studs.was_counted = False
            fails = self._judge.fails(watched, check_id)
            if studs.was_counted:
                self._counting.add(check_id)
            return fails and not studs.was_counted

        if any(map(fails_blind, self._blind)):
            return True
        for failure in failures(self._judge.check(girder)):
            if failure.id not in self._counting and fails_blind(failure.id):
                self._blind.insert(0, failure.id)
                return True
        return False
