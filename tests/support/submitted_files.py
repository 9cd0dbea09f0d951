"""Small documents of the kinds that a checker receives."""

import zipfile
from html import escape

from openpyxl import Workbook
from reportlab.pdfgen.canvas import Canvas

SOUND = "A = 2.50 x 4.00 = 10.00 m2"
WRONG = "M = 12.0 x 3.50 = 48.0"
_OFFICE = "http://schemas.openxmlformats.org"


def typed_pdf(path, *pages):
    """A PDF with these lines on each page."""
    canvas = Canvas(str(path))
    for lines in pages:
        for number, line in enumerate(lines):
            canvas.drawString(100, 700 - 30 * number, line)
        canvas.showPage()
    canvas.save()
    return path


def typed_docx(path, lines, kind="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"):
    """A Word file with a paragraph for each line."""
    body = "".join(f'<w:p><w:r><w:t xml:space="preserve">{escape(line)}</w:t></w:r></w:p>' for line in lines)
    main = f'Type="{_OFFICE}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"'
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_OFFICE}/package/2006/content-types">'
        f'<Override PartName="/word/document.xml" ContentType="{kind}"/></Types>',
        "_rels/.rels": f'<Relationships xmlns="{_OFFICE}/package/2006/relationships">'
        f'<Relationship Id="main" {main}/></Relationships>',
        "word/document.xml": f'<w:document xmlns:w="{_OFFICE}/wordprocessingml/2006/main">'
        f"<w:body>{body}</w:body></w:document>",
    }
    with zipfile.ZipFile(path, "w") as file:
        for name, text in parts.items():
            file.writestr(name, text)
    return path


def typed_xlsx(path, rows, hidden_row=None):
    """A workbook in which no text is a formula."""
    sheet = Workbook().active
    for row in rows:
        sheet.append(row)
    for row in sheet:
        for cell in row:
            if isinstance(cell.value, str):
                cell.data_type = "s"
    if hidden_row:
        sheet.row_dimensions[hidden_row].hidden = True
    sheet.parent.save(path)
    return path
