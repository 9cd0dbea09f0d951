"""The columns of a table of soil layers, which a book may give by thickness or by level."""

from collections.abc import Sequence

from ...calc.record.steps import Step
from .section import Section

# What `Ground.record` adds for layers by level, after its prefix, and the inputs for which these steps stand.
RECORDED = ("top_level", "bottom_level", "thickness")
_PLACING = (*RECORDED, "replaces")


def layer_columns(section: Section, columns: Sequence[str], layers: str, prefix: str) -> list[list[Step]]:
    """The names, the levels or the thicknesses, and then `columns`, of the layers that are present."""
    present = [step.index for step in section.named(f"{prefix}thickness")]
    if not present:
        return [section.named(name) for name in (f"{layers}.name", f"{layers}.thickness", *columns)]
    names = [*(prefix + key for key in RECORDED), f"{layers}.name", *columns]
    numbers = {tuple(index.values()) for index in present}
    lists = [[step for step in section.named(name) if tuple(step.index.values()) in numbers] for name in names]
    lists = [steps for steps in lists if not all(_is_passed_over(section, step) for step in steps)]
    _leave_out_rest(section, layers, names, lists)
    return lists


def _is_passed_over(section: Section, step: Step) -> bool:
    """Whether it is a figure that came with its layer, and that no formula takes."""
    return step.is_given and step.is_number and step.id not in section.used


def _leave_out_rest(section: Section, layers: str, names: Sequence[str], lists: Sequence[list[Step]]) -> None:
    """The layers that are not there, and the columns that no formula takes, need no table of their own."""
    shown = {step.id for steps in lists for step in steps}
    covered = {*names, *(f"{layers}.{key}" for key in _PLACING)}
    for family, steps in section.families.items():
        if not family.startswith(f"given.{layers}."):
            continue
        if family.removeprefix("given.") in covered or not any(step.id in section.used for step in steps):
            section.tabled.update(step.id for step in steps if step.id not in shown)
