"""The report as HTML and as Markdown."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from markupsafe import Markup

from komposit_core.engine.results import Result, Status, overall
from komposit_core.report.escaping import for_markdown
from komposit_core.report.language import core_language
from komposit_core.report.layout import save_layouts
from komposit_core.report.letterhead import letterhead_of
from komposit_core.report.notation import LATEX, MATHML, Notation
from komposit_core.report.project_view import project_view
from komposit_core.report.templates import from_template
from komposit_core.report.terminal import tally

MOST_UNFOLDED = 12
"""With more members than this, a browser builds a member's pages only when they are opened."""


@contextmanager
def _without_collection() -> Iterator[None]:
    """A report's views all last until it is written, so searching them for garbage is wasted."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_collection()
def as_html(results: Sequence[Result], tag: str, detail: str, *, for_print: bool = False) -> str:
    members = sum(len(result.members) for result in results)
    found = {c.status for result in results for member in result.members for c in member.checks}
    return from_template(
        "report.html.j2",
        script=None if for_print else "report.js",
        is_folded=members > MOST_UNFOLDED and not for_print,
        statuses=[status for status in Status if status in found],
        codes={code: p.catalogue.name for each in results for code, p in each.plugins.items()},
        **_content(results, MATHML, tag, detail),
    )


@_without_collection()
def as_markdown(
    results: Sequence[Result],
    tag: str,
    detail: str,
    link: Callable[[bytes, str], str] | None = None,
) -> str:
    """`link` keeps an image's content and extension, and gives its address. Without it, none."""

    def image(content: str | bytes | None, title: str = "") -> Markup:
        if not link or not content:
            return Markup()
        address = link(content.encode() if isinstance(content, str) else content, "svg")
        return Markup(f"![{for_markdown(title)}]({address})")

    content = _content(results, LATEX, tag, detail)
    logo = content["letterhead"].logo
    return from_template(
        "report.md.j2",
        image=image,
        has_images=link is not None,
        logo_address=Markup(link(*logo) if link and logo else ""),
        **content,
    )


def _content(
    results: Sequence[Result], notation: Notation, tag: str, detail: str
) -> dict[str, Any]:
    say = core_language(tag)
    projects = [
        project_view(result, notation, tag, detail, f"p{number}" if len(results) > 1 else "")
        for number, result in enumerate(results, 1)
    ]
    save_layouts(notation, say.mark)
    return {
        "results": results,
        "say": say,
        "title": say("report_title"),
        "letterhead": letterhead_of([result.project for result in results], say),
        "detail": detail,
        "verdict": overall(result.verdict for result in results),
        "tally": tally(results, say),
        "projects": projects,
    }
