"""Fills the gap that a tall block leaves at the foot of a page, by laying that one page out again."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from . import blocks
from .blocks import Stop

# A larger share of a page is filled if it can be. The books are held to a fifth.
MAX_GAP = 1 / 6
# A step or a table reads better whole, so it breaks only for a larger one.
MAX_GAP_BEFORE_BREAKING = 0.185
# How often the blocks of one page are moved or let break.
MAX_ROUNDS = 4
# A drawing is made this small to keep its place, and that small if nothing else can fill the page.
_SLIGHT_SCALES = (0.94,)
_LAST_SCALES = (0.88, 0.8)
# The space between the blocks of a page is scaled by this, if that lets one more fit.
_TIGHT_SPACING = 0.5


def _kind_at(children: list[Any], position: int) -> str:
    """The kind of the figure or the table that a block is, or that it introduces."""
    if position + 1 < len(children) and blocks.introduces(children[position], children[position + 1]):
        position += 1
    return blocks.float_kind(children[position])


class PageFiller:
    """`lay_out` makes the page afresh from the boxes under `root`, and says where the next page resumes."""

    def __init__(self, root: Any, lay_out: Callable[[], tuple[Any, Any]]) -> None:
        self._root = root
        self._lay_out = lay_out
        self._held_kinds: set[str] = set()
        self._has_moved = False
        self._remake()

    def _remake(self) -> None:
        self.page, self.resume_at = self._lay_out()
        self._stops = blocks.stops(self._root, self.resume_at)
        # A paragraph that must stay with a figure may have sent only its last lines over.
        self._is_in_paragraph = False
        for depth, (parent, position) in enumerate(self._stops):
            if parent.children[position].element_tag == "p":
                self._is_in_paragraph = depth + 1 < len(self._stops)
                del self._stops[depth + 1 :]
                break

    def fill(self) -> None:
        """Let what follows a figure or a table move up before it. Failing that, break the block or scale it."""
        self._tie_introduction()
        if not self._stops or not self._has_gap(self._stops[-1].parent):
            return
        parent = self._stops[-1].parent
        if self._shrink(parent.children[self._blocker()], _SLIGHT_SCALES):
            return
        ranks = {id(child): rank for rank, child in enumerate(parent.children)}
        for _ in range(MAX_ROUNDS):
            if not self._has_gap(parent) or not (self._hold_back(parent, ranks) or self._loosen(parent)):
                break
            self._remake()
        if self._has_gap(parent) and not self._shrink(parent.children[self._blocker()], _LAST_SCALES):
            self._squeeze(parent)
        if self._has_moved:
            self._put_back(parent, ranks)

    def _tie_introduction(self) -> None:
        """A template's own sentence goes over with the figure or the table that it points to."""
        if not self._stops:
            return
        parent, position = self._stops[-1]
        if position and blocks.introduces(parent.children[position - 1], parent.children[position]):
            blocks.restyle(parent.children[position - 1], break_after="avoid")
            self._remake()

    def _has_gap(self, parent: Any) -> bool:
        """Whether the page ends early between two children of `parent`, and not at the end of a chapter."""
        if not self._stops or self._stops[-1].parent is not parent:
            return False
        opening = parent.children[self._stops[-1].position]
        return opening.element_tag not in ("h1", "section", "main") and blocks.empty_share(self.page) > MAX_GAP

    def _blocker(self) -> int:
        """The position of the block that did not fit. Its heading or its sentence went over with it."""
        parent, position = self._stops[-1]
        while position + 1 < len(parent.children) and blocks.keeps_with_next(parent.children[position]):
            position += 1
        return position

    def _hold_back(self, parent: Any, ranks: dict[int, int]) -> bool:
        """Move the blocker to the next heading for now, with the later ones of its kind to keep their order."""
        start = self._blocker()
        children = list(parent.children)
        kind = blocks.float_kind(children[start])
        if not kind or kind in self._held_kinds:
            return False
        self._held_kinds.add(kind)
        if start > self._stops[-1].position and blocks.introduces(children[start - 1], children[start]):
            start -= 1
        end = start
        held: list[Any] = []
        passing: list[Any] = []
        group = held
        while end < len(children) and not blocks.is_barrier(children[end]):
            child = children[end]
            # A note stays with its table.
            if not blocks.keeps_with_previous(child):
                group = held if _kind_at(children, end) in self._held_kinds else passing
            # The sentence that concludes a chapter comes after all its tables.
            if child is children[-1] and blocks.is_sentence(child):
                break
            group.append(child)
            end += 1
        held.sort(key=lambda child: ranks[id(child)])
        moved = [*children[:start], *passing, *held, *children[end:]]
        if moved == children:
            return False
        parent.children = moved
        self._has_moved = True
        return True

    def _loosen(self, parent: Any) -> bool:
        """Let the blocker break. If it cannot, let the page end after the text that leads to it."""
        if blocks.empty_share(self.page) <= MAX_GAP_BEFORE_BREAKING:
            return False
        blocker = self._blocker()
        if blocks.let_break(parent.children[blocker]):
            return True
        leading = parent.children[self._stops[-1].position : blocker + 1]
        sentences = [
            box
            for box, following in pairwise(leading)
            if blocks.is_sentence(box) and not blocks.introduces(box, following)
        ]
        for sentence in sentences:
            blocks.restyle(sentence, break_after="auto")
        return bool(sentences)

    def _shrink(self, figure: Any, factors: tuple[float, ...]) -> bool:
        """Scale a figure by the first factor with which it fits the page, if there is one."""
        drawing = blocks.drawing_in(figure)
        if drawing is None:
            return False
        style = drawing.style
        room = blocks.empty_share(self.page) * self.page.height
        hopeful = [factor for factor in factors if factor * style["height"].value < room]
        for factor in hopeful:
            blocks.scale(drawing, factor)
            self._remake()
            if figure.element in self._elements_on_page():
                return True
            drawing.style = style
        if hopeful:
            self._remake()
        return False

    def _squeeze(self, parent: Any) -> None:
        """Set the page's blocks closer, and then its drawings smaller, if the blocker fits that way."""
        if blocks.empty_share(self.page) <= MAX_GAP_BEFORE_BREAKING:
            return
        end = self._blocker() + 1
        blocker = parent.children[end - 1]
        on_page = self._elements_on_page()
        # The first may have begun on the page before, which must stay as it is.
        placed = [box for box in parent.children[: self._stops[-1].position] if box.element in on_page][1:]
        boxes = [*placed, *parent.children[self._stops[-1].position : end]]
        drawings = [drawing for box in boxes if (drawing := blocks.drawing_in(box)) is not None]
        styles = [(box, box.style) for box in (*boxes, *drawings)]
        for factor in (1, *_LAST_SCALES) if drawings else (1,):
            for box in boxes:
                blocks.tighten(box, _TIGHT_SPACING)
            for drawing in drawings:
                blocks.scale(drawing, factor)
            self._remake()
            if blocker.element in self._elements_on_page():
                return
            for box, style in styles:
                box.style = style
        self._remake()

    def _elements_on_page(self) -> set[Any]:
        return {box.element for box in self.page.descendants()}

    def _stop_in(self, parent: Any) -> Stop | None:
        return next((stop for stop in self._stops if stop.parent is parent), None)

    def _put_back(self, parent: Any, ranks: dict[int, int]) -> None:
        """Restore the order of all that is not on the page, so that what was held back opens the next one."""
        stop = self._stop_in(parent)
        if stop and stop is self._stops[-1] and self._is_in_paragraph:
            # The last lines of a paragraph could keep a large figure off the next page too.
            blocks.restyle(parent.children[stop.position], break_inside="avoid")
            self._remake()
            stop = self._stop_in(parent)
        if stop is None:
            return
        children = list(parent.children)
        begun = stop.position
        if stop is not self._stops[-1] or self._is_in_paragraph:
            begun += 1
            while begun < len(children) and blocks.keeps_with_previous(children[begun]):
                begun += 1
        parent.children = [*children[:begun], *sorted(children[begun:], key=lambda child: ranks[id(child)])]
