"""Tables of steps: a column for each list, with units in the heads and notes underneath."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from markupsafe import Markup

from ...calc.formulas.units import Unit
from ...calc.record.checks import governing_comparison
from ...calc.record.steps import Step
from ..typeset.atoms import unit_math
from ..typeset.tree import Text
from ..wording.rows import Row
from .doubts import notes_at
from .folding import lines_of, narrowest, text_width, unbroken
from .number_cells import FLUSH_LEFT, MAX_NAME_WIDTH, UNBROKEN, WRAPPING, Cell, column_width, number_cells, text_cell
from .section import Section
from .stash import Block
from .table_notes import Noted, table_notes

# The text width, and widths within it, in em of a table's type.
_TEXT_WIDTH = 52
_PADDING = 1.3
_MIN_COLUMN_WIDTH = 4.2
_LEAST_WIDTH = 2.6
_GAP = 0.5
_MAX_HEAD_WIDTH = 14
# A list with two indices prints as a matrix if its second has at most so many values.
_MAX_ACROSS = 12
# A table this short is kept on one page.
MAX_UNBROKEN_ROWS = 9
# A table with this many rows is printed as two halves side by side, if it is narrow enough.
_HALVED_ROWS = range(17, 65)
# The index of a step that is the total of its column.
TOTAL_ROW = 10**9


@dataclass
class _Column:
    head: dict[str, object]
    # By the indices of their rows, which `letters` name.
    cells: dict[tuple[int, ...], Cell]
    steps: list[Step]
    # That of its cells and its symbol. The words of its head may be wider.
    width: float
    letters: list[str]
    # What its symbol means, where the head has the name of a row in place of that.
    meaning: str = ""

    @property
    def label(self) -> str:
        return str(self.head["label"])

    @property
    def least_width(self) -> float:
        return _PADDING + max(self.width, narrowest(self.label))


def write_table(
    section: Section,
    key: str,
    caption: str,
    lists: Sequence[list[Step]],
    row_name: str = "",
    fixed: Sequence[str] = (),
    *,
    compact: bool = False,
    row_names: Mapping[int, str] | None = None,
) -> Block:
    """The first list decides the rows, by its indices less the `fixed` ones. What does not fit makes another table.

    `row_names` take the place of the names that the rows have in the record.
    """
    lists = [steps for steps in lists if steps]
    if not lists:
        return Block()
    letters = [letter for letter in lists[0][0].index if letter not in fixed]
    if len(lists) == 1 and len(letters) == 2 and _is_matrix(lists[0], letters[:1], fixed):
        letters = letters[:1]
        row_name = ""
    stubs = _stub_columns(section, lists, letters, row_name, row_names)
    named = {step.id for stub in stubs for step in stub.steps}
    idle = {step.id for steps in lists[1:] if _is_idle(section, steps) for step in steps}
    section.tabled |= idle
    columns = [
        column
        for steps in lists
        if not all(step.id in named or step.id in idle for step in steps)
        for column in _columns_of(section, steps, letters, fixed)
    ]
    taken = sum(stub.least_width for stub in stubs)
    parts = _split_to_fit(columns, taken)
    if len(parts) > 1 and (compact or row_names is not None):
        # Such a table reads better whole, with its symbols explained beneath it, than in parts with full heads.
        parts = min(parts, _split_to_fit(list(map(_without_words, columns)), taken), key=len)
    if len(parts) > 1:
        section.referred.discard(f"table.{key}")
    captions = [caption] if len(parts) == 1 else [f"{caption} ({n}/{len(parts)})" for n in range(1, len(parts) + 1)]
    tables = (_table(section, key, title, stubs, part) for title, part in zip(captions, parts, strict=True))
    return Block("".join(tables))


def _is_idle(section: Section, steps: list[Step]) -> bool:
    """Whether a column holds nothing but zeros that the author did not type, and that no formula cites."""
    is_cited = (steps[0].chapter, steps[0].family) in section.explained
    return not is_cited and all(step.entry.is_default and step.is_number and not step.value for step in steps)


def _stub_columns(
    section: Section, lists: Sequence[list[Step]], letters: list[str], title: str, names: Mapping[int, str] | None
) -> list[_Column]:
    """The columns that say what each row is: for each letter its number, its name, or both."""
    rows: dict[tuple[int, ...], dict[str, Row]] = {}
    for step in (step for steps in lists for step in steps if set(letters) <= step.index.keys()):
        key = tuple(step.index[letter] for letter in letters)
        if key not in rows and key != (TOTAL_ROW,):
            rows[key] = section.naming.rows.of(step) if names is None else {letters[0]: _own_row(key[0], names)}
    tabled = {step.id: step for steps in lists for step in steps}
    columns = []
    for letter in letters:
        own = {key: row[letter] for key, row in rows.items()}
        kind = title if title and len(letters) == 1 else section.naming.rows.heading(lists[0][0], letter)
        columns.append(_stub_column(section, own, letter, kind, tabled, letters))
    return columns


def _stub_column(
    section: Section,
    rows: Mapping[tuple[int, ...], Row],
    letter: str,
    kind: str,
    tabled: Mapping[str, Step],
    letters: list[str],
) -> _Column:
    """Symbols have the numbers of the rows, so a number stands before each name unless the names end in them."""
    is_named = any(row.name for row in rows.values())
    has_numbers = not all(re.search(rf"(?<!\d){row.number}$", row.name) for row in rows.values())
    if len(letters) > 1 and all(row.name for row in rows.values()):
        has_numbers = False
    steps = [tabled[name] for name in dict.fromkeys(row.name_id for row in rows.values()) if name in tabled]
    if is_named and kind == section.words["book.number"]:
        kind = section.naming.label(steps[0]) if steps else section.words["book.name"]
    cells = {}
    width = _LEAST_WIDTH
    for key, row in rows.items():
        number = str(row.number) if has_numbers else ""
        name = section.value(tabled[row.name_id]) if row.name_id in tabled else row.name
        cells[key] = text_cell(Markup("&ensp;").join(filter(None, [number, name])), row.name)
        if is_named and has_numbers:
            cells[key]["style"] = f"{cells[key]['style']};{FLUSH_LEFT}"
        width = max(width, min(text_width(row.name), MAX_NAME_WIDTH) + text_width(number) + _GAP)
    head: dict[str, object] = {"label": kind, "symbol": section.document.inline(Text(letter, "italic")), "unit": ""}
    return _Column(head, cells, steps, width, letters)


def _own_row(number: int, names: Mapping[int, str]) -> Row:
    name = names.get(number, "")
    return Row(number, name, name)


def _without_words(column: _Column) -> _Column:
    """The column with the words of its head moved to a note, if it has a symbol to go by."""
    if not column.head["symbol"] or column.meaning or column.steps[0].kind == "check":
        return column
    return replace(column, head={**column.head, "label": ""}, meaning=column.label)


def _split_to_fit(columns: list[_Column], taken: float) -> list[list[_Column]]:
    """The columns in as few equal groups as fit the page, of whose width some is `taken`."""
    room = _TEXT_WIDTH - taken
    count = 1
    while columns:
        size = math.ceil(len(columns) / count)
        parts = [columns[start : start + size] for start in range(0, len(columns), size)]
        widths = (sum(column.least_width for column in part) for part in parts)
        if size == 1 or all(width <= room for width in widths):
            return parts
        count += 1
    return [[]]


def _table(section: Section, key: str, caption: str, stubs: list[_Column], values: list[_Column]) -> Block:
    labelled = section.labelled("table", key, caption)
    columns = [*stubs, *values]
    steps = [step for column in columns for step in column.steps]
    _note_as_tabled(section, steps, (labelled["anchor"], labelled["name"]))
    rows = _rows(stubs, values, section.words["own.total"])
    width = sum(max(column.least_width, _MIN_COLUMN_WIDTH + _PADDING) for column in columns)
    if len(rows) in _HALVED_ROWS and 2 * width <= _TEXT_WIDTH:
        rows = _side_by_side(rows)
        heads = _heads(columns, _TEXT_WIDTH / 2) * 2
    else:
        heads = _heads(columns, _TEXT_WIDTH)
    notes = table_notes(section, [_noted(section, column) for column in columns if column.steps])
    is_short = len(rows) <= MAX_UNBROKEN_ROWS
    table = section.document.part("table", heads=heads, rows=rows, notes=notes, is_short=is_short, **labelled)
    return Block(table + notes_at(section, steps))


def _noted(section: Section, column: _Column) -> Noted:
    first = column.steps[0]
    is_name = not first.is_number or not column.head["symbol"]
    return Noted(section.naming.label(first) if is_name else column.head["symbol"], column.steps, column.meaning)


def _note_as_tabled(section: Section, steps: list[Step], place: tuple[str, str]) -> None:
    """Links to a step lead to the first table that has it. A solver's result then needs no line of its own."""
    for step in steps:
        if step.id not in section.tabled:
            section.tabled.add(step.id)
            if step.chapter == section.chapter:
                section.document.places[step.id] = place
        if step.kind == "solver":
            section.printed.add(step.id)


