import html
import json

import pytest
from markdown_it import MarkdownIt

from komposit_core import render, write_report
from support import result_of
from support.decks import SLAB
from support.reports import HOSTILE

CODES = ["sni-2847-2019", "sdi-2017"]


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_every_format_says_what_is_not_covered(format):
    assert "Vibration, Fire" in render(result_of(SLAB, CODES), format)


@pytest.mark.parametrize("format", ["md", "html"])
def test_a_report_has_inputs_assumptions_options_and_evidence(format):
    options = {"sdi-2017": {"limit_yield": False}}
    report = render(result_of(SLAB, CODES, concrete="K-300", options=options), format)
    for words in (
        "K-300 is a cube strength",
        "limit_yield = no",
        "24 kN/m³",
        "19.2.1.1",
        "recalled",
    ):
        assert words in report
    assert 1 <= report.count("Cracked inertia, in steel units") <= len(CODES)


def test_json_has_the_public_keys_in_newtons_and_millimetres():
    [member] = json.loads(render(result_of(SLAB, CODES), "json"))["members"]
    [check] = [check for check in member["checks"] if check["id"] == "sdi-2017/flexure"]
    assert (check["demand"], check["unit"]) == (pytest.approx(10.8e6), "N.mm")
    assert check["location"] == "x = 1500 mm; 1.2D + 1.6L"
    assert check.keys() >= {"clause", "title", "status", "capacity", "ratio", "reason"}
    assert member["values"]["sdi-2017"]["d"] == {"value": 100, "unit": "mm"}


def test_users_text_stays_text():
    result = result_of(SLAB, CODES, id=HOSTILE, description="one\n# two\x1b[2J")
    as_html = MarkdownIt("commonmark").enable("table").render(render(result, "md"))
    for page in (render(result, "html"), as_html):
        assert "<script>x" not in page
        assert "<h1>two" not in page
        assert html.unescape(page).count(HOSTILE) >= 2
    assert HOSTILE in render(result, "text")
    assert json.loads(render(result, "json"))["members"][0]["id"] == HOSTILE
    assert "\x1b" not in render(result_of(SLAB, CODES, id="a\x1b[2J"), "text")


def test_a_line_break_in_an_id_breaks_no_table():
    result = result_of(SLAB, CODES, id="one\n# two")
    page = MarkdownIt("commonmark").enable("table").render(render(result, "md"))
    assert '<td><a href="#m1">one<br># two</a></td>' in page
    assert "one # two (Deck slab)" in render(result, "text")


def test_formulas_are_laid_out_in_a_browser_with_no_network(page, tmp_path):
    write_report(result_of(SLAB, CODES), tmp_path / "report.html")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((tmp_path / "report.html").as_uri())
    fractions = page.eval_on_selector_all(
        "mfrac",
        """all => all.map(f => {
            const [above, below] = [...f.children].map(c => c.getBoundingClientRect());
            return above.height > 0 && above.bottom <= below.top;
        })""",
    )
    assert len(fractions) > 20
    assert all(fractions)
    assert len(requests) == 1
