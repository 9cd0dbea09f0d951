"""CPU time of the caisson methods on one core: `python benchmarks/caisson.py`.

`solver` is the numerical solution alone, for plates with the coarser run that shows convergence. `calculate` is the
whole of `keisansho.calculate`: reading the book, every step and its printed digits. Each is the best of three runs,
so imports are not counted. Walls of one length share work, so each plan is also timed with no two lengths alike.
"""

import os
import random
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

for threads in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[threads] = "1"

import yaml  # noqa: E402

from keisansho import calculate  # noqa: E402
from keisansho.calc.running.solving import plain_arguments  # noqa: E402
from keisansho.reports.calculating.calculated_book import CalculatedBook  # noqa: E402
from keisansho.reports.files.book_files import Files  # noqa: E402

OUTER = {"thickness": "0.4 m", "pressure": "90.9 kN/m^2", "load_height": "9 m"}
PARTITION = {"thickness": "0.2 m"}


def regular(across: int, deep: int) -> dict[str, object]:
    spans = {"x_spans": ["4 m"] * across, "y_spans": ["4.5 m"] * deep}
    return {"grid": {**spans, "outer": OUTER, "partitions": PARTITION}}


def irregular(across: int, deep: int) -> dict[str, object]:
    """The same cells with every joint shifted, listed joint by joint."""
    shift = partial(random.Random(0).uniform, -0.4, 0.4)
    places = [(u, v) for v in range(deep + 1) for u in range(across + 1)]
    joints = [
        {"name": f"{u}/{v}", "x": f"{4 * u + shift():.3f} m", "y": f"{4.5 * v + shift():.3f} m"} for u, v in places
    ]
    walls = [
        {"start": f"{u}/{v}", "end": end, **(OUTER if is_outer else PARTITION)}
        for u, v in places
        for end, exists, is_outer in (
            (f"{u + 1}/{v}", u < across, v in (0, deep)),
            (f"{u}/{v + 1}", v < deep, u in (0, across)),
        )
        if exists
    ]
    return {"joints": joints, "walls": walls}


def cpu_time(job: Callable[[], object]) -> float:
    times = []
    for _ in range(3):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return min(times)


def measure(method: str, plan: dict[str, object], book: Path) -> str:
    given = {"height": "12 m", "youngs_modulus": "25 GPa", **plan}
    book.write_text(yaml.safe_dump({"chapters": [{"id": "c", "method": method, "given": given}]}))
    steps = CalculatedBook(book.read_bytes(), book.name, Files(book.parent)).record.steps
    solution = steps["c.solution"].solution
    assert solution is not None
    solver = cpu_time(partial(solution.function, *plain_arguments(solution.arguments, {})))
    walls = sum(step.family == "rigidity" for step in steps.values())
    return f"{walls:>5} {len(steps):>6} {solver:>8.3f} s {cpu_time(partial(calculate, book)):>8.3f} s"


def main() -> None:
    print(f"{'method':<15}{'plan':<10}walls  steps     solver  calculate")
    with tempfile.TemporaryDirectory() as folder:
        for method in ("caisson.series", "caisson.plate"):
            for plan in (regular, irregular):
                for cells in ((5, 2), (16, 8)):
                    print(f"{method:<15}{plan.__name__:<10}{measure(method, plan(*cells), Path(folder, 'book.yaml'))}")


if __name__ == "__main__":
    main()
