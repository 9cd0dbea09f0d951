"""Setting books, and reading the pages back."""

import html
import io
import re
import subprocess

from pypdf import PdfReader

from keisansho.reports.publish import book_html, book_pdf

from .books import worked

MARGINS = {"left": 25 * 72 / 25.4, "right": 190 * 72 / 25.4}


def html_of(book, **options):
    return book_html(worked(book, **options), [])


def text_of(page):
    """What a reader sees of some HTML."""
    return html.unescape(re.sub(r"<(style|script)\b.*?</\1>|<[^>]*>", "", page, flags=re.DOTALL)).replace("\xa0", " ")


def pdf_of(book, **options):
    """A PDF that was made without any warning."""
    warnings = []
    content = book_pdf(worked(book, **options), warnings)
    assert warnings == []
    return content


def reader(content):
    return PdfReader(io.BytesIO(content), strict=True)


def poppler_text(content, *flags):
    done = subprocess.run(["pdftotext", *flags, "-", "-"], input=content, capture_output=True, check=True)
    assert done.stderr == b""
    return done.stdout.decode()


def words_outside_margins(content):
    words = re.findall(r'xMin="([\d.]+)" yMin="[-\d.]+" xMax="([\d.]+)"[^>]*>([^<]*)', poppler_text(content, "-bbox"))
    assert words
    return [
        word for left, right, word in words if float(left) < MARGINS["left"] - 1 or float(right) > MARGINS["right"] + 1
    ]
