"""Which of a chapter's single inputs are design conditions, which are to be confirmed, and which are only settings."""

from markupsafe import Markup, escape

from ...calc.formulas.expr import Ref
from ...calc.record.steps import Remark, Step
from .input_tables import Group, input_of, write_inputs
from .section import Section
from .signs import field_of
from .stash import Block
from .subjects import SETTING, Subjects

# The key of the warning that a customary value has been used.
UNCONFIRMED = "unconfirmed"
# As many settings as this are named in a sentence, and more take a table.
_MAX_IN_SENTENCE = 3


def single_inputs(section: Section) -> list[Step]:
    """The inputs that stand in no list, rest on no other step, and are the same in every case."""
    alike: dict[str, list[Step]] = {}
    for step in section.steps:
        if step.is_given and not step.index and not isinstance(step.formula, Ref) and not step.uses:
            alike.setdefault(step.name, []).append(step)
    cases = section.document.record.cases.get(section.chapter)
    count = len(cases.names) if cases else 1
    return [steps[0] for steps in alike.values() if len(steps) == count and len({step.value for step in steps}) == 1]


def is_about_default(section: Section, remark: Remark) -> bool:
    """Whether a warning says that a method's default stands where the author should give a value."""
    step = section.document.record.steps.get(remark.id)
    if step is None or remark.confirmed:
        return False
    if not step.entry.is_default:
        return remark.key == UNCONFIRMED  # a default that the method calculates
    field = field_of(section, step)
    return step.entry.is_unconfirmed or (field is not None and remark.key == field.default_remark)


def write_settings(section: Section) -> Block:
    """What steers a chapter's calculation, such as the grid of a search. It stands before the calculation."""
    subjects = Subjects(section.naming)
    settings = [
        step for step in single_inputs(section) if subjects.is_setting(step) and _is_said(section, subjects, step)
    ]
    title = section.words[f"subjects.titles.{SETTING}"]
    if len(settings) > _MAX_IN_SENTENCE:
        inputs = [input_of(section, step, section.naming.label(step)) for step in settings]
        return write_inputs(section, [Group("", inputs)], section.labelled("table", "settings", title))
    if not settings:
        return Block()
    listed = escape(section.words["subjects.between"]).join(_stated(section, step) for step in settings)
    return section.document.part("settings", title=section.words["subjects.settings"], settings=listed)


def _is_said(section: Section, subjects: Subjects, step: Step) -> bool:
    """An option that was left off, a default of zero and a choice of what to print tell a checker nothing."""
    if section.document.calculated.book.appendix or step.notes.why or section.naming.doubts.at(step.id):
        return True
    return not subjects.is_about_output(step) and (bool(step.value) or not step.entry.is_default)


def _stated(section: Section, step: Step) -> Markup:
    each = input_of(section, step, section.naming.label(step))
    name = Markup("{}{}").format(each.label, section.words["book.colon"])
    if step.is_number and section.naming.symbol(step):
        name = Markup("{} {} = ").format(each.label, section.document.inline(section.symbols.of(step, ())))
    notes = escape(section.words["book.comma"]).join(each.notes)
    aside = escape(section.words["book.aside"]).format(notes) if notes else ""
    return name + section.value(step) + aside
