"""A book as a spreadsheet: a row for each step, whose value is a live formula over the cells that it uses."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from ...calc.doubts.listing import Doubt
from ...calc.formulas.expr import Expr, Interpolation, ListEntry, Ref, Value, live_references, walk
from ...calc.formulas.formula_text import write_formula
from ...calc.formulas.quantities import Quantity
from ...calc.record.checks import verdict_word
from ...calc.record.ids import CONDITIONS, with_case
from ...calc.record.steps import Remark, Step
from ..calculating.calculated_book import CalculatedBook
from ..wording.words import Words
from .cells import new_sheet, put_text, xlsx_bytes
from .formulas import Term, Translator, cell_term, converted
from .graphs import add_graphs

_WIDTHS = {
    "id": 34, "name": 40, "symbol": 9, "value": 14, "unit": 10, "state": 11, "kind": 23, "recorded": 14,
    "formula": 70, "spare": 20,
}  # fmt: skip
_MARKED_UNIT_WIDTH = 22
_COLUMNS = {key: number for number, key in enumerate(_WIDTHS, 1)}
_VALUE, _STATE, _RECORDED = (get_column_letter(_COLUMNS[key]) for key in ("value", "state", "recorded"))
# A row's state is the greatest of those that it rests on.
_CHANGED = 1
_STALE = 2
# The kinds of row whose value is a formula, and those whose value the reader may change.
_LIVE = ("formula", "check", "adopted_formula")
_EDITABLE = ("input", "default")
_YELLOW = PatternFill("solid", fgColor="FFF7C2")
_GREY = PatternFill("solid", fgColor="E3E3E3")
_BLUE = PatternFill("solid", fgColor="D9E2F0")
_RIGHT = Alignment(horizontal="right", indent=1)
_BOLD = Font(bold=True)
_RED = Font(bold=True, color="C00000")
_MAX_NOTE_LENGTH = 1000


@dataclass(frozen=True)
class _Row:
    """The row of a step. An adopted step has two: what was computed, and then what is adopted."""

    step: Step
    kind: str
    value: Value
    shown: Quantity | None
    formula: Expr | None = None
    is_before_adoption: bool = False


def workbook_bytes(calculated: CalculatedBook) -> bytes:
    """The book as an xlsx file."""
    return _Writer(calculated).finish()


def _rows_of(step: Step, used: set[str]) -> Iterator[_Row]:
    if step.kind == "adopted":
        assert step.override.computed is not None
        kind = "solver" if step.formula is None else "formula"
        yield _Row(
            step, kind, step.override.computed, step.override.shown_computed, step.formula, is_before_adoption=True
        )
        kind = "adopted" if step.override.adopted_from is None else "adopted_formula"
        yield _Row(step, kind, step.value, step.shown, step.override.adopted_from)
    elif step.kind == "input":
        kind = "default" if step.entry.is_default else "input"
        yield _Row(step, kind if step.id in used else "idle", step.value, step.shown)
    else:
        yield _Row(step, "undecided" if step.judgement.undecided else step.kind, step.value, step.shown, step.formula)


def _used(calculated: CalculatedBook) -> set[str]:
    """The steps that a result rests on. An input that only picks a method's branch is not among them."""
    results = [step.id for step in calculated.record.steps.values() if step.kind != "input" and not step.is_alias]
    formulas = (step.formula for step in calculated.record.steps.values() if step.formula is not None)
    # A look-up that is given another key takes another row.
    tabled = [name for formula in formulas if _has_look_up(formula) for name in live_references(formula)]
    return {*tabled, *calculated.record.ancestry([*results, *tabled])}


def _has_look_up(formula: Expr) -> bool:
    return any(isinstance(node, ListEntry | Interpolation) and node.table for node in walk(formula))


