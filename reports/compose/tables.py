"""Tables of steps: a column for each list, with units in the heads and notes underneath."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from markupsafe import Markup, escape

from ...calc.record.checks import governing_comparison
from ...calc.record.steps import Step
from ..typeset.atoms import unit_math
from ..typeset.tree import Text, joined
from .doubts import notes_at
from .number_cells import WRAPPING, Cell, column_width, number_cells
from .section import Section
from .signs import sign_of
from .stash import Block

# The text width, and widths within it, in em of a table's type.
_TEXT_WIDTH = 50
_PADDING = 1.3
_MIN_COLUMN_WIDTH = 4.2
_NUMBERING_WIDTH = 4
_LETTER_WIDTH = 0.5
# A table this short is kept on one page.
MAX_UNBROKEN_ROWS = 9
# A table with this many rows is printed as two halves side by side, if it is narrow enough.
_HALVED_ROWS = range(17, 65)
# A Japanese head of more characters than this may take two lines.
_MAX_UNFOLDED_LENGTH = 4
_MAX_NAME_WIDTH = 10
# The index of a step that is the total of its column.
TOTAL_ROW = 10**9


@dataclass
class _Column:
    head: dict[str, object]
    # By the indices of their rows, which `letters` name.
    cells: dict[tuple[int, ...], Cell]
    steps: list[Step]
    width: float
    letters: list[str]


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

    `row_names` stand beside the numbers of the rows.
    """
    lists = [steps for steps in lists if steps]
    letters = [letter for letter in lists[0][0].index if letter not in fixed] if lists else []
    columns = [
        _column_of_lists(section, steps, letters)
        if len(steps[0].index.keys() - set(fixed)) > len(letters)
        else _column(section, steps, fixed, compact)
        for steps in lists
    ]
    names = _name_column(section, row_names or {}, letters)
    parts = [[*names, *part] for part in _split_to_fit(columns, sum(column.width for column in names))]
    if len(parts) > 1 and row_names is not None and not compact:
        # An author's rows have had their symbols explained, and read better as one table than with full heads.
        return write_table(section, key, caption, lists, row_name, fixed, compact=True, row_names=row_names)
    if len(parts) > 1:
        section.referred.discard(f"table.{key}")
    captions = [caption] if len(parts) == 1 else [f"{caption} ({n}/{len(parts)})" for n in range(1, len(parts) + 1)]
    return Block("".join(_table(section, key, *pair, row_name) for pair in zip(captions, parts, strict=True)))


def _name_column(section: Section, names: Mapping[int, str], letters: list[str]) -> list[_Column]:
    """A column of the rows' names, unless they have none."""
    if not any(names.values()):
        return []
    cells: dict[tuple[int, ...], Cell] = {
        (number,): {"text": name, "style": WRAPPING if len(name) > _MAX_NAME_WIDTH else "white-space:nowrap"}
        for number, name in names.items()
    }
    longest = max(len(name) * (_LETTER_WIDTH if name.isascii() else 1) for name in names.values())
    head: dict[str, object] = {"label": "", "symbol": section.words["book.name"], "unit": ""}
    return [_Column(head, cells, [], _PADDING + min(longest, _MAX_NAME_WIDTH), letters)]


def _split_to_fit(columns: list[_Column], taken: float) -> list[list[_Column]]:
    """The columns in as few equal groups as fit the page, of whose width some is `taken`."""
    room = _TEXT_WIDTH - _NUMBERING_WIDTH - taken
    count = 1
    while True:
        size = max(1, math.ceil(len(columns) / count))
        parts = [columns[start : start + size] for start in range(0, len(columns), size)]
        if size == 1 or all(sum(column.width for column in part) <= room for part in parts):
            return parts
        count += 1


def _table(section: Section, key: str, caption: str, columns: list[_Column], row_name: str) -> Block:
    labelled = section.labelled("table", key, caption)
    steps = [step for column in columns for step in column.steps]
    _note_as_tabled(section, steps, (labelled["anchor"], labelled["name"]))
    heads = _heads(section, columns, row_name)
    rows = _rows(columns, section.words["own.total"])
    if not columns[0].letters:
        heads = heads[1:]
        rows = [row[1:] for row in rows]
    width = _NUMBERING_WIDTH + sum(max(column.width, _MIN_COLUMN_WIDTH + _PADDING) for column in columns)
    if len(rows) in _HALVED_ROWS and 2 * width <= _TEXT_WIDTH:
        rows = _side_by_side(rows)
        heads = [{**head, "label": _folded(head["label"])} for head in heads] * 2
    notes = list(_notes(section, [column for column in columns if column.steps]))
    is_short = len(rows) <= MAX_UNBROKEN_ROWS
    table = section.document.part("table", heads=heads, rows=rows, notes=notes, is_short=is_short, **labelled)
    return Block(table + notes_at(section, steps))


def _note_as_tabled(section: Section, steps: list[Step], place: tuple[str, str]) -> None:
    """Links to a step lead to the first table that has it. A solver's result then needs no line of its own."""
    for step in steps:
        if step.id not in section.tabled:
            section.tabled.add(step.id)
            if step.chapter == section.chapter:
                section.document.places[step.id] = place
        if step.kind == "solver":
            section.printed.add(step.id)


