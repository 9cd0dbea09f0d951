"""The one list of the defaults that an author should confirm."""

from collections.abc import Mapping

from markupsafe import Markup, escape

from ...calc.record.steps import Remark
from .chapter_inputs import is_about_default
from .input_tables import Group, Input, write_inputs
from .paper import link_html
from .section import Section
from .stash import Block

ANCHOR = "to-confirm"


def defaults_to_confirm(sections: Mapping[str, Section], notes: list[Remark]) -> list[list[Remark]]:
    """For each such default, its warnings in all the chapters, cases and rows in which it has one value."""
    found: dict[object, list[Remark]] = {}
    for remark in notes:
        section = sections[remark.chapter]
        if is_about_default(section, remark):
            step = section.document.record.steps[remark.id]
            found.setdefault((section.naming.method_of(step.chapter), step.family, step.value), []).append(remark)
    return list(found.values())


def write_to_confirm(front: Section, sections: Mapping[str, Section], defaults: list[list[Remark]]) -> Block:
    """The table of those defaults under the chapters that use them, with why each is in question."""
    if not defaults:
        return Block()
    numbers = front.naming.numbers
    inputs: dict[tuple[int, ...], list[Input]] = {}
    for remarks in defaults:
        section = sections[remarks[0].chapter]
        step = section.document.record.steps[remarks[0].id]
        why = escape(section.words["subjects.customary"]) if step.entry.is_unconfirmed else section.message(remarks[0])
        chapters = tuple(sorted({numbers[remark.chapter] for remark in remarks}))
        inputs.setdefault(chapters, []).append(Input(section, step, section.naming.label(step), [why]))
    by_number = {numbers[name]: section for name, section in sections.items() if section is not front}
    groups = [Group(_titles([by_number[n] for n in chapters]), inputs[chapters]) for chapters in sorted(inputs)]
    labelled = front.labelled("table", "to_confirm", front.words["subjects.to_confirm"]) | {"anchor": ANCHOR}
    link = link_html(ANCHOR, labelled["name"])
    labelled["introduction"] = escape(front.words["subjects.confirming"]).format(table=link, count=len(defaults))
    return write_inputs(front, groups, labelled)


def _titles(sections: list[Section]) -> Markup:
    return escape(sections[0].words["book.comma"]).join(map(chapter_title, sections))


def reminder(front: Section, count: int) -> Markup:
    """The sentence among the verdicts' notes that points to the list."""
    captioned = front.captioned.get("table.to_confirm")
    link = link_html(ANCHOR, captioned[1] if captioned else front.words["subjects.to_confirm"])
    return escape(front.words["subjects.confirm_first"]).format(table=link, count=count)


def chapter_title(section: Section) -> Markup:
    """A chapter's number and title, as a link to it."""
    title = section.naming.numbered_title(section.naming.chapters[section.chapter])
    return link_html(section.document.chapter_anchor(section.chapter), title)