def _number_format(row: _Row) -> str:
    if row.shown is None or row.kind in _EDITABLE:
        return "General"
    if row.shown.scientific:
        return f"0.{'0' * max(1, len(row.shown.number.as_tuple().digits) - 1)}E+00"
    if row.shown.exponent < 0:
        return f"0.{'0' * -row.shown.exponent}"
    # A short whole number may be a zero or a constant, to which a changed input gives decimals.
    return "0" if abs(row.shown.number) >= 100 else "General"


class _Writer:
    def __init__(self, calculated: CalculatedBook) -> None:
        self._calculated = calculated
        self._naming = calculated.naming
        self._words = Words(calculated.language, "", calculated.templates)
        self._words.add("workbook.yaml", calculated.templates)
        heads = [self._word(f"heads.{key}") for key in _WIDTHS]
        widths = _WIDTHS | {"unit": _MARKED_UNIT_WIDTH} if calculated.naming.doubts.open else _WIDTHS
        self._sheet = new_sheet(self._word("title"), heads, list(widths.values()))
        # What each formula comes to, for viewers that do not calculate.
        self._results: dict[str, Value] = {}
        # The number of each step's row, which for an adopted step is the second.
        self._numbers: dict[str, int] = {}
        # The row that is being written, and how many of its spare cells are in use.
        self._number = 0
        self._spares = 0

    def _word(self, key: str) -> str:
        return self._words[f"workbook.{key}"]

    def finish(self) -> bytes:
        tally_row = self._write_title()
        lines = list(enumerate(self._lines(), tally_row + 2))
        self._numbers = {line.step.id: number for number, line in lines if isinstance(line, _Row)}
        for number, line in lines:
            self._start_row(number)
            if isinstance(line, _Row):
                self._write_step(line)
            elif isinstance(line, Remark):
                self._write_remark(line)
            elif isinstance(line, Doubt):
                self._write_doubt(line)
            else:
                self._write_heading(line)
        self._write_tally(tally_row, self._number)
        self._set_up_page()
        add_graphs(self._sheet.parent, self._calculated)
        return xlsx_bytes(self._sheet, self._results)

    def _start_row(self, number: int) -> None:
        self._number = number
        self._spares = 0

    def _write_title(self) -> int:
        """Write the title and the notes on how to use the sheet, and return the number of the next row."""
        book = self._calculated.book
        put_text(self._sheet, 2, 1, book.title or self._words["book.untitled"]).font = Font(bold=True, size=14)
        notes = ["inputs", "fixed", "branches"]
        if book.carry == "shown":
            notes.append("carry")
        for number, note in enumerate(notes, 3):
            put_text(self._sheet, number, 1, self._word(f"notes.{note}"))
        return 3 + len(notes)

    def _write_heading(self, heading: str) -> None:
        put_text(self._sheet, self._number, 1, heading).font = _BOLD
        for column in _COLUMNS.values():
            self._sheet.cell(self._number, column).fill = _BLUE

    def _set_up_page(self) -> None:
        """The sheet prints one landscape page wide, with its heads on every page."""
        self._sheet.page_setup.orientation = "landscape"
        self._sheet.page_setup.fitToHeight = 0
        self._sheet.sheet_properties.pageSetUpPr.fitToPage = True
        self._sheet.print_title_rows = "1:1"

    def _lines(self) -> Iterator[_Row | Remark | Doubt | str]:
        """What each row holds, from the top. A string is a heading."""
        record = self._calculated.record
        naming = self._naming
        used = _used(self._calculated)
        chapters: dict[str, list[_Row | Remark]] = {name: [] for name in (CONDITIONS, *naming.chapters)}
        for step in sorted(record.steps.values(), key=lambda step: (step.case, not step.is_given)):
            chapters[step.chapter] += _rows_of(step, used)
        for remark in (*record.absent.values(), *naming.doubts.notes):
            chapters[remark.chapter].append(remark)
        if naming.doubts.open:
            yield self._word("doubts").format(len(naming.doubts.open))
            yield from naming.doubts.open
        for name, lines in chapters.items():
            if name != CONDITIONS:
                yield naming.numbered_title(naming.chapters[name])
            elif lines:
                yield self._words["book.conditions"]
            yield from lines

    def _write_remark(self, remark: Remark) -> None:
        message = self._naming.message(remark)
        if self._calculated.record.absent.get(remark.id) is remark:
            label = self._naming.absent_label(remark.id)
            self._texts(id=remark.id, name=label, kind=self._word("kinds.absent"), formula=message)
        else:
            self._texts(id=self._words["book.warning"], name=remark.id + self._words["book.colon"] + message)

    def _write_doubt(self, doubt: Doubt) -> None:
        message = doubt.remark.id + self._words["book.colon"] + self._naming.message(doubt.remark)
        self._texts(id=self._naming.doubt_mark((doubt.number,)), name=message)

    def _write_tally(self, first: int, last: int) -> None:
        failed = sum(not check.value for check in self._calculated.record.checks)
        ids, values, states = (f"{column}{first + 2}:{column}{last}" for column in ("A", _VALUE, _STATE))
        counts = [
            # A sweep's verdicts are N.G. too, but are not checks of the design.
            ("failed", f'COUNTIFS({values},"N.G.",{ids},"*.check[*")', failed),
            ("stale_count", f"COUNTIF({states},{_STALE})", 0),
        ]
        for number, (key, formula, count) in enumerate(counts, first):
            self._start_row(number)
            self._texts(name=self._word(key))
            self._put("value", formula, count).font = _BOLD
        rule: Any = CellIsRule
        for cells, alarming in ((values, '"N.G."'), (states, str(_STALE))):
            self._sheet.conditional_formatting.add(cells, rule("equal", [alarming], font=_RED))

    def _texts(self, **texts: str) -> None:
        for key, text in texts.items():
            if text:
                put_text(self._sheet, self._number, _COLUMNS[key], text)

    def _put(self, key: str, formula: str | None, value: Value) -> Any:
        """Write a value or a formula. Only this and `_set_aside` write formulas, and none holds the author's text."""
        if formula is None and isinstance(value, str):
            return put_text(self._sheet, self._number, _COLUMNS[key], value)
        cell = self._sheet.cell(self._number, _COLUMNS[key], value if formula is None else f"={formula}")
        if formula is not None:
            self._results[cell.coordinate] = value
        return cell

    def _set_aside(self, formula: str) -> Term:
        cell = self._sheet.cell(self._number, _COLUMNS["spare"] + self._spares, f"={formula}")
        self._spares += 1
        return cell_term(cell.column_letter, self._number)

    def _set_word_aside(self, word: str) -> Term:
        cell = put_text(self._sheet, self._number, _COLUMNS["spare"] + self._spares, word)
        self._spares += 1
        return cell_term(cell.column_letter, self._number)

    def _row_of(self, name: str) -> int:
        """The row of a step. In the formula that adopts it, its own name means what was computed, one row up."""
        number = self._numbers[name]
        return number - 1 if number == self._number else number

    def _cell_of(self, name: str) -> Term:
        step = self._calculated.record.steps[name]
        cell = cell_term(_VALUE, self._row_of(name), step.unit.scale)
        return Term(f'({cell.text}="O.K.")') if step.kind == "check" else cell

    def _write_step(self, row: _Row) -> None:
        step = row.step
        translator = Translator(self._cell_of, self._set_aside, self._set_word_aside)
        aside = self._words["book.aside"].format(self._word("computed")) if row.is_before_adoption else ""
        mark = self._naming.doubt_mark(self._naming.doubts.beside(step))
        self._texts(
            id="" if row.is_before_adoption else step.id,
            name=self._naming.full_label(step) + aside,
            symbol=self._naming.symbol(step),
            # The value's cell may be a formula, so its mark stands in the next one.
            unit=f"{step.unit.text} {mark}".strip(),
            kind=self._word(f"kinds.{row.kind}"),
            formula=self._note(row),
        )
        value = row.value
        if step.kind == "check":
            value = verdict_word(value)
        elif step.is_number:
            value = float(f"{float(value) / step.unit.scale:.15g}")
        cells = [self._put("value", self._formula(row, translator), value), self._put("recorded", None, value)]
        for cell in cells:
            cell.alignment = _RIGHT
            if step.is_number:
                cell.number_format = _number_format(row)
        if row.kind not in _LIVE:
            cells[0].fill = _YELLOW if row.kind in _EDITABLE else _GREY
        state = self._put("state", self._state(row, translator), 0)
        changed, stale = (self._word(key).replace('"', "") for key in ("changed", "stale"))
        state.number_format = f'[={_CHANGED}]"{changed}";[={_STALE}]"{stale}";""'

    def _formula(self, row: _Row, translator: Translator) -> str | None:
        if row.formula is None or row.kind not in _LIVE:
            return None
        step = row.step
        term = translator.term(row.formula, step.unit.scale)
        if step.kind == "check":
            return f'IF({term.text},"O.K.","N.G.")'
        if step.is_number:
            term = converted(term, step.unit.scale)
            if step.display.carried and step.shown and not row.is_before_adoption and not _is_taken_over(row):
                way = self._calculated.book.rounding if step.display.carried == "nearest" else step.display.carried
                term = translator.rounded(term, -step.shown.exponent, way)
        return term.text

    def _state(self, row: _Row, translator: Translator) -> str:
        """The formula that tells whether a row is as recorded, has changed, or is stale."""
        edited = f"IF({_VALUE}{self._number}={_RECORDED}{self._number},0,{_STALE if row.kind == 'idle' else _CHANGED})"
        if row.kind == "adopted":  # it was chosen in view of what was computed, until someone chooses again
            return f"IF({edited}>0,{_CHANGED},IF({_STATE}{self._number - 1}>0,{_STALE},0))"
        numbers = sorted({self._row_of(name) for name in _operands(row, self._conditions(row.step))})
        if not numbers:
            return "0" if row.kind in _LIVE else edited
        worst = translator.gathered("MAX", [cell_term(_STATE, number) for number in numbers]).text
        if row.step.term == "when":  # other steps apply once it turns
            return f"IF({edited}>0,{_STALE},IF({worst}={_STALE},{_STALE},0))"
        return f"IF({worst}>0,{_STALE},{edited})" if row.kind == "solver" else worst

    def _conditions(self, step: Step) -> list[str]:
        """The ids of the `when` of a step, and of that of its chapter if it is a check."""
        record = self._calculated.record
        conditions = [record.condition_of(step)]
        if step.kind == "check":
            conditions.append(record.steps.get(with_case(f"{step.chapter}.when", step.case)))
        return [condition.id for condition in conditions if condition and condition.term == "when"]

    def _note(self, row: _Row) -> str:
        step = row.step
        notes = [
            "" if row.formula is None else write_formula(row.formula),
            self._naming.message(step.judgement.undecided) if step.judgement.undecided else "",
            *(self._naming.message(doubt.remark) for doubt in self._naming.doubts.at(step.id) if doubt.number),
            "" if row.is_before_adoption else step.notes.why,
            step.notes.source,
        ]
        note = "; ".join(filter(None, notes))
        return note if len(note) <= _MAX_NOTE_LENGTH else f"{note[:_MAX_NOTE_LENGTH]}…"


def _operands(row: _Row, conditions: Iterable[str]) -> Iterable[str]:
    if row.kind == "solver":
        return row.step.uses
    return [] if row.formula is None else [*live_references(row.formula), *conditions]


def _is_taken_over(row: _Row) -> bool:
    """Whether it adopts another step as that stands, and so is not rounded again."""
    return row.kind == "adopted_formula" and isinstance(row.formula, Ref) and row.formula.id != row.step.id
