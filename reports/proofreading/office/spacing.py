"""What stands between two cells of a line: nothing, a space within one calculation, or a wall."""

import re
import unicodedata
from collections.abc import Sequence

from ....calc.proofreading.content import CLOSE, OPEN, UNKNOWN, WALL, Text
from .grid import CLOSING, OPENING, RELATIONS, Cell, Grid
from .powers import is_script
from .texts import joined

_UNIT = re.compile(
    r"[(\[]? ?(?:(?:[kKMG]?N|[kKMG]?Pa|k?gf?|tf?|ton|[kcm]?m|s|sec|rad|deg|gal|k?[JW]|Hz|h|hr|min|k?Nm|Nmm|tfm|"
    r"kips?|ksi|psi|psf|lbs?|ft|in)(?![A-Za-z_'])|[%‰°度本個枚組基列段台面層回倍箇ヶケ連人日秒分])"
)
_COUNTER = re.compile("[ぁ-ヿ一-鿿]{1,4}")
_FUNCTION = re.compile(r"(?:sin|cos|tan|cot|sec|log|ln|exp|max|min|sqrt|abs)(?:[_^]⁅[^⁆]{1,4}⁆|\d)?$", re.IGNORECASE)
_FACTOR = re.compile(f"[{re.escape(OPENING)}{OPEN}√π{UNKNOWN}]|(?:sin|cos|tan|cot|log|ln|exp)")
_SYMBOL = re.compile(f"[A-Za-zＡ-Ｚａ-ｚΑ-ω]{{1,2}}(?:[_^]{OPEN}[^{CLOSE}]{{1,8}}{CLOSE}){{0,2}}")
_DASHES = ("-", "－", "−", "‐", "–", "/", "／")
# A gap of more characters than this parts two cells that no sign joins.
_WIDE_GAP = 3


def line_text(cells: Sequence[Cell], grid: Grid | None = None) -> Text:
    """The cells of a line as one text."""
    parts: list[Text | str] = []
    for cell, gap in zip(cells, gaps(cells, grid), strict=True):
        parts += [gap, cell.text]
    return joined(parts)


def gaps(cells: Sequence[Cell], grid: Grid | None = None) -> list[str]:
    """What stands before each cell of a line."""
    relations = [index for index, cell in enumerate(cells) if cell.has_relation]
    found = [""] if cells else []
    for index in range(1, len(cells)):
        left = cells[index - 1]
        right = cells[index]
        earlier = cells[index - 2] if index > 1 else None
        later = cells[index + 1] if index + 1 < len(cells) else None
        if grid and has_wall_between(left, right, grid):
            found.append(" " if _crosses_wall(earlier, left, right, later) else WALL)
        elif is_script(right):
            found.append("")
        elif _are_bound(left, right) or _belongs_after(left, right, later):
            found.append(" ")
        else:
            is_before_result = bool(relations) and index < relations[-1]
            found.append(" " if is_before_result and _may_be_one_side(earlier, left, right, later) else WALL)
    return found


def _are_bound(left: Cell, right: Cell) -> bool:
    """Whether a sign joins two cells. What was not read may be one."""
    return left.leads_on or right.follows_on or UNKNOWN in (left.text.characters, right.text.characters)


def has_wall_between(left: Cell, right: Cell, grid: Grid) -> bool:
    """Whether an upright border parts two cells."""
    return grid.has_wall(right.row, min(left.right, right.left), max(left.right, right.left))


def _crosses_wall(earlier: Cell | None, left: Cell, right: Cell, later: Cell | None) -> bool:
    """A line runs on through boxed cells where a sign stands between two others. A lone dash is an empty cell."""
    if left.text.characters in _DASHES or right.text.characters in _DASHES:
        return any(cell is not None and _is_sign(cell) for cell in (earlier, later))
    if left.is_number and later is not None and _is_sign(later) and _UNIT.match(_plain(right)):
        return True
    if _is_sign(right):
        return later is not None
    if _is_sign(left):
        return earlier is not None or left.has_relation
    return left.text.characters[-1] in RELATIONS or right.text.characters[0] in "=＝≒"


def _plain(cell: Cell) -> str:
    return unicodedata.normalize("NFKC", cell.text.characters[:20])


def _is_sign(cell: Cell) -> bool:
    characters = cell.text.characters
    return len(characters) == 1 and characters not in _DASHES and (cell.leads_on or cell.follows_on)


def _belongs_after(left: Cell, right: Cell, later: Cell | None) -> bool:
    """Whether a cell is the unit of the figure before it, or the argument of a function."""
    before = unicodedata.normalize("NFKC", left.text.characters[-20:])
    after = _plain(right)
    if _FUNCTION.search(before) or before[-1] in ",;" or after[0] in ",;":
        return True
    if not _ends_operand(before) or right.is_number:
        return False
    if not _UNIT.match(after):
        # A word between a figure and a sign of multiplication is what the figure counts.
        is_before_times = later is not None and later.text.characters in ("×", "÷")
        return left.is_number and is_before_times and _COUNTER.fullmatch(after) is not None
    # In `b = 2.0   t = 0.5`, the t is the next symbol.
    is_defined = right.has_relation or (later is not None and later.text.characters[0] in "=＝")
    return not (is_defined and right.start - left.end > right.size and after.rstrip("= ") in ("t", "h", "s", "g", "N"))


def _may_be_one_side(earlier: Cell | None, left: Cell, right: Cell, later: Cell | None) -> bool:
    """Two operands with no sign between them are not parted, since the second alone would be a false line."""
    if right.left - left.right > _WIDE_GAP * right.size or earlier is None or not earlier.leads_on:
        return False
    is_result = left.is_number and earlier.has_relation
    if _SYMBOL.fullmatch(right.text.characters):
        return later is not None and not (is_result and later.has_relation) and left.text.characters[-1] not in "：:"
    if not _ends_operand(left.text.characters):
        return False
    if _FACTOR.match(right.text.characters):
        return True
    return right.is_number and not (is_result and right.text.characters[0].isdigit())


def _ends_operand(characters: str) -> bool:
    return characters[-1].isdigit() or characters[-1] in CLOSING + CLOSE + "π"
