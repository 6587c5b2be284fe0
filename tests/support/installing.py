"""Building and installing packages without the network."""

import importlib.metadata
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

from support import ROOT

_PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]


def built_wheel(source, folder):
    build = ["wheel", "--no-deps", "--no-index", "--no-build-isolation", "-w", folder, source]
    subprocess.run([*_PIP, *build], check=True)
    [wheel] = folder.glob("*.whl")
    return wheel


def project_wheel(folder):
    """From a copy, so that no earlier build's leftovers get in."""
    leftovers = shutil.ignore_patterns(".*", "__pycache__", "build", "*.egg-info", "venv")
    return built_wheel(shutil.copytree(ROOT, folder / "source", ignore=leftovers), folder)


def environment_with(folder, *wheels):
    """A new environment of these wheels and this one's other packages. Returns its scripts."""
    venv.create(folder, symlinks=sys.platform != "win32")
    paths = sysconfig.get_paths("venv", vars={"base": folder, "platbase": folder})
    ours = Path(importlib.metadata.distribution("attrs").locate_file(""))
    for entry in ours.iterdir():
        is_ours = "komposit" in entry.name or entry.suffix == ".pth" or entry.name == "__pycache__"
        if not is_ours:
            (Path(paths["purelib"]) / entry.name).symlink_to(entry)
    scripts = Path(paths["scripts"])
    install = ["install", "--no-deps", "--no-index", *wheels]
    subprocess.run([scripts / "python", *_PIP[1:], *install], check=True, cwd=folder)
    return scripts
