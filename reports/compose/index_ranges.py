"""Says for which entries of a list a formula holds, as in `(i = 1, 3–5)`."""

from collections.abc import Sequence

from ...calc.record.steps import Step
from ..typeset.tree import COMMA, EQUALS, Fenced, Math, Text, joined, row


def index_range(steps: Sequence[Step], among: Sequence[Step]) -> Math:
    """The indices of these steps. If one letter tells them from the rest of `among`, the others are left out."""
    letters = list(steps[0].index)
    chosen = {tuple(step.index.values()) for step in steps}
    for position, letter in enumerate(letters):
        numbers = {index[position] for index in chosen}
        if sum(step.index.get(letter) in numbers for step in among) == len(steps):
            return Fenced(row(Text(letter, "italic"), EQUALS, _runs(sorted(numbers))))
    groups: dict[tuple[int, ...], list[int]] = {}
    for index in sorted(chosen):
        groups.setdefault(index[:-1], []).append(index[-1])
    listed: list[Math] = [
        row("(", *(f"{number}; " for number in outer), _runs(last), ")") for outer, last in groups.items()
    ]
    all_letters = Fenced(joined(Text("; "), [Text(letter, "italic") for letter in letters]))
    return row(all_letters, EQUALS, joined(COMMA, listed))


def _runs(numbers: Sequence[int]) -> Math:
    """Ascending numbers, of which three or more in a row are written as a range."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    spans: list[str] = []
    for run in runs:
        if len(run) > 2:
            spans.append(f"{run[0]}–{run[-1]}")
        else:
            spans += map(str, run)
    return joined(COMMA, [Text(span) for span in spans])
