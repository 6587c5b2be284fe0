"""Every phrase that the core asks for exists, in every language."""

import tomllib
from collections import Counter

import pytest

from komposit_core import check_project, read_project
from komposit_core.engine.phrasebook import core_phrases
from komposit_core.testing.phrases import keys_in_source, unphrased, untranslated
from support import ROOT, case_files

STARTERS = sorted((ROOT / "komposit_core/data/starters").glob("*.toml"))


def test_core_phrases_are_whole():
    assert not list(untranslated(core_phrases()))
    for layer in ("calculation", "model", "mechanics", "engine"):
        paths = (ROOT / "komposit_core" / layer).rglob("*.py")
        assert {
            key for path in paths for key in keys_in_source(path)
        } - core_phrases().keys() == set()


def test_no_core_phrase_is_defined_twice():
    files = (ROOT / "report_templates/phrases").glob("*.toml")
    counts = Counter(key for file in files for key in tomllib.loads(file.read_text("utf-8")))
    assert [key for key, count in counts.items() if count > 1] == []


@pytest.mark.parametrize("path", case_files() + STARTERS, ids=lambda path: path.stem)
def test_reports_lack_no_phrase(path):
    assert unphrased(check_project(read_project(path))) == set()
