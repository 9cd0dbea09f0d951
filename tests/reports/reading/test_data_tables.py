"""Lists of inputs from CSV and xlsx files."""

import datetime
import random

import pytest

from keisansho import InputError
from keisansho.calc.book.nodes import node_at
from keisansho.calc.errors import Problems
from keisansho.reports.files.book_files import Files
from keisansho.reports.files.yaml_nodes import read_yaml
from keisansho.reports.reading.data_tables import with_data
from support.books import calculated, problems
from support.data import caveats, listed, plain, workbook

CLEAN = "name,thickness (m),n_value\n粘土,2.5,3\nAs,10.25,\n"
ROWS = [{"name": "粘土", "thickness": "2.5 m", "n_value": "3"}, {"name": "As", "thickness": "10.25 m"}]


def read(content, options="", name="a.csv"):
    return listed(f"table: {name}, {options}", name, content)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "cp932", "euc_jp")),
        CLEAN.replace("\n", "\r\n\r\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace("name,thickness (m),n_value", "NAME,THICKNESS (M),N_VALUE"),
        CLEAN.replace(",", ";").replace(".", ","),
        f"Layers at the pier,,\nDate,2024-04-01\n,,\n{CLEAN}# after the survey\n",
        f"Pier,North\n{CLEAN}",
        ",Name,THICKNESS [m],N Value\n,粘土,2.5,3\n,As,10.25,-\n",
        "ｎａｍｅ,thickness［ｍ］,n_value（回）\n粘土,２．５,３\nＡｓ,１０．２５,\n",
        "name,thickness,n_value\n,(m),-\n粘土,2.5,3\nAs,10.25\n",
        "name,thickness,n_value\n単位,m,回\n粘土,2.5,3\nname,thickness,n_value\nAs,10.25,\n",
        "name,thickness (cm),n_value\n粘土,2.5 m,3\nAs,10.25 m,\n",
    ],
)
def test_a_table_reads_alike_however_it_was_saved(content):
    assert plain(read(content)) == ROWS
    assert not caveats(read(content))


def test_values_keep_the_lines_of_the_data_file():
    place = node_at(read(f"Title\n\n{CLEAN}"), "[2].thickness").place
    assert (place.file, place.line) == ("a.csv", 5)


@pytest.mark.parametrize(
    ("content", "options", "expected"),
    [
        ("土質,層厚［m］,備考 (任意)\n砂,2,=x\n", "columns: {層厚: h, 土質: name}", [{"h": "2 m", "name": "砂"}]),
        ("D (mm),d (mm)\n700,12\n", "columns: {D: outer, d: wall}", [{"outer": "700 mm", "wall": "12 mm"}]),
        (CLEAN, "columns: [Thickness]", [{"thickness": "2.5 m"}, {"thickness": "10.25 m"}]),
        (CLEAN, "column: thickness", ["2.5 m", "10.25 m"]),
        ("Periods\nperiod (s)\n0.5\n\n1.0\n", "", ["0.5 s", "1.0 s"]),
        ("period\ns\n0.5\n", "", ["0.5 s"]),
        ("0.5 s\n1.0 s\n", "", ["0.5 s", "1.0 s"]),
        ("period (s)\n0,5\n1,25\n", "decimal: comma", ["0.5 s", "1.25 s"]),
        ("a;b\n1,400;2\n", "decimal: comma", [{"a": "1.400", "b": "2"}]),
        ("a;b\n1,400;2\n", "decimal: point", [{"a": "1,400", "b": "2"}]),
        ("name;b\n1,5;2.5\n", "", [{"name": "1,5", "b": "2.5"}]),
        ("7,8\na,b\n1,2\n", "heading_line: 2", [{"a": "1", "b": "2"}]),
    ],
)
def test_options_and_single_columns(content, options, expected):
    assert plain(read(content, options)) == expected


