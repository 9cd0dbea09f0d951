"""Books and reports as HTML, or as PDF with all that they were made from."""

from pathlib import Path
from typing import Any

from ..calc.book.contents import Language
from ..calc.errors import Place
from .archive.manifest import RECORD, Member
from .archive.sealing import Cargo
from .auditing.comparison import Compared
from .auditing.report import compose_comparison
from .calculating.calculated_book import Worked
from .checking.checked_submission import Checked
from .checking.report import compose_check_report
from .compose.book import compose_book
from .compose.paper import Paper
from .files.book_files import OWN_TEMPLATES, Files
from .files.json_text import json_text
from .output.medium import Medium, Print
from .output.pdf import write_pdf
from .output.screen import Screen
from .preview.page import book_page
from .typeset.fonts import MISSING
from .wording.template_files import TemplateFiles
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
    return _pdf(html, medium, _cargo("book", worked, record, [], {}), worked.naming.words(), warnings, worked)


def check_report_html(checked: Checked) -> str:
    return compose_check_report(checked, Screen())


def check_report_pdf(checked: Checked, warnings: list[str], record: bytes | None = None) -> bytes:
    medium, worked = Print(), checked.worked
    html = compose_check_report(checked, medium)
    members = [
        Member("submission", Path(checked.file).name, checked.content),
        Member("findings", "findings.json", json_text(checked.data()).encode()),
    ]
    options = {"tolerance": checked.tolerance, **({"decimal": checked.decimal} if checked.decimal else {})}
    return _pdf(
        html, medium, _cargo("check", worked, record, members, options), worked.naming.words(), warnings, worked
    )


def comparison_html(compared: Compared, language: Language) -> str:
    return compose_comparison(compared, _plain_paper(language, Screen()))


def comparison_pdf(compared: Compared, language: Language, warnings: list[str]) -> bytes:
    medium = Print()
    paper = _plain_paper(language, medium)
    members = [
        Member("record", RECORD, compared.new.content),
        Member("old_record", "old-record.json", compared.old.content),
    ]
    units = "gravitational" if compared.new.record.data.get("units") == "gravitational" else "si"
    cargo = Cargo("comparison", members, {"language": language, "units": units})
    return _pdf(compose_comparison(compared, paper), medium, cargo, paper.words, warnings)


def _plain_paper(language: Language, medium: Medium) -> Paper:
    return Paper(Words(language), TemplateFiles(Files(Path()), None), medium)


def _cargo(kind: str, worked: Worked, record: bytes | None, more: list[Member], options: dict[str, Any]) -> Cargo:
    """Called once the document is set, when every file that it needs has been read."""
    members = [
        Member("record", RECORD, record or json_text(worked.data()).encode()),
        Member("book", Path(worked.file).name, worked.content),
    ]
    members += [Member("file", name, content) for name, content in sorted(worked.files.contents.items())]
    templates = {"templates": OWN_TEMPLATES} if worked.templates.folder == OWN_TEMPLATES else {}
    settings = {"language": worked.language, "units": worked.units, **templates, **options}
    return Cargo(kind, members + more, settings, sorted(worked.files.folders))


def _pdf(
    html: str, medium: Print, cargo: Cargo, words: Words, warnings: list[str], worked: Worked | None = None
) -> bytes:
    content = write_pdf(html, medium, cargo, words["book.fingerprint"], warnings)
    for char in sorted(medium.typesetter.missing):
        line = worked.text.count("\n", 0, worked.text.index(char)) + 1 if worked and char in worked.text else 0
        where, shown = f"{Place(worked.file, line)}: " if worked else "", f" {char}" * char.isprintable()
        warnings.append(f"{where}no font has U+{ord(char):04X}{shown}, so it prints as {MISSING}")
    return content
