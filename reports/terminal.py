"""Results as plain text."""

import unicodedata
from collections.abc import Iterator, Sequence

from ..calc.checks import verdict_word
from ..calc.formula_text import write_formula
from ..calc.ids import CONDITIONS
from ..calc.record import Step
from .worked import Worked

_DEEPEST_INDENT = 20


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else not unicodedata.combining(char) for char in text)


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    padded = ((cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)) for row in rows)
    return [(indent + "  ".join(cells)).rstrip() for cells in padded]


def value_text(step: Step, worked: Worked) -> str:
    if step.kind != "check":
        return (
            str(step.shown)
            if step.shown
            else str(step.value).lower()
            if isinstance(step.value, bool)
            else str(step.value)
        )
    verdict = verdict_word(step.value)
    if step.undecided:
        return f"{verdict}  {worked.naming.message(step.undecided)}"
    return f"{verdict}  " + ", ".join(f"{item.left} {item.true_relation} {item.right}" for item in step.comparisons)


def _remark(step: Step) -> str:
    if step.kind == "adopted":
        return f"(adopted; computed {step.result}{f'; {step.why}' if step.why else ''})"
    return "(default)" if step.is_default else ""


def results_text(worked: Worked) -> str:
    record, naming = worked.record, worked.naming
    rows: dict[str, list[list[str]]] = {CONDITIONS: [], **{chapter.id: [] for chapter in worked.book.chapters}}
    for step in record.steps.values():
        rows[step.chapter].append(
            [step.id, value_text(step, worked), f"{naming.full_label(step)} {_remark(step)}".strip()]
        )
    for remark in record.absent.values():
        rows[remark.chapter].append([remark.id, "absent", naming.message(remark)])
    lines = [worked.book.title, ""] if worked.book.title else []
    for name, chapter_rows in rows.items():
        if name in naming.chapters:
            lines += [f"§{naming.numbers[name]} {naming.title(naming.chapters[name])}", *columns(chapter_rows), ""]
        elif chapter_rows:
            lines += [naming.words()["book.conditions"], *columns(chapter_rows), ""]
    lines += [f"warning: {line}" for line in naming.warning_lines()]
    failed = sum(not check.value for check in record.checks)
    return "\n".join([*lines, f"{len(record.steps)} steps; checks: {len(record.checks) - failed} O.K., {failed} N.G."])


def explanation_text(worked: Worked, target: Step) -> str:
    lines, seen = [], set()
    waiting = [(target, 0)]
    while waiting:
        step, depth = waiting.pop()
        indent = "    " * min(depth, _DEEPEST_INDENT)
        heading = f"{indent}{step.id} = {value_text(step, worked)}"
        if step.id in seen:
            lines.append(f"{heading}  (see above)")
            continue
        seen.add(step.id)
        lines.append("  ".join(filter(None, [heading, worked.naming.full_label(step), _remark(step)])))
        lines += [f"{indent}  {line}" for line in _derivation(step)]
        waiting += [(worked.record.steps[used], depth + 1) for used in reversed(step.uses)]
    return "\n".join(lines)


def _derivation(step: Step) -> Iterator[str]:
    def figure(name: str) -> str:
        shown = step.line.get(name)
        return name if shown is None else f"({shown})" if shown.unit.factors or shown.number < 0 else str(shown)

    if step.formula is not None:
        yield f"= {write_formula(step.formula)}"
        if step.uses and write_formula(step.formula) != step.uses[0]:
            yield f"= {write_formula(step.formula, figure)}"
    elif step.solution:
        evidence = ", ".join(f"{key} {value:.2g}" for key, value in step.solution.solved.evidence.items())
        yield f"solved by {step.solution.solver}: {evidence}"
    elif step.kind == "input" and not step.is_default:
        yield f"given at {step.place.file}:{step.place.line}" + (f" ({step.source})" if step.source else "")
    if step.adopted_from is not None:
        yield f"adopted as {write_formula(step.adopted_from)}"
