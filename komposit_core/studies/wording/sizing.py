"""A sizing, worded."""

from typing import Any

from komposit_core.calculation.dimensions import Area, Length, Stress, quantity
from komposit_core.model.floor_beam import FloorBeam
from komposit_core.report.findings import Findings, Section
from komposit_core.report.language import Language
from komposit_core.report.numbers import rounded, unit_text
from komposit_core.report.wording import Languages, check_wording
from komposit_core.studies.sizing import Option, SizedMember, Sizing
from komposit_core.studies.trials import obstacles
from komposit_core.studies.wording.checks import (
    FORMAT,
    check_entry,
    check_name,
    member_heading,
    not_covered_note,
    obstacle,
)


def sizing_findings(sizing: Sizing, tag: str) -> Findings:
    languages = Languages(tag, sizing.setting)
    say, project = languages.common, sizing.setting.project
    sections = [_section(each, sizing.is_strengthening, languages) for each in sizing.members]
    notes = [say("sizing_strengthening_basis")] if sizing.is_strengthening else []
    notes += [say("study_ignores_waivers")] if project.waivers else []
    title = say("sizing_strengthening_title" if sizing.is_strengthening else "sizing_title")
    return Findings(title, project, [*sections, *([Section(notes=notes)] if notes else [])])


def _section(sized: SizedMember, is_strengthening: bool, languages: Languages) -> Section:
    say, member = languages.common, sized.original
    heading, options = member_heading(member, say), [*sized.options, *sized.nearest]
    if not options:
        is_left_out = is_strengthening and not isinstance(member, FloorBeam)
        return Section(heading, say("sizing_not_a_beam" if is_left_out else "sizing_no_candidates"))
    lead = say("sizing_nothing_passes")
    if sized.options:
        lead = say("sizing_lightest", option=_described(sized.options[0], say))
    rows = [
        [say(key) for key in ("sizing_option", "sizing_weight", "verdict", "ratio", "governing")]
    ]
    rows += [_row(option, languages) for option in options]
    notes = [] if sized.options else [obstacle(c, languages) for c in obstacles(options[0].checked)]
    if not member.loads.self_weight:
        notes.append(say("sizing_self_weight_fixed"))
    notes += not_covered_note(
        (s for option in sized.options or options for s in option.checked.not_covered), say
    )
    return Section(heading, lead, rows, (1, 3), notes)


def _row(option: Option, languages: Languages) -> list[str]:
    say, candidate = languages.common, option.candidate
    check = next(iter(obstacles(option.checked)), option.checked.governing)
    return [
        _described(option, say),
        f"{rounded(candidate.weight, say.mark, 4)} {unit_text(candidate.unit)}",
        say(f"verdict_{option.checked.verdict}"),
        check_wording(check, languages.by_code[check.code]).ratio if check else "",
        check_name(check) if check else "",
    ]


def _described(option: Option, say: Language) -> str:
    changes = option.candidate.changes
    words = [say("sizing_own_section")] if changes.keys() == {"studs.count"} else []
    for key, value in changes.items():
        if isinstance(value, float):
            dimension = (
                Stress if key.endswith("stress") else Area if key.endswith("area") else Length
            )
            value = quantity(value, dimension)
        words.append(say(f"sizing_{key.replace('.', '_')}", value=value))
    return ", ".join(words) or say(
        "sizing_unstrengthened" if option.candidate.family else "sizing_as_it_is"
    )


def sizing_json(sizing: Sizing, tag: str) -> dict[str, Any]:
    languages = Languages(tag, sizing.setting)
    return {
        "format": FORMAT,
        "members": [
            {
                "id": sized.original.id,
                "kind": sized.original.kind,
                "options": [_option(option, languages) for option in sized.options],
                "nearest": [_option(option, languages) for option in sized.nearest],
            }
            for sized in sizing.members
        ],
    }


def _option(option: Option, languages: Languages) -> dict[str, Any]:
    candidate, checked = option
    return {
        "changes": candidate.changes,
        **({"family": candidate.family} if candidate.family else {}),
        "weight": candidate.weight,
        "unit": candidate.unit,
        "verdict": checked.verdict,
        "governing": checked.governing and check_entry(checked.governing, languages),
        "obstacles": [check_entry(check, languages) for check in obstacles(checked)],
        "not_covered": checked.not_covered,
    }
