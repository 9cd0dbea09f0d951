"""How equations and drawings enter the HTML. For print they are empty boxes, which are painted later."""

import re
from abc import ABC, abstractmethod

from ..typeset.boxes import MM, Box
from ..typeset.breaking import Line, break_lines
from ..typeset.display import stack_lines
from ..typeset.layout import Typesetter
from ..typeset.markup import inline_html
from ..typeset.tree import Display, Math

TEXT_WIDTH = 165 * MM
TEXT_SIZE = 10.5
# Starts the id of a box to which nothing links.
UNNAMED = "paint-"


class Medium(ABC):
    style_sheet: str
    # Whether a chapter bears its id, by which the preview keeps its place.
    names_chapters = False

    def __init__(self) -> None:
        self.typesetter = Typesetter()
        # Whether the author has a style sheet or HTML templates of their own.
        self.is_restyled = False

    def inline(self, math: Math) -> str:
        return inline_html(math, self._stacked)

    def traced(self, html: str, step: str) -> str:
        """What stands for the value of a step, in a medium where the reader can follow it."""
        return html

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

    def reserve(self, box: Box, tag: str, kind: str, style: str = "", name: str | None = None) -> str:
        name = name or f"{UNNAMED}{len(self.boxes)}"
        self.boxes[name] = box
        shrink = min(1, TEXT_WIDTH / (box.width or 1))
        size = f"width:{box.width * shrink:.2f}pt;height:{box.height * shrink:.2f}pt{style}"
        return f'<{tag} class="{kind}" id="{name}" style="{size}"></{tag}>'

    def with_unique_ids(self, html: str) -> str:
        """A template may print one piece twice, but a box is found by its id."""
        seen: set[str] = set()

        def unique(found: re.Match[str]) -> str:
            if found[0] not in self.boxes:
                return found[0]
            name = found[0] if found[0] not in seen else f"{UNNAMED}{len(self.boxes)}"
            self.boxes[name] = self.boxes[found[0]]
            seen.add(name)
            return name

        return re.sub(rf'(?<= id="){UNNAMED}[0-9]+(?=" style)', unique, html)

    def drawing(self, box: Box) -> str:
        return self.reserve(box, "div", "drawing")

    def _stacked(self, math: Math) -> str:
        box = self.typesetter.box(math, TEXT_SIZE, inline=True)
        return self.reserve(box, "span", "stacked", f";vertical-align:{-box.descent:.2f}pt")

    def _lines(self, lines: list[Line]) -> str:
        return "".join(self.reserve(box, "div", "equation") for box in stack_lines(lines, TEXT_WIDTH, self.typesetter))
