"""The validation report."""

import platform
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from komposit_core.engine.results import Status
from komposit_core.report.findings import Findings, Section
from komposit_core.report.language import Language
from komposit_core.report.numbers import rounded, unit_text
from komposit_core.studies.examples import Figure
from komposit_core.studies.validation import Compared, Rerun, ValidatedCode, verdict_of
from komposit_core.studies.wording.checks import FORMAT
from komposit_core.version import VERSION

_FINDINGS = ("agrees", "source_in_error", "recomputed", "disagrees")
_COLUMNS = ("value", "printed", "ours", "difference", "held_to", "result")


def validation_findings(codes: Sequence[ValidatedCode], tag: str) -> Findings:
    say = Language(tag)
    details = [_details(code.code, rerun, say) for code in codes for rerun in code.reruns]
    return Findings(say("validation_title"), None, [_summary(codes, say), *details])


def validation_json(codes: Sequence[ValidatedCode], tag: str) -> dict[str, Any]:
    say = Language(tag)
    return {
        "format": FORMAT,
        "komposit": VERSION,
        "verdict": verdict_of(codes),
        "codes": [
            {
                "id": code.code,
                "version": code.plugin.version if code.plugin else None,
                "verdict": code.verdict,
                "problem": code.problem or None,
                "examples": [_example_entry(rerun, say) for rerun in code.reruns],
            }
            for code in codes
        ],
    }


def _finding(compared: Compared) -> str:
    if not compared.agrees:
        return "disagrees"
    claim = compared.claim
    return "source_in_error" if claim.corrected else "recomputed" if claim.recomputed else "agrees"


def _summary(codes: Sequence[ValidatedCode], say: Language) -> Section:
    headings = (say(f"validation_{key}") for key in ("version", "examples", *_FINDINGS, "result"))
    table = [[say("code"), *headings]]
    for code in codes:
        counts = Counter(_finding(each) for rerun in code.reruns for each in rerun.comparisons)
        numbers = [len(code.reruns), *(counts[finding] for finding in _FINDINGS)]
        version = code.plugin.version if code.plugin else ""
        table.append([code.code, version, *map(str, numbers), say(f"verdict_{code.verdict}")])
    run = say(
        "validation_run", komposit=VERSION, python=platform.python_version(), date=str(date.today())
    )
    return Section(
        lead=say(f"validation_{verdict_of(codes)}"),
        table=table,
        numeric=range(2, 7),
        notes=[*_gaps(codes, say), say("validation_scope"), run],
    )


def _gaps(codes: Sequence[ValidatedCode], say: Language) -> Iterator[str]:
    for code in codes:
        if code.problem:
            yield code.problem
        elif not code.reruns:
            yield say("validation_no_examples", code=code.code)


def _details(code: str, rerun: Rerun, say: Language) -> Section:
    example = rerun.example
    reasons: dict[str, list[str]] = {}
    for claim in example.claims:
        if claim.reason:
            reasons.setdefault(say.pick(claim.reason), []).append(claim.key)
    return Section(
        heading=f"{code}: {say.pick(example.source)}",
        table=[
            [say(f"validation_{key}") for key in _COLUMNS],
            *(_row(compared, say) for compared in rerun.comparisons),
        ],
        numeric=(1, 2, 3, 4),
        notes=[
            *rerun.problems,
            *(f"{', '.join(keys)}: {reason}" for reason, keys in reasons.items()),
            *([say.pick(example.note)] if example.note else []),
            *([say("validation_second_hand")] if example.second_hand else []),
            say("validation_tolerance", percent=100.0 * example.tolerance),
        ],
    )


def _row(compared: Compared, say: Language) -> list[str]:
    claim, ours = compared.claim, compared.ours
    if isinstance(ours, float) and isinstance(claim.target, Figure):
        ours_text = f"{rounded(ours, say.mark)} {unit_text(claim.target.unit)}".strip()
    else:
        ours_text = say(f"status_{ours}") if ours else "–"
    held_to = _written(claim.corrected or claim.recomputed, say)
    if gap := _percent(compared.difference(claim.corrected or claim.recomputed), say):
        held_to += f" ({gap})"
    return [
        claim.key,
        _written(claim.printed, say) or "–",
        ours_text,
        _percent(compared.difference(claim.printed), say),
        held_to,
        say(f"validation_{_finding(compared)}"),
    ]


def _written(figure: Figure | Status | None, say: Language) -> str:
    if isinstance(figure, Figure):
        digits = figure.digits.replace(".", say.mark).replace("-", "−")
        return f"{digits} {unit_text(figure.unit)}".strip()
    return say(f"status_{figure}") if figure else ""


def _percent(share: float | None, say: Language) -> str:
    if share is None:
        return ""
    return f"{100 * share:+z.2f} %".replace(".", say.mark).replace("-", "−")


def _example_entry(rerun: Rerun, say: Language) -> dict[str, Any]:
    example = rerun.example
    return {
        "source": say.pick(example.source),
        "note": say.pick(example.note) if example.note else None,
        "second_hand": example.second_hand,
        "tolerance": example.tolerance,
        "member": example.member if rerun.result else None,
        "options": example.options if rerun.result else None,
        "problems": list(rerun.problems),
        "values": [_value_entry(compared, say) for compared in rerun.comparisons],
    }


def _value_entry(compared: Compared, say: Language) -> dict[str, Any]:
    claim = compared.claim
    return {
        "key": claim.key,
        "unit": claim.target.unit if isinstance(claim.target, Figure) else None,
        "printed": claim.printed.number if isinstance(claim.printed, Figure) else claim.printed,
        "ours": compared.ours,
        "difference": compared.difference(claim.printed),
        "held_to": claim.target.number if isinstance(claim.target, Figure) else claim.target,
        "reason": say.pick(claim.reason) if claim.reason else None,
        "result": _finding(compared),
    }
