"""A short document of paragraphs, tables and charts, for what a study finds."""

from collections.abc import Iterator, Sequence
from textwrap import wrap
from typing import NamedTuple

from markupsafe import Markup

from komposit_core.engine.registry import installed
from komposit_core.engine.results import Result
from komposit_core.model.project import Project
from komposit_core.report.escaping import for_terminal
from komposit_core.report.language import Language
from komposit_core.report.letterhead import Letterhead, letterhead_of
from komposit_core.report.provenance import notices_of, selection_of, settings_of
from komposit_core.report.terminal import columns

_WIDTH = 100


class Section(NamedTuple):
    heading: str = ""
    lead: str = ""
    table: Sequence[Sequence[str]] = ()
    """The first row holds the headings. A line break in a cell begins a remark."""
    numeric: Sequence[int] = ()
    """The columns that line up to the right."""
    notes: Sequence[str] = ()
    chart: Markup | None = None


class Findings(NamedTuple):
    title: str
    project: Project | None
    sections: Sequence[Section]


def findings_as(format: str, findings: Findings, say: Language) -> str:
    """As text, md or html."""
    project = findings.project
    results = [_setting(project)] if project else []
    for result in results:
        remarks = [selection_of(result.project, say)]
        remarks += [f"{title}: {text}" for title, text in settings_of(result, say)]
        remarks += [f"{say('report_notice')}: {each}" for each in notices_of(result.project)]
        if notes := list(filter(None, remarks)):
            findings = findings._replace(sections=[Section(notes=notes), *findings.sections])
    if format == "text":
        return "".join(f"{for_terminal(line).rstrip()}\n" for line in _lines(findings))
    from komposit_core.report.templates import from_template

    letterhead = letterhead_of([project], say) if project else Letterhead("Komposit")
    template = f"findings.{format}.j2"
    return from_template(
        template, say, findings.title, letterhead, results=results, sections=findings.sections
    )


def _setting(project: Project) -> Result:
    registry = installed()
    plugins = {code: registry.plugin(code) for code in project.codes if code in registry.code_ids}
    return Result(project, (), plugins)


def _lines(findings: Findings) -> Iterator[str]:
    name = findings.project.heading.name if findings.project else ""
    yield f"{findings.title}: {name}" if name else findings.title
    for section in findings.sections:
        yield ""
        yield from filter(None, [section.heading])
        indent = "  " if section.heading else ""
        rows = [[for_terminal(cell) for cell in row] for row in section.table]
        lines = [
            *wrap(section.lead, _WIDTH),
            *(columns(rows, section.numeric) if rows else ()),
            *(
                line
                for note in section.notes
                for line in wrap(note, _WIDTH, break_on_hyphens=False)
            ),
        ]
        yield from (indent + line for line in lines)
