"""A submission that has been checked against a book, and its findings in words and as data."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any, get_args

from ..calc.checking.findings import CheckChange, Finding, Verdict
from ..calc.checking.verdicts import check_figures
from ..calc.checks import verdict_word
from ..calc.errors import InputError, Place, Problem, Problems
from ..calc.export import FORMAT
from ..calc.expr import Expr
from ..calc.formula_text import write_formula
from ..calc.quantities import Quantity
from ..calc.rounding import FIGURES
from .reading.sheets import DecimalMark
from .reading.submissions import read_submission
from .terminal import columns
from .worked import Worked

_MOST_NAMED = 8


class Checked:
    def __init__(
        self, worked: Worked, content: bytes, file: str, tolerance: float, decimal: DecimalMark | None
    ) -> None:
        self.worked, self.content, self.file, self.tolerance, self.decimal = worked, content, file, tolerance, decimal
        self.words = worked.naming.words().under("checking")
        problems = Problems()
        submitted = read_submission(content, file, decimal, problems)
        if not submitted and not problems.found:
            mend = "Give each figure its id, as in `fender.length: 2.75 m`, or fill in the blank from `--form`."
            raise InputError(Problem(Place(file), "the submission holds no figures", mend))
        self.findings = check_figures(worked.context, worked.record, submitted, tolerance, problems)
        self.by_id = {finding.step.id: finding for finding in self.findings}
        counted = Counter(finding.verdict for finding in self.findings)
        self.counts = {verdict: counted[verdict] for verdict in get_args(Verdict)}
        self.wrong = [finding for finding in self.findings if finding.verdict == "wrong"]

    def figure(self, finding: Finding, value: float | None) -> Quantity | str | None:
        """One of our values for a finding: in the submitter's unit, and with no fewer digits than they print."""
        step, theirs, rounding = finding.step, finding.submitted, self.worked.context.rounding
        if value is None or not step.is_number:
            return None if value is None else verdict_word(value)
        if not isinstance(theirs, Quantity):
            return step.shown
        if step.typed and step.typed.unit == theirs.unit and value == step.value:
            return step.typed
        return rounding.to_figures(value, theirs.unit, max(FIGURES, len(theirs.number.as_tuple().digits)))

    def submitted(self, finding: Finding) -> Quantity | str | None:
        return self.figure(finding, finding.value) if isinstance(finding.submitted, bool) else finding.submitted

    def verdict_of(self, passes: bool | None, ratio: float | None) -> str:
        word = self.words["not_made"] if passes is None else verdict_word(passes)
        return word + (
            self.words["with_ratio"].format(self.worked.context.rounding.telling_ratio(ratio))
            if ratio is not None
            else ""
        )

    def notes(
        self,
        finding: Finding,
        name: Callable[[str], str] = str,
        part: Callable[[Finding, Expr], str] | None = None,
        figure: Callable[[Any], str] = str,
        words: dict[str, str] | None = None,
    ) -> Iterator[str]:
        """Sentences about a finding. `name`, `part` and `figure` set a step, a part of a formula and a value."""
        words = words or self.words

        def names(ids: list[str]) -> str:
            return words["comma"].join([*map(name, ids[:_MOST_NAMED]), *["…"] * (len(ids) > _MOST_NAMED)])

        own = self.figure(finding, finding.from_own)
        if finding.expected is None:
            yield words["no_such_result"]
        if finding.verdict == "carried":
            yield words["follows"].format(roots=names(finding.roots))
        elif finding.verdict == "rounding" and own is not None:
            yield words["explained"].format(own=figure(own))
        elif finding.verdict == "rounding" and finding.step.kind == "input":
            yield words["causes.input_differs"]
        if finding.verdict != "wrong":
            return
        if (
            finding.from_own is not None
            and finding.expected is not None
            and abs(finding.from_own - finding.expected) > self.tolerance * abs(finding.expected)
        ):
            yield words["from_own"].format(own=figure(own))
        if cause := finding.cause:
            written = "" if cause.part is None else part(finding, cause.part) if part else write_formula(cause.part)
            where = words["in_step"].format(name(cause.step)) if cause.step not in ("", finding.step.id) else ""
            yield where + words[f"causes.{cause.key}"].format(
                part=written, other=name(cause.other) if cause.other else "", factor=cause.factor
            )
        if finding.among:
            yield words["among"].format(steps=names(finding.among))
        if finding.stopped_at:
            yield words["stopped"].format(steps=names(finding.stopped_at))
        for change in sorted(finding.changes, key=lambda change: not change.flips)[:_MOST_NAMED]:
            theirs, ours = (
                self.verdict_of(change.passes_with_slip, change.ratio_with_slip),
                self.verdict_of(change.passes, change.ratio),
            )
            yield words["change"].format(check=name(change.id), theirs=theirs, ours=ours)
        yield words[f"sides.{finding.side or ('unknown' if finding.changes else 'none')}"]

    def flipped(self) -> Iterator[tuple[Finding, CheckChange]]:
        return ((finding, change) for finding in self.wrong for change in finding.changes if change.flips)

    def data(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "tolerance": self.tolerance,
            "counts": self.counts,
            "findings": [self._finding_data(finding) for finding in self.findings],
        }

    def _finding_data(self, finding: Finding) -> dict[str, Any]:
        def text(figure: object) -> str | None:
            return None if figure is None else str(figure)

        data = {
            "id": finding.step.id,
            "verdict": finding.verdict,
            "submitted": text(self.submitted(finding)),
            "expected": text(self.figure(finding, finding.expected)),
            "cause": finding.cause.key if finding.cause else None,
        }
        more = {
            "from_own": text(self.figure(finding, finding.from_own)),
            "roots": finding.roots,
            "among": finding.among,
            "checks": [vars(change) for change in finding.changes],
            "side": finding.side,
            "note": self.words["space"].join(self.notes(finding)),
        }
        return data | {key: item for key, item in more.items() if item}

    def text(self) -> str:
        given = [finding for finding in self.findings if finding.submitted is not None]
        rows = [
            [
                finding.verdict,
                finding.step.id,
                str(self.submitted(finding)),
                f"→ {self.figure(finding, finding.expected) or '—'}" * (finding.verdict != "agrees"),
            ]
            for finding in given
        ]
        lines = []
        for finding, line in zip(given, columns(rows, ""), strict=True):
            lines += [line, *(f"{'':10}{note}" for note in self.notes(finding))]
        return "\n".join(
            [
                *lines,
                "",
                ", ".join(f"{count} {verdict}" for verdict, count in self.counts.items())
                + f" (tolerance {self.tolerance * 100:g} %)",
            ]
        )
