"""Any of our documents as PDF or HTML."""

from collections.abc import Callable
from functools import partial

from ..calc.errors import Place
from .compose.book import compose_book
from .output.medium import Medium, Print, Screen
from .output.pdf import write_pdf
from .typeset.fonts import MISSING
from .worked import Worked

Composer = Callable[[Medium], str]


def as_html(worked: Worked, compose: Composer, warnings: list[str]) -> bytes:
    html = compose(Screen())
    warnings += _stray_templates(worked)
    return html.encode()


def as_pdf(worked: Worked, compose: Composer, warnings: list[str]) -> bytes:
    medium = Print()
    content = write_pdf(compose(medium), medium, warnings)
    for char in sorted(medium.typesetter.missing):
        line = worked.text.count("\n", 0, worked.text.index(char)) + 1 if char in worked.text else 0
        shown = f" {char}" if char.isprintable() else ""
        warnings.append(f"{Place(worked.file, line)}: no font has U+{ord(char):04X}{shown}, so it prints as {MISSING}")
    warnings += _stray_templates(worked)
    return content


def book_html(worked: Worked, warnings: list[str]) -> str:
    return as_html(worked, partial(compose_book, worked), warnings).decode()


def book_pdf(worked: Worked, warnings: list[str]) -> bytes:
    return as_pdf(worked, partial(compose_book, worked), warnings)


def _stray_templates(worked: Worked) -> list[str]:
    templates = worked.templates
    return [f"{templates.place(name)}: no template has this name, so it was not used" for name in templates.strays()]
