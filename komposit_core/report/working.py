"""Lines of working, ready for a template. Mathematics is `Markup`; all else is plain text."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from komposit_core.calculation.dimensions import Dimension
from komposit_core.calculation.equation import Formula, Symbol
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
from komposit_core.report.language import Language
from komposit_core.report.layout import BASE, OPERAND, layout
from komposit_core.report.notation import Notation
from komposit_core.report.numbers import FIGURES, figures_to_tell_apart, rounded, unit_text

Pieces = Sequence[Markup]


class PrintedTable(NamedTuple):
    columns: Sequence[tuple[Markup, str]]
    """(symbol, unit)"""
    rows: Sequence[tuple[str, Sequence[str]]]


class PrintedLine(NamedTuple):
    """`left = symbols = numbers = result`, with whichever of those the line has."""

    kind: str
    label: str = ""
    left: Markup | None = None
    symbols: Pieces = ()
    numbers: Pieces = ()
    result: Markup | None = None
    remark: str = ""
    table: PrintedTable | None = None


class Printer:
    def __init__(self, notation: Notation, language: Language) -> None:
        self.notation, self.language = notation, language

    def line(self, line: Line) -> PrintedLine:
        say = self.language
        match line:
            case Step(equation, arguments, result):
                symbols, numbers = self._formula(equation, arguments, FIGURES)
                return PrintedLine(
                    "step",
                    say(equation.label),
                    self.symbol(equation.name),
                    symbols,
                    numbers,
                    self._result(result, equation.dimension, equation.empirical),
                    say("empirical") if equation.empirical else "",
                )
            case Given(symbol, value, note):
                label = say(symbol.label) if symbol.label else ""
                shown = self._result(value, symbol.dimension)
                return PrintedLine(
                    "given", label, self.symbol(symbol.name), (), (), shown, say.text(note)
                )
            case Branch(condition, arguments, holds):
                pairs = ((a, b) for a in arguments for b in arguments)
                figures = min(max(figures_to_tell_apart(*pair) for pair in pairs), 9)
                symbols, numbers = self._formula(condition, arguments, figures)
                answer = say("holds" if holds else "does_not_hold")
                return PrintedLine(
                    "branch", say(condition.label), None, symbols, numbers, None, answer
                )
            case Total():
                return self._total(line)
            case Table(title, columns, rows):
                return PrintedLine("table", say.text(title), table=self._table(columns, rows))
            case Balance(left, left_value, right, right_value):
                values = [
                    self._value(left_value, left.dimension),
                    self._value(right_value, right.dimension),
                ]
                return self._relation(
                    "balance", say("balance"), "=", (left.name, right.name), values
                )
            case Sketch(describe, inputs):
                return PrintedLine("figure", say.text(describe(*inputs).title))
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
        result = self._result(outcome.value, outcome.dimension)
        return PrintedLine(
            "given", self.language("result"), self.symbol(outcome.symbol), result=result
        )

    def symbol(self, name: str) -> Markup:
        return Markup(self.notation.symbol(name))

    def _relation(
        self, kind: str, label: str, sign: str, names: Sequence[str], values: Sequence[str]
    ) -> PrintedLine:
        row, between = self.notation.row, self.notation.operator(sign)
        symbols = row([self.symbol(names[0]), between, self.symbol(names[1])])
        numbers = [Markup(values[0]), Markup(row([between, values[1]]))]
        return PrintedLine(kind, label, None, [Markup(symbols)], numbers)

    def _total(self, total: Total) -> PrintedLine:
        equation, notation = total.equation, self.notation
        plan = layout(equation, notation, self.language.mark)
        term = notation.row(plan.symbols)
        table = self._table(equation.parameters, total.rows)
        if any(plan.template):  # a bare symbol would only repeat its own column
            dimension = equation.dimension
            terms = [self._cell(equation.function(*values), dimension) for _, values in total.rows]
            heading = Markup(term) if len(plan.slots) < 4 else self.symbol(f"{equation.name}_i")
            table = PrintedTable(
                [*table.columns, (heading, unit_text(dimension.shown_unit))],
                [(name, [*cells, t]) for (name, cells), t in zip(table.rows, terms, strict=True)],
            )
        summand = notation.fenced(term) if len(plan.symbols) > 1 else term
        summed = notation.row([notation.operator("∑"), summand])
        return PrintedLine(
            "total",
            self.language(equation.label),
            self.symbol(equation.name),
            [Markup(summed)],
            result=self._result(total.result, equation.dimension),
            table=table,
        )

    def _table(
        self, columns: Sequence[Symbol], rows: Sequence[tuple[object, Sequence[float]]]
    ) -> PrintedTable:
        dimensions = [column.dimension for column in columns]
        return PrintedTable(
            [(self.symbol(c.name), unit_text(c.dimension.shown_unit)) for c in columns],
            [
                (self.language.text(name), list(map(self._cell, values, dimensions)))
                for name, values in rows
            ],
        )

    def _cell(self, value: float, dimension: Dimension) -> str:
        return str(rounded(value / dimension.shown_size, self.language.mark))

    def _formula(
        self, formula: Formula, arguments: Sequence[float], figures: int
    ) -> tuple[Pieces, Pieces]:
        plan, numbers = layout(formula, self.notation, self.language.mark), []
        for index, place in plan.slots:
            value, dimension = arguments[index], formula.parameters[index].dimension
            if formula.empirical:
                dimension = _as_held(dimension)
            number = rounded(value / dimension.shown_size, self.language.mark, figures)
            piece = self.notation.number(number, dimension.shown_unit)
            is_compound = bool(dimension.shown_unit or number.exponent)
            if (value < 0 and place in (OPERAND, BASE)) or (is_compound and place == BASE):
                piece = self.notation.fenced(piece)
            numbers.append(piece)
        return list(map(Markup, plan.symbols)), list(map(Markup, plan.filled(numbers)))

    def _value(self, value: float, dimension: Dimension, figures: int = FIGURES) -> str:
        number = rounded(value / dimension.shown_size, self.language.mark, figures)
        return self.notation.number(number, dimension.shown_unit)

    def _result(self, value: float, dimension: Dimension, empirical: bool = False) -> Markup:
        shown = self._value(value, dimension)
        if empirical and dimension.shown_size != 1:
            held = self._value(value, _as_held(dimension))
            shown = self.notation.row([held, self.notation.operator("="), shown])
        return Markup(shown)


def _as_held(dimension: Dimension) -> Dimension:
    return dimension._replace(shown_unit=dimension.unit, shown_size=1.0)
