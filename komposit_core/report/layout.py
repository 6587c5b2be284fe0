"""Laying out a formula from its syntax tree: once with symbols, once with slots for numbers."""

import ast
import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from komposit_core.calculation.equation import Formula
from komposit_core.report.notation import Notation
from komposit_core.report.numbers import rounded
from komposit_core.report.syntax import Unprintable, returned_expression

# How tightly a piece binds. One that binds less tightly than its place needs gets brackets.
_EITHER, _BOTH, _RELATION, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(8)

_RELATIONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_FENCED = {"abs": "|", "ceil": "⌈", "floor": "⌊"}
_FUNCTION_NAMES = {"log": "ln", "atan": "arctan"}
_SLOT = re.compile("\0(\\d+)([a-z])\0")
_BREAK = "\1"

FREE, OPERAND, BASE = "f", "o", "b"
"""A slot's place: an operand is bracketed if negative, and a base unless it is a plain number."""


class Layout(NamedTuple):
    """Each side is a list of pieces, between which a line may break."""

    symbols: Sequence[str]
    template: Sequence[str]
    slots: Sequence[tuple[int, str]]
    """(which argument, its place)"""

    def filled(self, numbers: Sequence[str]) -> list[str]:
        """The substitution, given the markup for each slot."""
        pieces = [""] * (2 * len(numbers) + 1)
        pieces[::2], pieces[1::2] = self.template, numbers
        return "".join(pieces).split(_BREAK)


@cache
def layout(formula: Formula, notation: Notation, mark: str) -> Layout:
    symbols = _Writer(formula, notation, mark, with_symbols=True).whole()
    parts = _SLOT.split(_BREAK.join(_Writer(formula, notation, mark, with_symbols=False).whole()))
    slots = [(int(index), place) for index, place in zip(parts[1::3], parts[2::3], strict=True)]
    return Layout(symbols, parts[::3], slots)


class _Writer:
    def __init__(self, formula: Formula, notation: Notation, mark: str, with_symbols: bool) -> None:
        self.formula, self.notation, self.mark = formula, notation, mark
        self.with_symbols = with_symbols

    def whole(self) -> list[str]:
        try:
            pieces = self._breakable(returned_expression(self.formula.source.__code__))
        except Unprintable:
            # All that is certain is which function ran, and on what.
            arguments = [ast.Name(name) for name in self.formula.arguments]
            return [self._call(self.formula.source.__name__, arguments)]
        return [self.notation.row(piece) for piece in pieces]

    def _breakable(self, node: ast.expr) -> list[list[str]]:
        """Split before each outermost operator."""
        pieces, _ = self._pieces(node, FREE)
        starts = {self.notation.operator(sign) for sign in "+−×·<≤>≥=≠∧∨"}
        groups: list[list[str]] = [[]]
        for piece in pieces:
            if piece in starts and groups[-1] and groups[-1][-1] not in starts:
                groups.append([])
            groups[-1].append(piece)
        return groups

    def _write(self, node: ast.expr, binding: int = _EITHER, place: str = FREE) -> str:
        return self.notation.row(self._within(node, binding, place))

    def _within(self, node: ast.expr, binding: int, place: str) -> list[str]:
        pieces, own = self._pieces(node, place)
        if own >= binding:
            return pieces
        return [self.notation.fenced(self.notation.row(self._pieces(node, FREE)[0]))]

    def _pieces(self, node: ast.expr, place: str) -> tuple[list[str], int]:
        notation, sign = self.notation, self.notation.operator
        match node:
            case ast.Name("pi") if "pi" not in self.formula.arguments:
                return [notation.symbol("pi")], _ATOM
            case ast.Name(name):
                index = self.formula.arguments.index(name)
                if self.with_symbols:
                    return [notation.symbol(self.formula.parameters[index].name)], _ATOM
                return [f"\0{index}{place}\0"], _ATOM
            case ast.Constant(int(value) | float(value)):
                number = rounded(value, self.mark, 15)
                return [notation.number(number)], _PRODUCT if number.exponent else _ATOM
            case ast.UnaryOp(ast.USub(), operand):
                return [sign("−"), *self._within(operand, _PRODUCT, OPERAND)], _SUM
            case ast.BinOp(left, ast.Add() | ast.Sub() as op, right):
                between = sign("+" if isinstance(op, ast.Add) else "−")
                after = self._within(right, _PRODUCT, OPERAND)
                return [*self._within(left, _SUM, place), between, *after], _SUM
            case ast.BinOp(left, ast.Mult(), right):
                between = sign("·" if self.with_symbols else "×")
                after = self._within(right, _PRODUCT, OPERAND)
                return [*self._within(left, _PRODUCT, OPERAND), between, *after], _PRODUCT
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
            case ast.Compare(first, operators, others) if (
                set(map(type, operators)) <= _RELATIONS.keys()
            ):
                pieces = self._within(first, _SUM, FREE)
                for operator, other in zip(operators, others, strict=True):
                    pieces += [sign(_RELATIONS[type(operator)]), *self._within(other, _SUM, FREE)]
                return pieces, _RELATION
            case ast.BoolOp(joiner, [first, *others]):
                between, binding = ("∧", _BOTH) if isinstance(joiner, ast.And) else ("∨", _EITHER)
                pieces = self._within(first, _RELATION, FREE)
                for other in others:
                    pieces += [sign(between), *self._within(other, _RELATION, FREE)]
                return pieces, binding
        raise Unprintable

    def _call(self, name: str, arguments: Sequence[ast.expr]) -> str:
        notation = self.notation
        separator = notation.operator(";" if self.mark == "," else ",")
        inside = [piece for each in arguments for piece in (separator, self._write(each))][1:]
        return notation.row([notation.word(name), notation.fenced(notation.row(inside or [""]))])