@pytest.mark.parametrize(
    ("content", "options", "line", "cause"),
    [
        ("a,b\n1,=2*3\n", "", 2, "is the formula"),
        ("name,b\n＝given.x,1\n", "", 2, "is the formula"),
        ("a,b\n1,#REF!\n", "", 2, "holds the error"),
        ("a,b\n1\u200b0,2\n", "", 2, "invisible"),
        ("a,b\n1,5,2\n", "", 2, "more cells"),
        ("a,b,c\n1,2,3\n1,5,2,\n", "", 3, "more cells"),
        ("a,,c\n1,2,3\n", "", 2, "under no heading"),
        ("a;b\n1,400;2\n", "", 2, "could group thousands"),
        ("a;b\n1.400;2\n", "", 2, "could group thousands"),
        ("a;b\n1,5;2.5\n", "", 2, "other figures have a point"),
        ("a;b\n1;2.5\n", "decimal: comma", 2, "does not have a decimal comma"),
        ("moment (M),b\n1,2\n", "", 1, "is not a unit"),
        ("a (m),b\ncm,-\n1,2\n", "", 2, "differs from"),
        ("a,A\n1,2\n", "", 1, "two columns"),
        ("No.,b\n1,2\n", "", 1, "cannot be a key"),
        ("1,2\n3,4\n", "", 1, "no headings"),
        ("1,2\na,b\n3,4\n", "", 1, "above the headings"),
        ("a,b\n", "", 1, "no rows"),
        (f"{CLEAN}合計,12.75,\n", "", 4, "sums up"),
        (f"{CLEAN}Surveyed in May\n", "", 4, "nothing but"),
        ("N値\n自沈\n3\n", "", 2, "could be the heading"),
        (CLEAN, "column: n_value", 3, "has no value"),
    ],
)
def test_what_could_be_misread_is_refused_at_its_line(content, options, line, cause):
    with pytest.raises(InputError) as raised:
        read(content, options)
    (problem,) = raised.value.problems
    assert (problem.place.file, problem.place.line) == ("a.csv", line)
    assert cause in problem.cause


@pytest.mark.parametrize(
    ("options", "message"),
    [("column: thicknes", "`thickness`?"), ("colums: [a]", "`columns`?"), ("decimal: dot", "cannot be")],
)
def test_a_faulty_option_is_refused_in_the_book(options, message):
    with pytest.raises(InputError, match=r"book\.yaml:1") as raised:
        read(CLEAN, options)
    assert message in str(raised.value)


def test_a_workbook_gives_what_it_stores_not_what_it_shows():
    content = workbook(
        [["Title"], [], ["h (m)", "ratio (%)", "width", "load (N)"], [2.3456, 0.055, 1.25, 12500]],
        formats={"A4": "0.0", "B4": "0%", "C4": '0"m"', "D4": '#,##0,"kN"'},
    )
    assert plain(read(content, name="a.xlsx")) == [
        {"h": "2.3456 m", "ratio": "5.5 %", "width": "1.25 m", "load": "12500 N"}
    ]


def test_a_workbook_with_several_sheets_must_say_which():
    content = workbook([["a"], [1]], [["a"], [2]])
    assert plain(read(content, "sheet: bor 2", "a.xlsx")) == ["2"]
    with pytest.raises(InputError, match="Bor 1, Bor 2"):
        read(content, name="a.xlsx")


@pytest.mark.parametrize(
    ("cell", "changes", "cause"),
    [
        ("=A2", {}, "no saved result"),
        (datetime.date(2024, 1, 2), {}, "into a date"),
        (None, {"merge": "B2:B3"}, "merged"),
        (3, {"formats": {"B3": '0"cm"'}}, "not the unit of its column"),
    ],
)
def test_a_cell_that_is_not_what_it_seems_is_refused(cell, changes, cause):
    with pytest.raises(InputError, match=f"a.xlsx:3.*{cause}"):
        read(workbook([["a", "b (m)"], [1, 2], [2, cell]], **changes), name="a.xlsx")


def test_only_mappings_under_given_that_name_a_file_are_replaced(tmp_path):
    node = read_yaml("project: {table: a.csv}\ngiven: {table: a.csv, water: {table: 2 m}}", "book.yaml", Problems())
    assert with_data(node, Files(tmp_path), Problems()) == node


def test_a_book_computes_with_a_table_and_blames_its_line(tmp_path):
    book = """
        given: {layers: {table: a.csv}}
        chapters: [{id: c, steps: [{id: depth, formula: 'layers[1].thickness + layers[2].thickness'}]}]
    """
    (tmp_path / "a.csv").write_text(CLEAN, "utf-8")
    done = calculated(book, tmp_path)
    assert [done.step(name).value for name in ("c.depth", "given.layers[1].name")] == [12.75, "粘土"]
    assert "a.csv" in done.files.contents
    (tmp_path / "a.csv").write_text(CLEAN.replace("10.25", "1O.25"), "utf-8")
    assert [str(problem.place) for problem in problems(book, folder=tmp_path)] == [f"{tmp_path / 'a.csv'}:3"]


def test_a_damaged_table_is_read_or_refused_but_never_crashes():
    generator, refused = random.Random(8), 0
    for _ in range(600):
        text = list(f"Title\n{CLEAN}")
        for _ in range(generator.randint(1, 6)):
            at = generator.randrange(len(text) + 1)
            text[at : at + generator.randint(0, 8)] = generator.choice([*',;\t\n"=()[]-.1m# ', ""])
        try:
            assert read("".join(text), generator.choice(["", "column: thickness", "decimal: comma"])).items
        except InputError:
            refused += 1
    assert 0 < refused < 600
