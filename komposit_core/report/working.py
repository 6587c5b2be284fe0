"""Lines of working, ready for a template."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from markupsafe import Markup

from komposit_core.calculation.dimensions import Dimension
from komposit_core.calculation.equation import Formula, Symbol
from komposit_core.calculation.figures import Drawing
from komposit_core.calculation.outcome import Comparison, Outcome
from komposit_core.calculation.working import (
    Balance,
    Branch,
    Given,
    Line,
    Note,
    Sketch,
    Step,
    Table,
    Total,
)
from komposit_core.report.figures import svg_of
from komposit_core.report.language import Language
from komposit_core.report.layout import BASE, FREE, Layout, layout
from komposit_core.report.notation import Notation
from komposit_core.report.numbers import FIGURES, figures_to_tell_apart, rounded, unit_text

_NOTHING = Markup()
_PRINTED_EMS = 33.0
"""What fits beside a label on paper."""


class PrintedTable(NamedTuple):
    columns: Sequence[tuple[Markup, str]]
    """(symbol, unit)"""
    rows: Sequence[tuple[str, Sequence[str]]]


class PrintedLine(NamedTuple):
    """`left = symbols = numbers = result`, with whichever of those the line has."""

    kind: str
    label: str = ""
    left: str = ""
    symbols: Sequence[str] = ()
    numbers: Sequence[str] = ()
    result: str = ""
    remark: str = ""
    table: PrintedTable | None = None
    width: int = 0
    """In ems, of a formula that needs the whole width of the page."""
    figure: Markup | None = None


class Printer:
    def __init__(self, notation: Notation, language: Language) -> None:
        self.notation, self.language = notation, language
        self._values: dict[tuple[float, Dimension, int], str] = {}

    def line(self, line: Line) -> PrintedLine:
        say = self.language
        match line:
            case Step(equation, arguments, result):
                symbols, numbers, width = self._formula(equation, arguments, FIGURES)
                shown = self._result(result, equation.dimension, equation.empirical)
                remark = say("empirical") if equation.empirical else ""
                left = self.notation.symbol(equation.name)
                label = say(equation.label)
                return PrintedLine(
                    "step", label, left, symbols, numbers, shown, remark, None, width
                )
            case Given(symbol, value, note):
                label = say(symbol.label) if symbol.label else ""
                left, shown = (
                    self.notation.symbol(symbol.name),
                    self._value(value, symbol.dimension),
                )
                return PrintedLine("given", label, left, (), (), shown, say.text(note))
            case Branch(condition, arguments, holds):
                pairs = pairwise(sorted(arguments))
                figures = max((figures_to_tell_apart(*pair) for pair in pairs), default=FIGURES)
                symbols, numbers, width = self._formula(condition, arguments, min(figures, 9))
                label, answer = say(condition.label), say("holds" if holds else "does_not_hold")
                return PrintedLine("branch", label, "", symbols, numbers, "", answer, None, width)
            case Total():
                return self._total(line)
            case Table(title, columns, rows):
                return PrintedLine("table", say.text(title), table=self._table(columns, rows))
            case Balance(left_symbol, left_value, right_symbol, right_value):
                values = [
                    self._value(left_value, left_symbol.dimension),
                    self._value(right_value, right_symbol.dimension),
                ]
                names = (left_symbol.name, right_symbol.name)
                return self._relation("balance", say("balance"), "=", names, values)
            case Sketch():
                return self._figure(line)
            case Note(text, is_assumption):
                return PrintedLine("assumption" if is_assumption else "note", remark=say.text(text))

    def outcome(self, outcome: Outcome) -> PrintedLine | None:
        if isinstance(outcome, Comparison):
            demand, capacity, dimension = outcome[:3]
            figures = FIGURES if outcome.passes else figures_to_tell_apart(demand, capacity)
            values = [self._value(value, dimension, figures) for value in (demand, capacity)]
            sign = "≤" if demand <= capacity else ">"
            label = self.language("demand_against_capacity")
            return self._relation("comparison", label, sign, outcome.symbols, values)
        if outcome.value is None:
            return None
        left, result = self.symbol(outcome.symbol), self._value(outcome.value, outcome.dimension)
        return PrintedLine("given", self.language("result"), left, result=result)

    def maths(self, line: PrintedLine) -> Markup:
        """All of a line's mathematics, which may be none."""
        if not line.left and not line.symbols:
            return _NOTHING
        numbers = () if line.numbers == [line.result] else line.numbers
        return Markup(self.notation.display(line.left, line.symbols, numbers, line.result))

    def symbol(self, name: str) -> Markup:
        return Markup(self.notation.symbol(name))

    def _figure(self, sketch: Sketch) -> PrintedLine:
        say = self.language
        try:
            figure = sketch.describe(*sketch.arguments)
            kind = "drawing" if isinstance(figure, Drawing) and figure.to_scale else "figure"
            return PrintedLine(kind, say.text(figure.title), figure=svg_of(figure, say))
        except (Exception, SystemExit) as failure:  # a figure decides nothing
            cause = f"{type(failure).__name__}: {failure}"
            return PrintedLine("note", remark=say("figure_failed", cause=cause))

    def _relation(
        self, kind: str, label: str, sign: str, names: Sequence[str], values: Sequence[str]
    ) -> PrintedLine:
        row, between = self.notation.row, self.notation.operator(sign)
        symbols = row([self.notation.symbol(names[0]), between, self.notation.symbol(names[1])])
        return PrintedLine(kind, label, "", [symbols], [row([values[0], between, values[1]])])

    def _total(self, total: Total) -> PrintedLine:
        equation, notation = total.equation, self.notation
        plan = layout(equation, notation, self.language.mark)
        term = notation.row(plan.symbols)
        table = self._table(equation.parameters, total.rows)
        is_lone = len(total.rows) == 1 and not any(plan.template)
        if any(plan.template):  # a bare symbol would only repeat its own column
            dimension = equation.dimension
            terms = [self._cell(equation.function(*values), dimension) for _, values in total.rows]
            heading = Markup(term) if len(plan.slots) < 4 else self.symbol(f"{equation.name}_i")
            table = PrintedTable(
                [*table.columns, (heading, unit_text(dimension.shown_unit))],
                [(name, [*cells, t]) for (name, cells), t in zip(table.rows, terms, strict=True)],
            )
        summed = list(plan.symbols)
        if plan.is_sum:
            is_tall = "frac" in term
            summed[0] = notation.row([notation.bracket("(", is_tall), summed[0]])
            summed[-1] = notation.row([summed[-1], notation.bracket(")", is_tall)])
        summed[0] = notation.row([notation.operator("∑"), summed[0]])
        return PrintedLine(
            "total",
            self.language(equation.label),
            self.symbol(equation.name),
            summed,
            result=self._result(total.result, equation.dimension),
            remark=table.rows[0][0] if is_lone else "",
            table=table if total.rows and not is_lone else None,
        )

    def _table(
        self, columns: Sequence[Symbol], rows: Sequence[tuple[object, Sequence[float]]]
    ) -> PrintedTable:
        dimensions = [column.dimension for column in columns]
        return PrintedTable(
            [(self.symbol(c.name), unit_text(self.language.unit(c.dimension))) for c in columns],
            [
                (self.language.text(name), list(map(self._cell, values, dimensions)))
                for name, values in rows
            ],
        )

    def _cell(self, value: float, dimension: Dimension) -> str:
        return str(rounded(value / dimension.shown_size, self.language.mark))

    def _formula(
        self, formula: Formula, arguments: Sequence[float], figures: int
    ) -> tuple[Sequence[str], Sequence[str], int]:
        plan, numbers = layout(formula, self.notation, self.language.mark), []
        for index, place in plan.slots:
            value, dimension = arguments[index], formula.parameters[index].dimension
            if formula.empirical:
                dimension = _as_held(dimension)
            piece = self._value(value, dimension, figures)
            if (value < 0 and place != FREE) or (
                place == BASE and (dimension.shown_unit or rounded(value, ".", figures).exponent)
            ):
                piece = self.notation.fenced(piece)
            numbers.append(piece)
        return plan.symbols, plan.filled(numbers), _width(plan)

    def _value(self, value: float, dimension: Dimension, figures: int = FIGURES) -> str:
        key = value, dimension, figures
        if (markup := self._values.get(key)) is None:
            number = rounded(value / dimension.shown_size, self.language.mark, figures)
            markup = self._values[key] = self.notation.number(number, self.language.unit(dimension))
        return markup

    def _result(self, value: float, dimension: Dimension, empirical: bool = False) -> str:
        shown = self._value(value, dimension)
        if empirical and dimension.shown_size != 1:
            held = self._value(value, _as_held(dimension))
            return self.notation.row([held, self.notation.operator("="), shown])
        return shown


def _width(plan: Layout) -> int:
    return ceil(plan.widest) + 2 if plan.widest > _PRINTED_EMS else 0


@cache
def _as_held(dimension: Dimension) -> Dimension:
    return dimension._replace(shown_unit=dimension.unit, shown_size=1.0)
