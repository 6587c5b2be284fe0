"""Compiling the built-in templates to direct Python. Those of firms and plugins never come here."""

from collections.abc import Iterable
from typing import Any

from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame, MacroRef


def joined(output: Iterable[str | list[str]]) -> str:
    pieces: list[str] = []
    for each in output:
        if isinstance(each, list):
            pieces += each
        else:
            pieces.append(each)
    return "".join(pieces)


class DirectCode(CodeGenerator):
    """Leaves out jinja2's general dispatch, which took a fifth of a report's time."""

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        # Our templates write a.b only for attributes, never for a["b"].
        self.visit(node.node, frame)
        self.write(f".{node.attr}")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        if forward_caller or node.dyn_args or node.dyn_kwargs or node.kwargs:
            super().visit_Call(node, frame, forward_caller=forward_caller)
            return
        if isinstance(node.node, nodes.Name) and node.node.name == "say":
            self.visit(node.node, frame)
            self.write(".words[")
            self.visit(node.args[0], frame)
            self.write("]")
            return
        # Nothing that they call asks for jinja2's context.
        self.visit(node.node, frame)
        self.write("(")
        for argument in node.args:
            self.visit(argument, frame)
            self.write(", ")
        self.write(")")

    def visit_FilterBlock(self, node: nodes.FilterBlock, frame: Frame) -> None:
        """`{% filter string %}` yields its pieces as a list, so a page is joined only once."""
        if node.filter.name != "string" or frame.buffer is not None:
            super().visit_FilterBlock(node, frame)
            return
        inner = frame.inner()
        inner.symbols.analyze_node(node)
        self.enter_frame(inner)
        self.buffer(inner)
        self.blockvisit(node.body, inner)
        self.writeline(f"yield {inner.buffer}")
        self.leave_frame(inner)

    def visit_Output(self, node: nodes.Output, frame: Frame) -> None:
        """Into a buffer piece by piece, since to append is quicker than to extend."""
        for children in [node.nodes] if frame.buffer is None else [[each] for each in node.nodes]:
            super().visit_Output(nodes.Output(children, lineno=children[0].lineno), frame)

    def macro_def(self, macro_ref: MacroRef, frame: Frame) -> None:
        """A macro with no defaults is called by position, so its bare function will do."""
        if macro_ref.node.defaults or macro_ref.accesses_caller:
            super().macro_def(macro_ref, frame)
        else:
            self.write("macro")

    def write_commons(self) -> None:
        super().write_commons()
        self.writeline("escaped = environment.escaped")

    # Should jinja2 drop these two, it calls `finalize` on everything: slower, and still escaped.
    def _output_child_pre(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        self.write("(printed if type(printed := ")

    def _output_child_post(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        self.write(") is Markup else escaped[printed])")
