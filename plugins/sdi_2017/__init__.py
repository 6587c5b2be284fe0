"""ANSI/SDI C-2017, composite steel floor deck slabs."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, checks_in, hookimpl

from . import flexure, form, limits, point_loads, service, shear, unpropped_span
from .options import Options


@hookimpl
def komposit_code() -> Code:
    return Code("sdi-2017", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files("komposit_clauses") / "sdi-2017.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    return checks_in(limits, form, unpropped_span, flexure, shear, point_loads, service)


@hookimpl
def komposit_options() -> type[Options]:
    return Options


@hookimpl
def komposit_examples() -> Traversable:
    return files("komposit_clauses") / "examples" / "sdi-2017.toml"
