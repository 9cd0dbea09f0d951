"""Verdicts, counts and tables on the page, against figures worked by hand. Each method's own are read back as well."""

import re

import pytest

from keisansho.calc.record.checks import check_ratio, governing_check
from keisansho.reports.publish import book_html
from support.books import TESTS, calculated, own
from support.pages import html_of, pdf_of, pdf_text, text_of
from support.read_back import assert_page_agrees, plain, summary_of, tables, verdict_rows

GIVEN = {"a": "1 m", "b": "2 m", "c": "4 m", "d": "5 m"}
CASES = """
language: en
chapters:
  - id: c
    given: {limit: 4 m}
    cases:
      - {name: low, given: {x: 1 m}}
      - {name: high, given: {x: 350 cm}}
      - {name: middle, given: {x: 2 m}}
    steps: [{id: y, formula: 1 * x, unit: m}, {id: same, formula: 2 * limit}]
    checks: [{formula: y <= limit, label: Reach}]
"""


def rows_book(lengths, **settings):
    given = {"rows": [{"length": length} for length in lengths]}
    return own(given, "sum(rows.length)", checks=["r1 <= 9[m]"], language="en", **settings)


def read(book, **options):
    done = calculated(book, **options)
    page = book_html(done, [])
    assert_page_agrees(page, done.record)
    return page


def texts(table):
    return [[plain(cell) for cell in row] for row in table]


@pytest.mark.parametrize(
    ("checks", "summary", "verdicts"),
    [
        (["a <= b"], "1 of 1 pass", ["O.K."]),
        (["b <= a"], "(N.G.): 1 of 1", ["N.G."]),
        (["a <= b", "c <= a", "c <= d"], "(N.G.): 1 of 3", ["O.K.", "N.G.", "O.K."]),
        ([], "makes no checks", []),
    ],
)
def test_the_summary_counts_the_verdicts_of_its_table(checks, summary, verdicts):
    page = read(own(GIVEN, "a + b", checks=checks, language="en"))
    assert summary in summary_of(page) and "governing" not in summary_of(page)
    assert [plain(row[4]) for row in verdict_rows(page).values()] == verdicts
    assert page.count('<tr class="failed">') == verdicts.count("N.G.")


@pytest.mark.parametrize(
    ("check", "outcome", "ratio"),
    [
        ("a <= c and c <= d and a <= b", "4 m ≤ 5 m", "0.800"),
        ("c >= a", "4 m ≥ 1 m", "0.250"),
        ("a <= b and d <= c and d <= b", "5 m > 2 m", "2.500"),
        ("c <= a or a <= b", "1 m ≤ 2 m", "0.500"),
        ("a <= d if a > b else c <= d", "4 m ≤ 5 m", "0.800"),
        ("a - a <= b", "0 ≤ 2 m", "0.000"),
        ("a >= 0", "1 m ≥ 0", "—"),
        ("a - b <= c", "-1.000 m ≤ 4 m", "—"),
        ("a <= b - b", "1 m > 0", "—"),
        ("a == a", "1 m = 1 m", "—"),
    ],
)
def test_a_verdict_shows_the_comparison_with_the_greatest_ratio(check, outcome, ratio):
    book = own(GIVEN, checks=[check], language="en")
    (row,) = verdict_rows(read(book)).values()
    assert (plain(row[2]), plain(row[3])) == (outcome, ratio)
    assert check_ratio(calculated(book).record.checks[0]) == (None if ratio == "—" else pytest.approx(float(ratio)))


def test_a_failure_governs_any_ratio_and_else_the_greatest_ratio_does():
    checks = calculated(own(GIVEN, checks=["a <= c", "c <= d", "a <= b", "a == b"])).record.checks
    assert governing_check(checks[:3]) is checks[1]
    assert governing_check(checks) is checks[3]
    assert check_ratio(governing_check([])) is None


def test_the_case_with_the_greatest_ratio_is_worked_listed_and_named():
    page = read(CASES)
    (row,) = verdict_rows(page).values()
    assert [plain(row[0]), plain(row[3])] == ["Reach (high)", "0.875"]
    assert "3 of 3 pass" in summary_of(page) and "governing case" in summary_of(page)
    assert "works through “high”" in text_of(page)
    assert "The governing case is “high”, for “Reach” (ratio 0.875)." in text_of(page)
    (table,) = tables(page, "numbers cases")
    assert [row[2:] for row in texts(table)] == [
        ["low", "high", "middle"],
        ["1.000", "3.500", "2.000"],
        ["1.00", "3.50", "2.00"],
        ["1.00 ≤ 4 ratio 0.250 O.K.", "3.50 ≤ 4 ratio 0.875 O.K.", "2.00 ≤ 4 ratio 0.500 O.K."],
    ]
    assert "the same in every case are left out" in text_of(page)


