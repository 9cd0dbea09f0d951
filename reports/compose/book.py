"""Puts a whole book together."""

import re
import unicodedata
from collections.abc import Callable
from datetime import date

from ...calc.book.contents import Chapter
from ...calc.errors import InputError, Refusal
from ...calc.record.ids import CONDITIONS
from ..calculating.calculated_book import CalculatedBook
from ..output.medium import Medium
from ..reading.prose_syntax import read_image
from .appendix import write_appendix
from .chapter import write_chapter
from .conditions import write_conditions
from .document import Document
from .paper import for_running_head
from .section import Section
from .verdicts import write_verdicts

_MONTHS = "January February March April May June July August September October November December"
# The first year of each era.
_ERAS = {"令和": 2019, "平成": 1989, "昭和": 1926}
_ERA_LETTERS = dict(zip("RHS", _ERAS, strict=True))
_DATE = re.compile(
    r"(?:(?P<era>令和|平成|昭和|[RHS])\.?(?P<reign>元|[1-9]\d?|0[1-9])|(?P<year>\d{4}))"
    r"[-/.年](?P<month>\d\d?)[-/.月](?P<day>\d\d?)日?(?:T?0?0:00:00)?"
)


def sections_of(document: Document) -> dict[str, Section]:
    """A section for the design conditions and for each chapter, by id."""
    return {name: section_of(document, name) for name in document.steps}


def section_of(document: Document, chapter: str) -> Section:
    """A new section for a chapter, in which nothing has been printed yet."""
    number = "A" if chapter == CONDITIONS else str(document.naming.numbers[chapter])
    return Section(document, chapter, number, document.steps[chapter])


def cover_of(document: Document) -> dict[str, object]:
    """What the cover's template is given."""
    book = document.calculated.book
    title = book.title or document.book_words["untitled"]
    project = dict(book.project)
    if "date" in project:
        project["date"] = _long_date(project["date"], document)
    logo = read_image(book.logo.text.strip(), document.calculated.files) if book.logo else ""
    return {"title": title, "short_title": for_running_head(title), "project": project, "logo": logo}


def _long_date(text: str, document: Document) -> str:
    """A date written year first is spelt out in the book's language. Any other spelling prints as typed.

    An era stays in a Japanese book, since the client may ask for it.
    """
    found = _DATE.fullmatch("".join(unicodedata.normalize("NFKC", text).upper().split()))
    if not found:
        return text
    era = _ERA_LETTERS.get(found["era"], found["era"])
    year_of_era = int((found["reign"] or "1").replace("元", "1"))
    western_year = _ERAS[era] + year_of_era - 1 if era else int(found["year"])
    try:
        day = date(western_year, int(found["month"]), int(found["day"]))
    except ValueError:
        return text
    year: int | str = day.year
    if era and document.words.language == "ja":
        year = f"{era}元" if year_of_era == 1 else f"{era}{year_of_era}"
    return document.book_words["date_form"].format(
        year=year, month=day.month, day=day.day, name=_MONTHS.split()[day.month - 1]
    )


def write_references(document: Document) -> str:
    """The list of the papers that the chapters have cited, or nothing."""
    if papers := [document.words[f"papers.{paper}.full"] for paper in document.papers]:
        heading = document.heading(1, "", document.book_words["references"])
        return document.part("references", heading=heading, papers=papers)
    return ""


def compose_book(calculated: CalculatedBook, medium: Medium) -> str:
    """The whole book as HTML, for paper or for the screen."""
    return compose_in(Document(calculated, medium), write_chapter)


def compose_in(document: Document, write: Callable[[Section, Chapter], str]) -> str:
    """Print the whole book into a document. `write` prints each chapter."""
    calculated = document.calculated
    sections = sections_of(document)
    conditions = write_conditions(document, sections)
    verdicts = write_verdicts(document, sections)
    printed = {chapter.id: write(sections[chapter.id], chapter) for chapter in document.naming.printed_chapters}
    document.landmarks.chapters = printed
    chapters = list(printed.values())
    if appendix := write_appendix(document):
        chapters.append(appendix)
    document.count_anchors_under("end")
    references = write_references(document)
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
        if not calculated.templates.overridden:
            raise
        raise InputError(refusal.at(calculated.templates.place(calculated.templates.overridden[0]))) from None
