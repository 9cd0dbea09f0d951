"""Prints doubts and the author's confirmations: at their steps, at the end of a chapter, and in one list.

They are added to values that every template of a part prints, so that an author's older templates show them too.
"""

from collections.abc import Mapping, Sequence

from markupsafe import Markup, escape

from ...calc.doubts.listing import Doubt
from ...calc.record.steps import Step
from .document import Document
from .governing import design_checks
from .paper import link_html
from .section import Section
from .stash import Block


def notes_at(section: Section, steps: Sequence[Step]) -> Block:
    """The doubts and reasons of these steps that the chapter has not yet printed. Like ones share a paragraph."""
    document = section.document
    subjects: dict[Markup, list[Markup]] = {}
    for step in steps:
        for doubt in section.naming.doubts.at(step.id):
            key = (doubt.number, doubt.remark.id, doubt.remark.key)
            if key not in section.printed_notes:
                section.printed_notes.add(key)
                subject = Markup("{} {}").format(_mark(document, doubt), _subject(section, step)).strip()
                subjects.setdefault(section.message(doubt.remark), []).append(subject)
        reason = reason_of(section, step)
        if reason and (step.name, reason) not in section.printed_notes:
            section.printed_notes.add((step.name, reason))
            subjects.setdefault(reason, []).append(_subject(section, step))
    comma = escape(section.words["book.comma"])
    paragraphs = (
        document.part("doubt", subject=comma.join(about), message=message) for message, about in subjects.items()
    )
    return Block("".join(paragraphs))


def row_notes(section: Section, step: Step) -> list[dict[str, str]]:
    """The doubts of an input, for its row among the design conditions. The list of doubts then links to that row."""
    document = section.document
    notes = []
    for doubt in section.naming.doubts.at(step.id):
        anchor = ""
        if doubt.number and doubt.remark.id == step.id:
            anchor = f"doubt-{doubt.number}"
            document.doubt_anchors[doubt.number] = anchor
        text = Markup("{} {}").format(_mark(document, doubt), section.message(doubt.remark)).strip()
        notes.append({"anchor": anchor, "text": text})
    return notes


def reservation(section: Section, steps: Sequence[Step]) -> Block:
    """The sentence that follows a conclusion, if any of these steps rests on a doubt."""
    numbers = section.naming.doubts.behind_any(steps)
    if not numbers:
        return Block()
    message = Markup("{} {}").format(section.document.doubt_mark(numbers), section.words["doubts.resting"])
    return section.document.part("doubt", subject="", message=message)


def remaining_notes(section: Section) -> Block:
    """The doubts that end a chapter: those of values that have no line or cell in it, as in an unprinted case."""
    document = section.document
    notes = notes_at(section, section.steps)
    unplaced = [
        doubt.remark.id
        for step in section.steps
        for doubt in section.naming.doubts.at(step.id)
        if doubt.number and doubt.remark.id == step.id and step.id not in document.places
    ]
    if not notes or not unplaced:
        return notes
    anchor = document.anchor()
    document.places |= dict.fromkeys(unplaced, (anchor, ""))
    return Block('<div id="{}">{}</div>').format(anchor, notes)


def doubts_counted(document: Document) -> Markup:
    """The sentence that opens the verdicts with the number of doubts, if there are any."""
    doubts = document.naming.doubts
    checks = design_checks(document.record)
    if not doubts.open:
        return Markup()
    resting = sum(check.id in doubts.behind for check in checks)
    sentence = document.words["doubts.counted" if checks else "doubts.counted_alone"]
    sentence = sentence.format(count=len(doubts.open), resting=resting, total=len(checks))
    space = " " if document.words.language == "en" else ""
    return Markup('<span class="doubt-count">{}</span>{}').format(sentence, space)


def write_doubt_list(document: Document, sections: Mapping[str, Section]) -> Block:
    """The table of all open doubts, or nothing."""
    rows = [_list_row(sections[doubt.remark.chapter], doubt) for doubt in document.naming.doubts.open]
    if not rows:
        return Block()
    return document.part("doubts", rows=rows, say=document.words.under("doubts"))


def _list_row(section: Section, doubt: Doubt) -> dict[str, object]:
    document = section.document
    name = doubt.remark.id
    chapter_anchor = document.chapter_anchor(section.chapter)
    step = document.record.steps.get(name)

    def anchor() -> str:
        return document.doubt_anchors.get(doubt.number) or document.places.get(name, (chapter_anchor, ""))[0]

    return {
        "mark": _mark(document, doubt),
        "chapter": link_html(chapter_anchor, document.chapter_name(section.chapter)),
        "subject": _subject(section, step) if step else section.naming.absent_label(name),
        "message": section.message(doubt.remark),
        "anchor": document.stash.keep(anchor),
    }


def _mark(document: Document, doubt: Doubt) -> Markup:
    return document.doubt_mark((doubt.number,) if doubt.number else ())


def _subject(section: Section, step: Step) -> Markup:
    if step.kind == "check" and not step.case:
        row = section.naming.row_label(step)
        return escape(section.naming.check_label(step) + (section.words["book.aside"].format(row) if row else ""))
    return section.subject(step) or escape(step.local_id.path)


def reason_of(section: Section, step: Step) -> Markup:
    """The author's reason for a value, unless it is printed with a confirmed doubt or an adoption."""
    if not step.notes.why or step.kind == "adopted":
        return Markup()
    if any(doubt.remark.confirmed == step.notes.why for doubt in section.naming.doubts.at(step.id)):
        return Markup()
    return escape(section.words["doubts.confirmed"].format(step.notes.why))
