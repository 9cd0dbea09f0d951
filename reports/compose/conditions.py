"""The design conditions of a book, by subject."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from markupsafe import Markup, escape

from ...calc.record.ids import CONDITIONS, chapter_of, list_of, without_indices
from ...calc.record.steps import Step
from .appendix import left_out_note
from .chapter_inputs import single_inputs
from .chapter_lists import chapter_list
from .document import Document
from .doubts import row_notes
from .input_tables import Group, Input, input_of, write_inputs
from .paper import link_html
from .section import Section
from .stash import Block
from .subjects import OTHER, STRUCTURE, Subjects, is_geometric
from .tabled_inputs import write_tabled_inputs
from .template_calls import ChapterWriter
from .to_confirm import chapter_title, defaults_to_confirm, write_methods_to_confirm, write_to_confirm

# A table of more subjects than this is not captioned with their titles.
_MAX_IN_CAPTION = 3
# Fewer single values than this share their table with the next subjects, and their lists wait.
_FEWEST_IN_TABLE = 5
# What stands under these subjects belongs to no one member.
_OF_THE_SITE = ("ship", "tide", "seismic")
# A method's word for one of these makes sense only beside the check that it serves.
_OF_A_CHECK = ("soil", "load", "safety")


def write_conditions(document: Document, sections: Mapping[str, Section]) -> Block:
    """The standards, the design conditions, the defaults to confirm, and the conventions of the calculation."""
    front = sections[CONDITIONS]
    calculated = document.calculated
    blocks = [
        document.heading(1, "", document.book_words["conditions"], document.chapter_anchor(CONDITIONS)),
        front.prose(calculated.book.text),
    ]
    if standards := calculated.book.standards:
        blocks.append(document.part("standards", title=document.words["subjects.standards"], standards=standards))
    to_confirm = defaults_to_confirm(sections, document.naming.doubts.notes)
    listed_apart = {remark.id for remarks in to_confirm for remark in remarks}
    subjects = Subjects(document.naming)
    blocks.append(_Conditions(sections, subjects, listed_apart).tables())
    blocks.append(ChapterWriter(front).rest())
    defaults = write_to_confirm(front, sections, to_confirm)
    blocks += [write_tabled_inputs(document, sections, subjects), defaults, write_methods_to_confirm(document)]
    keys = (f"units.{calculated.units}", f"rounding.{calculated.book.rounding}", f"carry.{calculated.book.carry}")
    conventions = [document.words[f"conventions.{key}"] for key in keys]
    blocks.append(document.part("conventions", conventions=[*conventions, left_out_note(document)]))
    return Block("".join(blocks))


class _Conditions:
    """Sorts a book's single values and lists into subjects, and prints them."""

    def __init__(self, sections: Mapping[str, Section], subjects: Subjects, listed_apart: set[str]) -> None:
        self._sections = sections
        self._front = sections[CONDITIONS]
        self._document = self._front.document
        self._words = self._front.words
        self._subjects = subjects
        self._values: dict[str, list[Step]] = defaultdict(list)
        self._lists: dict[str, dict[str, list[Step]]] = defaultdict(dict)
        self._results = _resting_on_results(self._document)
        self._values_by_label: dict[str, set[object]] = defaultdict(set)
        for step in self._document.record.steps.values():
            if step.is_given and not step.index:
                self._values_by_label[self._subjects.label(step)].add(step.value)
        self._sort_book()
        for section in sections.values():
            if section is not self._front:
                self._sort_chapter(section, listed_apart)

    def _sort_book(self) -> None:
        lists: dict[str, list[Step]] = defaultdict(list)
        for step in self._front.steps:
            if step.index:
                lists[without_indices(list_of(step.name))].append(step)
            elif not self._is_result(step):
                self._values[self._subjects.of(step)].append(step)
        for name, steps in lists.items():
            columns = {step.family: step for step in reversed(steps)}
            caption = self._document.record.list_labels.get(f"{CONDITIONS}.{name}", "")
            self._lists[self._subjects.of_list(list(reversed(columns.values())), caption)][name] = steps

    def _sort_chapter(self, section: Section, listed_apart: set[str]) -> None:
        """What has no subject stays together under its chapter's title, which says what it belongs to."""
        unsorted = []
        for step in single_inputs(section):
            if step.id in listed_apart or self._subjects.is_setting(step):
                continue
            if subject := self._subjects.of(step):
                self._values[subject].append(step)
            else:
                unsorted.append(step)
        self._values[STRUCTURE if is_geometric(unsorted) else OTHER] += unsorted

    def _is_result(self, step: Step) -> bool:
        """Whether a chapter has calculated it. One that is doubted or explained keeps its row."""
        return step.id in self._results and not step.notes.why and not self._document.naming.doubts.at(step.id)

    def tables(self) -> Block:
        """Subjects share a table of single values, up to one that has lists, which follow it."""
        blocks: list[str] = []
        waiting: list[str] = []
        before = len(self._front.captioned)
        for subject in self._subjects.titles:
            waiting.append(subject)
            count = sum(len(self._values[each]) for each in waiting)
            if self._lists[subject] and not 0 < count < _FEWEST_IN_TABLE:
                blocks += self._tables_of(waiting)
                waiting = []
        blocks += self._tables_of(waiting)
        names = [link_html(*named) for named in list(self._front.captioned.values())[before:]]
        if not names:
            return Block()
        sentence = escape(self._words["subjects.tables" if len(names) > 1 else "subjects.one_table"])
        opening = Markup('<p class="introduction">{}</p>').format(sentence.format(first=names[0], last=names[-1]))
        return Block("".join([opening, *blocks]))

    def _tables_of(self, subjects: Sequence[str]) -> Iterator[Block]:
        yield self._table([subject for subject in subjects if self._values[subject]])
        yield from (self._list_tables(subject) for subject in subjects if self._lists[subject])

    def _table(self, subjects: Sequence[str]) -> Block:
        if not subjects:
            return Block()
        groups = [group for subject in subjects for group in self._groups(subject)]
        self._tell_apart([each for group in groups for each in group.inputs])
        caption = self._words["book.conditions"]
        if len(subjects) <= _MAX_IN_CAPTION and OTHER not in subjects:
            caption = self._words["subjects.between"].join(self._subjects.titles[subject] for subject in subjects)
        elif self._front.captioned and subjects[0] != OTHER:
            first = self._words["subjects.between"].join(self._subjects.titles[subject] for subject in subjects[:2])
            caption = self._words["subjects.and_others"].format(first)
        if len(groups) == 1 and groups[0].title in (caption, self._subjects.titles[OTHER]):
            groups[0].title = ""
        labelled = self._front.labelled("table", f"subject {subjects[0]}", caption)
        for subject in subjects:
            of_chapters = (step for step in self._values[subject] if step.chapter != CONDITIONS)
            self._document.listed |= {(step.chapter, step.name): labelled["anchor"] for step in of_chapters}
        return write_inputs(self._front, groups, labelled | {"introduction": ""})

    def _tell_apart(self, inputs: Sequence[Input]) -> None:
        """Where one symbol has several meanings in a table, each names the chapters in which it holds."""
        by_symbol: dict[str, list[Input]] = defaultdict(list)
        for each in inputs:
            if each.step.is_number and (symbol := each.section.symbols.text(each.step)):
                by_symbol[symbol].append(each)
        for alike in by_symbol.values():
            if len({self._subjects.label(each.step) for each in alike}) < 2:
                continue
            for each in alike:
                chapters = self._chapters_using.get(each.step.id) or {each.step.chapter} - {CONDITIONS}
                if chapters and each.label == self._subjects.label(each.step):
                    each.label += self._aside(chapter_list(self._document, chapters))

    @cached_property
    def _chapters_using(self) -> dict[str, set[str]]:
        """By the id of a design condition, the printed chapters that take it."""
        using: dict[str, set[str]] = defaultdict(set)
        for chapter in self._document.naming.printed_chapters:
            for step in self._document.steps[chapter.id]:
                for name in step.uses:
                    if chapter_of(name) == CONDITIONS:
                        using[name].add(chapter.id)
        return using

    def _groups(self, subject: str) -> Iterator[Group]:
        """Dimensions and unsorted values are divided by chapter, and any other subject is one group."""
        title = escape(self._subjects.titles[subject])
        if source := self._subjects.sources.get(subject):
            title += self._aside(self._words["book.source"] + source)
        steps = self._values[subject]
        if subject not in (STRUCTURE, OTHER):
            yield Group(title, self._merged(steps, subject))
            return
        by_chapter: dict[str, list[Step]] = defaultdict(list)
        for step in steps:
            by_chapter[step.chapter].append(step)
        for chapter, own in by_chapter.items():
            inputs = [self._input(step) for step in own]
            if chapter == CONDITIONS:
                yield Group(title, inputs)
            elif subject == OTHER and not source:
                yield Group(chapter_title(self._sections[chapter]), inputs)
            else:
                yield Group(title + self._words["book.colon"] + chapter_title(self._sections[chapter]), inputs)

    def _merged(self, steps: Sequence[Step], subject: str) -> list[Input]:
        """What several chapters give alike stands once. Where a label has several values, each names its chapters."""
        alike: dict[str, dict[object, list[Input]]] = defaultdict(lambda: defaultdict(list))
        for each in map(self._input, steps):
            step = each.step
            symbol = self._document.naming.symbol(step)
            is_unique = bool(each.doubts) or not each.label
            same = step.id if is_unique else (symbol, step.value, step.unit.text, each.is_default, *each.notes)
            alike[each.label][same].append(each)
        merged = []
        for versions in alike.values():
            for inputs in versions.values():
                first = inputs[0]
                chapters = list(dict.fromkeys(each.step.chapter for each in inputs))
                if CONDITIONS not in chapters and (len(versions) > 1 or self._needs_chapter(first, subject)):
                    first.label += self._aside(chapter_list(self._document, chapters))
                merged.append(first)
        return merged

    def _needs_chapter(self, each: Input, subject: str) -> bool:
        """Whether a chapter's value could be taken for that of the whole book, or does not say what it belongs to."""
        naming = self._document.naming
        if len(naming.chapters) == 1:
            return False
        if len(self._values_by_label[each.label]) > 1:
            return True
        if subject in _OF_THE_SITE or (naming.method_of(each.step.chapter) and subject not in _OF_A_CHECK):
            return False
        return "の" not in each.label and " of " not in each.label

    def _aside(self, text: str) -> str:
        return self._words["book.aside"].format(text)

    def _input(self, step: Step) -> Input:
        section = self._sections[step.chapter]
        each = input_of(section, step, self._subjects.label(step))
        each.doubts = row_notes(section, step)
        return each

    def _list_tables(self, subject: str) -> Block:
        front = self._front
        lists = self._lists[subject]
        steps = [self._as_listed(step) for members in lists.values() for step in members]
        # A section of these steps alone, which goes on with the numbering of the front.
        part = Section(self._document, CONDITIONS, front.number, steps)
        part.counts = front.counts
        part.printed = front.printed
        part.tabled = front.tabled
        part.explained = front.explained
        part.printed_notes = front.printed_notes
        part.captioned = front.captioned
        part.referred = {f"table.{name}" for name in lists}
        tables = ChapterWriter(part).input_tables()
        source = self._subjects.sources.get(subject)
        if source and not self._values[subject]:
            return Block(tables + Markup('<p class="source">{}{}</p>').format(self._words["book.source"], source))
        return tables

    def _as_listed(self, step: Step) -> Step:
        """An entry of a list that repeats a result names the chapter of that result in place of its figure."""
        if not step.is_alias or not self._is_result(step):
            return step
        origin = self._document.record.origin(step)
        if origin.chapter == CONDITIONS:
            return step
        where = self._words["subjects.computed_in"].format(self._document.chapter_name(origin.chapter))
        return replace(step, value=where, shown=None)


def _resting_on_results(document: Document) -> set[str]:
    """The ids of the results of chapters, a sizing's choice among them, and of all inputs that are made from any."""
    trials = {chapter.id for chapter in document.calculated.book.chapters if chapter.trials}
    found: set[str] = set()
    for step in document.record.steps.values():
        if not step.is_given or step.chapter in trials or not found.isdisjoint(step.uses):
            found.add(step.id)
    return found
