"""A wall is worked both in the normal situation and in an earthquake, whichever of them governs."""

from collections.abc import Sequence

from ...calc.record.steps import Step
from .governing import Claims

# These methods have other formulas or other factors of safety in an earthquake.
_WORKED_WITHOUT_EARTHQUAKE = ("earth.pressure", "gravity.stability", "sheet_pile.anchored")


def with_other_situation(
    case: int, method: str, steps: Sequence[Step], applying: Sequence[int], claims: Claims
) -> list[int]:
    """The governing `case`, and the one that governs among those that differ from it in having an earthquake."""
    if method not in _WORKED_WITHOUT_EARTHQUAKE:
        return [case]
    shaken = {step.case for step in steps if step.name == "given.seismic_coefficient" and step.value}
    others = [number for number in applying if (number in shaken) != (case in shaken)]
    if not others:
        return [case]
    return sorted([case, claims.governing_case(steps, others) or others[0]])