def _heads(columns: list[_Column], room: float) -> list[dict[str, object]]:
    """The heads, with the longest folded between their words until the table fits the `room`."""
    limit = math.ceil(max(text_width(column.label) for column in columns))
    limit = min(limit, _MAX_HEAD_WIDTH)
    while True:
        heads = [lines_of(column.label, max(limit, column.width)) for column in columns]
        widths = (max(column.width, *map(text_width, lines)) for column, lines in zip(columns, heads, strict=True))
        if limit <= _LEAST_WIDTH or sum(widths) + _PADDING * len(columns) <= room:
            return [{**column.head, "label": unbroken(lines)} for column, lines in zip(columns, heads, strict=True)]
        limit -= 1


def _rows(stubs: list[_Column], values: list[_Column], total: str) -> list[list[Cell]]:
    """Each row starts with its number or name."""
    columns = [*stubs, *values]
    rows = []
    for index in sorted({index for column in columns for index in column.cells}):
        is_total = index == (TOTAL_ROW,)
        lacking: Cell = {"text": "" if is_total else "—", "style": ""}
        row = [column.cells.get(index, lacking) for column in columns]
        if is_total and stubs:
            row[len(stubs) - 1] = {"text": total, "style": UNBROKEN}
        rows.append(row)
    return rows


