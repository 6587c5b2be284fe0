"""The AISC specification of 1978: composite floor beams by allowable stress design."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, FloorBeam, check, checks_in, floor, hookimpl

from . import bare_steel, section, strengthening, stresses, studs


@hookimpl
def komposit_code() -> Code:
    return Code("aisc-asd-1978", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files("komposit_clauses") / "aisc-asd-1978.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    shared = {**studs.DETAILING.checks(), **section.DEFLECTIONS.checks()}
    return [
        *checks_in(section, stresses, bare_steel, studs, strengthening),
        *(check(name, concerns=FloorBeam)(function) for name, function in shared.items()),
    ]


@hookimpl
def komposit_options() -> type[floor.DeflectionLimits]:
    return floor.DeflectionLimits


@hookimpl
def komposit_examples() -> Traversable:
    return files("komposit_clauses") / "examples" / "aisc-asd-1978.toml"
