"""`keisansho series`."""

import csv

import pytest
import yaml

import keisansho
from keisansho.calc.formulas.quantities import read_unit
from keisansho.calc.record.steps import Series
from keisansho.reports.spreadsheets.series import write_series
from support.books import CASES, ROOT, book_of, calculated, own
from support.commands import run


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize(("units", "force"), [("si", "kN"), ("gravitational", "tf")])
def test_the_samples_come_whole_with_their_units(tmp_path, units, force):
    book = book_of(next(entry for entry in CASES if entry["method"] == "berthing.roll"))
    (tmp_path / "b.yaml").write_text(yaml.safe_dump(book))
    done = run("series", tmp_path / "b.yaml", "-o", tmp_path / "out", "--units", units)
    assert (done.exit_code, done.stdout.strip()) == (0, str(tmp_path / "out/c.csv"))
    heads, *rows = table(tmp_path / "out/c.csv")
    assert heads == ["time [s]", f"force [{force}]"]
    forces = [float(row[1]) * read_unit(force).scale for row in rows]
    assert forces == pytest.approx(calculated(book).record.series["c.force"].values, rel=1e-15, abs=0)


def test_series_are_grouped_by_prefix_length_and_case(tmp_path):
    done = calculated(own({}))
    lengths = {"c.h_t": 3, "c.h_x": 3, "c.g_z": 3, "c.g_u": 3, "c.x_curve": 2, "c.y": 2, "c.z": 4, "C.h_a": 1}
    lengths |= {"C.h_b": 1, "d.p_a[1]": 2, "d.p_b[1]": 2, "d.p_a[2]": 2, "d.p_b[2]": 2}
    done.record.series = {name: Series([-1.5] * length, read_unit("")) for name, length in lengths.items()}
    assert {path.name: table(path)[0] for path in write_series(done, tmp_path)} == {
        "c-h.csv": ["h_t [-]", "h_x [-]"],
        "c-g.csv": ["g_z [-]", "g_u [-]"],
        "c-x_curve.csv": ["x_curve [-]", "y [-]"],
        "c-z.csv": ["z [-]"],
        "C-h.2.csv": ["h_a [-]", "h_b [-]"],
        "d-p-1.csv": ["p_a [-]", "p_b [-]"],
        "d-p-2.csv": ["p_a [-]", "p_b [-]"],
    }
    assert table(tmp_path / "c-z.csv")[1:] == [["-1.5"]] * 4


def test_a_book_without_series_says_so(tmp_path):
    done = run("series", ROOT / "inputs/muroran.yaml", "-o", tmp_path / "out")
    assert (done.exit_code, done.stdout) == (0, "") and "nothing was written" in done.stderr
    assert keisansho.series(ROOT / "inputs/muroran.yaml", tmp_path) == [] and not list(tmp_path.iterdir())
