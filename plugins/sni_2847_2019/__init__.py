"""SNI 2847:2019, structural concrete for buildings."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from komposit_core import Check, Code, checks_in, hookimpl

from . import (
    deck_deflection,
    deck_detailing,
    deck_flexure,
    deck_hogging,
    deck_shear,
    girders,
    materials,
)
from .options import Options


@hookimpl
def komposit_code() -> Code:
    return Code("sni-2847-2019", api=1)


@hookimpl
def komposit_catalogue() -> Traversable:
    return files("komposit_clauses") / "sni-2847-2019.toml"


@hookimpl
def komposit_checks() -> list[Check]:
    decks = (deck_flexure, deck_hogging, deck_shear, deck_deflection, deck_detailing)
    return [*checks_in(materials, *decks, girders), *girders.SHARED]


@hookimpl
def komposit_options() -> type[Options]:
    return Options


@hookimpl
def komposit_examples() -> Traversable:
    return files("komposit_clauses") / "examples" / "sni-2847-2019.toml"
