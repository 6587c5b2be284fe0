"""`[options.aashto-1994]`"""

from typing import Annotated

import attrs

from komposit_core import Number, Plausible, Record


@attrs.frozen(kw_only=True)
class Options(Record):
    long_term_factor: Annotated[Number, Plausible(1, 10)] = 3.0
    """Times n, for permanent load on the composite section."""
