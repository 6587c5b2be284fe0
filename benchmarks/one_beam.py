"""One floor beam against efficalc's 11-step sheet, and start-up against bare imports.

    pip install ".[benchmark]" && python benchmarks/one_beam.py

The contenders take turns, and each figure is the best processor time. A turn at HTML is four runs.
The first is also shown alone, as a run straight after the other contender's is slower.
"""

import compileall
import os
import subprocess
import sys
import time
from collections.abc import Callable
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

from efficalc import Calculation, Comparison, Input, Title, brackets, minimum, sqrt
from efficalc.calculation_runner import CalculationRunner
from efficalc.report_builder import ReportBuilder

from komposit_core import check_project, parse_project, render

CODE = "sni-1729-2020"
STARTER = (files("komposit_core.data") / "starters" / "floor_beam.toml").read_text("utf-8")
PACKAGES = ("komposit_core", "komposit_plugins", "komposit_clauses", "komposit_templates")
Timed = Callable[[], float]


def efficalc_sheet() -> None:
    """The transformed section, its stresses and its deflection."""
    Title("Composite beam")
    L, s = Input("L", 8000, "mm", "Span"), Input("s", 2500, "mm", "Spacing")
    A_s, d = Input("A_s", 6314, "mm^2", "Steel area"), Input("d", 350, "mm", "Depth")
    I_s, F_y = Input("I_s", 136e6, "mm^4", "Steel inertia"), Input("F_y", 240, "MPa", "Yield")
    t, f_c = Input("t", 120, "mm", "Slab"), Input("f_c", 25, "MPa", "Concrete")
    w_D, w_L = Input("w_D", 9.5, "N/mm", "Dead load"), Input("w_L", 7.8, "N/mm", "Live load")
    b = Calculation("b", minimum(L / 4, s), "mm", "Effective width")
    E_c = Calculation("E_c", 4700 * sqrt(f_c), "MPa", "Modulus of the concrete")
    n = Calculation("n", 200_000 / E_c, "", "Modular ratio")
    A_c = Calculation("A_c", b * t / n, "mm^2", "Transformed slab")
    y_c = Calculation("y_c", d + t / 2, "mm", "Its centroid")
    y = Calculation("y", (A_s * d / 2 + A_c * y_c) / (A_s + A_c), "mm", "Neutral axis")
    steel, slab = A_s * brackets(y - d / 2) ** 2, A_c * brackets(t**2 / 12 + brackets(y_c - y) ** 2)
    I = Calculation("I", I_s + steel + slab, "mm^4", "Inertia")
    M = Calculation("M", brackets(w_D + w_L) * L**2 / 8, "N mm", "Moment")
    f_s = Calculation("f_s", M * y / I, "MPa", "Steel stress")
    Calculation("f_t", M * brackets(d + t - y) / (n * I), "MPa", "Concrete stress")
    Calculation("D", 5 * w_L * L**4 / (384 * 200_000 * I), "mm", "Deflection")
    Comparison(f_s, "<=", 0.66 * F_y)


def efficalc_results() -> list[float]:
    items = CalculationRunner(efficalc_sheet).calculate_all_items()
    return [item.result() for item in items if isinstance(item, Calculation)]


def in_process(work: Callable[[], object]) -> Timed:
    def timed() -> float:
        start = time.process_time()
        work()
        return time.process_time() - start

    return timed


def as_process(folder: str, *command: str | Path) -> Timed:
    def timed() -> float:
        process = subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"{command} failed")
        return usage.ru_utime + usage.ru_stime

    return timed


def compare(
    name: str, ours: Timed, theirs: Timed, turns: int, target: float, runs: int = 1
) -> None:
    mine, other = [], []
    for _ in range(turns):
        mine += [ours() for _ in range(runs)]
        other += [theirs() for _ in range(runs)]
    print(f"{name}: {best_of(mine, other)} (target {target})")
    if runs > 1:
        print(f"  the first of each turn alone: {best_of(mine[::runs], other[::runs])}")


def best_of(ours: list[float], theirs: list[float]) -> str:
    mine, other = min(ours) * 1000, min(theirs) * 1000
    return f"{mine:.3g} ms against {other:.3g} ms, a ratio of {mine / other:.3g}"


def main() -> None:
    project = parse_project(STARTER, codes=[CODE])
    result = check_project(project)
    [member] = result.members
    print(f"{len(member.checks)} checks and {len(member.values(CODE))} values under {CODE}")
    ours, theirs = in_process(lambda: check_project(project)), in_process(efficalc_results)
    compare("Checking", ours, theirs, 2000, 1)
    ours = in_process(lambda: render(result, "html", detail="full"))
    theirs = in_process(lambda: ReportBuilder(efficalc_sheet).get_html_as_str())
    compare("HTML", ours, theirs, 40, 0.1, runs=4)

    for package in PACKAGES:  # as pip does, though not for an editable install
        compileall.compile_dir(str(files(package)), quiet=1)
    with TemporaryDirectory() as folder:
        Path(folder, "beam.toml").write_text(STARTER, "utf-8")
        komposit = Path(sys.executable).with_name("komposit")
        ours = as_process(folder, komposit, "check", "beam.toml", "-o", "beam.html")
        theirs = as_process(
            folder, sys.executable, "-c", "import pluggy, attrs, cattrs, jinja2, click"
        )
        compare("Whole process", ours, theirs, 30, 2)


if __name__ == "__main__":
    main()
