"""What changed between two results: inputs, ratios and statuses."""

from collections.abc import Iterator, Mapping, Sequence
from math import inf, isclose
from typing import Any, NamedTuple

from komposit_core.errors import InputError
from komposit_core.model.project import Project
from komposit_core.report.inputs import inputs_of
from komposit_core.report.language import Language
from komposit_core.report.numbers import figures_to_tell_apart, ratio_text, rounded
from komposit_core.studies.result_files import Document, recorded_project
from komposit_core.studies.verification import version_changes

_FIGURES = 12
_Inputs = dict[str | None, dict[str, str]]
"""Values by key, by member; the project's own under None."""


class Change(NamedTuple):
    subject: str
    old: str
    new: str


class Group(NamedTuple):
    heading: str
    changes: Sequence[Change]


def changes(old: Document, new: Document, say: Language) -> list[Group]:
    """Projects are paired in their order, and members by id. Empty if nothing changed."""
    groups = []
    count = max(len(old["projects"]), len(new["projects"]))
    for index in range(count):
        prefix = f"[{index + 1}] " if count > 1 else ""
        entries = [each["projects"][index : index + 1] for each in (old, new)]
        inputs_before, inputs_after = _inputs(entries, say)
        if found := list(_changed(inputs_before.get(None, {}), inputs_after.get(None, {}), say)):
            groups.append(Group(prefix + say("diff_project"), found))
        before, after = (
            {member["id"]: member for member in each["members"] if member["project"] == index}
            for each in (old, new)
        )
        for name in before | after:
            if name not in before or name not in after:
                what = say("diff_added" if name in after else "diff_removed")
                verdict = say(f"verdict_{(after.get(name) or before[name])['verdict']}")
                groups.append(Group(f"{prefix}{name}: {what} ({verdict})", ()))
            elif found := [
                *_changed(inputs_before.get(name, {}), inputs_after.get(name, {}), say),
                *_changed_results(before[name], after[name], say),
            ]:
                groups.append(Group(prefix + name, found))
    if groups and (versions := version_changes(old, new)):
        groups.insert(0, Group(say("diff_versions"), [Change(*each) for each in versions]))
    return groups


def _changed(old: Mapping[str, str], new: Mapping[str, str], say: Language) -> Iterator[Change]:
    absent = say("diff_absent")
    for key in {**old, **new}:
        if old.get(key) != new.get(key):
            yield Change(key, old.get(key, absent), new.get(key, absent))


def _changed_results(old: Document, new: Document, say: Language) -> Iterator[Change]:
    before, after = ({check["id"]: check for check in each["checks"]} for each in (old, new))
    for name in before | after:
        pair = before.get(name), after.get(name)
        if not _is_alike(*pair):
            texts = [_outcome(check, say) for check in pair]
            if texts[0] == texts[1] and pair[0] and pair[1]:
                ratios = [_ratio(pair[0]) or 0.0, _ratio(pair[1]) or 0.0]
                figures = figures_to_tell_apart(ratios[0], ratios[1], 3)
                status = say(f"status_{pair[0]['status']}")
                texts = [f"{rounded(ratio, say.mark, figures)} {status}" for ratio in ratios]
            yield Change(name, *texts)
    yield from _changed(_standing(old, say), _standing(new, say), say)


def _standing(member: Document, say: Language) -> dict[str, str]:
    states = ", ".join(say(f"limit_state_{state}") for state in member["not_covered"])
    return {
        say("not_covered"): states or say("diff_absent"),
        say("verdict"): say(f"verdict_{member['verdict']}"),
    }


def _ratio(check: Document) -> float | None:
    """JSON has no infinity, so a demand against no capacity has a null ratio."""
    is_infinite = check["ratio"] is None and check.get("demand") is not None
    return inf if is_infinite else check["ratio"]


def _is_alike(old: Document | None, new: Document | None) -> bool:
    if old is None or new is None or old["status"] != new["status"]:
        return False
    return isclose(_ratio(old) or 0, _ratio(new) or 0, rel_tol=1e-9, abs_tol=1e-12)


def _outcome(check: Document | None, say: Language) -> str:
    if check is None:
        return say("diff_absent")
    ratio, status = _ratio(check), say(f"status_{check['status']}")
    if ratio is None:
        return status
    return f"{ratio_text(ratio, ratio <= 1 and check['status'] != 'fail', say.mark)} {status}"


def _inputs(entries: Sequence[Sequence[Document]], say: Language) -> list[_Inputs]:
    """Of each side, which has one project or none."""
    try:
        return [_as_printed(recorded_project(side[0], ""), say) if side else {} for side in entries]
    except InputError:  # as when a code is no longer installed
        return [_as_recorded(side[0]["inputs"]) if side else {} for side in entries]


def _as_printed(project: Project, say: Language) -> _Inputs:
    """In the units of a report."""
    records = {
        "project": project.heading,
        **{f"options.{code}": options for code, options in project.options.items()},
        **{f"confirmed[{each.check}]": each for each in project.confirmations},
    }
    inputs: _Inputs = {
        None: {
            f"{name}.{key}": value
            for name, record in records.items()
            for key, value, _ in inputs_of(record, say, _FIGURES)
            if (key, name) != ("check", f"confirmed[{value}]")
        }
    }
    for member in project.members:
        own = {key: value for key, value, _ in inputs_of(member, say, _FIGURES)}
        inputs[member.id] = {"kind": member.kind, **own}
    for waiver in project.waivers:
        inputs[waiver.member] |= {
            f"waiver[{waiver.check}].{key}": value
            for key, value, _ in inputs_of(waiver, say)
            if key not in ("member", "check")
        }
    return inputs


def _as_recorded(tables: Document) -> _Inputs:
    shared = {name: table for name, table in tables.items() if name != "member"}
    members = {member["id"]: dict(_flat(member, "")) for member in tables["member"]}
    return {None: dict(_flat(shared, "")), **members}


def _flat(value: Any, key: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for name, item in value.items():
            yield from _flat(item, f"{key}.{name}".lstrip("."))
    elif isinstance(value, list):
        for number, item in enumerate(value, 1):
            yield from _flat(item, f"{key}[{number}]")
    else:
        yield key, str(value)
