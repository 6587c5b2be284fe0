"""`[options.rsni-t03-2005]`"""

from collections.abc import Iterator
from typing import Annotated

import attrs

from komposit_core import Flaw, Number, Plausible, Record

TRAFFIC_FACTORS = (1.8, 2.0)


@attrs.frozen(kw_only=True)
class Options(Record):
    long_term_factor: Annotated[Number, Plausible(1, 10)] = 3.0
    """Times n, for permanent load on the composite section."""
    traffic_factor: Number = 1.8
    """SNI 1725 gives 1.8 for concrete and 2.0 for steel box girders, and names no I-girder."""

    def flaws(self) -> Iterator[Flaw]:
        if self.traffic_factor not in TRAFFIC_FACTORS:
            yield Flaw("traffic_factor", "is not one of SNI 1725's factors. Give 1.8 or 2.0")
