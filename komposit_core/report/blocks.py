"""A member's working, in blocks that are numbered so that paper can refer to them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from komposit_core.calculation.dimensions import new_tuple
from komposit_core.calculation.working import Block
from komposit_core.engine.results import CheckResult
from komposit_core.report.escaping import as_markup
from komposit_core.report.working import PrintedLine, Printer


class BlockView(NamedTuple):
    """The working of a check, or a part that checks share."""

    anchor: Markup
    number: int
    title: str
    check_id: str
    """Empty for a part."""
    uses: Sequence["BlockView"]
    lines: Sequence[PrintedLine]
    tags: dict[str, None]
    """Those of every check that rests on it."""


def check_anchor(owner: str, check_id: str) -> Markup:
    # An id holds only letters, digits, single hyphens and a slash.
    return as_markup(f"{owner}-{check_id.replace('/', '--')}")


def tag_of(check: CheckResult) -> str:
    """What the filter goes by."""
    return check.code + ":" + check.status


class Working:
    """Unless it `repeats`, it shows once a figure or a part that comes out the same again."""

    def __init__(self, anchor: str, checks: Iterable[CheckResult], repeats: bool) -> None:
        self._anchor, self._repeats = anchor, repeats
        self._checks = {check.working: check for check in checks}
        self._views: dict[Block, BlockView] = {}
        self._parts: dict[str, list[tuple[list[PrintedLine], BlockView]]] = {}
        self._count = 0
        self.figures: dict[Markup, PrintedLine] = {}
        self.assumptions: dict[str, dict[str, None]] = {}
        """The codes that make each."""

    def number_of(self, check: CheckResult) -> int:
        return view.number if (view := self._views.get(check.working)) else 0

    def add(self, code: str, blocks: Sequence[Block], printer: Printer) -> Iterator[BlockView]:
        for block in blocks:
            lines = printer.lines(block)
            for line in lines:
                if line.kind == "assumption":
                    self.assumptions.setdefault(line.remark, {})[code] = None
            uses = {}
            for used in block.uses:
                if view := self._views.get(used):
                    uses[view.number] = view
            if check := self._checks.get(block):
                if check.outcome and (last := printer.outcome(check.outcome)):
                    lines.append(last)
                title = printer.language.pick(check.clause.title)
                view = self._view(block, title, check.id, uses, lines)
                _mark(view, tag_of(check))
                yield view
            elif lines or uses:
                title = printer.language.words[block.name]
                if twin := self._twin(title, uses, lines):
                    self._views[block] = twin
                else:
                    view = self._view(block, title, "", uses, lines)
                    self._parts.setdefault(title, []).append((lines, view))
                    yield view

    def _twin(
        self, title: str, uses: Mapping[int, BlockView], lines: list[PrintedLine]
    ) -> BlockView | None:
        for its_lines, view in () if self._repeats else self._parts.get(title, ()):
            if its_lines == lines and [used.number for used in view.uses] == list(uses):
                return view
        return None

    def _view(
        self,
        block: Block,
        title: str,
        check_id: str,
        uses: Mapping[int, BlockView],
        lines: list[PrintedLine],
    ) -> BlockView:
        self._count += 1
        shown = []
        for line in lines:
            figure = line.figure
            if not figure or self.figures.setdefault(figure, line) is line or self._repeats:
                shown.append(line)
        anchor = check_anchor(self._anchor, check_id or str(self._count))
        view = self._views[block] = new_tuple(
            BlockView, (anchor, self._count, title, check_id, list(uses.values()), shown, {})
        )
        return view


def _mark(view: BlockView, tag: str) -> None:
    if tag not in view.tags:
        view.tags[tag] = None
        for used in view.uses:
            _mark(used, tag)
