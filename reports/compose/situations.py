"""A wall is worked in the normal situation as well, when an earthquake governs it."""

from collections.abc import Sequence

from ...calc.record.steps import Step
from .governing import Claims

# These methods have other formulas or other factors of safety in an earthquake.
_WORKED_WITHOUT_EARTHQUAKE = ("earth.pressure", "gravity.stability", "sheet_pile.anchored")


def with_normal_case(
    case: int, method: str, steps: Sequence[Step], applying: Sequence[int], claims: Claims
) -> list[int]:
    """The governing `case`, and if it is an earthquake, the one that governs among those without."""
    if method not in _WORKED_WITHOUT_EARTHQUAKE:
        return [case]
    shaken = {step.case for step in steps if step.name == "given.seismic_coefficient" and step.value}
    calm = [number for number in applying if number not in shaken]
    if case not in shaken or not calm:
        return [case]
    return sorted([case, claims.governing_case(steps, calm) or calm[0]])
