"""Stacks the lines of a displayed equation into boxes as wide as the text."""

from collections.abc import Iterator

from .boxes import DOT, Box, Path
from .breaking import SIZE, Line
from .layout import AXIS, Typesetter

_LEADING = 0.42 * SIZE
# A page can break between boxes, so that even a sum of hundreds of terms stays inside the margins.
_TALLEST = 220


def stack_lines(lines: list[Line], width: float, typesetter: Typesetter) -> Iterator[Box]:
    stack = Box(width)
    for line in lines:
        box = _line_box(line, width, typesetter)
        if stack.children and stack.descent + box.height > _TALLEST:
            yield stack
            stack = Box(width)
        stack.put(box, 0, -(stack.descent + _LEADING * bool(stack.children) + box.ascent))
    yield stack


def _line_box(line: Line, width: float, typesetter: Typesetter) -> Box:
    box = Box(0, 0.78 * SIZE, 0.26 * SIZE)
    if line.head is not None:
        head = typesetter.box(line.head, SIZE)
        box.put(head, line.indent - head.width)
    box.put(typesetter.box(line.body, SIZE), line.indent)
    if line.tag is not None:
        tag = typesetter.box(line.tag, SIZE)
        start, end = box.width + 0.8 * SIZE, width - tag.width - 0.5 * SIZE
        if end - start > SIZE:
            box.children.append((0, AXIS * SIZE, Path([(end, 0), (start, 0)], weight=0.7, dashes=(DOT, 4 - DOT))))
        box.put(tag, max(width - tag.width, box.width + 0.5 * SIZE))
    return box
