"""`komposit validate`, and the examples file."""

import json
import re

import pytest

from komposit_core import Length, Registry, Symbol, at_most
from komposit_core.cli import validate
from support import ROOT, komposit
from support.plugins import trial_registry

HEAD = """
[[example]]
source = "<b>A book</b> | p. 1"
member.kind = "deck_slab"
member.span = "3 m"
member.thickness = "127 mm"
member.concrete = "25 MPa"
member.deck.depth = "50 mm"
"""


def depth(sheet, slab):
    return at_most(sheet.given(Symbol("h", Length), slab.thickness), 254.0, Length, ("h", "h_max"))


@pytest.fixture
def run(tmp_path, monkeypatch):
    def run(lines, *arguments, head=HEAD, **changes):
        file = tmp_path / "examples.toml"
        file.write_text(head + lines, "utf-8")
        hooks = {"komposit_examples": file, **changes}
        registry = trial_registry(tmp_path, {"depth": depth}, **hooks)
        monkeypatch.setattr(validate, "installed", lambda: registry)
        return komposit("validate", "--code", "trial", *arguments)

    return run


@pytest.mark.parametrize(
    ("lines", "result"),
    [
        ('expect.h = "5.000 in"', "agrees"),
        ('expect.h = "127.37 mm"', "agrees"),
        ('expect.h = "127.40 mm"', "disagrees"),
        ('tolerance = 0.01\nexpect.h = "128.0 mm"', "agrees"),
        ('expect.h = "0.13 m"', "agrees"),
        ('expect.h = "0.130 m"', "disagrees"),
        ('expect.h = "-127 mm"', "disagrees"),
        ('expect.h = "0 mm"', "disagrees"),
        ('expect."depth.capacity" = "10.00 in"', "agrees"),
        ('expect."depth.demand".recomputed = "127 mm"', "recomputed"),
        ('expect."depth.status" = "pass"', "agrees"),
        ('expect."depth.status" = "fail"', "disagrees"),
        (
            'expect.h = { printed = "172 mm", corrected = "127 mm", reason = "A" }',
            "source_in_error",
        ),
        ('expect.h = { printed = "127 mm", corrected = "172 mm", reason = "A" }', "disagrees"),
    ],
)
def test_a_value_is_judged(run, lines, result):
    done = run(lines, "--format", "json")
    [value] = json.loads(done.stdout)["codes"][0]["examples"][0]["values"]
    assert (value["result"], done.exit_code) == (result, result == "disagrees")


@pytest.mark.parametrize(
    ("lines", "exit_code", "message"),
    [
        ('expect.hh = "127 mm"', 1, 'Did you mean "h"'),
        ('expect.h = "127 kN"', 1, "unit such as mm"),
        ('expect.h = "127"', 1, "unit such as mm"),
        ('codes = ["absent"]\nexpect.h = "127 mm"', 1, "not an installed code"),
        ('options.k = 1\nexpect.h = "127 mm"', 1, "options"),
        ("expect.h = 127", 3, "in quotes"),
        ('expect.h = "127,0 mm"', 3, "decimal point"),
        ('expect.h = "0e999 mm"', 3, "in quotes"),
        ('expect.depth.status = "pass"', 3, "key with a dot in quotes"),
        ('expect."depth.status" = "error"', 3, "a status is one of"),
        ('expect.h = { printed = "1 mm", corrected = "127 mm" }', 3, "needs the reason"),
        ('expect.h = { printed = "1 m", corrected = "127 mm", reason = "A" }', 3, "one's unit"),
        ('tolerance = 3\nexpect.h = "1 mm"', 3, "tolerance"),
        ('like = "x"\nexpect.h = "1 mm"', 3, "no [members.x]"),
        ("expect = {}", 3, "expects nothing"),
        ("expect = ", 3, "cannot be read"),
    ],
)
def test_a_faulty_example_never_validates(run, lines, exit_code, message):
    done = run(lines)
    assert done.exit_code == exit_code
    assert message in " ".join(done.stdout.split())


@pytest.mark.parametrize(
    ("changes", "message"), [({"api": 99}, "API 99"), ({}, "trial has no worked examples")]
)
def test_a_code_that_is_not_validated_hides_no_other(run, changes, message):
    done = run("", "--code", "sni-1729-2020", head="", **changes)
    assert done.exit_code == 3
    assert message in done.stdout
    assert "769 kip·ft" in done.stdout


def test_the_report_has_printed_ours_difference_and_reason(run, tmp_path):
    lines = 'expect.h = { printed = "100 mm", corrected = "127 mm", reason = "A slip." }'
    done = run(lines, "-o", tmp_path / "v.html", "-o", tmp_path / "v.md", "--lang", "id")
    assert (done.exit_code, done.stdout) == (0, "")
    for name in ("v.html", "v.md"):
        report = (tmp_path / name).read_text("utf-8")
        assert re.search(r"100 mm.*127 mm.*\+27,00 %.*Sumber keliru", report)
        assert "h: A slip." in report
        assert not re.search(r"(?<!\\)<b>A book", report)


def test_the_documented_file_agrees(tmp_path, monkeypatch):
    [text] = re.findall(r"(?s)```toml\n(.*?)```", (ROOT / "docs/validation.md").read_text("utf-8"))
    (tmp_path / "examples.toml").write_text(text, "utf-8")
    registry = Registry()
    plugin = registry.plugin("sdi-2017")._replace(examples=tmp_path / "examples.toml")
    monkeypatch.setattr(registry, "plugin", lambda code: plugin)
    monkeypatch.setattr(validate, "installed", lambda: registry)
    done = komposit("validate", "--code", "sdi-2017")
    assert (done.exit_code, "It rounds d" in done.stdout) == (0, True)


def test_an_unknown_code_is_bad_usage():
    done = komposit("validate", "--code", "sdi2017")
    assert (done.exit_code, 'Did you mean "sdi-2017"' in done.stderr) == (2, True)
