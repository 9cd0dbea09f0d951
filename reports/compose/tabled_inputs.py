"""Points from the design conditions to the values that are typed in the rows and cases of the chapters."""

from collections.abc import Mapping, Sequence

from markupsafe import Markup, escape

from ...calc.record.ids import CONDITIONS
from ...calc.record.steps import Step
from .document import Document
from .section import Section
from .signs import field_of
from .stash import Block
from .subjects import OTHER, Subjects


def is_typed(step: Step) -> bool:
    """Whether it is a value that the author gave on the spot, and that rests on no other."""
    return step.is_given and not step.uses and not step.entry.is_default


def write_tabled_inputs(document: Document, sections: Mapping[str, Section], subjects: Subjects) -> Block:
    """For each subject, what the chapters' tables give of it, and which tables those are."""
    named: dict[str, list[tuple[Markup, list[Step]]]] = {subject: [] for subject in subjects.titles}
    for section in sections.values():
        for family in section.families.values():
            steps = [step for step in family if _is_tabled_input(document, step)]
            if any(step.value for step in steps) and not subjects.is_setting(steps[0]):
                named[subjects.of(steps[0]) or OTHER].append((_name(section, steps), steps))
    lines = [
        {"title": subjects.titles[subject], "places": _places(document, columns)}
        for subject, columns in named.items()
        if columns
    ]
    if not lines:
        return Block()
    say = document.words.under("subjects")
    return document.part("tabled_inputs", introduction=say["tabled"], lines=lines, stop=say["stop"])


def _is_tabled_input(document: Document, step: Step) -> bool:
    if step.chapter == CONDITIONS or document.is_listed(step):
        return False
    return bool(step.index or step.case) and step.is_number and is_typed(step)


def _name(section: Section, steps: Sequence[Step]) -> Markup:
    """What a column holds. If only one value of it is typed, that value and its row are given as well."""
    first = steps[0]
    own = section.for_case(first.case)
    name = escape(section.naming.label(first))
    field = field_of(section, first)
    if field and field.shape == "keyed":
        # Its label is only the key that the author has chosen.
        return escape(section.words.term(first.family)) or name
    if not name and section.naming.symbol(first):
        name = section.document.inline(own.symbols.of(first, ()))
    name = name or escape(first.local_id.family_path)
    row_name = section.naming.row_name(first) if first.index else ""
    if not row_name or any((step.name, step.value) != (first.name, first.value) for step in steps):
        return name
    stated = escape(section.words["subjects.of_row"])
    return stated.format(row=row_name, name=name, value=own.value(first))


def _places(document: Document, columns: Sequence[tuple[Markup, list[Step]]]) -> Markup:
    """The names of the columns, with the tables that hold them. Those are known only at the end."""
    comma = escape(document.book_words["comma"])

    def text() -> str:
        links: dict[Markup, dict[Markup, None]] = {}
        by_text: dict[str, Markup] = {}
        for name, steps in columns:
            first_alike = by_text.setdefault(Markup(document.stash.expand(name)).striptags(), name)
            printed = next((step for step in steps if step.id in document.places), steps[0])
            links.setdefault(first_alike, {})[document.link_now(printed, CONDITIONS)] = None
        names: dict[Markup, list[Markup]] = {}
        for name, places in links.items():
            names.setdefault(comma.join(places), []).append(name)
        aside = escape(document.book_words["aside"])
        between = escape(document.words["subjects.between"])
        return between.join(comma.join(alike) + aside.format(places) for places, alike in names.items())

    return document.stash.keep(text)
