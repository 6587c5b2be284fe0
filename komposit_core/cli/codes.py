"""komposit codes"""

import click

from komposit_core.cli.common import emit_lines, language_option, listing_format_option
from komposit_core.cli.listing import emit_json, usable_plugins
from komposit_core.report.language import Language
from komposit_core.report.terminal import columns


@click.command("codes")
@listing_format_option
@language_option
def command(format: str, language: str | None) -> None:
    """List the installed codes."""
    say, plugins = Language(language or "en"), list(usable_plugins())
    if format == "json":
        emit_json(
            [
                {
                    "id": plugin.id,
                    "name": plugin.catalogue.name,
                    "title": say.pick(plugin.catalogue.title),
                    "version": plugin.version,
                    "kinds": list(plugin.rules),
                    "checks": [clause.id for clause in plugin.catalogue.clauses.values()],
                }
                for plugin in plugins
            ]
        )
        return
    rows = [
        [p.id, str(len(p.catalogue.clauses)), ", ".join(p.rules), say.pick(p.catalogue.title)]
        for p in plugins
    ]
    emit_lines(columns([[say(k) for k in ("code", "checks", "kinds", "title")], *rows], right=(1,)))
