"""Pages as grey pictures, by three programs that share no PDF code."""

import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pymupdf
import pypdfium2
from PIL import Image, ImageFilter

DOTS_PER_INCH = 100
HAS_POPPLER = shutil.which("pdftoppm") is not None
# A4 less a dot, since the programs round the page's size differently.
_SIZE = (825, 1168)


def by_mupdf(content):
    pymupdf.TOOLS.mupdf_warnings(reset=True)
    with pymupdf.open(stream=content) as document:
        for page in document:
            picture = page.get_pixmap(dpi=DOTS_PER_INCH, colorspace="gray")
            yield Image.frombytes("L", (picture.width, picture.height), picture.samples)
    assert pymupdf.TOOLS.mupdf_warnings() == ""


def by_pdfium(content):
    with pypdfium2.PdfDocument(content) as document:
        for page in document:
            yield page.render(scale=DOTS_PER_INCH / 72, grayscale=True).to_pil().convert("L")


def by_poppler(content):
    with tempfile.TemporaryDirectory() as folder:
        command = ["pdftoppm", "-gray", "-r", str(DOTS_PER_INCH), "-", f"{folder}/page"]
        assert subprocess.run(command, input=content, capture_output=True, check=True).stderr == b""
        for path in sorted(Path(folder).iterdir()):
            with Image.open(path) as picture:
                yield picture.copy()


def unmatched_ink(first, second):
    """How many dots are dark in one picture, with nothing but paper within two dots of them in the other."""

    def lone_dots(picture, other):
        dark = np.asarray(picture.crop((0, 0, *_SIZE))) < 128
        near_ink = Image.fromarray((np.asarray(other.crop((0, 0, *_SIZE))) < 235).astype("uint8") * 255)
        return int((dark & (np.asarray(near_ink.filter(ImageFilter.BoxBlur(2))) == 0)).sum())

    return lone_dots(first, second) + lone_dots(second, first)
