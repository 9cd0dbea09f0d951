"""Equations as MathML and drawings as SVG, for a browser."""

from html import escape

from ..typeset.boxes import Box, Path, Run
from ..typeset.breaking import INDENT, SIZE, Line
from ..typeset.fonts import font
from ..typeset.markup import mathml, step_attribute
from ..typeset.tree import Fenced, Math, Text, row
from .medium import Medium


class Screen(Medium):
    style_sheet = "screen.css"
    names_chapters = True

    def inline(self, math: Math) -> str:
        """A single value can be followed from its unit as well as from its digits."""
        steps = {
            item.step for item in row(math.body if isinstance(math, Fenced) else math).items if isinstance(item, Text)
        } - {""}
        html = super().inline(math)
        return self.traced(html, steps.pop()) if len(steps) == 1 else html

    def traced(self, html: str, step: str) -> str:
        return f"<span{step_attribute(step)}>{html}</span>"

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
