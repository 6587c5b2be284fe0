"""What a report says, at each level of detail, and where."""

import html
import json
import re
import tomllib
from hashlib import sha256
from urllib.parse import unquote

import pytest
from markdown_it import MarkdownIt

from komposit_core import VERSION, InputError, check_project, read_project, render, write_report
from komposit_core.engine.phrasebook import core_phrases
from komposit_core.report.rendering import DETAILS, FORMATS
from support import ROOT, komposit
from support.reports import SDI, SNI, SOUND, TOO_LONG, checked, write_project

SHEAR = f"{SNI}/deck-shear"
PNG = b"\x89PNG\r\n\x1a\n" + bytes(20)


def as_page(report, format):
    return MarkdownIt("commonmark").enable("table").render(report) if format == "md" else report


def first_page(report):
    text = re.sub("<[^>]+>", " ", report[report.index("<main>") : report.index('class="member"')])
    return " ".join(html.unescape(text).split())


def waiver(member, check, **more):
    return {"member": member, "check": check, "reason": "Load tested.", "by": "QA", **more}


@pytest.fixture
def two_codes(tmp_path):
    return checked(write_project(tmp_path, [SOUND, TOO_LONG], heading={"codes": [SNI, SDI]}))


def test_the_first_page_answers_the_question(tmp_path):
    waivers = [waiver("S2", f"{SNI}/deck-flexure", up_to=9)]
    result = checked(write_project(tmp_path, [SOUND, TOO_LONG], waivers=waivers))
    page = first_page(render(result, "html"))
    assert "Verdict: Fail" in page
    assert "Vibration, Fire" in page
    assert "Waived by QA up to a ratio of 9: Load tested." in page
    for member in result.members:
        assert f"{member.governing.ratio:.2f}" in page
        for check in member.checks:
            if check.status in ("fail", "unchecked"):
                assert check.clause.title["en"] in page


def test_a_limit_on_materials_does_not_hide_the_ratio_under_load(tmp_path):
    light = {"span": "2 m", "concrete": {"fc": "16 MPa"}}
    page = first_page(render(checked(write_project(tmp_path, [light])), "html"))
    assert re.search(r"Minimum concrete strength SNI 2847:2019 1.06 Detailing aside: \D+SNI", page)


def test_the_findings_do_not_grow_with_the_members(tmp_path):
    members = [{"id": f"S{n}", "span": f"{9 + n / 100} m"} for n in range(30)]
    page = first_page(render(checked(write_project(tmp_path, members)), "html", detail="summary"))
    assert re.search(r"S29 \(.{5,120}S22 \([\d.]+\) and 22 more", page)


@pytest.mark.parametrize("format", ["text", "md", "html"])
@pytest.mark.parametrize("check", [SHEAR, f"{SNI}/load-cases"])
def test_a_waiver_that_is_not_needed_is_pointed_out(tmp_path, format, check):
    report = render(checked(write_project(tmp_path, waivers=[waiver("S1", check)])), format)
    assert f"S1, {check}: The waiver by QA is no longer needed." in report
    assert "waivers no longer needed: 1" in report


@pytest.mark.parametrize("format", ["md", "html"])
@pytest.mark.parametrize("detail", DETAILS)
def test_every_link_has_one_target(two_codes, format, detail):
    page = as_page(render([two_codes, two_codes], format, detail=detail), format)
    targets = re.findall(r' id="([^"]+)"', page)
    links = set(re.findall(r'href="#([^"]+)"', page))
    assert len(targets) == len(set(targets))
    assert links - set(targets) == set()
    assert len(links) > 2 * len(two_codes.members[0].checks)


def test_levels_of_detail(two_codes):
    summary, standard, full = (render(two_codes, "html", detail=each) for each in DETAILS)
    checks = sum(len(member.checks) for member in two_codes.members)
    assert [r.count('class="check ') for r in (summary, standard, full)] == [0, checks, checks]
    assert "<math" not in summary
    # Evidence comes once a clause, and in full beside each check too.
    assert full.count('class="evidence"') - standard.count('class="evidence"') == checks
    assert standard.count("<article") < full.count("<article")


