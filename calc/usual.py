"""The range in which an input usually lies. calc/ranges.py names one for each kind of quantity."""

from dataclasses import dataclass

Limit = str | float


@dataclass(frozen=True)
class Usual:
    """The usual size of a value, whatever its sign. Zero stands for "none", and passes wherever it may be given."""

    low: Limit
    high: Limit
    # A load or a coordinate may happen to be nearly zero, and then has this. Under `low` it is doubted only if it is
    # typed, and either lies under this too or is typed in a small unit, such as N or mm.
    least: Limit | None = None
    # The limits are those that an added method gave as a pair. They hold as written, for zero and for the sign too.
    is_literal: bool = False

    def describe(self, *, is_signed: bool) -> str:
        span = f"{self.low} to {self.high}"
        if self.least is not None or (self.low == 0 and not self.is_literal):
            span = f"up to {self.high}"
        if is_signed and not self.is_literal:
            return f"usually {span} in size"
        return f"usually {span}"


# For an input that has no usual size, such as a price or the number of an entry in a list.
ANY_SIZE = Usual("none", "none")
