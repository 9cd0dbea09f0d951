"""What a check finds."""

from dataclasses import dataclass, field
from typing import Literal

from ..expr import Expr
from ..quantities import Quantity
from ..record import Step

Verdict = Literal["agrees", "rounding", "carried", "wrong", "unchecked"]
Side = Literal["unsafe", "safe"]


@dataclass(frozen=True)
class Cause:
    """A slip that would give the submitted figure. It was made in `step`, at `part` of its formula, or took `other`."""

    key: str
    step: str = ""
    part: Expr | None = None
    other: str = ""
    factor: str = ""


@dataclass(frozen=True)
class CheckChange:
    """A check as the book has it, and with one slip. None is a check that cannot be made, or one without a ratio."""

    id: str
    passes: bool | None
    passes_with_slip: bool | None
    ratio: float | None
    ratio_with_slip: float | None

    @property
    def flips(self) -> bool:
        return self.passes != self.passes_with_slip


@dataclass
class Finding:
    """`step` is the book's, unless only the submitter's figures lead to it; `expected` is then None."""

    step: Step
    verdict: Verdict
    submitted: Quantity | bool | None = None
    expected: float | None = None
    # What follows from the submitter's own earlier figures, where that is something else.
    from_own: float | None = None
    # The wrong figures that a carried one follows from.
    roots: list[str] = field(default_factory=list)
    # Steps that were not submitted, and in which a wrong figure's slip may lie as well as in its own.
    among: list[str] = field(default_factory=list)
    cause: Cause | None = None
    changes: list[CheckChange] = field(default_factory=list)
    side: Side | None = None
    # Later figures that are right although this wrong one would have spoilt them.
    stopped_at: list[str] = field(default_factory=list)

    @property
    def is_off(self) -> bool:
        return self.verdict in ("wrong", "carried")

    @property
    def value(self) -> float:
        """The submitted figure in SI; a verdict is 1 or 0."""
        return self.submitted.value if isinstance(self.submitted, Quantity) else float(bool(self.submitted))

    @property
    def half_digit(self) -> float:
        return self.submitted.last_digit / 2 if isinstance(self.submitted, Quantity) else 0

    def fits(self, low: float, high: float, tolerance: float) -> bool:
        """Whether the figure could be the print of a value in this range."""
        nearest = min(max(self.value, low), high)
        return abs(self.value - nearest) <= self.half_digit * (1 + 1e-9) + (tolerance + 1e-12) * abs(nearest)
