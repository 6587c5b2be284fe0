"""AASHTO LRFD Bridge Design Specifications, 1994, with the interims on ductility."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, checks_in, hookimpl

from . import (
    construction,
    distribution,
    flexure,
    hogging,
    proportions,
    section,
    service,
    shear,
    studs,
    traffic,
)
from .options import Options


@hookimpl
def komposit_code() -> Code:
    return Code("aashto-1994", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files("komposit_clauses") / "aashto-1994.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    return checks_in(
        section, distribution, proportions, flexure, hogging, shear, studs, service, construction
    )


@hookimpl
def komposit_options() -> type[Options]:
    return Options


@hookimpl
def komposit_named_values() -> dict[str, object]:
    return {"loads": traffic.LOAD_MODELS}


@hookimpl
def komposit_examples() -> Traversable:
    return files("komposit_clauses") / "examples" / "aashto-1994.toml"
