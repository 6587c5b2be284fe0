import pytest

from komposit_core import write_report
from komposit_core.report.documents import MOST_UNFOLDED
from support.reports import (
    HOSTILE,
    NO_LIVE_LOAD,
    SDI,
    SNI,
    SOUND,
    STARTERS,
    TOO_LONG,
    checked,
    write_project,
)

LANGUAGES = ["en", "id"]
PHONE = {"width": 360, "height": 740}
PAPER = {"width": round((210 - 18 - 14) / 25.4 * 96), "height": 1000}
MANY = [{"id": f"S{number}"} for number in range(3, MOST_UNFOLDED + 3)]
BEYOND_THE_PAGE = """() => [...document.querySelectorAll("math, td, svg, code, h1, h2")]
    .filter(e => e.getBoundingClientRect().right > document.documentElement.clientWidth + 0.5)
    .map(e => e.closest("[id]").id + ": " + e.textContent)"""


@pytest.fixture
def address_of(tmp_path):
    def write(members, codes=(SNI,), heading=(), **options):
        project = write_project(tmp_path, members, heading={"codes": list(codes), **dict(heading)})
        write_report(checked(project), tmp_path / "report.html", **options)
        return (tmp_path / "report.html").as_uri()

    return write


def visible_members(page):
    return page.locator("section.member:visible").evaluate_all("all => all.map(e => e.dataset.id)")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("starter", STARTERS, ids=lambda path: path.stem)
def test_nothing_overflows_a_phone_or_a_sheet_of_paper(page, tmp_path, starter, language):
    write_report(checked(starter), tmp_path / "report.html", language=language)
    page.set_viewport_size(PHONE)
    page.goto((tmp_path / "report.html").as_uri())
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    page.emulate_media(media="print")
    page.set_viewport_size(PAPER)
    assert page.evaluate(BEYOND_THE_PAGE) == []


@pytest.mark.parametrize(
    ("language", "shear"), [("en", "One-way shear"), ("id", "Geser satu arah")]
)
def test_from_a_member_to_a_clause_and_back_by_keyboard(page, address_of, language, shear):
    def follow(link):
        link.focus()
        page.keyboard.press("Enter")
        return page.locator(":target")

    page.goto(address_of([SOUND, TOO_LONG], language=language))
    member = follow(page.locator(".members").get_by_role("link", name="S1"))
    working = follow(member.get_by_role("link", name=shear))
    assert working.locator("math").count() > 2
    clause = follow(working.get_by_role("link", name="22.5.5.1"))
    assert clause.locator("tbody tr").count() == 2
    other = follow(clause.get_by_role("link", name="S2"))
    assert shear in other.locator("h4").inner_text()
    assert other.evaluate("e => e.closest('.member').dataset.id") == "S2"
    assert 0 <= other.bounding_box()["y"] < 200


@pytest.mark.parametrize("language", LANGUAGES)
def test_filtering_by_status_code_and_member(page, address_of, language):
    page.goto(address_of([SOUND, TOO_LONG, NO_LIVE_LOAD], [SNI, SDI], language=language))
    page.select_option("[name=status]", "fail")
    checks = page.locator("#m2 article.check:visible")
    assert checks.count() == page.locator("#m2 article.fail").count() > 0
    assert page.locator("#m2 article:not(.check):visible").count() > 0, "what the failures use"
    page.select_option("[name=code]", SDI)
    assert {SDI in each.get_attribute("id") for each in checks.all()} == {True}
    page.fill("[name=member]", "s2")
    assert visible_members(page) == ["S2"]
    rows = page.locator(".clause tbody tr:visible").all_inner_texts()
    assert {row.split()[0] for row in rows} == {"S2"}
    assert page.inner_text("output") in ("Members: 1 of 3", "Komponen: 1 dari 3")
    page.click("[type=reset]")
    page.locator("#m3").wait_for()
    assert visible_members(page) == ["S1", "S2", "S3"]


def test_a_filter_hides_nothing_from_paper_or_from_a_link(page, address_of):
    page.goto(address_of([SOUND, TOO_LONG]))
    page.fill("[name=member]", "S1")
    page.emulate_media(media="print")
    assert visible_members(page) == ["S1", "S2"]
    page.emulate_media(media="screen")
    assert visible_members(page) == ["S1"]
    page.locator(".findings").get_by_role("link", name="S2").first.click()
    assert page.locator(":target").is_visible()


def test_a_large_report_builds_a_member_only_when_it_is_wanted(page, address_of):
    address = address_of([SOUND, TOO_LONG, *MANY])
    page.goto(address)
    assert page.locator("math").count() == 0
    page.locator(".findings").get_by_role("link", name="S2").first.click()
    assert page.locator("#m2 :target.fail").is_visible()
    assert page.locator("math").count() == page.locator("#m2 math").count()
    page.locator("#m5 summary").press("Enter")
    page.locator("#m5 math").first.wait_for()
    page.goto("about:blank")
    page.goto(f"{address}#m9-{SNI}--deck-shear")
    assert 0 <= page.locator(f"#m9-{SNI}--deck-shear").bounding_box()["y"] < 200
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("noscript, details:not([open])").count() == 0


@pytest.mark.parametrize("members", [[SOUND, TOO_LONG], [SOUND, TOO_LONG, *MANY]], ids=len)
def test_with_scripts_off(browser, address_of, members):
    with browser.new_context(java_script_enabled=False, offline=True) as context:
        page = context.new_page()
        page.goto(address_of(members))
        assert page.locator("form").is_hidden()
        page.locator(".findings").get_by_role("link", name="S2").first.click()
        assert page.locator("#m2 :target.fail math").first.is_visible()


def test_users_text_is_shown_as_typed(page, address_of):
    text = f"{HOSTILE} {'long' * 30}"
    members = [{"id": text, "description": f"one\n{text}"}, *MANY]
    complaints = []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.set_viewport_size(PHONE)
    page.goto(address_of(members, heading={"name": text, "firm": text, "engineer": text}) + "#m1")
    assert page.inner_text("h1") == text
    assert page.inner_text("#m1 .description") == f"one\n{text}"
    assert (page.locator("script").count(), complaints) == (1, [])
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
