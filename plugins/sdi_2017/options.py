"""`[options.sdi-2017]`"""

from typing import Literal

import attrs

from komposit_core import Record


@attrs.frozen(kw_only=True)
class Options(Record):
    method: Literal["LRFD", "ASD"] = "LRFD"
    limit_yield: bool = True
    """Hold the deck's design yield stress to the standard's limit."""
