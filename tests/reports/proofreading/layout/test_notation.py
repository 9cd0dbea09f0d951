"""Fractions, radicals, powers and brackets, and what must not pass for them."""

import random
from collections import Counter
from typing import NamedTuple

import pytest

from keisansho.calc.proofreading.content import UNKNOWN
from keisansho.reports.proofreading.layout import nearby
from keisansho.reports.proofreading.layout.page import lay_out
from keisansho.reports.proofreading.layout.shapes import Blot, Stroke, TooDense
from support.sketches import bar, plain, rows, tall, typed, typewritten

HALF = [*typed("x =", 0, 100), *typed("1", 25, 106), *typed("2", 25, 93), *typed("= 0.5", 40, 100)]
RADICAL = [Stroke(20, 103, 23, 98), Stroke(23, 98, 27, 110), bar(27, 55, 110)]
ROOT = [*typed("r =", 0, 100), *typed("9+16", 30, 100), *typed("= 5", 60, 100)]


def test_an_empty_page_has_no_rows():
    assert rows([], [bar(0, 9, 0)]) == []


@pytest.mark.parametrize("strokes", [[bar(20, 35, 103)], [bar(20, 27, 103), bar(27, 35, 103.2)]])
def test_a_bar_on_the_axis_makes_a_fraction(strokes):
    assert rows(HALF, strokes) == ["x = ‹‹1›/‹2›› = 0.5"]


@pytest.mark.parametrize("dashes", ["---", "───", "―――"])
def test_a_typed_bar_makes_a_fraction(dashes):
    assert rows(typewritten(f"     1\nx = {dashes} = 0.5\n     2")) == ["x = ‹‹1›/‹2›› = 0.5"]


def test_a_short_fraction_straight_after_a_long_one():
    glyphs = [*typed("x =", 0, 100), *typed("120 3", 21, 106), *typed("400 5", 21, 93)]
    assert rows(glyphs, [bar(20, 37, 103), bar(39, 48, 103)]) == ["x = ‹‹120›/‹400›› ‹‹3›/‹5››"]


def test_a_dash_in_prose_is_no_bar():
    text = "the first line\nof a = b ― and then\nthe line after"
    assert rows(typewritten(text)) == text.split("\n")


def test_a_line_on_squared_paper_may_run_through_the_numerator():
    glyphs = [*typed("e =", 0, 100), *typed("250", 30, 100), *typed("100", 30, 87), *typed("= 2.5", 60, 100)]
    assert rows(glyphs, [bar(20, 55, 97)]) == ["e = ‹‹250›/‹100›› = 2.5"]


@pytest.mark.parametrize("below", ["b = 400 mm", "in the next line"])
def test_an_underline_is_no_bar(below):
    assert rows([*typed("a = 250 mm", 0, 100), *typed(below, 0, 87)], [bar(20, 35, 98)]) == ["a = 250 mm", below]


@pytest.mark.parametrize(("below", "x"), [("幅", 20), ("68", 60)], ids=["label", "total"])
def test_what_stands_under_a_ruled_figure_is_no_denominator(below, x):
    line = "W = 20 × 3 = 60"
    assert rows([*typed(line, -2, 100), *typed(below, x, 87)], [bar(x - 3, x + 14, 97)]) == [line, below]


def test_a_leader_is_no_bar():
    glyphs = [*typed("W", 60, 114), *typed("a = b", 0, 100), *typed("(1)", 310, 100), *typed("h", 60, 86)]
    assert rows(glyphs, [bar(30, 300, 103)]) == ["W", "a = b\t(1)", "h"]


def test_two_figures_far_apart_in_a_term_are_not_one():
    glyphs = [*typed("x =", 0, 100), *typed("1", 25, 106), *typed("200", 45, 106), *typed("2", 40, 93)]
    assert rows(glyphs, [bar(20, 65, 103)]) == [f"x = ‹‹1{UNKNOWN}200›/‹2››"]


