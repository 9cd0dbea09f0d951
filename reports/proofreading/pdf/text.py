"""The glyphs that a page shows, sorted by the direction in which they run."""

import math
from collections import defaultdict
from collections.abc import Iterator
from ctypes import addressof, c_double, create_string_buffer
from dataclasses import dataclass, field
from typing import NamedTuple

import pypdfium2.raw as pdfium

from ....calc.proofreading.content import UNKNOWN
from ..layout.nearby import Nearby
from ..layout.shapes import Glyph, TooDense
from .drawing import Drawing, Handle, Patch, Setting, paint_of
from .fonts import characters_of
from .geometry import UPRIGHT, Area
from .places import Box

MAX_GLYPHS = 50_000
_MAX_SKEW = math.radians(3)
# Only a bracket or a radical sign is drawn this much taller than it is wide.
_STRETCHED = 2.2
_MIN_SIZE = 1.0
_MAX_SIZE = 400.0
_MESH = 60.0
# Characters from here on are Japanese prose, which says the same when its end is cut off.
_KANA = "\u3040"
_HIGH_SURROGATES = range(0xD800, 0xDC00)
_LOW_SURROGATES = range(0xDC00, 0xE000)
_UNPAINTED = (pdfium.FPDF_TEXTRENDERMODE_INVISIBLE, pdfium.FPDF_TEXTRENDERMODE_CLIP)
# An image that covers this much of the page is a scan, and text under it was recognised by a machine.
_SCAN = 0.5


@dataclass
class Lettering:
    glyphs: defaultdict[int, list[Glyph]] = field(default_factory=lambda: defaultdict(list))
    """By quarter turns from the page's own x axis. Each is already stood upright."""
    hidden: int = 0


class _Style(NamedTuple):
    """What all the glyphs of one text object share."""

    font: str
    size: float
    turn: int | None
    is_stretched: bool
    is_painted: bool
    is_white: bool
    setting: Setting


def lettering_of(page: Handle, number: int, drawing: Drawing) -> Lettering:
    """The text that can be seen on a page."""
    text = pdfium.FPDFText_LoadPage(page)
    try:
        return _Reader(text, number, drawing).read()
    finally:
        pdfium.FPDFText_ClosePage(text)


