"""What a result was computed from. Nothing here depends on the time, or on where the files lie."""

from typing import Any

from komposit_core.engine.results import Result
from komposit_core.model.project import Project
from komposit_core.model.record import Record
from komposit_core.reading.writing import as_table
from komposit_core.report.language import Language

_MOST_NAMED = 8


def sources_of(project: Project) -> list[tuple[str, str]]:
    """(the file's name, its SHA-256)"""
    return [(_encodable(source.path.name), source.sha256) for source in project.sources]


def notices_of(project: Project) -> list[str]:
    notices = list(project.notices)
    for source in project.sources:
        notices = [notice.replace(str(source.path), source.path.name) for notice in notices]
    return [_encodable(notice) for notice in notices]


def firm_keys_of(result: Result) -> tuple[dict[str, Any], dict[str, Any]]:
    """The keys of its komposit.toml that applied, and those that the project overruled."""
    firm = result.project.firm_settings
    applied, overruled = (
        {
            ".".join(key): raw
            for key, raw in keys.items()
            if key[0] == "project" or (key[0] == "options" and key[1] in result.plugins)
        }
        for keys in ((firm.applied, firm.overruled) if firm else ({}, {}))
    )
    return applied, overruled


def settings_of(result: Result, say: Language) -> list[tuple[str, str]]:
    """(heading, text) for what came from beyond the project's file, and for who confirmed what."""
    titles = say("settings_applied"), say("settings_overruled")
    rows = [
        (
            title,
            "; ".join(
                f"{key.removeprefix('project.')} = {_shown(raw)}" for key, raw in keys.items()
            ),
        )
        for title, keys in zip(titles, firm_keys_of(result), strict=True)
        if keys
    ]
    by_person: dict[str, list[str]] = {}
    for each in result.project.confirmations:
        if each.code in result.plugins:
            by_person.setdefault(each.by, []).append(each.check)
    for by, checks in by_person.items():
        more = [say("report_and_others", count=len(checks) - _MOST_NAMED)] * (
            len(checks) > _MOST_NAMED
        )
        rows.append((say("settings_confirmed", by=by), ", ".join(checks[:_MOST_NAMED] + more)))
    return rows


def selection_of(project: Project, say: Language) -> str:
    """Empty unless the run left members out."""
    if project.selection is None:
        return ""
    return say("only_some_members", count=project.selection[0], all=project.selection[1])


def selection_entry(project: Project) -> dict[str, int] | None:
    return project.selection and {"checked": project.selection[0], "of": project.selection[1]}


def options_of(result: Result) -> dict[str, Record]:
    """Those that each code ran with, set or not."""
    chosen = result.project.options
    used = {code: chosen.get(code, each.default_options) for code, each in result.plugins.items()}
    return {code: options for code, options in used.items() if options is not None}


def resolved_inputs(result: Result) -> dict[str, Any]:
    """The tables of a project file that gives this result, with no default or name left open."""
    members = [each.member for each in result.members]
    ids = {member.id for member in members}
    heading = as_table(result.project.heading)
    for key in ("decimal", "catalogues", "templates"):  # these inputs need no help to be read
        heading.pop(key, None)
    confirmed = [as_table(c) for c in result.project.confirmations if c.code in result.plugins]
    return {
        "project": heading,
        "options": {code: as_table(options) for code, options in options_of(result).items()},
        "member": [as_table(member) for member in members],
        "waiver": [as_table(each) for each in result.project.waivers if each.member in ids],
        **({"confirmed": confirmed} if confirmed else {}),
    }


def _shown(raw: object) -> str:
    if isinstance(raw, list):
        return ", ".join(map(_shown, raw))
    return str(raw).lower() if isinstance(raw, bool) else str(raw)


def _encodable(name: str) -> str:
    return name.encode(errors="replace").decode()
