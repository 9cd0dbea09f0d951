"""How equations and drawings enter the HTML: as MathML and SVG for a screen, or as empty boxes for print."""

import re
from abc import ABC, abstractmethod
from html import escape

from ..typeset.boxes import MM, Box, Path, Run
from ..typeset.breaking import INDENT, SIZE, Line, break_lines
from ..typeset.display import stack_lines
from ..typeset.fonts import font
from ..typeset.layout import Typesetter
from ..typeset.markup import inline_html, mathml
from ..typeset.tree import Display, Math, row

TEXT_WIDTH = 165 * MM
TEXT_SIZE = 10.5


class Medium(ABC):
    style_sheet: str

    def __init__(self) -> None:
        self.typesetter = Typesetter()

    def inline(self, math: Math) -> str:
        return inline_html(math, self._stacked)

    def equation(self, display: Display) -> str:
        return self._lines(break_lines(display, TEXT_WIDTH, self.typesetter))

    @abstractmethod
    def drawing(self, box: Box) -> str: ...

    @abstractmethod
    def _stacked(self, math: Math) -> str: ...

    @abstractmethod
    def _lines(self, lines: list[Line]) -> str: ...


class Print(Medium):
    """WeasyPrint reserves each box; `boxes` holds what is then painted there, by the element's id."""

    style_sheet = "print.css"

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, Box] = {}

    def _reserve(self, box: Box, tag: str, kind: str, style: str = "") -> str:
        name = f"paint-{len(self.boxes)}"
        self.boxes[name] = box
        shrink = min(1, TEXT_WIDTH / (box.width or 1))
        size = f"width:{box.width * shrink:.2f}pt;height:{box.height * shrink:.2f}pt{style}"
        return f'<{tag} class="{kind}" id="{name}" style="{size}"></{tag}>'

    def with_unique_ids(self, html: str) -> str:
        """A template may print one piece twice, but a box is found by its id."""
        seen: set[str] = set()

        def unique(found: re.Match[str]) -> str:
            name = found[0] if found[0] not in seen else f"paint-{len(self.boxes)}"
            self.boxes[name] = self.boxes[found[0]]
            seen.add(name)
            return name

        return re.sub(
            r'(?<= id=")paint-[0-9]+(?=" style)',
            lambda found: unique(found) if found[0] in self.boxes else found[0],
            html,
        )

    def drawing(self, box: Box) -> str:
        return self._reserve(box, "div", "drawing")

    def _stacked(self, math: Math) -> str:
        box = self.typesetter.box(math, TEXT_SIZE, inline=True)
        return self._reserve(box, "span", "stacked", f";vertical-align:{-box.descent:.2f}pt")

    def _lines(self, lines: list[Line]) -> str:
        return "".join(self._reserve(box, "div", "equation") for box in stack_lines(lines, TEXT_WIDTH, self.typesetter))


class Screen(Medium):
    style_sheet = "screen.css"

    def drawing(self, box: Box) -> str:
        marks = "".join(_svg_mark(x, box.ascent - y, mark) for x, y, mark in box.marks())
        size = f'width="{box.width:.1f}pt" viewBox="0 0 {box.width:.1f} {box.height:.1f}"'
        return f'<svg class="drawing" role="img" {size} stroke-linecap="round" stroke-linejoin="round">{marks}</svg>'

    def _stacked(self, math: Math) -> str:
        return f"<math>{mathml(math)}</math>"

    def _lines(self, lines: list[Line]) -> str:
        def math(part: Math) -> str:
            return f'<math displaystyle="true">{mathml(part)}</math>'

        column = lines[0].indent
        cells = []
        for line in lines:
            tag = f'<span class="tag">{self.inline(line.tag)}</span>' if line.tag else ""
            body = (
                f'<span style="padding-left:{max(0, line.indent - column) / SIZE:.1f}em">{math(line.body)}{tag}</span>'
            )
            cells.append(f"<span>{math(line.head or row())}</span>{body}")
        return f'<div class="equation lines" style="padding-left:{INDENT / SIZE:.0f}em">{"".join(cells)}</div>'


def _svg_mark(x: float, y: float, mark: Run | Path) -> str:
    if isinstance(mark, Run):
        width = sum(glyph.advance for char in mark.text if (glyph := font(mark.font).glyph(char))) * mark.size
        slant = ' font-style="italic"' if mark.font == "italic" else ""
        place = f'transform="matrix(1 0 0 {mark.stretch:.3g} {x:.2f} {y:.2f})" textLength="{width:.2f}"'
        return f'<text {place} font-size="{mark.size:.2f}"{slant}>{escape(mark.text).replace(" ", "&#160;")}</text>'
    points = " ".join(f"{x + px:.2f},{y - py:.2f}" for px, py in mark.points)
    fill = "none" if mark.fill is None else "#" + f"{round(mark.fill * 255):02x}" * 3
    stroke = f' stroke="#000" stroke-width="{mark.weight}"' if mark.weight else ""
    dashes = f' stroke-dasharray="{" ".join(map(str, mark.dashes))}"' if mark.dashes else ""
    return f'<{"polygon" if mark.closed else "polyline"} points="{points}" fill="{fill}"{stroke}{dashes}/>'
