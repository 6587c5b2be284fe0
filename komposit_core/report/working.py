"""Lines of working, ready for a template."""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from operator import truediv
from typing import NamedTuple

from markupsafe import Markup

from komposit_core.calculation.dimensions import Dimension, new_tuple
from komposit_core.calculation.equation import Symbol
from komposit_core.calculation.figures import Drawing, Figure
from komposit_core.calculation.outcome import Comparison, Outcome
from komposit_core.calculation.phrases import Text
from komposit_core.calculation.working import (
    AnyCondition,
    AnyEquation,
    Balance,
    Block,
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
from komposit_core.report.layout import Pieces, as_held, layout
from komposit_core.report.notation import Notation
from komposit_core.report.numbers import (
    FIGURES,
    digits_and_exponent,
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
    """Its mathematics is `left = symbols = numbers = result`, with whichever of those it has."""

    kind: str
    label: str = ""
    maths: Markup = _NOTHING
    remark: str = ""
    table: PrintedTable | None = None
    width: int = 0
    """In ems, of a formula that needs the whole width of the page."""
    figure: Markup | None = None
    sides: tuple[Sequence[str], Sequence[str], str] = (), (), ""
    """The symbols, numbers and result of a formula, for tests to read back."""


class Printer:
    def __init__(self, notation: Notation, language: Language) -> None:
        self.notation, self.language = notation, language
        self._values: dict[float, tuple[Dimension, int, str]] = {}

    def line(self, line: Line) -> PrintedLine:
        return _METHODS[type(line)](self, *line)

    def lines(self, block: Block) -> list[PrintedLine]:
        return [
            self._step(entry[1], entry[2], entry[3])  # most are, and this call is the quicker
            if entry[0] is Step
            else _METHODS[entry[0]](self, *entry[1:])
            for entry in block.entries
        ]

    def outcome(self, outcome: Outcome) -> PrintedLine | None:
        if isinstance(outcome, Comparison):
            demand, capacity, dimension, names = outcome[:4]
            figures = FIGURES if outcome.passes else figures_to_tell_apart(demand, capacity)
            left = self._value(demand, dimension, figures)
            right = self._value(capacity, dimension, figures)
            sign = "≤" if demand <= capacity else ">"
            label = self.language.words["demand_against_capacity"]
            return self._relation("comparison", label, names, left, sign, right)
        if outcome.value is None:
            return None
        maths = self._stated(outcome.symbol, outcome.value, outcome.dimension)
        return PrintedLine("given", self.language("result"), maths)

    def _step(
        self, equation: AnyEquation, arguments: Sequence[float], result: float
    ) -> PrintedLine:
        notation, say = self.notation, self.language
        left, dimension, symbols, slots, width = _of_equation(equation, notation, say.mark)
        label, remark = (
            say.words[equation.label],
            say.words["empirical"] if equation.empirical else "",
        )
        shown = self._value(result, dimension)
        if equation.empirical and dimension.shown_size != 1:
            held = self._value(result, as_held(dimension))
            shown = notation.row([held, notation.operator("="), shown])
        numbers = self._substituted(slots, arguments, FIGURES)
        is_repeated = numbers[0] == shown and len(numbers) == 1
        maths = as_markup(notation.display(left, symbols, () if is_repeated else numbers, shown))
        fields = "step", label, maths, remark, None, width, None, (symbols, numbers, shown)
        return new_tuple(PrintedLine, fields)

    def _branch(
        self, condition: AnyCondition, arguments: Sequence[float], holds: bool
    ) -> PrintedLine:
        say, pairs = self.language, pairwise(sorted(arguments))
        figures = max((figures_to_tell_apart(*pair) for pair in pairs), default=FIGURES)
        plan = layout(condition, self.notation, say.mark)
        numbers = self._substituted(plan.numbers, arguments, min(figures, 9))
        maths = as_markup(self.notation.display("", plan.symbols, numbers, ""))
        label, answer = say.words[condition.label], say.words["holds" if holds else "does_not_hold"]
        sides = plan.symbols, numbers, ""
        return PrintedLine("branch", label, maths, answer, None, plan.width, None, sides)

    def _given(self, symbol: Symbol, value: float, note: Text | None) -> PrintedLine:
        label = self.language.words[symbol.label] if symbol.label else ""
        maths = self._stated(symbol.name, value, symbol.dimension)
        return PrintedLine("given", label, maths, self.language.text(note))

    def _stated(self, name: str, value: float, dimension: Dimension) -> Markup:
        shown = self._value(value, dimension)
        return as_markup(self.notation.display(self.notation.symbol(name), (), (), shown))

    def _balance(
        self, left: Symbol, left_value: float, right: Symbol, right_value: float
    ) -> PrintedLine:
        first = self._value(left_value, left.dimension)
        second = self._value(right_value, right.dimension)
        label = self.language("balance")
        return self._relation("balance", label, (left.name, right.name), first, "=", second)

    def _note(self, text: Text, is_assumption: bool) -> PrintedLine:
        kind = "assumption" if is_assumption else "note"
        return PrintedLine(kind, "", _NOTHING, self.language.text(text))

    def _figure(self, describe: Callable[..., Figure], arguments: Sequence[object]) -> PrintedLine:
        say = self.language
        try:
            figure = describe(*arguments)
            kind = "drawing" if isinstance(figure, Drawing) and figure.to_scale else "figure"
            return PrintedLine(kind, say.text(figure.title), figure=svg_of(figure, say))
        except (Exception, SystemExit) as failure:  # a figure decides nothing
            cause = f"{type(failure).__name__}: {failure}"
            return PrintedLine("note", remark=say("figure_failed", cause=cause))

    def _relation(
        self, kind: str, label: str, names: Sequence[str], left: str, sign: str, right: str
    ) -> PrintedLine:
        notation = self.notation
        symbols = (_related(notation, names[0], sign, names[1]),)
        numbers = (notation.row((left, notation.operator(sign), right)),)
        maths = as_markup(notation.display("", symbols, numbers, ""))
        fields = kind, label, maths, "", None, 0, None, (symbols, numbers, "")
        return new_tuple(PrintedLine, fields)

    def _total(self, equation: AnyEquation, rows: Sequence[Row], result: float) -> PrintedLine:
        notation = self.notation
        is_bare, summed, columns, sizes = _summation(equation, notation, self.language)
        remark, table = "", None
        if len(rows) == 1 and is_bare:
            remark = self.language.text(rows[0][0])
        elif rows:
            if not is_bare:
                rows = [(name, (*values, equation.function(*values))) for name, values in rows]
            table = new_tuple(PrintedTable, (columns, self._rows(rows, sizes)))
        shown = self._value(result, equation.dimension)
        maths = as_markup(notation.display(notation.symbol(equation.name), summed, (), shown))
        label = self.language.words[equation.label]
        fields = "total", label, maths, remark, table, 0, None, (summed, (), shown)
        return new_tuple(PrintedLine, fields)

    def _table(self, title: Text, columns: Sequence[Symbol], rows: Sequence[Row]) -> PrintedLine:
        headings = [_heading(column, self.notation, self.language) for column in columns]
        sizes = [column.dimension.shown_size for column in columns]
        table = PrintedTable(headings, self._rows(rows, sizes))
        return PrintedLine("table", self.language.text(title), table=table)

    def _rows(self, rows: Sequence[Row], sizes: Sequence[float]) -> list[tuple[str, Markup]]:
        text, cells, mark = self.language.text, self.notation.cells, self.language.mark
        return [
            (text(name), as_markup(cells(number_texts(tuple(map(truediv, values, sizes)), mark))))
            for name, values in rows
        ]

    def _substituted(self, pieces: Pieces, arguments: Sequence[float], figures: int) -> list[str]:
        numbers = []
        for piece, slots in pieces:
            for index, dimension, place, after in slots:
                value = arguments[index]
                number = self._value(value, dimension, figures)
                if place != FREE and (
                    value < 0
                    or (
                        place == BASE
                        and (dimension.shown_unit or rounded(value, ".", figures).exponent)
                    )
                ):
                    number = self.notation.fenced(number)
                piece = f"{piece}{number}{after}"
            numbers.append(piece)
        return numbers

    def _value(self, value: float, dimension: Dimension, figures: int = FIGURES) -> str:
        """Kept, since most results are used again by later steps."""
        kept = self._values.get(value)
        if kept and kept[0] is dimension and kept[1] == figures:
            return kept[2]
        say = self.language
        digits, exponent = digits_and_exponent(value / dimension.shown_size, say.mark, figures)
        markup = self.notation.number(digits, exponent, say.unit(dimension))
        self._values[value] = dimension, figures, markup
        return markup


_METHODS: dict[type, Callable[..., PrintedLine]] = {
    Step: Printer._step,
    Branch: Printer._branch,
    Given: Printer._given,
    Total: Printer._total,
    Table: Printer._table,
    Balance: Printer._balance,
    Note: Printer._note,
    Sketch: Printer._figure,
}
"""Each takes the fields of its kind of line."""


@cache
def _of_equation(
    equation: AnyEquation, notation: Notation, mark: str
) -> tuple[str, Dimension, Sequence[str], Pieces, int]:
    """What no argument changes: the left side, dimension, symbols, slots and width."""
    plan, left = layout(equation, notation, mark), notation.symbol(equation.name)
    return left, equation.dimension, plan.symbols, plan.numbers, plan.width


def _heading(column: Symbol, notation: Notation, say: Language) -> tuple[Markup, str]:
    return as_markup(notation.symbol(column.name)), unit_text(say.unit(column.dimension))


@lru_cache(maxsize=1024)
def _summation(
    equation: AnyEquation, notation: Notation, say: Language
) -> tuple[bool, Sequence[str], Sequence[tuple[Markup, str]], Sequence[float]]:
    """Whether a term is one symbol, the pieces of its sum, and each column with its unit's size."""
    plan = layout(equation, notation, say.mark)
    term = notation.row(plan.symbols)
    columns = [_heading(each, notation, say) for each in equation.parameters]
    sizes = [each.dimension.shown_size for each in equation.parameters]
    if not plan.is_bare:  # a bare symbol would only repeat its own column
        sizes.append(equation.dimension.shown_size)
        heading = term if plan.slot_count < 4 else notation.symbol(f"{equation.name}_i")
        columns.append((as_markup(heading), unit_text(equation.dimension.shown_unit)))
    summed = list(plan.symbols)
    if plan.is_sum:
        is_tall = "frac" in term
        summed[0] = notation.row([notation.bracket("(", is_tall), summed[0]])
        summed[-1] = notation.row([summed[-1], notation.bracket(")", is_tall)])
    summed[0] = notation.row([notation.operator("∑"), summed[0]])
    return plan.is_bare, summed, columns, sizes


@lru_cache(maxsize=1024)
def _related(notation: Notation, left: str, sign: str, right: str) -> str:
    return notation.row([notation.symbol(left), notation.operator(sign), notation.symbol(right)])
