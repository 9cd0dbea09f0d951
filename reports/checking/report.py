"""The checking report (照査報告書): what was found, and then every step with its mark."""

from collections.abc import Iterator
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
from ..output.medium import Medium
from ..typeset.tree import Display, Part, row
from .checked_submission import CheckedSubmission, Style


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
        self.style = Style(
            self.words,
            name=lambda name: str(self._name(name)),
            part=lambda finding, part: str(self._part(finding, part)),
            figure=lambda figure: str(self._figure(figure)),
        )

    def compose(self) -> str:
        checked = self.checked
        document = self.document
        failed = [self._name(check.id) for check in checked.failed]
        return document.finish(
            "check_report.html",
            **cover_of(document),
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
        )

    def _changed_row(self, changed: ChangedVerdict) -> dict[str, object]:
        change = changed.change
        return {
            "check": self._name(change.id),
            "theirs": self.checked.verdict_of(change.passes_with_slip, change.ratio_with_slip),
            "ours": self.checked.verdict_of(change.passes, change.ratio),
            "root": Markup(self.style.names(changed.roots)),
        }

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
        for name in self.sections:
            findings = [finding for finding in self.checked.findings if finding.step.chapter == name]
            if not findings:
                continue
            if name == CONDITIONS:
                number = ""
                title = self.document.book_words["conditions"]
            else:
                number = self.document.chapter_name(name)
                title = self.naming.title(self.naming.chapters[name])
            heading = self.document.heading(1, number, title, self.document.chapter_anchor(name))
            rows = [self._row(finding) | {"equation": self._equation(finding)} for finding in findings]
            yield {"heading": heading, "rows": rows}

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
            what = Markup("{} {}").format(self._label(step), self._symbol(step)).strip()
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
            "side": finding.side,
            "notes": Markup(self.words["space"].join(notes)),
        }

    def _equation(self, finding: Finding) -> Markup:
        """The equation of the right value, which is printed under a wrong one."""
        step = finding.step
        if finding.verdict != "wrong" or finding.expected is None or step.formula is None or not step.is_number:
            return Markup()
        section = self.sections[step.chapter]
        head = section.symbols.of(step)
        formula = section.equations.in_symbols(step)
        stated = [] if row(formula) == row(head) else [Part(formula)]
        return self.document.equation(Display(head, (*stated, *section.equations.working(step))))
