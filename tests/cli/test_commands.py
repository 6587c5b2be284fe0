import json
import os

import pytest

from komposit_core.engine.kinds import BUILT_IN_KINDS
from support import CASES, komposit, project_text
from support.decks import SLAB

OFFICE = CASES / "deck-office.toml"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("changes", "code"),
    [({}, 0), ({"span": "9 m"}, 1), ({"span": "9 mm"}, 2), ({"loads": {"live": None}}, 3)],
)
def test_exit_codes(tmp_path, changes, code):
    (tmp_path / "p.toml").write_text(project_text(SLAB, ["sni-2847-2019"], **changes))
    run = komposit("check", "p.toml")
    assert run.exit_code == code
    assert bool(run.stdout) == (code != 2)


@pytest.mark.parametrize("kind", BUILT_IN_KINDS)
def test_a_starter_passes_and_is_never_overwritten(tmp_path, kind):
    assert komposit("init", kind).exit_code == 0
    assert komposit("check", f"{kind}.toml").exit_code == 0
    (tmp_path / f"{kind}.toml").write_text("mine")
    assert komposit("init", kind).exit_code == 2
    assert (tmp_path / f"{kind}.toml").read_text() == "mine"


def test_each_output_takes_its_format_from_its_extension(tmp_path):
    run = komposit("check", OFFICE, "-o", "a.html", "-o", "a.md", "-o", "a.json")
    assert run.stdout == ""
    starts = [(tmp_path / name).read_text("utf-8")[0] for name in ("a.html", "a.md", "a.json")]
    assert starts == ["<", "#", "{"]


def test_an_input_is_never_overwritten(tmp_path):
    (tmp_path / "p.toml").write_bytes(OFFICE.read_bytes())
    (tmp_path / "link.html").symlink_to("p.toml")
    assert komposit("check", "p.toml", "-o", "link.html").exit_code == 2
    assert (tmp_path / "p.toml").read_bytes() == OFFICE.read_bytes()


def test_a_failed_write_leaves_the_earlier_report(tmp_path, monkeypatch):
    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    (tmp_path / "a.html").write_text("earlier")
    monkeypatch.setattr(os, "fsync", disk_full)
    run = komposit("check", OFFICE, "-o", "a.html")
    assert (run.exit_code, "No space" in run.stderr) == (2, True)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a.html", "earlier")]


def test_choosing_files_codes_and_members():
    files = (OFFICE, CASES / "deck-specimens.toml")
    chosen = ("--code", "sdi-2017", "--member", "S1", "--member", "B")
    result = json.loads(komposit("check", *files, *chosen, "--format", "json").stdout)
    assert result["codes"] == ["sdi-2017"]
    assert [member["id"] for member in result["members"]] == ["S1", "B"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("check", "absent.toml"), "cannot be read"),
        (("check", "."), "cannot be read"),
        (("check", OFFICE, "--member", "S11"), 'Did you mean "S1"'),
        (("check", OFFICE, "--code", "sdi-17"), 'Did you mean "sdi-2017"'),
        (("check", OFFICE, "-o", "a.doc"), "no known extension"),
        (("check", OFFICE, "-o", "absent/a.html"), "cannot be written"),
        (("init", "deck_slab", "-o", "a.xls"), "no known extension"),
        (("convert", OFFICE, "-o", "a.csv"), "End it with .toml"),
        (("convert", OFFICE, "-o", OFFICE), "already exists"),
        (("init", "deck-slab"), 'Did you mean "deck_slab"'),
        (("clauses", "sni-2847"), 'Did you mean "sni-2847-2019"'),
        (("explain", "sdi-2017/flexur"), 'Did you mean "sdi-2017/flexure"'),
    ],
)
def test_bad_usage(arguments, message):
    run = komposit(*arguments)
    assert run.exit_code == 2
    assert message in run.stderr


def test_describing_the_codes():
    assert "sni-2847-2019" in komposit("codes").stdout
    entries = json.loads(komposit("clauses", "sdi-2017", "--format", "json").stdout)
    assert {entry["id"]: entry["clause"] for entry in entries}["sdi-2017/cover"] == "2.4.B.6"
    assert "sdi-2017/cover" in komposit("clauses").stdout
    explained = " ".join(komposit("explain", "sdi-2017/cover").stdout.split())
    assert "50.8 mm" in explained
    assert "Not confirmed against the standard" in explained
