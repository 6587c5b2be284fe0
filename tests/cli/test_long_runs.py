"""Progress, memory, and runs that are cut short."""

import io
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from komposit_core import check_project, read_project, render
from komposit_core.cli import progress
from support import CASES, komposit, project_text
from support.decks import SLAB
from support.schedules import CLEAN

OFFICE = CASES / "deck-office.toml"
MAIN = "from komposit_core.cli.main import main; main()"
SMALL_DISK = (
    "import resource, sys; sys.dont_write_bytecode = True; "
    f"resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)); {MAIN}"
)


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def process(*arguments, program=MAIN, **streams):
    streams = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, **streams}
    return subprocess.run([sys.executable, "-c", program, *arguments], text=True, **streams)


def test_dropping_the_working_changes_no_outcome():
    project, seen = read_project(CASES / "deck-specimens.toml"), []
    lean = check_project(project, keep_working=False, progress=seen.append)
    assert seen == lean.members
    assert not any(m.working or any(c.working.lines for c in m.checks) for m in lean.members)
    assert render(lean) == render(check_project(project))


def test_a_terminal_shows_progress(monkeypatch):
    half_done = threading.Event()

    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def write(self, text):
            if "Checking" in text and "50%" in text:
                half_done.set()
            return len(text)

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", Terminal())
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    with progress.ProgressBar() as bar:
        bar.begin("Checking", 2)
        bar.advance()
        assert half_done.wait(30)


@pytest.mark.parametrize("name", ["r.xlsx", "r.csv"])
@pytest.mark.parametrize(
    ("stop", "code"), [(KeyboardInterrupt(), 130), (OSError(28, "No space left on device"), 2)]
)
def test_a_write_that_is_cut_short_leaves_the_earlier_file(monkeypatch, name, stop, code):
    def fsync(descriptor):
        raise stop

    Path(name).write_text("earlier")
    monkeypatch.setattr(os, "fsync", fsync)
    assert komposit("check", OFFICE, "-o", name).exit_code == code
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [(name, "earlier")]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
def test_no_room_for_a_workbooks_temporary_files():
    run = process("check", OFFICE, "-o", "r.xlsx", program=SMALL_DISK)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert "temporary files" in run.stderr


def test_a_closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    run = process("check", OFFICE, stdout=writing)
    os.close(writing)
    assert (run.returncode, run.stderr) == (141, "")


def test_a_project_file_needs_no_spreadsheet_library():
    program = f"import atexit, sys; atexit.register(print, sys.modules.keys()); {MAIN}"
    loaded = process("check", OFFICE, program=program, stdout=subprocess.PIPE).stdout
    assert "'tomllib'" in loaded
    for name in ("python_calamine", "xlsxwriter", "rich", "toml", "komposit_core.reading.rows"):
        assert f"'{name}'" not in loaded


def test_a_summary_has_a_line_for_each_member_and_each_item_that_needs_attention():
    Path("p.toml").write_text(project_text(SLAB, ["sdi-2017"], thickness="100 mm"))
    lines = komposit("check", "p.toml", "--detail", "summary").stdout.splitlines()
    [member] = check_project(read_project("p.toml")).members
    listed = [line.split(":")[0].strip() for line in lines if line.startswith("    ")]
    assert listed == [c.id for c in member.checks if c.status in ("fail", "unchecked")]
    assert "    sdi-2017/cover: FAIL  1.02" in lines  # 50.8 / 50
    assert lines[3].split()[:2] == ["S1", "FAIL"]
    assert lines[-3].startswith("Not covered (S1): ")


def test_text_for_many_members_is_a_summary_unless_more_is_asked_for():
    header, row, _ = CLEAN.splitlines()
    rows = (row.replace("S1", f"S{number}") for number in range(101))
    Path("s.csv").write_text("\n".join((header, *rows)))
    check = ("check", "s.csv", "--code", "sdi-2017")
    assert komposit(*check).stdout == komposit(*check, "--detail", "summary").stdout
    assert komposit(*check, "--detail", "standard").stdout.count("sdi-2017/cover ") >= 101


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
def test_output_that_is_cut_short_is_an_error(monkeypatch):
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    with Path("out.json").open("wb") as output:
        run = process("check", OFFICE, "--format", "json", program=SMALL_DISK, stdout=output)
    assert (run.returncode, "cannot be written" in run.stderr) == (2, True)
