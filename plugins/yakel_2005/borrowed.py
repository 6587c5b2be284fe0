"""What the method takes from AASHTO unchanged."""

from ..aashto_1994.options import Options
from ..aashto_1994.section import effective_width

__all__ = ["Options", "effective_width"]
