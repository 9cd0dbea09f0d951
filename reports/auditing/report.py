"""The 新旧対照表: what differs between two calculations, from their records alone."""

from pathlib import Path
from typing import get_args

from markupsafe import Markup, escape

from ...calc.auditing.compare import Change, Kind
from ...calc.auditing.descriptions import FILE, TEMPLATE, Rewording
from ...calc.auditing.stored import StoredRecord, StoredStep
from ...calc.book.method_files import is_method_file
from ...calc.errors import Refusal
from ...calc.formulas.expr import Ref, bind
from ...calc.formulas.formula_text import ATOM, SUM, read_formula
from ...calc.formulas.quantities import Quantity
from ...calc.formulas.rounding import Rounding
from ...calc.formulas.units import PURE
from ...calc.record.ids import CONDITIONS, chapter_of, parse_id, with_case
from ..archive.manifest import fingerprint
from ..compose.paper import Paper, for_running_head
from ..typeset.atoms import is_wordy, symbol_math
from ..typeset.notation import Notation, Piece
from ..typeset.tree import Display, Math, Part, Text, row
from .comparison import BookComparison, figures, percent

_EXCERPT_LENGTH = 300


def compose_comparison(compared: BookComparison, paper: Paper) -> str:
    """The report as HTML."""
    say = paper.words.under("comparing")
    report = _Report(compared, paper)
    title = str(compared.new.record.data.get("title") or paper.book_words["untitled"])
    facts = [(say["subject"], title)]
    for key, version in (("old", compared.old), ("new", compared.new)):
        facts.append(
            (say[key], Path(version.name).name + paper.book_words["aside"].format(fingerprint(version.content)))
        )
    groups = {kind: [report.row(change) for change in compared.of_kind(kind)] for kind in get_args(Kind)}
    if compared.rewordings:
        say["same"] = say["same_figures"]
    if compared.not_compared:
        facts.append((say["not_compared"], paper.book_words["comma"].join(say[key] for key in compared.not_compared)))
    return paper.finish(
        "comparison_report.html",
        say=say,
        title=title,
        short_title=for_running_head(title),
        facts=facts,
        groups=groups,
        others=[report.other_row(rewording) for rewording in compared.rewordings],
    )


class _Report:
    def __init__(self, compared: BookComparison, paper: Paper) -> None:
        self.paper = paper
        self.old = compared.old.record
        self.new = compared.new.record
        # The changes that cause others are numbered in the order printed, and referred to by those numbers.
        causes = {name for change in compared.changes for name in change.causes}
        printed = (change.step.id for kind in get_args(Kind) for change in compared.of_kind(kind))
        roots = dict.fromkeys(name for name in printed if name in causes)
        self.numbers = {name: number for number, name in enumerate(roots, 1)}

    def row(self, change: Change) -> dict[str, object]:
        record = self.new if change.new else self.old
        old, new = (
            self._figure(figure, step) for figure, step in zip(figures(change), (change.old, change.new), strict=True)
        )
        if change.kind == "formulas":
            old = self._formula(change.old, self.old) or old
            new = self._formula(change.new, self.new) or new
        return {
            "chapter": self._chapter(change.step.chapter, record),
            "label": self._label(change),
            "symbol": self._symbol_or_condition(change.step, record),
            "old": old,
            "new": new,
            "percent": percent(change).replace("-", "−"),
            "causes": " ".join(f"[{number}]" for number in sorted(self.numbers[name] for name in change.causes)),
        }

    def _label(self, change: Change) -> str:
        label = change.step.text("label")
        if change.is_before_adoption:
            label += self.paper.words["comparing.before_adoption"]
        if change.kind in ("inputs", "formulas", "added") and change.step.id in self.numbers:
            return f"[{self.numbers[change.step.id]}] {label}"
        return label

    def other_row(self, rewording: Rewording) -> dict[str, object]:
        words = self.paper.words
        old, new = rewording.excerpts(_EXCERPT_LENGTH)
        kind = words.get(f"comparing.keys.{rewording.key}") or rewording.key
        return {"subject": self._subject(rewording), "kind": kind, "old": old or "—", "new": new or "—"}

    def _subject(self, rewording: Rewording) -> Markup:
        """What a description is of, as the book names it."""
        name = rewording.id
        if rewording.key in (FILE, TEMPLATE) or is_method_file(name.rpartition(":")[0] or name):
            return escape(name)
        if name in ("", "project"):
            return escape(self.paper.words["comparing.cover" if name else "comparing.whole_book"])
        record = self.new if rewording.new else self.old
        chapter = self._chapter(chapter_of(name), record)
        step = record.steps.get(name) or record.steps.get(with_case(name, 1))
        if step is None:
            return Markup("{} {}").format(chapter, parse_id(name).path)
        symbol = self.paper.inline(_symbol(step)) if step.text("symbol") else ""
        return Markup("{}&ensp;{} {}").format(chapter, step.text("label"), symbol)

    def _chapter(self, name: str, record: StoredRecord) -> str:
        if name == CONDITIONS:
            return self.paper.book_words["conditions"]
        for number, chapter in enumerate(record.data.get("chapters", []), 1):
            if chapter["id"] == name:
                style = "chapter" if record.data.get("numbering") == "chapter" else "section"
                return f"{self.paper.words[f'numbering.{style}'].format(number)} {chapter.get('title', '')}".strip()
        return name

    def _figure(self, figure: Quantity | str | None, step: StoredStep | None) -> Markup:
        if isinstance(figure, Quantity):
            return self.paper.figure(figure)
        if step is None:
            return escape("—")
        words = step.text("in_words") or figure or "—"
        if ratio := step.data.get("ratio"):
            words += self.paper.words["checking.with_ratio"].format(Rounding().telling_ratio(ratio))
        return escape(words)

    def _math(self, text: str, record: StoredRecord) -> Math:
        def operand(ref: Ref) -> Piece:
            step = record.steps.get(ref.id)
            symbol = step.text("symbol") if step else ""
            return Piece(
                _symbol(step) if step and symbol else Text(ref.id),
                SUM if "/" in symbol else ATOM,
                is_wordy=is_wordy(symbol),
            )

        try:
            formula = bind(read_formula(text), lambda name: Ref(name, PURE, 0.0))
        except Refusal:
            return Text(text)
        return Notation(self.paper.words.under("notation"), operand, lambda _: None).write(formula).math

    def _symbol_or_condition(self, step: StoredStep, record: StoredRecord) -> Markup:
        if step.text("symbol"):
            return self.paper.inline(_symbol(step))
        if step.kind == "check" and step.formula:
            return self.paper.inline(self._math(step.formula, record))
        return Markup()

    def _formula(self, step: StoredStep | None, record: StoredRecord) -> Markup:
        assert step is not None
        equations = []
        for text in filter(None, (step.formula, step.text("adopted_formula"))):
            math = self._math(text, record)
            if step.text("symbol"):
                equations.append(Display(_symbol(step), (Part(math),)))
            else:
                equations.append(Display(row(), (Part(math, None),)))
        return Markup().join(map(self.paper.equation, equations))


def _symbol(step: StoredStep) -> Math:
    numbers = [str(number) for number in parse_id(step.id).indices]
    return symbol_math(step.text("symbol"), numbers)