def test_every_case_that_fails_is_listed():
    page = read(CASES.replace("limit: 4 m", "limit: 1.5 m"))
    assert [plain(row[0]) for row in verdict_rows(page).values()] == ["high", "middle"]
    assert "(N.G.): 2 of 3" in summary_of(page)


@pytest.mark.parametrize(("count", "widths"), [(6, [6]), (7, [4, 3]), (13, [5, 5, 3])])
def test_many_cases_are_shared_among_tables_and_none_is_lost(count, widths):
    cases = [{"name": f"n{number}", "given": {"x": f"{number} m"}} for number in range(1, count + 1)]
    page = read({"chapters": [{"id": "c", "cases": cases, "checks": ["x <= 5[m]"]}]})
    heads = [texts(table)[0][2:] for table in tables(page, "numbers cases")]
    assert [len(names) for names in heads] == widths
    assert [name for names in heads for name in names] == [case["name"] for case in cases]


def test_a_cell_is_in_the_unit_of_its_head():
    (table,) = tables(read(rows_book(["2 m", "350 cm", "1200 mm"])), "numbers")
    heads, *rows = texts(table)
    assert heads[1].endswith("(m)") and rows == [["1", "2.000"], ["2", "3.500"], ["3", "1.200"]]


@pytest.mark.parametrize(("count", "lines"), [(1, 1), (16, 16), (17, 9), (64, 32), (65, 65)])
def test_a_long_table_is_halved_and_keeps_every_row(count, lines):
    (table,) = tables(read(rows_book([f"{100 + number} m" for number in range(count)])), "numbers")
    cells = sorted(int(cell) for row in texts(table)[1:] for cell in row if cell)
    assert cells == [*range(1, count + 1), *range(100, 100 + count)]
    assert len(table) == 1 + lines


def test_a_wide_table_is_split_and_keeps_every_column():
    row = {f"x{number}": f"{number} m" for number in range(1, 21)}
    page = read(own({"rows": [row, row]}, "sum(rows.x1)", language="en"))
    parts = [texts(table)[1][1:] for table in tables(page, "numbers")]
    assert [cell for part in parts for cell in part] == [str(number) for number in range(1, 21)]
    assert re.findall(r'<p class="caption">.*\((\d/\d)\)</p>', page) == ["1/2", "2/2"]


def test_a_zero_does_not_choose_the_unit_of_its_column():
    (table,) = tables(read(rows_book(["0 mm", "2 m"])), "numbers")
    assert texts(table)[0][1].endswith("(m)")


def test_a_column_is_aligned_on_its_decimal_points():
    """A centred cell moves by half its indent. A figure is 0.5 em wide, a point or comma 0.25, and a minus 0.685."""
    page = read(rows_book(["0.25 m", "-3 m", "1234 m", "123456 m", "12345678.5 m"]))
    ((_, *rows),) = tables(page, "numbers")
    indents = re.findall(r'<td(?: style="text-indent:(.*?)em")?><span data-step="c.given.rows', page)
    points = set()
    for (_, cell), indent in zip(rows, indents, strict=True):
        whole, point, decimals = plain(cell).partition(".")
        before = sum({",": 0.25, "-": 0.685}.get(char, 0.5) for char in whole)
        after = 0.25 * len(point) + 0.5 * len(decimals)
        points.add(round(float(indent or 0) + before - after, 6))
    assert len(points) == 1


@pytest.mark.parametrize(("count", "is_short"), [(9, True), (10, False)])
def test_only_a_short_table_is_kept_on_one_page(count, is_short):
    chapter = read(rows_book(["1 m"] * count)).partition("<main>")[2]
    assert ('class="table short"' in chapter) == is_short
    cases = [{"name": name, "given": {"x": value}} for name, value in (("a", "1 m"), ("b", "2 m"))]
    steps = [{"id": f"y{number}", "formula": "2 * x"} for number in range(1, count)]
    chapter = read({"language": "en", "chapters": [{"id": "c", "cases": cases, "steps": steps}]}).partition("<main>")[2]
    assert ('class="table short"' in chapter) == is_short and "left out" not in text_of(chapter)


def test_a_value_that_no_case_changes_is_cited_where_it_was_worked():
    page = read(CASES + "  - {id: d, steps: [{id: z, formula: '2 * c.same[1]'}]}")
    assert "§1 Eq. (1.2)" in text_of(page)


