"""`komposit new-plugin`, and packages as their authors and users get them."""

import json
import shutil
import subprocess
import sys
import tomllib

import pytest

from support import CASES, ROOT, komposit
from support.authoring import generated
from support.installing import built_wheel, environment_with


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packages")
    leftovers = shutil.ignore_patterns("build", "*.egg-info", "__pycache__")
    example = shutil.copytree(ROOT / "examples/aashto-current", folder / "second", ignore=leftovers)
    return generated(folder, "my-code-1"), example


@pytest.fixture(scope="module")
def run(packages, wheel, tmp_path_factory):
    """The command, in a fresh environment that has both packages."""
    folder = tmp_path_factory.mktemp("installed")
    wheels = [built_wheel(package, folder / package.name) for package in packages]
    scripts = environment_with(folder / "env", wheel, *wheels)
    return lambda *arguments: subprocess.run(
        [scripts / "komposit", *arguments], cwd=folder, capture_output=True, encoding="utf-8"
    )


def test_a_generated_plugin_installs_and_its_clause_is_in_the_report(packages, run):
    report = run("check", packages[0] / "project.toml", "--format", "html")
    assert report.returncode == 0, report.stderr
    for text in ("my-code-1/flexure", "Eq. 2", "Sagging strength at first yield", "<mfrac>"):
        assert text in report.stdout


def test_the_second_code_gives_its_moment_and_both_validate(run):
    case = CASES / "bridge-plate-girders.toml"
    arguments = ("--code", "aashto-current", "--member", "stated-compact-pier", "--format", "json")
    [girder] = json.loads(run("check", case, *arguments).stdout)["members"]
    assert girder["values"]["aashto-current"]["M_n"]["value"] == pytest.approx(38_968e6, abs=5e5)
    assert run("validate", "--code", "aashto-current", "--code", "my-code-1").returncode == 0


@pytest.mark.parametrize("index", [0, 1], ids=["generated", "example"])
def test_a_package_passes_its_own_tests(packages, index):
    command = [sys.executable, "-m", "pytest", "-q"]
    done = subprocess.run(command, cwd=packages[index], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_a_package_asks_pypi_for_nothing_and_uses_only_the_public_api(packages):
    for package in packages:
        project = tomllib.loads((package / "pyproject.toml").read_text("utf-8"))["project"]
        assert project["dependencies"] == []
        sources = [path.read_text("utf-8") for path in package.glob("komposit_*/*.py")]
        assert sources
        assert not any("komposit_core." in s or "komposit_plugins" in s for s in sources)


@pytest.mark.parametrize(
    "name", ["My Code", "../up", "1994", "a--b", "a_b", "a\n", "x" * 41, "core", "sdi-2017"]
)
def test_an_unusable_name_is_refused(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = komposit("new-plugin", name)
    assert (run.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "id" in run.stderr


def test_nothing_is_replaced_or_left_half_written(tmp_path):
    (generated(tmp_path) / "README.md").write_text("mine")
    assert "already exists" in komposit("new-plugin", "acme", "-o", tmp_path / "acme").stderr
    assert "cannot be written" in komposit("new-plugin", "acme", "-o", tmp_path / "no/such").stderr
    assert (tmp_path / "acme/README.md").read_text() == "mine"
    assert [path.name for path in tmp_path.iterdir()] == ["acme"]
