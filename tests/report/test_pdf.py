import re
import shutil

import pytest
from pypdf import PdfReader

from komposit_core.report.pdf import BROWSER_VARIABLE
from support import komposit
from support.reports import HOSTILE, SOUND, TOO_LONG, write_project

HEADING = {"firm": "PT Uji", "number": "K-17", "engineer": "The Engineer", "logo": "logo.svg"}
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="9" fill="#f0f"/></svg>'


def pages_of(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.fixture
def project(tmp_path):
    (tmp_path / "logo.svg").write_text(LOGO)
    return write_project(tmp_path, [SOUND, TOO_LONG | {"id": HOSTILE}], heading=HEADING)


@pytest.mark.usefixtures("browser")
def test_what_a_pdf_says(project, tmp_path):
    assert komposit("check", project, "-o", tmp_path / "a.pdf", "--lang", "id").exit_code == 1
    pages = pages_of(tmp_path / "a.pdf")
    for words in ("Kesimpulan: Tidak memenuhi", "Tidak tercakup", "Tanda tangan", "The Engineer"):
        assert words in pages[0]
    assert re.sub(r"\s", "", HOSTILE) in pages[0].replace(" ", "")
    for number, text in enumerate(pages, 1):
        for words in ("PT Uji", "K-17 · Hall", f"Halaman {number} dari {len(pages)}"):
            assert words in text
    assert "Inersia" in " ".join(pages) or "inersia" in " ".join(pages)
    for page in PdfReader(tmp_path / "a.pdf").pages:
        assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
        assert b"1 0 1 rg" in page.get_contents().get_data(), "the logo's magenta"


@pytest.mark.usefixtures("browser")
def test_a_pdf_has_the_same_bytes_each_time(project, tmp_path):
    komposit(
        "check", project, "--detail", "summary", "-o", tmp_path / "a.pdf", "-o", tmp_path / "b.pdf"
    )
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()
    assert PdfReader(tmp_path / "a.pdf").metadata.creation_date is None


def test_with_no_browser_it_says_what_to_do(project, tmp_path, monkeypatch):
    monkeypatch.delenv(BROWSER_VARIABLE, raising=False)
    monkeypatch.setattr(shutil, "which", lambda name: None)
    run = komposit("check", project, "-o", tmp_path / "a.pdf")
    assert run.exit_code == 2
    assert re.search("Chromium, Chrome or Edge.*KOMPOSIT_BROWSER.*html", run.stderr)


@pytest.mark.parametrize(
    ("program", "message"), [("false", "did not print"), ("/no/such", "is not a program")]
)
def test_a_browser_that_fails_leaves_the_earlier_pdf(project, monkeypatch, program, message):
    monkeypatch.setenv(BROWSER_VARIABLE, program)
    output = project.with_name("a.pdf")
    output.write_text("earlier")
    run = komposit("check", project, "-o", output)
    assert (run.exit_code, message in run.stderr, output.read_text()) == (2, True, "earlier")
