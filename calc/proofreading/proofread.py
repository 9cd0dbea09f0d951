"""Goes through a document once, and marks each worked line, total and verdict."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from .cells import cells_of
from .comparisons import of_statement
from .content import Page
from .equations import Equation, Outcome
from .joining import MAX_LINE_LENGTH, Line, PlacedTable, lines_and_tables
from .marks import Kind, Mark
from .numerals import Figure
from .pen import MAX_TEXT_LENGTH, Pen
from .plain_rows import CellWorkings, PlainRow, plain_row
from .plain_totals import RowsAbove
from .recomputing import CONFIRMED, Finding
from .spelling import as_typed
from .statements import Statement, statements_of
from .symbols import Known, Symbols
from .table_verdicts import verdicts_in
from .table_workings import workings_in
from .tables import Tables
from .tokens import EQUALS, WIDE, Token, tokens_of
from .totals import is_plain_total, is_total
from .unfinished import Unfinished


def proofread(pages: Iterable[Page]) -> Iterator[Mark]:
    """The marks of a document, in reading order. It holds only a few rows at a time, and a bounded table of symbols."""
    proofreader = _Proofreader()
    for item in lines_and_tables(pages):
        if isinstance(item, Line):
            yield from proofreader.line(item)
        else:
            yield from proofreader.table(item)


def _last_cell(tokens: list[Token], statement: Statement) -> list[Figure]:
    """In a row such as `slab t=250   6000`, the equation is part of the label and the last cell is the entry."""
    last = tokens[-1]
    is_label = len(statement.sides) == 2 and bool(statement.sides[0].symbol) and statement.sides[1].figure is not None
    if is_label and last.figure is not None and last.gap == WIDE and last.start >= statement.span[1]:
        return [last.figure]
    return []


class _Proofreader:
    def __init__(self) -> None:
        self.pen = Pen()
        self.symbols = Symbols()
        self.tables = Tables()
        self.above = RowsAbove()
        self.unfinished = Unfinished()
        self.cell_workings = CellWorkings()
        self.unit_above = ""

    def table(self, placed: PlacedTable) -> Iterator[Mark]:
        rows = cells_of(placed.table)
        for cell in (cell for row in rows for cell in row):
            if cell.figure is not None and "=" not in cell.text:
                self.symbols.listed.put(abs(cell.figure.value), None)
        for total in self.tables.totals(placed, rows):
            text = f"{total.label or 'Σ'} {total.cell.printed}"
            mark = self.pen.on_cell(placed, "total", total.cell, total.cell, text, total.finding)
            assert total.cell.figure is not None
            self.symbols.remember_result(total.cell.figure, mark)
            yield replace(mark, label=as_typed(total.label))
        for worked in workings_in(rows):
            mark = self.pen.on_cell(placed, "line", worked.cell, worked.cell, worked.text, worked.finding)
            assert worked.cell.figure is not None
            self.symbols.remember_result(worked.cell.figure, mark)
            yield mark
        for judged in verdicts_in(rows):
            yield self.pen.on_cell(placed, "verdict", judged.cell, judged.left, judged.text, judged.finding)

    def line(self, line: Line) -> Iterator[Mark]:
        self.symbols.now += 1
        self.unfinished.next_line()
        if len(line.characters) > MAX_LINE_LENGTH:
            if "=" in line.characters:
                mark = self.pen.on_line(line, line.span, "line", Figure(0.0), Finding("unread", reason="too_long"))
                yield replace(mark, places=line.places_of(0, 1))
            return
        tokens = tokens_of(line.characters)
        statements = statements_of(tokens, line.characters, follows_unfinished=line.follows_unfinished)
        if not statements:
            yield from self.plain(line, plain_row(tokens, line.characters))
            return
        outcomes = []
        for statement in statements:
            for sides in self.unfinished.completed(statement):
                equation = Equation(sides, self.symbols, statement.unit, self.unit_above)
                for outcome in equation.outcomes():
                    if outcome.finding is None:
                        total = self.stated_total(line, statement, equation.symbol, outcome.figure)
                        outcome = replace(outcome, finding=total, is_total=total is not None)
                    outcomes.append(outcome)
                    yield from self.result(line, statement, equation, outcome)
            yield from self.comparison(line, statement)
        self.above.add(
            _last_cell(tokens, statements[-1]) or [outcome.figure for outcome in outcomes],
            is_total=any(outcome.is_total for outcome in outcomes),
            is_worked=all(outcome.finding and not outcome.is_total for outcome in outcomes),
        )
        if outcomes:
            self.unit_above = ""

    def stated_total(self, line: Line, statement: Statement, symbol: str, figure: Figure) -> Finding | None:
        """`ΣV = 120.5` may be the sum of the rows above, or a value that is merely quoted."""
        if self.pen.has_marked(line.places_of(figure.start, figure.end)):
            return None
        if not symbol.startswith("Σ") and not is_total(statement.label):
            return self.above.unnamed_total(figure)
        finding = next(self.above.totals([figure]))[1]
        if finding.verdict in CONFIRMED or is_plain_total(statement.label):
            return finding
        if finding.verdict == "wrong" and abs(figure.value) not in self.symbols.results:
            return replace(finding, verdict="query")
        return None

    def result(self, line: Line, statement: Statement, equation: Equation, outcome: Outcome) -> Iterator[Mark]:
        symbol = equation.symbol
        figure = outcome.figure
        carries = outcome.carries or self.symbols.carried_by(figure)
        if outcome.finding:
            kind: Kind = "total" if outcome.is_total else "line"
            mark = self.pen.on_line(line, statement.span, kind, figure, outcome.finding)
            mark = replace(mark, symbol=symbol, label=as_typed(statement.label), carries=outcome.carries)
            if len(equation.sides) > len(statement.sides):
                mark = replace(mark, text=as_typed(" = ".join(side.text for side in equation.sides))[-MAX_TEXT_LENGTH:])
            carries = self.symbols.remember_result(figure, mark)
            yield mark
        # The 14.2 of `P = 14.2 Z` is not the value of P.
        if not outcome.side.has_symbols:
            self.symbols.remember(symbol, replace(self.known(line, figure), carries=carries))

    def known(self, line: Line, figure: Figure) -> Known:
        return Known(figure, *line.origin_of(figure.start), self.symbols.now)

    def comparison(self, line: Line, statement: Statement) -> Iterator[Mark]:
        found = of_statement(statement, self.symbols)
        if found is None:
            return
        figure, finding = found
        word = statement.verdict or next(sign for sign in statement.relations if sign.text not in EQUALS)
        places = line.places_of(word.start, word.end)
        if self.pen.has_marked(places):
            return
        mark = self.pen.on_line(line, statement.span, "verdict", figure, finding)
        page, where = line.origin_of(word.start)
        mark = replace(mark, page=page, where=where, places=places, carries=self.symbols.carried_by(figure))
        yield replace(mark, symbol=statement.sides[0].symbol, label=as_typed(statement.label))

    def plain(self, line: Line, row: PlainRow) -> Iterator[Mark]:
        """A row with no equation may hold totals, verdicts, or the value of a symbol."""
        self.unit_above = "" if row.figures else row.unit
        is_sum = is_total(row.label) or (not row.label and row.symbol.startswith("Σ"))
        if is_sum:
            yield from self.plain_totals(line, row)
        for side, figure in row.workings:
            finding = self.cell_workings.judged(side, figure, self.symbols)
            if finding and not self.pen.has_marked(line.places_of(figure.start, figure.end)):
                mark = self.pen.on_line(line, (side.tokens[0].start, figure.end), "line", figure, finding)
                mark = replace(mark, text=as_typed(f"{side.text} = {figure.printed}"), label=as_typed(row.label))
                self.symbols.remember_result(figure, mark)
                yield mark
        for verdict in row.verdicts:
            places = line.places_of(verdict.start, verdict.end)
            figures = row.figures or self.above.last_figures()
            if figures and not self.pen.has_marked(places):
                figure = row.figures[0] if row.figures else Figure(0.0)
                finding = Finding("unread", reason="no_comparison")
                yield replace(self.pen.on_line(line, line.span, "verdict", figure, finding), places=places)
        self.above.add(row.figures, is_total=is_sum)
        for figure in row.figures:
            self.symbols.listed.put(abs(figure.value), None)
        if len(row.figures) == 1:
            figure = replace(row.figures[0], unit=row.figures[0].unit or row.unit)
            self.symbols.remember(row.symbol, replace(self.known(line, figure), is_stated=False))

    def plain_totals(self, line: Line, row: PlainRow) -> Iterator[Mark]:
        for figure, finding in self.above.totals(row.figures):
            if figure.start > row.next_label:
                break
            is_claim = is_plain_total(row.label or row.symbol) or (
                finding.verdict in CONFIRMED and len(figure.digits) > 2
            )
            if is_claim and not self.pen.has_marked(line.places_of(figure.start, figure.end)):
                mark = self.pen.on_line(line, line.span, "total", figure, finding)
                self.symbols.remember_result(figure, mark)
                yield replace(mark, label=as_typed(row.label))
