"""Pages sketched as glyphs and strokes, and small PDFs, for the tests of reading a submitted document."""

from itertools import count

import pydyf

from keisansho.reports.proofreading.layout.page import lay_out
from keisansho.reports.proofreading.layout.shapes import Glyph, Stroke

_places = count()


def typed(text, x, y, size=10):
    """Glyphs half an em wide, whose places are all different."""
    width = size / 2
    return [
        Glyph(character, x + index * width, *_ink(character, x + (index + 1) * width, y, size), y, size, next(_places))
        for index, character in enumerate(text)
    ]


def _ink(character, right, y, size):
    bottom, top = (0.28, 0.32) if character in "-─―" else (0, 0.7)
    return y + bottom * size, right, y + top * size


def typewritten(text, leading=12):
    """The lines of a text in a fixed pitch, downwards from y = 700."""
    return [glyph for index, line in enumerate(text.split("\n")) for glyph in typed(line, 0, 700 - leading * index)]


def tall(character, x, bottom, top):
    return Glyph(character, x, bottom, x + 5, top, bottom, 10, next(_places))


def bar(left, right, y):
    return Stroke(left, y, right, y)


def grid(xs, ys):
    return [*(bar(xs[0], xs[-1], y) for y in ys), *(Stroke(x, ys[0], x, ys[-1]) for x in xs)]


def plain(text):
    """With the notation's brackets as ‹ and ›, which are easier to read in a test."""
    return text.characters.replace("⁅", "‹").replace("⁆", "›")


def rows(glyphs, strokes=(), blots=()):
    return [plain(row.text) for row in lay_out(glyphs, strokes, blots).rows]


def cells(table):
    return [[plain(cell) for cell in row] for row in table.cells]


def raw_pdf(path, *contents, size=(400, 400), form="", **page_keys):
    """A page for each content stream. /F is Helvetica, /S Symbol, /I an image and /X a form with the content `form`."""
    document = pydyf.PDF()
    fonts = {
        key: pydyf.Dictionary({"Type": "/Font", "Subtype": "/Type1", "BaseFont": name})
        for key, name in {"F": "/Helvetica", "S": "/Symbol"}.items()
    }
    resources = {"Font": pydyf.Dictionary(fonts)}
    grey = {"Subtype": "/Image", "Width": 1, "Height": 1, "ColorSpace": "/DeviceGray", "BitsPerComponent": 8}
    image = pydyf.Stream([b"\x80"], grey)
    keys = {"Subtype": "/Form", "BBox": pydyf.Array([0, 0, *size]), "Resources": pydyf.Dictionary(resources)}
    nested = pydyf.Stream([form], keys)
    document.add_object(image)
    document.add_object(nested)
    resources["XObject"] = pydyf.Dictionary({"I": image.reference, "X": nested.reference})
    resources["ExtGState"] = pydyf.Dictionary({"Multiply": pydyf.Dictionary({"BM": "/Multiply"})})
    for content in contents:
        stream = pydyf.Stream([content])
        document.add_object(stream)
        page = {"Type": "/Page", "Parent": document.pages.reference, "MediaBox": pydyf.Array([0, 0, *size])}
        page |= {"Contents": stream.reference, "Resources": pydyf.Dictionary(resources), **page_keys}
        document.add_page(pydyf.Dictionary(page))
    with path.open("wb") as file:
        document.write(file)
    return path


def show(text, x, y, size=10, font="F"):
    """The operators that show a text."""
    return f"BT /{font} {size} Tf {x} {y} Td <{text.encode('latin-1').hex()}> Tj ET "
