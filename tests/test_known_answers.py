"""Each project in cases/ against the published or recomputed figures beside it."""

import json

import pytest

from support import case_files, expected_of, komposit

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


@pytest.mark.parametrize("case", case_files(), ids=lambda path: path.stem)
def test_case_agrees(case):
    expected = expected_of(case)
    tolerance = expected.pop("tolerance", 0.003)
    run = komposit("check", case, "--format", "json")
    result = json.loads(run.stdout)
    assert run.exit_code == EXIT_CODES[result["verdict"]]

    members = {member["id"]: member for member in result["members"]}
    for name, wanted in expected.items():
        for code, values in wanted.get("values", {}).items():
            got = {key: members[name]["values"][code][key]["value"] for key in values}
            assert got == pytest.approx(values, rel=tolerance), (name, code)
        statuses = {check["id"]: check["status"] for check in members[name]["checks"]}
        assert wanted.get("checks", {}).items() <= statuses.items()
        assert "error" not in statuses.values()
