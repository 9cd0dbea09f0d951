"""Rewrites as SVG text the labels that only a browser or their editor would draw: HTML, and Inkscape's flowed text."""

import re
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple
from unicodedata import east_asian_width
from xml.etree.ElementTree import Element, SubElement

from .svg_styles import declarations
from .svg_tree import SVG, local_name

_BLOCKS = ("div", "p", "li", "tr", "h1", "h2", "h3", "h4", "h5", "h6", "br", "flowPara", "flowDiv")
_UNSEEN = ("style", "title", "desc", "flowRegion", "annotation")
# In em: the pitch of lines, the depth of the baseline in one, and the size and shifts of scripts.
_PITCH = 1.2
_BASELINE = 0.95
_SCRIPT_SIZE = 0.75
_SHIFTS = {"sub": 0.25, "sup": -0.4}
_PIXELS = {"pt": 4 / 3, "mm": 96 / 25.4}
# A box this narrow is only the point to which draw.io ties a label.
_POINT_WIDTH = 2
_SHARES = {"start": 0.0, "center": 0.5, "end": 1.0}
_ANCHORS = {0.0: "start", 0.5: "middle", 1.0: "end"}
_WORD = re.compile(r"[!-~]+ ?|.", re.DOTALL)


@dataclass(frozen=True)
class _Look:
    size: float = 12.0
    family: str = ""
    colour: str = ""
    background: str = ""
    is_bold: bool = False
    is_italic: bool = False
    wraps: bool = True
    shift: float = 0.0


class _Word(NamedTuple):
    text: str
    look: _Look

    @property
    def width(self) -> float:
        """Roughly, since it serves only to break lines and to size a background."""
        return self.look.size * sum(1 if east_asian_width(char) in "WF" else 0.52 for char in self.text)


class _Box(NamedTuple):
    """Where a label stands. `across` and `down` are 0 for one at the start of the box, and 1 for one at its end."""

    left: float
    top: float
    width: float
    height: float
    across: float
    down: float


def rewrite_labels(root: Element) -> None:
    """Turn each such label into a group of plain `text` elements."""
    for label in [element for element in root.iter() if local_name(element) in ("foreignObject", "flowRoot")]:
        box = _box_of(label)
        paragraphs: list[list[_Word]] = [[]]
        _gather(label, _Look(), paragraphs)
        lines = [line for words in paragraphs if words for line in _wrapped(words, box.width)]
        label.tag = f"{SVG}g"
        label.attrib = {key: label.attrib[key] for key in ("transform", "style") if key in label.attrib}
        label.text = None
        label[:] = []
        _write_lines(label, lines, box)


def _length(text: str | None, otherwise: float = 0.0) -> float:
    found = re.fullmatch(r"\s*(-?\d{1,9}(?:\.\d+)?)(px|pt|mm|)\s*", text or "")
    return float(found[1]) * _PIXELS.get(found[2], 1) if found else otherwise


def _share(alignment: str) -> float:
    alignment = alignment.replace("right", "end").replace("middle", "center")
    return next((share for word, share in _SHARES.items() if word in alignment), 0.0)


def _box_of(label: Element) -> _Box:
    frame = next(label.iter(f"{SVG}rect"), label) if local_name(label) == "flowRoot" else label
    left, top, width, height = (_length(frame.get(key)) for key in ("x", "y", "width", "height"))
    styles = [declarations(element) for element in label.iter()]
    flexible = next((style for style in styles if style.get("display") == "flex"), None)
    if flexible is None:
        alignments = [style["text-align"] for style in styles if "text-align" in style]
        return _Box(left, top, width, height, _share(alignments[-1] if alignments else ""), 0.0)
    return _Box(
        left + _length(flexible.get("margin-left")),
        top + _length(flexible.get("padding-top")),
        _length(flexible.get("width"), width),
        _length(flexible.get("height"), height),
        _share(flexible.get("justify-content", "")),
        _share(flexible.get("align-items", "")),
    )


def _look_of(element: Element, outer: _Look) -> _Look:
    style = element.attrib | declarations(element)
    tag = local_name(element)
    look = _Look(
        _length(style.get("font-size")) or outer.size,
        style.get("font-family") or style.get("face") or outer.family,
        style.get("color") or style.get("fill") or outer.colour,
        style.get("background-color") or outer.background,
        outer.is_bold or tag in ("b", "strong") or style.get("font-weight") == "bold",
        outer.is_italic or tag in ("i", "em") or style.get("font-style") == "italic",
        style["white-space"] != "nowrap" if "white-space" in style else outer.wraps,
        outer.shift,
    )
    if tag in _SHIFTS:
        return replace(look, size=look.size * _SCRIPT_SIZE, shift=look.shift + _SHIFTS[tag] * look.size)
    return look


def _gather(element: Element, outer: _Look, paragraphs: list[list[_Word]]) -> None:
    """Add an element's words to the last paragraph. A block starts a new one."""
    look = _look_of(element, outer)
    is_block = local_name(element) in _BLOCKS
    if is_block:
        paragraphs.append([])
    _add_words(element.text, look, paragraphs[-1])
    for child in element:
        if local_name(child) not in _UNSEEN:
            _gather(child, look, paragraphs)
        _add_words(child.tail, look, paragraphs[-1])
    if is_block:
        paragraphs.append([])


def _add_words(text: str | None, look: _Look, words: list[_Word]) -> None:
    spaced = re.sub(r"[ \t\r\n]+", " ", text or "")
    if not words:
        spaced = spaced.lstrip(" ")
    words += [_Word(word, look) for word in _WORD.findall(spaced)]


def _wrapped(words: list[_Word], room: float) -> list[list[_Word]]:
    lines: list[list[_Word]] = [[]]
    used = 0.0
    for word in words:
        if lines[-1] and word.look.wraps and room > _POINT_WIDTH and used + word.width > room:
            lines.append([])
            used = 0.0
        lines[-1].append(word)
        used += word.width
    return lines


def _write_lines(group: Element, lines: list[list[_Word]], box: _Box) -> None:
    sizes = [max(word.look.size for word in line) for line in lines]
    top = box.top + box.down * (box.height - _PITCH * sum(sizes))
    x = box.left + box.across * box.width
    for line, size in zip(lines, sizes, strict=True):
        background = line[0].look.background
        if background not in ("", "transparent", "initial", "none"):
            width = sum(word.width for word in line)
            edges = {"x": x - box.across * width, "y": top, "width": width, "height": _PITCH * size}
            SubElement(group, f"{SVG}rect", _figures(edges), style=f"fill:{background};stroke:none")
        text = SubElement(group, f"{SVG}text", _figures({"x": x, "y": top + _BASELINE * size}))
        text.set("text-anchor", _ANCHORS[box.across])
        _write_words(text, line)
        top += _PITCH * size


def _write_words(text: Element, line: list[_Word]) -> None:
    shift = 0.0
    for look, words in groupby(line, lambda word: word.look):
        span = SubElement(text, f"{SVG}tspan", _figures({"font-size": look.size, "dy": look.shift - shift}))
        shift = look.shift
        span.text = "".join(word.text for word in words).replace(" ", "\xa0")
        if look.family:
            span.set("font-family", look.family)
        if look.colour:
            span.set("style", f"fill:{look.colour}")
        if look.is_bold:
            span.set("font-weight", "bold")
        if look.is_italic:
            span.set("font-style", "italic")
    text[-1].text = (text[-1].text or "").rstrip("\xa0")


def _figures(numbers: dict[str, float]) -> dict[str, str]:
    return {key: f"{number:.2f}" for key, number in numbers.items()}
