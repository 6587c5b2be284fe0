"""Loading one plugin, and refusing it unless its checks and its catalogue agree."""

import re
from collections.abc import Callable, Iterable, Mapping
from importlib.resources.abc import Traversable
from typing import Any, NamedTuple

import pluggy

from komposit_core.calculation.outcome import Outcome
from komposit_core.calculation.sheet import Sheet
from komposit_core.engine import hooks
from komposit_core.engine.catalogue import (
    LOADS_UNUSED,
    Catalogue,
    Clause,
    Translations,
    read_catalogue,
)
from komposit_core.engine.checks import Check
from komposit_core.engine.kinds import MemberKind
from komposit_core.model.record import Record

LOAD_CASES_CHECK = "load-cases"
"""The engine's own item, under each code, for load cases that the code leaves out."""

_NAME = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")


class Rule(NamedTuple):
    """A check joined to its catalogue entry."""

    name: str
    clause: Clause
    function: Callable[[Sheet, Any], Outcome]


class Plugin(NamedTuple):
    id: str
    version: str
    catalogue: Catalogue
    rules: Mapping[str, tuple[Rule, ...]]
    """By member kind."""
    default_options: Record | None
    kinds: tuple[MemberKind, ...]
    named_values: hooks.NamedValues
    phrases: Mapping[str, Translations]
    """Its own, over those that it borrows."""
    templates: Traversable | None
    examples: Traversable | None


def load_plugin(
    code_id: str, module: object, version: str, find: Callable[[str], Plugin]
) -> Plugin:
    """Call the module's hooks. Raises ValueError, or whatever the plugin itself raises."""
    # A manager each, so that one plugin's fault cannot reach another.
    manager = pluggy.PluginManager("komposit")
    manager.add_hookspecs(hooks)
    manager.register(module, code_id)
    _require_identity(code_id, manager.hook.komposit_code())
    manager.check_pending()

    file = manager.hook.komposit_catalogue()
    if file is None:
        raise ValueError("it has no komposit_catalogue hook")
    catalogue = read_catalogue(file)
    if catalogue.code != code_id:
        raise ValueError(f'its catalogue is for "{catalogue.code}"')
    options = manager.hook.komposit_options()
    borrowed = {k: v for other in catalogue.borrows for k, v in find(other).phrases.items()}
    return Plugin(
        id=code_id,
        version=version,
        catalogue=catalogue,
        rules=_rules(catalogue, manager.hook.komposit_checks() or ()),
        default_options=options() if options else None,
        kinds=tuple(manager.hook.komposit_member_kinds() or ()),
        named_values=manager.hook.komposit_named_values() or {},
        phrases={**borrowed, **catalogue.phrases},
        templates=manager.hook.komposit_templates(),
        examples=manager.hook.komposit_examples(),
    )


def _require_identity(code_id: str, code: hooks.Code | None) -> None:
    if code is None:
        raise ValueError("it has no komposit_code hook")
    if code.id != code_id:
        raise ValueError(f'it calls itself "{code.id}", which is not its entry point\'s name')
    if code.api > hooks.API_VERSION:
        raise ValueError(
            f"it needs plugin API {code.api}, and this Komposit has {hooks.API_VERSION}. "
            "Upgrade Komposit"
        )


def _rules(catalogue: Catalogue, checks: Iterable[Check]) -> dict[str, tuple[Rule, ...]]:
    by_kind: dict[str, dict[str, Rule]] = {}
    for name, concerns, function in checks:
        if name == LOAD_CASES_CHECK or not _NAME.fullmatch(name):
            raise ValueError(f'"{name}" cannot name a check: it is reserved, or not like-this')
        if name not in catalogue.clauses:
            raise ValueError(f'the check "{name}" has no catalogue entry')
        for kind in concerns:
            rules = by_kind.setdefault(kind, {})
            if name in rules:
                raise ValueError(f'two checks for {kind} are named "{name}"')
            rules[name] = Rule(name, catalogue.clauses[name], function)

    for name in catalogue.clauses:
        if not any(name in rules for rules in by_kind.values()):
            raise ValueError(f'the catalogue entry "{name}" has no check')
    if undeclared := by_kind.keys() - catalogue.load_cases.keys():
        raise ValueError(
            f"its catalogue's [load_cases] must list the cases combined for {min(undeclared)}, "
            f'or say "{LOADS_UNUSED}"'
        )
    return {
        kind: tuple(rules[name] for name in catalogue.clauses if name in rules)
        for kind, rules in by_kind.items()
    }
