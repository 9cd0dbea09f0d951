"""Splits a book into tasks: one for each input, own step and check, and one for the body of each method."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

from ..book.contents import Chapter, mentions_in
from ..book.entries import OwnCheck
from ..book.nodes import Table
from ..book.repeating import written_out
from ..errors import Blocked, Place, Refusal
from ..formulas.expr import Name, walk
from ..formulas.quantities import read_unit
from ..record.ids import CONDITIONS, chapter_of, with_case
from ..record.steps import Notes, Remark, Step
from .adoption import report_unmatched
from .context import Context
from .declare import free_data
from .file_inputs import chapter_data
from .given import Datum, record_datum
from .method import Method, find_method
from .method_inputs import GroupReader
from .names import Absent
from .own_steps import record_own_step
from .results import record_check
from .sheet import Sheet


@dataclass
class Task:
    """`id` is the step that it records, or the chapter of a method. It runs after all that its `names` stand for."""

    id: str
    place: Place
    run: Callable[[], object]
    names: list[str] = field(default_factory=list)
    # How its faults are introduced, if not by its id.
    subject: str | None = None


def tasks_of(context: Context) -> Iterator[Task]:
    """The tasks of a book in the order written. Its values are declared as they are met."""
    conditions, chapters, context.record.cases = written_out(context.book, context.problems)
    context.lists.entries[CONDITIONS] = conditions
    for chapter in chapters:
        if not chapter.case and (chapter.each or chapter.cases):
            context.names.partial.add(chapter.id)  # its cases could not be read
        if not chapter.case:
            context.lists.entries[chapter.id] = Table({"given": chapter.given}, chapter.place)
    for datum in free_data(conditions, CONDITIONS, "", {}, context):
        yield _datum_task(datum, context)
    for chapter in chapters:
        if chapter.method:
            yield from _method_tasks(chapter, context)
        else:
            yield from _own_tasks(chapter, context)
    yield from _prose_tasks(chapters, context)


def _prose_tasks(chapters: list[Chapter], context: Context) -> Iterator[Task]:
    """One task for each `{{ name }}`, which finds the step that it stands for."""
    texts = [
        (CONDITIONS, context.book.text),
        *((chapter.id_of(), text) for chapter in chapters for text in chapter.texts()),
    ]
    for scope, text in texts:
        for name, place in mentions_in(text) if text else ():
            user = with_case(f"{chapter_of(scope)}.{{{place.line}}}", context.names.case_of(scope))
            yield Task(f"{user} {name}", place, partial(_mention, name, scope, user, context), [name], "")


def _own_tasks(chapter: Chapter, context: Context) -> Iterator[Task]:
    for datum in chapter_data(chapter, context):
        yield _datum_task(datum, context)
    for own in chapter.steps:
        name = chapter.id_of(own.id)
        context.names.scopes.enter(name, own, chapter)
        context.names.declared.add(name)
        if own.formula:
            adopted = [other for other in _adoption_names(chapter, context, own.id) if other not in (own.id, name)]
            context.names.scopes.adopted[name] = set(adopted)
            names = _names(own.formula.text, context) + adopted
            if own.unit:
                with suppress(Refusal):  # the step's task reports a unit that cannot be read
                    context.wanted[name] = read_unit(own.unit.text, weights=context.weights)
            yield Task(name, own.formula.place, partial(record_own_step, own, chapter, context), names)
    for number, check in enumerate(chapter.checks, 1):
        yield _check_task(chapter, number, check, context)
    report_unmatched(chapter, context)


def _mention(name: str, scope: str, user: str, context: Context) -> None:
    try:
        found = context.names.look_up(name, user).id
    except Absent as absent:
        found = absent.missing
    context.record.mentions[scope, name] = found


def _names(formula: str | None, context: Context) -> list[str]:
    """The names in a formula. One that cannot be read has none; its task reports why."""
    try:
        return [node.text for node in walk(context.parse(formula)) if isinstance(node, Name)] if formula else []
    except Refusal:
        return []


def _adoption_names(chapter: Chapter, context: Context, only: str | None = None) -> list[str]:
    adoptions = (adoption for name, adoption in chapter.adopt.items() if only in (None, name))
    return [name for adoption in adoptions for name in _names(adoption.value.formula, context)]


def _datum_task(datum: Datum, context: Context) -> Task:
    if datum.declared and datum.declared.shape == "number":
        context.wanted[datum.id] = datum.declared.unit
    if datum.scalar.repeat:
        context.names.repeats[datum.id] = datum.scalar.repeat
    return Task(datum.id, datum.scalar.place, partial(record_datum, datum, context), _names(datum.formula, context))


def _check_task(chapter: Chapter, number: int, check: OwnCheck, context: Context) -> Task:
    name = chapter.id_of(f"check[{number}]")
    context.names.scopes.enter(name, check, chapter)
    text = check.formula.text.strip().removeprefix("=")

    def run() -> None:
        step = Step(name, "check", False, case=chapter.case, place=check.formula.place)
        step.notes = Notes(check.label, why=check.confirm)
        try:
            record_check(step, context.names.bound(context.parse(text), name), context)
        except Absent as absent:
            _fail_on_absent(step, absent, context)

    return Task(name, check.formula.place, run, _names(text, context))


def _fail_on_absent(check: Step, absent: Absent, context: Context) -> None:
    check.judgement = check.judgement._replace(undecided=absent.remark(check.id))
    context.record.add(check)


def _method_tasks(chapter: Chapter, context: Context) -> Iterator[Task]:
    assert chapter.method is not None
    context.names.broken.add(chapter.id_of())  # until it has run
    with context.problems.catching(chapter.method.place):
        method = find_method(chapter.method.word)
        reader = GroupReader(chapter.given, f"{chapter.id}.given", {}, method.inputs, context, chapter.case)
        faults_before = len(context.problems.found)
        reader.declare(f"`{method.name}`", chapter.place)
        is_well_formed = len(context.problems.found) == faults_before and reader.is_complete()
        yield from (_datum_task(datum, context) for datum in reader.data)
        adopted = [name for name in _adoption_names(chapter, context) if not name.startswith(f"{chapter.id}.")]
        run = partial(_run_method, method, reader, is_well_formed, chapter, context)
        if context.memory:
            run = partial(context.memory.run_method, run, reader, chapter, context)
        yield Task(chapter.id_of(), chapter.place, run, [datum.id for datum in reader.data] + adopted, "")


def _run_method(method: Method, reader: GroupReader, is_well_formed: bool, chapter: Chapter, context: Context) -> None:
    record = context.record
    faults_before = len(context.problems.found)
    reader.validate()
    missing = [datum.id for datum in reader.data if datum.id not in record.steps]
    if not is_well_formed or len(context.problems.found) > faults_before or set(missing) - set(record.absent):
        reader.report_missing_files()
        raise Blocked
    if missing:
        context.names.skipped.add(chapter.id_of())
        check = Step(
            chapter.id_of("check[1]"), "check", False, case=chapter.case, place=chapter.place, term="not_calculated"
        )
        _fail_on_absent(check, Absent(record.absent[missing[0]].about or missing[0]), context)
    else:
        try:
            method.body(Sheet(chapter, context), reader.inputs)
        except (ArithmeticError, LookupError, StopIteration, ValueError) as error:
            if isinstance(error, LookupError | StopIteration) and not (chapter.adopt or context.substitutes):
                raise  # with the method's own figures this is a bug of ours
            cause = f"`{method.name}` cannot be worked with these inputs ({error})"
            raise Refusal(cause, "Check their sizes and units, and any adopted value.") from None
        for name in reader.files():
            context.files.read(name)  # only a file that the method could use goes into the archive
        record.warnings += [Remark(name, "unused") for name in reader.unread()]
        report_unmatched(chapter, context)
    context.names.broken.remove(chapter.id_of())
