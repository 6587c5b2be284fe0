"""komposit new-plugin"""

import os
import re
import shutil
from importlib.resources import files
from pathlib import Path

import click
import jinja2

from komposit_core.cli.common import require_new, tell
from komposit_core.engine.hooks import API_VERSION
from komposit_core.engine.registry import installed
from komposit_core.errors import InputError, Problem

_NAME = re.compile(r"[a-z][a-z0-9]*(-[a-z0-9]+)*")
_LONGEST_NAME = 40
_OUR_PACKAGES = ("clauses", "core", "plugins", "templates")
# By template, the file that it becomes.
_FILES = {
    "pyproject.toml.j2": "pyproject.toml",
    "README.md.j2": "README.md",
    "project.toml.j2": "project.toml",
    "init.py.j2": "{package}/__init__.py",
    "flexure.py.j2": "{package}/flexure.py",
    "catalogue.toml.j2": "{package}/catalogue.toml",
    "examples.toml.j2": "{package}/examples.toml",
    "test_plugin.py.j2": "tests/test_plugin.py",
}


@click.command("new-plugin")
@click.argument("name")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    metavar="FOLDER",
    help="A new folder.  [default: NAME]",
)
def command(name: str, output: Path | None) -> None:
    """Write an installable plugin for the code NAME, with one check, an example and tests."""
    _require_usable(name)
    folder = output or Path(name)
    require_new(folder)
    _write_folder(folder, _contents(name))
    tell(f"Wrote {folder}. Its README.md says how to install and test it.")


def _require_usable(name: str) -> None:
    if not _NAME.fullmatch(name) or len(name) > _LONGEST_NAME:
        raise InputError(
            f'"{name[:60]}" cannot be a code\'s id. Use up to {_LONGEST_NAME} small letters, '
            'digits and hyphens, beginning with a letter, such as "en-1994"'
        )
    if name in _OUR_PACKAGES or name in installed().code_ids:
        raise InputError(f'"{name}" is taken by Komposit or an installed code. Choose another id')


def _contents(name: str) -> dict[str, str]:
    package = f"komposit_{name.replace('-', '_')}"
    templates = files("komposit_core.data") / "new_plugin"
    environment = jinja2.Environment(undefined=jinja2.StrictUndefined, keep_trailing_newline=True)
    return {
        path.format(package=package): environment.from_string(
            (templates / template).read_text("utf-8")
        ).render(code=name, package=package, api=API_VERSION)
        for template, path in _FILES.items()
    }


def _write_folder(folder: Path, contents: dict[str, str]) -> None:
    """Whole or not at all."""
    scratch = folder.parent / f".komposit-{os.urandom(6).hex()}.tmp"
    try:
        scratch.mkdir()
        for path, text in contents.items():
            (scratch / path).parent.mkdir(exist_ok=True)
            (scratch / path).write_text(text, "utf-8")
        scratch.rename(folder)
    except OSError as failure:
        message = f"cannot be written: {failure.strerror}. Check the folder that is to hold it"
        raise InputError(Problem(message, str(folder))) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
