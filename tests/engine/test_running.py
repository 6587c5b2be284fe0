import json
import subprocess
import sys
from math import inf, nan
from typing import ClassVar

import attrs
import pytest

from komposit_core import (
    InputError,
    Length,
    Member,
    MemberKind,
    NotApplicable,
    Number,
    Unchecked,
    at_most,
    for_information,
    render,
)
from support import CASES, result_of
from support.decks import SLAB
from support.plugins import ENTRY, HEAD, trial_registry


def ratio(value):
    return lambda sheet, member: at_most(value, 1.0, Number, ("S", "R"))


def raising(exception):
    def function(sheet, member):
        raise exception

    return function


def informs(sheet, member):
    return for_information(1.0, Number, "x")


@pytest.fixture
def run(tmp_path):
    def run(functions, **changes):
        return result_of(SLAB, ["trial"], registry=trial_registry(tmp_path, functions), **changes)

    return run


@pytest.mark.parametrize(
    "broken",
    [
        raising(ZeroDivisionError()),
        raising(SystemExit(0)),
        ratio(nan),
        ratio(-inf),
        lambda sheet, member: at_most(0.0, 1.0, Number, ("S", "R"))._replace(capacity=inf),
        lambda sheet, member: for_information(nan, Number, "x"),
        lambda sheet, member: None,
        lambda sheet, member: True,
    ],
)
def test_a_broken_check_spoils_only_itself(run, broken):
    result = run({"before": ratio(0.5), "broken": broken, "after": ratio(0.5)})
    assert [check.status for check in result.members[0].checks] == ["pass", "error", "pass"]
    assert json.loads(render(result, "json"))["verdict"] == "incomplete"
    assert "ERROR" in render(result, "html")


@pytest.mark.parametrize(
    ("functions", "verdict"),
    [
        ([ratio(1.0), informs, raising(NotApplicable("no"))], "pass"),
        ([ratio(0.5), raising(Unchecked("why"))], "incomplete"),
        ([ratio(1.0000001), raising(Unchecked("why"))], "fail"),
        ([informs, raising(NotApplicable("no"))], "incomplete"),
        ([], "incomplete"),
    ],
)
def test_verdicts(run, functions, verdict):
    assert run({f"c{n}": function for n, function in enumerate(functions)}).verdict == verdict


def test_a_case_that_the_code_leaves_out_is_unchecked(run):
    result = run({"a": ratio(0.5)}, loads={"wind": "1 kPa"})
    assert result.verdict == "incomplete"
    assert "loads.wind" in render(result)


def test_information_covers_no_limit_state(run):
    assert "flexure" in run({"a": informs}).members[0].not_covered
    assert "flexure" not in run({"a": ratio(0.5)}).members[0].not_covered


def test_the_governing_check_and_the_codes_side_by_side():
    [member] = result_of(
        SLAB, ["sni-2847-2019", "sdi-2017"], loads={"live": "9 kPa"}, props=1
    ).members
    assert member.governing.id == "sni-2847-2019/deck-flexure"
    side_by_side = {check.id for check in member.side_by_side["flexure"]}
    assert {"sni-2847-2019/deck-flexure", "sdi-2017/flexure"} <= side_by_side


@pytest.mark.parametrize(
    ("function", "up_to", "status"),
    [
        (ratio(1.05), 1.1, "waived"),
        (ratio(1.15), 1.1, "fail"),
        (ratio(1.05), None, "fail"),
        (ratio(0.5), 1.1, "pass"),
        (raising(Unchecked("why")), None, "waived"),
        (raising(Unchecked("why")), 1.1, "unchecked"),
        (raising(KeyError()), None, "error"),
    ],
)
def test_waivers(run, function, up_to, status):
    waiver = {
        "member": "S1",
        "check": "trial/a",
        "reason": "Tested",
        "by": "Checker",
        "up_to": up_to,
    }
    result = run({"a": function}, waivers=[waiver])
    assert result.members[0].checks[0].status == status
    assert "by Checker" in render(result)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"catalogue": HEAD.format(kind="deck_slab")}, '"a" has no catalogue entry'),
        ({"komposit_checks": []}, '"a" has no check'),
        ({"catalogue": HEAD.format(kind="other") + ENTRY.format(name="a")}, "load_cases"),
        ({"catalogue": HEAD.format(kind="deck_slab") + "[checks.a]"}, "lacks title"),
        ({"api": 99}, "needs plugin API 99"),
        ({"komposit_chekcs": []}, "unknown hook"),
    ],
)
def test_an_unsound_plugin_fails_at_load_and_only_when_enabled(tmp_path, changes, message):
    registry = trial_registry(tmp_path, {"a": ratio(0.5)}, **changes)
    with pytest.raises(InputError, match=f'plugin "trial".*{message}'):
        result_of(SLAB, ["trial"], registry=registry)
    assert result_of(SLAB, ["sdi-2017"], registry=registry).members[0].checks


@attrs.frozen(kw_only=True)
class Post(Member):
    kind: ClassVar[str] = "post"
    height: Length

    def limit_states(self):
        return ("flexure", "buckling")


def test_a_plugin_adds_a_kind(tmp_path):
    checks = {"height": lambda sheet, post: at_most(post.height, 4000.0, Length, ("h", "h_max"))}
    kinds = [MemberKind(Post)]
    registry = trial_registry(tmp_path, checks, concerns=Post, komposit_member_kinds=kinds)
    post = {"id": "P1", "kind": "post", "height": "3 m"}
    [member] = result_of(post, ["trial", "sdi-2017"], registry=registry).members
    assert (member.governing.ratio, member.not_covered) == (0.75, ("buckling",))


def test_only_enabled_codes_are_imported():
    script = (
        "import sys, komposit_core as k;"
        "k.check_project(k.read_project(sys.argv[1], codes=['sdi-2017']));"
        "print(*{m.split('.')[1] for m in sys.modules if m.startswith('komposit_plugins.')})"
    )
    command = [sys.executable, "-c", script, CASES / "deck-office.toml"]
    assert subprocess.check_output(command, text=True).split() == ["sdi_2017"]


def test_two_plugins_may_not_give_one_name_two_meanings(tmp_path):
    named = {"loads": {"hl 93": {"axles": ["1 kN"]}}}
    registry = trial_registry(tmp_path, {"a": ratio(0.5)}, komposit_named_values=named)
    with pytest.raises(InputError, match='"aashto-1994" and "trial" give different values'):
        result_of(SLAB, ["aashto-1994", "trial"], registry=registry)
