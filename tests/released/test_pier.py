"""The pier as it was released."""

import json

import pytest
from typer.testing import CliRunner

from keisansho.reports.commands.cli import app
from support.books import book_path, steps

BOOK = book_path("pier")
TEXT = BOOK.read_text("utf-8")
SHIP = "ship: {displacement: 16000 tonne, length: 135 m, breadth: 21 m, draught: 8.5 m}"
HEAVIER = "ship: {displacement: 27000 tonne, length: 165 m, breadth: 25 m, draught: 9.0 m}"


@pytest.fixture(scope="module")
def record():
    return steps(TEXT)


def test_it_is_a_whole_book_and_passes(record):
    checks = [step for step in record.values() if step["kind"] == "check"]
    formulas = [step for name, step in record.items() if step["kind"] == "formula" and "given." not in name]
    assert len(formulas) >= 200
    assert len(checks) >= 8
    assert all(check["value"] for check in checks)


def test_the_frame_sways_as_its_clamped_columns_predict(record):
    """The girder and the piles' lengths give a little, so the frame is slightly the softer."""
    predicted = record["loads.P_E"]["value"] / record["block.K_B"]["value"]
    to_sea, to_land = (record[f"frame.greatest_sway[{c}]"]["value"] / 100 for c in (4, 5))
    assert predicted < (to_sea + to_land) / 2 < 1.05 * predicted


def test_the_piles_of_the_block_balance_a_quake_along_it(record):
    shears = [2 * record[f"along.M_L[{i}]"]["value"] / record[f"column.l[{i}]"]["value"] for i in range(1, 5)]
    places = [record[f"given.piles[{i}].position"]["value"] for i in range(1, 5)]
    force, end_bent = record["loads.P_E"]["value"], record["block.lambda"]["value"]
    couple_of_bents = sum(force * end_bent * y**2 / 10 for y in (-10, -5, 5, 10))
    assert sum(shears) == pytest.approx(force)
    assert 5 * sum(Q * (x - 10) for Q, x in zip(shears, places, strict=True)) == pytest.approx(couple_of_bents)


def test_a_heavier_ship_changes_the_fender_the_frame_and_a_verdict(tmp_path):
    heavier = tmp_path / "heavier.yaml"
    heavier.write_text(TEXT.replace(SHIP, HEAVIER), "utf-8")
    result = CliRunner().invoke(app, ["diff", str(BOOK), str(heavier), "--json"])
    assert result.exit_code == 1
    changed = {
        kind: {entry["id"] for entry in json.loads(result.stdout)[kind]} for kind in ("inputs", "results", "verdicts")
    }
    assert changed["inputs"] == {f"given.ship.{key}" for key in ("displacement", "length", "breadth", "draught")}
    assert {"fender.selected", "fender.reaction", "frame.max_abs_moment[2][4]"} <= changed["results"]
    assert "frame.max_abs_moment[5][4]" not in changed["results"], "the earthquake owes nothing to the ship"
    assert "stress.check[4][2]" in changed["verdicts"]
