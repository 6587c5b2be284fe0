import re

import pytest

from support import komposit
from support.reports import SDI, SNI, SOUND, TOO_LONG, write_project


@pytest.fixture
def old(tmp_path):
    return write_project(tmp_path, name="old.toml")


def diff(old, members, *options, **tables):
    run = komposit("diff", old, write_project(old.parent, members, **tables), *options)
    return run.exit_code, [" ".join(line.split()) for line in run.stdout.splitlines()]


def test_the_same_member_in_other_units_is_no_change(old):
    code, lines = diff(old, [{"id": "S1", "span": "300 cm"}])
    assert (code, lines[0]) == (0, "No change in inputs, ratios or statuses.")


@pytest.mark.parametrize("as_result", [False, True])
def test_inputs_ratios_and_statuses(old, as_result):
    if as_result:
        komposit("check", old, "-o", old := old.with_suffix(".json"))
    code, lines = diff(old, [TOO_LONG | {"id": "S1"}])
    assert (code, lines[:2]) == (1, ["S1", "span 3000 mm → 9000 mm"])
    [flexure] = [line for line in lines if line.startswith(f"{SNI}/deck-flexure ")]
    before, after = re.fullmatch(r"\S+ (\S+) Pass → (\S+) FAIL", flexure).groups()
    assert float(after) / float(before) == pytest.approx(3**2, rel=0.03)
    assert not [line for line in lines if "concrete-strength" in line]
    assert lines[-1].endswith("→ FAIL")


def test_a_small_change_is_shown_with_enough_figures(old):
    _, lines = diff(old, [{"id": "S1", "span": "3000.01 mm"}], "--lang", "id")
    assert "span 3000 mm → 3000,01 mm" in lines
    pairs = [re.findall(r"\d,\d+", line) for line in lines if line.startswith(SNI)]
    assert pairs
    assert all(before != after for before, after in pairs)


def test_members_codes_options_and_waivers(old):
    assert diff(old, [TOO_LONG])[1][1] == "S2: added (Fail)"
    assert diff(old, [TOO_LONG])[1][0].startswith("S1: removed")
    waiver = {"member": "S1", "check": f"{SNI}/deck-shear", "reason": "x", "by": "QA"}
    assert f"waiver[{SNI}/deck-shear].by (none) → QA" in diff(old, [SOUND], waivers=[waiver])[1]
    _, lines = diff(old, [SOUND], "--code", SDI, options={SDI: {"limit_yield": False}})
    assert f"options.{SDI}.limit_yield yes → no" in lines


def test_results_of_a_code_that_is_not_installed(old):
    results = [old.with_name(name) for name in ("a.json", "b.json")]
    for members, result in zip(([SOUND], [TOO_LONG | {"id": "S1"}]), results, strict=True):
        komposit("check", write_project(old.parent, members), "-o", result)
        result.write_text(result.read_text().replace(SNI, "other-code"))
    lines = komposit("diff", *results).stdout
    assert "3000.0 mm → 9000.0 mm" in lines
    assert "other-code/deck-flexure" in lines


def test_both_files_faults_come_at_once(tmp_path):
    run = komposit("diff", tmp_path / "a.toml", tmp_path / "b.json")
    assert (run.exit_code, run.stderr.count("cannot be read")) == (2, 2)