def _heads(section: Section, columns: list[_Column], row_name: str) -> list[dict[str, object]]:
    """The head of the rows' numbers and those of the columns, which are folded if they would not fit."""
    heads = [column.head for column in columns]
    if sum(len(str(head["label"])) + _PADDING for head in heads) + len(row_name) + _PADDING > _TEXT_WIDTH:
        heads = [{**head, "label": _folded(head["label"])} for head in heads]
    letters = joined(Text(", "), [Text(letter, "italic") for letter in columns[0].letters])
    return [{"label": row_name, "symbol": section.document.inline(letters), "unit": ""}, *heads]


def _rows(columns: list[_Column], total: str) -> list[list[Cell]]:
    """Each row starts with its indices."""
    rows = []
    for index in sorted({index for column in columns for index in column.cells}):
        is_total = index == (TOTAL_ROW,)
        number: Cell = {"text": total if is_total else ", ".join(map(str, index)), "style": ""}
        lacking: Cell = {"text": "" if is_total else "—", "style": ""}
        rows.append([number, *(column.cells.get(index, lacking) for column in columns)])
    return rows


def _side_by_side(rows: list[list[Cell]]) -> list[list[Cell]]:
    half = math.ceil(len(rows) / 2)
    blank_row: list[Cell] = [{"text": "", "style": ""} for _ in rows[0]]
    return [left + right for left, right in zip_longest(rows[:half], rows[half:], fillvalue=blank_row)]


def _folded(head: object) -> str:
    """A Japanese head on two lines, broken after a particle near its middle rather than before its last character."""
    label = head if isinstance(head, str) else ""
    if len(label) <= _MAX_UNFOLDED_LENGTH or " " in label or label.isascii() or isinstance(label, Markup):
        return label
    breaks = [found.end() for found in re.finditer("[のがとるたく・](?=[^のがとるたく）])|(?<=.)(?=（)", label)]
    cut = min(breaks or [len(label) // 2], key=lambda at: abs(at - len(label) / 2))
    return Markup("{}<br>{}").format(label[:cut], label[cut:])


def _column(section: Section, steps: list[Step], fixed: Sequence[str], compact: bool) -> _Column:
    document = section.document
    first = steps[0]
    unit = next((step.unit for step in steps if not step.entry.is_default and step.value), first.unit)
    keys = (tuple(number for letter, number in step.index.items() if letter not in fixed) for step in steps)
    cells = dict(zip(keys, number_cells(section, steps, unit), strict=True))
    label = section.naming.label(first)
    if first.kind == "check" and first.row:
        return _verdict_column(section, steps)
    has_symbol = bool(section.naming.symbol(first)) and (first.is_number or not first.is_given or not label)
    if compact and has_symbol:
        label = ""
    head: dict[str, object] = {
        "label": label,
        "symbol": document.inline(section.symbols.general(first)) if has_symbol else "",
        "unit": document.inline(unit_math(unit)) if unit.factors else "",
    }
    label_width = len(label) / 2 if first.row and not label.isascii() else 0
    longest_word = max(map(len, re.findall("[!-~]+", label)), default=0)
    least_width = 0 if compact or (first.row and not label) else _MIN_COLUMN_WIDTH
    width = _PADDING + max(column_width(section, steps, unit), _LETTER_WIDTH * longest_word, label_width, least_width)
    return _Column(head, cells, steps, width, [letter for letter in first.index if letter not in fixed])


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
    return _Column(head, cells, checks, _PADDING + 1.5 * _MIN_COLUMN_WIDTH, list(checks[0].index))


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


def _notes(section: Section, columns: list[_Column]) -> Iterator[Markup]:
    words = section.words
    steps = [step for column in columns for step in column.steps]
    if any(step.entry.is_default for step in steps):
        yield Markup("* {}").format(words["book.default"])
    if any(step.kind == "adopted" for step in steps):
        yield Markup("† {}").format(words["book.adopted"])
    sourced = [(column, links) for column in columns if (links := _origins(section, column))]
    if sourced:
        yield _origin_notes(section, sourced)
    yield from _sign_notes(section, columns)


def _sign_notes(section: Section, columns: list[_Column]) -> Iterator[Markup]:
    symbols: dict[str, list[object]] = {}
    for column in columns:
        if sign := sign_of(section, column.steps[0]):
            symbols.setdefault(sign, []).append(column.head["symbol"] or section.naming.label(column.steps[0]))
    for sign, named in symbols.items():
        yield escape(section.words["book.comma"]).join(map(escape, named)) + section.words["book.colon"] + sign


def _origins(section: Section, column: _Column) -> list[Markup]:
    origins = (section.document.record.origin(step) for step in column.steps)
    links = [
        section.document.link_to(origin, section.chapter) for origin in origins if origin.chapter != section.chapter
    ]
    return links + [escape(step.notes.source) for step in column.steps if step.notes.source]


def _origin_notes(section: Section, sourced: list[tuple[_Column, list[Markup]]]) -> Markup:
    """Where the columns come from. Links are known only at the end, so those that read alike are merged then."""
    stash = section.document.stash
    comma = section.words["book.comma"]
    sentence = section.words["book.taken_from"]
    named = [(column.head["symbol"] or section.naming.label(column.steps[0]), links) for column, links in sourced]

    def notes() -> str:
        alike: dict[Markup, list[object]] = {}
        for symbol, links in named:
            origins = dict.fromkeys(Markup(stash.expand(link)) for link in links)
            alike.setdefault(escape(comma).join(origins), []).append(symbol)
        return Markup("&emsp;").join(
            escape(sentence).format(symbol=escape(comma).join(map(escape, symbols)), origin=origin)
            for origin, symbols in alike.items()
        )

    return stash.keep(notes)
