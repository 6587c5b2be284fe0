"""The starter projects, and checking a changed member of one."""

import attrs

from komposit_core import check_project, read_project
from support import ROOT


def starter_path(kind):
    return ROOT / "komposit_core/data/starters" / f"{kind}.toml"


def starter(kind, **changes):
    project = read_project(starter_path(kind))
    return attrs.evolve(project, members=(attrs.evolve(project.members[0], **changes),))


def verdict_with(project, member, **changes):
    members = (attrs.evolve(member, **changes),)
    return check_project(attrs.evolve(project, members=members)).verdict
