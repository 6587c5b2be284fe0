"""Lines of working, ready for a template."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise
from operator import truediv
from typing import NamedTuple

from markupsafe import Markup

from komposit_core.calculation.dimensions import Dimension, new_tuple
from komposit_core.calculation.equation import Symbol
from komposit_core.calculation.figures import Drawing
from komposit_core.calculation.outcome import Comparison, Outcome
from komposit_core.calculation.working import (
    AnyEquation,
    Balance,
    Branch,
    Given,
    Line,
    Note,
    Row,
    Sketch,
    Step,
    Table,
    Total,
)
from komposit_core.report.escaping import as_markup
from komposit_core.report.figures import svg_of
from komposit_core.report.formula_writer import BASE, FREE
from komposit_core.report.language import Language
from komposit_core.report.layout import Layout, as_held, layout
from komposit_core.report.notation import Notation
from komposit_core.report.numbers import (
    FIGURES,
    figures_to_tell_apart,
    number_texts,
    rounded,
    unit_text,
)

_NOTHING = Markup()


class PrintedTable(NamedTuple):
    columns: Sequence[tuple[Markup, str]]
    """(symbol, unit)"""
    rows: Sequence[tuple[str, Markup]]
    """(name, its cells)"""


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
        self._values = _Values(notation, language)

    def line(self, line: Line) -> PrintedLine:
        if isinstance(line, Step):  # most are, and `match` is slow
            return self._step(line)
        say = self.language
        match line:
            case Total():
                return self._total(line)
            case Given():
                symbol, value, note = line
                label = say.words[symbol.label] if symbol.label else ""
                left = self.notation.symbol(symbol.name)
                shown = self._value(value, symbol.dimension)
                return PrintedLine("given", label, left, (), (), shown, say.text(note))
            case Branch(condition, arguments, holds):
                pairs = pairwise(sorted(arguments))
                figures = max((figures_to_tell_apart(*pair) for pair in pairs), default=FIGURES)
                plan = layout(condition, self.notation, say.mark)
                symbols, width = plan.symbols, plan.width
                numbers = self._substituted(plan, arguments, min(figures, 9))
                label, answer = say(condition.label), say("holds" if holds else "does_not_hold")
                return PrintedLine("branch", label, "", symbols, numbers, "", answer, None, width)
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
            values = [self._values[demand, dimension, figures]]
            values.append(self._values[capacity, dimension, figures])
            sign = "≤" if demand <= capacity else ">"
            label = self.language.words["demand_against_capacity"]
            return self._relation("comparison", label, sign, outcome.symbols, values)
        if outcome.value is None:
            return None
        left, result = self.symbol(outcome.symbol), self._value(outcome.value, outcome.dimension)
        return PrintedLine("given", self.language("result"), left, result=result)

    def maths(self, line: PrintedLine) -> Markup:
        """All of a line's mathematics, which may be none."""
        left, symbols, numbers, result = line[2:6]
        if not left and not symbols:
            return _NOTHING
        if numbers and numbers[0] == result and len(numbers) == 1:
            numbers = ()
        return as_markup(self.notation.display(left, symbols, numbers, result))

    def symbol(self, name: str) -> Markup:
        return as_markup(self.notation.symbol(name))

    def _step(self, step: Step) -> PrintedLine:
        equation, arguments, result = step
        left, plan = _of_equation(equation, self.notation, self.language.mark)
        words = self.language.words
        label, remark = words[equation.label], words["empirical"] if equation.empirical else ""
        shown = self._values[result, (dimension := equation.dimension), FIGURES]
        if equation.empirical and dimension.shown_size != 1:
            held = self._value(result, as_held(dimension))
            shown = self.notation.row([held, self.notation.operator("="), shown])
        numbers = self._substituted(plan, arguments, FIGURES)
        fields = "step", label, left, plan.symbols, numbers, shown, remark, None, plan.width, None
        return new_tuple(PrintedLine, fields)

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
        symbols = _related(self.notation, names[0], sign, names[1])
        numbers = self.notation.row([values[0], self.notation.operator(sign), values[1]])
        fields = kind, label, "", [symbols], [numbers], "", "", None, 0, None
        return new_tuple(PrintedLine, fields)

    def _total(self, total: Total) -> PrintedLine:
        equation, rows, result = total
        plan, summed, columns = _summation(equation, self.notation, self.language)
        remark, table = "", None
        if len(rows) == 1 and plan.is_bare:
            remark = self.language.text(rows[0][0])
        elif rows:
            sizes = [each.dimension.shown_size for each in equation.parameters]
            if not plan.is_bare:
                sizes.append(equation.dimension.shown_size)
                rows = [(name, (*values, equation.function(*values))) for name, values in rows]
            table = PrintedTable(columns, self._rows(rows, sizes))
        label, left = self.language.words[equation.label], self.notation.symbol(equation.name)
        shown = self._values[result, equation.dimension, FIGURES]
        fields = "total", label, left, summed, (), shown, remark, table, 0, None
        return new_tuple(PrintedLine, fields)

    def _table(self, columns: Sequence[Symbol], rows: Sequence[Row]) -> PrintedTable:
        headings = [_heading(column, self.notation, self.language) for column in columns]
        sizes = [column.dimension.shown_size for column in columns]
        return PrintedTable(headings, self._rows(rows, sizes))

    def _rows(self, rows: Sequence[Row], sizes: Sequence[float]) -> list[tuple[str, Markup]]:
        text, cells, mark = self.language.text, self.notation.cells, self.language.mark
        return [
            (text(name), as_markup(cells(number_texts(tuple(map(truediv, values, sizes)), mark))))
            for name, values in rows
        ]

    def _substituted(self, plan: Layout, arguments: Sequence[float], figures: int) -> list[str]:
        values, numbers = self._values, []
        for first, slots in plan.numbers:
            piece = [first]
            for index, dimension, place, after in slots:
                value = arguments[index]
                number = values[value, dimension, figures]
                if (value < 0 and place != FREE) or (
                    place == BASE
                    and (dimension.shown_unit or rounded(value, ".", figures).exponent)
                ):
                    number = self.notation.fenced(number)
                piece += number, after
            numbers.append("".join(piece))
        return numbers

    def _value(self, value: float, dimension: Dimension, figures: int = FIGURES) -> str:
        return self._values[value, dimension, figures]


