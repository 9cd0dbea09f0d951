"""The checking report (照査報告書) of a submission: its findings, each figure that was checked, and the inputs."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from markupsafe import Markup, escape

from ...calc.checking.findings import ChangedVerdict, Finding
from ...calc.formulas.expr import Expr
from ...calc.formulas.quantities import Quantity
from ...calc.record.checks import check_ratio
from ...calc.record.ids import CONDITIONS, chapter_of
from ...calc.record.steps import Remark, Step
from ..compose.book import cover_of, sections_of
from ..compose.document import Document
from ..compose.paper import link_html
from ..compose.review import Item, finish_review
from ..output.medium import Medium
from ..typeset.tree import Display, Part, row
from .checked_submission import CheckedSubmission, Style
from .inputs_used import inputs_used
from .review import review_of

MAX_NAMED_IN_A_FINDING = 3


def compose_check_report(checked: CheckedSubmission, medium: Medium) -> str:
    """Write the report as HTML, for the screen or for print."""
    return _Report(checked, Document(checked.calculated, medium)).compose()


class _Report:
    def __init__(self, checked: CheckedSubmission, document: Document) -> None:
        self.checked = checked
        self.document = document
        self.naming = document.naming
        self.sections = sections_of(document)
        self.words = {key: str(escape(text)) for key, text in checked.words.items()}
        self.anchors = {finding.step.id: document.anchor() for finding in checked.findings if finding.is_off}
        # The number of the finding under which each wrong figure is told.
        self.numbers = {finding.step.id: number for number, finding in enumerate(checked.slips, 1)}
        self.numbers |= dict.fromkeys(checked.reversed_ids, len(checked.slips) + 1)
        self.carried_counts = Counter(root for finding in checked.findings for root in finding.roots)
        self.style = Style(
            self.words,
            name=lambda name: str(self._name(name)),
            part=lambda finding, part: str(self._part(finding, part)),
            figure=lambda figure: str(self._figure(figure)),
        )
        self.brief_style = replace(self.style, max_named=MAX_NAMED_IN_A_FINDING, is_brief=True)

    def compose(self) -> str:
        checked = self.checked
        document = self.document
        cover = cover_of(document)
        failed = [self._name(check.id) for check in checked.failed]
        return finish_review(
            document,
            "check_report.html",
            review_of(checked, str(cover["title"]), list(self._items())),
            **cover,
            say=checked.words,
            submission=Path(checked.file).name,
            tolerance=f"{checked.tolerance * 100:g} %",
            counts=checked.counts,
            roots=[self._row(finding) | {"name": self._name(finding.step.id)} for finding in checked.wrong],
            flipped=[self._changed_row(changed) for changed in checked.changed],
            failed=Markup(self.words["comma"]).join(failed),
            failures=[self._failure_row(check) for check in checked.failed],
            doubts=[self._doubt_row(doubt) for doubt in checked.doubts],
            chapters=list(self._chapters()),
            inputs=list(self._inputs()),
        )

    def _items(self) -> Iterator[Item]:
        """The findings to respond to: each slip at its source, and an opposite sign convention as one."""
        checked = self.checked
        for finding in checked.slips:
            name = finding.step.id
            badges = [checked.words["verdicts.wrong"]]
            notes = list(checked.notes(finding, self.brief_style))
            if finding.side:
                # The last sentence gives the side, which here leads the finding.
                notes.pop()
                badges.append(checked.words[f"side_names.{finding.side}"])
            if carried := self.carried_counts[name]:
                notes.append(self.words["carried_into"].format(carried))
            yield Item(
                tag=str(self.numbers[name]),
                place=checked.pages.get(name, ""),
                verdict="wrong",
                badges=badges,
                subject=self._name(name),
                stated=self._figure(checked.submitted(finding)),
                recomputed=self._figure(checked.figure(finding, finding.expected)),
                notes=Markup(self.words["space"].join(notes)),
            )
        if checked.reversed:
            yield self._signs_item()

    def _signs_item(self) -> Item:
        checked = self.checked
        first = checked.reversed[0]
        one_of_each_kind = {(each.step.chapter, each.step.family): each.step.id for each in reversed(checked.reversed)}
        notes = [self.words["signs.note"].format(self.style.names(list(one_of_each_kind.values())[::-1]))]
        if checked.flipped_by_signs:
            notes.append(self.words["signs.flips"].format(self.style.names(checked.flipped_by_signs)))
        pages = dict.fromkeys(filter(None, (checked.pages.get(each.step.id) for each in checked.reversed)))
        return Item(
            tag=str(self.numbers[first.step.id]),
            place=checked.plain.names(list(pages)),
            verdict="query",
            badges=[checked.words["signs.badge"]],
            subject=checked.words["signs.subject"].format(len(checked.reversed)),
            stated=self._figure(checked.submitted(first)),
            recomputed=self._figure(checked.figure(first, first.expected)),
            notes=Markup(self.words["space"].join(notes)),
        )

    def _changed_row(self, changed: ChangedVerdict) -> dict[str, object]:
        change = changed.change
        return {
            "check": self._name(change.id),
            "theirs": self.checked.verdict_of(change.passes_with_slip, change.ratio_with_slip),
            "ours": self.checked.verdict_of(change.passes, change.ratio),
            "is_by_signs": self.checked.is_by_signs(changed),
            "fails": change.passes is False,
            "cited": ", ".join(self._tag(root) for root in changed.roots if root in self.numbers),
            "root": Markup(self.style.names(changed.roots)),
        }

    def _tag(self, name: str) -> str:
        return self.checked.words["tag"].format(self.numbers[name])

    def _failure_row(self, check: Step) -> dict[str, object]:
        if check.judgement.undecided:
            figures = escape(self.naming.message(check.judgement.undecided))
        else:
            outcomes = map(self.sections[check.chapter].equations.outcome, check.judgement.comparisons)
            figures = Markup(self.words["comma"]).join(map(self.document.inline, outcomes))
        verdict = self.checked.verdict_of(False, check_ratio(check))
        return {"check": self._name(check.id), "figures": figures, "verdict": verdict}

    def _doubt_row(self, doubt: Remark) -> dict[str, object]:
        message = self.naming.message(doubt, lambda figure: str(self._figure(figure)), lambda text: str(escape(text)))
        return {"name": self._name(doubt.id), "message": Markup(message)}

    def _chapters(self) -> Iterator[dict[str, object]]:
        """An author's template may print `rows`, which has every result. Ours prints `checked`, and counts the rest."""
        by_chapter = defaultdict(list)
        for finding in self.checked.findings:
            by_chapter[finding.step.chapter].append(finding)
        for name in self.sections:
            if name not in by_chapter:
                continue
            number, title = self._title(name)
            rows = [self._row(finding) | {"equation": self._equation(finding)} for finding in by_chapter[name]]
            checked = [row for row in rows if row["verdict"] != "unchecked"]
            folded = len(rows) - len(checked)
            yield {
                "heading": self.document.heading(1, number, title, self.document.chapter_anchor(name)),
                "name": f"{number} {title}".strip(),
                "rows": rows,
                "checked": checked,
                "folded": self.checked.words["folded"].format(folded) if folded else "",
            }

    def _title(self, chapter: str) -> tuple[str, str]:
        """A chapter's number and title."""
        if chapter == CONDITIONS:
            return "", self.document.book_words["conditions"]
        number = self.document.chapter_name(chapter) if self.naming.numbers[chapter] else ""
        return number, self.naming.title(self.naming.chapters[chapter])

    def _inputs(self) -> Iterator[dict[str, object]]:
        for name, section in self.sections.items():
            if rows := list(inputs_used(section, self.checked.words)):
                yield {"name": " ".join(self._title(name)).strip(), "rows": rows}

    def _step(self, name: str) -> Step | None:
        return self.checked.by_id[name].step if name in self.checked.by_id else self.document.record.steps.get(name)

    def _label(self, step: Step) -> str:
        label = self.naming.full_label(step)
        if not label and step.kind == "check":
            return self.document.book_words["check"]
        return label

    def _symbol(self, step: Step) -> Markup:
        section = self.sections[step.chapter]
        if step.kind == "check" and step.formula is not None:
            return self.document.inline(section.equations.in_symbols(step))
        return self.document.inline(section.symbols.of(step)) if step.symbol else Markup()

    def _name(self, name: str) -> Markup:
        """Name a step as in `§4 船舶衝撃力 F`, with a link to its row if its figure is wrong or carried."""
        what = self.document.book_words["check"]
        if step := self._step(name):
            is_named_check = step.kind == "check" and self.naming.label(step)
            what = Markup("{} {}").format(self._label(step), "" if is_named_check else self._symbol(step)).strip()
        text = Markup("{} {}").format(self.document.chapter_name(chapter_of(name)), what)
        return link_html(self.anchors[name], text) if name in self.anchors else text

    def _figure(self, figure: Quantity | str | None) -> Markup:
        return self.document.figure(figure) if isinstance(figure, Quantity) else escape(figure or "—")

    def _part(self, finding: Finding, part: Expr) -> str:
        assert finding.cause is not None
        symbols = self.sections[chapter_of(finding.cause.step)].symbols
        return self.document.inline(symbols.notation(part, {}).write(part).math)

    def _row(self, finding: Finding) -> dict[str, object]:
        checked = self.checked
        notes = checked.notes(finding, self.style)
        label = self._label(finding.step)
        if not label and not finding.step.symbol:
            label = self.naming.absent_label(finding.step.id)
        return {
            "anchor": self.anchors.get(finding.step.id, ""),
            "label": label,
            "symbol": self._symbol(finding.step),
            "submitted": self._figure(checked.submitted(finding)),
            "expected": self._figure(checked.figure(finding, finding.expected)),
            "verdict": finding.verdict,
            "shown": checked.shown_verdict(finding),
            "side": finding.side,
            "notes": Markup(self.words["space"].join(notes)),
            "remark": self._remark(finding),
            "page": checked.pages.get(finding.step.id, ""),
            "cited": self._cited(finding),
        }

    def _remark(self, finding: Finding) -> Markup:
        """What is said under a row. All that is said of a wrong or carried figure stands with its finding."""
        if finding.is_off:
            return Markup()
        return Markup(self.words["space"].join(self.checked.notes(finding, self.style)))

    def _cited(self, finding: Finding) -> str:
        """The numbers of the findings that a wrong or carried figure belongs to."""
        names = [finding.step.id] if finding.step.id in self.numbers else finding.roots
        numbers = sorted({self.numbers[name] for name in names if name in self.numbers})
        return ", ".join(map(str, numbers))

    def _equation(self, finding: Finding) -> Markup:
        """The equation of the right value, which is printed under a wrong one."""
        step = finding.step
        is_slip = finding.verdict == "wrong" and step.id not in self.checked.reversed_ids
        if not is_slip or finding.expected is None or step.formula is None or not step.is_number:
            return Markup()
        section = self.sections[step.chapter]
        head = section.symbols.of(step)
        formula = section.equations.in_symbols(step)
        stated = [] if row(formula) == row(head) else [Part(formula)]
        return self.document.equation(Display(head, (*stated, *section.equations.working(step))))
