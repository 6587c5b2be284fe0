"""A calibration, worded."""

from typing import Any

from komposit_core.report.figures.chart import Series, xy_chart
from komposit_core.report.findings import Findings, Section
from komposit_core.report.language import Language
from komposit_core.studies.calibration import FEW_TESTS, Calibration, Factor, Method
from komposit_core.studies.wording.checks import FORMAT


def calibration_findings(calibration: Calibration, tag: str) -> Findings:
    say, methods = Language(tag), calibration.methods

    def fixed(value: float, places: int = 2) -> str:
        return f"{value:.{places}f}".replace(".", say.mark)

    def percent(share: float | None) -> str:
        return (
            ""
            if share is None
            else f"{share * 100:+.1f} %".replace(".", say.mark).replace("-", "−")
        )

    def factor(each: Factor | None) -> list[str]:
        return [fixed(each.variation, 3), fixed(each.phi)] if each else ["", ""]

    headings = ("method", "tests", "mean_error", "v_population", "phi", "v_sample", "phi")
    warnings = [say("calibration_few_tests", least=FEW_TESTS)] if calibration.has_few_tests else []
    summary = Section(
        say("summary"),
        " ".join(warnings),
        [
            [say(f"calibration_{key}") for key in headings],
            *(
                [
                    m.clause.id,
                    str(len(m.predictions)),
                    percent(m.mean_error),
                    *factor(m.population),
                    *factor(m.sample),
                ]
                for m in methods
            ),
        ],
        range(1, 7),
        [say("calibration_formula", beta=calibration.beta), say("calibration_test_moment")],
        _chart(calibration, say),
    )
    details = [
        Section(
            f"{method.clause.id}: {say.pick(method.clause.title)}",
            table=[
                [
                    say("member"),
                    *(say(f"calibration_{k}") for k in ("measured", "predicted", "error")),
                ],
                *(
                    [p.member, fixed(p.measured / 1e6), fixed(p.predicted / 1e6), percent(p.error)]
                    for p in method.predictions
                ),
            ],
            numeric=(1, 2, 3),
            notes=[say("calibration_unpredicted", members=method.unpredicted)]
            if method.unpredicted
            else [],
        )
        for method in methods
    ]
    return Findings(say("calibration_title"), calibration.result.project, [summary, *details])


def _chart(calibration: Calibration, say: Language) -> Any:
    series = [
        Series(
            m.clause.id, [(p.measured / 1e6, p.predicted / 1e6) for p in m.predictions], "points"
        )
        for m in calibration.methods
    ]
    top = max(calibration.measured.values()) * 1.2 / 1e6
    series.append(Series(say("calibration_equality"), [(0.0, 0.0), (top, top)]))
    labels = say("calibration_measured"), say("calibration_predicted")
    return xy_chart(say("calibration_title"), series, *labels, say)


def calibration_json(calibration: Calibration, tag: str) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "beta": calibration.beta,
        "few_tests": calibration.has_few_tests,
        "unit": "N.mm",
        "tests": [{"member": name, "measured": M} for name, M in calibration.measured.items()],
        "methods": [_method(method, Language(tag)) for method in calibration.methods],
    }


def _method(method: Method, say: Language) -> dict[str, Any]:
    return {
        "id": method.clause.id,
        "title": say.pick(method.clause.title),
        "predictions": [{**each._asdict(), "error": each.error} for each in method.predictions],
        "unpredicted": method.unpredicted,
        "mean_error": method.mean_error,
        "population": method.population and method.population._asdict(),
        "sample": method.sample and method.sample._asdict(),
    }
