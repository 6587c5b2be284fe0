"""komposit verify"""

import json
from pathlib import Path

import click

from komposit_core.cli.common import emit_lines, language_option
from komposit_core.report.language import Language
from komposit_core.studies.verification import ABSENT, verify


@click.command("verify")
@click.argument("result", type=click.Path(path_type=Path), metavar="RESULT.json")
@language_option
def command(result: Path, language: str | None) -> None:
    """Compute a result again from the inputs that it records, and list any difference.

    Exits 0 if the two agree, whatever the verdict, 1 if they differ, and 2 for bad input.
    """
    document, differences, notes = verify(result)
    say = Language(language or document["language"])
    lines = [say.text(note) for note in notes]
    for path, recorded, recomputed in differences:
        lines.append(f"{' > '.join(path)}: {_shown(recorded, say)} → {_shown(recomputed, say)}")
    if differences:
        lines.append(say("verify_differs", count=len(differences)))
    else:
        members = document["members"]
        checks = sum(len(member["checks"]) for member in members)
        lines.append(say("verify_agrees", members=len(members), checks=checks))
        lines.append(f"{say('verdict')}: {say('verdict_' + document['verdict']).upper()}")
    emit_lines(lines)
    raise click.exceptions.Exit(1 if differences else 0)


def _shown(value: object, say: Language) -> str:
    if value is ABSENT:
        return say("diff_absent")
    return say("diff_present") if isinstance(value, dict) else json.dumps(value, ensure_ascii=False)
