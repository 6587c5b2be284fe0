"""What every kind of member has."""

from typing import ClassVar

import attrs

from komposit_core.model.loads import Loads
from komposit_core.model.record import Record


@attrs.frozen(kw_only=True)
class Member(Record):
    """Subclass this for a new kind, and set `kind` to the name that project files use."""

    kind: ClassVar[str]

    id: str
    description: str | None = None
    codes: tuple[str, ...] | None = None
    """Replaces the project's codes for this member."""
    loads: Loads = attrs.field(factory=Loads)

    def limit_states(self) -> tuple[str, ...]:
        """All that a full design must consider. Those that no check covers are reported."""
        raise NotImplementedError
