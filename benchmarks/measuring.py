"""The cost of a whole process, its children included."""

import compileall
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

KEISANSHO = [sys.executable, "-c", "from keisansho.reports.commands.cli import main; main()"]


@dataclass(frozen=True, order=True)
class Cost:
    HEADS: ClassVar[str] = f"{'CPU s':>8}{'wall s':>8}{'MiB':>6}"

    cpu: float
    wall: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.cpu:8.2f}{self.wall:8.2f}{self.mebibytes:6.0f}"


def compile_ours() -> None:
    """pip compiles what it installs, but a checkout may have no bytecode, and would be compiled in every run."""
    for folder in ("calc", "reports"):
        compileall.compile_dir(Path(__file__).parent.parent / folder, quiet=1)


def measure(command: list[str], folder: Path, repeat: int = 1) -> Cost:
    """The best of `repeat` runs."""
    costs = []
    for _ in range(repeat):
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1):
            raise subprocess.CalledProcessError(process.returncode, command)
        kibibytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
        costs.append(Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, kibibytes / 1024))
    return min(costs)
