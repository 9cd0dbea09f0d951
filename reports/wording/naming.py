"""What the steps, chapters and remarks of a record are called."""

from collections.abc import Callable
from functools import cached_property

from ...calc.book.contents import Book, Chapter, Language
from ...calc.doubts.confirming import MAX_CITED, Cited
from ...calc.doubts.listing import Doubt, DoubtList
from ...calc.formulas.quantities import Quantity
from ...calc.formulas.symbols import symbol_from_name
from ...calc.record.ids import CONDITIONS, chapter_of, condition_id, parse_id, without_indices
from ...calc.record.steps import Record, Remark, Step
from .template_files import TemplateFiles
from .words import Words


class Naming:
    def __init__(self, book: Book, record: Record, language: Language, templates: TemplateFiles | None = None) -> None:
        self.book, self.record, self.language = book, record, language
        self.chapters = {chapter.id: chapter for chapter in book.chapters}
        self.numbers = {chapter.id: number for number, chapter in enumerate(book.chapters, 1)}
        methods = {self.method_of(chapter.id) for chapter in book.chapters}
        self._words = {method: Words(language, method, templates) for method in {"", *methods}}

    def method_of(self, chapter: str) -> str:
        found = self.chapters.get(chapter)
        return found.method.word if found and found.method else ""

    def words(self, chapter: str = CONDITIONS) -> Words:
        return self._words[self.method_of(chapter)]

    def title(self, chapter: Chapter) -> str:
        if chapter.trials and not chapter.title:
            return self.words()["trials.sizing" if chapter.trials.is_sizing else "trials.sweep"]
        return chapter.title or self.words(chapter.id).get("title" if chapter.method else "book.untitled_chapter")

    @cached_property
    def first_uses(self) -> dict[str, Step]:
        """For a value of the author's, the first input of a method that takes it as it is."""
        inputs = (
            step for step in reversed(self.record.steps.values()) if step.is_given and self.method_of(step.chapter)
        )
        first_uses: dict[str, Step] = {}
        for taker in inputs:
            step = taker
            while step.is_alias:
                step = self.record.steps[step.uses[0]]
                first_uses[step.id] = taker
        return first_uses | self._tried(first_uses)

    def _tried(self, first_uses: dict[str, Step]) -> dict[str, Step]:
        """Every value of a sweep or a sizing is named after the input that it stands in for."""
        varied: dict[tuple[str, str], Step] = {}
        for chapter in self.book.chapters:
            if chapter.trials:
                name = chapter.trials.vary.word.removeprefix("=")
                for step in self.record.steps.values():
                    for full in (without_indices(name), without_indices(condition_id(name))):
                        plain = without_indices(step.id)
                        if plain == full or plain.startswith(f"{full}."):
                            family = f"given.{chapter.trials.key}{plain.removeprefix(full)}"
                            varied.setdefault(
                                (chapter.id, family), step if step.notes.label else first_uses.get(step.id, step)
                            )
        return {
            step.id: varied[step.chapter, step.family]
            for step in self.record.steps.values()
            if (step.chapter, step.family) in varied
        }

    def label(self, step: Step) -> str:
        """The author's label, or the method's. A value without one borrows it from what it repeats, or is taken by."""
        if step.notes.label:
            return step.notes.label
        if step.term.startswith("trial_"):
            return self.words()[f"trials.{step.term}"]
        if step.display.like in self.record.steps:
            return self.full_label(self.record.steps[step.display.like])
        if self.method_of(step.chapter):
            words = self.words(step.chapter)
            return words.get(f"checks.{step.term}") if step.kind == "check" else words.term(step.family)
        origin, taker = self.record.origin(step), self.first_uses.get(step.id)
        if origin is not step and (label := self.label(origin)):
            return label
        if taker is None and step.local_id.key == "name":
            return self.words()["book.name"]
        return "" if taker is None else self.label(taker) if self.method_of(taker.chapter) else taker.notes.label

    def check_label(self, check: Step) -> str:
        """A check without a label is named after the first value that it tests, or else by its number."""
        operands = (self.record.steps[used] for used in check.uses)
        label = self.label(check) or next(filter(None, map(self.label, operands)), "")
        return label or f"{self.words()['book.check']} {check.name.removeprefix('check').strip('[]')}"

    def case_name(self, chapter: str, case: int) -> str:
        return self.record.cases[chapter].names[case - 1]

    def full_label(self, step: Step) -> str:
        """With the name of its case, for wherever that is not plain."""
        label = self.label(step)
        if not step.case:
            return label
        name = self.case_name(step.chapter, step.case)
        return label + self.words()["book.aside"].format(name) if label else name

    def symbol(self, step: Step) -> str:
        """A name such as `energy` makes a poor symbol, so it gives way to that of the method that takes the value."""
        if step.display.like in self.record.steps:
            return self.symbol(self.record.steps[step.display.like])
        if (taker := self.first_uses.get(step.id)) is None:
            return step.symbol
        is_spelt_out = step.symbol == symbol_from_name(step.local_id.key) and len(step.symbol.split("_")[0]) > 2
        return taker.symbol if is_spelt_out and not self.method_of(step.chapter) else step.symbol

    def choice(self, step: Step) -> str:
        """A value that is not a number, in words."""
        if step.term == "trial_governing":
            check = self.record.steps.get(str(step.value))
            return f"§{self.numbers[chapter_of(str(step.value))]} {self.full_label(check) if check else ''}".strip()
        if translation := self.record.origin(step).notes.translation:
            return translation
        named = self.first_uses.get(step.id, step)
        value = str(step.value).lower() if isinstance(step.value, bool) else str(step.value)
        words = self.words(named.chapter)
        specific = words.get(f"choices.{named.family.rpartition('.')[2]}.{value}")
        return specific or (words[f"book.{value}"] if isinstance(step.value, bool) else value)

    def absent_label(self, name: str) -> str:
        """The name of a result that does not exist, and so has no step."""
        parsed = parse_id(name)
        chapter = parsed.chapter
        own = (
            [step.label for step in self.chapters[chapter].steps if step.id == parsed.family]
            if chapter in self.chapters
            else []
        )
        named = self.words(chapter).term(parsed.family) if self.method_of(chapter) else "".join(own)
        return named or parsed.path

    @cached_property
    def doubts(self) -> DoubtList:
        return DoubtList(self.record, self.book)

    def doubt_mark(self, numbers: Cited) -> str:
        """`[Doubt 1]` or `[Doubts 1, 2]`, or nothing."""
        if not numbers:
            return ""
        key = "one" if len(numbers) == 1 else "several" if len(numbers) <= MAX_CITED else "many"
        return self.words()[f"doubts.marks.{key}"].format(", ".join(map(str, numbers[:MAX_CITED])))

    def place_of(self, doubt: Doubt) -> str:
        """`book.yaml:12`: the line of the value, or else that of its chapter."""
        step = self.record.steps.get(doubt.remark.id)
        place = self.book.place
        if step and step.place.line:
            place = step.place
        elif doubt.remark.chapter in self.chapters:
            place = self.chapters[doubt.remark.chapter].place
        return f"{place.file}:{place.line}" if place.line else place.file

    def doubt_lines(self) -> list[str]:
        """Like any warning, a line starts with its id."""
        return [
            f"{doubt.remark.id}: [doubt {doubt.number}] {self.message(doubt.remark)} ({self.place_of(doubt)})"
            for doubt in self.doubts.open
        ]

    def warning_lines(self) -> list[str]:
        return [*self.doubt_lines(), *self.note_lines()]

    def note_lines(self) -> list[str]:
        """Each plain message of a chapter once, after the ids of all that it is about."""
        subjects: dict[tuple[str, str], list[str]] = {}
        for remark in self.doubts.notes:
            subjects.setdefault((remark.chapter, self.message(remark)), []).append(remark.id)
        return [
            f"{', '.join(ids if len(ids) <= 3 else dict.fromkeys(map(without_indices, ids)))}: {message}"
            for (_, message), ids in subjects.items()
        ]

    def message(self, remark: Remark, figure: Callable[[Quantity], str] = str, text: Callable[[str], str] = str) -> str:
        """`figure` and `text` set the quantities and the words for their medium."""
        message = text(self.words(remark.chapter)[f"remarks.{remark.key}"])
        for key, quantity in remark.figures.items():
            message = message.replace(f"{{{key}}}", figure(quantity))
        if remark.about:
            chapter = chapter_of(remark.about)
            where = f"§{self.numbers[chapter]} " if chapter in self.numbers else ""
            message = message.replace("{about}", text(where + self.absent_label(remark.about)))
        for key, word in remark.words.items():
            message = message.replace(f"{{{key}}}", text(word))
        if remark.confirmed:
            message += text(self.words()["book.confirmed"].format(remark.confirmed))
        return message
