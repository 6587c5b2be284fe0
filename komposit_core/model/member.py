"""What every kind of member has."""

from typing import ClassVar

import attrs

from komposit_core.model.loads import Loads
from komposit_core.model.record import Flaw, InvalidValue, Record


@attrs.frozen(kw_only=True)
class Member(Record):
    """Subclass this for a new kind, and set `kind` to the name that project files use."""

    kind: ClassVar[str]
    moves_traffic: ClassVar[bool] = False
    """Whether its checks place a load model. Any other kind refuses one."""

    id: str
    description: str | None = None
    codes: tuple[str, ...] | None = None
    """Replaces the project's codes for this member."""
    loads: Loads = attrs.field(factory=Loads)

    def __attrs_post_init__(self) -> None:
        if self.loads.traffic and self.loads.models and not self.moves_traffic:
            message = (
                f"is moving traffic, which a {self.kind} cannot take. Give this member's share as "
                "loads, or as a moment and a shear"
            )
            raise InvalidValue(Flaw("loads.traffic", message))
        super().__attrs_post_init__()

    def limit_states(self) -> tuple[str, ...]:
        """All that a full design must consider. Those that no check covers are reported."""
        raise NotImplementedError
