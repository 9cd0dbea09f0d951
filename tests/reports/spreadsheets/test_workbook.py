"""`build -o book.xlsx`: its formulas give the record, and follow a changed input."""

import io

import pytest
from openpyxl import load_workbook

from support.books import CASES, ROOT, book_of, calculated, each, own
from support.commands import run
from support.spreadsheet import Spreadsheet

MURORAN = (ROOT / "inputs/muroran.yaml").read_text("utf-8")
CHANGED, STALE = 1, 2
ONE_OF_EACH = list({entry["method"]: entry for entry in reversed(CASES)}.values())


def assert_agrees(sheet, book):
    for step in book.record.steps.values():
        found = sheet.value(step.id)
        if step.kind == "check":
            assert found == ("O.K." if step.value else "N.G."), step.id
        elif step.is_number:
            assert found == pytest.approx(step.value / step.unit.scale, rel=1e-9, abs=1e-9), step.id
        else:
            assert found == step.value, step.id


def agreeing(book, **options):
    done = calculated(book, **options)
    sheet = Spreadsheet(done)
    assert_agrees(sheet, done)
    return sheet


@each(ONE_OF_EACH)
def test_the_formulas_of_a_method_give_its_record(entry):
    is_carried = ONE_OF_EACH.index(entry) % 3 == 0
    agreeing(book_of(entry, units="gravitational", carry="shown" if is_carried else "full"), units="si")


@pytest.mark.parametrize(
    "formula",
    [
        *("-a^2", "(-a)^2", "2^-n", "2^n^2", "(2^n)^2", "a - (b - a)", "a / (b / a)", "a / (b * a)", "-(a + b)"),
        *("a - -b", "a + b + 3[mm]", "sqrt(a * b)", "(a * b * a)^(1/3)", "max(a, b, 0)", "abs(b - a)", "n^(a / b)"),
        *("atan2(a, -b)", "atan2(0 * a, 0 * b)", "sin(t)", "cos(3 * t)", "asin(b / a)", "log(n)", "log10(a / b)"),
        *("floor(-b / a)", "ceil(a / b)", "ceil(0.1 * 3 / 0.1)", "(n - 3)^(n - 3)", "sqrt(0.3 - 0.1 - 0.2)", "s * pi"),
        *("a if a < b else b", "0 if n > 2 else a", "n == 3 or 1 / (n - 3) < 1", "n != 3 and 1 / (n - 3) < 1"),
        *("not a < b", "0.1 * 3 <= 0.3", "0.1 * 3 > 0.3", "0.1 * 3 == 0.3", "b >= 250[mm]", "b < 0.25[m]", "F / a^2"),
        *("a / cot(t)^2", "cot(3 * t)", "sec(t) * csc(t)", "tan(45° - t/2)", "√n * 30% + 5‰", "F + 2[kip] * 3[本]"),
    ],
)
def test_a_formula_keeps_its_meaning(formula):
    given = {"a": "2 m", "b": "25 cm", "n": 3, "t": "30 deg", "s": "40 %", "F": "3 tf"}
    agreeing(own(given, formula))


def test_a_changed_input_gives_what_the_changed_book_gives():
    sheet = agreeing(MURORAN, units="si")
    assert sheet.cell("beam.given.l").value == 2 and sheet.value("beam.check[1]") == "O.K."
    sheet.change("beam.given.l", 3.5)
    changed = calculated(MURORAN.replace("2.0 m", "3.5 m"), units="si")
    assert_agrees(sheet, changed)
    assert (sheet.value("beam.check[1]"), sheet.at("D6"), sheet.at("D7")) == ("N.G.", 1, 0)
    assert (sheet.value("beam.sigma", "F"), sheet.value("fender.reaction", "F")) == (CHANGED, 0)


def test_an_adopted_value_is_fixed_unless_it_is_a_formula():
    def adopting(value):
        book = own({"a": "2.13 m"}, "2 * a", "r1 + a")
        book["chapters"][0]["adopt"] = {"r1": value}
        sheet = agreeing(book, language="en")
        sheet.change("c.given.a", 3.01)
        assert sheet.value("c.r2", "F") == (CHANGED if value.startswith("=") else STALE)
        return sheet.at(f"D{sheet.rows['c.r1'] - 1}"), sheet.value("c.r1", "G"), sheet.value("c.r2")

    assert adopting("430 cm") == pytest.approx((602, "fixed (adopted)", 731))
    assert adopting("=ceil(r1 / 0.5[m]) * 0.5[m]") == pytest.approx((6.02, "adopted by formula", 9.51))