class _Reader:
    def __init__(self, text: Handle, number: int, drawing: Drawing) -> None:
        self._text = text
        self._number = number
        self._drawing = drawing
        area = drawing.area
        scan = _SCAN * area.width * area.height
        self._covers = {
            patch
            for patch in drawing.patches
            if patch.is_opaque or (patch.is_image and (patch.right - patch.left) * (patch.top - patch.bottom) > scan)
        }
        self._last_cover = max((patch.order for patch in self._covers), default=0)
        self._patches: Nearby[Patch] = Nearby(drawing.patches, max(_MESH, area.width / 20, area.height / 20))
        self._styles: dict[int, _Style] = {}
        self._x = c_double()
        self._y = c_double()
        self._ink = (c_double(), c_double(), c_double(), c_double())
        self._loose = pdfium.FS_RECTF()

    def read(self) -> Lettering:
        lettering = Lettering()
        last: tuple[_Style, bool] | None = None
        for index, style, characters in self._characters():
            if style.turn is None:
                continue
            glyph = self._glyph(index, style, style.turn, characters[0])
            is_seen = self._is_seen(style)
            glyphs = lettering.glyphs[style.turn]
            # A figure that is partly hidden must not pass for the digits that are left.
            is_cut = last is not None and last[0] is style and last[1] != is_seen and characters != " "
            if is_cut and is_seen and characters < _KANA:
                glyphs.append(glyph._replace(character=UNKNOWN, right=glyph.left))
            elif is_cut and not is_seen and glyphs[-1].character < _KANA:
                glyphs.append(glyph._replace(character=UNKNOWN))
            if is_seen and len(characters) == 1:
                glyphs.append(glyph)
            elif is_seen:
                glyphs += _shared_out(glyph, characters)
            else:
                lettering.hidden += 1
            if characters != " ":
                last = (style, is_seen)
        return lettering

    def _characters(self) -> Iterator[tuple[int, _Style, str]]:
        text = self._text
        count = pdfium.FPDFText_CountChars(text)
        if count > 2 * MAX_GLYPHS:
            raise TooDense
        shown = 0
        for index in range(count):
            code = pdfium.FPDFText_GetUnicode(text, index)
            if code in _LOW_SURROGATES or (code <= 0x20 and pdfium.FPDFText_IsGenerated(text, index)):
                continue
            item = pdfium.FPDFText_GetTextObject(text, index)
            if not item:
                continue
            if code in _HIGH_SURROGATES and (low := pdfium.FPDFText_GetUnicode(text, index + 1)) in _LOW_SURROGATES:
                code = 0x10000 + ((code - _HIGH_SURROGATES.start) << 10) + low - _LOW_SURROGATES.start
            is_mapped = not pdfium.FPDFText_HasUnicodeMapError(text, index)
            if code < 0x20 and pdfium.FPDFText_IsHyphen(text, index):
                code = ord("-")
            address = addressof(item.contents)
            if address not in self._styles:
                self._styles[address] = self._style(index, item, address)
            style = self._styles[address]
            shown += 1
            if shown > MAX_GLYPHS:
                raise TooDense
            if characters := characters_of(code, style.font, is_mapped):
                yield index, style, characters

    def _style(self, index: int, item: Handle, address: int) -> _Style:
        matrix = pdfium.FS_MATRIX()
        pdfium.FPDFText_GetMatrix(self._text, index, matrix)
        name = create_string_buffer(128)
        pdfium.FPDFText_GetFontInfo(self._text, index, name, len(name), None)
        nominal = pdfium.FPDFText_GetFontSize(self._text, index)
        across = math.hypot(matrix.a, matrix.b)
        up = abs(matrix.a * matrix.d - matrix.b * matrix.c) / across if across else 0
        is_stretched = up > _STRETCHED * across
        size = abs(nominal) * (across if is_stretched else up)
        angle = math.atan2(matrix.b * nominal, matrix.a * nominal)
        turn = None
        if _MIN_SIZE < size < _MAX_SIZE and abs(math.remainder(angle, math.pi / 2)) < _MAX_SKEW:
            turn = round(angle / (math.pi / 2)) % 4
        mode = pdfium.FPDFTextObj_GetTextRenderMode(item)
        is_outlined = mode == pdfium.FPDF_TEXTRENDERMODE_STROKE
        paint = paint_of(pdfium.FPDFPageObj_GetStrokeColor if is_outlined else pdfium.FPDFPageObj_GetFillColor, item)
        setting = self._drawing.settings.get(address, Setting(0, self._drawing.area))
        is_painted = mode not in _UNPAINTED and not paint.is_clear
        return _Style(name.value.decode("latin-1"), size, turn, is_stretched, is_painted, paint.is_white, setting)

    def _glyph(self, index: int, style: _Style, turn: int, character: str) -> Glyph:
        loose = self._loose
        pdfium.FPDFText_GetCharOrigin(self._text, index, self._x, self._y)
        pdfium.FPDFText_GetCharBox(self._text, index, *self._ink)
        pdfium.FPDFText_GetLooseCharBox(self._text, index, loose)
        ink_left, ink_right, bottom, top = (side.value for side in self._ink)
        if style.is_stretched:
            # A browser stretches a part of a bracket far beyond the page, and clips it to length.
            bottom = max(bottom, style.setting.clip.bottom)
            top = min(top, style.setting.clip.top)
        self._centre = ((ink_left + ink_right) / 2, (bottom + top) / 2)
        left = self._x.value
        baseline = self._y.value
        right = loose.right
        if turn:
            upright = UPRIGHT[turn]
            left, baseline = upright.point(left, baseline)
            _, bottom, _, top = upright.area(ink_left, bottom, ink_right, top)
            right = upright.area(loose.left, loose.bottom, loose.right, loose.top).right
        size = style.size
        if not top - bottom > 0.01 * size:
            # The font is not in the file, and this machine has nothing to measure in its place.
            bottom = baseline
            top = baseline + 0.7 * size
        if style.is_stretched:
            baseline = min(max(baseline, bottom), top)
        right = max(left, right)
        shown = Area(left, min(bottom, baseline - 0.15 * size), right, max(top, baseline + 0.8 * size))
        if turn:
            shown = UPRIGHT[-turn].area(*shown)
        return Glyph(character, left, bottom, right, top, baseline, size, Box(self._number, *shown))

    def _is_seen(self, style: _Style) -> bool:
        x, y = self._centre
        order, clip = style.setting
        if not style.is_painted or not clip.holds(x, y):
            return False
        if order > self._last_cover and not style.is_white:
            return True
        patches = self._patches.within(x, y, x, y)
        if any(patch.order > order and patch in self._covers for patch in patches):
            return False
        if not style.is_white:
            return True
        behind = [patch for patch in patches if patch.order < order]
        return bool(behind) and not max(behind, key=lambda patch: patch.order).is_white


def _shared_out(glyph: Glyph, characters: str) -> Iterator[Glyph]:
    """The letters of a ligature, each with its share of the width."""
    width = (glyph.right - glyph.left) / len(characters)
    for index, character in enumerate(characters):
        left = glyph.left + index * width
        yield glyph._replace(character=character, left=left, right=left + width)
