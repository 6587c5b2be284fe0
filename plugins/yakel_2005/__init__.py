"""Yakel and Azizinamini's proposal of 2005: AASHTO's steps, with a new nominal moment."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, checks_in, hookimpl

from . import borrowed, flexure
from .borrowed import Options


@hookimpl
def komposit_code() -> Code:
    return Code("yakel-2005", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files("komposit_clauses") / "yakel-2005.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    return checks_in(borrowed, flexure)


@hookimpl
def komposit_options() -> type[Options]:
    return Options


@hookimpl
def komposit_named_values() -> dict[str, object]:
    return {"loads": borrowed.LOAD_MODELS}


@hookimpl
def komposit_examples() -> Traversable:
    return files("komposit_clauses") / "examples" / "yakel-2005.toml"
