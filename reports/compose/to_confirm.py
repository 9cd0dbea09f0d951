"""The one list of the defaults and the methods that are to be confirmed."""

from collections.abc import Mapping

from markupsafe import Markup, escape

from ...calc.record.steps import Remark
from .chapter_inputs import UNCONFIRMED, is_about_default
from .chapter_lists import chapter_list
from .document import Document
from .input_tables import Group, Input, write_inputs
from .paper import link_html
from .section import Section
from .stash import Block

ANCHOR = "to-confirm"
_METHODS_ANCHOR = "methods-to-confirm"
# More chapters than this go by their numbers alone.
_MAX_TITLES = 4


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
        is_customary = remarks[0].key == UNCONFIRMED
        why = escape(section.words["subjects.customary"]) if is_customary else section.message(remarks[0])
        chapters = tuple(sorted({numbers[remark.chapter] for remark in remarks}))
        inputs.setdefault(chapters, []).append(Input(section, step, _label(section, remarks), [why]))
    by_number = {numbers[name]: section for name, section in sections.items() if section is not front}
    groups = [Group(_titles([by_number[n] for n in chapters]), inputs[chapters]) for chapters in sorted(inputs)]
    labelled = front.labelled("table", "to_confirm", front.words["subjects.to_confirm"]) | {"anchor": ANCHOR}
    link = link_html(ANCHOR, labelled["name"])
    labelled["introduction"] = escape(front.words["subjects.confirming"]).format(table=link, count=len(defaults))
    document = front.document
    steps = document.record.steps
    if any(step.entry.is_default and document.is_listed(step) for step in steps.values()):
        labelled["introduction"] += front.words["subjects.other_defaults"]
    for remarks in defaults:
        singles = (steps[remark.id] for remark in remarks if not steps[remark.id].index)
        document.listed |= {(step.chapter, step.name): ANCHOR for step in singles}
    return write_inputs(front, groups, labelled)


def _label(section: Section, remarks: list[Remark]) -> str:
    """A default that is calculated differs from row to row, so it names the rows in which it has this value."""
    steps = [section.document.record.steps[remark.id] for remark in remarks if remark.chapter == section.chapter]
    label = section.naming.label(steps[0])
    if steps[0].entry.is_default or not steps[0].index:
        return label
    rows = section.words["book.comma"].join(dict.fromkeys(map(section.row_name, steps)))
    return label + section.words["book.aside"].format(rows)


def write_methods_to_confirm(document: Document) -> Block:
    """The sentence that names what the chapters mark as to be confirmed, with the pages. It may be nothing."""

    def sentence() -> str:
        methods = _methods_to_confirm(document)
        if not methods:
            return ""
        listed = escape(document.words["subjects.between"]).join(methods)
        text = escape(document.words["subjects.confirming_methods"]).format(count=len(methods), methods=listed)
        return Markup('<p class="settings" id="{}">{}</p>').format(_METHODS_ANCHOR, text)

    return Block(document.stash.keep(sentence))


def _methods_to_confirm(document: Document) -> list[Markup]:
    """Each by its chapter, its topic and its page."""
    methods = []
    for mark, anchor in document.landmarks.anchors.items():
        if mark.kind == "unconfirmed":
            topic = document.naming.words(mark.chapter)[f"to_confirm.{mark.key}"]
            cited = escape(document.words["subjects.on_page"])
            methods.append(cited.format(chapter=document.chapter_name(mark.chapter), topic=topic, page=_page(anchor)))
    return methods


def _page(anchor: str) -> Markup:
    return Markup('<a class="page" href="#{}"></a>').format(anchor)


def _titles(sections: list[Section]) -> Markup:
    if len(sections) > _MAX_TITLES:
        return escape(chapter_list(sections[0].document, [section.chapter for section in sections]))
    return escape(sections[0].words["book.comma"]).join(map(chapter_title, sections))


def reminder(front: Section, count: int) -> Markup:
    """The sentence among the verdicts' notes that points to the list."""
    captioned = front.captioned.get("table.to_confirm")
    link = link_html(ANCHOR, captioned[1] if captioned else front.words["subjects.to_confirm"])

    def methods() -> str:
        found = _methods_to_confirm(front.document)
        sentence = escape(front.words["subjects.methods_too"])
        return sentence.format(count=len(found), page=_page(_METHODS_ANCHOR)) if found else ""

    defaults = escape(front.words["subjects.confirm_first"]).format(table=link, count=count)
    return defaults + front.document.stash.keep(methods)


def chapter_title(section: Section) -> Markup:
    """A chapter's number and title, as a link to it."""
    title = section.naming.numbered_title(section.naming.chapters[section.chapter])
    return link_html(section.document.chapter_anchor(section.chapter), title)
