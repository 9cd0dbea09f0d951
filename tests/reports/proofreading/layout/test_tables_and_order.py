"""Tables with and without rules, and the order in which lines are read."""

import pytest

from keisansho.reports.proofreading.layout.page import lay_out
from keisansho.reports.proofreading.layout.shapes import Stroke
from support.sketches import bar, cells, grid, rows, typed, typewritten

WEIGHTS = """\
 part    W       M
 wall    12.5    30.1
 slab   100.0   -20.0
 sum    112.5    10.1"""
CELLS = [["part", "W", "M"], ["wall", "12.5", "30.1"], ["slab", "100.0", "-20.0"], ["sum", "112.5", "10.1"]]
XS = [0, 35, 75, 115]
YS = [709, 697, 685, 673, 661]


def only_table(glyphs, strokes=()):
    (table,) = lay_out(glyphs, strokes).tables
    return table


def test_a_ruled_table_is_in_the_rows_too():
    table = only_table(typewritten(WEIGHTS), grid(XS, YS))
    assert cells(table) == CELLS
    assert table.ruled_above == set()
    assert rows(typewritten(WEIGHTS), grid(XS, YS)) == ["\t".join(row) for row in CELLS]


def test_figures_listed_in_one_cell_get_a_row_each():
    table = only_table(typewritten(WEIGHTS), grid(XS, [709, 697, 673, 661]))
    assert cells(table) == CELLS
    assert table.ruled_above == {3}


def test_a_double_rule_sets_a_row_apart():
    assert only_table(typewritten(WEIGHTS), [*grid(XS, YS), bar(0, 115, 671.5)]).ruled_above == {3}


def test_a_table_with_open_sides_and_a_dashed_wall():
    dashes = [Stroke(75, y, 75, y + 4) for y in range(661, 709, 6)]
    assert cells(only_table(typewritten(WEIGHTS), [*grid(XS, YS)[:5], Stroke(35, 661, 35, 709), *dashes])) == CELLS


def test_a_wall_that_one_row_lacks_still_parts_its_figures():
    strokes = [*grid([0, 35, 115], YS), Stroke(75, 661, 75, 685), Stroke(75, 697, 75, 709)]
    assert cells(only_table(typewritten(WEIGHTS), strokes)) == CELLS


def test_a_merged_cell_has_its_text_in_the_first():
    glyphs = [*typed("dead", 2, 694), *typed("1.0", 40, 700), *typed("2.0", 40, 688)]
    strokes = [*grid([0, 35, 75], [709, 685]), bar(35, 75, 697)]
    assert cells(only_table(glyphs, strokes)) == [["dead", "1.0"], ["", "2.0"]]


@pytest.mark.parametrize("frame", [[], grid([-20, 300], [750, 600])])
def test_a_table_without_walls(frame):
    table = only_table(typewritten(WEIGHTS), [bar(0, 115, 673), *frame])
    assert cells(table) == CELLS
    assert table.ruled_above == {3}


@pytest.mark.parametrize(
    "text",
    [
        "┌───┬─────┐\n│ a │ 1.0 │\n│ b │ 2.0 │\n├───┼─────┤\n│ Σ │ 3.0 │\n└───┴─────┘",
        "+---+-----+\n| a | 1.0 |\n| b | 2.0 |\n+---+-----+\n| Σ | 3.0 |\n+---+-----+",
        "  a   1.0\n  b   2.0\n-----------\n  Σ   3.0",
    ],
)
def test_a_typed_table(text):
    table = only_table(typewritten(text))
    assert cells(table) == [["a", "1.0"], ["b", "2.0"], ["Σ", "3.0"]]
    assert table.ruled_above == {2}


def test_prose_makes_no_table():
    assert lay_out(typewritten("a = 2 × 3 = 6\nb = 4 × 5 = 20\nso that 26 is the sum")).tables == ()


def test_a_calculation_in_a_cell_is_read_down_the_cell():
    text = " shear   V = 2 × 3   Pass\n (kN)      = 6"
    assert rows(typewritten(text), grid([0, 40, 100, 130], [709, 685])) == ["shear", "(kN)", "V = 2 × 3", "= 6", "Pass"]


def test_boxes_on_squared_paper_stay_in_their_lines():
    text = "W =  2   ×   3  = 6\nW =  4   ×   5  = 20"
    found = rows(typewritten(text), grid([20, 38, 58, 77], [709, 697, 685]))
    assert [row.split() for row in found] == [line.split() for line in text.split("\n")]


def test_a_table_beside_a_calculation_is_read_apart():
    glyphs = [*typewritten(WEIGHTS), *typed("P = 2 × 3", -80, 688), *typed("= 6", -70, 676)]
    assert rows(glyphs, grid(XS, YS))[-2:] == ["P = 2 × 3", "= 6"]


def test_two_columns_are_read_one_after_the_other():
    text = "a = 2 × 3      b = 4 × 5\n  = 6            = 20"
    assert rows(typewritten(text)) == ["a = 2 × 3", "= 6", "b = 4 × 5", "= 20"]


@pytest.mark.parametrize(
    "text",
    [
        "a = 3          b = 4\nA = 3 × 4        = 12",
        "N = R × B      = 2 × 3\nS = R × L      = 2 × 4",
        "A = 2 x        3 = 6\nF = 5 x        k = 4 x b\n  = 5 x        4 = 20\n               = 20",
        "s = 12    <    t = 14\nu = 2 × 3        = 6",
    ],
)
def test_a_gutter_on_squared_paper_parts_nothing(text):
    assert [row.split() for row in rows(typewritten(text))] == [line.split() for line in text.split("\n")]


def test_two_pages_on_one_sheet_are_read_one_after_the_other():
    first = [f"a{index} = {'1 + ' * 14}1 = 15" for index in range(12)]
    second = ["= 6", *(f"b{index} = {'2 + ' * 14}2 = 30" for index in range(12))]
    shifted = [glyph for index, line in enumerate(second) for glyph in typed(line, 400, 700 - 12 * index)]
    assert rows([*typewritten("\n".join(first)), *shifted]) == [*first, *second]


def test_a_reference_between_two_lines_of_a_calculation_comes_after_them():
    glyphs = [*typed("a = 2 × 3", 0, 100), *typed("[Eq. 7]", 300, 91), *typed("= 6", 10, 82)]
    assert rows(glyphs) == ["a = 2 × 3", "= 6", "[Eq. 7]"]


def test_a_label_of_a_figure_is_not_taken_for_the_left_side():
    assert rows([*typed("a = 2 × 3", 100, 100), *typed("3.500", 0, 86), *typed("= 6", 110, 86)]) == [
        "a = 2 × 3",
        "= 6",
        "3.500",
    ]
