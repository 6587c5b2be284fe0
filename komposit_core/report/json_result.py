"""The result as JSON. Numbers are unrounded, in N, mm and MPa."""

import json
from collections.abc import Mapping, Sequence
from math import isfinite
from typing import Any

from komposit_core.calculation.outcome import Comparison
from komposit_core.engine.results import CheckResult, MemberResult, Result, Status, overall
from komposit_core.report.language import Language
from komposit_core.report.provenance import (
    firm_keys_of,
    notices_of,
    resolved_inputs,
    selection_entry,
    sources_of,
)
from komposit_core.report.wording import Languages, location_of, reason_of
from komposit_core.version import VERSION

FORMAT = 1


def as_json(results: Sequence[Result], tag: str) -> str:
    return json.dumps(as_document(results, tag), indent=1, allow_nan=False) + "\n"


def as_document(results: Sequence[Result], tag: str) -> dict[str, Any]:
    members = []
    for index, result in enumerate(results):
        languages, confirmed = Languages(tag, result), {}
        if result.project.confirmations:
            from komposit_core.report.confirmations import confirmation_entry, renumbered_result

            result = renumbered_result(result)
            confirmed = {
                each.check: confirmation_entry(each, result.plugins[each.code])
                for each in result.project.confirmations
                if each.code in result.plugins
            }
        members += [_member(member, index, languages, confirmed) for member in result.members]
    return {
        "format": FORMAT,
        "verdict": overall(result.verdict for result in results).value,
        "waived": sum(result.counts[Status.WAIVED] for result in results),
        "selection": selection_entry(results[0].project),
        "codes": list(dict.fromkeys(code for result in results for code in result.plugins)),
        "engine": VERSION,
        "language": tag,
        "projects": [_project(result) for result in results],
        "members": members,
    }


def _project(result: Result) -> dict[str, Any]:
    project, (applied, overruled) = result.project, firm_keys_of(result)
    return {
        "name": project.heading.name,
        "sources": [{"file": name, "sha256": digest} for name, digest in sources_of(project)],
        "firm_settings": project.firm_settings and {"applied": applied, "overruled": overruled},
        "notices": notices_of(project),
        "versions": {
            code: {"plugin": plugin.version, "catalogue": plugin.catalogue.version}
            for code, plugin in result.plugins.items()
        },
        "inputs": resolved_inputs(result),
    }


def _member(
    checked: MemberResult, project: int, languages: Languages, confirmed: Mapping[str, object]
) -> dict[str, Any]:
    governing = checked.governing
    return {
        "id": checked.member.id,
        "kind": checked.member.kind,
        "project": project,
        "verdict": checked.verdict.value,
        "governing": governing.id if governing else None,
        "not_covered": list(checked.not_covered),
        "values": {
            code: {
                key: {"value": value, "unit": dimension.unit}
                for key, (value, dimension) in checked.values(code).items()
            }
            for code in checked.working
        },
        "checks": [
            _check(check, languages.by_code[check.code], confirmed.get(check.id))
            for check in checked.checks
        ],
    }


def _check(check: CheckResult, say: Language, confirmed: object) -> dict[str, Any]:
    clause, outcome, ratio = check.clause, check.outcome, check.ratio
    demand = capacity = None
    if isinstance(outcome, Comparison):
        demand, capacity = outcome.demand, outcome.capacity
    elif outcome is not None:
        capacity = outcome.value
    return {
        "id": check.id,
        "clause": clause.number,
        "title": say.pick(clause.title),
        "status": check.status.value,
        "demand": demand,
        "capacity": capacity,
        "unit": outcome.dimension.unit if outcome else "",
        "ratio": ratio if ratio is not None and isfinite(ratio) else None,
        "location": location_of(check, say),
        "reason": reason_of(check, say),
        "limit_state": clause.limit_state,
        "basis": clause.basis,
        "evidence": {"rule": clause.rule_evidence, "number": clause.number_evidence},
        "confirmed": confirmed,
    }
