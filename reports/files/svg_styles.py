"""Gives the text of an SVG image the book's fonts, and rewrites the styles that WeasyPrint would misread."""

import re
from xml.etree.ElementTree import Element

from .svg_tree import SVG

# WeasyPrint allows no space after a comma here. A browser, which lends an image none of the page's fonts, goes on.
_MINCHO = "Keisansho Latin,Keisansho Mincho,Times New Roman,Noto Serif JP,Yu Mincho,serif"
_GOTHIC = "Keisansho Gothic,Keisansho Latin,Keisansho Mincho,Noto Sans JP,Yu Gothic,sans-serif"
_SERIF_NAMES = re.compile(r"mincho|明朝|times|century|georgia|cambria|stix|(?<!sans-)(?<!sans )serif", re.IGNORECASE)
_FAMILY = re.compile(r"(?<![\w-])font-family\s{0,9}:(?P<names>[^;{}]{0,500})")
_SHORTHAND = re.compile(
    r"(?<![\w-])font\s{0,9}:(?P<manner>[^;{}]{0,60}?)(?P<size>[\d.]{1,12}(?:px|pt|mm|em|%))(?:/\S{1,12})?"
    r"(?P<names>[^;{}]{0,500})"
)
_FONT_FACE = re.compile(r"@font-face\s{0,9}\{[^{}]*\}")
# draw.io gives each colour for a light and a dark screen, and some as variables.
_COLOUR = r"(?:[^(),;]|\([^();]{0,60}\)){1,60}"
_VARIABLE = re.compile(rf"var\(--[\w-]{{1,60}},(?P<colour>{_COLOUR})\)")
_LIGHT_OR_DARK = re.compile(rf"light-dark\((?P<colour>{_COLOUR}),{_COLOUR}\)")


def declarations(element: Element) -> dict[str, str]:
    """The properties in an element's `style`."""
    pairs = (declaration.partition(":") for declaration in element.get("style", "").split(";"))
    return {name.strip().lower(): value.strip() for name, _, value in pairs}


def use_book_styles(root: Element) -> None:
    """Mincho stands in for each font with serifs and Gothic for any other. A font that the image embeds is kept."""
    sheets = [sheet for sheet in root.iter(f"{SVG}style") if sheet.text]
    faces = [face for sheet in sheets for face in _FONT_FACE.findall(sheet.text or "")]
    embedded = {_first_name(found["names"]) for face in faces for found in _FAMILY.finditer(face)}
    for sheet in sheets:
        sheet.text = _restyled(sheet.text or "", embedded)
    for element in root.iter():
        if "font-family" in element.attrib:
            element.set("font-family", _families(element.attrib["font-family"], embedded))
        if "style" in element.attrib:
            element.set("style", _restyled(element.attrib["style"], embedded))
    root.attrib.setdefault("font-family", _MINCHO)


def _first_name(names: str) -> str:
    return names.partition(",")[0].strip(" \t\n\"'")


def _families(names: str, embedded: set[str]) -> str:
    first = _first_name(names)
    if first in embedded or first == "inherit":
        return names
    return _MINCHO if _SERIF_NAMES.search(first) else _GOTHIC


def _restyled(css: str, embedded: set[str]) -> str:
    for pattern in (_VARIABLE, _LIGHT_OR_DARK):
        css = pattern.sub(lambda found: found["colour"].strip(), css)
    css = _SHORTHAND.sub(_in_longhand, css)
    return _FAMILY.sub(lambda found: f"font-family:{_families(found['names'], embedded)}", css)


def _in_longhand(found: re.Match[str]) -> str:
    written = [f"font-size:{found['size']}", f"font-family:{found['names']}"]
    if re.search("bold|[6-9]00", found["manner"]):
        written.append("font-weight:bold")
    if re.search("italic|oblique", found["manner"]):
        written.append("font-style:italic")
    return ";".join(written)
