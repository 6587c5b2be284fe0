"""Guessing how wide a formula prints, before its numbers or its font are known."""

import ast

from komposit_core.calculation.equation import Formula

_OPERATOR, _BRACKETS, _NUMBER, _POWER_OF_TEN, _LETTER = 1.3, 1.0, 3.0, 2.2, 0.55
_OFTEN_LARGE = ("mm3", "mm4", "mm6", "mm3/m", "mm4/m")


def printed_width(node: ast.expr, formula: Formula, with_symbols: bool) -> float:
    """In ems, and erring on the wide side."""

    def width(node: ast.expr) -> float:
        match node:
            case ast.Name(name) if with_symbols or name not in formula.arguments:
                return 0.5 + 0.35 * len(formula.renames.get(name, name))
            case ast.Name(name):
                dimension = formula.parameters[formula.arguments.index(name)].dimension
                is_large = dimension.unit in _OFTEN_LARGE or (
                    formula.empirical and dimension.shown_size > 1
                )
                return _NUMBER + _POWER_OF_TEN * is_large + 0.7 * len(dimension.shown_unit)
            case ast.Constant(value):
                return _LETTER * len(repr(value))
            case ast.BinOp(left, ast.Div(), right):
                return max(width(left), width(right)) + 0.4
            case ast.BinOp(base, ast.Pow(), power):
                return width(base) + _BRACKETS + 0.7 * width(power)
            case ast.BinOp(left, ast.Mult(), right):
                return (
                    width(left)
                    + width(right)
                    + _OPERATOR
                    + _BRACKETS
                    * sum(
                        isinstance(getattr(side, "op", None), ast.Add | ast.Sub)
                        for side in (left, right)
                    )
                )
            case ast.Call(_, arguments):
                return 2.6 + sum(width(each) + 0.5 for each in arguments)
        parts = [width(each) for each in ast.iter_child_nodes(node) if isinstance(each, ast.expr)]
        return sum(parts) + _OPERATOR * max(len(parts) - 1, 1)

    return width(node)
