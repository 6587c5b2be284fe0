"""Each method's predicted moments against laboratory tests, and the resistance factor."""

from collections.abc import Sequence
from math import exp
from statistics import fmean, pstdev, stdev
from typing import NamedTuple

from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.sheet import Sheet
from komposit_core.engine.catalogue import Clause
from komposit_core.engine.registry import Registry
from komposit_core.engine.results import MemberResult, Result, Status
from komposit_core.engine.running import check_project
from komposit_core.errors import InputError, Problem
from komposit_core.mechanics.deck_strip.load_test import measured_moment
from komposit_core.model.deck_slab import DeckSlab
from komposit_core.model.project import Project

FEW_TESTS = 10
"""Below this, the variation itself is too uncertain to design with. A judgement, not a clause."""


class Prediction(NamedTuple):
    member: str
    measured: float
    predicted: float

    @property
    def error(self) -> float:
        """Positive where the method overestimates."""
        return self.predicted / self.measured - 1


class Factor(NamedTuple):
    variation: float
    phi: float


class Method(NamedTuple):
    code: str
    clause: Clause
    predictions: Sequence[Prediction]
    unpredicted: Sequence[str]
    """Tested members for which the method gave no moment. They are in none of its figures."""
    mean_error: float | None = None
    population: Factor | None = None
    sample: Factor | None = None
    """Both factors need two tests or more."""


class Calibration(NamedTuple):
    result: Result
    beta: float
    measured: dict[str, float]
    methods: Sequence[Method]

    @property
    def has_few_tests(self) -> bool:
        return any(len(method.predictions) < FEW_TESTS for method in self.methods)

    @property
    def is_complete(self) -> bool:
        return not any(method.unpredicted for method in self.methods)


def calibrate(
    project: Project, *, beta: float = 3.0, registry: Registry | None = None
) -> Calibration:
    """φ = (Rm / Rn) exp(−0.55 β V), with V the variation of the measured moments."""
    if not 0 < beta <= 10:
        raise InputError(f"beta = {beta} is no reliability index. Give one from 0 to 10, such as 3")
    measured = _measured_moments(project)
    result = check_project(project, registry=registry)
    tested = [each for each in result.members if each.member.id in measured]
    clauses = {c.id: c for each in tested for c in each.checks if c.clause.predicts}
    if not clauses:
        raise InputError("no enabled code predicts a slab's moment. Enable one that checks flexure")
    methods = [_method(c.code, c.clause, tested, measured, beta) for c in clauses.values()]
    return Calibration(result, beta, measured, methods)


def _measured_moments(project: Project) -> dict[str, float]:
    moments, problems = {}, []
    for member in project.members:
        if isinstance(member, DeckSlab) and member.test is not None:
            try:
                moments[member.id] = measured_moment(Sheet(), member, member.test)
            except Unchecked as missing:
                key = str(getattr(missing.reason, "blanks", {}).get("key", ""))
                message = "is missing. Add it: the test moment includes the slab's own weight"
                problems.append(Problem(message, member=member.id, key=key))
    if not moments and not problems:
        example = '{ load = "74 kN", shear_span = "705 mm", width = "1 m" }'
        problems.append(
            Problem(f"no member has one. Give a deck slab test = {example}", key="test")
        )
    if problems:
        raise InputError(*problems)
    return moments


def _method(
    code: str,
    clause: Clause,
    tested: Sequence[MemberResult],
    measured: dict[str, float],
    beta: float,
) -> Method:
    predictions, unpredicted = [], []
    for each in tested:
        name, value = each.member.id, each.values(code).get(clause.predicts or "")
        if value and value.value > 0 and each.check(clause.id).status is not Status.ERROR:
            predictions.append(Prediction(name, measured[name], value.value))
        else:
            unpredicted.append(name)
    if not predictions:
        return Method(code, clause, predictions, unpredicted)
    moments = [each.measured for each in predictions]
    R_m, R_n = fmean(moments), fmean(each.predicted for each in predictions)
    variations = [deviation(moments) / R_m for deviation in (pstdev, stdev) if len(moments) > 1]
    factors = [Factor(V, R_m / R_n * exp(-0.55 * beta * V)) for V in variations]
    return Method(
        code, clause, predictions, unpredicted, fmean(p.error for p in predictions), *factors
    )
