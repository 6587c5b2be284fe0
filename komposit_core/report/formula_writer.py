"""Writing a formula's syntax tree as markup, with a slot for each argument."""

import ast
from collections.abc import Sequence

from komposit_core.calculation.equation import Formula
from komposit_core.report.notation import Notation
from komposit_core.report.numbers import rounded
from komposit_core.report.syntax import Unprintable, returned_expression
from komposit_core.report.widths import printed_width

# How tightly a piece binds. One that binds less tightly than its place needs gets brackets.
_EITHER, _BOTH, _RELATION, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(8)

_CHAINS: dict[type, int] = {
    ast.Or: _EITHER,
    ast.And: _BOTH,
    ast.Compare: _RELATION,
    ast.USub: _SUM,
    ast.Add: _SUM,
    ast.Sub: _SUM,
    ast.Mult: _PRODUCT,
}
_RELATIONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_FENCED = {"abs": "|", "ceil": "⌈", "floor": "⌊"}
_FUNCTION_NAMES = {"log": "ln", "atan": "arctan"}
TIMES = "\1"
"""Stands for · between symbols, and for × between numbers."""

# In ems.
_KEEP_WITHIN, _TOO_WIDE_FOR_A_PHONE, _TOO_WIDE_FOR_PAPER = 13.0, 19.0, 54.0

FREE, OPERAND, BASE = "f", "o", "b"
"""A slot's place: an operand is bracketed if negative, and a base unless it is a plain number."""

Piece = tuple[str, float]
"""Markup, and its width."""


