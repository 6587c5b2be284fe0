"""What every format must say alike."""

import json
from zipfile import ZipFile

import pytest

from komposit_core import render
from support import komposit
from support.reports import SOUND, TOO_LONG, checked, write_project


@pytest.mark.parametrize(
    ("command", "extension"),
    [
        *(("check", each) for each in ("txt", "md", "html", "csv", "xlsx")),
        *(("rate", each) for each in ("txt", "md", "html")),
        ("span-table --span 3m --thickness 125mm", "csv"),
    ],
)
def test_a_run_on_some_members_says_so(tmp_path, command, extension):
    path, output = write_project(tmp_path, [SOUND, TOO_LONG]), tmp_path / f"r.{extension}"
    komposit(*command.split(), path, "--member", "S1", "-o", output)
    content = output.read_bytes()
    if extension == "xlsx":
        with ZipFile(output) as book:
            content = b"".join(map(book.read, book.namelist()))
    assert b"only 1 of 2 members were checked" in content.lower()


def test_json_counts_the_members_of_every_file_and_verifies(tmp_path):
    first, output = write_project(tmp_path, [SOUND]), tmp_path / "r.json"
    second = write_project(tmp_path, [TOO_LONG], name="q.toml")
    komposit("check", first, second, "--member", "S1", "-o", output)
    assert json.loads(output.read_text())["selection"] == {"checked": 1, "of": 2}
    run = komposit("verify", output)
    assert (run.exit_code, "Only 1 of 2 members" in run.stdout) == (0, True)
    assert "only 1 of" not in komposit("check", first, "--member", "S1").stdout


def test_text_is_never_written_over_a_logo(tmp_path):
    path, logo = write_project(tmp_path, heading={"logo": "logo.txt"}), tmp_path / "logo.txt"
    logo.write_text("logo")
    assert komposit("check", path, "-o", logo).exit_code == 2
    assert logo.read_text() == "logo"


def test_the_api_and_the_command_agree_on_a_summary(tmp_path):
    path = write_project(tmp_path, [SOUND, TOO_LONG])
    summary = render(checked(path), detail="summary")
    assert summary == komposit("check", path, "--detail", "summary").stdout
    assert summary != render(checked(path))


def test_notices_are_in_json(tmp_path):
    path, output = write_project(tmp_path, schedule=[{"file": "s.csv"}]), tmp_path / "r.json"
    row = "deck_slab,3 m,125 mm,25 MPa,SMARTDEK 1.0\n"
    (tmp_path / "s.csv").write_text(f"id,kind,span,thickness,concrete,deck\nA,{row}# B,{row}")
    komposit("check", path, "-o", output)
    [notice] = json.loads(output.read_text())["projects"][0]["notices"]
    assert notice.startswith("s.csv")
    assert komposit("verify", output).exit_code == 0
