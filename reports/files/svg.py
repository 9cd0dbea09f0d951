"""An SVG image is a small program. It gets into a book only if it names no other file, and is finite when drawn."""

import base64
import binascii
import re
from collections import defaultdict
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from ...calc.errors import Refusal, quoted

MAX_BYTES = 8 * 2**20
MAX_SHAPES = 50_000
MAX_DEPTH = 60
_URL = re.compile(r"""url\(\s*["']?([^"')\s]{0,200})""", re.IGNORECASE)
_EXPORT = "Export it again as plain SVG with its pictures embedded, or as PNG."


def read_svg(content: bytes, name: str) -> list[bytes] | None:
    """The pictures that the image embeds; or None, if it is no SVG."""
    if len(content) > MAX_BYTES:
        raise Refusal(f"{quoted(name)} is an SVG of more than {MAX_BYTES // 2**20} MiB", "Export it as PNG.")
    if b"<!ENTITY" in content or b"\0" in content:
        return None
    try:
        parser = XMLParser(target=_Builder(name))
        parser.feed(content)
        root: Element = parser.close()
    except (ParseError, ValueError, LookupError):
        return None
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        return None
    pictures = [picture for element in root.iter() for picture in _embedded(element, name)]
    _Drawing(root, name).shapes(root, [], 0)
    return pictures


def _too_large(name: str) -> Refusal:
    cause = f"{quoted(name)} unfolds to more than {MAX_SHAPES:,} shapes, or is nested more than {MAX_DEPTH} deep"
    return Refusal(cause, "Simplify it, or export it as PNG.")


class _Builder(TreeBuilder):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._name, self._count = name, 0

    def start(self, tag: str, attrs: dict[str, str], /) -> Element:
        self._count += 1
        if self._count > MAX_SHAPES:
            raise _too_large(self._name)
        return super().start(tag, attrs)


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _links(element: Element) -> list[str]:
    """What the element draws from. The address of an `a` is only followed by a reader."""
    is_drawn = _local(element.tag) != "a"
    return [value.strip() for key, value in element.items() if _local(key) == "href" and is_drawn]


def _embedded(element: Element, name: str) -> Iterator[bytes]:
    styles = " ".join([*element.attrib.values(), element.text or "" if _local(element.tag) == "style" else ""])
    if _local(element.tag) == "script" or "@import" in styles:
        raise Refusal(f"{quoted(name)} holds a script, or imports a style sheet", _EXPORT)
    for address in (*_links(element), *_URL.findall(styles)):
        if address and not address.startswith(("#", "data:")):
            raise Refusal(f"{quoted(name)} refers to {quoted(address)}, and nothing is ever fetched", _EXPORT)
    for address in _links(element):
        if address.startswith("data:"):
            try:
                yield base64.b64decode(address.partition(";base64,")[2])
            except (binascii.Error, ValueError):
                yield b""


class _Drawing:
    """Counts shapes as they would be drawn, each `use`, pattern, marker and mask in full every time."""

    def __init__(self, root: Element, name: str) -> None:
        self._name, self._visits = name, 0
        self._by_id: dict[str, list[Element]] = defaultdict(list)
        # What the rules of a style sheet refer to, by each word of their selectors.
        self._styled: dict[str, set[str]] = defaultdict(set)
        for element in root.iter():
            self._by_id[f"#{element.get('id')}"].append(element)
            for rule in (element.text or "").split("}") if _local(element.tag) == "style" else ():
                selectors, _, body = rule.rpartition("{")
                if addresses := _URL.findall(body)[:10]:
                    for word in re.findall(r"[\w-]+|\*", selectors):
                        self._styled[word].update(addresses)

    def shapes(self, element: Element, inherited: list[str], depth: int) -> None:
        self._visits += 1 + len(element.get("d", "") + element.get("points", "")) // 200
        if self._visits > MAX_SHAPES or depth > MAX_DEPTH:
            raise _too_large(self._name)
        words = ["*", _local(element.tag), element.get("id", ""), *element.get("class", "").split()]
        paints = [
            *inherited,
            *_URL.findall(" ".join(element.attrib.values())),
            *(address for word in words for address in self._styled.get(word, ())),
        ]
        used = [other for address in _links(element) for other in self._by_id.get(address, ())]
        for child in (*element, *used):
            self.shapes(child, paints, depth + 1)
        for address in () if len(element) or used else paints:
            self._visits += address not in self._by_id
            for other in self._by_id.get(address, ()):
                if not _local(other.tag).endswith("Gradient"):
                    self.shapes(other, [], depth + 1)
