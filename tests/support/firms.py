"""A firm's folder, with a project in a folder beneath it."""

from support import toml_value
from support.decks import SLAB
from support.reports import SDI, SOUND, write_project

PNG = b"\x89PNG\r\n\x1a\nlogo"
FIRM = """\
[project]
codes = ["sdi-2017"]
firm = "PT Contoh"
logo = "logo.png"
catalogues = ["catalogue.toml"]

[options.sdi-2017]
limit_yield = false

[[confirmed]]
check = "sdi-2017/cover"
clause = "9.9.9"
by = "A. Reader"
date = 2026-11-02
"""
CATALOGUE = f'[decks]\n"Trial 0.8" = {toml_value(SLAB["deck"])}\n'


def write_firm(folder, settings=FIRM, catalogue=CATALOGUE):
    (folder / "komposit.toml").write_text(settings, "utf-8")
    (folder / "catalogue.toml").write_text(catalogue, "utf-8")
    (folder / "logo.png").write_bytes(PNG)


def write_job(folder, members=({**SOUND, "deck": "Trial 0.8"},), heading=None, **tables):
    """A project that lists no codes of its own."""
    heading = {"codes": None, **(heading or {})}
    return write_project(folder / "job", members, heading=heading, **tables)


def write_templates(folder, templates, members=(SOUND,), **heading):
    (folder / "komposit.toml").write_text(f'[project]\ncodes = ["{SDI}"]\ntemplates = "ours"\n')
    (folder / "ours").mkdir()
    for name, text in templates.items():
        (folder / "ours" / name).write_text(text, "utf-8")
    return write_job(folder, members, heading)