@pytest.mark.parametrize(("gap", "between"), [(1, ""), (3, " "), (7, " "), (8, "\t")])
def test_the_gap_between_digits(gap, between):
    assert rows([*typed("3", 0, 0), *typed("338", 5 + gap, 0)]) == [f"3{between}338"]


def test_a_drawn_radical():
    assert rows(ROOT, RADICAL) == ["r = √‹9+16› = 5"]


def test_a_border_high_over_a_typed_sign_is_its_bar_unless_it_underlines():
    glyphs = [*ROOT, *typed("√", 21, 100)]
    assert rows(glyphs, [bar(27, 55, 119)]) == ["r = √‹9+16› = 5"]
    assert UNKNOWN in rows([*glyphs, *typed("a=3.5", 28, 121)], [bar(27, 55, 119)])[1]


def test_a_power_stays_with_its_base_over_a_tight_row():
    glyphs = [*typed("7.5", 0, 110), *typed("2", 30, 113, 6), *typed("5.8", 13, 100)]
    assert rows(glyphs) == ["7.5^‹2›", "5.8"]


def test_a_slant_without_a_hook_is_no_radical():
    assert UNKNOWN in rows(ROOT, RADICAL[1:])[0]


def test_a_bar_whose_radical_sign_is_lost_leaves_the_line_unread():
    assert UNKNOWN in rows(ROOT, RADICAL[2:])[0]


@pytest.mark.parametrize("size", [6, 10])
def test_the_degree_of_a_radical(size):
    assert rows([*ROOT, *typed("4", 19, 105, size)], RADICAL) == ["r = ‹‹9+16›^‹1/4›› = 5"]


def test_an_unknown_glyph_is_a_radical_sign_only_where_it_joins_the_bar():
    assert rows([*ROOT, tall(UNKNOWN, 22, 98, 110)], [bar(27, 55, 110)]) == ["r = √‹9+16› = 5"]
    assert UNKNOWN in rows([*ROOT, tall(UNKNOWN, 20, 98, 110)], [bar(27, 55, 110)])[0]


def test_a_radical_sign_stacked_from_parts():
    assert rows([*ROOT, tall("⎷", 22, 98, 105), tall("⏐", 22, 105, 110)], [bar(27, 55, 110)]) == ["r = √‹9+16› = 5"]


@pytest.mark.parametrize(
    ("x", "y", "size", "expected"),
    [
        (15, 4, 7, "2.5^‹3›"),
        (15, 4, 10, "2.5^‹3›"),
        (40, 4, 7, "2.5^‹3›"),
        (18, 12, 7, "2.5^‹3›"),
        (15, 0, 10, "2.53"),
        (15, 0, 7, "2.5 3"),
        (15, -2, 7, "2.5 3"),
        (60, 4, 7, "2.5\t3"),
    ],
)
def test_where_a_digit_is_a_power(x, y, size, expected):
    assert rows([*typed("2.5", 0, 0), *typed("3", x, y, size)]) == [expected]


def test_a_subscript_comes_before_the_power_over_it():
    assert rows([*typed("f", 0, 0), *typed("-1", 5, 4, 7), *typed("ck", 5, -2, 7)]) == ["f_‹ck›^‹-1›"]


def test_a_small_raised_ring_is_a_degree_sign():
    assert rows([*typed("45", 0, 0), *typed("∘", 10, 4, 7)]) == ["45°"]


def test_a_bar_over_a_letter_makes_another_symbol():
    assert rows(typed("N = 7", 0, 0), [bar(0, 5, 8.5)]) == ["N\u0304 = 7"]


