"""Stacks the lines of a displayed equation into boxes as wide as the text. Bare measures are in em."""

from collections.abc import Iterator

from .boxes import DOT, Box, Path
from .breaking import SIZE, Line
from .layout import AXIS, Typesetter

_LINE_GAP = 0.42
# The least room that a line takes above and below its baseline.
_ASCENT = 0.78
_DESCENT = 0.26
# The dots that lead to an equation's number, in points.
_DOT_WEIGHT = 0.7
_DOT_PITCH = 4
# In points. A page can break between boxes, so that even a sum of hundreds of terms stays inside the margins.
MAX_BOX_HEIGHT = 220


def stack_lines(lines: list[Line], width: float, typesetter: Typesetter, size: float = SIZE) -> Iterator[Box]:
    """The lines in type of `size` points, one below another: in one box, or in several if they are many."""
    stack = Box(width)
    for line in lines:
        box = _line_box(line, width, typesetter, size)
        if stack.children and stack.descent + box.height > MAX_BOX_HEIGHT:
            yield stack
            stack = Box(width)
        gap = _LINE_GAP * size if stack.children else 0
        stack.put(box, 0, -(stack.descent + gap + box.ascent))
    yield stack


def _line_box(line: Line, width: float, typesetter: Typesetter, size: float) -> Box:
    box = Box(0, _ASCENT * size, _DESCENT * size)
    indent = line.indent * (size / SIZE)
    if line.head is not None:
        head = typesetter.box(line.head, size)
        box.put(head, indent - head.width)
    box.put(typesetter.box(line.body, size), indent)
    if line.tag is not None:
        _add_tag(box, typesetter.box(line.tag, size), width, size)
    return box


def _add_tag(line: Box, tag: Box, width: float, size: float) -> None:
    """Put an equation's number or verdict at the right margin, with dots up to it if there is room."""
    start = line.width + 0.8 * size
    end = width - tag.width - 0.5 * size
    if end - start > size:
        dots = Path([(end, 0), (start, 0)], weight=_DOT_WEIGHT, dashes=(DOT, _DOT_PITCH - DOT))
        line.children.append((0, AXIS * size, dots))
    line.put(tag, max(width - tag.width, line.width + 0.5 * size))
