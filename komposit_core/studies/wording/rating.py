"""A rating, worded."""

from typing import Any

from komposit_core.calculation.dimensions import Quantity
from komposit_core.report.findings import Findings, Section
from komposit_core.report.language import Language
from komposit_core.report.wording import Languages
from komposit_core.studies.rating import Capacity, Finding, RatedMember, Rating, rounded_down
from komposit_core.studies.wording.checks import (
    FORMAT,
    check_entry,
    check_name,
    member_heading,
    not_covered_note,
    obstacle,
)


def rating_findings(rating: Rating, tag: str) -> Findings:
    languages = Languages(tag, rating.setting)
    say, project = languages.common, rating.setting.project
    sections = [_section(rated, languages) for rated in rating.members]
    if project.waivers:
        sections.append(Section(notes=[say("study_ignores_waivers")]))
    return Findings(say("rating_title"), project, sections)


def _section(rated: RatedMember, languages: Languages) -> Section:
    say, overall = languages.common, rated.overall
    rows = [[say(key) for key in ("code", "rating_factor", "rating_load", "rating_limit")]]
    for code, capacity in rated.by_code.items():
        limit = check_name(capacity.limits[0]) if capacity.limits else ""
        if capacity.factor is None:
            rows.append([code, "", say(f"rating_{capacity.finding}_cell"), limit])
        else:
            load = load_text(rated.load, capacity.factor, say) if rated.load else ""
            rows.append([code, say.text(rounded_down(capacity.factor)), load, limit])

    def amount(factor: float) -> str:
        if rated.load:
            return load_text(rated.load, factor, say)
        return say("rating_times", factor=rounded_down(factor))

    case = f"loads.{rated.case}"
    lead = say(f"rating_{overall.finding}", case=case, amount=amount(overall.factor or 0.0))
    unrated = [each for each in rated.by_code.values() if each.finding is not Finding.RATED]
    notes = [obstacle(check, languages) for each in unrated for check in each.limits]
    if overall.upper_bound is not None:
        notes.append(say("rating_upper_bound", amount=amount(overall.upper_bound)))
    if rated.load and overall.factor is not None:
        notes.append(say("rating_factor_is_on", load=rated.load))
    if rated.member.loads.factored:
        notes.append(say("rating_is_factored"))
    notes += not_covered_note(overall.not_covered, say)
    return Section(member_heading(rated.member, say), lead, rows if rows[1:] else (), (1, 2), notes)


def load_text(load: Quantity, factor: float, say: Language, figures: int = 4) -> str:
    size = load.dimension.shown_size
    return say.measure(rounded_down(load.value * factor / size, figures) * size, load.dimension)


def rating_json(rating: Rating, tag: str) -> dict[str, Any]:
    languages = Languages(tag, rating.setting)
    return {
        "format": FORMAT,
        "members": [
            {
                "id": rated.member.id,
                "kind": rated.member.kind,
                "case": rated.case,
                "unit": rated.load and rated.load.dimension.unit,
                **capacity_entry(rated.overall, rated.load, languages),
                "codes": {
                    code: capacity_entry(capacity, rated.load, languages)
                    for code, capacity in rated.by_code.items()
                },
            }
            for rated in rating.members
        ],
    }


def capacity_entry(
    capacity: Capacity, load: Quantity | None, languages: Languages
) -> dict[str, Any]:
    return {
        "finding": capacity.finding,
        "factor": capacity.factor,
        "load": load.value * capacity.factor if load and capacity.factor is not None else None,
        "upper_bound": capacity.upper_bound,
        "limits": [check_entry(check, languages) for check in capacity.limits],
        "not_covered": capacity.not_covered,
    }