def test_a_value_that_one_case_lacks_has_a_dash():
    load = {"name": "n", "axial_load": "10 kN", "allowable_stress": "140 MPa"}
    cases = [{"name": "one", "given": {"load_cases": [load]}}, {"name": "two", "given": {"load_cases": [load, load]}}]
    chapter = {"id": "p", "method": "pile.stress", "given": {"area": "250 cm^2"}, "cases": cases, "show": "all"}
    page = read({"language": "en", "chapters": [chapter]})
    (table,) = tables(page, "numbers cases")
    assert [row[2:] for row in texts(table)[1:]] == [["—", "0"]]
    summary = list(tables(page, "numbers"))[-1]
    assert [(row[0], row[-1]) for row in texts(summary)[1:]] == [("one", "O.K."), ("two", "O.K."), ("two", "O.K.")]


def test_the_condition_of_a_row_names_no_single_case():
    page = read("""
        language: en
        given: {rows: [{name: a, x: 1 m}, {name: b, x: 2 m}]}
        chapters:
          - {id: c, each: rows, steps: [{id: y, formula: 1 * x}]}
          - {id: d, each: rows, checks: ["c.y <= 4[m]"]}
        """)
    _, table = tables(page, "numbers cases")
    assert texts(table)[-1][1:] == ["y ≤ 4 m", "1.00 ≤ 4 ratio 0.250 O.K.", "2.00 ≤ 4 ratio 0.500 O.K."]


@pytest.mark.parametrize(("last", "columns"), [(2, "ab"), (3, "abc"), (5, "abc")])
def test_only_a_case_that_passes_just_like_an_earlier_one_loses_its_column(last, columns):
    page = read(f"""
        language: en
        given: {{rows: [{{name: a, x: 1 m}}, {{name: b, x: {5 if last == 5 else 2} m}}, {{name: c, x: {last} m}}]}}
        chapters: [{{id: d, each: rows, checks: ["x <= 4[m]"]}}]
        """)
    (table,) = tables(page, "numbers cases")
    assert texts(table)[0][2:] == list(columns)
    assert ("“c” is the same as “b”" in page) == (columns == "ab")


def test_each_case_numbers_its_steps_from_one():
    page = read(CASES.replace("    cases:", "    show: all\n    cases:"))
    assert re.findall(r'<p class="lead">\((\d)\)', page) == ["1", "1", "1"]


def test_a_book_of_studies_agrees_with_its_record():
    assert len(verdict_rows(read((TESTS / "books/studies.yaml").read_text("utf-8")))) == 2


def test_a_table_says_which_way_its_inputs_are_positive():
    case = {"name": "a", "axial_load": "10 kN", "allowable_stress": "140 MPa"}
    chapter = {"id": "p", "method": "pile.stress", "given": {"area": "250 cm^2", "load_cases": [case]}}
    notes = re.search('<p class="notes">(.*)</p>', html_of({"language": "en", "chapters": [chapter]}))[1]
    assert "Ni: Compression is positive" in text_of(notes)


def test_the_pdf_has_the_verdicts_and_the_rows():
    """The fast layout sets these tables apart from the HTML."""
    book = rows_book(["2 m", "350 cm", *(f"{number} m" for number in range(103, 117))])
    book["chapters"][0]["checks"] += ["rows[1].length <= 8[m]"]
    text = pdf_text(pdf_of(book))
    assert "(N.G.): 1 of 2" in text
    assert re.findall(r"(?m)(\d+\.\d+) +(O\.K\.|N\.G\.) +\d+ *$", text) == [("170.944", "N.G."), ("0.250", "O.K.")]
    rows = re.findall(r"(?m)^ *(\d+) +([\d.]+) *$", text[text.index("(m)") :])
    assert rows == [("1", "2.000"), ("2", "3.500"), *((str(number), f"{100 + number}.000") for number in range(3, 17))]


def test_the_pdf_has_each_case_with_its_verdict():
    text = pdf_text(pdf_of(CASES.replace("limit: 4 m", "limit: 3 m")))
    assert re.search(r"low +high +middle", text)
    assert re.search(r"ratio\s0\.333 O\.K\. +ratio\s1\.167 N\.G\. +ratio\s0\.667 O\.K\.", text)


@pytest.mark.parametrize(("count", "listed"), [(4, 16), (5, 4)])
def test_a_method_with_many_rows_of_checks_lists_only_those_that_govern(count, listed):
    loads = [
        {"name": f"L{n}", "axial_force": "900 kN", "moment": f"{100 * n} kN*m", "shear_force": f"{20 * n} kN"}
        for n in range(1, count + 1)
    ]
    given = {"format": "allowable_stress", "diameter": "900 mm", "embedment": "1 m", "height": "1.7 m"}
    given |= {"edge_depth": "1.3 m", "allowable_bearing_stress": "9 N/mm^2", "allowable_punching_stress": "1 N/mm^2"}
    page = html_of({"chapters": [{"id": "c", "method": "concrete.pile_head", "given": given | {"loads": loads}}]})
    verdicts = text_of(page).partition("表-B.1")[2].partition("出典")[0]
    assert verdicts.count("O.K.") == listed
