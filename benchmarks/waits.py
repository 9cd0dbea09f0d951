"""What a user waits for, each as a whole process: the best of three runs.

python benchmarks/waits.py
"""

import json
import subprocess
import tempfile
from pathlib import Path

from measuring import KEISANSHO, Cost, compile_ours, measure

INPUTS = Path(__file__).parents[1] / "inputs"
PIER = str(INPUTS / "pier.yaml")


def submission(slips: int) -> str:
    """Every result of the pier to four figures, with about so many of them misprinted."""
    steps = json.loads(subprocess.check_output([*KEISANSHO, "calc", PIER, "--json"]))["steps"]
    results = [step for step in steps if step["kind"] in ("formula", "solver") and isinstance(step["value"], float)]
    misprinted = range(0, len(results), len(results) // slips + 1) if slips else ()
    return json.dumps(
        {
            step["id"]: f"{step['value'] * (1.3 if number in misprinted else 1):.3e} {step['unit']}"
            for number, step in enumerate(results)
        }
    )


def main() -> None:
    compile_ours()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "chapter.yaml").write_bytes(subprocess.check_output([*KEISANSHO, "new", "fender.v_type"]))
        (folder / "clean.yaml").write_text(submission(0))
        (folder / "slips.yaml").write_text(submission(10))
        (folder / "many.yaml").write_text(submission(46))
        commands = {
            "--help": ["--help"],
            "calc, one chapter": ["calc", "chapter.yaml"],
            "calc, the pier": ["calc", PIER],
            "build, the pier": ["build", PIER],
            "build, the quay": ["build", str(INPUTS / "quay.yaml")],
            "build, the sheet piles": ["build", str(INPUTS / "sheet_pile_quay.yaml")],
            "build, the breakwater": ["build", str(INPUTS / "breakwater.yaml")],
            "verify, the pier": ["verify", "output/pier.pdf"],
            "check, the pier": ["check", PIER, "clean.yaml"],
            "check, ten wrong": ["check", PIER, "slips.yaml"],
            "check, 46 wrong": ["check", PIER, "many.yaml"],
        }
        print(f"{'':24}{Cost.HEADS}")
        for title, words in commands.items():
            print(f"{title:24}{measure([*KEISANSHO, *words], folder, repeat=3)}", flush=True)


if __name__ == "__main__":
    main()
