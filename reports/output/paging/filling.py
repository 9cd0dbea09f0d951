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
# A heading and text that take more of a page than this are no mere lead-in.
MAX_LEAD_IN = 1 / 6
# Text that passed more tables than this would stand far from what it follows.
MAX_PASSED = 3
# In pixels: the most that is added between two blocks (5 mm), and what a caption and a sentence take.
MAX_EXTRA_SPACE = 19
_ROOM_AROUND_DRAWING = 85
_GAP_AFTER_SPREADING = 0.175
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
        """Close a gap at the foot of the page, and let no heading end it with only its lead-in."""
        self._tie_introduction()
        self._tie_opening(("h2", "h3"))
        if self._stops and self._has_gap(parent := self._stops[-1].parent):
            ranks = {id(child): rank for rank, child in enumerate(parent.children)}
            self._close_gap(parent, ranks)
            if self._has_moved:
                self._put_back(parent, ranks)
        # A chapter may start on the next page, whatever room that leaves.
        self._tie_opening(("h1",))

    def _close_gap(self, parent: Any, ranks: dict[int, int]) -> None:
        """Try the remedies in turn, from the one that a reader minds least."""
        if self._shrink(parent, _SLIGHT_SCALES):
            return
        self._hold_back(parent, ranks, blocks.is_barrier)
        remedies: list[Callable[[], object]] = [
            lambda: self._shrink(parent, _LAST_SCALES),
            lambda: self._squeeze(parent, (1,)),
            lambda: self._spread(parent, must_suffice=True),
            lambda: self._break_blocker(parent),
            lambda: self._squeeze(parent, _LAST_SCALES),
            lambda: self._bring_forward(parent),
            lambda: self._hold_back(parent, ranks, blocks.is_ending),
            # Another block may be the blocker now.
            lambda: self._squeeze(parent, (1,)),
            lambda: self._spread(parent, must_suffice=True),
            lambda: self._break_blocker(parent),
            lambda: self._release_sentences(parent),
            lambda: self._spread(parent, must_suffice=False),
        ]
        for remedy in remedies:
            if not self._has_gap(parent) or blocks.empty_share(self.page) <= MAX_GAP_BEFORE_BREAKING:
                return
            remedy()

    def _stranded_opening(self, headings: tuple[str, ...]) -> list[Any]:
        """Such a heading with its lead-in, if the page ends with them and that lead-in is short."""
        if not self._stops:
            return []
        parent, position = self._stops[-1]
        opening = blocks.opening_before(parent.children, position)
        if not opening or opening[0].element_tag not in headings:
            return []
        top = blocks.tops_on(self.page).get(opening[0].element, 0)
        is_short = 1 - blocks.empty_share(self.page) - top <= MAX_LEAD_IN
        return opening if is_short and top > MAX_LEAD_IN else []

    def _tie_opening(self, headings: tuple[str, ...]) -> None:
        """Make room for what a stranded heading leads to, or else send the heading over with that."""
        if not self._stranded_opening(headings):
            return
        self._squeeze(self._stops[-1].parent, (1,))
        if opening := self._stranded_opening(headings):
            parent, position = self._stops[-1]
            for box in opening:
                blocks.restyle(box, break_after="avoid", break_inside="avoid")
            if self._is_in_paragraph:
                blocks.restyle(parent.children[position], break_inside="avoid")
            self._remake()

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

    def _hold_back(self, parent: Any, ranks: dict[int, int], is_limit: Callable[[Any], bool]) -> None:
        """Let what follows a figure or a table move up before it, as far as a block that `is_limit`."""
        self._held_kinds.clear()
        while self._has_gap(parent) and self._move_blocker(parent, ranks, is_limit):
            self._remake()

    def _move_blocker(self, parent: Any, ranks: dict[int, int], is_limit: Callable[[Any], bool]) -> bool:
        """Move the blocker to the limit for now, with the later ones of its kind to keep their order."""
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
        while end < len(children) and not is_limit(children[end]):
            child = children[end]
            # A note stays with its table.
            if not blocks.keeps_with_previous(child):
                group = held if _kind_at(children, end) in self._held_kinds else passing
            # The sentence that concludes a chapter comes after all its tables.
            if child is children[-1] and blocks.is_sentence(child):
                break
            if group is passing and sum(bool(blocks.float_kind(box)) for box in held) > MAX_PASSED:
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

    def _break_blocker(self, parent: Any) -> None:
        """Let a step or a table break between its lines."""
        if blocks.let_break(parent.children[self._blocker()]):
            self._remake()

    def _release_sentences(self, parent: Any) -> None:
        """Let the page end after the text that leads to the blocker."""
        leading = parent.children[self._stops[-1].position : self._blocker() + 1]
        if blocks.is_barrier(leading[0]):
            leading = leading[2:]  # a heading keeps its first sentence, and that sentence what it leads to
        for box, following in pairwise(leading):
            if blocks.is_sentence(box) and not blocks.introduces(box, following):
                blocks.restyle(box, break_after="auto")
        self._remake()

    def _shrink(self, parent: Any, factors: tuple[float, ...]) -> bool:
        """If the blocker is a figure, scale it by the first factor with which it fits the page."""
        figure = parent.children[self._blocker()]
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

    def _placed(self, parent: Any) -> list[Any]:
        """The blocks of the page in order, with those of the chapters that end on it."""
        on_page = self._elements_on_page()
        outer = self._stops[-2] if len(self._stops) > 1 and parent.element_tag == "section" else None
        earlier = [box for box in outer.parent.children[: outer.position] if box.element in on_page] if outer else []
        boxes = [child for box in earlier if box.element_tag == "section" for child in box.children]
        boxes += parent.children[: self._stops[-1].position]
        return [box for box in boxes if box.element in on_page]

    def _squeeze(self, parent: Any, factors: tuple[float, ...]) -> None:
        """Set the page's blocks closer, with its drawings scaled by the first factor at which the blocker fits."""
        end = self._blocker() + 1
        blocker = parent.children[end - 1]
        # The first may have begun on the page before, which must stay as it is.
        boxes = [*self._placed(parent)[1:], *parent.children[self._stops[-1].position : end]]
        drawings = [drawing for box in boxes if (drawing := blocks.drawing_in(box)) is not None]
        if not drawings and 1 not in factors:
            return
        styles = [(box, box.style) for box in (*boxes, *drawings)]
        for factor in factors:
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

    def _spread(self, parent: Any, *, must_suffice: bool) -> None:
        """Share out some of the gap between the page's blocks, so that nothing need be broken."""
        pairs = [
            (above, box)
            for above, box in pairwise(self._placed(parent))
            if not blocks.keeps_with_next(above) and not blocks.keeps_with_previous(box)
        ]
        excess = (blocks.empty_share(self.page) - _GAP_AFTER_SPREADING) * self.page.height
        if not pairs or (must_suffice and excess > len(pairs) * MAX_EXTRA_SPACE):
            return
        for above, box in pairs:
            blocks.widen(above, box, min(excess / len(pairs), MAX_EXTRA_SPACE))
        self._remake()

    def _bring_forward(self, parent: Any) -> None:
        """Let a drawing that cannot wait stand earlier in its section, and the text that it displaces go over."""
        end = self._blocker() + 1
        children = list(parent.children)
        drawing = blocks.drawing_in(children[end - 1])
        position = self._stops[-1].position
        if drawing is None or any(map(blocks.is_barrier, children[position:end])):
            return
        start = end - 2 if end - 1 > position and blocks.introduces(children[end - 2], children[end - 1]) else end - 1
        needed = (drawing.style["height"].value + _ROOM_AROUND_DRAWING) / self.page.height
        tops = blocks.tops_on(self.page)
        for place in range(position - 1, 0, -1):
            above, box = children[place - 1 : place + 1]
            if above.element not in tops or blocks.is_barrier(box) or blocks.float_kind(box) == "figure":
                return
            is_tied = blocks.keeps_with_next(above) or blocks.keeps_with_previous(box) or blocks.introduces(above, box)
            if tops[box.element] + needed <= 1 and not is_tied:
                parent.children = [*children[:place], *children[start:end], *children[place:start], *children[end:]]
                self._remake()
                return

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
