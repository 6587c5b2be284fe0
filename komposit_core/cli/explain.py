"""komposit explain"""

from textwrap import wrap

import click

from komposit_core.cli.common import emit_lines, language_option, listing_format_option
from komposit_core.cli.listing import (
    clause_entry,
    emit_json,
    firm_confirmations,
    kinds_checked,
    usable_plugins,
)
from komposit_core.engine.catalogue import Clause
from komposit_core.engine.plugin import LOAD_CASES_CHECK, Plugin
from komposit_core.engine.registry import installed
from komposit_core.engine.running import load_cases_clause
from komposit_core.errors import InputError, suggestion
from komposit_core.report.confirmations import confirmation_text, renumbered
from komposit_core.report.language import Language
from komposit_core.report.wording import evidence_of, is_confirmed

_WIDTH = 88


@click.command("explain")
@click.argument("check")
@listing_format_option
@language_option
def command(check: str, format: str, language: str | None) -> None:
    """Describe one CHECK, named as `komposit clauses` lists it."""
    plugin, clause = _find(check)
    say, confirmations = Language(language or "en", plugin.phrases), firm_confirmations()
    if format == "json":
        emit_json(clause_entry(plugin, clause, say, confirmations))
        return
    facts = {
        "code": plugin.catalogue.name,
        "clause": renumbered(clause, confirmations).number,
        "kinds": ", ".join(kinds_checked(plugin, clause)),
        "limit_state": clause.limit_state and say(f"limit_state_{clause.limit_state}"),
    }
    warning = "" if is_confirmed(clause) else f"{say('not_confirmed')} "
    if confirmation := confirmations.get(clause.id):
        warning = f"{confirmation_text(confirmation, plugin, say)} "
    emit_lines(
        [
            f"{clause.id}: {say.pick(clause.title)}",
            *(f"  {say(key)}: {value}" for key, value in facts.items() if value),
            "",
            *wrap(say.pick(clause.summary), _WIDTH),
            "",
            *wrap(warning + evidence_of(clause, say), _WIDTH),
        ]
    )


def _find(check: str) -> tuple[Plugin, Clause]:
    code, _, name = check.partition("/")
    if code in installed().code_ids:
        plugin = installed().plugin(code)
        if name == LOAD_CASES_CHECK:
            return plugin, load_cases_clause(code)
        if name in plugin.catalogue.clauses:
            return plugin, plugin.catalogue.clauses[name]
    known = [clause.id for p in usable_plugins() for clause in p.catalogue.clauses.values()]
    same_name = [each for each in known if each.endswith(f"/{check}")]
    hint = f"Did you mean {' or '.join(same_name)}?" if same_name else suggestion(check, known)
    raise InputError(f'"{check}" is not a check. {hint}')
