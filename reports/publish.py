"""Books as HTML, or as PDF with all that they were made from."""

from pathlib import Path
from typing import Any

from ..calc.errors import Place
from .archive.manifest import RECORD, Member
from .archive.sealing import Cargo
from .calculating.calculated_book import Worked
from .compose.book import compose_book
from .files.book_files import OWN_TEMPLATES
from .files.json_text import json_text
from .output.medium import Print
from .output.pdf import write_pdf
from .preview.page import book_page
from .typeset.fonts import MISSING
from .wording.words import Words


def book_html(worked: Worked, warnings: list[str]) -> str:
    html = book_page(worked)
    warnings += worked.templates.stray_warnings()
    return html


def book_pdf(worked: Worked, warnings: list[str], record: bytes | None = None) -> bytes:
    """`record` stands for the book's own, to give the pages the fingerprint of an earlier build."""
    medium = Print()
    html = compose_book(worked, medium)
    warnings += worked.templates.stray_warnings()
    return archived_pdf(html, medium, files_of(worked, record), worked.naming.words(), warnings, worked)


def files_of(worked: Worked, record: bytes | None = None) -> Cargo:
    """Call it once the document is composed, when every file that it needs has been read."""
    members = [
        Member("record", RECORD, record or json_text(worked.data()).encode()),
        Member("book", Path(worked.file).name, worked.content),
    ]
    members += [Member("file", name, content) for name, content in sorted(worked.files.contents.items())]
    options: dict[str, Any] = {"language": worked.language, "units": worked.units}
    if worked.templates.folder == OWN_TEMPLATES:
        options["templates"] = OWN_TEMPLATES
    return Cargo("book", members, options, sorted(worked.files.folders))


def archived_pdf(
    html: str, medium: Print, files: Cargo, words: Words, warnings: list[str], worked: Worked | None = None
) -> bytes:
    """Lay out a composed document, and seal its files into it."""
    content = write_pdf(html, medium, files.fingerprint, words["book.fingerprint"], files.seal, warnings)
    warnings += [_no_font_has(char, worked) for char in sorted(medium.typesetter.missing)]
    return content


def _no_font_has(char: str, worked: Worked | None) -> str:
    name = f"U+{ord(char):04X}"
    if char.isprintable():
        name += f" {char}"
    warning = f"no font has {name}, so it prints as {MISSING}"
    if worked is None:
        return warning
    before, found, _ = worked.text.partition(char)
    line = before.count("\n") + 1 if found else 0
    return f"{Place(worked.file, line)}: {warning}"
