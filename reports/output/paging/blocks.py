"""What the page breaker needs to know of WeasyPrint's boxes, and the changes that it makes to them."""

import re
from typing import Any, NamedTuple

_AVOIDING = ("avoid", "avoid-page")
# The boxes whose children stand one below another.
_STACKS = ("BlockBox", "TableBox", "TableRowGroupBox")
# Nothing is moved past these, which end a chapter or a page.
_ENDINGS = {"warnings", "references", "page-break"}
_HEADINGS = ("h1", "h2", "h3")
# A step of so few lines stays whole. The fast layout, which knows the heights, goes by those.
MAX_UNBROKEN_LINES = 7
# A wider margin than this many pixels (6 mm) is a house style's wish, and stays as it is.
MAX_TIGHTENED_MARGIN = 22.7
_BETWEEN_SENTENCES = re.compile(r"。\s*\S|\.\s+[A-Z]")


class Stop(NamedTuple):
    """The block with which the next page opens, as the child of `parent` at `position`."""

    parent: Any
    position: int


def stops(root: Any, resume_at: Any) -> list[Stop]:
    """Where a page ends, from the outermost block to the innermost. All but the last lie on both pages."""
    found = []
    parent = root
    while resume_at and len(resume_at) == 1 and type(parent).__name__ in _STACKS:
        ((position, resume_at),) = resume_at.items()
        if position >= len(parent.children):
            break
        found.append(Stop(parent, position))
        parent = parent.children[position]
    return found


def empty_share(page: Any) -> float:
    """The share of a page's text area that is left empty at its foot."""
    box = page.children[0]
    while type(box).__name__ in _STACKS and (flowing := [child for child in box.children if child.is_in_normal_flow()]):
        box = flowing[-1]
    used = box.border_box_y() + box.border_height() - page.content_box_y()
    return float(1 - used / max(1, page.height))


def _classes(box: Any) -> set[str]:
    return set() if box.element is None else set(box.element.get("class", "").split())


def float_kind(box: Any) -> str:
    """Whether a block is a "figure" or a "table". These are cited by number, so they may stand a little later."""
    if box.element_tag == "figure":
        return "figure"
    if box.element_tag != "div":
        return ""
    # Tables may stand side by side in one block.
    has_table = any(element.get("class", "").split()[:1] == ["table"] for element in (box.element, *box.element))
    return "table" if has_table else ""


def is_ending(box: Any) -> bool:
    """Whether a block ends a chapter or a page, so that nothing may ever be moved past it."""
    breaks = {box.style["break_before"], box.style["break_after"]} - {"auto", *_AVOIDING}
    return bool(breaks or _classes(box) & _ENDINGS or box.element_tag in ("section", "main", "h1"))


def is_barrier(box: Any) -> bool:
    """Whether a figure or a table would leave its section by passing a block."""
    # An author's text is one block, with its headings inside.
    has_heading = box.element is not None and any(element.tag in _HEADINGS for element in box.element.iter())
    return has_heading or is_ending(box)


def opening_before(children: list[Any], position: int) -> list[Any]:
    """The heading and the paragraphs before a block, if nothing else stands between them and it."""
    start = position
    while start and children[start - 1].element_tag == "p":
        start -= 1
    if start and children[start - 1].element_tag in _HEADINGS and not is_ending(children[position]):
        return list(children[start - 1 : position])
    return []


def tops_on(page: Any) -> dict[Any, float]:
    """By element, how far down the text area each block on a page begins, as a share of its height."""
    tops: dict[Any, float] = {}
    for box in page.descendants():
        if type(box).__name__ in _STACKS:
            tops.setdefault(box.element, (box.border_box_y() - page.content_box_y()) / max(1, page.height))
    return tops


def introduces(box: Any, following: Any) -> bool:
    """Whether a block is a single sentence that points to the figure or the table that follows it."""
    if not is_sentence(box) or not float_kind(following):
        return False
    if "introduction" in _classes(box):
        return True
    targets = {f"#{element.get('id')}" for element in (following.element, *following.element)}
    is_linked = any(link.get("href") in targets for link in box.element.iter("a"))
    return is_linked and not _BETWEEN_SENTENCES.search("".join(box.element.itertext()))


def keeps_with_next(box: Any) -> bool:
    return box.style["break_after"] in _AVOIDING


def keeps_with_previous(box: Any) -> bool:
    return box.style["break_before"] in _AVOIDING


def is_sentence(box: Any) -> bool:
    """Whether a block is running text, and no kind of heading."""
    return box.element_tag == "p" and _classes(box) <= {"introduction"}


def restyle(box: Any, **properties: object) -> None:
    """Boxes may share a style, so the box gets a copy."""
    box.style = box.style.copy()
    for name, value in properties.items():
        box.style[name] = value


def let_break(box: Any) -> bool:
    """Let a step or a table break between its lines. Returns whether that changed anything."""
    if box.element_tag == "figure" or type(box).__name__ not in _STACKS or _is_short_step(box):
        return False
    changes = [let_break(child) for child in box.children]
    if box.style["break_inside"] in _AVOIDING:
        restyle(box, break_inside="auto")
        return True
    return any(changes)


def _is_short_step(box: Any) -> bool:
    if "step" not in _classes(box) or box.element.find("*[@class='rows']") is not None:
        return False
    lines = sum(len(block.findall(".//tr")) or 1 for block in box.element)
    return lines <= MAX_UNBROKEN_LINES


def drawing_in(figure: Any) -> Any:
    """The box that is reserved for a figure's drawing, or None if it has none of a fixed size."""
    if figure.element_tag != "figure":
        return None
    for child in figure.children:
        units = {getattr(child.style[side], "unit", None) for side in ("width", "height")}
        if "drawing" in _classes(child) and units == {"px"}:
            return child
    return None


def tighten(box: Any, factor: float) -> None:
    """Scale the space above and below a block."""
    margins = {side: box.style[side] for side in ("margin_top", "margin_bottom")}
    for side, length in margins.items():
        if getattr(length, "unit", None) == "px" and 0 < length.value <= MAX_TIGHTENED_MARGIN:
            restyle(box, **{side: length._replace(value=length.value * factor)})


def widen(above: Any, box: Any, extra: float) -> None:
    """Add so many pixels to the space between two blocks."""
    margins = (above.style["margin_bottom"], box.style["margin_top"])
    if all(getattr(length, "unit", None) == "px" for length in margins):
        widest = max(length.value for length in margins)
        restyle(box, margin_top=margins[1]._replace(value=widest + extra))


def scale(drawing: Any, factor: float) -> None:
    """The painter fits the drawing to its box."""
    sides = {side: drawing.style[side] for side in ("width", "height")}
    restyle(drawing, **{side: length._replace(value=length.value * factor) for side, length in sides.items()})
