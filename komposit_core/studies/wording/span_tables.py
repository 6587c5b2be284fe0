"""Span tables, worded."""

from collections.abc import Iterator
from typing import Any

from komposit_core.calculation.dimensions import Length, quantity
from komposit_core.engine.results import CheckResult
from komposit_core.report.figures.chart import Series, xy_chart
from komposit_core.report.findings import Findings, Section
from komposit_core.report.language import Language
from komposit_core.report.numbers import unit_text
from komposit_core.report.provenance import selection_of
from komposit_core.report.spreadsheet_files import Column, Worksheet, csv_bytes
from komposit_core.report.wording import Languages, reason_of
from komposit_core.studies.rating import Capacity, rounded_down
from komposit_core.studies.span_tables import SpanTables, TabledMember
from komposit_core.studies.wording.checks import (
    FORMAT,
    check_name,
    member_heading,
    not_covered_note,
)
from komposit_core.studies.wording.rating import capacity_entry

_FIGURES = 3


def span_table_findings(tables: SpanTables, tag: str) -> Findings:
    languages = Languages(tag, tables.setting)
    say, project = languages.common, tables.setting.project
    notes = [say("span_table_basis"), *([say("study_ignores_waivers")] if project.waivers else [])]
    sections = [_section(table, languages) for table in tables.members]
    return Findings(say("span_table_title"), project, [*sections, Section(notes=notes)])


def _section(table: TabledMember, languages: Languages) -> Section:
    say, unit = languages.common, unit_text(table.unit_load.dimension.shown_unit)
    names = [say.text(quantity(h, Length)) if h else say("rating_load") for h in table.thicknesses]
    cells = [cell for _, _, cell in _cells(table) if cell]
    limits: dict[str, CheckResult] = {
        cell.limits[0].id: cell.limits[0] for cell in cells if cell.limits
    }
    marks = {check_id: f"[{number}]" for number, check_id in enumerate(limits, 1)}

    def text(cell: Capacity | None) -> str:
        if cell is None:
            return say("span_table_impossible")
        figure = (
            say(f"span_table_{cell.finding}")
            if cell.factor is None
            else say.text(_load(table, cell))
        )
        if not cell.limits:
            return figure
        limit = cell.limits[0]
        return f"{figure}\n{marks[limit.id]} {limit.clause.number}".rstrip()

    rows = [
        [say.text(span / 1000), *map(text, row)]
        for span, row in zip(table.spans, table.cells, strict=True)
    ]
    key = [
        f"{marks[check.id]} {check_name(check)}: {say.pick(check.clause.title)}. "
        + reason_of(check, languages.by_code[check.code])
        for check in limits.values()
    ]
    series = [
        Series(
            name,
            [
                (L / 1000, _load(table, c))
                for L, at, c in _cells(table)
                if at == h and c and c.factor
            ],
        )
        for name, h in zip(names, table.thicknesses, strict=True)
    ]
    lead, drawn = say("span_table_lead", unit=unit), [each for each in series if each.points]
    y_label = f"{say('case_live')} ({unit})"
    return Section(
        member_heading(table.member, say),
        lead,
        [[say("span_table_span"), *names], *rows],
        range(len(names) + 1),
        key + not_covered_note((state for cell in cells for state in cell.not_covered), say),
        xy_chart(lead, drawn, say("span_table_span"), y_label, say) if drawn else None,
    )


def span_table_csv(tables: SpanTables, tag: str) -> bytes:
    say = Language(tag)
    headings = (
        "member",
        "span_table_span",
        "span_table_thickness",
        "rating_load",
        "span_table_unit",
    )
    rows: list[list[str | float | None]] = []
    for table in tables.members:
        for span, h, cell in _cells(table):
            limit = cell.limits[0] if cell and cell.limits else None
            rows.append(
                [
                    *(table.member.id, span / 1000, h),
                    _load(table, cell) if cell and cell.factor is not None else None,
                    table.unit_load.dimension.shown_unit,
                    say(f"span_table_{cell.finding if cell else 'impossible'}"),
                    *((limit.id, limit.clause.number) if limit else ("", "")),
                    " ".join(cell.not_covered) if cell else "",
                ]
            )
    columns = [Column(say(key)) for key in (*headings, "status", "check", "clause", "not_covered")]
    if note := selection_of(tables.setting.project, say):
        columns.append(Column(say("report_notice")))
        rows = [[*row, note] for row in rows]
    return csv_bytes(Worksheet("", columns, rows), say.mark)


def span_table_json(tables: SpanTables, tag: str) -> dict[str, Any]:
    languages = Languages(tag, tables.setting)
    return {
        "format": FORMAT,
        "members": [
            {
                "id": table.member.id,
                "kind": table.member.kind,
                "unit": table.unit_load.dimension.unit,
                "cells": [
                    {
                        "span": span,
                        "thickness": h,
                        **capacity_entry(cell, table.unit_load, languages),
                    }
                    for span, h, cell in _cells(table)
                    if cell
                ],
            }
            for table in tables.members
        ],
    }


def _cells(table: TabledMember) -> Iterator[tuple[float, float | None, Capacity | None]]:
    for span, row in zip(table.spans, table.cells, strict=True):
        for thickness, cell in zip(table.thicknesses, row, strict=True):
            yield span, thickness, cell


def _load(table: TabledMember, cell: Capacity) -> float:
    value, dimension = table.unit_load
    return rounded_down((cell.factor or 0.0) * value / dimension.shown_size, _FIGURES)
