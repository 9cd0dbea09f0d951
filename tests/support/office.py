"""Word files and workbooks for the tests of proofreading, each written by several producers."""

import io
import zipfile
from dataclasses import dataclass
from xml.sax.saxutils import escape

import docx
import openpyxl
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.utils import get_column_letter, range_boundaries

from keisansho.calc.proofreading.proofread import proofread
from keisansho.reports.proofreading.words import ProofWords

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
WORD_NAMES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" '
    'xmlns:v="urn:schemas-microsoft-com:vml"'
)


def shown_rows(pages):
    """Each row, with ‹ › for the brackets that the page does not show, | for a wall and ? for what was not read."""
    signs = str.maketrans("⁅⁆\t\ufffd", "‹›|?")
    rows = [row.text for page in pages for row in page.rows]
    assert all(len(text.characters) == len(text.places) for text in rows)
    return [text.characters.translate(signs) for text in rows]


def verdicts(pages):
    return [(mark.result, mark.verdict) for mark in proofread(pages)]


def marked(path, read, mark, summary=("conclusion",), language="en"):
    """Write the marked copy beside a file."""
    marks = list(proofread(read(path)))
    copy = path.with_stem("marked")
    copy.write_bytes(mark(path, marks, list(summary), ProofWords(language, marks)))
    return copy


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def links(**targets):
    listed = (f'<Relationship Id="{kind}" Type="{RELATIONS}/{kind}" Target="{to}"/>' for kind, to in targets.items())
    names = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{names}">{"".join(listed)}</Relationships>'


def run(text, settings=""):
    return f'<w:r><w:rPr>{settings}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def paragraph(*pieces):
    return "<w:p>" + "".join(piece if piece.startswith("<") else run(piece) for piece in pieces) + "</w:p>"


def math(name, *pieces):
    """An element of an equation. A plain string among its children is a run."""
    children = (piece if piece.startswith("<") else f"<m:r><m:t>{escape(piece)}</m:t></m:r>" for piece in pieces)
    return f"<m:{name}>{''.join(children)}</m:{name}>"


def field(*code):
    turns = [f'<w:r><w:fldChar w:fldCharType="{turn}"/></w:r>' for turn in ("begin", "end")]
    runs = "".join(piece if piece.startswith("<") else run(piece) for piece in code)
    return turns[0] + runs.replace("<w:t ", "<w:instrText ").replace("</w:t>", "</w:instrText>") + turns[1]


def word_file(folder, *blocks, **other_parts):
    """A Word file from the XML of its body, and of other parts such as `styles`."""
    main = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"
    parts = {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/word/document.xml" ContentType="{main}"/></Types>',
        "_rels/.rels": links(officeDocument="word/document.xml"),
        "word/_rels/document.xml.rels": links(**{kind: f"{kind}.xml" for kind in other_parts}),
        "word/document.xml": f"<w:document {WORD_NAMES}><w:body>{''.join(blocks)}<w:sectPr/></w:body></w:document>",
    }
    parts |= {f"word/{kind}.xml": f"<w:{kind} {WORD_NAMES}>{xml}</w:{kind}>" for kind, xml in other_parts.items()}
    return zipped(folder / "document.docx", parts)


def typed_file(folder, *lines):
    """A Word file by python-docx. In a line, what stands between two ^ is raised."""
    document = docx.Document()
    for line in lines:
        added = document.add_paragraph()
        for index, text in enumerate(line.split("^")):
            added.add_run(text).font.superscript = index % 2 == 1
    document.save(folder / "typed.docx")
    return folder / "typed.docx"


@dataclass
class Set:
    """A cell's value with how it is set. `sides` has the initials of its borders. A pair is a base and its power."""

    value: object
    number_format: str = "General"
    sides: str = ""
    size: int = 10
    is_raised: bool = False
    is_underlined: bool = False
    is_struck: bool = False


def line(row, *values, start=0):
    """One value to a cell along a row. None leaves a cell empty."""
    cells = {f"{get_column_letter(start + index + 1)}{row}": value for index, value in enumerate(values)}
    return {name: value for name, value in cells.items() if value is not None}


