"""Files that a release accepted or wrote. They are never edited, and must always open."""

import pytest

from support import ROOT, komposit

FILES = sorted((ROOT / "tests" / "released").glob("*/*"))
BAD_INPUT = 2


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_it_still_opens(path):
    # A corrected rule may change a verdict, so only a refusal counts against it.
    run = komposit("verify" if path.suffix == ".json" else "check", path)
    assert run.exit_code != BAD_INPUT, run.stderr
    assert "Verdict" in run.output
