"""komposit clauses"""

import click

from komposit_core.cli.common import emit_lines, language_option, listing_format_option
from komposit_core.cli.listing import clause_entry, emit_json, firm_confirmations, usable_plugins
from komposit_core.engine.registry import installed
from komposit_core.report.language import Language
from komposit_core.report.terminal import columns


@click.command("clauses")
@click.argument("code", required=False)
@listing_format_option
@language_option
def command(code: str | None, format: str, language: str | None) -> None:
    """List the checks of one CODE, or of all."""
    say, confirmations = Language(language or "en"), firm_confirmations()
    plugins = [installed().plugin(code)] if code else usable_plugins()
    entries = [
        clause_entry(p, clause, say, confirmations)
        for p in plugins
        for clause in p.catalogue.clauses.values()
    ]
    if format == "json":
        emit_json(entries)
        return
    header = [say(key) for key in ("check", "clause", "basis", "evidence", "title")]
    rows = [[e["id"], e["clause"], e["basis"], e["evidence"]["rule"], e["title"]] for e in entries]
    if any(entry["confirmed"] for entry in entries):
        header.insert(-1, say("confirmer"))
        for row, entry in zip(rows, entries, strict=True):
            row.insert(-1, entry["confirmed"]["by"] if entry["confirmed"] else "")
    emit_lines(columns([header, *rows]))
