"""Clauses that a named person has read in the standard. They change a number, never a result."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from komposit_core.engine.catalogue import Clause
from komposit_core.engine.plugin import Plugin
from komposit_core.engine.results import Result
from komposit_core.report.language import Language

if TYPE_CHECKING:
    from komposit_core.model.firm import Confirmation

Confirmations = Mapping[str, "Confirmation"]
"""By check id."""


def by_check(confirmations: Iterable["Confirmation"]) -> Confirmations:
    return {each.check: each for each in confirmations}


def renumbered(clause: Clause, confirmations: Confirmations) -> Clause:
    found = confirmations.get(clause.id)
    return clause._replace(number=found.clause) if found and found.clause else clause


def renumbered_result(result: Result) -> Result:
    """Its plugins' catalogues keep their own numbers."""
    confirmations = by_check(each for each in result.project.confirmations if each.clause)
    if not confirmations:
        return result
    members = [
        member._replace(
            checks=[
                c._replace(clause=renumbered(c.clause, confirmations))
                if c.id in confirmations
                else c
                for c in member.checks
            ]
        )
        for member in result.members
    ]
    return result._replace(members=members)


def renumbered_plugin(plugin: Plugin, confirmations: Confirmations) -> Plugin:
    """For running checks that are worded one at a time. Its catalogue keeps its own numbers."""
    rules = {
        kind: tuple(rule._replace(clause=renumbered(rule.clause, confirmations)) for rule in rules)
        for kind, rules in plugin.rules.items()
    }
    return plugin._replace(rules=rules)


def confirmation_text(confirmation: "Confirmation", plugin: Plugin, say: Language) -> str:
    """It is that person's word, so it is kept apart from the catalogue's evidence."""
    key = "confirmed_on" if confirmation.date else "confirmed_by"
    sentences = [say(key, by=confirmation.by, date=confirmation.date)]
    number = _catalogue_number(confirmation, plugin)
    if confirmation.clause not in (None, number):
        key = "confirmed_renumbered" if number else "confirmed_numbered"
        sentences.append(say(key, new=confirmation.clause, old=number))
    return " ".join([*sentences, say("confirmed_evidence")])


def confirmation_entry(
    confirmation: "Confirmation | None", plugin: Plugin
) -> dict[str, str | None] | None:
    if confirmation is None:
        return None
    number = _catalogue_number(confirmation, plugin)
    return {"by": confirmation.by, "date": confirmation.date, "catalogue_clause": number}


def _catalogue_number(confirmation: "Confirmation", plugin: Plugin) -> str:
    return plugin.catalogue.clauses[confirmation.check.partition("/")[2]].number
