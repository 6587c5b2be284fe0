"""Generated plugins, changed as an author would change them."""

import re
import sys
from contextlib import contextmanager
from importlib import import_module, invalidate_caches

from support import ROOT, komposit


def generated(folder, name="acme"):
    assert komposit("new-plugin", name, "-o", folder / name).exit_code == 0
    return folder / name


def replace_in(path, old, new):
    text = path.read_text("utf-8")
    assert text.count(old) == 1, f"{path.name} does not hold this once: {old}"
    path.write_text(text.replace(old, new), "utf-8")


def follow_tutorial(folder):
    """A block that names a file is a diff to it, or else is added to its end."""
    tutorial = (ROOT / "docs/plugins.md").read_text("utf-8")
    for language, name, block in re.findall(r"(?s)```(\w+) file=(\S+)\n(.*?)```", tutorial):
        path, lines = folder / name, block.splitlines(keepends=True)
        if language == "diff":
            old, new = ([line[1:] or "\n" for line in lines if line[0] != sign] for sign in "+-")
            replace_in(path, "".join(old), "".join(new))
        else:
            path.parent.mkdir(exist_ok=True)
            with path.open("a", encoding="utf-8") as file:
                file.write(f"\n{block}")


@contextmanager
def imported(folder, package="komposit_acme"):
    sys.path.insert(0, str(folder))
    invalidate_caches()
    try:
        yield import_module(package)
    finally:
        sys.path.remove(str(folder))
        for name in [name for name in sys.modules if name.partition(".")[0] == package]:
            del sys.modules[name]