def _side_by_side(rows: list[list[Cell]]) -> list[list[Cell]]:
    half = math.ceil(len(rows) / 2)
    blank_row: list[Cell] = [{"text": "", "style": ""} for _ in rows[0]]
    return [left + right for left, right in zip_longest(rows[:half], rows[half:], fillvalue=blank_row)]


def _columns_of(section: Section, steps: list[Step], letters: list[str], fixed: Sequence[str]) -> list[_Column]:
    """The column of a list. A list within each row has a column for each of its entries, or else one for all."""
    if len(steps[0].index.keys() - set(fixed)) <= len(letters):
        return [_column(section, steps, fixed)]
    if _is_matrix(steps, letters, fixed):
        return _matrix_columns(section, steps, letters, fixed)
    return [_column_of_lists(section, steps, letters)]


def _is_matrix(steps: list[Step], letters: list[str], fixed: Sequence[str]) -> bool:
    """Whether these are figures with one index beyond those of the rows, which has few enough values to go across."""
    across = steps[0].index.keys() - {*fixed, *letters}
    if len(across) != 1 or not all(step.is_number for step in steps):
        return False
    (letter,) = across
    return max(step.index[letter] for step in steps) <= _MAX_ACROSS


def _matrix_columns(section: Section, steps: list[Step], letters: list[str], fixed: Sequence[str]) -> list[_Column]:
    naming = section.naming
    (letter,) = steps[0].index.keys() - {*fixed, *letters}
    meaning = section.words.term(steps[0].family) or naming.label(steps[0])
    unit = _unit_of(steps)
    cells = dict(zip(steps, number_cells(section, steps, unit), strict=True))
    width = column_width(section, steps, unit)
    by_head: dict[str, list[Step]] = {}
    for step in steps:
        head = step.notes.label if naming.is_keyed(step) else naming.rows.of(step)[letter].label
        by_head.setdefault(head, []).append(step)
    columns = []
    for label, own in by_head.items():
        # The keys of one row need not stand in the order of another's, so their numbers mean nothing.
        shown = letters if naming.is_keyed(own[0]) else [*letters, str(own[0].index[letter])]
        symbol = section.document.inline(section.symbols.of(own[0], shown))
        head_parts = {"label": label, "symbol": symbol, "unit": _unit_head(section, unit)}
        by_row = {tuple(step.index[each] for each in letters): cells[step] for step in own}
        columns.append(_Column(head_parts, by_row, own, max(width, _unit_width(unit)), letters, meaning))
    return columns


