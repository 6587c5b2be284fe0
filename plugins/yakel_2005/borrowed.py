"""What the method takes from AASHTO unchanged."""

from ..aashto_1994.distribution import distribution
from ..aashto_1994.options import Options
from ..aashto_1994.section import effective_width
from ..aashto_1994.traffic import LOAD_MODELS

__all__ = ["LOAD_MODELS", "Options", "distribution", "effective_width"]