def test_showing_shared_working_once_loses_no_line(two_codes):
    def lines(detail):
        return set(re.findall('<div class="line.*', render(two_codes, "html", detail=detail)))

    assert lines("standard") == lines("full")


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_a_summary_needs_no_working(two_codes, format):
    bare = check_project(two_codes.project, keep_working=False)
    assert render(bare, format, detail="summary") == render(two_codes, format, detail="summary")


@pytest.mark.parametrize("format", FORMATS)
def test_the_same_input_gives_the_same_bytes_in_any_folder(tmp_path, format):
    here, there = (write_project(tmp_path / name, [SOUND, TOO_LONG]) for name in "ab")
    report = render(checked(here), format)
    assert report == render(checked(there), format)
    if format != "text":
        assert sha256(here.read_bytes()).hexdigest() in report
        assert VERSION in report


def test_rows_that_a_schedule_set_aside_are_on_the_first_page(tmp_path):
    komposit("init", "deck_slab", "-o", tmp_path / "s.csv")
    rows = (tmp_path / "s.csv").read_text("utf-8-sig").splitlines()
    (tmp_path / "s.csv").write_text("\n".join([*rows, f"# {rows[-1]}"]), "utf-8")
    report = render(check_project(read_project(tmp_path / "s.csv", codes=[SNI])), "html")
    assert "was not checked" in first_page(report)
    assert str(tmp_path) not in report


def test_json_records_the_options_that_were_not_set(two_codes):
    [project] = json.loads(render(two_codes, "json"))["projects"]
    assert project["inputs"]["options"][SDI]["limit_yield"] is True
    assert project["inputs"]["member"][1]["span"] == "9000.0 mm"
    assert project["versions"][SDI]["catalogue"] == two_codes.plugins[SDI].catalogue.version


def test_markdown_keeps_its_figures_beside_it(tmp_path):
    output, folder = tmp_path / "my (1).md", tmp_path / "my (1)-figures"
    write_report(checked(write_project(tmp_path, [TOO_LONG])), output)
    (folder / "0123456789ab.svg").write_text("the user's own")
    write_report(checked(write_project(tmp_path, [SOUND])), output)
    page = as_page(output.read_text("utf-8"), "md")
    images = {tmp_path / unquote(each) for each in re.findall('src="([^"]+)"', page)}
    assert images == set(folder.iterdir()) - {folder / "0123456789ab.svg"}
    assert any("Bending moment" in image.read_text("utf-8") for image in images)
    assert (folder / "0123456789ab.svg").exists()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "is not a file"),
        (b"a private note", "is not a PNG"),
        (b"<html></html>", "is not a PNG"),
        (PNG + bytes(2_000_000), "is over 2 MB"),
    ],
    ids=["absent", "text", "html", "large"],
)
def test_only_an_image_can_be_a_logo(tmp_path, content, message):
    if content:
        (tmp_path / "logo.png").write_bytes(content)
    project = write_project(tmp_path, heading={"logo": "logo.png"})
    run = komposit("check", project, "-o", tmp_path / "a.html")
    assert (run.exit_code, f'project.logo: "logo.png" {message}' in run.stderr) == (2, True)


def test_a_logo_is_found_from_the_project_and_never_overwritten(tmp_path):
    (tmp_path / "logo.txt").write_bytes(PNG)
    project = write_project(tmp_path / "job", heading={"logo": "..\\logo.txt"})
    assert "data:image/png;base64,iVBORw0KGg" in render(checked(project), "html")
    with pytest.raises(InputError, match="is an input"):
        write_report(checked(project), tmp_path / "logo.txt")
    assert (tmp_path / "logo.txt").read_bytes() == PNG


def test_every_phrase_that_the_report_names_exists():
    folders = ["report_templates", *(f"komposit_core/{n}" for n in ("report", "cli", "studies"))]
    files = [p for f in folders for p in (ROOT / f).rglob("*") if p.suffix in (".py", ".j2")]
    pattern = r"""\b(?:say|Phrase)\(\s*["'](\w+)["']\s*[,)]"""
    keys = {key for file in files for key in re.findall(pattern, file.read_text("utf-8"))}
    assert len(keys) > 50
    assert keys - core_phrases().keys() == set()


def test_phrases_read_as_toml_does():
    files = (ROOT / "report_templates/phrases").glob("*.toml")
    tables = [tomllib.loads(file.read_text("utf-8")) for file in files]
    assert core_phrases() == {key: text for table in tables for key, text in table.items()}
