"""SNI 1729:2020, which follows AISC 360-16: composite floor beams by strength design."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, FloorBeam, check, checks_in, floor, hookimpl

from . import construction, flexure, limits, section, shear, stiffness, strengthening


@hookimpl
def komposit_code() -> Code:
    return Code("sni-1729-2020", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files("komposit_clauses") / "sni-1729-2020.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    shared = {**limits.DETAILING.checks(), **stiffness.DEFLECTIONS.checks()}
    return [
        *checks_in(limits, section, flexure, shear, construction, strengthening),
        *(check(name, concerns=FloorBeam)(function) for name, function in shared.items()),
    ]


@hookimpl
def komposit_options() -> type[floor.DeflectionLimits]:
    return floor.DeflectionLimits


@hookimpl
def komposit_examples() -> Traversable:
    return files("komposit_clauses") / "examples" / "sni-1729-2020.toml"