class FormulaWriter:
    """Writes slots for both sides, which differ here only in where their lines break."""

    def __init__(self, formula: Formula, notation: Notation, mark: str) -> None:
        self.formula, self.notation, self.mark = formula, notation, mark
        self.with_symbols = self.is_sum = self.is_unprintable = False
        self._written: dict[tuple[ast.expr, int, str], list[str]] = {}
        self._separator = notation.operator(";" if mark == "," else ",")

    def whole(self, with_symbols: bool) -> list[Piece]:
        self.with_symbols = with_symbols
        try:
            node = returned_expression(self.formula.source.__code__)
            pieces = self._broken(node, _EITHER, FREE)
            self.is_sum = _binding_of_chain(node) == _SUM
        except Unprintable:
            self.is_unprintable = True
            # All that is certain is which function ran, and on what.
            arguments: list[ast.expr] = [ast.Name(name) for name in self.formula.arguments]
            pieces = self._broken_call(self.formula.source.__name__, arguments)
        kept = pieces[:1]
        for markup, width in pieces[1:]:
            if kept[-1][1] + width < _KEEP_WITHIN or not self.notation.wraps:
                kept[-1] = (self._joined(kept[-1][0], markup), kept[-1][1] + width)
            else:
                kept.append((markup, width))
        return kept

    def _joined(self, *markup: str) -> str:
        return "".join(markup) if self.notation.wraps else self.notation.row(markup)

    def _broken(self, node: ast.expr, binding: int, place: str) -> list[Piece]:
        """As `_within`, but what is too wide for a line is split before its operators."""
        width = printed_width(node, self.formula, self.with_symbols)
        if width > _TOO_WIDE_FOR_A_PHONE and self.notation.wraps:
            match node:
                case ast.Call(ast.Name("min" | "max" as name), arguments, []):
                    return self._broken_call(name, arguments)
            if width > _TOO_WIDE_FOR_PAPER and (opened := self._opened(node)):
                return opened if binding <= _SUM else self._bracketed("", opened, [node])
            if operands := self._operands(node, place):
                if _binding_of_chain(node) < binding:
                    return self._bracketed("", self._broken(node, _EITHER, FREE), [node])
                broken = []
                for sign, operand, needs, its_place in operands:
                    (markup, its_width), *others = self._broken(operand, needs, its_place)
                    before = self.notation.operator(sign) if sign else ""
                    broken += [(before + markup, its_width + 1.3 * bool(sign)), *others]
                return broken
        return [(self._joined(*self._within(node, binding, place)), width)]

    def _opened(self, node: ast.expr) -> list[Piece]:
        """A root, a fraction or a power, written along the line so that it can break."""

        def bracketed(inside: ast.expr, name: str = "") -> list[Piece]:
            return self._bracketed(name, self._broken(inside, _EITHER, FREE), [inside])

        match node:
            case ast.Call(ast.Name("sqrt"), [inside], []):
                return bracketed(inside, "√")
            case ast.BinOp(above, ast.Div(), below):
                (markup, width), *others = bracketed(below)
                return [
                    *bracketed(above),
                    (self.notation.operator("/") + markup, width + 1),
                    *others,
                ]
            case ast.BinOp(base, ast.Pow(), power):
                *others, (markup, width) = bracketed(base)
                closing = self.notation.bracket(")", _is_tall([base]))
                raised = self.notation.power(closing, self._write(power))
                return [*others, (markup.removesuffix(closing) + raised, width + 1)]
        return []

    def _broken_call(self, name: str, arguments: Sequence[ast.expr]) -> list[Piece]:
        if not self.notation.wraps or not arguments:
            return [(self._call(name, arguments), 0.0)]
        inside: list[Piece] = []
        for argument in arguments:
            if inside:
                inside[-1] = (inside[-1][0] + self._separator, inside[-1][1] + 0.5)
            inside += self._broken(argument, _EITHER, FREE)
        return self._bracketed(name, inside, arguments)

    def _bracketed(self, name: str, inside: list[Piece], nodes: Sequence[ast.expr]) -> list[Piece]:
        is_tall = _is_tall(nodes)
        opening = (self.notation.word(name) if name else "") + self.notation.bracket("(", is_tall)
        inside[0] = (opening + inside[0][0], inside[0][1] + 0.7 + 0.6 * len(name))
        inside[-1] = (inside[-1][0] + self.notation.bracket(")", is_tall), inside[-1][1] + 0.7)
        return inside

    def _operands(self, node: ast.expr, place: str) -> list[tuple[str, ast.expr, int, str]]:
        """Of a chain written along the line: (sign, operand, the binding it needs, its place)."""
        match node:
            case ast.UnaryOp(ast.USub(), operand):
                return [("−", operand, _PRODUCT, OPERAND)]
            case ast.BinOp(left, ast.Add() | ast.Sub() as op, right):
                sign = "+" if isinstance(op, ast.Add) else "−"
                return [("", left, _SUM, place), (sign, right, _PRODUCT, OPERAND)]
            case ast.BinOp(left, ast.Mult(), right):
                return [("", left, _PRODUCT, OPERAND), (TIMES, right, _PRODUCT, OPERAND)]
            case ast.Compare(first, operators, others) if (
                set(map(type, operators)) <= _RELATIONS.keys()
            ):
                signs = ["", *(_RELATIONS[type(operator)] for operator in operators)]
                return [(s, n, _SUM, FREE) for s, n in zip(signs, [first, *others], strict=True)]
            case ast.BoolOp(joiner, [first, *others]):
                sign = "∧" if isinstance(joiner, ast.And) else "∨"
                return [("", first, _RELATION, FREE), *((sign, n, _RELATION, FREE) for n in others)]
        return []

    def _write(self, node: ast.expr, binding: int = _EITHER, place: str = FREE) -> str:
        return self.notation.row(self._within(node, binding, place))

    def _within(self, node: ast.expr, binding: int, place: str) -> list[str]:
        if (pieces := self._written.get((node, binding, place))) is None:
            pieces, own = self._pieces(node, place)
            if own < binding:
                pieces = [self.notation.fenced(self._write(node))]
            self._written[node, binding, place] = pieces
        return pieces

    def _pieces(self, node: ast.expr, place: str) -> tuple[list[str], int]:
        notation = self.notation
        match node:
            case ast.Name(name):
                if name == "pi" and name not in self.formula.arguments:
                    return [notation.symbol("pi")], _ATOM
                return [f"\0{self.formula.arguments.index(name)}{place}\0"], _ATOM
            case ast.Constant(int(value) | float(value)):
                number = rounded(value, self.mark, 15)
                return [notation.number(*number)], _PRODUCT if number.exponent else _ATOM
            case ast.BinOp(left, ast.Div(), right):
                return [notation.fraction(self._write(left), self._write(right))], _FRACTION
            case ast.BinOp(base, ast.Pow(), power) | ast.Call(ast.Name("pow"), [base, power], []):
                return [notation.power(self._write(base, _ATOM, BASE), self._write(power))], _POWER
            case ast.Call(ast.Name("sqrt"), [inside], []):
                return [notation.root(self._write(inside))], _POWER
            case ast.Call(ast.Name(name), [inside], []) if name in _FENCED:
                return [notation.fenced(self._write(inside), _FENCED[name])], _ATOM
            case ast.Call(ast.Name(name), arguments, []):
                return [self._call(_FUNCTION_NAMES.get(name, name), arguments)], _POWER
        pieces = []
        for sign, operand, needs, its_place in self._operands(node, place):
            pieces += [notation.operator(sign)] if sign else []
            pieces += self._within(operand, needs, its_place)
        if not pieces:
            raise Unprintable
        return pieces, _binding_of_chain(node)

    def _call(self, name: str, arguments: Sequence[ast.expr]) -> str:
        notation = self.notation
        inside = [piece for each in arguments for piece in (self._separator, self._write(each))][1:]
        return notation.row([notation.word(name), notation.fenced(notation.row(inside or [""]))])


def _is_tall(nodes: Sequence[ast.expr]) -> bool:
    return any(isinstance(each, ast.Div) for node in nodes for each in ast.walk(node))


def _binding_of_chain(node: ast.expr) -> int:
    return _CHAINS.get(type(getattr(node, "op", node)), _ATOM)
