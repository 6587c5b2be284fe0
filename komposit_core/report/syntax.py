"""The syntax tree of the expression that a formula returns."""

import ast
import linecache
from functools import cache
from types import CodeType


class Unprintable(Exception):
    """The formula's source is missing, has changed, or is more than one plain expression."""


@cache
def returned_expression(code: CodeType) -> ast.expr:
    last = max(filter(None, (end for _, end, _, _ in code.co_positions())), default=0)
    lines = linecache.getlines(code.co_filename)[code.co_firstlineno - 1 : last]
    if len(lines) > 1 and lines[0].startswith("@") and lines[1].startswith("def "):
        del lines[0]  # the decorator, which is most of the parsing
    source = "".join(lines)
    if source[:1].isspace():
        from textwrap import dedent

        source = dedent(source)
    try:
        [function] = ast.parse(source).body
    except (SyntaxError, ValueError):
        raise Unprintable from None
    if not isinstance(function, ast.FunctionDef) or function.name != code.co_name:
        raise Unprintable
    match function.body[1:] if ast.get_docstring(function) else function.body:
        case [ast.Return(value=ast.expr() as expression)] if _compiles_to(function, code):
            return expression
    raise Unprintable


def _compiles_to(function: ast.FunctionDef, code: CodeType) -> bool:
    """Guards against a source file that was edited after it was imported."""
    # Neither decorators nor annotations are part of the function's own code.
    function.decorator_list, function.returns = [], None
    for parameter in function.args.args:
        parameter.annotation = None
    module = compile(ast.Module([function], []), "", "exec", dont_inherit=True)
    for again in module.co_consts:
        if isinstance(again, CodeType) and again.co_name == code.co_name:
            facts = ("co_code", "co_consts", "co_names", "co_varnames")
            return all(getattr(again, fact) == getattr(code, fact) for fact in facts)
    return False
