"""Puts a whole book together."""

import re
import unicodedata
from datetime import date

from ...calc.errors import InputError, Refusal
from ...calc.ids import CONDITIONS
from ...calc.record import Step
from ..output.medium import Medium
from ..reading.prose_syntax import read_image
from ..worked import Worked
from .chapters import write_chapter
from .document import Document
from .front import write_conditions, write_verdicts
from .paper import shortened
from .section import Section

_MONTHS = "January February March April May June July August September October November December"


def sections_of(document: Document) -> dict[str, Section]:
    numbers = {CONDITIONS: "A"} | {name: str(number) for name, number in document.naming.numbers.items()}
    steps: dict[str, list[Step]] = {name: [] for name in numbers}
    for step in document.record.steps.values():
        steps[step.chapter].append(step)
    return {name: Section(document, name, number, steps[name]) for name, number in numbers.items()}


def cover_of(document: Document) -> dict[str, object]:
    book = document.worked.book
    title = book.title or document.book_words["untitled"]
    project = book.project | ({"date": _long_date(book.project["date"], document)} if "date" in book.project else {})
    logo = read_image(book.logo.text.strip(), document.worked.files) if book.logo else ""
    return {"title": title, "short_title": shortened(title), "project": project, "logo": logo}


def _long_date(text: str, document: Document) -> str:
    """A date written year first is spelt out in the book's language. Any other spelling prints as typed."""
    found = re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", unicodedata.normalize("NFKC", text))
    try:
        day = date(*map(int, found.groups())) if found else None
    except ValueError:
        day = None
    if day is None:
        return text
    return document.book_words["date_form"].format(
        year=day.year, month=day.month, day=day.day, name=_MONTHS.split()[day.month - 1]
    )


def compose_book(worked: Worked, medium: Medium) -> str:
    document = Document(worked, medium)
    sections = sections_of(document)
    conditions, verdicts = write_conditions(document, sections), write_verdicts(document, sections)
    chapters = [write_chapter(sections[chapter.id], chapter) for chapter in worked.book.chapters]
    papers = [document.words[f"papers.{paper}.full"] for paper in document.papers]
    references = (
        document.part("references", heading=document.heading(1, "", document.book_words["references"]), papers=papers)
        if papers
        else ""
    )
    try:
        return document.finish(
            "book.html",
            **cover_of(document),
            conditions=conditions,
            verdicts=verdicts,
            chapters=chapters,
            references=references,
        )
    except Refusal as refusal:
        if not worked.templates.overridden:
            raise
        raise InputError(refusal.at(worked.templates.place(worked.templates.overridden[0]))) from None
