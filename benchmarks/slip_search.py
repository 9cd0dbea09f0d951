"""CPU time of the search for the worst slip circle on one core: `python benchmarks/slip_search.py`.

The section is a caisson quay on a mound over clay: five regions, residual water and a surcharge, in 100 slices.
`search` is the search alone. `calculate` is the whole of `keisansho.calculate`: reading the book, the search, every
step and its printed digits. Each is the best of three runs, so imports are not counted.
"""

import os
import tempfile
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path
from time import process_time

for threads in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[threads] = "1"

import yaml  # noqa: E402

from keisansho import calculate  # noqa: E402
from keisansho.calc.running.solving import plain_arguments  # noqa: E402
from keisansho.reports.calculating.calculated_book import CalculatedBook  # noqa: E402
from keisansho.reports.files.book_files import Files  # noqa: E402

CASES = Path(__file__).parent.parent / "tests" / "cases" / "gravity.yaml"
# Without a grid, the search follows from the section and is refined.
GRIDS = ((7, 5), (21, 16), None)


def cpu_time(job: Callable[[], object]) -> float:
    return min(timeit.repeat(job, timer=process_time, number=1, repeat=3))


def measure(slice_method: str, grid: tuple[int, int] | None, book: Path) -> str:
    given = next(case for case in yaml.safe_load(CASES.read_bytes()) if case["id"] == "quay-slip-search")["given"]
    given["slice_method"] = slice_method
    if grid:
        given["search"]["centres"] |= {"columns": grid[0], "rows": grid[1]}
    else:
        del given["search"]
    book.write_text(yaml.safe_dump({"chapters": [{"id": "c", "method": "gravity.circular_slip", "given": given}]}))
    steps = CalculatedBook(book.read_bytes(), book.name, Files(book.parent)).record.steps
    solution = steps["c.searching"].solution
    assert solution is not None
    search = cpu_time(partial(solution.function, *plain_arguments(solution.arguments, {})))
    counts = solution.solved.evidence
    return (
        f"{slice_method:20}{counts['circles']:8}{counts['admissible']:12}{steps['c.safety_factor'].value:8.3f}"
        f"{search:9.2f} s{cpu_time(partial(calculate, book)):9.2f} s"
    )


if __name__ == "__main__":
    print(f"{'method':20}{'circles':>8}{'admissible':>12}{'F':>8}{'search':>11}{'calculate':>11}")
    with tempfile.TemporaryDirectory() as folder:
        for name in ("modified_fellenius", "bishop"):
            for grid in GRIDS:
                print(measure(name, grid, Path(folder) / "book.yaml"))
