"""ACI 318-89, for prestressed concrete, with the SI constants of 318M-89."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, checks_in, hookimpl

from . import girders, tendons
from .options import Options


@hookimpl
def komposit_code() -> Code:
    return Code("aci-318-89", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files("komposit_clauses") / "aci-318-89.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    return [*checks_in(tendons, girders), *girders.SHARED]


@hookimpl
def komposit_options() -> type[Options]:
    return Options


@hookimpl
def komposit_examples() -> Traversable:
    return files("komposit_clauses") / "examples" / "aci-318-89.toml"
