"""Following symbols and slips from line to line, and the figures that a document states."""

import gc
from itertools import count

from keisansho.calc.proofreading import symbols
from keisansho.calc.proofreading.figures import stated_figures
from keisansho.calc.proofreading.following import MAX_LINES
from keisansho.calc.proofreading.numerals import Figure
from keisansho.calc.proofreading.proofread import proofread
from support.typed_pages import marks_of, page, table_page, verdicts_of


def test_a_symbol_put_in_with_another_value_is_queried():
    *_, mark = marks_of("F_a = 2000 + 215 = 2215 N", "P = f·F_a", "ここに、f：荷重係数", "P = 1.1 × 691 = 760.1 N")
    assert (mark.verdict, mark.reason) == ("query", "other_value")
    assert dict(mark.details) == {"symbol": "Fa", "put": "691", "found": "2215 N", "place": "p. 1"}


def test_the_same_value_in_another_unit_order_or_rounding_is_no_question():
    givens = ("b = 0.30 m", "d = 523.6 mm")
    for working in ("300 × 523.6 = 157080", "523.6 × 0.30 = 157.1", "0.30 × 524 = 157.2"):
        assert verdicts_of(*givens, f"A = bd = {working}") == ["agrees"]
    assert verdicts_of(*givens, "A = bd = 0.30 × 532.6 = 159.8") == ["query"]


def test_a_letter_is_held_to_its_value_only_for_a_while():
    for between, verdict in ((MAX_LINES - 1, "query"), (MAX_LINES, "agrees")):
        assert verdicts_of("h = 3.0 m", *["本文"] * between, "A = 2·h = 2 × 4.0 = 8.0") == [verdict]


def test_later_lines_carry_a_slip_at_first_and_second_hand():
    marks = marks_of(
        "W = 2.0 × 3.0 × 24.5 = 157.0 kN",
        "H = k·W = 0.2 × 157.0 = 31.40 kN",
        "M = 31.40 × 1.5 = 47.10 kN·m",
        "A = 2.0 × 3.0 = 6.0 m²",
    )
    assert [(mark.verdict, mark.carries) for mark in marks] == [
        ("wrong", ()),
        ("agrees", (1,)),
        ("agrees", (1,)),
        ("agrees", ()),
    ]


def test_a_line_in_symbols_is_red_only_if_each_has_one_value_and_the_units_fit():
    assert verdicts_of("B = 3.0 m", "H = 2.0 m", "A = BH = 6.6 m²") == ["wrong"]
    assert verdicts_of("B = 3.0", "H = 2.0", "A = BH = 6.6 m²") == ["query"]
    assert verdicts_of("B = 3.0 m", "B = 3.3 m", "H = 2.0 m", "A = BH = 6.9 m²") == ["unread"]
    assert verdicts_of("B ：底版幅 3.0 m", "e = B/6 = 0.500 m") == ["agrees"]


def test_what_was_put_in_for_a_symbol_serves_a_later_line():
    assert verdicts_of("e = B/2 − d = 3.195/2 − 1.251 = 0.347", "B/6 = 0.533") == ["agrees", "agrees"]


def test_a_short_figure_counts_as_rounded_only_if_it_was():
    assert verdicts_of("n = 1/2.72 = 0.4", "T = 100.0 × 0.4 = 36.8") == ["agrees", "query"]
    assert verdicts_of("n = 1/2.50 = 0.4", "T = 100.0 × 0.4 = 36.8") == ["agrees", "wrong"]


def test_memory_does_not_grow_with_the_pages(monkeypatch):
    for limit in ("MAX_SYMBOLS", "MAX_FIGURES", "MAX_ROUNDED"):
        monkeypatch.setattr(symbols, limit, 10)
    pages = (page(f"x_{number} = {number}.5 + 1 = {number + 1}.5", number=number) for number in count(1))
    marks = proofread(pages)
    held = []
    for _ in range(2):
        assert all(next(marks).verdict == "agrees" for _ in range(80))
        held.append(sum(type(thing) is Figure for thing in gc.get_objects()))
    assert held[1] <= held[0]


def test_the_figures_that_a_document_states():
    pages = [
        page("(1) 自重", "断面2次モーメント I = 2.5 m⁴", "W = 2.0 × 3.0 = 6.5 kN", "H ：壁高 4.0 m"),
        table_page("杭~軸力 N (kN)", "海側~1,250", number=2),
    ]
    found = [(one.symbol, one.label, one.value, one.unit, one.source, one.page) for one in stated_figures(pages)]
    assert found == [
        ("I", "断面2次モーメント", 2.5, "m⁴", "given", 1),
        ("W", "", 6.5, "kN", "result", 1),
        ("H", "壁高", 4.0, "m", "text", 1),
        ("N", "軸力 海側", 1250, "kN", "cell", 2),
    ]