def test_brackets_stacked_from_parts():
    parts = [tall("⎛", 15, 103, 115), tall("⎝", 15, 91, 103), tall("⎞", 35, 103, 115), tall("⎠", 35, 91, 103)]
    glyphs = [*typed("x =", 0, 100), *typed("1", 25, 106), *typed("2", 25, 93), *parts, *typed("2", 40, 111, 7)]
    assert rows(glyphs, [bar(21, 34, 103)]) == ["x =(‹‹1›/‹2››)^‹2›"]


def test_brackets_that_are_not_centred_on_their_line():
    glyphs = [*typed("2×", 0, 100), tall("[", 10, 96, 126), *typed("3+4", 15, 100), tall("]", 30, 96, 126)]
    assert rows(glyphs) == ["2×[3+4]"]


def test_drawn_brackets():
    blots = [Blot(11, 96, 14, 110, bracket="("), Blot(31, 96, 34, 110, bracket=")")]
    assert rows([*typed("2×", 0, 100), *typed("3+4", 15, 100)], [], blots) == ["2×(3+4)"]


@pytest.mark.parametrize("shift", [0, 0.3, -0.5])
def test_bold_type_that_is_printed_twice_is_read_once(shift):
    assert rows([*typed("1100 = x", 0, 0), *typed("1100 = x", shift, shift)]) == ["1100 = x"]


def test_one_figure_printed_over_another_is_unknown():
    assert UNKNOWN in rows([*typed("x = 120", 0, 0), *typed("345", 21, 0)])[0]


def test_cells_that_are_aligned_differently_make_one_line():
    assert rows([*typed("2 × 3", 0, 0), *typed("+ 4", 30, 6.5), *typed("= 10", 50, 0)]) == ["2 × 3 + 4 = 10"]


@pytest.mark.parametrize(
    ("strokes", "blots"),
    [
        ([], [Blot(22, 1, 27, 6, is_outline=True)]),
        ([], [Blot(22, -3, 28, 12, is_picture=True)]),
        ([bar(22, 27, 3)], []),
        ([Stroke(22, 0, 27, 7)], []),
        ([Stroke(25, -2, 25, 9)], []),
        ([bar(0, 60, 3)], []),
    ],
    ids=["outline", "image", "minus", "slash", "upright", "struck out"],
)
def test_what_is_not_text_is_marked_in_its_line(strokes, blots):
    first, second = rows([*typed("a = 2  (3) = 6", -5, 0), *typed("b = 1", 0, -20)], strokes, blots)
    assert UNKNOWN in first
    assert second == "b = 1"


def test_a_drawn_minus_in_a_denominator_is_marked():
    glyphs = [*typed("x =", 0, 100), *typed("1", 40, 106), *typed("2  (3)", 25, 93)]
    assert UNKNOWN in rows(glyphs, [bar(20, 60, 103), bar(32, 38, 96)])[0]


def test_a_ring_round_a_result_and_a_leader_to_a_label_are_not_marked():
    assert rows(typed("t = 14", 0, 0), [Stroke(-20, -9, -2, 3)], [Blot(17, -4, 33, 11, is_outline=True)]) == ["t = 14"]


def test_a_picture_between_two_lines_keeps_them_apart():
    glyphs = [*typed("a = 2 × 3", 0, 40), *typed("= 7", 10, 0)]
    assert rows(glyphs, [], [Blot(0, 16, 80, 30, is_picture=True)]) == ["a = 2 × 3", UNKNOWN, "= 7"]


def test_the_work_on_a_page_is_bounded(monkeypatch):
    monkeypatch.setattr(nearby, "MAX_LOOKS", 2000)
    assert rows(HALF, [bar(20, 35, 103)]) == ["x = ‹‹1›/‹2›› = 0.5"]
    with pytest.raises(TooDense):
        rows(HALF, [bar(20, 35, 103 + step) for step in range(60)])


