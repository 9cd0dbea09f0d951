"""Goes through a document once, and marks each worked line, total and verdict."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count

from .cells import Cell, cells_of
from .comparisons import judged, term_of
from .content import Page, Place
from .equations import Equation, Outcome
from .joining import Line, PlacedTable, lines_and_tables
from .marks import Kind, Mark
from .numerals import Figure, mantissa_of
from .plain_rows import RowsAbove, plain_row
from .recomputing import Finding
from .spelling import as_typed
from .statements import Statement, statements_of
from .symbols import Known, Recent, Symbols
from .tables import Tables
from .tokens import EQUALS, Token, tokens_of
from .totals import is_total
from .unfinished import Unfinished

MAX_TEXT_LENGTH = 600
MAX_JUDGED_PLACES = 5000


def proofread(pages: Iterable[Page]) -> Iterator[Mark]:
    """The marks of a document, in reading order. It holds only a few rows at a time, and a bounded table of symbols."""
    proofreader = _Proofreader()
    for item in lines_and_tables(pages):
        if isinstance(item, Line):
            yield from proofreader.line(item)
        else:
            yield from proofreader.table(item)


class _Proofreader:
    def __init__(self) -> None:
        self.numbers = count(1)
        self.symbols = Symbols()
        self.tables = Tables()
        self.above = RowsAbove()
        # The text of a table is in its rows too, and must not be marked twice.
        self.judged: Recent[Place, None] = Recent(MAX_JUDGED_PLACES)
        self.unfinished = Unfinished()
        self.unit_above = ""

    def table(self, placed: PlacedTable) -> Iterator[Mark]:
        rows = cells_of(placed.table)
        for cell in (cell for row in rows for cell in row):
            if cell.figure is not None and "=" not in cell.text:
                self.symbols.listed.put(abs(cell.figure.value), None)
        for total in self.tables.totals(placed, rows):
            mark = self.cell_mark(placed, total.cell, total.label, total.finding)
            assert total.cell.figure is not None
            self.remember_result(total.cell.figure, mark)
            yield mark

    def cell_mark(self, placed: PlacedTable, cell: Cell, label: str, finding: Finding) -> Mark:
        for place in cell.own_places:
            self.judged.put(place, None)
        return Mark(
            next(self.numbers),
            placed.page,
            placed.table.where,
            "total",
            finding.verdict,
            as_typed(f"{label or 'Σ'} {cell.printed}"),
            as_typed(cell.printed),
            cell.own_places,
            finding.recomputed,
            unit=as_typed(cell.figure.unit) if cell.figure is not None else "",
            label=as_typed(label),
            reason=finding.reason,
            details=finding.details,
        )

    def line(self, line: Line) -> Iterator[Mark]:
        tokens = tokens_of(line.characters)
        statements = statements_of(tokens, line.characters)
        if not statements:
            yield from self.plain(line, tokens)
            return
        results = []
        has_total = False
        for statement in statements:
            for sides in self.unfinished.completed(statement):
                equation = Equation(sides, self.symbols, statement.unit, self.unit_above)
                for outcome in equation.outcomes():
                    results.append(outcome.figure)
                    is_sum = outcome.finding is None and _names_total(statement, equation.symbol)
                    has_total = has_total or is_sum
                    yield from self.result(line, statement, equation.symbol, outcome, is_sum)
            yield from self.comparison(line, statement)
        self.above.add(results, is_total=has_total)
        if results:
            self.unit_above = ""

    def result(self, line: Line, statement: Statement, symbol: str, outcome: Outcome, is_sum: bool) -> Iterator[Mark]:
        figure = outcome.figure
        finding = outcome.finding
        if is_sum and not self.is_judged(line, figure):
            finding = next(self.above.totals([figure]))[1]
            if finding.verdict == "unread" and not is_total(statement.label):
                finding = None
        carries = outcome.carries
        if finding:
            mark = self.mark(line, statement.span, "total" if is_sum else "line", figure, finding)
            mark = replace(mark, symbol=symbol, label=as_typed(statement.label), carries=carries)
            carries = self.remember_result(figure, mark)
            yield mark
        printed = as_typed(f"{line.characters[figure.start : figure.end]} {figure.unit}")
        self.symbols.remember(symbol, Known(figure, printed, *line.origin_of(figure.start), carries=carries))

    def remember_result(self, figure: Figure, mark: Mark) -> tuple[int, ...]:
        """Gives the wrong marks that a later line carries if it puts this figure in."""
        carries = (*mark.carries, mark.number) if mark.verdict == "wrong" else mark.carries
        self.symbols.results.put(abs(figure.value), carries)
        return carries

    def comparison(self, line: Line, statement: Statement) -> Iterator[Mark]:
        relations = [relation.text for relation in statement.relations if relation.text not in EQUALS]
        verdict = statement.verdict
        terms = [term_of(sides, self.symbols) for sides in statement.equations()]
        printed = [side.figure for side in statement.sides if side.figure is not None]
        found = [term for term in terms if term]
        if relations and len(found) == len(terms):
            finding = judged(found, relations, verdict.text if verdict else "")
        else:
            finding = Finding("unread", reason="no_comparison")
        is_claim = bool(relations) and len(found) == len(terms) and all(term.is_printed for term in found)
        if not verdict and not (is_claim or (finding.verdict == "agrees" and printed)):
            return
        left = [side.figure for side in statement.equations()[0] if side.figure is not None]
        figure = (left[-1:] or printed[:1] or [Figure(0.0)])[0]
        mark = self.mark(line, statement.span, "verdict", figure, finding)
        if verdict:
            mark = replace(mark, places=line.places_of(verdict.start, verdict.end))
        elif relations:
            sign = next(relation for relation in statement.relations if relation.text not in EQUALS)
            mark = replace(mark, places=line.places_of(sign.start, sign.end))
        carries = self.symbols.results.get(abs(figure.value), ())
        yield replace(mark, symbol=statement.sides[0].symbol, label=as_typed(statement.label), carries=carries)

    def plain(self, line: Line, tokens: list[Token]) -> Iterator[Mark]:
        row = plain_row(tokens, line.characters)
        span = (0, len(line.characters))
        self.unit_above = "" if row.figures else row.unit
        is_sum = is_total(row.label) or (not row.label and row.symbol.startswith("Σ"))
        if is_sum:
            for figure, finding in self.above.totals(row.figures):
                if not self.is_judged(line, figure):
                    mark = replace(self.mark(line, span, "total", figure, finding), label=as_typed(row.label))
                    self.remember_result(figure, mark)
                    yield mark
        self.above.add(row.figures, is_total=is_sum)
        for figure in row.figures:
            self.symbols.listed.put(abs(figure.value), None)
        if len(row.figures) == 1:
            figure = replace(row.figures[0], unit=row.figures[0].unit or row.unit)
            printed = as_typed(f"{line.characters[figure.start : figure.end]} {figure.unit}")
            self.symbols.remember(row.symbol, Known(figure, printed, *line.origin_of(0), is_stated=False))
        for verdict in row.verdicts if row.figures else ():
            mark = self.mark(line, span, "verdict", row.figures[0], Finding("unread", reason="no_comparison"))
            yield replace(mark, places=line.places_of(verdict.start, verdict.end))

    def is_judged(self, line: Line, figure: Figure) -> bool:
        return any(place in self.judged for place in line.places_of(figure.start, figure.end))

    def mark(self, line: Line, span: tuple[int, int], kind: Kind, figure: Figure, finding: Finding) -> Mark:
        page, where = line.origin_of(figure.start if figure.end else span[0])
        start = max(span[0], min(span[1], figure.end + MAX_TEXT_LENGTH // 4) - MAX_TEXT_LENGTH)
        text = as_typed(line.characters[start : min(span[1], start + MAX_TEXT_LENGTH)])
        end, power = mantissa_of(line.characters, figure)
        value = finding.recomputed
        return Mark(
            next(self.numbers),
            page,
            where,
            kind,
            finding.verdict,
            text if start == span[0] else f"… {text}",
            as_typed(line.characters[figure.start : end]),
            line.places_of(figure.start, figure.end),
            None if value is None else value / 10.0**power,
            unit=as_typed(f"×10^⁅{power}⁆ {figure.unit}" if end < figure.end else figure.unit),
            reason=finding.reason,
            details=finding.details,
        )


def _names_total(statement: Statement, symbol: str) -> bool:
    return symbol.startswith("Σ") or is_total(statement.label)
