"""How studies speak of checks and members."""

from collections.abc import Iterable
from math import isfinite
from typing import Any

from komposit_core.engine.results import CheckResult
from komposit_core.model.member import Member
from komposit_core.report.language import Language
from komposit_core.report.wording import Languages, check_wording, limit_state_names

FORMAT = 1


def member_heading(member: Member, say: Language) -> str:
    return f"{member.id} ({say(f'kind_{member.kind}')})"


def check_name(check: CheckResult) -> str:
    return f"{check.id} ({check.clause.number})" if check.clause.number else check.id


def obstacle(check: CheckResult, languages: Languages) -> str:
    """The check, its status, and its ratio or reason."""
    words = check_wording(check, languages.by_code[check.code])
    ratio = f"{languages.common('ratio')} {words.ratio}." if words.ratio else ""
    return f"{check_name(check)}: {words.status_name}. {ratio or words.reason}"


def not_covered_note(states: Iterable[str], say: Language) -> list[str]:
    names = limit_state_names(tuple(dict.fromkeys(states)), say)
    return [f"{say('not_covered')}: {', '.join(names)}."] if names else []


def check_entry(check: CheckResult, languages: Languages) -> dict[str, Any]:
    ratio = check.ratio
    return {
        "id": check.id,
        "clause": check.clause.number,
        "status": check.status,
        "ratio": ratio if ratio is not None and isfinite(ratio) else None,
        "reason": languages.by_code[check.code].text(check.reason),
    }
