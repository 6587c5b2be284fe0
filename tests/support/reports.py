"""Projects for looking at reports."""

from komposit_core import check_project, read_project
from komposit_core.engine.kinds import BUILT_IN_KINDS
from komposit_core.reading.records import merged
from support import ROOT, toml_value
from support.decks import SLAB

STARTERS = [ROOT / "komposit_core/data/starters" / f"{kind}.toml" for kind in BUILT_IN_KINDS]
HOSTILE = '<script>x</script> a|b $x$ {{ 7*7 }} *c* _d_ [e](f) `g` \\ "</style></noscript>'
SDI, SNI = "sdi-2017", "sni-2847-2019"

SOUND = {"id": "S1"}
TOO_LONG = {"id": "S2", "span": "9 m"}
NO_LIVE_LOAD = {"id": "S3", "loads": {"live": None}}


def write_project(folder, members=(SOUND,), *, name="p.toml", waivers=(), heading=None, **tables):
    """Of deck slabs, each given by its changes."""
    tables |= {
        "project": {"name": "Hall", "codes": [SNI], "decimal": ".", **(heading or {})},
        "member": [merged(SLAB, changes) for changes in members],
        "waiver": list(waivers),
    }
    folder.mkdir(exist_ok=True)
    text = "".join(f"{key} = {toml_value(value)}\n" for key, value in tables.items())
    (folder / name).write_text(text, "utf-8")
    return folder / name


def checked(path):
    return check_project(read_project(path))
