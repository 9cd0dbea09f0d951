"""Judges each figure that a run of equal sides comes to."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..formulas.expr import Expr, Name, Op
from .following import carried, changed_symbol, is_product, paired, substituted, with_units_as_symbols
from .numerals import Figure
from .printed_units import unit_of
from .readings import Reading, figures_in, has_measures, measured_readings
from .recomputing import CONFIRMED, Finding, agrees, as_adopted, fine_margin, recomputed
from .statements import Side
from .symbols import Symbols

MAX_WORKINGS = 6
# A side with more figures is a step of the calculation, and no result.
MAX_RESULT_FIGURES = 3
RATIO_SHARE = 0.03

_ITEM_NUMBERS = re.compile(r"\(?1?[0-9]\)?(?:\s*[-+]\s*\(?1?[0-9]\)?)+")


@dataclass(frozen=True)
class Outcome:
    """A figure of an equation. One that is merely given has no finding."""

    side: Side
    figure: Figure
    finding: Finding | None
    carries: tuple[int, ...] = ()
    is_total: bool = False


class Equation:
    """Sides that are said to be equal."""

    def __init__(self, sides: Sequence[Side], symbols: Symbols, unit: str = "", unit_above: str = "") -> None:
        self.sides = sides
        self.symbols = symbols
        self.unit = unit
        # The label in the row above may name the unit. It may also be another line's, so it only explains a factor.
        self.unit_above = unit_above
        self.symbol = sides[0].symbol or sides[-1].symbol

    def outcomes(self) -> Iterator[Outcome]:
        start = 0
        last: Outcome | None = None
        for index, side in enumerate(self.sides):
            if side.figure is None:
                continue
            figure = side.figure if side.figure.unit else replace(side.figure, unit=self.unit)
            if last and index == start + 1 and "±" in self.sides[start - 1].text:
                last = self._outcome(self.sides[start - 1 : start], side, figure)
            elif last and index == start + 1 and not last.finding and _is_multiple_of_symbol(last, self.symbols):
                last = self._of_symbols(last.figure, side, figure, False)
            elif last and index == start + 1:
                last = Outcome(side, figure, _restated(last, side, figure), last.carries)
            elif index:
                last = self._outcome(self.sides[start:index], side, figure)
            elif len(self.sides) > 1 and self.sides[-1].is_arithmetic:
                last = self._outcome([replace(self.sides[-1], is_clear=False)], side, figure)
            else:
                last = Outcome(side, figure, None)
            if last.finding or len(self.sides) > 1:
                yield last
            start = index
        yield from self._unfinished(self.sides[start:])
        self._remember_form()

    def _unfinished(self, sides: Sequence[Side]) -> Iterator[Outcome]:
        """A calculation that comes to a ratio such as 1/300, or to something else that is not one figure."""
        last = sides[-1]
        figures = [token.figure for token in last.tokens if token.figure is not None]
        if len(sides) < 2 or last.figure is not None or not 0 < len(figures) <= MAX_RESULT_FIGURES:
            return
        is_unreadable = last.tree is None and last.tokens[0].kind == "number" and not sides[-2].symbol
        if not sides[-2].is_arithmetic:
            if is_unreadable and len(sides) > 2:
                yield Outcome(last, figures[0], Finding("unread", reason="not_parsed"))
            return
        if [token.text for token in last.tokens[:-1]] != ["1", "/"] or not figures[-1].value or not last.is_arithmetic:
            yield Outcome(last, figures[0], Finding("unread", reason="not_parsed"))
            return
        assert sides[-2].tree is not None
        inverse = replace(sides[-2], tree=Figure(1.0) / sides[-2].tree, text=f"1/({sides[-2].text})")
        finding = self._of_workings([inverse], last, figures[-1])
        # Whole millimetres are often put into such a ratio, and hide more than other figures do.
        if finding.verdict == "wrong" and math.isclose(finding.recomputed or 0, figures[-1].value, rel_tol=RATIO_SHARE):
            finding = Finding("query", finding.recomputed, "coarse_figures")
        if finding.recomputed:
            finding = replace(finding, recomputed=1 / finding.recomputed)
        ratio = replace(figures[-1], value=1 / figures[-1].value, start=figures[0].start)
        yield Outcome(last, replace(ratio, step=ratio.step * ratio.value * ratio.value), finding)

    def _remember_form(self) -> None:
        last = self.sides[-1]
        if self.symbol and isinstance(last.tree, Op) and last.has_symbols:
            self.symbols.forms.put(self.symbol, last.tree)
        elif self._form_in(self.sides) is not None:
            self.symbols.forms.pop(self.symbol, None)

    def _outcome(self, before: Sequence[Side], side: Side, figure: Figure) -> Outcome:
        workings = [other for other in before if other.is_arithmetic][-MAX_WORKINGS:]
        if workings:
            finding = self._of_workings(workings, side, figure)
            if finding.verdict in CONFIRMED and any(map(_is_broken_working, before[1:])):
                finding = Finding("unread", reason="not_parsed")
            return self._followed(before, workings[0], Outcome(side, figure, finding))
        form = self._form_in(before)
        if form is None and all(isinstance(other.tree, Name | Figure) for other in before):
            return Outcome(side, figure, None)
        if form is None or before[-1].tree is None:
            return Outcome(side, figure, Finding("unread", reason=_why_broken(before)))
        return self._of_symbols(form, side, figure, all(other.is_clear for other in before))

    def _form_in(self, sides: Sequence[Side]) -> Expr | None:
        """The last of these sides that is a formula in symbols."""
        for side in reversed(sides):
            if isinstance(side.tree, Op) and side.has_symbols:
                return side.tree
            if side is not self.sides[0] and is_product(side.tree, self.symbols):
                return side.tree
        return None

    def _of_workings(self, workings: list[Side], result: Side, figure: Figure) -> Finding:
        """Each form in figures must give the result, so a slip between two of them is found too."""
        findings: list[Finding] = []
        slack = 0.0
        for side, later in zip(reversed(workings), [None, *reversed(workings)], strict=False):
            assert side.tree is not None
            finding = recomputed(side.tree, figure, side.text, self.symbols.results, slack)
            if self.unit_above and not figure.unit and finding.verdict not in CONFIRMED:
                other = recomputed(side.tree, replace(figure, unit=self.unit_above), side.text, self.symbols.results)
                finding = other if other.reason == "assumed_units" else finding
            if result.is_approximate:
                finding = as_adopted(finding, figure)
            if later and finding.verdict not in CONFIRMED and _is_other_step(side, later):
                break
            if finding.verdict in ("wrong", "query") and (doubt := _doubt(side, result, figure)):
                finding = Finding("unread", reason=doubt)
            findings.append(finding)
            slack += self._slack(side.tree, figure)
        for verdict in ("wrong", "query", "unread"):
            if found := next((finding for finding in findings if finding.verdict == verdict), None):
                return found
        return findings[0] if findings[-1].verdict == "agrees" else findings[-1]

    def _slack(self, tree: Expr, figure: Figure) -> float:
        """What the rounding of the figures of a later form may add to the result."""
        reading = Reading(tree)
        value = reading.value()
        if not value:
            return 0.0
        margin = reading.margin(lambda part: part.step / 2 if part.decimals > 1 else fine_margin(part, ()))
        return margin * min(abs(figure.value / value), 1.0) if agrees(value, figure) else 0.0

    def _followed(self, before: Sequence[Side], working: Side, outcome: Outcome) -> Outcome:
        assert working.tree is not None and outcome.finding is not None
        form = self._form_in(before)
        if form is None:
            form = self.symbols.forms.get(self.symbol)
        pairs = paired(form, working.tree, self.symbols) if form is not None else []
        outcome = replace(outcome, carries=carried(pairs, working.tree, self.symbols))
        question = changed_symbol(pairs, working.tree, self.symbols)
        if outcome.finding and outcome.finding.verdict in CONFIRMED:
            self.symbols.learn(pairs)
        if question and outcome.finding and outcome.finding.verdict in CONFIRMED:
            return replace(outcome, finding=replace(question, recomputed=outcome.finding.recomputed))
        return outcome

    def _of_symbols(self, form: Expr, side: Side, figure: Figure, is_clear: bool) -> Outcome:
        """A line that goes from symbols straight to its result."""
        found = substituted(with_units_as_symbols(form), self.symbols) or substituted(form, self.symbols)
        if found is None:
            return Outcome(side, figure, Finding("unread", reason="symbols_only"))
        finding = recomputed(found.tree, figure, rounded=self.symbols.results)
        values = ", ".join(f"{name} = {known.figure.typed}" for name, known in found.used.items())
        carries = tuple(sorted({number for known in found.used.values() for number in known.carries}))
        if finding.verdict in CONFIRMED:
            if not finding.reason:
                finding = replace(finding, reason="from_symbols", details=(("values", values),))
            return Outcome(side, figure, finding, carries)
        # With no symbol of its own, as in `H/B = 0.5`, it may state a condition and not a result.
        if not (found.is_clear and is_clear and side.is_clear and self.symbol) or finding.verdict == "unread":
            return Outcome(side, figure, Finding("unread", reason="symbols_unclear"))
        is_sure = finding.verdict == "wrong" and _has_fitting_units(found.tree, figure)
        finding = Finding("wrong" if is_sure else "query", finding.recomputed, "from_symbols", (("values", values),))
        return Outcome(side, figure, finding, carries)


def _is_other_step(side: Side, later: Side) -> bool:
    """Whether a side is not meant to equal the next: its unit is a symbol, or the next goes on from its value."""
    assert side.tree is not None and later.tree is not None
    if _adds_item_numbers(side) or (side.has_doubtful_unit and not later.has_doubtful_unit):
        return True
    first = next(iter(figures_in(later.tree)), None)
    return first is not None and recomputed(side.tree, first).verdict == "agrees"


def _is_multiple_of_symbol(outcome: Outcome, symbols: Symbols) -> bool:
    """Whether a figure such as `0.8t` is a formula, since the document has given t a value."""
    return outcome.side.has_doubtful_unit and outcome.figure.unit in symbols.values


def _adds_item_numbers(side: Side) -> bool:
    """Whether it may add up earlier items by their numbers, as `(1)+(2)` does."""
    return _ITEM_NUMBERS.fullmatch(side.text) is not None


def _has_fitting_units(tree: Expr, figure: Figure) -> bool:
    unit = unit_of(figure.unit)
    return unit is not None and any(reading.gives(unit) for reading in measured_readings(tree, figure.unit))


def _doubt(working: Side, result: Side, figure: Figure) -> str:
    """Why a mismatch may be our own misreading, if it may."""
    assert working.tree is not None
    if not working.is_clear or not result.is_clear:
        return "fragment"
    if _adds_item_numbers(working) and figure.decimals:
        return "two_readings"
    if working.has_doubtful_unit and not _has_fitting_units(working.tree, figure):
        return "two_readings"
    if figure.unit and unit_of(figure.unit) is None and has_measures(working.tree):
        return "unknown_unit"
    return ""


def _is_broken_working(side: Side) -> bool:
    return side.tree is None and not side.has_symbols and sum(token.kind == "number" for token in side.tokens) > 1


def _why_broken(sides: Sequence[Side]) -> str:
    if any(token.kind == "unknown" for side in sides for token in side.tokens):
        return "unknown_sign"
    return "not_parsed" if sides[-1].tokens else "fragment"


def _restated(earlier: Outcome, side: Side, figure: Figure) -> Finding | None:
    """A figure that is stated again, in another unit or with fewer digits, is no surer than it was."""
    first = earlier.figure
    if first.value == figure.value and first.unit == figure.unit and not earlier.finding:
        return None
    finding = recomputed(first, figure)
    if side.is_approximate and first.unit in ("", figure.unit):
        finding = as_adopted(replace(finding, recomputed=first.value), figure)
    if finding.verdict not in CONFIRMED:
        is_converted = first.unit != figure.unit and _has_fitting_units(first, figure)
        return finding if is_converted and finding.reason == "power_of_ten" else Finding("unread", reason="restated")
    if earlier.finding is None or earlier.finding.verdict == "agrees":
        return finding
    if earlier.finding.verdict == "wrong":
        return Finding("query", reason="restates_wrong")
    return replace(earlier.finding, recomputed=None)
