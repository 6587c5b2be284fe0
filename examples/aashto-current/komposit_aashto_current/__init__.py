"""The code aashto-current."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, checks_in, hookimpl

from . import flexure, section


@hookimpl
def komposit_code() -> Code:
    return Code("aashto-current", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files(__name__) / "catalogue.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    return checks_in(section, flexure)


@hookimpl
def komposit_examples() -> Traversable:
    return files(__name__) / "examples.toml"
