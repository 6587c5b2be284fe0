"""What a result was computed from. Nothing here depends on the time, or on where the files lie."""

from typing import Any

from komposit_core.engine.results import Result
from komposit_core.model.project import Project
from komposit_core.model.record import Record
from komposit_core.reading.writing import as_table


def sources_of(project: Project) -> list[tuple[str, str]]:
    """(the file's name, its SHA-256)"""
    return [(_encodable(source.path.name), source.sha256) for source in project.sources]


def notices_of(project: Project) -> list[str]:
    notices = list(project.notices)
    for source in project.sources:
        notices = [notice.replace(str(source.path), source.path.name) for notice in notices]
    return notices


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
    heading.pop("decimal", None)  # it settled how the user's numbers read, and these need none
    return {
        "project": heading,
        "options": {code: as_table(options) for code, options in options_of(result).items()},
        "member": [as_table(member) for member in members],
        "waiver": [as_table(each) for each in result.project.waivers if each.member in ids],
    }


def _encodable(name: str) -> str:
    return name.encode(errors="replace").decode()
