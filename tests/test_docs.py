"""The manual: what is generated is fresh, and what it shows runs."""

import re
import runpy
import shlex

from support import ROOT, komposit

GENERATOR = runpy.run_path(str(ROOT / "docs/generate.py"))


def test_generated_pages_are_fresh():
    pages = GENERATOR["pages"]()
    changed = {p for p, text in pages.items() if not p.exists() or p.read_text("utf-8") != text}
    stale = sorted(str(p.relative_to(ROOT)) for p in changed | GENERATOR["left_over"](pages))
    assert not stale, f"Run `python docs/generate.py` to bring these up to date: {stale}"


def test_an_input_page_has_unit_default_range_and_meaning():
    page = "\n".join(GENERATOR["input_page"]("deck_slab"))
    assert "| `thickness` | length | required | 30 mm to 800 mm | Overall, ribs included. |" in page
    assert "| `spans` | whole number | `1` | 1 to 100 |" in page
    assert "## deck.embossment" in page


def test_the_indonesian_quick_start_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    commands = re.findall(r"(?m)^komposit (.*)", (ROOT / "docs/mulai.md").read_text("utf-8"))
    assert [line for line in commands if komposit(*shlex.split(line)).exit_code] == []
    assert 'lang="id"' in (tmp_path / "laporan.html").read_text("utf-8")
