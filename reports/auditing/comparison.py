"""Two calculations that have been compared, in words and as data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, get_args

from ...calc.auditing.compare import Change, Kind
from ...calc.auditing.descriptions import FILE, TEMPLATE, Descriptions, Rewording
from ...calc.auditing.stored import StoredRecord, StoredStep
from ...calc.formulas.quantities import Quantity, read_quantity
from ...calc.formulas.rounding import FIGURES, RELIABLE_FIGURES, Rounding
from ...calc.formulas.units import ONE
from ...calc.record.checks import verdict_word
from ...calc.record.export import FORMAT

_EXCERPT_LENGTH = 60
_HEADINGS = {
    "inputs": "Inputs changed",
    "formulas": "Formulas changed",
    "results": "Results moved",
    "added": "Steps added",
    "removed": "Steps gone",
    "verdicts": "Verdicts flipped",
}


@dataclass(frozen=True)
class Version:
    """One side of a comparison. `content` is its record as JSON."""

    name: str
    content: bytes
    record: StoredRecord
    descriptions: Descriptions | None
    # The images, data files and included files, by the book's names for them. A bare record holds none.
    files: Mapping[str, bytes] | None = None
    # The book's own, by their names within their folder.
    templates: Mapping[str, bytes] = field(default_factory=dict)
    has_unused_templates: bool = False


def figures(change: Change) -> list[Quantity | str | None]:
    """The old value and the new: in one unit, and with digits enough to differ."""
    steps, unit = (change.old, change.new), change.step.unit
    are_counts = not unit.factors and all(
        step is None or (not isinstance(step.value, str) and float(step.value).is_integer()) for step in steps
    )

    def shown(step: StoredStep | None, digits: int) -> Quantity | str | None:
        if step is None or isinstance(step.value, str):
            return None if step is None else str(step.value)
        if isinstance(step.value, bool):
            return verdict_word(step.value) if step.kind == "check" else str(step.value).lower()
        own = unit if unit.dimension == step.unit.dimension else step.unit
        if are_counts:
            return Rounding().to_place(step.value, own, 0)
        typed = read_quantity(step.text("typed")) if step.text("typed") else None
        return typed if typed and typed.unit == own else Rounding().to_figures(step.value, own, digits)

    for digits in range(FIGURES, RELIABLE_FIGURES):
        old, new = pair = [shown(step, digits) for step in steps]
        if not (
            isinstance(old, Quantity)
            and isinstance(new, Quantity)
            and old.number == new.number
            and change.kind != "formulas"
        ):
            break
    return pair


def percent(change: Change) -> str:
    share = change.share
    if not share or change.kind == "formulas":
        return ""
    shown = (
        Rounding().to_place(100 * share, ONE, -1) if abs(share) >= 0.001 else Rounding().to_figures(100 * share, ONE, 1)
    )
    return f"{'+' * (share > 0)}{shown} %"


def formula_of(step: StoredStep | None) -> str:
    return " → ".join(filter(None, (step.formula, step.text("adopted_formula")))) if step else ""


def change_data(change: Change) -> dict[str, Any]:
    old, new = (None if figure is None else str(figure) for figure in figures(change))
    if change.kind == "formulas":
        old, new = formula_of(change.old) or old, formula_of(change.new) or new
    share = change.share if change.kind != "formulas" else None
    data = {"id": change.step.id, "old": old, "new": new, "percent": share and 100 * share, "causes": change.causes}
    return data | ({"before_adoption": True} if change.is_before_adoption else {})


def change_line(change: Change) -> str:
    data = change_data(change)
    moved = f" ({percent(change)})" if percent(change) else ""
    because = f"  from {', '.join(change.causes)}" if change.causes else ""
    name = data["id"] + " (before adoption)" * change.is_before_adoption
    return f"{name}: {data['old'] or '—'} → {data['new'] or '—'}{moved}{because}"


@dataclass(frozen=True)
class BookComparison:
    old: Version
    new: Version
    changes: list[Change]
    rewordings: list[Rewording]

    @property
    def not_compared(self) -> list[str]:
        """A bare record holds no files, and one of 0.1.0 no texts either."""
        missing = []
        if self.old.descriptions is None or self.new.descriptions is None:
            missing.append("texts")
        if self.old.files is None or self.new.files is None:
            missing.append("files")
        return missing

    @property
    def is_same(self) -> bool:
        return not self.changes and not self.rewordings

    def of_kind(self, kind: str) -> list[Change]:
        return [change for change in self.changes if change.kind == kind]

    def data(self) -> dict[str, Any]:
        lists = {kind: [change_data(change) for change in self.of_kind(kind)] for kind in get_args(Kind)}
        return {
            "format": FORMAT,
            "same": self.is_same,
            "same_figures": not self.changes,
            **lists,
            "other": [rewording._asdict() for rewording in self.rewordings],
            "not_compared": " and ".join(self.not_compared),
        }

    def text(self) -> str:
        groups = [(_HEADINGS[kind], self.of_kind(kind)) for kind in get_args(Kind)]
        parts = [
            "\n".join([heading, *(f"  {change_line(change)}" for change in changes)])
            for heading, changes in groups
            if changes
        ]
        if not parts:
            parts.append("The figures are the same." if self.rewordings else "The calculations are the same.")
        if self.rewordings:
            lines = (f"  {_rewording_line(rewording)}" for rewording in self.rewordings)
            parts.append("\n".join(["Texts and files changed", *lines]))
        if self.not_compared:
            parts.append(
                f"The book's {' and '.join(self.not_compared)} were not compared: a bare record does not hold them."
            )
        return "\n\n".join(parts)


def _rewording_line(rewording: Rewording) -> str:
    name = "".join(filter(str.isprintable, rewording.id or "book"))
    if rewording.key in (FILE, TEMPLATE):
        change = "changed" if rewording.old and rewording.new else "added" if rewording.new else "gone"
        return f"{name}: {rewording.key} {change}"
    old, new = rewording.excerpts(_EXCERPT_LENGTH)
    return f"{name}, {rewording.key}: {old or '—'} → {new or '—'}"
