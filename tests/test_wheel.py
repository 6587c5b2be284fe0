"""The package as a user gets it: built, installed elsewhere, and run away from the checkout."""

import subprocess
import zipfile

from support import ROOT
from support.installing import environment_with

INSTALLED_AS = {
    "komposit_core": "komposit_core",
    "plugins": "komposit_plugins",
    "clauses": "komposit_clauses",
    "report_templates": "komposit_templates",
}


def test_wheel_holds_every_file_and_nothing_generic(wheel):
    packed = {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name}
    assert packed == {
        f"{package}/{path.relative_to(ROOT / folder).as_posix()}"
        for folder, package in INSTALLED_AS.items()
        for path in (ROOT / folder).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }


def test_installed_wheel_writes_a_report(wheel, tmp_path):
    scripts = environment_with(tmp_path / "env", wheel)
    for arguments in (["init", "deck_slab"], ["check", "deck_slab.toml", "-o", "report.html"]):
        subprocess.run([scripts / "komposit", *arguments], cwd=tmp_path, check=True)
    assert "<mfrac>" in (tmp_path / "report.html").read_text("utf-8")

    where = [scripts / "python", "-c", "import komposit_core; print(komposit_core.__file__)"]
    assert str(tmp_path / "env") in subprocess.check_output(where, cwd=tmp_path, text=True)
