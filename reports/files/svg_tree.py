"""An SVG image that `read_svg` has accepted, as a tree that knows the line of each text and attribute."""

import re
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

SVG = "{http://www.w3.org/2000/svg}"


class Slot(NamedTuple):
    """A place for characters: within an element before its first child, or after the element."""

    element: Element
    side: Literal["text", "tail"]

    def read(self) -> str:
        return getattr(self.element, self.side) or ""

    def write(self, text: str) -> None:
        setattr(self.element, self.side, text)


def local_name(element: Element) -> str:
    """An element's tag without its namespace."""
    return element.tag.rpartition("}")[2]


def slots_in(element: Element) -> list[Slot]:
    """The places for characters within an element, in the order in which they are read."""
    slots = [Slot(element, "text")]
    for child in element:
        if local_name(child) not in ("title", "desc", "style"):
            slots += slots_in(child)
        slots.append(Slot(child, "tail"))
    return slots


class SvgTree:
    """The elements of an image, and where they stand in its file."""

    def __init__(self, content: bytes) -> None:
        self._content = content
        self._builder = TreeBuilder()
        self._parser = expat.ParserCreate(namespace_separator="}")
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._characters
        # The line and the byte at which each element starts.
        self._starts: dict[Element, tuple[int, int]] = {}
        self._slot: Slot | None = None
        self.text_lines: dict[Slot, int] = {}
        self._parser.Parse(content, True)
        self.root = self._builder.close()
        _choose_in_switches(self.root)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        element = self._builder.start(_qualified(name), {_qualified(key): value for key, value in attributes.items()})
        self._starts[element] = self._parser.CurrentLineNumber, self._parser.CurrentByteIndex
        self._slot = Slot(element, "text")

    def _end(self, name: str) -> None:
        self._slot = Slot(self._builder.end(_qualified(name)), "tail")

    def _characters(self, text: str) -> None:
        self._builder.data(text)
        if self._slot:
            self.text_lines.setdefault(self._slot, self._parser.CurrentLineNumber)

    def attribute_line(self, element: Element, key: str) -> int:
        """The line of an attribute, which an editor may write below the start of its element."""
        line, start = self._starts[element]
        end = self._content.find(b"<", start + 1)
        pattern = re.compile(rb"[\s:]" + re.escape(key.rpartition("}")[2].encode()) + rb"\s*=")
        found = pattern.search(self._content, start, end if end > 0 else len(self._content))
        return line + self._content.count(b"\n", start, found.start() + 1) if found else line


def _qualified(name: str) -> str:
    return "{" + name if "}" in name else name


def _choose_in_switches(root: Element) -> None:
    """Keep the labels that draw.io writes as HTML, without the shortened copies and the notice that it adds."""
    for switch in list(root.iter(f"{SVG}switch")):
        label = switch.find(f"{SVG}foreignObject")
        if label is not None and "".join(label.itertext()).strip():
            switch[:] = [label]
        elif any("svg-export-text-problems" in address for link in switch for address in link.attrib.values()):
            switch[:] = []
        elif label is not None:
            switch.remove(label)
        switch.tag = f"{SVG}g" if len(switch) <= 1 else switch.tag
