"""A simple span: its load cases, their combinations, and their effects."""

from komposit_core.mechanics.statics.cases import SELF_WEIGHT, Loading, service_load, span_loading
from komposit_core.mechanics.statics.combinations import Combination, Combinations
from komposit_core.mechanics.statics.deflection import greatest_deflection
from komposit_core.mechanics.statics.effects import (
    Effect,
    factored_moment,
    factored_shear,
    moment_at,
    require_no_reversal,
    shear_at,
)
from komposit_core.mechanics.statics.span_load import SpanLoad, superposed

__all__ = [
    "SELF_WEIGHT",
    "Combination",
    "Combinations",
    "Effect",
    "Loading",
    "SpanLoad",
    "factored_moment",
    "factored_shear",
    "greatest_deflection",
    "moment_at",
    "require_no_reversal",
    "service_load",
    "shear_at",
    "span_loading",
    "superposed",
]
