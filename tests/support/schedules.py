"""Two deck slabs as a schedule, and as the members that a project file gives for them."""

from pathlib import Path

import pytest

from komposit_core import InputError, parse_project, read_project
from support import project_text

CODES = ["sdi-2017"]
CLEAN = """\
id,kind,span (m),thickness (mm),concrete (MPa),deck.depth (mm),loads.live (kPa)
S1,deck_slab,2.5,120,K-300,51,2.4
S2,deck_slab,3,13 cm,25,51,4
"""
PLAIN = {
    "id": "S1",
    "kind": "deck_slab",
    "span": "2500 mm",
    "thickness": "120 mm",
    "concrete": "K-300",
    "deck": {"depth": "51 mm"},
    "loads": {"live": "2.4 kPa"},
}
_SECOND = {"id": "S2", "span": "3 m", "thickness": "130 mm", "concrete": "25 MPa"}
MEMBERS = (
    *parse_project(project_text(PLAIN, CODES)).members,
    *parse_project(project_text(PLAIN, CODES, **_SECOND, loads={"live": "4 kPa"})).members,
)


def members_of(content, name="s.csv", codes=CODES, **options):
    """Writes the file in the current folder, and reads it."""
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return read_project(name, codes=codes, **options).members


def refusal(content, name="s.csv", **options):
    """The file's one problem."""
    with pytest.raises(InputError) as failure:
        members_of(content, name, **options)
    [problem] = failure.value.problems
    return problem
