"""A step as one box: its lead, sentences, equations and ここに list. A tall one has several, so that it can break."""

from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ...typeset.boxes import MM, Box, Path
from .columns import column_widths
from .markup import TextReader
from .text import NotKnownError, Paragraph, Style

MAX_UNBROKEN_HEIGHT = 50 * MM
# A piece that takes more of the page's height than this may have to break across pages.
MAX_SHARE_OF_PAGE = 200 / 251
# The columns of the ここに list: that word, the symbol, its meaning, its value and a note.
_WHERE_COLUMNS = (".where th", ".where .symbol", ".where td", ".where td", ".where .note")
# The blocks that stay with the next one, and those that stay with the one before.
_LEADING = (".lead", "p")
_TRAILING = (".adopted", ".evidence", ".doubt-note")


class Margins(NamedTuple):
    """In points."""

    top: float
    bottom: float
    left: float


class _Line(NamedTuple):
    """A block of a step, or a row of its ここに list."""

    box: Box
    left: float
    gap_above: float
    may_open_page: bool


class StepLayout:
    """Lays out the steps of one book."""

    def __init__(self, reader: TextReader) -> None:
        self.reader = reader
        self.measures = measures = reader.measures
        sheets = measures.sheets
        self.margins = {
            selector: Margins(*(sheets.length(selector, f"margin-{side}") for side in Margins._fields))
            for selector in (".step", ".equation", ".where", ".lead", ".adopted", ".evidence", ".doubt-note", "p")
        }
        self.styles = {
            "p": Style(measures.text_size),
            ".lead": Style(sheets.font_size(".lead", measures.text_size), "gothic"),
            ".adopted": Style(measures.text_size),
            ".evidence": Style(reader.note_size),
            ".doubt-note": Style(sheets.font_size(".doubt-note", measures.text_size)),
        }
        self.first_line_indent = sheets.length(".step > p", "text-indent", measures.text_size)
        self.where_size = size = sheets.font_size(".where", measures.text_size)
        self.where_leading = sheets.leading(".where", measures.leading)
        self.where_gaps = [sheets.length(column, "padding-right", size) for column in _WHERE_COLUMNS]
        self.where_least = [sheets.length(column, "min-width", size) for column in _WHERE_COLUMNS]
        self.colon = sheets.content(".where .meaning:not(:empty)::before")

    def boxes(self, step: Element) -> tuple[list[Box], str]:
        """The step's pieces, and the CSS of any margin of its first or last block that is wider than its own."""
        if not len(step) or (step.text or "").strip() or any((block.tail or "").strip() for block in step):
            raise NotKnownError
        margins = [self.margins[_selector(block)] for block in step]
        pieces = self._pieces(list(self._lines(step, margins)))
        for piece in pieces:
            fits_page = 0 < piece.height <= MAX_SHARE_OF_PAGE * self.measures.page.text_height
            if not fits_page or piece.width > self.measures.text_width + 0.1:
                raise NotKnownError
        style = ""
        if margins[0].top > self.margins[".step"].top:
            style += f";margin-top:{margins[0].top:.2f}pt"
        if margins[-1].bottom > self.margins[".step"].bottom:
            style += f";margin-bottom:{margins[-1].bottom:.2f}pt"
        return pieces, style

    def _lines(self, step: Element, margins: list[Margins]) -> Iterator[_Line]:
        """A page may break where `print.css` lets it: never before a formula, its list, or a note on its result."""
        for number, (block, margin) in enumerate(zip(step, margins, strict=True)):
            room = self.measures.text_width - margin.left
            gap = max(margins[number - 1].bottom, margin.top) if number else 0
            selector = _selector(block)
            if selector == ".where":
                rows = self._where(block, room)
                for count, row in enumerate(rows):
                    yield _Line(row, margin.left, 0 if count else gap, 2 <= count <= len(rows) - 2)
            else:
                follows_text = not number or _selector(step[number - 1]) in _LEADING
                yield _Line(self._block(block, room), margin.left, gap, not follows_text and selector not in _TRAILING)

    def _pieces(self, lines: list[_Line]) -> list[Box]:
        is_tall = sum(line.gap_above + line.box.height for line in lines) > MAX_UNBROKEN_HEIGHT
        pieces: list[Box] = []
        for line in lines:
            # The last line never stands alone.
            if not pieces or (is_tall and line.may_open_page and line is not lines[-1]):
                pieces.append(Box(self.measures.text_width))
            pieces[-1].put(line.box, line.left, -(pieces[-1].descent + line.gap_above + line.box.ascent))
        return pieces

    def _block(self, block: Element, room: float) -> Box:
        selector = _selector(block)
        if selector == ".equation":
            return self.reader.boxes[block.attrib["id"]]
        text = self.reader.paragraph(block, self.styles[selector])
        if selector == ".doubt-note":
            return self._doubt_note(text, room)
        return text.box(room, self.measures.leading, indent=self.first_line_indent if selector == "p" else 0)

    def _doubt_note(self, note: Paragraph, room: float) -> Box:
        """A doubt's message, with a rule at its left."""
        rule = self.measures.sheets.length(".doubt-note", "border-left-width")
        inset = rule + self.measures.sheets.length(".doubt-note", "padding-left")
        text = note.box(room - inset, self.measures.leading)
        corners = [(0, text.ascent), (rule, text.ascent), (rule, -text.descent), (0, -text.descent)]
        box = Box().put(text, inset)
        box.children.append((0, 0, Path(corners, fill=0, closed=True)))
        return box

    def _where(self, table: Element, room: float) -> list[Box]:
        rows = [self._where_cells(row) for row in table]
        widths = column_widths(list(zip(*rows, strict=True)), room - sum(self.where_gaps), self.where_least)
        lines = []
        for row in rows:
            line = Box()
            x = 0.0
            for cell, width, gap in zip(row, widths, self.where_gaps, strict=True):
                line.put(cell.box(width, self.where_leading), x)
                x += width + gap
            lines.append(line)
        return lines

    def _where_cells(self, row: Element) -> list[Paragraph]:
        cells = []
        for cell in row:
            size = self.reader.note_size if cell.get("class") == "note" else self.where_size
            prefix = self.colon if cell.get("class") == "meaning" else ""
            cells.append(self.reader.paragraph(cell, Style(size, is_unbroken=cell.tag == "th"), prefix=prefix))
        if len(cells) == len(_WHERE_COLUMNS):
            return cells
        # A value without a meaning stands in the meaning's place.
        return [*cells[:3], Paragraph([[]], self.where_size), cells[3]]


def _selector(block: Element) -> str:
    """The selector under which the style sheet has the measures of a block."""
    match block.tag, block.get("class"):
        case ("div", "equation") | ("table", "where") | ("p", "lead" | "adopted" | "doubt-note"):
            return f".{block.attrib['class']}"
        case "p", "evidence note":
            return ".evidence"
        case "p", None:
            return "p"
    raise NotKnownError
