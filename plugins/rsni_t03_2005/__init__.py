"""RSNI T-03-2005, steel bridges, with the load factors of SNI 1725:2016."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, checks_in, hookimpl

from . import construction, flexure, hogging, section, service, shear, studs, traffic
from .options import Options


@hookimpl
def komposit_code() -> Code:
    return Code("rsni-t03-2005", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files("komposit_clauses") / "rsni-t03-2005.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    return checks_in(section, traffic, flexure, hogging, shear, studs, service, construction)


@hookimpl
def komposit_options() -> type[Options]:
    return Options


@hookimpl
def komposit_named_values() -> dict[str, object]:
    return {"loads": traffic.LOAD_MODELS}


@hookimpl
def komposit_examples() -> Traversable:
    return files("komposit_clauses") / "examples" / "rsni-t03-2005.toml"