class Set(NamedTuple):
    """A formula set at the origin, with its baseline at y = 0."""

    notation: str
    glyphs: list
    strokes: list
    width: float
    depth: float
    height: float

    def moved(self, x, y):
        glyphs = [
            each._replace(
                left=each.left + x,
                right=each.right + x,
                bottom=each.bottom + y,
                top=each.top + y,
                baseline=each.baseline + y,
            )
            for each in self.glyphs
        ]
        strokes = [Stroke(each.x1 + x, each.y1 + y, each.x2 + x, each.y2 + y) for each in self.strokes]
        return self._replace(glyphs=glyphs, strokes=strokes, depth=self.depth - y, height=self.height + y)


def word(text, size=10):
    return Set(text, typed(text, 0, 0, size), [], len(text) * size / 2, 0, 0.7 * size)


def together(notation, width, *parts):
    glyphs = [glyph for part in parts for glyph in part.glyphs]
    strokes = [stroke for part in parts for stroke in part.strokes]
    return Set(notation, glyphs, strokes, width, max(part.depth for part in parts), max(part.height for part in parts))


def side_by_side(*parts):
    starts = [sum(part.width + 2 for part in parts[:index]) for index in range(len(parts) + 1)]
    moved = [part.moved(x, 0) for part, x in zip(parts, starts, strict=False)]
    return together("".join(part.notation for part in parts), starts[-1] - 2, *moved)


def formula(chance, depth):
    kind = chance.choice(["sum", "fraction", "radical", "power"]) if depth else "figure"
    if kind in ("figure", "power"):
        base = word(str(chance.randrange(1, 9999) / 10))
        if kind == "figure":
            return base
        return together(f"{base.notation}^‹2›", base.width + 3.5, base, word("2", 7).moved(base.width, 4))
    first = formula(chance, depth - 1)
    if kind == "radical":
        top = first.height + 2
        sign = Set("", [tall("√", 0, -first.depth - 1, top)], [bar(5, first.width + 7, top)], 0, first.depth + 1, top)
        return together(f"√‹{first.notation}›", first.width + 7, sign, first.moved(6, 0))
    second = formula(chance, chance.randrange(depth))
    if kind == "sum":
        return side_by_side(first, word(chance.choice("+×")), second)
    width = max(first.width, second.width) + 4
    over = first.moved((width - first.width) / 2, 5.5 + first.depth)
    under = second.moved((width - second.width) / 2, 0.5 - second.height)
    rule = Set("", [], [bar(0, width, 3)], 0, 0, 3)
    return together(f"‹‹{first.notation}›/‹{second.notation}››", width, over, under, rule)


def test_any_formula_is_read_back_in_any_order_and_place():
    chance = random.Random(1)
    for _ in range(150):
        line = side_by_side(word("x"), word("="), formula(chance, 3), word("="), word("1"))
        line = line.moved(chance.uniform(-500, 500), chance.uniform(-500, 500))
        chance.shuffle(line.glyphs)
        assert [row.replace(" ", "") for row in rows(line.glyphs, line.strokes)] == [line.notation]


def test_no_jumble_loses_or_repeats_a_figure():
    chance = random.Random(2)

    def at():
        return chance.randrange(0, 90, 3)

    for _ in range(60):
        texts = ["12", "3.5", "=", "+", "(", ")", "√", "--", "⎛", "|", "┼", "x"]
        glyphs = [
            glyph for x in range(30) for glyph in typed(chance.choice(texts), 3.1 * x, at(), chance.choice([6, 10, 10]))
        ]
        strokes = [chance.choice([bar(at(), at(), y), Stroke(y, at(), y, at())]) for y in range(0, 90, 6)]
        texts = [row.text for row in lay_out(glyphs, [*strokes, Stroke(at(), at(), at(), at())]).rows]
        assert all(len(text.characters) == len(text.places) for text in texts)
        assert all(plain(text).count("‹") == plain(text).count("›") for text in texts)
        seen = Counter(place for text in texts for place in text.places)
        assert {seen[glyph.place] for glyph in glyphs if glyph.character.isdecimal()} == {1}
