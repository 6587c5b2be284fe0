"""Working that many members share, such as the properties of a rolled section."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import TypeVar, TypeVarTuple, cast

from komposit_core.calculation.sheet import Sheet, copy_lines, open_block
from komposit_core.calculation.working import Block

Args = TypeVarTuple("Args")
T = TypeVar("T")


def reused(work: Callable[[Sheet, *Args], T]) -> Callable[[Sheet, *Args], T]:
    """Run `work` once for equal arguments, and show its lines on every sheet that asks.

    It must use no part and no option, and its arguments and result must be immutable.
    """

    @lru_cache(maxsize=512)
    def worked(*arguments: *Args) -> Block:
        sheet = Sheet()
        block = open_block(sheet, work.__name__)
        block.result = work(sheet, *arguments)
        if block.uses:
            raise TypeError(f"{work.__name__} uses a part, so it cannot be reused")
        return block

    @wraps(work)
    def shown(sheet: Sheet, /, *arguments: *Args) -> T:
        block = worked(*arguments)
        copy_lines(block, sheet)
        result: T = block.result
        return result

    return cast("Callable[[Sheet, *Args], T]", shown)
