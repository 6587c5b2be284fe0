import json

import pytest

from support import case_files, komposit
from support.reports import HOSTILE, SDI, SNI, SOUND, STARTERS, TOO_LONG, write_project

WAIVER = {"member": "S2", "check": f"{SNI}/deck-flexure", "reason": "x", "by": "QA", "up_to": 9}


@pytest.fixture
def result(tmp_path):
    members = [SOUND | {"description": f"{HOSTILE}\nline"}, TOO_LONG]
    komposit("check", write_project(tmp_path, members, waivers=[WAIVER]), "-o", tmp_path / "r.json")
    return tmp_path / "r.json"


def verified_after(result, change):
    document = json.loads(result.read_text())
    change(document)
    result.write_text(json.dumps(document))
    return komposit("verify", result)


@pytest.mark.parametrize("path", [*STARTERS, *case_files()], ids=lambda path: path.stem)
def test_any_result_verifies_without_its_project_file(tmp_path, path):
    komposit("check", path, "-o", tmp_path / "r.json", "--lang", "id")
    run = komposit("verify", tmp_path / "r.json")
    assert (run.exit_code, "Terverifikasi" in run.stdout) == (0, True)


def test_a_result_of_chosen_members_codes_and_files_verifies(result):
    project = result.with_name("p.toml")
    other = write_project(result.parent, name="q.toml", options={SDI: {"limit_yield": False}})
    komposit("check", project, other, "--member", "S1", "--code", SDI, "--code", SNI, "-o", result)
    assert "Members: 2" in komposit("verify", result).stdout


@pytest.mark.parametrize(
    ("change", "line"),
    [
        (lambda d: d.update(verdict="pass"), 'verdict: "pass" → "fail"'),
        (lambda d: d["members"][1].update(verdict="pass"), 'S2 > verdict: "pass" → "fail"'),
        (lambda d: d["members"].pop(), "members > S2: (none) → (present)"),
        (lambda d: d["members"].insert(0, d["members"][0]), "S1 #2: (present) → (none)"),
        (lambda d: d["members"][0]["checks"].pop(0), "concrete-strength: (none) → (present)"),
        (lambda d: d["members"][0]["checks"][0].update(demand=17.0001), "demand: 17.0001 → 17"),
        (lambda d: d["members"][0]["values"][SNI]["d"].update(value=9), "d > value: 9 → 100"),
        (lambda d: d["members"][0]["not_covered"].clear(), "not_covered: [] → "),
        (lambda d: d["projects"][0]["inputs"]["member"][0].update(span="2 m"), "ratio: "),
        (lambda d: d["projects"][0]["inputs"]["waiver"].clear(), 'status: "waived" → "fail"'),
    ],
)
def test_any_change_is_listed(result, change, line):
    run = verified_after(result, change)
    assert (run.exit_code, "NOT VERIFIED" in run.stdout) == (1, True)
    assert line in run.stdout


def test_another_version_or_source_is_noted_but_is_no_difference(result):
    assert "has the recorded SHA-256" in komposit("verify", result).stdout
    result.with_name("p.toml").write_text("edited")
    run = verified_after(result, lambda document: document.update(engine="0.0.1"))
    assert run.exit_code == 0
    assert "recorded with version 0.0.1" in run.stdout
    assert "NOT the one recorded" in run.stdout


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_result_that_a_windows_shell_saved(result, encoding):
    result.write_text(result.read_text(), encoding, newline="\r\n")
    assert komposit("verify", result).exit_code == 0


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda d: d.clear(), "is not a result"),
        (lambda d: d.update(format=2), "upgrade"),
        (lambda d: d.update(language="xx"), "language"),
        (lambda d: d["projects"].clear(), "a project is missing"),
        (lambda d: d["projects"][0].pop("inputs"), "projects[0].inputs is missing"),
        (lambda d: d["members"][0].update(checks=3), "members[0].checks is missing or damaged"),
        (lambda d: d["projects"][0]["inputs"]["project"].update(codes=["x"]), "not an installed"),
        (lambda d: d["projects"][0]["inputs"]["member"][0].update(span=3), 'member "S1": span'),
    ],
)
def test_a_damaged_result_is_refused(result, change, message):
    run = verified_after(result, change)
    assert (run.exit_code, message in run.stderr) == (2, True)


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "not JSON"), ("[" * 10**5, "not JSON"), ('{"a": 1, "a": 2}', "twice"), ("1", "not a")],
    ids=["empty", "deep", "repeated", "number"],
)
def test_what_is_no_result_is_refused(tmp_path, text, message):
    (tmp_path / "r.json").write_text(text)
    run = komposit("verify", tmp_path / "r.json")
    assert (run.exit_code, message in run.stderr) == (2, True)
