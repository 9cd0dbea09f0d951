"""Joins the rows of one calculation that each repeat its symbol."""

from .statements import Side, Statement
from .tokens import symbol_key

# The result follows within this many statements.
MAX_DISTANCE = 2
MAX_SIDES = 8


class Unfinished:
    """The last equations that came to no figure."""

    def __init__(self) -> None:
        self._recent: list[list[Side]] = []

    def completed(self, statement: Statement) -> list[list[Side]]:
        """The equations of a statement, the first with what earlier rows said of its symbol."""
        first, *others = statement.equations()
        for index, earlier in enumerate(self._recent):
            if _goes_on(earlier, first):
                first = earlier[:MAX_SIDES] + first[1:]
                self._recent[index] = []
                break
        is_unfinished = len(first) > 1 and not others and all(side.figure is None for side in first)
        self._recent = [first if is_unfinished else [], *self._recent][:MAX_DISTANCE]
        return [first, *others]


def _goes_on(earlier: list[Side], sides: list[Side]) -> bool:
    if not earlier or len(sides) < 2 or not sides[0].text or symbol_key(earlier[0].text) != symbol_key(sides[0].text):
        return False
    # A second calculation in figures is that of another case.
    return sides[1].figure is not None or not any(side.is_arithmetic for side in earlier)