def test_all_that_rests_on_a_solver_goes_out_of_date():
    entry = next(entry for entry in CASES if entry["method"] == "lateral.winkler")
    done = calculated(book_of(entry), language="en")
    sheet, steps = Spreadsheet(done), done.record.steps
    solved = next(step for step in steps.values() if step.kind == "solver" and step.is_number)
    assert sheet.value(solved.id, "G") == "fixed (solver)" and sheet.cell(solved.id).data_type == "n"
    assert not any(sheet.value(name, "F") for name in steps)
    cause = next(name for name in sorted(done.record.ancestry([solved.id])) if steps[name].entry.typed)
    sheet.change(cause, sheet.value(cause) + 1)
    resting = [name for name in steps if name == solved.id or solved.id in done.record.ancestry([name])]
    assert {sheet.value(name, "F") for name in resting} == {STALE} and sheet.at("D7") >= len(resting)
    assert "branch" in sheet.at("A5")


@pytest.mark.parametrize("rounding", ["half_up", "half_even"])
@pytest.mark.parametrize("a", [2.0025, 2.0035, -2.0025, 7.77749])
def test_carried_rounding_follows_a_changed_input(rounding, a):
    def book(a):
        return own({"a": f"{a} m"}, "a * 1", "r1 * r1 / a", carry="shown", rounding=rounding)

    sheet = agreeing(book(2))
    sheet.change("c.given.a", a)
    assert_agrees(sheet, calculated(book(a)))


def test_a_required_size_is_still_rounded_up():
    def book(energy):
        given = {"energy": f"{energy} tf*m", "height": "0.5 m"}
        return book_of({"method": "fender.v_type", "given": given}, carry="shown", units="gravitational")

    sheet = agreeing(book(17.6))
    for energy in (17.7, 17.8, 17.9, 18.0):
        sheet.change("c.given.energy", energy)
        assert_agrees(sheet, calculated(book(energy)))


def test_long_and_deep_formulas_stay_within_the_limits():
    rows = [{"a": f"{n} m", "b": f"{n} cm"} for n in range(1, 801)]
    formulas = ["sum(rows.a * rows.b)", "max(rows.a)", "min(rows.a - rows.b)", "sum(plain)"]
    sheet = agreeing(own({"rows": rows, "plain": [f"{n} m" for n in range(400)]}, *formulas, checks=["r1 > r2 * r3"]))
    assert sheet.cell("c.r4").value.count(":") == 1
    agreeing(own({"a": 1.5}, "floor(" * 35 + "a" + ")" * 35))


def test_the_authors_text_is_never_a_formula():
    risky = '=HYPERLINK("x")'
    book = own({"a": {"value": 1, "label": risky, "symbol": "=A1", "source": "@x"}, "w": {"text": risky}}, "w")
    book["title"] = book["chapters"][0]["title"] = risky
    cells = [cell for row in agreeing(book).sheet.iter_rows() for cell in row if "HYPERLINK" in str(cell.value)]
    assert len(cells) >= 5 and {cell.data_type for cell in cells} == {"s"}


def test_a_viewer_that_does_not_calculate_shows_the_values(tmp_path):
    assert run("build", ROOT / "inputs/muroran.yaml", "-o", tmp_path / "b.xlsx").exit_code == 0
    sheet = agreeing(MURORAN)
    assert (tmp_path / "b.xlsx").read_bytes() == sheet.content
    stored = load_workbook(io.BytesIO(sheet.content), data_only=True).active
    assert stored[sheet.cell("beam.sigma").coordinate].value == pytest.approx(sheet.value("beam.sigma"))
    assert stored[sheet.cell("beam.check[1]").coordinate].value == "O.K."


def test_the_books_own_table_is_not_overwritten(tmp_path):
    sheet = load_workbook(io.BytesIO(agreeing(MURORAN).content)).active
    sheet.delete_rows(1, sheet.max_row)
    sheet["A1"], sheet["A2"] = "x (m)", 1
    sheet.parent.save(tmp_path / "b.xlsx")
    (tmp_path / "b.yaml").write_text("given: {x: {table: b.xlsx}}\nchapters: [{id: c}]")
    done = run("build", tmp_path / "b.yaml", "-o", tmp_path / "b.xlsx")
    assert done.exit_code == 2 and "a file that the book reads" in done.stderr
