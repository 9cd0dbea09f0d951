"""Times `seismic.pier_response` on the Kobe dolphin beside OpenSeesPy, and on records of growing length.

    python -m venv ../opensees && ../opensees/bin/pip install openseespy    # needs libblas3 and liblapack3
    python benchmarks/seismic.py --opensees ../opensees/bin/python [MOTION] [--duration 20]

Times are CPU seconds on one thread, without imports, and the least of `--repeat` runs. Ours are of the whole book:
reading it, the springs, the spectrum and the record. It exits with 1 if the answers differ or a target is missed.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from itertools import cycle, islice
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

from keisansho.reports.calculating.calculated_book import CalculatedBook
from keisansho.reports.files.book_files import Files

HERE = Path(__file__).parent
SPRINGS = ("rigid", "linear", "bilinear")
# OpenSees is given whichever of these is quickest on a tenth of the case.
SYSTEMS = ("ProfileSPD", "BandSPD", "SparseSYM")
LENGTHS = (3_750, 7_500, 15_000, 30_000)
LEAST_SPEED_UP, MAX_DIFFERENCE, MAX_MEBIBYTES, MAX_GROWTH = 3, 1e-6, 500, 1.5


def dolphin(springs, motion, duration=None):
    book = yaml.safe_load((HERE.parent / "inputs" / "seismic_dolphin.yaml").read_text("utf-8"))
    chapter = next(chapter for chapter in book["chapters"] if chapter["id"] == springs)
    chapter["given"] |= {"motion": motion} | ({"duration": f"{duration} s"} if duration else {})
    return yaml.safe_dump({"given": book["given"], "chapters": [chapter]}, sort_keys=False).encode()


def ours(book, repeat):
    """The time, the values by name, and the scaled motion."""
    seconds = []
    for _ in range(repeat):
        start = time.process_time()
        record = CalculatedBook(book, "dolphin.yaml", Files(Path.cwd())).record
        seconds.append(time.process_time() - start)
    known = {step.name: step.value for step in record.steps.values() if step.chapter != "given"}
    samples = next(series.values for name, series in record.series.items() if name.endswith(".motion_acceleration"))
    return min(seconds), known, list(samples)


def theirs(python, known, samples, system):
    task = json.dumps({"known": known, "samples": samples, "system": system})
    done = subprocess.run([python, HERE / "seismic_opensees.py"], input=task, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"OpenSeesPy failed:\n{done.stderr[-2000:]}")
    return json.loads(done.stdout.splitlines()[-1]) | {"system": system}


def difference(known, results):
    """The greatest, each relative to the largest result of its kind, since some are nil by symmetry."""

    def scale(name):
        return max(value for other, value in results.items() if other.partition("[")[0] == name.partition("[")[0])

    return max(abs(known[name] - value) / scale(name) for name, value in results.items())


def compare(options, motion):
    print("springs    steps  keisansho s  OpenSeesPy s  speed-up  difference  OpenSees")
    is_met = True
    for springs in SPRINGS:
        seconds, known, samples = ours(dolphin(springs, motion, options.duration), options.repeat)
        tenth = known | {"step_count": known["step_count"] // 10}
        trials = {system: theirs(options.opensees, tenth, samples, system)["seconds"] for system in SYSTEMS}
        runs = [theirs(options.opensees, known, samples, min(trials, key=trials.get)) for _ in range(options.repeat)]
        best = min(runs, key=lambda run: run["seconds"])
        speed_up, differs = best["seconds"] / seconds, difference(known, best["results"])
        print(
            f"{springs:<9}{known['step_count']:>7.0f}{seconds:>13.2f}{best['seconds']:>14.2f}{speed_up:>10.1f}"
            f"{differs:>12.0e}  {best['version']}, {best['system']}",
            flush=True,
        )
        is_met &= speed_up >= LEAST_SPEED_UP and differs <= MAX_DIFFERENCE
    return is_met


def measured(warm_up, book, repeat):
    ours(warm_up, 1)
    seconds = ours(book, repeat)[0]
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def grow(options, motion):
    """The analysed part of the motion, over and over, so that long runs yield as often as short ones."""
    warm_up = dolphin("bilinear", motion, options.duration)
    _, known, samples = ours(warm_up, 1)
    part, costs = samples[: round(known["step_count"])], []
    print("\nsamples  keisansho s  µs a step  peak MiB")
    with TemporaryDirectory() as folder:
        path = Path(folder, "repeated.txt")
        repeated = {"file": str(path), "unit": "m/s^2", "time_step": f"{known['time_step']:.9f} s"}
        for length in LENGTHS:
            path.write_text("".join(f"{sample!r}\n" for sample in islice(cycle(part), length)))
            # A process of its own for each, since a peak of memory never falls.
            with ProcessPoolExecutor(1, get_context("spawn")) as pool:
                seconds, peak = pool.submit(measured, warm_up, dolphin("bilinear", repeated), options.repeat).result()
            costs.append(seconds / length)
            print(f"{length:>7}{seconds:>13.2f}{costs[-1] * 1e6:>11.0f}{peak:>10.0f}", flush=True)
    return peak < MAX_MEBIBYTES and costs[-1] <= MAX_GROWTH * costs[0]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("motion", nargs="?", help="an accelerogram; the synthetic one by default")
    parser.add_argument("--unit", help="of a plain text file: gal, g or m/s^2")
    parser.add_argument("--time-step", type=float, help="of a plain text file with no time column, in s")
    parser.add_argument("--component", help="of a JMA file: NS, EW or UD")
    parser.add_argument("--duration", type=float, help="the time to analyse, in s; the whole record by default")
    parser.add_argument("--opensees", metavar="PYTHON", help="a Python with OpenSeesPy; without it, no comparison")
    parser.add_argument("--repeat", type=int, default=3)
    options = parser.parse_args()
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # before numpy is first imported

    motion = {"file": options.motion, "unit": options.unit, "component": options.component}
    motion = {key: value for key, value in motion.items() if value} | {"target_peak": "679 Gal"}
    if options.time_step:
        motion["time_step"] = f"{options.time_step} s"
    if not options.motion:
        motion |= {"file": "example:synthetic.csv", "unit": "gal"}
    ours(dolphin("bilinear", motion, options.duration), 1)  # for the imports
    is_faster = compare(options, motion) if options.opensees else True
    return 0 if grow(options, motion) and is_faster else 1


if __name__ == "__main__":
    sys.exit(main())
