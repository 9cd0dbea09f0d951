"""Finds what the columns of an author's two-way table stand for."""

from ...calc.formulas.expr import Interpolation, walk
from ...calc.record.ids import list_of, without_indices
from ...calc.record.steps import Record, Step


def axis_across(record: Record, cells: list[Step]) -> dict[int, Step]:
    """By their numbers, the entries of the list that an `interp` pairs with the second index of these cells."""
    numbers = {cell.id: cell.local_id.indices[-1] for cell in cells}
    columns = set(numbers.values())
    rows = list_of(list_of(cells[0].id))
    for step in record.steps.values():
        taken = {numbers[used] for used in step.uses if used in numbers}
        if not taken or step.formula is None or not any(isinstance(node, Interpolation) for node in walk(step.formula)):
            continue
        lists: dict[str, set[int]] = {}
        for operand in (record.steps[used] for used in step.uses):
            if len(operand.index) == 1 and list_of(operand.id) != rows:
                lists.setdefault(without_indices(operand.id), set()).update(operand.index.values())
        paired = [name for name, used in lists.items() if used == taken]
        if len(paired) == 1:
            entries = (entry for entry in record.steps.values() if without_indices(entry.id) == paired[0])
            axis = {entry.local_id.indices[-1]: entry for entry in entries}
            return axis if axis.keys() == columns else {}
    return {}
