"""Recalculates the spreadsheet of every example book with LibreOffice, and compares it with the record.

    python benchmarks/spreadsheet.py

Needs `soffice` (Debian: libreoffice-calc). The stored results are removed first, so every formula is worked out.
"""

import re
import shutil
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

from openpyxl import load_workbook

import keisansho

INPUTS = Path(__file__).parent.parent / "inputs"
# A book, an input, and its text before and after the change.
CHANGES = [
    ("muroran", "beam.given.l", "2.0 m", "3.5 m"),
    ("yokkaichi", "given.velocity", "velocity: 15 cm/s", "velocity: 12 cm/s"),
    ("steel_dolphin", "given.diameter", "diameter: 500 mm", "diameter: 550 mm"),
]


def prepare(book: Path, sheet: Path, units: str, changed: dict[str, float] | None = None) -> None:
    keisansho.build(book, sheet, units=units)
    workbook = load_workbook(sheet)
    for row in workbook.active.iter_rows():
        if row[0].value in (changed or {}):
            row[3].value = changed[row[0].value]
    workbook.save(sheet)


def compare(sheet: Path, record: dict, tally: Counter) -> float:
    """The greatest relative difference. A value that is dust beside its operands is measured against those."""
    rows = list(load_workbook(sheet, data_only=True).active.iter_rows(values_only=True))
    found = {row[0]: row[3] for row in reversed(rows)}
    steps, worst = {step["id"]: step for step in record["steps"]}, 0.0
    tally["errors"] += sum(str(cell).startswith(("#", "Err:")) for row in rows for cell in row[3:6])
    for name, step in steps.items():
        ours, theirs = step["value"], found[name]
        tally[step["kind"]] += 1
        if step["kind"] == "check":
            ours = "O.K." if ours else "N.G."
        if isinstance(ours, bool | str) or isinstance(theirs, str):
            is_same = ours == theirs
        else:
            operands = [steps[used] for used in step.get("uses", []) if steps[used]["unit"] == step["unit"]]
            sizes = [abs(other["value"]) for other in operands if isinstance(other["value"], float)]
            size = abs(ours) if abs(ours) > 1e-6 * max(sizes, default=0) else max(sizes, default=0)
            worst = max(worst, difference := abs(theirs - ours) / (size or 1))
            is_same = difference < 1e-8
        if not is_same:
            tally["differing"] += 1
            print(f"  {sheet.stem}: {name} is {theirs}, not {ours}")
    return worst


def main(scratch: Path) -> None:
    records: dict[str, dict[Path, dict]] = {"si": {}, "gravitational": {}, "carry: shown": {}, "changed input": {}}
    copies = shutil.copytree(INPUTS, scratch / "inputs")
    for book in [*sorted(INPUTS.glob("*.yaml")), *sorted(INPUTS.glob("methods/*.yaml"))]:
        for units in ("si", "gravitational"):
            prepare(book, sheet := scratch / f"{book.parent.name}-{book.stem}-{units}.xlsx", units)
            records[units][sheet] = keisansho.calculate(book, units=units).record()
        text = re.sub(r"(?m)^carry:.*", "", book.read_text("utf-8"))
        (carried := copies / book.relative_to(INPUTS)).write_text(f"carry: shown\n{text}", "utf-8")
        prepare(carried, sheet := scratch / f"{book.parent.name}-{book.stem}-shown.xlsx", "si")
        records["carry: shown"][sheet] = keisansho.calculate(carried, units="si").record()
    for name, step, before, after in CHANGES:
        text = (INPUTS / f"{name}.yaml").read_text("utf-8")
        (changed := scratch / f"{name}.yaml").write_text(text.replace(before, after, 1), "utf-8")
        calculation, sheet = keisansho.calculate(changed, units="si"), scratch / f"{name}-changed.xlsx"
        assert calculation.value(step) != keisansho.calculate(INPUTS / f"{name}.yaml", units="si").value(step)
        prepare(INPUTS / f"{name}.yaml", sheet, "si", {step: calculation.value(step)})
        records["changed input"][sheet] = calculation.record()
    profile, sheets = f"-env:UserInstallation={(scratch / 'profile').as_uri()}", sorted(scratch.glob("*.xlsx"))
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", scratch / "done", *sheets]
    subprocess.run(command, capture_output=True, check=True)
    for title, books in records.items():
        tally = Counter(differing=0)
        worst = max(compare(scratch / "done" / sheet.name, record, tally) for sheet, record in books.items())
        print(f"{title}: {len(books)} books, {dict(tally)}, greatest relative difference {worst:.1e}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
