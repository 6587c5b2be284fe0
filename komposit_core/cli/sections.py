"""komposit sections"""

import click

from komposit_core.cli.common import emit_lines, language_option, listing_format_option
from komposit_core.cli.listing import emit_json
from komposit_core.errors import InputError
from komposit_core.model.section_table import (
    TabulatedSection,
    sections_beginning,
    size_in,
    tabulated_sections,
)
from komposit_core.report.language import DECIMAL_MARKS, Language
from komposit_core.report.terminal import columns

_FIGURES = ("r mm", "A cm2", "kg/m", "Ix cm4", "Iy cm4")


@click.command("sections")
@click.argument("size", nargs=-1)
@listing_format_option
@language_option
def command(size: tuple[str, ...], format: str, language: str | None) -> None:
    """List the rolled sections that a project can name.

    SIZE narrows the list by actual or nominal size: 400, or WF 400x200.
    """
    wanted, sections = " ".join(size), list(tabulated_sections())
    if wanted:
        sections = sections_beginning(size_in(wanted)) if size_in(wanted) else []
    if not sections:
        raise InputError(f'no section begins with "{wanted}". `komposit sections` lists them all')
    if format == "json":
        emit_json([{"name": s.name, **s._asdict(), "nominal": s.nominal_name} for s in sections])
        return
    say, mark = Language(language or "en"), DECIMAL_MARKS[language or "en"]
    heading = [say("section_name"), say("section_nominal_name"), *_FIGURES]
    emit_lines(columns([heading, *(_row(s, mark) for s in sections)], right=(2, 3, 4, 5, 6)))


def _row(section: TabulatedSection, mark: str) -> list[str]:
    inertias = (section.inertia / 1e4, section.minor_inertia / 1e4)
    figures = (section.root_radius, section.area / 100, section.mass, *inertias)
    nominal = "" if section.nominal_name == section.name else section.nominal_name
    return [section.name, nominal, *(f"{each:g}".replace(".", mark) for each in figures)]