def workbook(folder, suffix, cells, *, hidden_rows=(), hidden_columns=(), change=None):
    """A sheet of cells by their names or ranges, by openpyxl or by xlwt. `change` is given that library's workbook."""
    cells = {name: value if isinstance(value, Set) else Set(value) for name, value in cells.items()}
    book = (_by_openpyxl if suffix == "xlsx" else _by_xlwt)(cells, hidden_rows, hidden_columns)
    if change:
        change(book)
    content = io.BytesIO()
    book.save(content)
    path = folder / f"book.{suffix}"
    path.write_bytes(content.getvalue())
    return path


def _by_openpyxl(cells, hidden_rows, hidden_columns):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "計算"
    for name, each in cells.items():
        cell = sheet[name.partition(":")[0]]
        if isinstance(each.value, tuple):
            cell.value = CellRichText(each.value[0], TextBlock(InlineFont(vertAlign="superscript"), each.value[1]))
        else:
            cell.value = each.value
        if isinstance(each.value, str):
            cell.data_type = "s"
        cell.number_format = each.number_format
        cell.alignment = Alignment(horizontal="center")
        level = "superscript" if each.is_raised else None
        cell.font = Font(
            sz=each.size, vertAlign=level, u="single" if each.is_underlined else None, strike=each.is_struck
        )
        cell.border = Border(**{side: Side("thin") for side in _sides(each)})
        if ":" in name:
            sheet.merge_cells(name)
    for row in hidden_rows:
        sheet.row_dimensions[row].hidden = True
    for column in hidden_columns:
        sheet.column_dimensions[get_column_letter(column)].hidden = True
    return book


def _by_xlwt(cells, hidden_rows, hidden_columns):
    book = xlwt.Workbook()
    sheet = book.add_sheet("計算")
    for name, each in cells.items():
        left, top, right, bottom = (number - 1 for number in range_boundaries(name))
        style = xlwt.easyxf("align: horiz center", each.number_format)
        style.font.height = each.size * 20
        style.font.escapement = int(each.is_raised)
        style.font.underline = int(each.is_underlined)
        style.font.struck_out = each.is_struck
        for side in _sides(each):
            setattr(style.borders, side, 1)
        if isinstance(each.value, tuple):
            power = xlwt.easyfont("escapement superscript")
            sheet.write_rich_text(top, left, [each.value[0], (each.value[1], power)], style)
        elif ":" in name:
            sheet.write_merge(top, bottom, left, right, each.value, style)
        else:
            sheet.write(top, left, each.value, style)
    for row in hidden_rows:
        sheet.row(row - 1).hidden = True
    for column in hidden_columns:
        sheet.col(column - 1).hidden = True
    return book


def _sides(cell):
    return [side for side in ("top", "bottom", "left", "right") if side[0] in cell.sides]


def shape(start, end, preset="line", transform="", inside=""):
    """A shape between two cells' corners, each a column and a row from 0. A half is the middle of a row."""
    marker = "<x:col>{}</x:col><x:colOff>0</x:colOff><x:row>{}</x:row><x:rowOff>{}</x:rowOff>"
    first, last = (marker.format(column, int(row), int(row % 1 * 190500)) for column, row in (start, end))
    outline = preset if preset.startswith("<") else f'<a:prstGeom prst="{preset}"/>'
    return (
        f"<x:twoCellAnchor><x:from>{first}</x:from><x:to>{last}</x:to><x:sp><x:nvSpPr><x:cNvPr id='2' name='s'/>"
        f"<x:cNvSpPr/></x:nvSpPr><x:spPr><a:xfrm {transform}/>{outline}</x:spPr>{inside}</x:sp><x:clientData/>"
        "</x:twoCellAnchor>"
    )


def with_shapes(path, *shapes):
    """Give the first sheet of an xlsx file a drawing."""
    parts = parts_of(path)
    names = "http://schemas.openxmlformats.org/drawingml/2006"
    parts["xl/drawings/drawing1.xml"] = (
        f'<x:wsDr xmlns:x="{names}/spreadsheetDrawing" xmlns:a="{names}/main">{"".join(shapes)}</x:wsDr>'
    )
    parts["xl/worksheets/_rels/sheet1.xml.rels"] = links(drawing="../drawings/drawing1.xml")
    link = f'<drawing xmlns:r="{RELATIONS}" r:id="drawing"/></worksheet>'
    parts["xl/worksheets/sheet1.xml"] = parts["xl/worksheets/sheet1.xml"].replace(b"</worksheet>", link.encode())
    return zipped(path, parts)
