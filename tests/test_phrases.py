"""Every phrase that the code asks for exists, in every language."""

import ast
import tomllib
from collections import Counter

import pytest

from komposit_core import Registry, check_project, read_project
from komposit_core.engine.phrasebook import core_phrases
from komposit_core.testing.phrases import catalogue_texts, unphrased, untranslated
from support import ROOT, case_files

REGISTRY = Registry()
STARTERS = sorted((ROOT / "komposit_core/data/starters").glob("*.toml"))


def keys_in_source(folder):
    """Keys that are written out: phrases, labels, and the names of formulas and parts."""
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            match node:
                case ast.Call(ast.Name("Phrase"), [ast.Constant(key), *_]):
                    yield key
                case ast.Call(ast.Name("Symbol"), [_, _, ast.Constant(str(key))]):
                    yield key
                case ast.keyword("label", ast.Constant(str(key))):
                    yield key
                case ast.Call(
                    ast.Attribute(_, "part"), [ast.Name(key) | ast.Attribute(_, key), *_]
                ):
                    yield key
                case ast.FunctionDef(
                    key, decorator_list=[ast.Call(ast.Name("equation" | "condition"))]
                ):
                    yield key


def test_core_phrases_are_whole():
    assert not list(untranslated(core_phrases()))
    for layer in ("calculation", "model", "mechanics", "engine"):
        assert set(keys_in_source(ROOT / "komposit_core" / layer)) - core_phrases().keys() == set()


def test_no_core_phrase_is_defined_twice():
    files = (ROOT / "report_templates/phrases").glob("*.toml")
    counts = Counter(key for file in files for key in tomllib.loads(file.read_text("utf-8")))
    assert [key for key, count in counts.items() if count > 1] == []


@pytest.mark.parametrize(
    "folder", sorted((ROOT / "plugins").glob("[a-z]*_*/")), ids=lambda p: p.name
)
def test_plugin_phrases_are_whole(folder):
    plugin = REGISTRY.plugin(folder.name.replace("_", "-"))
    assert not list(untranslated(catalogue_texts(plugin.catalogue)))
    assert set(keys_in_source(folder)) - plugin.phrases.keys() - core_phrases().keys() == set()


@pytest.mark.parametrize("path", case_files() + STARTERS, ids=lambda path: path.stem)
def test_reports_lack_no_phrase(path):
    assert unphrased(check_project(read_project(path))) == set()
