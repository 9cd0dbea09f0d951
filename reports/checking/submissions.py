"""A submission: ids, and the figures as their designer printed them."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from ...calc.book.nodes import Listing, Node, Scalar, as_table
from ...calc.errors import InputError, Place, Problem, Problems, Refusal, quoted
from ...calc.formulas.quantities import plain_text, read_unit
from ..files.encodings import decode
from ..files.yaml_nodes import read_yaml
from ..reading.decimal_marks import with_points
from ..reading.sheets import Cell, DecimalMark, Grid, is_bare, is_spreadsheet, read_grids

HEADS = {
    "id": ("id", "step", "step id", "識別子", "ステップ"),
    "value": ("value", "submitted", "figure", "printed", "値", "提出値", "記載値", "数値", "計算値"),
    "unit": ("unit", "units", "単位"),
}
MAX_FIGURES = 50_000
_LONGEST_ID = 1000
_MAX_COLUMNS_SEARCHED = 64
_BLANKS = ("", "-", "~", "null")
_ID = re.compile(r"[^\W\d]\w*(\.[^\W\d]\w*(\[\d+\])*)+")
_FIGURE = re.compile(r"[-+▲△≒≈約 ]*\.?\d|(o\.?k|n\.?g)\.?$", re.IGNORECASE)


def read_submission(content: bytes, file: str, decimal: DecimalMark | None, problems: Problems) -> dict[str, Scalar]:
    if is_spreadsheet(file, content):
        entries = [entry for grid in read_grids(content, file) for entry in _from_grid(grid, decimal, problems)]
    else:
        table = as_table(read_yaml(decode(content, file), file, problems), "a submission")
        entries = [entry for key, node in table.entries.items() for entry in _from_node(key, node)]
    if len(entries) > MAX_FIGURES:
        raise InputError(Problem(Place(file), f"the submission has more than {MAX_FIGURES:,} figures", "Split it."))
    figures: dict[str, Scalar] = {}
    for name, figure in entries:
        name = plain_text(name).replace(" ", "")
        if plain_text(figure.text) not in _BLANKS and figures.setdefault(name, figure).text != figure.text:
            cause = f"{quoted(name)} is given twice; the first is on line {figures[name].place.line}"
            problems.add(figure.place, cause, "Keep one of them.")
    return figures


def _from_node(name: str, node: Node) -> Iterator[tuple[str, Scalar]]:
    """`fender.length: 2.75 m`, or the same nested under its chapter, or a list for `name[1]`, `name[2]` and so on."""
    if len(name) > _LONGEST_ID:
        raise InputError(Problem(node.place, f"{quoted(name)} is too long to be an id", "Check the keys above it."))
    if isinstance(node, Scalar):
        yield name, node
    elif isinstance(node, Listing):
        yield from (entry for n, item in enumerate(node.items, 1) for entry in _from_node(f"{name}[{n}]", item))
    else:
        yield from (entry for key, item in node.entries.items() for entry in _from_node(f"{name}.{key}", item))


@dataclass(frozen=True)
class _Layout:
    first_row: int
    id: int
    value: int
    unit: int | None
    # A cell beyond this many columns is most likely the tail of a number that a comma split.
    width: int


def _from_grid(grid: Grid, decimal: DecimalMark | None, problems: Problems) -> Iterator[tuple[str, Scalar]]:
    layout = _by_heads(grid) or _by_content(grid)
    if layout is None:
        return
    filled = []
    for row in grid.rows[layout.first_row :]:
        name, figure, unit = (_at(row, column) for column in (layout.id, layout.value, layout.unit))
        if plain_text(figure.text) in _BLANKS or _head(name) == "id":
            continue
        if figure.fault:
            problems.add(figure.place, f"{name.text}: {figure.fault}", "Type the figure into a cell formatted as text.")
        elif not name.text:
            problems.add(figure.place, f"the figure {quoted(figure.text)} has no id", "Give its id, or remove the row.")
        elif any(_FIGURE.match(cell.text) for cell in row[layout.width : layout.width + 1]):
            problems.add(
                figure.place, "the row has more cells than the heading", "Put quotes round a figure that holds a comma."
            )
        else:
            filled.append((name.text, figure, figure.unit or unit.text))
    texts = with_points([figure for _, figure, _ in filled], grid, decimal)
    for (step, figure, unit_text), text in zip(filled, texts, strict=True):
        yield step, Scalar(f"{text} {unit_text}" if is_bare(text) else text, figure.place)


def _at(row: list[Cell], column: int | None) -> Cell:
    return row[column] if column is not None and column < len(row) else Cell("", row[0].place)


def _head(cell: Cell) -> str:
    return next((key for key, names in HEADS.items() if plain_text(cell.text).lower() in names), "")


def _by_heads(grid: Grid) -> _Layout | None:
    for number, row in enumerate(grid.rows):
        heads = [_head(cell) for cell in row]
        if "id" in heads and "value" in heads:
            if twice := [key for key in HEADS if heads.count(key) > 1]:
                raise InputError(Problem(row[0].place, f"two columns could hold the {twice[0]}", "Rename one of them."))
            unit = heads.index("unit") if "unit" in heads else None
            width = max(column for column, cell in enumerate(row) if cell.text) + 1
            return _Layout(number + 1, heads.index("id"), heads.index("value"), unit, width)
    return None


def _by_content(grid: Grid) -> _Layout | None:
    """Without a heading that we know: the column of ids, the one column of figures, and units beside them."""
    ids = [
        (number, column)
        for number, row in enumerate(grid.rows)
        for column, cell in enumerate(row)
        if _ID.fullmatch(plain_text(cell.text))
    ]
    if not ids:
        return None
    id_column = Counter(column for _, column in ids).most_common(1)[0][0]
    rows = [grid.rows[number] for number, column in ids if column == id_column]
    width = min(max(map(len, rows)), id_column + _MAX_COLUMNS_SEARCHED)

    def texts(column: int) -> list[str]:
        return [text for row in rows if (text := plain_text(_at(row, column).text))]

    units = [column for column in range(id_column + 1, width) if texts(column) and all(map(_is_unit, texts(column)))]
    figures = [
        column
        for column in range(id_column + 1, width)
        if any(_FIGURE.match(text) and not re.match("1 */", text) for text in texts(column))
    ]
    if len(figures) != 1:
        cause = "several columns could hold the figures" if figures else "no column holds figures"
        raise InputError(
            Problem(
                Place(rows[0][0].place.file, rows[0][0].place.line), cause, "Head the columns `id`, `value` and `unit`."
            )
        )
    unit = next((column for column in (figures[0] + 1, figures[0] - 1) if column in units), None)
    first = next(
        number
        for number, row in enumerate(grid.rows)
        if (_at(row, id_column).text and _FIGURE.match(plain_text(_at(row, figures[0]).text))) or row is rows[0]
    )
    return _Layout(first, id_column, figures[0], unit, width)


def _is_unit(text: str) -> bool:
    try:
        return text != "1" and read_unit(text) is not None
    except Refusal:
        return False
