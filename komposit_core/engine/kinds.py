"""Kinds of member."""

from importlib import import_module
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import NamedTuple

from komposit_core.model.member import Member

# Each is a class in the model module of the same name, imported only when a project uses it.
BUILT_IN_KINDS = {
    "deck_slab": "DeckSlab",
    "floor_beam": "FloorBeam",
    "bridge_girder": "BridgeGirder",
    "precast_girder": "PrecastGirder",
}


class MemberKind(NamedTuple):
    """A member class, and the project file that `komposit init` writes for it."""

    member: type[Member]
    starter: Traversable | None = None


def built_in_kind(name: str) -> MemberKind:
    member = getattr(import_module(f"komposit_core.model.{name}"), BUILT_IN_KINDS[name])
    return MemberKind(member, files("komposit_core.data") / "starters" / f"{name}.toml")
