"""The appendix, which prints in full what the chapters have left to the record."""

from markupsafe import Markup

from ...calc.record.steps import Step
from .document import Document
from .section import Section
from .stash import Block
from .steps import StepWriter
from .tables import write_table


def left_out_note(document: Document) -> str:
    """The one sentence in which a book says what its chapters leave out."""
    return document.words["argument.in_appendix" if document.calculated.book.appendix else "argument.left_out"]


def write_appendix(document: Document) -> str:
    """The appendix, or nothing if the book asks for none or has left nothing out."""
    if not document.calculated.book.appendix or not document.abridged:
        return ""
    words = document.words.under("argument")
    document.count_anchors_under("appendix")
    heading = document.heading(1, "", words["appendix"])
    abridged = set(document.abridged)
    blocks = [Markup("<p>{}</p>").format(words["appendix_purpose"])]
    for chapter in document.naming.printed_chapters:
        if steps := [step for step in document.steps[chapter.id] if step.id in abridged]:
            title = document.naming.title(chapter)
            blocks.append(document.heading(2, document.chapter_name(chapter.id), title, is_listed=False))
            blocks.append(_chapter(document, chapter.id, steps))
    return document.part(
        "chapter", id="", heading=heading, source="", text="", body=Block("".join(blocks)), warnings=[]
    )


def _chapter(document: Document, chapter: str, steps: list[Step]) -> Block:
    number = document.words["argument.appendix_number"].format(document.naming.numbers[chapter])
    whole = Section(document, chapter, number, document.steps[chapter])
    cases: dict[int, dict[str, list[Step]]] = {}
    for step in steps:
        key = step.term if step.kind == "check" else step.family
        cases.setdefault(step.case, {}).setdefault(key, []).append(step)
    blocks: list[str] = []
    for case, families in cases.items():
        section = whole.for_case(case)
        section.enter_appendix(steps)
        if case:
            blocks.append(Markup("<h3>{}</h3>").format(document.naming.case_name(chapter, case)))
        writer = StepWriter(section)
        for family in families.values():
            first = family[0]
            if first.solution and len(family) > 1:
                blocks.append(write_table(section, first.family, section.naming.label(first), [family]))
            else:
                blocks.append(writer.write(family, Markup(), in_full=True))
    return Block("".join(blocks))
