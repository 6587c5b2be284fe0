"""The error that Komposit raises for anything a user can mend."""

from collections.abc import Iterable
from typing import NamedTuple


class Problem(NamedTuple):
    """One fault in the input. `place` is a file with its line, or a sheet with its cell."""

    message: str
    place: str = ""
    member: str = ""
    key: str = ""

    def __str__(self) -> str:
        member = f'member "{self.member}"' if self.member else ""
        return ": ".join(filter(None, (self.place, member, self.key, self.message)))


class InputError(Exception):
    """Bad input, bad usage or an unusable plugin. `problems` lists every fault found."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(p) if isinstance(p, str) else p for p in problems)
        super().__init__("\n".join(map(str, self.problems)))


def suggestion(typed: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else the choices."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in known}
    if nearest := get_close_matches(typed.casefold()[:200], by_folded, n=1):
        return f'Did you mean "{by_folded[nearest[0]]}"?'
    names = list(by_folded.values())
    if not names:
        return "There are none to choose from."
    return f"Choose from: {', '.join(names[:30])}{', ...' if len(names) > 30 else '.'}"
