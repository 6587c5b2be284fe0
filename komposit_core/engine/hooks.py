"""The hooks that a plugin implements.

A plugin is a module named by an entry point in the group `komposit`. The entry point's name is
the code's id, and the module is imported only when that code is enabled.
"""

from collections.abc import Iterable, Mapping
from importlib.resources.abc import Traversable
from typing import NamedTuple

import pluggy

from komposit_core.engine.checks import Check
from komposit_core.engine.kinds import MemberKind
from komposit_core.model.record import Record

API_VERSION = 1
ENTRY_POINT_GROUP = "komposit"

hookimpl = pluggy.HookimplMarker("komposit")
_hookspec = pluggy.HookspecMarker("komposit")

NamedValues = Mapping[str, Mapping[str, Mapping[str, object]]]


class Code(NamedTuple):
    """A plugin's identity, and the version of the plugin API that it needs."""

    id: str
    api: int


@_hookspec(firstresult=True)
def komposit_code() -> Code | None:
    """Required. The id must be the entry point's name."""


@_hookspec(firstresult=True)
def komposit_catalogue() -> Traversable | None:
    """Required. The code's TOML catalogue: one entry for each check, and its phrases."""


@_hookspec(firstresult=True)
def komposit_checks() -> Iterable[Check] | None:
    """The checks. They run, and are reported, in the catalogue's order."""


@_hookspec(firstresult=True)
def komposit_options() -> type[Record] | None:
    """The record that `[options.<code id>]` fills. Every field needs a default."""


@_hookspec(firstresult=True)
def komposit_member_kinds() -> Iterable[MemberKind] | None:
    """New kinds of member."""


@_hookspec(firstresult=True)
def komposit_named_values() -> NamedValues | None:
    """Things that a project may name, as {"decks": {name: keys}}; likewise steels and loads.

    The keys are written as in a project file, with a decimal point.
    """


@_hookspec(firstresult=True)
def komposit_templates() -> Traversable | None:
    """A folder of report templates, which come before the built-in ones of the same name."""


@_hookspec(firstresult=True)
def komposit_examples() -> Traversable | None:
    """A TOML file of worked examples, which `komposit validate` and the conformance kit rerun."""
