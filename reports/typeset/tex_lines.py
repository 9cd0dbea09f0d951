"""Displayed TeX of several lines, whose `&` marks stand one below another."""

from .breaking import SIZE
from .layout import Typesetter
from .tex import read_tex_lines
from .tree import Display, Part, Sign, Space, row


def tex_displays(tex: str, typesetter: Typesetter) -> list[Display]:
    """An equation for each line. Space before the shorter left sides brings the right sides into line."""
    lines = read_tex_lines(tex)
    widths = [typesetter.box(head, SIZE).width for head, _ in lines]
    displays = []
    for (head, body), width in zip(lines, widths, strict=True):
        padding = (max(widths) - width) / SIZE
        items = row(body).items
        part = Part(body, None)
        if max(widths) and items and isinstance(items[0], Sign) and items[0].role == "relation":
            part = Part(row(*items[1:]), items[0])
        displays.append(Display(row(Space(padding), head) if padding else head, (part,)))
    return displays
