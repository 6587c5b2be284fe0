"""Waivers, each of which must name a real check of a real member."""

from collections.abc import Collection, Iterable

from komposit_core.engine.plugin import LOAD_CASES_CHECK
from komposit_core.errors import suggestion
from komposit_core.model.member import Member
from komposit_core.model.project import Project, Waiver
from komposit_core.reading.records import RecordReader
from komposit_core.reading.settings import Settings


def read_waivers(
    project: Project, member_ids: Collection[str], settings: Settings, reader: RecordReader
) -> tuple[Waiver, ...]:
    """`member_ids` includes those of members that could not be read."""
    faults, members = settings.faults, {member.id: member for member in project.members}
    waivers: dict[tuple[str, str], Waiver] = {}
    for table in faults.tables(settings.document, "waiver"):
        if (waiver := faults.read(reader, table, Waiver, "waiver.")) is None:
            continue
        if waiver.member not in member_ids:
            message = f'"{waiver.member}" is no member. {suggestion(waiver.member, member_ids)}'
            faults.add(message, table.place("member"), "waiver.member")
        elif (waiver.member, waiver.check) in waivers:
            message = "is waived twice. Keep one waiver"
            faults.add(message, table.place("check"), "waiver.check", waiver.member)
        elif (member := members.get(waiver.member)) and not _is_set_aside(waiver, settings):
            known = _check_ids(member, project.codes_of(member), settings)
            if waiver.check not in known:
                hint = suggestion(waiver.check, known)
                message = f'"{waiver.check}" is not a check of this member. {hint}'
                faults.add(message, table.place("check"), "waiver.check", member.id)
            waivers[waiver.member, waiver.check] = waiver
    return tuple(waivers.values())


def _is_set_aside(waiver: Waiver, settings: Settings) -> bool:
    """Whether the waiver's code is one that --code left out of this run."""
    code = waiver.check.partition("/")[0]
    is_disabled = code not in settings.plugins and code in settings.registry.code_ids
    return bool(settings.chosen_codes) and is_disabled


def _check_ids(member: Member, codes: Iterable[str], settings: Settings) -> list[str]:
    ids = []
    for code in codes:
        if code in settings.plugins and (rules := settings.plugins[code].rules.get(member.kind)):
            ids += [*(rule.clause.id for rule in rules), f"{code}/{LOAD_CASES_CHECK}"]
    return ids
