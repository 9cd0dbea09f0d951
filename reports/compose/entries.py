"""Prints an author's own chapter: its headings, sentences, steps and checks, in the order written."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from ...calc.book.contents import Chapter
from ...calc.book.entries import Entry, Heading, OwnCheck, OwnStep, PageBreak, Sentence
from ...calc.book.method_files import MethodUse
from ...calc.book.plots import Plot
from ...calc.record.ids import list_of, parse_id
from ...calc.record.steps import Remark, Step
from .plots import write_plot
from .row_tables import columns_of, governing_row, write_row_table
from .section import Section
from .stash import Block
from .steps import StepWriter


class _Item(NamedTuple):
    """An entry that applies, with what it gave: its steps, and the condition under which it stands."""

    entry: Entry
    steps: list[Step]
    totals: list[Step]
    condition: Step | None
    position: int

    @property
    def rows(self) -> str:
        """The id of the list that it runs along, or nothing."""
        return list_of(self.steps[0].row) if self.steps else ""

    @property
    def is_calculation(self) -> bool:
        return isinstance(self.entry, OwnStep | OwnCheck)

    @property
    def is_shown(self) -> bool:
        """An adopted value is the author's decision, and so is never hidden."""
        is_hidden = isinstance(self.entry, OwnStep) and self.entry.show == "none"
        return not is_hidden or any(step.kind == "adopted" for step in self.steps)


