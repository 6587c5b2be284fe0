"""`[options.sni-2847-2019]`"""

from typing import Annotated, Literal

import attrs

from komposit_core import Plausible, Record, Share


@attrs.frozen(kw_only=True)
class Options(Record):
    fragile_finishes: bool = False
    """Whether deflection would damage what is attached: the limit is then L/480, not L/240."""
    sustained_live: Annotated[Share, Plausible(0, 1)] = 0.0
    """The share of the live load that stays in place, and so creeps."""
    prestress_class: Literal["U", "T"] = "U"
    """The class that a prestressed girder must stay in: uncracked, or in transition."""
