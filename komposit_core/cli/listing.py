"""What the commands that describe catalogues share."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from komposit_core.cli.common import emit, tell
from komposit_core.engine.catalogue import Clause
from komposit_core.engine.plugin import Plugin
from komposit_core.engine.registry import installed
from komposit_core.errors import InputError
from komposit_core.report.confirmations import Confirmations, confirmation_entry, renumbered
from komposit_core.report.language import Language


def usable_plugins() -> Iterator[Plugin]:
    """Every installed plugin. A broken one is reported, and does not hide the others."""
    for code in installed().code_ids:
        try:
            yield installed().plugin(code)
        except InputError as failure:
            tell(f"warning: {failure}")


def firm_confirmations() -> Confirmations:
    """Those of the komposit.toml in the working folder or above."""
    from komposit_core.reading.project_file import firm_file_for

    if (path := firm_file_for(Path())) is None:
        return {}
    from komposit_core.reading.firm_file import read_firm

    return read_firm(path, installed()).confirmations


def kinds_checked(plugin: Plugin, clause: Clause) -> list[str]:
    return [kind for kind, rules in plugin.rules.items() if any(r.clause is clause for r in rules)]


def clause_entry(
    plugin: Plugin, clause: Clause, say: Language, confirmations: Confirmations
) -> dict[str, Any]:
    return {
        "id": clause.id,
        "clause": renumbered(clause, confirmations).number,
        "title": say.pick(clause.title),
        "summary": say.pick(clause.summary),
        "kinds": kinds_checked(plugin, clause),
        "limit_state": clause.limit_state,
        "basis": clause.basis,
        "evidence": {
            "rule": clause.rule_evidence,
            "number": clause.number_evidence,
            "source": say.pick(clause.source),
        },
        "confirmed": confirmation_entry(confirmations.get(clause.id), plugin),
    }


def emit_json(document: object) -> None:
    emit(json.dumps(document, indent=1) + "\n")
