"""Tables of steps: a column for each list, units in the heads, and numbers aligned on the decimal point."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from markupsafe import Markup, escape

from ...calc.formulas.quantities import Quantity
from ...calc.formulas.rounding import FIGURES, Rounding
from ...calc.formulas.units import Unit
from ...calc.record.steps import Step
from ..typeset.atoms import number_math, unit_math
from ..typeset.tree import Text, joined, traced
from .doubts import notes_at
from .section import Section
from .signs import sign_of
from .stash import Block

# The text width, and widths within it, in em of a table's type.
_ROOM = 50
_PADDING = 1.3
_NARROWEST = 4.2
_NUMBERING = 4
# A table this short is kept on one page.
_SHORT = 9
# One longer than this is set as two halves side by side, if it is narrow enough.
_LONG = 16


@dataclass
class _Column:
    head: dict[str, object]
    cells: dict[tuple[int, ...], dict[str, object]]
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
) -> Block:
    """The first list decides the rows, by its indices less the `fixed` ones. What does not fit makes another table."""
    lists = [steps for steps in lists if steps]
    letters = [letter for letter in lists[0][0].index if letter not in fixed] if lists else []
    columns = [
        _gathered(section, steps, letters)
        if len(steps[0].index.keys() - set(fixed)) > len(letters)
        else _column(section, steps, fixed, compact)
        for steps in lists
    ]
    count = 1
    while True:
        size = max(1, math.ceil(len(columns) / count))
        parts = [columns[start : start + size] for start in range(0, len(columns), size)]
        if size == 1 or all(_NUMBERING + sum(column.width for column in part) <= _ROOM for part in parts):
            break
        count += 1
    if len(parts) > 1:
        section.referred.discard(f"table.{key}")
    captions = [caption] if len(parts) == 1 else [f"{caption} ({n}/{len(parts)})" for n in range(1, len(parts) + 1)]
    return Block("".join(_table(section, key, *pair, row_name) for pair in zip(captions, parts, strict=True)))


def _table(section: Section, key: str, caption: str, columns: list[_Column], row_name: str) -> Block:
    document, labelled = section.document, section.labelled("table", key, caption)
    for column in columns:
        fresh = [step.id for step in column.steps if step.id not in section.tabled]
        document.places |= dict.fromkeys(fresh, (labelled["anchor"], labelled["name"]))
        section.tabled.update(fresh)
        section.printed.update(step.id for step in column.steps if step.kind == "solver")
    numbers = sorted({number for column in columns for number in column.cells})
    letters = joined(Text(", "), [Text(letter, "italic") for letter in columns[0].letters])
    if sum(len(str(column.head["label"])) + _PADDING for column in columns) + len(row_name) + _PADDING > _ROOM:
        for column in columns:
            column.head["label"] = _folded(column.head["label"])
    dash: dict[str, object] = {"text": "—", "style": ""}
    heads: list[dict[str, object]] = [
        {"label": row_name, "symbol": document.inline(letters), "unit": ""},
        *(column.head for column in columns),
    ]
    rows: list[list[dict[str, object]]] = [
        [{"text": ", ".join(map(str, number)), "style": ""}, *(column.cells.get(number, dash) for column in columns)]
        for number in numbers
    ]
    if not columns[0].letters:
        heads, rows = heads[1:], [row[1:] for row in rows]
    width = _NUMBERING + sum(max(column.width, _NARROWEST + _PADDING) for column in columns)
    if _LONG < len(rows) <= 4 * _LONG and 2 * width <= _ROOM:
        half, blank = math.ceil(len(rows) / 2), [{**dash, "text": ""}] * len(heads)
        rows = [left + right for left, right in zip_longest(rows[:half], rows[half:], fillvalue=blank)]
        heads = [{**head, "label": _folded(head["label"])} for head in heads] * 2
    notes = list(_notes(section, columns))
    table = document.part("table", heads=heads, rows=rows, notes=notes, is_short=len(rows) <= _SHORT, **labelled)
    return Block(table + notes_at(section, [step for column in columns for step in column.steps]))


def _folded(head: object) -> str:
    """A Japanese head on two lines, broken after a particle near its middle rather than before its last character."""
    label = head if isinstance(head, str) else ""
    if len(label) <= 4 or " " in label or label.isascii() or isinstance(label, Markup):
        return label
    breaks = [found.end() for found in re.finditer("[のがとるたく・](?=[^のがとるたく）])|(?<=.)(?=（)", label)]
    cut = min(breaks or [len(label) // 2], key=lambda at: abs(at - len(label) / 2))
    return Markup("{}<br>{}").format(label[:cut], label[cut:])


def _column(section: Section, steps: list[Step], fixed: Sequence[str], compact: bool) -> _Column:
    document, first = section.document, steps[0]
    unit = next((step.unit for step in steps if not step.entry.is_default and step.value), first.unit)
    keys = (tuple(number for letter, number in step.index.items() if letter not in fixed) for step in steps)
    cells = dict(zip(keys, number_cells(section, steps, unit), strict=True))
    left, right = _reach(_figures(section, steps, unit).values(), first.display.is_level)
    label = section.naming.label(first)
    has_symbol = bool(section.naming.symbol(first)) and (first.is_number or not first.is_given or not label)
    label = "" if compact and has_symbol else label
    head: dict[str, object] = {
        "label": label,
        "symbol": document.inline(section.symbols.general(first)) if has_symbol else "",
        "unit": document.inline(unit_math(unit)) if unit.factors else "",
    }
    longest_word = max(map(len, re.findall("[!-~]+", label)), default=0)
    return _Column(
        head,
        cells,
        steps,
        _PADDING + max(left + right + 0.5, 0.5 * longest_word, 0 if compact else _NARROWEST),
        [letter for letter in first.index if letter not in fixed],
    )


def number_cells(section: Section, steps: list[Step], unit: Unit, *, aligned: bool = True) -> list[dict[str, object]]:
    """Figures in one unit, which the cells leave out. `aligned` lines up their decimal points down a column."""
    figures, cells = _figures(section, steps, unit), []
    left, right = _reach(figures.values(), steps[0].display.is_level)
    is_mixed = len({"e" in figure.digits for figure in figures.values()}) > 1  # plain figures, and powers of ten
    for step in steps:
        mark = "†" if step.kind == "adopted" else "*" * (step.entry.is_default and aligned)
        cell: dict[str, object] = {"text": section.unmarked_value(step) + mark, "style": "overflow-wrap:anywhere"}
        if step.id in figures:
            before, after = _halves(figures[step.id], step.display.is_level)
            shift = 0 if is_mixed else (left - before) - (right - after - 0.5 * bool(mark))
            digits = traced(number_math(figures[step.id], signed=step.display.is_level), step.id)
            text = Markup(section.document.medium.inline(digits))
            cell = {"text": text + mark, "style": f"text-indent:{shift:g}em" if shift and aligned else ""}
        cell["text"] = section.document.marked(Markup(cell["text"]), step, Markup("<br>"))
        cells.append(cell)
    return cells


def _figures(section: Section, steps: list[Step], unit: Unit) -> dict[str, Quantity]:
    return {
        step.id: _in_unit(step, unit, section) for step in steps if step.shown and step.unit.dimension == unit.dimension
    }


def _reach(figures: Iterable[Quantity], signed: bool) -> tuple[float, float]:
    halves = [_halves(figure, signed) for figure in figures] or [(0, 0)]
    return max(before for before, _ in halves), max(after for _, after in halves)


def _gathered(section: Section, steps: list[Step], letters: list[str]) -> _Column:
    """A list within each row, written out in the row's one cell."""
    term = section.words.term(steps[0].family) or section.naming.label(steps[0])
    entries: dict[tuple[int, ...], list[Markup]] = {}
    for step in steps:
        named = Markup("{} × ").format(step.notes.label) if step.notes.label else Markup()
        entries.setdefault(tuple(step.index[letter] for letter in letters), []).append(named + section.value(step))
    comma = Markup(section.words["book.comma"])
    cells: dict[tuple[int, ...], dict[str, object]] = {
        key: {"text": comma.join(values), "style": "overflow-wrap:anywhere"} for key, values in entries.items()
    }
    symbol = section.document.inline(section.symbols.of(steps[0], letters)) if section.naming.symbol(steps[0]) else ""
    return _Column({"label": term, "symbol": symbol, "unit": ""}, cells, steps, 2 * _NARROWEST, letters)


