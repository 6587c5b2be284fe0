"""`[options.aci-318-89]`"""

from typing import Annotated

import attrs

from komposit_core import Plausible, Record, Share


@attrs.frozen(kw_only=True)
class Options(Record):
    higher_tension: bool = False
    """Allow 1.0 √f'c in service, in place of 0.5 √f'c, on the code's conditions."""
    fragile_finishes: bool = False
    """Whether deflection would damage what is attached: the limit is then L/480, not L/240."""
    sustained_live: Annotated[Share, Plausible(0, 1)] = 0.0
    """The share of the live load that stays in place, and so creeps."""
