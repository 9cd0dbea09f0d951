"""Sizings and sweeps whose values are the rows of a table."""

import random

import pytest

from support import pages
from support.books import calculated, problems

SHAPES = [
    {"name": "heavy", "weight": "90 kg/m", "Z": "1400 cm^3"},
    {"name": "weak", "weight": "40 kg/m", "Z": "700 cm^3"},
    {"name": "light", "weight": "0.065 t/m", "Z": "1200 cm^3"},
]


def book(shapes=SHAPES, kind="sizing", more=(), **keys):
    values = {"candidates" if kind == "sizing" else "values": "=shapes"}
    own = {"shape": SHAPES[0]} if kind == "sweep" else {}
    return {
        "language": "en",
        "given": {"M": "150 kN*m", "shapes": shapes, **own},
        "chapters": [
            {
                "id": "s",
                "text": "We take {{ shape.name }}",
                kind: {"vary": "shape", **values, "results": ["b.sigma"], **keys},
            },
            {"id": "b", "steps": [{"id": "sigma", "formula": "M / shape.Z"}, *more], "checks": ["sigma <= 140[MPa]"]},
        ],
    }


def adopted(book, **options):
    return calculated(book, **options).record.steps["given.shape.name"].value


def catalogue(count, seed=1):
    chance = random.Random(seed)
    sizes = chance.sample(range(100, 1200), count)
    return [{"name": f"H{Z}", "weight": f"{Z + chance.randint(0, 300)} kg/m", "Z": f"{Z} cm^3"} for Z in sizes]


@pytest.mark.parametrize(
    ("keys", "name"),
    [
        ({}, "heavy"),
        ({"order_by": "weight"}, "light"),
        ({"order_by": "-Z"}, "heavy"),
        ({"candidates": "=shapes[2..]"}, "light"),
        ({"candidates": SHAPES, "order_by": "weight"}, "light"),
    ],
)
def test_the_first_row_that_passes_is_adopted(keys, name):
    assert adopted(book(**keys)) == name


@pytest.mark.parametrize("seed", range(3))
def test_the_lightest_row_that_passes_is_adopted(seed):
    rows = catalogue(40, seed)
    passing = [row for row in rows if 150e3 / int(row["Z"].split()[0]) <= 140]
    lightest = min(passing, key=lambda row: int(row["weight"].split()[0]))
    assert adopted(book(rows, order_by="weight")) == lightest["name"]


def test_a_trial_sees_the_whole_table_if_a_formula_uses_it():
    using = book(order_by="weight", more=[{"id": "most", "formula": "max(shapes.Z)"}], results=["b.most"])
    assert calculated(using).record.steps["s.most[1]"].value == pytest.approx(1400e-6)


def test_a_trial_sees_all_candidates_if_a_formula_names_one():
    using = book(more=[{"id": "last", "formula": "s.given.candidates[3].Z"}], results=["b.last"])
    assert calculated(using).record.steps["s.last[1]"].value == pytest.approx(1200e-6)


def test_a_sweep_takes_every_row():
    steps = calculated(book(kind="sweep", order_by="Z")).record.steps
    assert [steps[f"s.verdict[{k}]"].value for k in (1, 2, 3)] == ["N.G.", "O.K.", "O.K."]
    assert steps["s.sigma[1]"].value == pytest.approx(150e3 / 700e-6)


def test_candidates_come_straight_from_a_file(tmp_path):
    (tmp_path / "h.csv").write_text("name,weight (kg/m),Z (cm3)\nbig,90,1400\nsmall,65,1200\n")
    request = {"table": "h.csv", "columns": {"name": "name", "weight": "weight", "Z": "Z"}}
    assert adopted(book(candidates=request, order_by="weight"), folder=tmp_path) == "small"


@pytest.mark.parametrize(
    ("faulty", "words"),
    [
        (book(candidates="=shape_list"), "Did you mean `shapes`?"),
        (book(order_by="wieght"), "Did you mean `weight`?"),
        (book([*SHAPES, {"name": "x", "Z": "1 cm^3"}], order_by="weight"), "no typed number"),
        (book([*SHAPES, {"name": "x", "weight": "5", "Z": "1 cm^3"}], order_by="weight"), "cannot be put in order"),
        (book([{"name": "x", "weight": "5 kg/m", "Z": "2000"}, *SHAPES]), "given.shapes[1].Z: `2000` is"),
        (book([{"name": "x", "weight": "5 kg/m"}, *SHAPES]), "lacks `Z`"),
        (book(catalogue(501)), "there are 501 candidates"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_one_slip_is_one_fault(faulty, words):
    (problem,) = problems(faulty)
    assert words in str(problem)


def test_the_longest_table_is_within_the_limits():
    assert adopted(book(catalogue(500), order_by="-Z")).startswith("H11")


def test_a_long_sizing_prints_its_last_trials_by_name():
    rows = [{"name": f"H{n}", "Z": f"{25 * n} cm^3"} for n in range(1, 51)]
    text = pages.text_of(pages.html_of(book(rows, order_by="Z")))
    trials = text[text.index("We take H43") :]
    assert "Candidates 1 to 33 all fail" in trials and "(7) were not tried" in trials
    assert "H34" in trials and "H33" not in trials and "H44" not in trials
    assert "1.020" in trials
