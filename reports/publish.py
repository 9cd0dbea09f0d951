"""A worked book as PDF or HTML."""

from ..calc.errors import Place
from .compose.book import compose_book
from .output.medium import Print, Screen
from .output.pdf import write_pdf
from .typeset.fonts import MISSING
from .worked import Worked


def book_html(worked: Worked, warnings: list[str]) -> str:
    html = compose_book(worked, Screen())
    warnings += _stray_templates(worked)
    return html


def book_pdf(worked: Worked, warnings: list[str]) -> bytes:
    medium = Print()
    content = write_pdf(compose_book(worked, medium), medium, warnings)
    for char in sorted(medium.typesetter.missing):
        line = worked.text.count("\n", 0, worked.text.index(char)) + 1 if char in worked.text else 0
        shown = f" {char}" if char.isprintable() else ""
        warnings.append(f"{Place(worked.file, line)}: no font has U+{ord(char):04X}{shown}, so it prints as {MISSING}")
    warnings += _stray_templates(worked)
    return content


def _stray_templates(worked: Worked) -> list[str]:
    templates = worked.templates
    return [f"{templates.place(name)}: no template has this name, so it was not used" for name in templates.strays()]