def _in_unit(step: Step, unit: Unit, section: Section) -> Quantity:
    assert step.shown is not None
    if step.shown.unit == unit:
        return step.shown
    figures = max(FIGURES, len(step.shown.number.as_tuple().digits))
    return Rounding(section.document.calculated.book.rounding).to_figures(float(step.value), unit, figures)


def _halves(figure: Quantity, signed: bool) -> tuple[float, float]:
    """The widths in em before and after the decimal point. A figure is half an em wide, and a point a quarter."""
    mantissa, _, power = figure.digits.lstrip("-").partition("e")
    whole, point, decimals = mantissa.partition(".")
    commas = (len(whole) - 1) // 3 if len(whole) > 4 else 0
    before = 0.5 * len(whole) + 0.25 * commas + 0.685 * (signed or figure.number < 0)
    return before, 0.25 * len(point) + 0.5 * len(decimals) + (1.64 + 0.36 * len(power) if power else 0)


def _notes(section: Section, columns: list[_Column]) -> Iterator[Markup]:
    words, steps = section.words, [step for column in columns for step in column.steps]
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
    """Links are not known until the end, so only then can those that read alike be merged, and their columns."""
    stash, comma, sentence = section.document.stash, section.words["book.comma"], section.words["book.taken_from"]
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
