"""What the tests share."""

import json
import tomllib
from collections.abc import Mapping
from pathlib import Path

from click.testing import CliRunner

from komposit_core import check_project, parse_project
from komposit_core.cli.main import main
from komposit_core.reading.records import merged

ROOT = Path(__file__).parents[2]
CASES = ROOT / "tests" / "cases"


def toml_value(value):
    if isinstance(value, Mapping):
        pairs = (f"{json.dumps(k)} = {toml_value(v)}" for k, v in value.items() if v is not None)
        return "{ " + ", ".join(pairs) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(toml_value, value)) + "]"
    return json.dumps(value, ensure_ascii=False)


def project_text(base, codes, *, options=None, waivers=(), **changes):
    """A project of one member: `base` with `changes` merged in. None removes a key."""
    tables = {
        "project": {"name": "Test", "codes": list(codes), "decimal": "."},
        "options": options or {},
        "member": [merged(base, changes)],
        "waiver": list(waivers),
    }
    return "".join(f"{key} = {toml_value(value)}\n" for key, value in tables.items())


def result_of(base, codes, *, registry=None, **changes):
    project = parse_project(project_text(base, codes, **changes), registry=registry)
    return check_project(project, registry=registry)


class Checked:
    """One member under one code: `.M_n` is a value, and `["flexure"]` a check."""

    def __init__(self, base, code, *, options=None, **changes):
        self.code = code
        self.result = result_of(base, [code], options=options and {code: options}, **changes)
        [self.member] = self.result.members
        self.values = {key: each.value for key, each in self.member.values(code).items()}
        errors = [
            (check.id, check.reason) for check in self.member.checks if check.status == "error"
        ]
        assert not errors

    def __getattr__(self, key):
        return self.values[key]

    def __getitem__(self, name):
        return self.member.check(f"{self.code}/{name}")


def komposit(*arguments):
    """Run the command in this process. An exception that escapes it fails the test."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def case_files():
    return sorted(path for path in CASES.glob("*.toml") if ".expected" not in path.name)


def expected_of(case):
    return tomllib.loads(case.with_suffix(".expected.toml").read_text("utf-8"))
