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


def defaults_to_confirm(sections: Mapping[str, Section], notes: list[Remark]) -> list[Remark]:
    """The warning of each such default, once for all the cases and rows in which it has one value."""
    found: dict[object, Remark] = {}
    for remark in notes:
        section = sections[remark.chapter]
        if is_about_default(section, remark):
            step = section.document.record.steps[remark.id]
            found.setdefault((step.chapter, step.family, step.value), remark)
    return list(found.values())


def write_to_confirm(front: Section, sections: Mapping[str, Section], remarks: list[Remark]) -> Block:
    """The table of those defaults by chapter, with why each is in question."""
    if not remarks:
        return Block()
    groups = {
        chapter: Group(chapter_title(section), []) for chapter, section in sections.items() if section is not front
    }
    for remark in remarks:
        section = sections[remark.chapter]
        step = section.document.record.steps[remark.id]
        why = escape(section.words["subjects.customary"]) if step.entry.is_unconfirmed else section.message(remark)
        groups[remark.chapter].inputs.append(Input(section, step, section.naming.label(step), [why]))
    labelled = front.labelled("table", "to_confirm", front.words["subjects.to_confirm"]) | {"anchor": ANCHOR}
    link = link_html(ANCHOR, labelled["name"])
    labelled["introduction"] = escape(front.words["subjects.confirming"]).format(table=link, count=len(remarks))
    return write_inputs(front, [group for group in groups.values() if group.inputs], labelled)


def reminder(front: Section, count: int) -> Markup:
    """The sentence among the verdicts' notes that points to the list."""
    captioned = front.captioned.get("table.to_confirm")
    link = link_html(ANCHOR, captioned[1] if captioned else front.words["subjects.to_confirm"])
    return escape(front.words["subjects.confirm_first"]).format(table=link, count=count)


def chapter_title(section: Section) -> Markup:
    """A chapter's number and title, as a link to it."""
    title = section.naming.title(section.naming.chapters[section.chapter])
    return link_html(section.document.chapter_anchor(section.chapter), f"§{section.number} {title}")
