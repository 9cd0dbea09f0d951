"""Measures the empty space at the foot of a page from its ink, knowing nothing of how it was laid out."""

import io

import numpy as np
import pypdf
import pypdfium2

MAX_GAP = 1 / 5
# The text area of an A4 page, in points from its top.
TOP = 68
FOOT = 780
# A heading that opens a page stands within this of the top of the text.
_OPENING = 40


def gaps_of(content):
    """The empty share of the text area by page number, without the cover and the pages that end a chapter."""
    reader = pypdf.PdfReader(io.BytesIO(content))
    chapters = [entry for entry in reader.outline if not isinstance(entry, list)]
    height = float(reader.pages[0].mediabox.height)
    ending = {reader.get_destination_page_number(entry) for entry in chapters if height - entry.top < TOP + _OPENING}
    gaps = {}
    with pypdfium2.PdfDocument(content) as document:
        for number in set(range(2, len(document))) - ending:
            ink = document[number - 1].render(grayscale=True).to_numpy()[TOP:FOOT] < 250
            inked_rows = np.flatnonzero(ink.reshape(FOOT - TOP, -1).any(axis=1))
            gaps[number] = 1 - float(inked_rows.max(initial=0)) / (FOOT - TOP)
    return gaps
