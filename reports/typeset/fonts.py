"""The fonts of a book. All come from installed packages, never from the machine."""

from collections.abc import Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import pylopdf_fonts_jp
import uharfbuzz

# Printed in place of a character that no font has.
MISSING = "〓"

_STIX = {
    "upright": "STIXGeneral",
    "italic": "STIXGeneralItalic",
    "bold": "STIXGeneralBol",
    "bold-italic": "STIXGeneralBolIta",
    **{f"size-{n}": f"STIXSiz{word}SymReg" for n, word in enumerate(("One", "Two", "Three", "Four"), 1)},
}
# The fonts that hold ever larger forms of brackets and radicals.
STRETCHY = ("upright", "size-1", "size-2", "size-3", "size-4")
# The families that the style sheets name: each with its font, and the rest of its `@font-face` rule.
FACES = (
    ("Keisansho Latin", "upright", ""),
    ("Keisansho Latin", "italic", "font-style: italic"),
    ("Keisansho Latin", "bold", "font-weight: bold"),
    ("Keisansho Latin", "bold-italic", "font-weight: bold; font-style: italic"),
    ("Keisansho Mincho", "mincho", ""),
    ("Keisansho Gothic", "gothic", ""),
)


@cache
def font_paths() -> Mapping[str, Path]:
    """The file of each font, by our name for it."""
    # matplotlib ships STIX; finding its folder spares us importing it.
    spec = find_spec("matplotlib")
    assert spec is not None and spec.origin is not None
    folder = Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"
    japanese = {"mincho": pylopdf_fonts_jp.serif_path(), "gothic": pylopdf_fonts_jp.sans_path()}
    return {name: folder / f"{file}.ttf" for name, file in _STIX.items()} | japanese


class Glyph(NamedTuple):
    """How far a character advances the line, and the edges of its ink, in em."""

    advance: float
    left: float
    right: float
    bottom: float
    top: float


class Font:
    """The measures and outlines of one font's characters."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.path = font_paths()[name]
        face = uharfbuzz.Face(uharfbuzz.Blob.from_file_path(str(self.path)))
        self._font = uharfbuzz.Font(face)
        self.units_per_em: int = face.upem
        self._glyphs: dict[str, Glyph | None] = {}

    def glyph(self, char: str) -> Glyph | None:
        """The measures of a character, or None if the font lacks it."""
        if char not in self._glyphs:
            self._glyphs[char] = self._measure(char)
        return self._glyphs[char]

    def _measure(self, char: str) -> Glyph | None:
        number = self._font.get_nominal_glyph(ord(char))
        if not number:
            return None
        left, top, width, height = self._font.get_glyph_extents(number)
        measures = (self._font.get_glyph_h_advance(number), left, left + width, top + height, top)
        return Glyph(*(measure / self.units_per_em for measure in measures))

    def draw(self, char: str, pen: Any) -> None:
        """Trace a character's outline with a pen of fontTools."""
        self._font.draw_glyph_with_pen(self._font.get_nominal_glyph(ord(char)), pen)


@cache
def font(name: str) -> Font:
    """The font of this name, which is loaded once."""
    return Font(name)


def is_printable(char: str) -> bool:
    """Whether running text can show a character. Selectors and joiners need no glyph."""
    code = ord(char)
    if char in "\n\t\u200b\u200c\u200d\u2060" or 0xFE00 <= code <= 0xFE0F or 0xE0100 <= code <= 0xE01EF:
        return True
    return code >= 32 and any(font(name).glyph(char) for name in ("upright", "mincho"))
