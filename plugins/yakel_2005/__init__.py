"""Yakel and Azizinamini's proposal of 2005: AASHTO's steps, with a new nominal moment."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, checks_in, hookimpl

from ..aashto_1994.options import Options
from ..aashto_1994.section import effective_width
from . import flexure


@hookimpl
def komposit_code() -> Code:
    return Code("yakel-2005", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files("komposit_clauses") / "yakel-2005.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    return [effective_width, *checks_in(flexure)]


@hookimpl
def komposit_options() -> type[Options]:
    return Options
