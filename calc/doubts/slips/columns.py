"""One row of an author's own list whose figure is like the others, but whose unit is far from theirs."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from ...formulas.units import PURE
from ...record.steps import Record, Remark, Step

LEAST_ROWS = 3
LEAST_UNIT_FACTOR = 100
# A figure within this factor of the other rows' figures was meant in their unit.
MAX_FIGURE_FACTOR = 2


def column_doubts(record: Record, method_chapters: Collection[str]) -> Iterator[Remark]:
    """Doubts the one row of a column whose unit is probably a slip."""
    columns: dict[tuple[object, ...], list[Step]] = defaultdict(list)
    for step in record.steps.values():
        is_own_cell = step.kind == "input" and step.name != step.family and step.chapter not in method_chapters
        if is_own_cell and step.entry.typed and step.value and step.unit.dimension != PURE:
            columns[step.chapter, step.case, step.family, step.unit.dimension].append(step)
    for column in columns.values():
        if len(column) >= LEAST_ROWS:
            yield from _odd_one_out(column)


def _odd_one_out(column: list[Step]) -> Iterator[Remark]:
    by_scale: dict[float, list[Step]] = defaultdict(list)
    for step in column:
        assert step.entry.typed is not None
        by_scale[step.entry.typed.unit.scale].append(step)
    if len(by_scale) != 2:
        return
    (odd_scale, odd), (scale, others) = sorted(by_scale.items(), key=lambda group: len(group[1]))
    if len(odd) > 1 or max(odd_scale / scale, scale / odd_scale) < LEAST_UNIT_FACTOR:
        return
    figure = abs(float(odd[0].value)) / odd_scale
    figures = [abs(float(step.value)) / scale for step in others]
    if min(figures) / MAX_FIGURE_FACTOR <= figure <= max(figures) * MAX_FIGURE_FACTOR:
        yield Remark(odd[0].id, "odd_unit_in_column", is_doubt=True)
