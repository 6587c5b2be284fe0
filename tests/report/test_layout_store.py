import os
import runpy

import pytest

from komposit_core.report.layout_store import LayoutStore

SOURCE = """from komposit_core import Length, equation
@equation("b")
def width(a: Length) -> Length:
    return {} * a
"""


def formula(folder, factor):
    """Always with the same size and time, as a file system with a coarse clock may show."""
    (file := folder / "rule.py").write_text(SOURCE.format(factor))
    os.utime(file, (1e9, 1e9))
    return runpy.run_path(str(file))["width"]


@pytest.fixture
def file(tmp_path):
    store = LayoutStore(tmp_path / "kept")
    store.keep(formula(tmp_path, 2), ["twice a"])
    store.save()
    return tmp_path / "kept"


def test_a_layout_is_found_only_for_the_formula_that_made_it(file):
    store = LayoutStore(file)
    assert store.find(formula(file.parent, 2)) == ["twice a"]
    assert store.find(formula(file.parent, 2).named("b", a="c")) is None
    assert store.find(formula(file.parent, 3)) is None


@pytest.mark.parametrize("damage", [lambda b: b.replace(b"twice", b"twine"), lambda b: b[:-3]])
def test_a_damaged_file_is_ignored(file, damage):
    file.write_bytes(damage(file.read_bytes()))
    assert LayoutStore(file).find(formula(file.parent, 2)) is None


def test_a_folder_that_cannot_be_written_is_no_error(tmp_path):
    store = LayoutStore(tmp_path / "gone" / "kept")
    store.keep(formula(tmp_path, 2), ["twice a"])
    store.save()
    assert not (tmp_path / "gone").exists()