class EntryWriter:
    """Prints the entries of one run of a chapter."""

    def __init__(
        self, section: Section, chapter: Chapter, absent: list[Remark], inputs_of: Callable[[str], Block]
    ) -> None:
        """`inputs_of` prints the inputs of a method among the steps, given the id of its use."""
        self._section = section
        self._document = section.document
        self._record = section.document.record
        self._chapter = chapter
        self._absent = absent
        self._steps = StepWriter(section)
        self._inputs_of = inputs_of
        self._last_check: Step | None = None
        # The headings under which the next entry would stand, from the outermost in.
        self._headings: list[Heading] = []
        self._groups = list(self._grouped())

    def is_due(self, columns: list[list[Step]]) -> bool:
        """Whether a list of inputs wants its table now: after the steps that it uses, unless another has it."""
        steps = [step for column in columns for step in column]
        if all(step.id in self._tabled_inputs for step in steps):
            return False
        operands = (self._record.steps[used] for step in steps for used in step.uses)
        own = (step for step in operands if step.chapter == self._section.chapter and not step.is_given)
        return all(step.id in self._section.printed for step in own)

    @cached_property
    def _tabled_inputs(self) -> set[str]:
        """The ids of the inputs that the tables of rows will show."""
        ids = set()
        for group in self._groups:
            if group[0].rows:
                shown = [item.steps for item in group if item.is_shown]
                ids |= {step.id for column in columns_of(self._section, shown) for step in column}
                ids |= {f"{step.row}.name" for steps in shown for step in steps}
        return ids

    def write(self) -> Block:
        """All the entries that a template has not printed already."""
        blocks: list[str] = []
        for group in self._groups:
            if self._waits_for_a_list(group):
                blocks.append(self._inputs_of(""))
            blocks += self._resumed(group)
            blocks += self._rows(group) if group[0].rows else self._single(group[0])
        return Block("".join(blocks))

    def _resumed(self, group: list[_Item]) -> list[str]:
        """What follows a method among the steps needs a heading, or it would seem to be part of that method."""
        entry = group[0].entry
        is_printed = any(item.is_shown and (item.steps or not item.is_calculation) for item in group)
        if not is_printed or isinstance(entry, Heading | PageBreak):
            return []
        uses = [heading for heading in self._headings if isinstance(heading, MethodUse)]
        ended = next((use for use in uses if not entry.scope.startswith(f"{use.id}.")), None)
        if ended is None:
            return []
        del self._headings[self._headings.index(ended) :]
        above = self._headings[-1].title if self._headings else self._section.naming.title(self._chapter)
        title = self._section.words["inputs.continued"].format(above)
        return [self._numbered(Heading(title, ended.depth))]

    def _waits_for_a_list(self, group: list[_Item]) -> bool:
        """Whether these entries use a list of inputs that rests on earlier steps, and so has had no table yet."""
        operands = (self._record.steps[used] for item in group for step in item.steps for used in step.uses)
        listed = (step for step in operands if step.is_given and step.index and step.chapter == self._section.chapter)
        return any(step.id not in self._section.tabled and step.id not in self._tabled_inputs for step in listed)

    def _items(self) -> Iterator[_Item]:
        for position, entry in enumerate(self._chapter.entries):
            ids = self._record.entries.get((self._section.id_of(), position))
            if ids is None and not isinstance(entry, OwnStep):
                continue
            found = [self._record.steps[name] for name in ids or () if name in self._record.steps]
            steps = [step for step in found if step.term not in ("total", "when")]
            steps.sort(key=lambda step: tuple(step.index.values()))
            totals = [step for step in found if step.term == "total"]
            condition = self._condition_of(steps[0]) if steps else next(iter(found), None)
            yield _Item(entry, steps, totals, condition if condition and condition.term == "when" else None, position)

    def _condition_of(self, step: Step) -> Step | None:
        """The innermost condition of a step that is the same for all its rows."""
        condition = self._record.condition_of(step)
        while condition and condition.row:
            condition = self._record.condition_of(condition)
        return condition

    def _grouped(self) -> Iterator[list[_Item]]:
        """Neighbouring steps along the same rows go together. Every other entry stands alone."""
        recorded = {step.id: number for number, step in enumerate(self._document.steps[self._section.chapter])}
        ordered: list[_Item] = []
        for is_calculation, run in groupby(self._items(), key=lambda item: item.is_calculation):
            items = list(run)
            ordered += _after_their_operands(items, recorded) if is_calculation else items
        group: list[_Item] = []
        for item in ordered:
            if item.is_calculation and not item.steps and isinstance(item.entry, OwnStep) and item.entry.each:
                continue
            if group and item.rows != group[0].rows:
                yield group
                group = []
            if item.rows:
                group.append(item)
            else:
                yield [item]
        if group:
            yield group

    def _single(self, item: _Item) -> list[str]:
        entry = item.entry
        if isinstance(entry, MethodUse) and entry.method:
            source = self._section.words["book.source"] + self._section.naming.file_source(entry.method)
            heading = self._heading(entry) + Markup('<p class="source">{}</p>').format(source)
            return [heading, self._steps.premise(item.condition), self._inputs_of(entry.id)]
        if isinstance(entry, Heading):
            return [self._heading(entry), self._steps.premise(item.condition)]
        if isinstance(entry, PageBreak):
            return [Markup('<div class="page-break"></div>')]
        if isinstance(entry, Sentence):
            premise = "" if self._is_just_checked(item.condition) else self._steps.premise(item.condition)
            return [premise, self._section.prose(entry.text)]
        if isinstance(entry, Plot):
            return [self._steps.premise(item.condition), write_plot(self._section, entry, item.position)]
        return self._calculation(item)

    def _is_just_checked(self, condition: Step | None) -> bool:
        """Whether the check above has shown these same figures, which a conclusion then need not repeat."""
        check = self._last_check
        if condition is None or check is None or not condition.judgement.comparisons:
            return False
        checked = [(each.left, each.right) for each in check.judgement.comparisons]
        return checked == [(each.left, each.right) for each in condition.judgement.comparisons]

    def _heading(self, heading: Heading) -> Block:
        self._headings = [*(outer for outer in self._headings if outer.depth < heading.depth), heading]
        return self._numbered(heading)

    def _numbered(self, heading: Heading) -> Block:
        # The cases of a chapter are its numbered sections, so headings within them go one level down.
        return self._section.heading(heading.title, is_inner=bool(heading.depth or self._section.case))

    def _calculation(self, item: _Item) -> list[str]:
        entry = item.entry
        assert isinstance(entry, OwnStep | OwnCheck)
        if not item.is_shown:
            self._section.printed.update(step.id for step in item.steps)
            self._section.tabled.update(step.id for step in item.steps)
            return []
        blocks: list[str] = []
        if item.steps:
            self._last_check = item.steps[0] if isinstance(entry, OwnCheck) else None
            sentence = self._section.prose(entry.text) if entry.text else self._section.say(item.steps[0].family)
            blocks += [self._steps.premise(item.condition), self._steps.write(item.steps, sentence, show=entry.show)]
        if isinstance(entry, OwnStep):
            blocks.append(self._steps.absent([each for each in self._absent if parse_id(each.id).family == entry.id]))
        return blocks

    def _rows(self, group: list[_Item]) -> list[str]:
        """Each formula once with its governing row worked, and then one table."""
        shown = [item.steps for item in group if item.is_shown]
        if shown:
            self._section.worked_row = governing_row(self._section, shown)
        operands = [self._record.steps[used] for steps in shown for step in steps for used in step.uses]
        blocks: list[str] = [self._steps.computed_inputs(operands)]
        blocks += [block for item in group for block in self._calculation(item)]
        totals = [total for item in group for total in item.totals]
        if any(step.id not in self._section.tabled for steps in shown for step in steps):
            captions = [item.entry.caption for item in group if isinstance(item.entry, OwnStep)]
            blocks.append(write_row_table(self._section, shown, totals, next(filter(None, captions), "")))
        return blocks


def _after_their_operands(items: list[_Item], recorded: dict[str, int]) -> list[_Item]:
    """The items in their own order, except that none comes before one that it uses."""
    positions = {step.id: position for position, item in enumerate(items) for step in (*item.steps, *item.totals)}
    ranks = list(range(len(items)))
    depths = [0] * len(items)
    for step in sorted((step for item in items for step in item.steps), key=lambda step: recorded[step.id]):
        position = positions[step.id]
        for used in step.uses:
            other = positions.get(used, position)
            if other != position and (ranks[other], depths[other]) >= (ranks[position], depths[position]):
                ranks[position] = ranks[other]
                depths[position] = depths[other] + 1
    order = sorted(range(len(items)), key=lambda position: (ranks[position], depths[position]))
    return [items[position] for position in order]
