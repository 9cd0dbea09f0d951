"""One page of a PDF, as rows and tables."""

from collections.abc import Iterator
from typing import NamedTuple

import pypdfium2.raw as pdfium

from ....calc.proofreading.content import UNKNOWN, Page
from ..layout.page import Layout, lay_out
from ..layout.shapes import Blot, Glyph, Stroke, TooDense
from .drawing import Drawing, Handle, drawing_of, may_hold_text
from .geometry import UPRIGHT, Area
from .text import lettering_of

MAX_PAPER_POINTS = 100_000
# The share of unknown glyphs at which the rest of a page's text is not worth reading.
MAX_UNKNOWN_SHARE = 0.6
MAX_UNKNOWN_SHARE_WITHOUT_EQUALS = 0.15
# Some versions of Ghostscript spoil a font's characters, and a minus becomes a 2. These letters give it away.
_MISREAD = "ÿĀ"
# A scan or a page of outlines often has a few words of real text, such as its number or a stamp.
_MAX_STRAY_GLYPHS = 60
_MAX_FIGURES = 8
_SCANNED_SHARE = 0.25
_MIN_OUTLINED_GLYPHS = 150
_MAX_GLYPH_POINTS = 16.0


class ReadPage(NamedTuple):
    """A page, with the height of each row as a share of the paper's."""

    page: Page
    levels: tuple[float, ...] = ()


def read_page(page: Handle, number: int) -> ReadPage:
    """What a page shows, or why it could not be read."""
    box = pdfium.FS_RECTF()
    pdfium.FPDF_GetPageBoundingBox(page, box)
    area = Area(box.left, box.bottom, box.right, box.top)
    if not (area.width > 0 and area.height > 0):
        return ReadPage(Page(number, unread="broken"))
    if max(map(abs, area)) > MAX_PAPER_POINTS:
        return ReadPage(Page(number, unread="too_large"))
    if not may_hold_text(page):
        return ReadPage(Page(number, unread="no_text"))
    try:
        return _read(page, number, drawing_of(page, area))
    except TooDense:
        return ReadPage(Page(number, unread="too_large"))


def _read(page: Handle, number: int, drawing: Drawing) -> ReadPage:
    lettering = lettering_of(page, number, drawing)
    characters = [glyph.character for glyphs in lettering.glyphs.values() for glyph in glyphs if glyph.character != " "]
    outlined = sum(map(_may_be_a_glyph, drawing.blots))
    pictures = drawing.images + (1 if outlined >= _MIN_OUTLINED_GLYPHS else 0)
    is_sparse = len(characters) <= _MAX_STRAY_GLYPHS and ("=" not in characters or drawing.images > _MAX_FIGURES)
    is_picture = lettering.hidden > len(characters) or outlined >= _MIN_OUTLINED_GLYPHS or _is_scan(drawing)
    if not characters or (is_sparse and is_picture):
        return ReadPage(Page(number, unread="no_text", pictures=pictures))
    if _is_garbled(characters):
        return ReadPage(Page(number, unread="unknown_glyphs", pictures=pictures))
    layouts = list(_layouts(lettering.glyphs, drawing))
    rows = tuple(row for layout in layouts for row in layout.rows)
    tables = tuple(table for layout in layouts for table in layout.tables)
    levels = tuple(level for layout in layouts for level in layout.levels)
    return ReadPage(Page(number, rows, tables, pictures=pictures), levels)


def _is_garbled(characters: list[str]) -> bool:
    """If its equals signs are among the unknown glyphs, its lines would be passed over in silence."""
    most = MAX_UNKNOWN_SHARE if "=" in characters else MAX_UNKNOWN_SHARE_WITHOUT_EQUALS
    return characters.count(UNKNOWN) > most * len(characters) or sum(map(characters.count, _MISREAD)) > 1


def _may_be_a_glyph(blot: Blot) -> bool:
    return blot.is_outline and max(blot.right - blot.left, blot.top - blot.bottom) < _MAX_GLYPH_POINTS


def _is_scan(drawing: Drawing) -> bool:
    images = [Area(*patch[:4]) for patch in drawing.patches if patch.is_image]
    return (
        sum(image.width * image.height for image in images) > _SCANNED_SHARE * drawing.area.width * drawing.area.height
    )


def _layouts(glyphs_by_turn: dict[int, list[Glyph]], drawing: Drawing) -> Iterator[Layout]:
    """That of the main direction, and of any other that holds more than the labels of a figure."""
    turns = sorted(glyphs_by_turn, key=lambda turn: -len(glyphs_by_turn[turn]))
    for turn in turns:
        glyphs = glyphs_by_turn[turn]
        if turn == turns[0] or any(glyph.character == "=" for glyph in glyphs) or len(glyphs) > 5 * _MAX_STRAY_GLYPHS:
            yield _laid_out(glyphs, drawing, turn)


def _laid_out(glyphs: list[Glyph], drawing: Drawing, turn: int) -> Layout:
    upright = UPRIGHT[turn]
    strokes = drawing.strokes
    blots = drawing.blots
    if turn:
        strokes = [Stroke(*upright.point(*each[:2]), *upright.point(*each[2:4]), each.is_dashed) for each in strokes]
        blots = [Blot(*upright.area(*blot[:4]), blot.is_outline, blot.is_picture) for blot in blots]
    layout = lay_out(glyphs, strokes, blots)
    paper = upright.area(*drawing.area)
    return layout._replace(levels=tuple((level - paper.bottom) / paper.height for level in layout.levels))
