"""Rerunning the worked examples of plugins."""

from collections.abc import Sequence
from typing import NamedTuple

from komposit_core.calculation.dimensions import Quantity
from komposit_core.calculation.outcome import Comparison
from komposit_core.engine.plugin import Plugin
from komposit_core.engine.registry import Registry
from komposit_core.engine.results import MemberResult, Result, Status, Verdict, overall
from komposit_core.engine.running import check_project
from komposit_core.errors import InputError, suggestion
from komposit_core.model.deck import STRIP_WIDTH
from komposit_core.reading.project_file import parse_project
from komposit_core.reading.quantities import held_unit
from komposit_core.reading.toml_writing import inline
from komposit_core.reading.units import find_unit
from komposit_core.studies.examples import Claim, Example, Figure, read_examples


class Compared(NamedTuple):
    claim: Claim
    ours: float | Status | None
    """In the claim's unit. None if the plugin gave no such value."""
    agrees: bool

    def difference(self, figure: Figure | Status | None) -> float | None:
        """Ours over the figure, less one."""
        if isinstance(figure, Figure) and isinstance(self.ours, float) and figure.number:
            return self.ours / figure.number - 1
        return None


class Rerun(NamedTuple):
    example: Example
    result: Result | None
    comparisons: Sequence[Compared]
    problems: Sequence[str]

    @property
    def agrees(self) -> bool:
        return not self.problems and all(each.agrees for each in self.comparisons)


class ValidatedCode(NamedTuple):
    code: str
    plugin: Plugin | None
    reruns: Sequence[Rerun] = ()
    problem: str = ""
    """Why the plugin, or its examples, could not be read."""

    @property
    def verdict(self) -> Verdict:
        if not all(rerun.agrees for rerun in self.reruns):
            return Verdict.FAIL
        has_checks = self.plugin is None or bool(self.plugin.rules)
        unproven = self.problem or (has_checks and not self.reruns)
        return Verdict.INCOMPLETE if unproven else Verdict.PASS


def verdict_of(codes: Sequence[ValidatedCode]) -> Verdict:
    return overall(each.verdict for each in codes)


def validate_code(code: str, registry: Registry) -> ValidatedCode:
    """A fault of the plugin is part of the answer, so that the other codes are still reported."""
    try:
        plugin = registry.plugin(code)
    except InputError as failure:
        return ValidatedCode(code, None, problem=str(failure))
    try:
        examples = read_examples(plugin.examples) if plugin.examples else []
    except (AttributeError, OSError, ValueError) as failure:
        problem = f'the examples of "{code}" cannot be read: {failure}'
        return ValidatedCode(code, plugin, problem=problem)
    return ValidatedCode(code, plugin, [_rerun(each, code, registry) for each in examples])


def _rerun(example: Example, code: str, registry: Registry) -> Rerun:
    tables = {
        "project": {"codes": [code, *example.codes], "decimal": "."},
        "options": {code: dict(example.options)} if example.options else {},
        "member": [{"id": "example", **example.member}],
    }
    try:
        text = "".join(f"{key} = {inline(table)}\n" for key, table in tables.items())
        result = check_project(parse_project(text, registry=registry), registry=registry)
    except (InputError, TypeError) as failure:
        faults = getattr(failure, "problems", None)
        problems = [str(p._replace(place="", member="")) for p in faults or ()] or [str(failure)]
        return Rerun(example, None, [Compared(c, None, False) for c in example.claims], problems)

    [member], comparisons = result.members, []
    problems = [
        f"{check.id} failed with {getattr(check.reason, 'blanks', {}).get('cause')}"
        for check in member.checks
        if check.status is Status.ERROR
    ]
    for claim in example.claims:
        try:
            comparisons.append(_compared(claim, member, code, example.tolerance))
        except ValueError as failure:
            comparisons.append(Compared(claim, None, False))
            problems.append(f"{claim.key}: {failure}")
    return Rerun(example, result, comparisons, problems)


def _compared(claim: Claim, member: MemberResult, code: str, tolerance: float) -> Compared:
    found, target = _answer(claim.key, member, code), claim.target
    if isinstance(found, Status) or isinstance(target, Status):
        return Compared(claim, Status(str(found)), found == target)
    ours = found.value / _unit_size(target.unit, found, member)
    allowed = max(tolerance * abs(target.number), target.rounding)
    return Compared(claim, ours, abs(ours - target.number) <= allowed)


def _answer(key: str, member: MemberResult, code: str) -> Quantity | Status:
    answers: dict[str, Quantity | Status] = {**member.values(code)}
    for check in member.checks:
        if check.code == code:
            name, outcome = check.id.partition("/")[2], check.outcome
            answers[f"{name}.status"] = check.status
            if isinstance(outcome, Comparison):
                answers[f"{name}.demand"] = Quantity(outcome.demand, outcome.dimension)
                answers[f"{name}.capacity"] = Quantity(outcome.capacity, outcome.dimension)
    if key not in answers:
        raise ValueError(f"the checks gave no such value. {suggestion(key, answers)}")
    return answers[key]


def _unit_size(spelling: str, found: Quantity, member: MemberResult) -> float:
    """One of the written unit, in the unit in which `found` is held."""
    held, unit = held_unit(found.dimension), find_unit(spelling)
    if not spelling and not found.dimension.unit:
        return 1.0
    if held and unit and unit.shape == held.shape:
        return float(unit.size / held.size)
    if held and unit and member.member.kind == "deck_slab" and isinstance(held.shape, tuple):
        *others, lengths_below = held.shape
        if unit.shape == (*others, lengths_below + 1):  # per width, against the strip's own
            return float(unit.size / held.size) * STRIP_WIDTH
    wanted = found.dimension.shown_unit
    raise ValueError(f"give it in a unit such as {wanted}" if wanted else "give it with no unit")