def _unit_of(steps: list[Step]) -> Unit:
    return next((step.printed_unit for step in steps if not step.entry.is_default and step.value), steps[0].unit)


def _unit_head(section: Section, unit: Unit) -> object:
    return section.document.inline(unit_math(unit)) if unit.factors else ""


def _unit_width(unit: Unit) -> float:
    return max(text_width(f"({unit.text.replace('^', '')})"), _LEAST_WIDTH)


def _column(section: Section, steps: list[Step], fixed: Sequence[str]) -> _Column:
    first = steps[0]
    if first.kind == "check" and first.row:
        return _verdict_column(section, steps)
    unit = _unit_of(steps)
    letters = [letter for letter in first.index if letter not in fixed]
    keys = (tuple(number for letter, number in step.index.items() if letter not in fixed) for step in steps)
    cells = dict(zip(keys, number_cells(section, steps, unit), strict=True))
    label = section.naming.label(first)
    has_symbol = bool(section.naming.symbol(first)) and (first.is_number or not first.is_given or not label)
    head: dict[str, object] = {
        "label": label,
        "symbol": section.document.inline(section.symbols.of(first, letters)) if has_symbol else "",
        "unit": _unit_head(section, unit),
    }
    return _Column(head, cells, steps, max(column_width(section, steps, unit), _unit_width(unit)), letters)


def _verdict_column(section: Section, checks: list[Step]) -> _Column:
    """The ratio and the verdict of an author's check in each row."""
    cells: dict[tuple[int, ...], Cell] = {}
    for check in checks:
        comparison = governing_comparison(check)
        ratio = comparison.shown_ratio if comparison else None
        verdict = section.document.marked(section.unmarked_value(check), check, Markup("<br>"))
        cells[tuple(check.index.values())] = {"text": Markup("{} {}").format(ratio or "", verdict), "style": ""}
    words = section.words
    symbol = words["own.ratio_and_verdict"]
    head: dict[str, object] = {"label": section.naming.label(checks[0]), "symbol": symbol, "unit": ""}
    return _Column(head, cells, checks, 1.5 * _MIN_COLUMN_WIDTH, list(checks[0].index))


def _column_of_lists(section: Section, steps: list[Step], letters: list[str]) -> _Column:
    """A column for a list within each row, which is written out in the row's one cell."""
    term = section.words.term(steps[0].family) or section.naming.label(steps[0])
    entries: dict[tuple[int, ...], list[Markup]] = {}
    for step in steps:
        named = Markup("{} × ").format(step.notes.label) if step.notes.label else Markup()
        entries.setdefault(tuple(step.index[letter] for letter in letters), []).append(named + section.value(step))
    comma = Markup(section.words["book.comma"])
    cells: dict[tuple[int, ...], Cell] = {
        key: {"text": comma.join(values), "style": WRAPPING} for key, values in entries.items()
    }
    symbol = section.document.inline(section.symbols.of(steps[0], letters)) if section.naming.symbol(steps[0]) else ""
    return _Column({"label": term, "symbol": symbol, "unit": ""}, cells, steps, 2 * _MIN_COLUMN_WIDTH, letters)
