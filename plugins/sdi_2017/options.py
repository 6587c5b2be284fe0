"""`[options.sdi-2017]`"""

import attrs

from komposit_core import Record


@attrs.frozen(kw_only=True)
class Options(Record):
    limit_yield: bool = True
    """Hold the deck's design yield stress, as slab reinforcement, to the standard's limit."""