class _Values(dict[tuple[float, Dimension, int], str]):
    """Markup by (value, dimension, figures). Most results are used again by later steps."""

    def __init__(self, notation: Notation, language: Language) -> None:
        self._notation, self._say = notation, language

    def __missing__(self, key: tuple[float, Dimension, int]) -> str:
        (value, dimension, figures), say = key, self._say
        number = rounded(value / dimension.shown_size, say.mark, figures)
        markup = self[key] = self._notation.number(number, say.unit(dimension))
        return markup


@cache
def _of_equation(equation: AnyEquation, notation: Notation, mark: str) -> tuple[str, Layout]:
    return notation.symbol(equation.name), layout(equation, notation, mark)


def _heading(column: Symbol, notation: Notation, say: Language) -> tuple[Markup, str]:
    return as_markup(notation.symbol(column.name)), unit_text(say.unit(column.dimension))


@lru_cache(maxsize=1024)
def _summation(
    equation: AnyEquation, notation: Notation, say: Language
) -> tuple[Layout, Sequence[str], Sequence[tuple[Markup, str]]]:
    """The layout of a term, the pieces of its sum, and the columns of the table of terms."""
    plan = layout(equation, notation, say.mark)
    term = notation.row(plan.symbols)
    columns = [_heading(each, notation, say) for each in equation.parameters]
    if not plan.is_bare:  # a bare symbol would only repeat its own column
        heading = term if plan.slot_count < 4 else notation.symbol(f"{equation.name}_i")
        columns.append((as_markup(heading), unit_text(equation.dimension.shown_unit)))
    summed = list(plan.symbols)
    if plan.is_sum:
        is_tall = "frac" in term
        summed[0] = notation.row([notation.bracket("(", is_tall), summed[0]])
        summed[-1] = notation.row([summed[-1], notation.bracket(")", is_tall)])
    summed[0] = notation.row([notation.operator("∑"), summed[0]])
    return plan, summed, columns


@lru_cache(maxsize=1024)
def _related(notation: Notation, left: str, sign: str, right: str) -> str:
    return notation.row([notation.symbol(left), notation.operator(sign), notation.symbol(right)])
