"""Puts the report in front of a document, so that the document's own page numbers, links and bookmarks still hold."""

import io
from collections.abc import Iterator
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, IndirectObject, NameObject, NumberObject, PdfObject, create_string_object

from .pens import dictionary

# A link of the report to a page of the document is this, and the page's number.
PAGE_LINK = "keisansho-page:"
MAX_LABEL_NODES = 10_000


def put_in_front(writer: PdfWriter, report: bytes, title: str) -> None:
    """Insert the report's pages, with a bookmark, and have the file open on them."""
    own_pages = list(writer.pages)
    front = PdfReader(io.BytesIO(report)).pages
    for number, page in enumerate(front):
        # Otherwise it would inherit the document's.
        page[NameObject("/Rotate")] = NumberObject(0)
        page[NameObject("/CropBox")] = page.mediabox
        _link_to_pages(writer.insert_page(page, number), own_pages)
    _label_pages(writer, len(front))
    _bookmark(writer, title)
    opening: Any = writer.root_object.get("/OpenAction")
    if opening and (isinstance(opening.get_object(), list) or "/D" in opening.get_object()):
        del writer.root_object["/OpenAction"]


def _link_to_pages(page: PageObject, own_pages: list[PageObject]) -> None:
    for annotation in page.annotations or ():
        link = annotation.get_object()
        address = str(link["/A"].get("/URI", "")) if "/A" in link else ""
        if address.startswith(PAGE_LINK):
            target = own_pages[int(address.removeprefix(PAGE_LINK)) - 1]
            del link["/A"]
            link[NameObject("/Dest")] = ArrayObject([target.indirect_reference, NameObject("/Fit")])


def _label_pages(writer: PdfWriter, count: int) -> None:
    """The report's pages are i, ii and so on, so that a viewer numbers the document's as it did before."""
    labels: dict[int, PdfObject] = {0: dictionary({"/S": NameObject("/r")})}
    labels[count] = dictionary({"/S": NameObject("/D")})
    labels |= {start + count: label for start, label in _labels_in(writer.root_object.get("/PageLabels"))}
    entries = [item for start in sorted(labels) for item in (NumberObject(start), labels[start])]
    writer.root_object[NameObject("/PageLabels")] = dictionary({"/Nums": ArrayObject(entries)})


def _labels_in(tree: Any) -> Iterator[tuple[int, PdfObject]]:
    waiting = [tree] if tree else []
    for _ in range(MAX_LABEL_NODES):
        if not waiting:
            return
        node = waiting.pop().get_object()
        entries = _list_at(node, "/Nums")
        for start, label in zip(entries[::2], entries[1::2], strict=False):
            if isinstance(start, int) and start >= 0:
                yield start, label
        waiting += _list_at(node, "/Kids")[:MAX_LABEL_NODES]


def _list_at(node: Any, key: str) -> list[Any]:
    found = node[key] if isinstance(node, dict) and key in node else None
    return found if isinstance(found, list) else []


def _bookmark(writer: PdfWriter, title: str) -> None:
    """Link a first bookmark in by hand, since pypdf would walk the stranger's whole list, which may be a ring."""
    outline: Any = writer.get_outline_root()
    place = ArrayObject([writer.pages[0].indirect_reference, NameObject("/Fit")])
    entry = dictionary({"/Title": create_string_object(title), "/Dest": place, "/Parent": outline.indirect_reference})
    reference = added(writer, entry)
    if "/First" in outline and isinstance(outline["/First"], dict):
        entry[NameObject("/Next")] = outline.raw_get("/First")
        outline["/First"][NameObject("/Prev")] = reference
    else:
        outline[NameObject("/Last")] = reference
    outline[NameObject("/First")] = reference
    count = outline.get("/Count", 0)
    outline[NameObject("/Count")] = NumberObject(abs(count) + 1 if isinstance(count, int) else 1)


def added(writer: PdfWriter, item: PdfObject) -> IndirectObject:
    """Make an object part of the file. pypdf has no public way to do so."""
    return writer._add_object(item)
