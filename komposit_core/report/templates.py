"""Markdown and HTML, from jinja2 templates."""

from collections.abc import Sequence
from functools import cache
from importlib.resources import files

import jinja2

from komposit_core.engine.results import Result, overall
from komposit_core.report.document import project_view
from komposit_core.report.escaping import for_html, for_markdown
from komposit_core.report.language import Language
from komposit_core.report.notation import LATEX, MATHML
from komposit_core.report.terminal import tally
from komposit_core.version import VERSION


def from_template(results: Sequence[Result], extension: str, tag: str) -> str:
    notation, say = MATHML if extension == "html" else LATEX, Language(tag)
    projects = [
        project_view(result, notation, tag, f"p{number}" if len(results) > 1 else "")
        for number, result in enumerate(results, 1)
    ]
    return (
        _environment(extension)
        .get_template(f"report.{extension}.j2")
        .render(
            say=say,
            projects=projects,
            verdict=overall(result.verdict for result in results),
            tally=tally(results, say),
            version=VERSION,
        )
    )


@cache
def _environment(extension: str) -> jinja2.Environment:
    folder = files("komposit_templates")
    return jinja2.Environment(
        loader=jinja2.FunctionLoader(lambda name: (folder / name).read_text("utf-8")),
        autoescape=extension == "html",
        finalize=for_html if extension == "html" else for_markdown,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
